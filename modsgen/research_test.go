package modsgen_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

var researchProfiles = []modsgen.Profile{modsgen.SwePub, modsgen.SwePub1, modsgen.LUP} // those in MODS 3.5

func recordOfSheet(t *testing.T, path string, profile modsgen.Profile) []byte {
	t.Helper()
	s, err := sheet.Read(path, sheet.Options{Profile: profile})
	if err != nil || s.AllFindings().Err(false) != nil {
		t.Fatal(err, s.AllFindings())
	}
	return modsgen.Marshal(&s.Publications[0].Description, profile)
}

func TestEveryKeyIsWrittenAsExpected(t *testing.T) {
	for _, profile := range append(researchProfiles, modsgen.SwePub4) {
		want, err := os.ReadFile(filepath.Join("testdata", "everything-"+string(profile)+".xml"))
		if got := recordOfSheet(t, filepath.Join("testdata", "everything.yaml"), profile); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: %v\n%s", profile, err, got)
		}
	}
}

func TestExpectedRecordsAreValidMODS(t *testing.T) {
	for _, profile := range researchProfiles {
		testenv.CheckSIP(t, filepath.Join("testdata", "everything-"+string(profile)+".xml"))
	}
}

func TestAcceptanceArticle(t *testing.T) {
	for _, profile := range researchProfiles {
		path := filepath.Join(t.TempDir(), "article.xml")
		if err := os.WriteFile(path, recordOfSheet(t, testenv.Reference(t, "acceptance", "article", "metadata.yaml"), profile), 0o644); err != nil {
			t.Fatal(err)
		}
		testenv.CheckSIP(t, path, "--expect", testenv.Reference(t, "acceptance", "article-"+string(profile)+".xpath"))
	}
}

// textsAt joins the texts at a path in the record that a description gives.
func textsAt(t *testing.T, d modsgen.Description, profile modsgen.Profile, path ...string) string {
	t.Helper()
	mods, err := xmltree.Parse(bytes.NewReader(modsgen.Marshal(&d, profile)))
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, e := range mods.All(path...) {
		all = append(all, e.Value())
	}
	return strings.Join(all, " ")
}

func TestTypesFollowFromEachOther(t *testing.T) {
	for _, c := range []struct {
		given modsgen.Research
		want  [3]string // in the order of researchProfiles
	}{
		{modsgen.Research{OutputType: "conference/poster"}, [3]string{"conference/poster kon vet", "kon vet", "conference abstract"}},
		{modsgen.Research{PublicationType: "art", ContentType: "pop"}, [3]string{"publication/newspaper-article art pop", "art pop", "newspaper article"}},
		{modsgen.Research{PublicationType: "art"}, [3]string{"publication/journal-article art", "art", "article"}},
		{modsgen.Research{LUPSubtype: "composite"}, [3]string{"publication/doctoral-thesis dok", "dok", "theses"}},
		{modsgen.Research{OutputType: "artistic-work/original-creative-work"}, [3]string{"artistic-work/original-creative-work kfu vet", "kfa ovr vet", "miscellaneous"}},
		{modsgen.Research{OutputType: "artistic-work/artistic-thesis"}, [3]string{"artistic-work/artistic-thesis dok vet", "kfa dok vet", "theses"}},
		{modsgen.Research{OutputType: "publication/book", Artistic: true}, [3]string{"publication/book bok vet artistic-work", "kfa bok vet", "book"}},
	} {
		for i, profile := range researchProfiles {
			if got := textsAt(t, modsgen.Description{Research: c.given}, profile, "genre"); got != c.want[i] {
				t.Errorf("%s of %+v: got %q, want %q", profile, c.given, got, c.want[i])
			}
		}
	}
}

func TestEditorsCountAsCreatorsOfWhatTheyEdit(t *testing.T) {
	names := []modsgen.Name{{Person: "A", Roles: []string{"edt"}}, {Person: "B", Roles: []string{"ill", "cre"}}, {Person: "C", Roles: []string{"trl"}}}
	for outputType, want := range map[string]string{"publication/edited-book": "2", "publication/book": "1"} {
		if got := textsAt(t, modsgen.Description{Names: names, Research: modsgen.Research{OutputType: outputType}}, modsgen.SwePub, "note"); got != want {
			t.Errorf("%s: got %s, want %s", outputType, got, want)
		}
	}
}

func TestSwePubGetsItsLink(t *testing.T) {
	for id, want := range map[modsgen.Identifier]string{
		{Type: "urn", Value: "urn:nbn:se:lu-1"}: "https://urn.kb.se/resolve?urn=urn:nbn:se:lu-1",
		{Type: "hdl", Value: "2043/1"}:          "2043/1 https://hdl.handle.net/2043/1",
		{Type: "doi", Value: "10.1000/182"}:     "10.1000/182 https://example.org/a.pdf",
	} {
		d := modsgen.Description{Identifiers: []modsgen.Identifier{id}, URLs: []modsgen.Link{{Address: "https://example.org/a.pdf"}}}
		if got := textsAt(t, d, modsgen.SwePub, "identifier"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSwePubDatesAndPages(t *testing.T) {
	for issued, want := range map[string]string{"2015-03": "2015", "2015-03-14T10:15Z": "2015-03-14", "1990-talet": "1990-talet"} {
		if got := textsAt(t, modsgen.Description{Issued: issued}, modsgen.SwePub, "originInfo", "dateIssued"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := textsAt(t, modsgen.Description{Hosts: []modsgen.Related{{Pages: "s. 41-52"}}}, modsgen.SwePub, "relatedItem", "part", "extent", "end"); got != "52" {
		t.Errorf("the last page is %q", got)
	}
}
