package suggest

import (
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/testenv/sample"
	"github.com/fgspubl/fgspubl/modsgen"
)

func summary(d modsgen.Description) string {
	var names, languages []string
	for _, language := range d.Languages {
		languages = append(languages, language.Code)
	}
	for _, name := range d.Names {
		names = append(names, name.Text)
	}
	return fmt.Sprintf("%q %q %v %v %v %s", d.Title, names, d.Identifiers, languages, d.Publishers, d.Issued)
}

func TestTheExamplesSpeakForThemselves(t *testing.T) {
	epub := FromFiles([]string{testenv.Root("examples", "deposit", "fyrar.pdf"), testenv.Root("examples", "catalogue", "vrak.epub")})
	if got, want := summary(epub.Description), `"Vrak och grund" ["Exempelsson, Eva"] [{9789179999964 isbn}] [swe] [Exempelförlaget] 2026-09-01`; got != want || epub.File != "vrak.epub" {
		t.Errorf("%s gives %s, want %s", epub.File, got, want)
	}
	if pdf := FromFolder(testenv.Root("examples", "deposit")); pdf.Title != "Fyrar längs kusten" || pdf.File != "fyrar.pdf" {
		t.Errorf("%s gives %s", pdf.File, summary(pdf.Description))
	}
	if none := FromFolder(testenv.Root("examples", "donation")); none.File != "" {
		t.Errorf("got %+v", none)
	}
}

