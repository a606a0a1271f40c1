package importer

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"html"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

var bothSchemas = flag.Bool("xsd11", false, "hold the packed records against KB's XSD 1.1 schema too, which is slow")

// judged is a real record, and what KB's own filter said of it.
type judged struct {
	file    string
	number  int
	verdict string
	mods    *xmltree.Element
}

func judgedRecords(t *testing.T) []judged {
	t.Helper()
	table := csv.NewReader(bytes.NewReader(read(t, testenv.Reference(t, "records", "swepub-verdicts.tsv"))))
	table.Comma = '\t'
	rows, err := table.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var all []judged
	parsed := map[string][]*xmltree.Element{}
	for _, row := range rows[1:] {
		if row[4] == "" {
			continue
		}
		j := judged{file: testenv.Reference(t, "records", "swepub", row[0]), verdict: row[4]}
		j.number, _ = strconv.Atoi(row[1])
		if parsed[j.file] == nil {
			root, err := xmltree.Parse(bytes.NewReader(read(t, j.file)))
			if err != nil {
				t.Fatal(err)
			}
			parsed[j.file] = modsBelow(root)
		}
		j.mods = parsed[j.file][j.number-1]
		all = append(all, j)
	}
	return all
}

func TestMinimumLevelAgreesWithKB(t *testing.T) {
	kbNames := map[string]string{
		"missing-source": "recordContentSourceViolation", "missing-title": "titleViolation", "missing-issued": "publicationDateViolation",
		"missing-work-type": "publicationOrOutputTypeViolation", "missing-content-type": "contentTypeViolation", "missing-host": "relatedItemTypeMissing",
	}
	records := judgedRecords(t)
	for _, profile := range []string{rules.SwePub, rules.SwePub1} {
		for _, j := range records {
			var errors []string
			for _, f := range rules.Check(profile, j.mods) {
				if f.Severity == finding.Error {
					errors = append(errors, kbNames[f.Code]+map[bool]string{true: f.Code}[kbNames[f.Code] == ""])
				}
			}
			if got := strings.Join(errors, ","); got != strings.TrimPrefix(j.verdict, "accepted") {
				t.Errorf("%s, %s record %d: got %q, KB says %q", profile, filepath.Base(j.file), j.number, got, j.verdict)
			}
		}
	}
	t.Logf("%d records compared", len(records))
}

// wrapping is what SwePub's format forbids round a value: HTML, and a label before a DOI.
var wrapping = regexp.MustCompile(`(?i)</?[a-z]+>|^\s*(doi:? *|https?://doi.org/)+`)

// facts lists what a record says, each value reduced to its letters and digits. It shares no code with the reader.
func facts(mods *xmltree.Element) map[string]bool {
	var text func(e *xmltree.Element) string
	text = func(e *xmltree.Element) string {
		whole := e.Text
		for _, child := range slices.Backward(e.Children) {
			whole = whole[:child.At] + text(child) + whole[child.At:]
		}
		return whole
	}
	joined := func(elements ...*xmltree.Element) (all string) {
		for _, e := range elements {
			all += vocab.Fold(norm.NFKC.String(html.UnescapeString(wrapping.ReplaceAllString(text(e), "")))) + " "
		}
		return strings.Join(strings.Fields(all), " ")
	}
	found := map[string]bool{}
	add := func(kind string, elements []*xmltree.Element) {
		for _, e := range elements {
			if said := joined(e); said != "" {
				found[kind+" "+strings.TrimPrefix(e.Attr("type"), "e")+": "+said] = true // eissn is an issn
			}
		}
	}
	describe := func(prefix string, item *xmltree.Element) {
		for _, path := range []string{"titleInfo title", "titleInfo subTitle", "identifier", "originInfo dateIssued", "part extent start", "part extent end"} {
			add(prefix+path, item.All(strings.Fields(path)...))
		}
		for _, detail := range item.All("part", "detail") {
			add(prefix+detail.Attr("type"), detail.All("number"))
		}
	}
	describe("", mods)
	add("language", slices.DeleteFunc(mods.All("language", "languageTerm"), func(e *xmltree.Element) bool { return e.Attr("type") != "code" }))
	for _, name := range mods.All("name") {
		parts := name.All("namePart")
		slices.SortStableFunc(parts, func(a, b *xmltree.Element) int { return strings.Compare(a.Attr("type"), b.Attr("type")) })
		role := strings.Replace(joined(name.All("role", "roleTerm")...), "pbl", "org", 1)
		if said := joined(parts...); said != "" {
			found["name "+name.Attr("type")+": "+said+", "+role] = true
		}
	}
	for _, item := range mods.All("relatedItem") {
		if item.Attr("type") == "host" {
			describe("host ", item)
		}
	}
	return found
}

