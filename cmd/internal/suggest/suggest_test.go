package suggest

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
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
		"lorem-calibre.epub":         `"" [] [] [eng] [] `, // its title, author and date are Calibre's placeholders
		"simple-annotated.pdf":       `"" ["Andrew Jackson"] [] [eng] [] 2010-03-10`,
		"simple-copy-restricted.pdf": `"" [] [] [] [] `, // encrypted
	} {
		if got := summary(FromFiles([]string{testenv.Reference(t, "formats", "files", name)}).Description); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

func packedPDF() string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write([]byte("7 0 8 18 <</Lang (sv-SE)>> <</Title (Packad)>>"))
	_ = w.Close()
	return "%PDF-1.7\n1 0 obj\n<</Type/ObjStm/N 2/First 9/Filter/FlateDecode>>stream\r\n" + packed.String() + "\nendstream\nendobj\n2 0 obj<</Root 7 0 R/Info 8 0 R>>endobj"
}

func TestPDFStringsAndObjects(t *testing.T) {
	info := func(entries string) string { return "1 0 obj\n<<" + entries + ">>\nendobj\ntrailer <</Info 1 0 R>>\n" }
	for pdf, want := range map[string]string{
		info(`/Title (Sm\366rg\345s \(och\) (\204) mer) /Author (Ek, A; Al, B)`): `"Smörgås (och) (—) mer" ["Ek, A" "Al, B"] [] [] [] `,
		info(`/Title <FEFF00C5 0072>/CreationDate(D:20130105101112Z)`):           `"År" [] [] [] [] 2013-01-05`,
		info(`/Title (Microsoft Word - utkast3.doc) /Author (Administratör)`):    `"" [] [] [] [] `,
		info(`/Title (Gammal)`) + info(`/Title 2 0 R`) + "2 0 obj (1984) endobj": `"1984" [] [] [] [] `,
		packedPDF(): `"Packad" [] [] [swe] [] `,
	} {
		if got := summary(parsePDF([]byte(pdf)).clean()); got != want {
			t.Errorf("%q gives %s, want %s", pdf, got, want)
		}
	}
}

func FuzzPDF(f *testing.F) {
	f.Add([]byte(packedPDF()))
	f.Add([]byte(`1 0 obj <</Title (a\366\) /Author <FEFF00C5>>> endobj /Info 1 0 R 2 0 obj <</ObjStm /First 4>> stream 3 0 (x) endstream endobj`))
	f.Fuzz(func(t *testing.T, data []byte) {
		if d := parsePDF(data).clean(); d.Title != meant(d.Title) {
			t.Errorf("the title %q is not clean", d.Title)
		}
	})
}
