package templates

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/xuri/excelize/v2"
	"go.yaml.in/yaml/v4"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

var alone = sheet.Options{IgnoreDefaults: true}

func eachOption(try func(Options)) {
	for _, profile := range keys.Sheet().Child("profile").Choices.Codes() {
		for _, language := range []finding.Language{finding.English, finding.Swedish} {
			try(Options{Profile: modsgen.Profile(profile), Language: language})
		}
	}
}

func TestAStarterInventsNothingAndSaysOnlyWhatIsMissing(t *testing.T) {
	eachOption(func(options Options) {
		for _, options.All = range []bool{false, true} {
			read := sheet.Parse("metadata.yaml", Sheet(options), alone)
			if got := string(sheet.Marshal(read.Publications[0])); got != "profile: "+options.profile()+"\n" {
				t.Errorf("%+v holds\n%s", options, got)
			}
			for _, f := range read.AllFindings() {
				if f.Severity == finding.Error && (!strings.HasPrefix(f.Code, "missing-") || f.Line == 0) {
					t.Errorf("%+v: %v (%s, %s)", options, f, f.Code, f.Field)
				}
			}
		}
	})
}

func TestAStarterFilledWithItsOwnExamplesHasNoError(t *testing.T) {
	// The example, or the first of the choices, stands in the comment just above its key.
	offer := regexp.MustCompile(`(?m)^ *# (?:Example|Exempel|One of|Något av): ((?:.*\n *#)*.*)\n( *\w+:)$`)
	wrap := regexp.MustCompile(`\n *#`)
	eachOption(func(options Options) {
		filled := offer.ReplaceAllStringFunc(string(Sheet(options)), func(match string) string {
			parts := offer.FindStringSubmatch(match)
			first, _, _ := strings.Cut(wrap.ReplaceAllString(parts[1], ""), " | ")
			return parts[2] + " " + first
		})
		if err := sheet.Parse("metadata.yaml", []byte(filled), alone).AllFindings().Err(false); err != nil {
			t.Errorf("%+v: %v", options, err)
		}
	})
}

func TestSuggestionsStayTextAndAreMarked(t *testing.T) {
	suggested := modsgen.Description{Title: "Del #1: 'a'", Subtitle: "- b", Names: []modsgen.Name{{Text: "Ek, A", Roles: []string{"aut"}}}}
	text := Sheet(Options{Suggested: &suggested, SuggestedFrom: "bok\nurl: x.epub"})
	p := sheet.Parse("metadata.yaml", text, alone).Publications[0]
	if p.Title != suggested.Title || p.Subtitle != "- b" || p.Names[0].Person != "Ek, A" || p.URLs != nil || bytes.Count(text, []byte("SUGGESTED")) != 3 {
		t.Errorf("got\n%s", text)
	}
}

func TestAWorkbookReadsBackWithEachColumnAndEachListedValue(t *testing.T) {
	eachOption(func(options Options) {
		options.All = true
		var data bytes.Buffer
		if err := Workbook(&data, options); err != nil {
			t.Fatal(err)
		}
		book, err := excelize.OpenReader(&data)
		if err != nil {
			t.Fatal(err)
		}
		tab := book.GetSheetName(0)
		lists, _ := book.GetCols(listsTab.In(options.Language))
		headings, _ := book.GetRows(tab)
		for row := range 12 {
			cells := slices.Repeat([]string{"{}"}, len(headings[0]))
			for i, list := range lists {
				if row < len(list) && list[row] != "" {
					cells[i] = list[row]
				}
			}
			name, _ := excelize.CoordinatesToCellName(1, row+2)
			if err := book.SetSheetRow(tab, name, &cells); err != nil {
				t.Fatal(err)
			}
		}
		path := filepath.Join(t.TempDir(), "k.xlsx")
		if err := book.SaveAs(path); err != nil {
			t.Fatal(err)
		}
		read, err := sheet.Read(path, alone)
		if err != nil || len(read.Publications) != 12 {
			t.Fatalf("%+v: %v, %v", options, err, read.Findings)
		}
		for _, f := range read.AllFindings() {
			if f.Code == "unknown-columns" || f.Code == "repeated-column" || f.Code == "worksheet-not-read" || f.Code == "unknown-value" && !strings.Contains(f.Message, "{}") {
				t.Errorf("%+v: %v", options, f)
			}
		}
	})
}

func TestTheSchemaTakesRealSheetsAndFlagsUnknownKeys(t *testing.T) {
	text, err := Schema(finding.English)
	if err != nil {
		t.Fatal(err)
	}
	document, _ := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("sheet.json", document); err != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("sheet.json")
	validate := func(sheet []byte) error {
		var keys any
		// The YAML library would make dates of them, which JSON has not.
		if err := yaml.Unmarshal(regexp.MustCompile(`\d{4}-\d\d-\d\d`).ReplaceAll(sheet, []byte("x$0")), &keys); err != nil {
			t.Fatal(err)
		}
		return schema.Validate(keys)
	}
	if validate([]byte("titl: A")) == nil || validate([]byte("host: {volum: 1}")) == nil || validate([]byte("title: [A, B]")) == nil {
		t.Error("a mistake passes")
	}
	if err := validate(Sheet(Options{All: true})); err != nil {
		t.Error(err)
	}
	check := func(pattern string) {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			data, _ := os.ReadFile(path)
			if err := validate(data); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
	check(testenv.Root("examples", "*", "metadata.yaml"))
	check(testenv.Reference(t, "acceptance", "*", "metadata.yaml"))
}
