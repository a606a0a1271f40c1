package pubmeta

import (
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/testenv/sample"
)

func TestAPDFIsReadThroughItsStructure(t *testing.T) {
	const xmpTitle = `<dc:title><rdf:Alt><rdf:li>Ur XMP</rdf:li></rdf:Alt></dc:title><xmp:ModifyDate>2020-01-01T10:00:00Z</xmp:ModifyDate>`
	for name, test := range map[string]struct{ file, want string }{
		"escapes":       {sample.PDF{Info: `/Title(Sm\366rg\345s \(och\) (\204) mer)`}.String(), "Smörgås (och) (—) mer"},
		"UTF-16":        {sample.PDF{Info: `/Title<FEFF00C50072>`}.String(), "År"},
		"UTF-8":         {sample.PDF{Info: "/Title(\ufeffÅr)"}.String(), "År"},
		"object stream": {sample.PDF{Info: "/Title(Packad)", Packed: true}.String(), "Packad"},
		"update":        {sample.PDF{Info: "/Title(Gammal)"}.Updated("/Title(1984)"), "1984"},
		"removed":       {sample.PDF{Info: "/Title(Gammal)"}.Updated(""), ""},
		"after a BOM":   {"\ufeff" + sample.PDF{Info: "/Title(Fyrar)"}.String(), "Fyrar"},
		"newer XMP":     {sample.PDF{Info: "/Title(Ur Info)/ModDate(D:2019)", XMP: xmpTitle}.String(), "Ur XMP"},
		"older XMP":     {sample.PDF{Info: "/Title(Ur Info)/ModDate(D:2021)", XMP: xmpTitle}.String(), "Ur Info"},
		"a circle":      {sample.PDF{Info: "/Title 4 0 R"}.String(), ""},
		"encrypted":     {sample.PDF{Info: "/Title(Xq Zw)", Encrypt: sample.Lock("")}.String(), ""},
	} {
		if got := OpenPDF(peek.Bytes([]byte(test.file))).Metadata().Title; got != test.want {
			t.Errorf("%s gives %q, want %q", name, got, test.want)
		}
	}
}

func TestOnlyTitlesThatSomeoneWroteAreKept(t *testing.T) {
	for _, junk := range []string{
		"Microsoft Word - utkast3.doc", "fyrar_inlaga.indd", "Namnlöst-1", "Untitled", "PowerPoint-presentation", "Bild 1", "Dokument2",
		`C:\Mina dokument\bok`, "Fyrar inlaga", "Fyrar korr 2", "SKM_C224e19031512", "9789179999957", "rapport", "untitled document", "Ã…ret",
		"Unknown Title", "[Main title here]", "Namnlös design", "Adobe Scan 3 mars 2024", "Kopia av Fyrar", "Fyrar - Google Dokument",
		strings.Repeat("Lång ", 1000),
	} {
		if got := DocumentTitle(junk); got != "" {
			t.Errorf("%q is kept", got)
		}
	}
	for _, title := range []string{"Fyrar", "1984", "Årsredovisning 2025", "Dokument inifrån", "Sida vid sida", "C++ för alla", "Node.js i praktiken", "Öst-väst", "海"} {
		if got := DocumentTitle(title); got != title {
			t.Errorf("%q became %q", title, got)
		}
	}
}

func TestSameTitle(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"Fyrar", "FYRAR."}:                         true,
		{"Fyrar", "Fyrar – en guide"}:               true,
		{"Fyrar", "Kusten 2: Fyrar (e-bok)"}:        true,
		{"Öst-väst", "Öst väst"}:                    true,
		{"Fyrar", "Fyrar 2"}:                        false,
		{"Del 1", "Del 12"}:                         false,
		{"Kusten: Fyrar", "Kusten: Vrak och grund"}: false,
		{"Fyrar", ""}:                               false,
	} {
		if IsSameTitle(pair[0], pair[1]) != want || IsSameTitle(pair[1], pair[0]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}

func TestAnEPUBsISBN(t *testing.T) {
	const printed = `<dc:identifier>978-91-7999-996-4</dc:identifier>`
	for metadata, want := range map[string][]string{
		printed + `<dc:identifier id="main">urn:isbn:9789179999957</dc:identifier>`: {"9789179999957"},
		printed + `<dc:identifier id="main">urn:uuid:1</dc:identifier>`:             {"9789179999964"},
		`<dc:identifier opf:scheme="ISBN">9179999956</dc:identifier>`:               {"9789179999957"},
		`<dc:identifier id="main">9179999956</dc:identifier>`:                       nil,
		`<dc:identifier id="main">urn:isbn:9789179999950</dc:identifier>`:           nil,
	} {
		archive, err := peek.Bytes([]byte(sample.EPUB(metadata).Zip())).Zip()
		if err != nil {
			t.Fatal(err)
		}
		if got := OpenEPUB(archive).Metadata().ISBNs; !slices.Equal(got, want) {
			t.Errorf("%s gives %q, want %q", metadata, got, want)
		}
	}
}

// FuzzPackageDocument reaches what a zip's checksums would keep a fuzzer from.
func FuzzPackageDocument(f *testing.F) {
	book := sample.EPUB(`<dc:title id="t">Fyrar</dc:title><meta refines="#t" property="title-type">main</meta><dc:date>2025-12-31T23:00</dc:date>`)
	f.Add(book["text/book.opf"])
	f.Fuzz(func(t *testing.T, document string) {
		archive, err := peek.Bytes([]byte(book.With("text/book.opf", document).Zip())).Zip()
		if err != nil {
			t.Fatal(err)
		}
		epub := OpenEPUB(archive)
		if missing := epub.MissingPart(); archive.Has(missing) && document != "" {
			t.Errorf("%q is said to be missing", missing)
		}
		if title := epub.Metadata().Title; title != Meant(title) {
			t.Errorf("the title %q is not clean", title)
		}
	})
}
