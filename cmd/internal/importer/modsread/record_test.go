package modsread

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func readRecord(t *testing.T, data []byte) Record {
	t.Helper()
	mods, err := xmltree.Parse(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return Read(mods, Options{Now: time.Date(2026, 12, 1, 0, 0, 0, 0, time.UTC)})
}

func TestUntidyRecords(t *testing.T) {
	for _, name := range []string{"untidy", "lup-as-specified"} {
		record := readRecord(t, readFile(t, filepath.Join("testdata", name+".xml")))
		got := string(sheet.Marshal(&sheet.Publication{Profile: record.Profile, Description: record.Description}))
		for _, left := range record.Leftovers {
			got += "# " + left.Path + ": " + left.Text + "\n"
		}
		if got != string(readFile(t, filepath.Join("testdata", name+".yaml"))) {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
}

func TestOurOwnRecordsAreReadWhole(t *testing.T) {
	everything := sheet.Parse("", readFile(t, testenv.Root("modsgen", "testdata", "everything.yaml")), sheet.Options{}).Publications[0]
	for _, profile := range []modsgen.Profile{modsgen.SwePub, modsgen.SwePub1, modsgen.LUP, modsgen.Deposit} {
		written := modsgen.Marshal(&everything.Description, profile)
		record := readRecord(t, written)
		if again := modsgen.Marshal(&record.Description, profile); !bytes.Equal(again, written) || record.Leftovers != nil {
			t.Errorf("%s left %v and came back as\n%s", profile, record.Leftovers, again)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	for inside, want := range map[string]string{
		"a &lt; b &amp; c &gt; d":                       "a < b & c > d",
		"AT&amp;T; &amp;copy=1 &amp;nothing;":           "AT&T; &copy=1 &nothing;",
		"G&amp;ouml;teborg":                             "Göteborg",
		"<i>Pinus</i> <i>nigra</i>":                     "Pinus nigra",
		"&lt;i&gt;Pinus&lt;/i&gt; if x&lt;b or y&gt;2":  "Pinus if x<b or y>2",
		"<math xmlns='urn:m'><mi>x</mi></math>-strålar": "x-strålar",
	} {
		if got := readRecord(t, []byte("<mods><titleInfo><title>"+inside+"</title></titleInfo></mods>")).Title; got != want {
			t.Errorf("%s: got %q, want %q", inside, got, want)
		}
	}
}

func TestWhatCannotBeHeldIsLeftOver(t *testing.T) {
	for inside, want := range map[string]string{
		`<language objectPart="libretto"><languageTerm>eng</languageTerm></language>`:                                   "eng",
		`<name><namePart>A</namePart><role><roleTerm>juggler</roleTerm></role></name>`:                                  "juggler",
		`<originInfo><dateIssued>2001</dateIssued><dateIssued>2002</dateIssued></originInfo>`:                           "2002",
		`<originInfo><dateIssued point="start">1998</dateIssued><dateIssued point="end">9999</dateIssued></originInfo>`: "9999",
		`<titleInfo script="Cyrl"><title>А</title></titleInfo>`:                                                         "Cyrl",
		`<extension><x:own xmlns:x="urn:x">data</x:own></extension>`:                                                    "data",
		`<relatedItem xlink:href="https://example.org/" xmlns:xlink="http://www.w3.org/1999/xlink"/>`:                   "https://example.org/",
		`<typeOfResource/><note type="x"> </note>`:                                                                      "",
	} {
		var got []string
		for _, left := range readRecord(t, []byte("<mods>"+inside+"</mods>")).Leftovers {
			got = append(got, left.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: left %q, want %q", inside, got, want)
		}
	}
}

func TestParagraphsSurviveMarkup(t *testing.T) {
	for inside, want := range map[string]string{
		"Om <i>Pinus</i>.\n\nAndra stycket.":                    "Om Pinus.\n\nAndra stycket.",
		"Om &lt;i&gt;Pinus&lt;/i&gt;.\n\nAndra\nraden.":         "Om Pinus.\n\nAndra\nraden.",
		"\n  Om <i>Pinus</i>\n  nigra.\n  \n  Andra.\n":         "Om Pinus nigra.\n\nAndra.",
		"\n  Om Pinus\n  nigra.\n  \n  Andra.\n":                "Om Pinus nigra.\n\nAndra.",
		"Ett<br/>\ntvå\n\nTre":                                  "Ett\ntvå\n\nTre",
		"&lt;p&gt;Ett\ntvå&lt;/p&gt;\n\n&lt;p&gt;Tre&lt;/p&gt;": "Ett två\n\nTre",
	} {
		if got := readRecord(t, []byte("<mods><abstract>"+inside+"</abstract></mods>")).Abstracts[0].Text; got != want {
			t.Errorf("%q: got %q, want %q", inside, got, want)
		}
	}
}

// throughMODS returns what a SwePub sheet says, and what is read from the record that it gives.
func throughMODS(t *testing.T, text string) (typed, read modsgen.Description) {
	t.Helper()
	typed = sheet.Parse("", []byte("profile: swepub\ntitle: T\n"+text), sheet.Options{}).Publications[0].Description
	return typed, readRecord(t, modsgen.Marshal(&typed, modsgen.SwePub)).Description
}

func TestAnOriginatorIsNotTheReportingOrganisation(t *testing.T) {
	for _, reporting := range []string{", organisation: Lunds universitet", ""} {
		typed, read := throughMODS(t, "name: {organisation: Geologiska föreningen, role: org}\nresearch: {source: lu, output_type: journal article"+reporting+"}\n")
		if len(read.Names) != 1 || !reflect.DeepEqual(read.Names, typed.Names) ||
			!reflect.DeepEqual(read.Research.Organisation, typed.Research.Organisation) || read.Research.Departments != nil {
			t.Errorf("came back as\n%s", sheet.Marshal(&sheet.Publication{Description: read}))
		}
	}
}

func TestUniversitiesMayUseTheSameIDs(t *testing.T) {
	typed, read := throughMODS(t, `author:
  person: Ek, Eva
  affiliation:
    - {name: Lunds universitet, id: lu.se, unit: [{name: Naturvetenskap, english: Science, id: '01'}, {name: Geologi, id: '11'}]}
    - {name: Umeå universitet, id: umu.se, unit: [{name: Medicin, english: Medicine, id: '01'}, {english: Surgery, id: '11'}]}
    - {name: Uppsala universitet, id: uu.se, unit: [{name: Teologi, id: '01'}, {name: Etik, english: Ethics, id: '01'}]}
`)
	if got := read.Names[0].Affiliations; len(got) != 3 || !reflect.DeepEqual(got, typed.Names[0].Affiliations) {
		t.Errorf("came back as\n%s", sheet.Marshal(&sheet.Publication{Description: read}))
	}
}
