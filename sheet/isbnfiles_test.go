package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/sheet"
)

// filesOf gives each publication's folder and files, and its cover after a "+".
func filesOf(s *sheet.Sheet) string {
	var all []string
	for _, p := range s.Publications {
		text := fmt.Sprintf("%s%v", p.Folder, p.Include)
		for _, file := range p.Files {
			if file.Role == "coverpicture" && !strings.HasPrefix(file.Path, "o/") {
				text += "+" + file.Path
			}
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

func TestARowThatNamesNoFilesGetsThoseWithItsISBN(t *testing.T) {
	// The files' names have A, B and P for the ISBNs of two e-books and of the first one's printed edition.
	isbns := strings.NewReplacer("A", "9789179999971", "B", "9789179999964", "P", "9789179999988")
	list := isbns.Replace("titel;isbn e-bok;isbn tryckt\nett;A;P\ntvå;B;")
	const found = "files-found-by-isbn@0"
	for _, c := range []struct{ shared, files, want, findings string }{
		{"", "A.epub omslag/A.jpg ny/978-91-7999-996-4.pdf", "[A.epub omslag/A.jpg]+omslag/A.jpg [ny/978-91-7999-996-4.pdf]", found},
		{"", "A/bok.epub A/P.jpg A/B.epub", "A[bok.epub P.jpg]+P.jpg [A/B.epub]", found},
		{"", "A_10.mp3 A_9.mp3 A-1.jpg A-2.jpg B.pdf B-omslag.jpg B-karta.png", "[A_9.mp3 A_10.mp3 A-1.jpg A-2.jpg] [B.pdf B-karta.png B-omslag.jpg]+B-omslag.jpg", found},
		{"", "A.epub ._A.epub B.epub gammal.xlsx .git/config", "[A.epub] [B.epub]", found},
		{"", "A.epub B.epub P.pdf", "[A.epub] [B.epub]", found + " files-not-taken@0"},
		{"", "A.epub B.jpg", "[A.epub] []", found + " files-not-taken@0 missing-files@3"},
		{"", "A.epub", "[A.epub] []", found + " missing-files@3"},
		{"", "A.jpg .A.epub.icloud B.pdf", "[.A.epub.icloud A.jpg]+A.jpg [B.pdf]", found},
		{"", "A.epub A_v2.epub B.pdf B_bilaga.pdf", "[A.epub A_v2.epub] [B.pdf B_bilaga.pdf]", found + " several-versions-found@2"},
		{"", "A/cd1/1.mp3 A/cd2/1.mp3 B.pdf gammalt/B.pdf", "A[cd1/1.mp3 cd2/1.mp3] [B.pdf gammalt/B.pdf]", found + " several-versions-found@3"},
		{"exclude: gammalt", "A.epub gammalt/A.epub gammalt/A.jpg B/b.pdf", "[A.epub] [B/b.pdf]", found},
		{"folder: ny", "ny/A.epub A.pdf ny/B.epub", "ny[A.epub] ny[B.epub]", found},
		{"cover: o/{isbn}.png", "A.epub A.jpg o/A.png B.epub o/B.png", "[A.epub A.jpg o/A.png o/A.png] [B.epub o/B.png o/B.png]", found},
	} {
		s := readList(t, dated+c.shared, list, strings.Fields(isbns.Replace(c.files))...)
		if got := filesOf(s); got != isbns.Replace(c.want) || brief(s.AllFindings()) != c.findings {
			t.Errorf("%s gives %s and %v", c.files, got, s.AllFindings())
		}
	}
}

func TestLastRunsPackageIsNotARowsFile(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	_, err := w.Create("sip.xml")
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	write(t, dir, "metadata.yaml", []byte(dated))
	write(t, dir, "9789179999971.epub", []byte("bok"))
	write(t, dir, "ut/9789179999971.zip", archive.Bytes())
	write(t, dir, "9789179999971.html", []byte(`<meta name="generator" content="fgspubl 1">`))
	s := read(t, write(t, dir, "k.csv", []byte("titel;isbn\nA;9789179999971")))
	if filesOf(s) != "[9789179999971.epub]" || s.AllFindings().Err(true) != nil {
		t.Errorf("%s, %v", filesOf(s), s.AllFindings())
	}
}

func TestATitleThatIsOnlyInPrintIsLeftOutAndTold(t *testing.T) {
	const head = "titel;isbn tryckt;isbn e-bok;filer\nA;;9789179999971;a.epub\nB;9789179999988;"
	for _, c := range []struct{ rest, files, want, findings string }{
		{"", "a.epub", "[a.epub]", "row-of-printed-edition@3"},
		{"", "a.epub 9789179999988.pdf", "[a.epub]", "row-of-printed-edition@3 files-not-taken@0"},
		{";b.pdf", "a.epub b.pdf", "[a.epub] [b.pdf]", ""},
		{"#SAKNAS!", "a.epub", "[a.epub] []", "cell-error@C3 missing-files@D3"},
	} {
		s := readList(t, dated, head+c.rest, strings.Fields(c.files)...)
		if got := brief(s.AllFindings()); filesOf(s) != c.want || got != c.findings {
			t.Errorf("%+v gives %s, %s", c, filesOf(s), got)
		}
	}
}

func TestASharedSheetThatIsReadAlonePointsToItsSpreadsheet(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "k.csv", []byte("titel\nA"))
	for text, want := range map[string]string{dated: "spreadsheet-not-read@0", dated + "title: Tabeller": ""} {
		if got := brief(read(t, write(t, dir, "metadata.yaml", []byte(text))).Findings); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// BenchmarkFilesByISBN reads a list whose rows each get a book and a cover from two folders.
func BenchmarkFilesByISBN(b *testing.B) {
	for _, titles := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(titles, " titles"), func(b *testing.B) {
			dir := b.TempDir()
			write(b, dir, "metadata.yaml", []byte(dated))
			rows := []string{"Boktitel;E-ISBN"}
			for i := range titles {
				isbn := testenv.ISBN(i)
				rows = append(rows, fmt.Sprint("Bok ", i, ";", isbn))
				write(b, dir, "epub/"+isbn+".epub", []byte("bok"))
				write(b, dir, "omslag/"+isbn+".jpg", []byte("bild"))
			}
			list := write(b, dir, "k.csv", []byte(strings.Join(rows, "\n")))
			for b.Loop() {
				if s := read(b, list); len(s.Publications) != titles || s.AllFindings().Err(true) != nil {
					b.Fatal(s.AllFindings().Err(true))
				}
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*titles), "µs/title")
		})
	}
}

func TestRowsThatAreNoPublicationsAreLeftOutAndTold(t *testing.T) {
	s := readList(t, dated, "titel;isbn;förf.;format\nHösten 2026\nSumma;9789179999971;;EPUB\nSumma;9789179999988;;Inbunden\nSumma;2", "9789179999971.epub")
	if got := brief(s.AllFindings()); filesOf(s) != "[9789179999971.epub]" || got != "unknown-columns@D1 row-not-read@2 row-of-printed-edition@4 files-found-by-isbn@0" {
		t.Errorf("%s, %s", filesOf(s), got)
	}
}