func TestOtherMakersFiles(t *testing.T) {
	for name, want := range map[string]string{
		"epub-3.epub":                `"Testitiedosto" ["CSC"] [] [eng] [] 2022-03-25`,
		"lorem-calibre.epub":         `"" [] [] [] [] `, // its title, author and date are Calibre's placeholders
		"simple-annotated.pdf":       `"" [] [] [] [] `, // with no title, its author is only the computer's owner
		"simple-copy-restricted.pdf": `"" [] [] [] [] `, // encrypted
	} {
		if got := summary(FromFiles([]string{testenv.Reference(t, "formats", "files", name)}).Description); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

type files = map[string]string

func lay(t *testing.T, contents files) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range contents {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func pdf(info string) string { return sample.PDF{Info: info}.String() }

// mp3 takes the ids and the texts of ID3 frames, in turn.
func mp3(frames ...string) string {
	var tag []byte
	for ; len(frames) > 0; frames = frames[2:] {
		tag = binary.BigEndian.AppendUint32(append(tag, frames[0]...), uint32(len(frames[1])+1))
		tag = append(tag, "\x00\x00\x00"+frames[1]...)
	}
	return "ID3\x03\x00\x00\x00\x00\x00" + string(rune(len(tag)+16)) + string(tag) + strings.Repeat("\x00", 200)
}

func m4b(title, artist string) string {
	atom := func(kind, content string) string {
		return string(binary.BigEndian.AppendUint32(nil, uint32(len(content)+8))) + kind + content
	}
	text := func(kind, value string) string {
		return atom(kind, atom("data", "\x00\x00\x00\x01\x00\x00\x00\x00"+value))
	}
	list := atom("ilst", text("\xa9nam", title)+text("\xa9ART", artist))
	return atom("ftyp", "M4B \x00\x00\x00\x00") + atom("moov", atom("udta", atom("meta", "\x00\x00\x00\x00"+list)))
}

func TestWhatIsSuggested(t *testing.T) {
	const nothing, fyrar, byEva = `"" [] [] [] [] `, `"Fyrar" [] [] [] [] `, `"Fyrar" ["Eva Ek"] [] [] [] `
	epub := func(metadata string) files {
		return files{"a.epub": sample.EPUB("<dc:title>Fyrar</dc:title>" + metadata).Zip()}
	}
	for name, test := range map[string]struct {
		files files
		want  string
	}{
		"a PDF":                  {files{"a.pdf": pdf("/Title(Fyrar)/Author(Ek, A; Al, B)")}, `"Fyrar" ["Ek, A" "Al, B"] [] [] [] `},
		"the day of scanning":    {files{"a.pdf": sample.PDF{Info: "/Title(Fyrar)/CreationDate(D:20130105)", XMP: "<dc:date>2013-01-05</dc:date>"}.String()}, fyrar},
		"an account's name":      {files{"a.pdf": pdf("/Title(Fyrar)/Author(evek01)")}, fyrar},
		"a work file's title":    {files{"a.pdf": pdf("/Title(Microsoft Word - utkast.doc)/Author(Eva Ek)")}, nothing},
		"wrong cross-references": {files{"a.pdf": strings.Replace(pdf("/Title(Fyrar)"), "startxref\n", "startxref\n1", 1)}, fyrar},
		"a locked PDF":           {files{"a.pdf": sample.PDF{Info: "/Title(Xq Zw)", Encrypt: sample.Lock("hemligt")}.String()}, nothing},
		"a larger cover":         {files{"a.pdf": pdf("/Title(Fyrar)"), "omslag.pdf": sample.PDF{Info: "/Title(Hela Omslaget)", XMP: strings.Repeat(" ", 9000)}.String()}, fyrar},
		"chapters":               {files{"1.pdf": pdf("/Title(Inledning)"), "2.pdf": pdf("/Title(Slutord)")}, nothing},
		"two books":              {files{"a.epub": sample.Book("Fyrar", "9789179999957"), "b.epub": sample.Book("Vrak", "9789179999964")}, nothing},
		"a docx":                 {files{"a.docx": sample.Word("<dc:title>Fyrar</dc:title><dc:creator>Eva Ek</dc:creator>").Zip()}, byEva},
		"a docx with no title":   {files{"a.docx": sample.Word("<dc:creator>Eva Ek</dc:creator>").Zip()}, nothing},
		"an odt": {files{"a.odt": sample.OpenDocument("<dc:title>Fyrar</dc:title><dc:creator>Siv Sist</dc:creator>" +
			"<meta:initial-creator>Eva Ek</meta:initial-creator>").Zip()}, byEva},
		"an audiobook": {files{"a.m4b": m4b("Fyrar", "Eva Ek")}, byEva},
		"its tracks": {files{
			"1.mp3": mp3("TIT2", "Kapitel ett", "TALB", "Fyrar", "TPE1", "Eva Ek"), "2.mp3": mp3("TIT2", "Slutord", "TALB", "Fyrar", "TPE1", "Eva Ek"),
		}, byEva},
		"Swedish midnight":     {epub("<dc:date>2025-12-31T23:00:00Z</dc:date>"), fyrar + "2026-01-01"},
		"the moment of export": {epub("<dc:date>2025-03-04T09:41:07Z</dc:date>"), fyrar},
		"Calibre's no date":    {epub("<dc:date>0101-01-01T00:00:00+00:00</dc:date>"), fyrar},
		"one sort form of two": {epub(`<dc:creator opf:file-as="Ek, Eva">Eva Ek och Bo Al</dc:creator>`), `"Fyrar" ["Eva Ek" "Bo Al"] [] [] [] `},
		"a firm":               {epub(`<dc:creator>Natur &amp; Kultur</dc:creator>`), `"Fyrar" ["Natur & Kultur"] [] [] [] `},
	} {
		if got := summary(FromFolder(lay(t, test.files)).Description); got != test.want {
			t.Errorf("%s gives %s, want %s", name, got, test.want)
		}
	}
}

func TestAllThatAnEPUBTells(t *testing.T) {
	d := FromFolder(lay(t, files{"a.epub": sample.EPUB(`
		<dc:title id="s">En guide</dc:title><meta refines="#s" property="title-type">subtitle</meta>
		<dc:title id="t">Fyrar</dc:title><meta refines="#t" property="title-type">main</meta>
		<dc:contributor opf:role="trl">Bo Al</dc:contributor><dc:contributor opf:role="edt">Siv En</dc:contributor>
		<dc:contributor opf:role="bkp">calibre (7.0)</dc:contributor>
		<dc:creator id="c">Eva Ek</dc:creator><meta refines="#c" property="role">ill</meta><meta refines="#c" property="role">aut</meta>
		<meta id="k" property="belongs-to-collection">Kusten</meta><meta refines="#k" property="group-position">2</meta>
		<dc:description>&lt;p&gt;Om &lt;i&gt;alla&lt;/i&gt; fyrar.&lt;/p&gt;</dc:description><dc:subject>Sjöfart</dc:subject>`).Zip()})).Description
	got := fmt.Sprint(d.Title, ": ", d.Subtitle)
	for _, name := range d.Names {
		got += fmt.Sprint("; ", name.Text, name.Roles)
	}
	got += fmt.Sprint("; ", d.Series[0].Title, " ", d.Series[0].Number, "; ", d.Abstracts[0].Text, "; ", d.Subjects[0].Text)
	if want := "Fyrar: En guide; Eva Ek[aut ill]; Bo Al[trl]; Siv En[edt]; Kusten 2; Om alla fyrar.; Sjöfart"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCover(t *testing.T) {
	for names, want := range map[string]string{
		"a.pdf b.jpg":                         "b.jpg",
		"a.pdf bilder/omslag.png karta.png":   "bilder/omslag.png",
		"a.pdf omslag.jpg omslag-baksida.jpg": "omslag.jpg",
		"a.pdf b.jpg c.jpg":                   "",
		"a.pdf logo.png":                      "",
		"brev.txt foto.jpg":                   "",
		"omslag.jpg":                          "",
	} {
		contents := files{}
		for name := range strings.FieldsSeq(names) {
			contents[name] = "x"
		}
		dir := lay(t, contents)
		if got := strings.TrimPrefix(FromFolder(dir).Cover, dir+string(filepath.Separator)); filepath.ToSlash(got) != want {
			t.Errorf("%s gives %q, want %q", names, got, want)
		}
	}
}

func TestOnlyADonationOfOneWorkIsDescribed(t *testing.T) {
	book := sample.Book("Fyrar", "9789179999957")
	if got := DonationFromFolder(lay(t, files{"fyrar.epub": book, "omslag.jpg": "x"})); got.Title != "Fyrar" {
		t.Errorf("one work gives %+v", got)
	}
	if got := DonationFromFolder(lay(t, files{"fyrar.epub": book, "brev.txt": "x"})); got.Title != "" {
		t.Errorf("mixed papers give %+v", got)
	}
}

func FuzzFile(f *testing.F) {
	seeds := files{
		".pdf": sample.PDF{Info: "/Title(Fyrar)/Author(Ek, A & Bo Al)", Encrypt: sample.Lock("")}.String(), ".m4b": m4b("Fyrar", "Eva Ek och Bo Al"),
		".mp3": mp3("TALB", "Fyrar"), ".docx": sample.Word("<dc:title>Fyrar</dc:title>").Zip(), ".epub": sample.Book("Fyrar", "9789179999957"),
	}
	for extension, content := range seeds {
		f.Add(extension, content)
	}
	f.Fuzz(func(t *testing.T, extension, content string) {
		d := describe(readContent(strings.NewReader(content), &file{extension: extension, size: int64(len(content))}, false))
		if d.Title != pubmeta.Meant(d.Title) {
			t.Errorf("the title %q is not clean", d.Title)
		}
	})
}
