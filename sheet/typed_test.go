package sheet_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

const clean = untitled + `title: Smörgås på Öland – en idé
author:
  - Åberg, Märta
  - person: Öst, Per
    role: illustrator
abstract: |
  Första raden: med kolon # och tecken.
  Andra raden.
files:
  - path: bilder/omslag.jpg
    role: coverpicture
`

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	saved, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return saved
}

func TestASheetMeansTheSameHoweverItWasSaved(t *testing.T) {
	want := meaning(parse(clean))
	if !strings.Contains(want, "Första raden: med kolon # och tecken.\n  Andra raden.") {
		t.Fatalf("the clean sheet reads as\n%s", want)
	}
	for name, text := range map[string]string{
		"byte-order mark":  "\uFEFF" + clean,
		"UTF-16":           encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
		"UTF-16 unmarked":  encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"Windows-1252":     encoded(t, charmap.Windows1252, clean),
		"Mac Roman":        encoded(t, charmap.Macintosh, clean),
		"two encodings":    untitled + encoded(t, charmap.Windows1252, strings.TrimPrefix(clean, untitled)),
		"one stray byte":   strings.Replace(clean, "idé", "id\xe9", 1),
		"from a chat":      "```yaml\n" + clean + "```\n",
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"NFD":              norm.NFD.String(clean),
		"no-break spaces":  strings.ReplaceAll(clean, " ", "\u00a0"),
		"tabs":             strings.ReplaceAll(clean, "  ", "\t"),
		"trailing spaces":  strings.ReplaceAll(clean, "\n", "  \n"),
		"document marks":   "---\n" + clean + "...\n",
		"Word's bullets":   strings.ReplaceAll(clean, "  - ", "  • "),
		"stars":            strings.ReplaceAll(clean, "  - ", "  * "),
		"no space":         strings.NewReplacer("title: ", "title:", "url: ", "url:").Replace(clean),
		"Windows path":     strings.ReplaceAll(clean, "bilder/", `bilder\`),
		"Swedish and case": strings.NewReplacer("title:", "TITEL:", "author:", "Författare:", "issued:", "Date-Issued :", "files:", "filer:").Replace(clean),
	} {
		s := parse(text)
		if got := meaning(s); got != want || s.AllFindings().Err(true) != nil {
			t.Errorf("%s: %v\n%s", name, s.AllFindings(), got)
		}
	}
}

func TestASheetMayBeJSON(t *testing.T) {
	s := parse(`{
  "delivery": {"archivist": {"name": "Exempelförlaget AB", "id": "559999-9991"}, "agreement": "31-KB999-2013"},
  "url": "https://www.example.org/bok",
  "issued": 2013,
  "access": "gratis",
  "title": "Del 1: #2"
}`)
	if meaning(s) != meaning(parse(untitled+"title: 'Del 1: #2'")) || s.AllFindings() != nil {
		t.Errorf("%v\n%s", s.AllFindings(), meaning(s))
	}
}

func TestATitleIsTheTextThatWasTyped(t *testing.T) {
	for typed, want := range map[string]string{
		"1984": "1984", "null": "null", "~": "~", "no": "no", "1.10": "1.10", "02700": "02700", "2013:1": "2013:1", "2013-01-05": "2013-01-05",
		"Rapport: del 2": "Rapport: del 2", "Så här:": "Så här:", "A & <b> ]]>": "A & <b> ]]>", "A\vB": "A B", `"A\vB"`: "A B",
		"“Rapport: del 2”": "Rapport: del 2", "”Boken”": "Boken", "”Ja” och ”nej”": "”Ja” och ”nej”", "'Det ''är'' så'": "Det 'är' så",
		`"Fyren" och andra noveller`: `"Fyren" och andra noveller`, "[Utkast] Boken": "[Utkast] Boken", "*NSYNC": "*NSYNC", "&Co förlag": "&Co förlag",
		"@hemma": "@hemma", "!Hej": "!Hej", "100% ull": "100% ull", "> 50 år": "> 50 år", "- och sedan?": "- och sedan?", "C#": "C#",
		"Del 1: lång\n  titel på två: rader": "Del 1: lång titel på två: rader", "Eva's\n  bok, 'ny': nu\n  och sen": "Eva's bok, 'ny': nu och sen",
		"\n  Boken handlar om: fyrar\n  och hav": "Boken handlar om: fyrar och hav", "!!str Lång\n  titel": "Lång titel",
		`"Fyren": en roman`: `"Fyren": en roman`, "[Utkast]: B": "[Utkast]: B", "!!Varning!! Bok": "!!Varning!! Bok", "&Co": "&Co", "A\n  #subtitle: B": "A",
		"Lång\n  titel": "Lång titel", "Boken  # kommentar": "Boken", "'Serien #12'": "Serien #12", "!!str 12": "12",
	} {
		s := parse(untitled + "title: " + typed + "\n")
		if len(s.Publications) != 1 || s.Publications[0].Title != want || len(s.AllFindings()) > 0 {
			t.Errorf("%q: %v\n%s", typed, s.AllFindings(), meaning(s))
		}
	}
}

func TestATitleIsNeverSilentlyCutAtAHash(t *testing.T) {
	for typed, want := range map[string][2]string{
		"Serien #12":       {"Serien #12", "hash-in-text@7"},
		"Serien # 12":      {"Serien # 12", "hash-in-text@7"},
		"#metoo":           {"#metoo", "hash-in-text@7"},
		"Del: Serien #12":  {"Del: Serien #12", "hash-in-text@7"},
		"Lång\n  serie #3": {"Lång serie #3", "hash-in-text@7"},
		"Om\n  #metoo":     {"Om #metoo", "hash-in-text@7"},
		"Boken # och mer":  {"Boken", "comment-after-text@7"},
	} {
		s := parse(untitled + "title: " + typed + "\n")
		if got := [2]string{s.Publications[0].Title, brief(s.AllFindings())}; got != want {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}

func TestShortAndLongFormsAgree(t *testing.T) {
	for short, long := range map[string]string{
		"language: no":                                     "languages: [{code: nor}]",
		"language: sv, en":                                 "language: [swe, eng]",
		"isbn: 978-91-7999-999-5":                          "identifier: {type: isbn, value: '9789179999995'}",
		"identifier: {issn: 16544242, local: [a, b]}":      "identifier: [1654-4242, a, b]",
		"translator: Öst, Per":                             "name: {person: “Öst, Per”, role: översättare}",
		"name: Öst, Per\nauthor: Ek, A; Al, B":             "name: [{person: 'Ek, A', role: aut}, {person: 'Al, B', role: aut}, 'Öst, Per']",
		"license: CC BY 4.0":                               "licence: {url: 'https://creativecommons.org/licenses/by/4.0/'}",
		"other_format: 9789179999988":                      "other_format: {isbn: 978-91-7999-998-8}",
		`cover: "bilder\ny.jpg"`:                           `files: [{path: bilder\ny.jpg, role: omslag}]`,
		"subject:\n- \tfyrar\n- \t\n- !!str \thav":         "subject: [fyrar, hav]",
		"nyckelord: fyrar; hav":                            "subject: [fyrar, hav]",
		"host: &unused\n  title: A":                        "host: A",
		"exclude: [*.tmp, *.bak]":                          "exclude:\n- *.tmp\n- '*.bak'",
		"series: &s {title: A}\nhost: {<<: *s, volume: 2}": "series: A\nhost: {title: A, volume: '2'}",
	} {
		a, b := parse(untitled+"title: T\n"+short), parse(untitled+"title: T\n"+long)
		if meaning(a) != meaning(b) || meaning(a) == meaning(parse(untitled+"title: T")) || a.AllFindings().Err(false) != nil {
			t.Errorf("%q: %v\n%s\n%q: %v\n%s", short, a.AllFindings(), meaning(a), long, b.AllFindings(), meaning(b))
		}
	}
}

func TestNamesKeepTheirOrderWhenWrittenAndReadAgain(t *testing.T) {
	for _, roles := range [][]string{{"trl", "aut"}, {"cph", "aut"}, {"opn", "ths"}, {"ths", "opn"}, {"aut", "cph", "fnd", "aut"}} {
		p := parse(untitled + "title: A").Publications[0]
		for _, role := range roles {
			p.Names = append(p.Names, modsgen.Name{Person: "Ek, " + role, Roles: []string{role}})
		}
		if again := parse(string(sheet.Marshal(p))).Publications[0]; !reflect.DeepEqual(again.Names, p.Names) {
			t.Errorf("%v comes back as %v", roles, again.Names)
		}
	}
}

func TestMistakesNameTheirLineAndMend(t *testing.T) {
	for _, c := range []struct{ lines, want, says string }{
		{"titel: A\ntitle: B", "repeated-key@8", "line 7 and on line 8"},
		{"title: A\nautor: B", "unknown-key@8", `"author"`},
		{"title: A\nagreement: 1", "unknown-key@8", `under "delivery"`},
		{"title: A\nsubject:\n  - Tema: barn", "unknown-key@9", "quotes"},
		{"title: [A, B]", "one-value-only@7", "quotes"},
		{"title:\n  subtitle: B", "text-only@7", "indentation"},
		{"title: A\n  subtitle: B", "sheet-syntax@8", "indent"},
		{"title: \"A\nsubtitle: B", "sheet-syntax@7", "quotes"},
		{"title: A\nandra raden", "sheet-syntax@8", "does not begin with a key"},
		{"title: A\nsubject: [a, b\nedition: 2", "sheet-syntax@8", "bracket is never closed"},
		{"title: A\nhost:\n    title: B\n  volume: 2", "sheet-syntax@10", "does not line up"},
		{"title: A\nnote: B #1\n  och mer", "sheet-syntax@9", "several lines"},
		{"title: A\nsubject:\n  fyrar\n  hav", "lines-read-as-one@8", `"fyrar hav"`},
		{"title: A\nauthor: Ek, Eva\n  - Al, Per", "lines-read-as-one@8", `"- "`},
		{"title: A\nauthor: Eva Ek, Per Berg", "several-names-in-one@8", "{person: 'Eva Ek, Per Berg'}"},
		{"title: A\nauthor: Eva Ek och Per Berg", "several-names-in-one@8", "semicolons"},
		{"title: A\nauthor: Ek, Eva & Berg, Per", "several-names-in-one@8", "semicolons"},
		{"title: A\nauthor: Ek, Eva, Berg, Per", "several-names-in-one@8", "semicolons"},
		{"title: A\nissn: 1654-4242", "unknown-key@8", `"series"`},
		{"title: A\nisbn: 9789120000000", "rounded-by-spreadsheet@8", "Excel"},
		{"title: \"A\nedition: 12\"", "sheet-syntax@7", "never closed"},
		{`title: "AC\DC"`, "sheet-syntax@7", "single quotes"},
		{"title: A\n---\ntitle: B", "sheet-second-document@8", "resources"},
		{"title: A\nisbn: 9,78912E+12", "rounded-by-spreadsheet@8", "Excel"},
		{"title: A\nauthor: [Lindgren, Astrid]", "name-split-at-comma@8", "'Lindgren, Astrid'"},
		{"title: A\nauthor: {person: 'A, B', organisation: C}", "name-of-two-kinds@8", "affiliation"},
		{"title: A\nfiles: {title: B}", "incomplete-value@8", `"path"`},
		{"title: A\ntype: txet", "unknown-value@8", `Did you mean "text"`},
		{"title: SmÃ¶r", "damaged-text@7", "UTF-8"},
		{"title: A\nacquisition: 1.1-2018-1", "key-of-other-profile@8", "profile: donation"},
		{"title:", "missing-title@7", "title: "},
		{"", "missing-title@0", "title: "},
	} {
		findings := parse(untitled + c.lines).AllFindings()
		if brief(findings) != c.want || !strings.Contains(findings[0].Message+findings[0].Hint, c.says) {
			t.Errorf("%q: got %s %+v", c.lines, brief(findings), findings)
		}
	}
}

func TestEveryProblemComesAtOnceAndOnlyOnce(t *testing.T) {
	s := parse("delivery:\n  archivist: {name: A AB, id: 12}\ntitle: A\nissued: 03/04/2013\nurl: hemsidan\nspråk: svnska\n")
	want := "bad-organisation-number@2 ambiguous-date@4 bad-address@5 unknown-language@6 missing-agreement@1 missing-access@0"
	got := strings.Fields(brief(s.AllFindings()))
	for f := range strings.FieldsSeq(want) {
		if !strings.Contains(brief(s.AllFindings()), f) || len(got) != len(strings.Fields(want)) {
			t.Fatalf("got %v, want %s", got, want)
		}
	}
}

func TestFindingsNameTheKeyAsItWasTyped(t *testing.T) {
	s := parse(untitled + "title: A\nname: 'Ek, A'\nauthor:\n  - 'Al, B'\n  - {person: 'Bok, C', role: kock}\nhost: Bladet\n")
	var fields []string
	for _, f := range s.AllFindings() {
		fields = append(fields, fmt.Sprint(f.Field, "@", f.Line))
	}
	if got := strings.Join(fields, " "); got != "author[1].role[0]@11 host[0]@12" {
		t.Errorf("got %s", got)
	}
	if got := s.Publications[0].Place("name[2].person"); got != (finding.Place{File: "metadata.yaml", Line: 8, Field: "name[0].person"}) {
		t.Errorf("got %+v", got)
	}
}

func TestLimits(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 10; i++ {
		bomb += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.TrimSuffix(strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 10), ", "))
	}
	for want, text := range map[string]string{
		"sheet-too-many-aliases": bomb,
		"sheet-too-deep":         "title: " + strings.Repeat("[", 100_000) + strings.Repeat("]", 100_000),
		"sheet-too-large":        strings.Repeat("# a long sheet\n", 4_300_000),
		"sheet-not-text":         `{\rtf1\ansi title: A}`,
		"sheet-not-keys":         "Fyrar längs kusten",
	} {
		if s := parse(text); len(s.Findings) != 1 || s.Findings[0].Code != want || s.Publications != nil {
			t.Errorf("want %s, got %v", want, s.Findings)
		}
	}
}

func TestALongListKeepsItsLinesAndItsEntries(t *testing.T) {
	var text strings.Builder
	text.WriteString(untitled + "files:\n")
	for i := range 3000 {
		fmt.Fprintf(&text, "  - path: %d.txt\n    title: Sida %d\n", i, i)
	}
	s := parse(text.String() + "    rol: x\ntitle: A\ncover: o.jpg\n")
	p := s.Publications[0]
	if brief(s.AllFindings()) != "unknown-key@6008" || len(p.Files) != 3001 || p.Files[2999].Titles[0] != "Sida 2999" || p.Title != "A" {
		t.Errorf("%v, %d files, title %q", s.AllFindings(), len(p.Files), p.Title)
	}
	if last, cover := p.Place("files[2999].path"), p.Place("files[3000].path"); last.Line != 6006 || cover.Line != 6010 {
		t.Errorf("got %+v and %+v", last, cover)
	}
	if got := brief(parse(text.String() + "   title: [\n").Findings); got != "sheet-syntax@6008" {
		t.Errorf("got %s", got)
	}
}

// FuzzParse checks that no sheet crashes the reader, and that a sound one survives being written and read again.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{clean, untitled + "title: Serien #12\nhost: {issn: 1654-4242, pages: 1-2}\n", "resources:\n- {folder: a, isbn: 1}\n", "a: &x\n\t- !!str 'b\n  c' # d\ne: *x\nf: |\n  g\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s := parse(text)
		if s.AllFindings().Err(false) != nil {
			return
		}
		for _, p := range s.Publications {
			written := string(sheet.Marshal(p))
			if again := parse(written); meaning(again) != written {
				t.Errorf("wrote\n%s\nand read %v\n%s", written, again.AllFindings(), meaning(again))
			}
		}
	})
}
