package catalogue_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/cmd/internal/catalogue"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/sip"
	"github.com/fgspubl/fgspubl/templates"
)

const shared = "delivery:\n  archivist: {name: Exempelförlaget AB, id: 559999-9991}\n  agreement: 31-KB123-2026\n" +
	"access: gratis\nissued: 2026\nurl: https://example.org/{isbn}\n"

func put(t testing.TB, dir, name string, data []byte) {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644)); err != nil {
		t.Fatal(err)
	}
}

func epub(t testing.TB, title, isbn string) []byte {
	t.Helper()
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for _, part := range [][2]string{
		{"mimetype", "application/epub+zip"},
		{"META-INF/container.xml", `<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="bok.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`},
		{"bok.opf", `<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>` + title +
			`</dc:title><dc:creator>Ek, Eva</dc:creator><dc:identifier>urn:isbn:` + isbn + `</dc:identifier></metadata></package>`},
	} {
		entry, err := w.CreateHeader(&zip.FileHeader{Name: part[0]})
		if err == nil {
			_, err = entry.Write([]byte(part[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

var isbn = testenv.ISBN

func TestFilesAreGroupedIntoPublications(t *testing.T) {
	isbns := strings.NewReplacer("A", isbn(1), "B", isbn(2))
	for files, want := range map[string]string{
		"bok-10/a.txt bok-9/a.txt bok-9/b/c.txt tom/.DS_Store .git/x k.xlsx metadata.yaml": "bok-9[] bok-10[]",
		"fyrar.epub Fyrar.pdf fyrar_omslag.jpg fyrar-bilaga.pdf logga.png":                 "[fyrar.epub Fyrar.pdf fyrar_omslag.jpg fyrar-bilaga.pdf]+fyrar_omslag.jpg left:logga.png",
		"del-1.pdf del-2.pdf del-2.jpg omslag-del-1.jpg":                                   "[del-1.pdf omslag-del-1.jpg]+omslag-del-1.jpg [del-2.jpg del-2.pdf]+del-2.jpg",
		"epub/A.epub epub/B.epub bild/A.jpg bild/B.jpg pdf/tryck_A.pdf":                    "[bild/A.jpg epub/A.epub pdf/tryck_A.pdf]+bild/A.jpg [bild/B.jpg epub/B.epub]+bild/B.jpg",
		"vår/A.epub vår/B.epub hamnen/A1.txt hamnen.jpg":                                   "[vår/A.epub] [vår/B.epub] [hamnen hamnen.jpg]+hamnen.jpg",
		"c.pdf c#.pdf c#.jpg c++.pdf way.epub way-back.epub":                               "[c.pdf] [c#.jpg c#.pdf]+c#.jpg [c++.pdf] [way.epub] [way-back.epub]",
		"2026/ett/metadata.yaml 2026/ett/a.txt 2026/två/a.txt":                             "2026/ett[] 2026/två[]",
	} {
		dir := t.TempDir()
		for name := range strings.FieldsSeq(isbns.Replace(files)) {
			put(t, dir, name, []byte("title: x"))
		}
		found, err := catalogue.Find(t.Context(), dir)
		var got []string
		for _, p := range found.Publications {
			row := p.Row(dir).Publication
			got = append(got, fmt.Sprintf("%s%v", row.Folder, row.Include))
			for _, cover := range row.Files {
				got[len(got)-1] += "+" + cover.Path
			}
		}
		for _, path := range found.LeftOver {
			got = append(got, "left:"+filepath.Base(path))
		}
		if err != nil || strings.Join(got, " ") != isbns.Replace(want) {
			t.Errorf("%s\ngives %v, %v", files, got, err)
		}
	}
}

func TestALinkToAFolderIsAFolder(t *testing.T) {
	dir, elsewhere := t.TempDir(), t.TempDir()
	put(t, elsewhere, "bok.epub", epub(t, "Hamnen", isbn(1)))
	if err := os.Symlink(elsewhere, filepath.Join(dir, "hamnen")); err != nil || runtime.GOOS == "windows" {
		t.Skip("no links can be made here")
	}
	found, err := catalogue.Find(t.Context(), dir)
	if rows := found.Rows(dir); err != nil || len(rows) != 1 || rows[0].Publication.Folder != "hamnen" || rows[0].Publication.Title != "Hamnen" {
		t.Errorf("%+v, %v", found, err)
	}
}

func writeWorkbook(t testing.TB, path, from string) {
	t.Helper()
	found, err := catalogue.Find(t.Context(), from)
	if err != nil {
		t.Fatal(err)
	}
	var workbook bytes.Buffer
	if err := templates.FilledWorkbook(&workbook, templates.Options{}, found.Rows(filepath.Dir(path))); err != nil {
		t.Fatal(err)
	}
	put(t, filepath.Dir(path), filepath.Base(path), workbook.Bytes())
}

func TestTheWorkbookPacksWhatWasFoundWhereverItLies(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "höst/Hamnen; del 1/bok.epub", epub(t, "Hamnen", isbn(1)))
	put(t, dir, "höst/vrak; [ny].epub", epub(t, "=Vrak", isbn(2)))
	put(t, dir, "höst/"+isbn(2)+".jpg", []byte("bild"))
	put(t, dir, "höst/ön/metadata.yaml", []byte("title: Ön\nisbn: "+isbn(3)+"\nexclude: utkast.txt\nfiles: {path: karta.txt, role: supplement}"))
	for _, name := range []string{"text.txt", "karta.txt", "utkast.txt"} {
		put(t, dir, "höst/ön/"+name, []byte(name))
	}
	for _, place := range []string{".", "höst", "listor"} {
		put(t, dir, place+"/metadata.yaml", []byte(shared))
		path := filepath.Join(dir, place, "k.xlsx")
		writeWorkbook(t, path, filepath.Join(dir, "höst"))
		result, err := sip.Check(t.Context(), sip.CheckOptions{Input: sip.Input{Paths: []string{path}, IgnoreDefaults: true}})
		var got []string
		for _, p := range result.Packages {
			got = append(got, p.Title)
			for _, file := range p.Files {
				got = append(got, filepath.Base(file.Source)+":"+file.Role)
			}
		}
		want := "Hamnen bok.epub:publication =Vrak " + isbn(2) + ".jpg:coverpicture vrak; [ny].epub:publication Ön karta.txt:supplement text.txt:publication"
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("in %s: %v, %v", place, got, result.Findings)
		}
	}
}

// BenchmarkInitFrom finds loose books with their covers, and writes their workbook.
func BenchmarkInitFrom(b *testing.B) {
	for _, titles := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(titles, " titles"), func(b *testing.B) {
			dir := b.TempDir()
			for i := range titles {
				put(b, dir, isbn(i)+".epub", epub(b, fmt.Sprint("Bok ", i), isbn(i)))
				put(b, dir, isbn(i)+".jpg", []byte("bild"))
			}
			for b.Loop() {
				writeWorkbook(b, filepath.Join(dir, "k.xlsx"), dir)
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*titles), "µs/title")
		})
	}
}
