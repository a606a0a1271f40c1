package suggest

import (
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
		"lorem-calibre.epub":         `"" [] [] [] [] `, // its title, author and date are Calibre's placeholders
		"simple-annotated.pdf":       `"" [] [] [] [] `, // with no title, its author is only the computer's owner
		"simple-copy-restricted.pdf": `"" [] [] [] [] `, // encrypted
	} {
		if got := summary(FromFiles([]string{testenv.Reference(t, "formats", "files", name)}).Description); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}