// lostInRewriting returns what the record lacks once it has been a sheet, in the first format that takes it.
func lostInRewriting(t *testing.T, original *xmltree.Element, path string) (lost []string) {
	t.Helper()
	for _, profile := range []modsgen.Profile{modsgen.SwePub, modsgen.SwePub1} {
		s, err := sheet.Read(path, sheet.Options{Profile: profile})
		if err != nil {
			t.Fatal(err)
		}
		if err := s.AllFindings().Err(false); err != nil {
			lost = []string{err.Error()}
			continue
		}
		again, err := xmltree.Parse(bytes.NewReader(modsgen.Marshal(&s.Publications[0].Description, profile)))
		if err != nil {
			t.Fatal(err)
		}
		kept := facts(again)
		return slices.DeleteFunc(slices.Sorted(maps.Keys(facts(original))), func(fact string) bool { return kept[fact] })
	}
	return lost
}

func TestAcceptedRecordsSurviveASheet(t *testing.T) {
	imported := map[string][]Sheet{}
	accepted, whole := 0, 0
	for _, j := range judgedRecords(t) {
		if j.verdict != "accepted" {
			continue
		}
		if imported[j.file] == nil {
			imported[j.file] = run(t, Options{Output: t.TempDir()}, j.file).Sheets
		}
		accepted++
		if lost := lostInRewriting(t, j.mods, imported[j.file][j.number-1].Path); len(lost) > 0 {
			t.Logf("%s record %d lost %q", filepath.Base(j.file), j.number, lost)
		} else {
			whole++
		}
	}
	if t.Logf("%d of %d records kept everything", whole, accepted); whole*100 < accepted*97 {
		t.Error("that is less than 97 %")
	}
}

func TestEveryWellFormedRecordImportsAndIsWrittenAsValidMODS(t *testing.T) {
	result := run(t, Options{Output: t.TempDir()}, testenv.Reference(t, "records"))
	var refused []string
	for _, f := range result.Findings {
		if f.Severity == finding.Error {
			refused = append(refused, fmt.Sprintf("%s:%d", filepath.Base(f.File), f.Line))
		}
	}
	// The lines are those where libxml2 stops. A list of identifiers has no records.
	want := []string{"chalmers.xml:186", "doi_error.xml:154", "invalid_issn.xml:114", "obsolete-test-listidentifiers.xml:0", "validatable.xml:115"}
	if slices.Sort(refused); !slices.Equal(refused, want) || len(result.Sheets) != 213 {
		t.Errorf("%d sheets; refused %v", len(result.Sheets), refused)
	}

	var descriptions []*modsgen.Description
	for _, s := range result.Sheets {
		descriptions = append(descriptions, &readBack(t, read(t, s.Path)).Description)
	}
	for _, profile := range []modsgen.Profile{modsgen.SwePub, modsgen.SwePub1, modsgen.LUP} {
		path := filepath.Join(t.TempDir(), "all.xml")
		write(t, path, string(modsgen.MarshalCollection(descriptions, profile)))
		lint := exec.CommandContext(t.Context(), testenv.Program(t, "xmllint"), "--nonet", "--noout", "--schema", testenv.Reference(t, "schemas", "mods-3-5.xsd"), path)
		lint.Env = append(os.Environ(), "XML_CATALOG_FILES="+testenv.Reference(t, "schemas", "catalog.xml"))
		if said, err := lint.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", profile, err, said)
		}
	}
}

func TestImportedRecordsPack(t *testing.T) {
	var folders []string
	for _, s := range run(t, Options{Output: t.TempDir()}, testenv.Reference(t, "records")).Sheets {
		if s.Title == "" {
			continue // one record has none, which KB's filter refuses too
		}
		text, p := string(read(t, s.Path)), readBack(t, read(t, s.Path))
		text += "delivery: {archivist: {name: Lunds universitet, id: 202100-3211}, agreement: 31-KB123-2026}\n"
		for line, lacking := range map[string]bool{"url: https://example.org/a\n": p.URLs == nil, "access: gratis\n": p.Access == "", "issued: 2020\n": p.Issued == ""} {
			if lacking {
				text += line
			}
		}
		write(t, s.Path, text)
		write(t, filepath.Join(filepath.Dir(s.Path), "text.txt"), "Text\n")
		folders = append(folders, filepath.Dir(s.Path))
	}
	output := filepath.Join(t.TempDir(), "all.tar")
	if result, err := sip.Pack(t.Context(), sip.PackOptions{Input: sip.Input{Paths: folders}, Output: output}); err != nil {
		t.Fatal(slices.DeleteFunc(result.Findings, func(f finding.Finding) bool { return f.Severity != finding.Error }), err)
	}
	t.Logf("%d records packed", len(folders))
	if *bothSchemas {
		testenv.CheckSIP(t, output)
	} else {
		testenv.CheckSIP(t, output, "--fast")
	}
}
