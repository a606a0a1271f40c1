package verify_test

import (
	"encoding/json"
	"flag"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

var (
	mutations = flag.Int("mutations", 1000, "how many mutations of each sip.xml to hold against KB's schemas")
	seed      = flag.Uint64("seed", 1, "the seed of those mutations")
)

func TestKBsExamplesPass(t *testing.T) {
	paths, _ := filepath.Glob(testenv.Reference(t, "schemas", "kb-examples", "*.xml"))
	if len(paths) != 4 {
		t.Fatalf("found %d examples", len(paths))
	}
	for _, path := range paths {
		if result := check(t, path); result.Findings.Err(false) != nil || len(result.Packages[0].Files) == 0 {
			t.Errorf("%s: %v", filepath.Base(path), result.Findings)
		}
	}
}

func TestFaultyExamplesFailWithTheirCause(t *testing.T) {
	// They are made from KB's second example, and share its warnings.
	inherited := check(t, testenv.Reference(t, "schemas", "kb-examples", "MODS_enligt_FGS-PUBL_exempel_2.xml")).Findings
	for name, want := range map[string]string{
		"access-value":              "access-value!",
		"dangling-fileid":           "file-unplaced! reference-dangling!",
		"div-type":                  "unconfirmed-file-role",
		"mets-attribute":            "value-invalid!",
		"misspelt-mods-root":        "description-absent! description-element!",
		"mods-element":              "element-unknown!",
		"mods-location-without-url": "missing-url!",
		"mods-nameidentifier":       "element-too-new!",
		"no-identifier":             "missing-identifier! related-without-identifier related-without-identifier related-without-identifier",
	} {
		found := check(t, testenv.Reference(t, "schemas", "faulty", name+".xml")).Findings
		found = slices.DeleteFunc(found, func(f finding.Finding) bool { return hasCode(inherited, f.Code) })
		if got := codes(found); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

// startJudge returns a way to ask KB's schemas what is wrong with a document.
func startJudge(t *testing.T) func(document []byte, bothEditions bool) []string {
	python := exec.CommandContext(t.Context(), testenv.Python(t, "lxml, xmlschema"),
		filepath.Join("testdata", "judge.py"), testenv.Reference(t, "tools", "check-sip"))
	python.Stderr = os.Stderr
	in, _ := python.StdinPipe()
	out, _ := python.StdoutPipe()
	must(t, python.Start())
	t.Cleanup(func() { _ = python.Wait() }) // the test's context has ended it
	questions, answers := json.NewEncoder(in), json.NewDecoder(out)
	return func(document []byte, bothEditions bool) (complaints []string) {
		must(t, questions.Encode(map[string]any{"Document": document, "BothEditions": bothEditions}))
		must(t, answers.Decode(&complaints))
		return complaints
	}
}

// stricterThanLibxml2 is what we refuse though that validator does not: an empty list of
// IDs and stray characters in Base64, as XML Schema does; a line break after a time,
// as libxml2 does one before it; and an xsi:type on an agent's name or note.
var stricterThanLibxml2 = regexp.MustCompile(`ID cannot be ""|^binData cannot be|(DATE|CREATED) has spaces|^(name|note) cannot have the xsi:type`)

// blamesTheSchema picks the errors that say that KB's schemas refuse something.
func blamesTheSchema(f finding.Finding) bool {
	if stricterThanLibxml2.MatchString(f.Message) {
		return false
	}
	kind, _, _ := strings.Cut(f.Code, "-")
	return f.Severity == finding.Error && slices.Contains([]string{"xml", "element", "attribute", "value", "text", "xsi"}, kind)
}

// Verify must pass nothing that KB's schemas refuse, and must not blame them for what they take.
func TestMutationsAgainstKBsSchemas(t *testing.T) {
	if testing.Short() {
		t.Skip("asks KB's schemas some thousand times")
	}
	everything, err := os.ReadFile(filepath.Join("testdata", "everything.xml"))
	must(t, err)
	for name, document := range map[string][]byte{
		"deposit":    ownManifest(t, testenv.Reference(t, "acceptance", "report")),
		"donation":   ownManifest(t, testenv.Reference(t, "acceptance", "donation")),
		"everything": everything,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			judge, m := startJudge(t), newMutator(t)
			m.Rand = rand.New(rand.NewPCG(*seed, 0))
			if findings, complaints := verify.Document(t, document).Findings, judge(document, name == "deposit"); findings.Err(true) != nil || len(complaints) > 0 {
				t.Fatalf("before any mutation: %v, %v", findings, complaints)
			}
			passed := 0
			for range *mutations {
				if mutated, change := m.mutate(t, document); compare(t, judge, mutated, change) {
					passed++
				}
			}
			if t.Logf("%d of %d passed", passed, *mutations); passed < *mutations/20 || passed > *mutations*19/20 {
				t.Error("the mutations do not try both sides")
			}
		})
	}
}

func compare(t *testing.T, judge func([]byte, bool) []string, document []byte, change string) (passed bool) {
	result := verify.Document(t, document)
	isDeposit := len(result.Packages) > 0 && result.Packages[0].Profile == "deposit"
	if i := slices.IndexFunc(result.Findings, blamesTheSchema); i >= 0 && len(judge(document, isDeposit)) == 0 {
		t.Errorf("%s\nKB's schemas take it, but verify says: %v", change, result.Findings[i])
	}
	if result.Findings.Err(false) != nil {
		return false
	}
	// KB's two schemas differ on this order, so it is only a warning.
	if complaints := judge(document, isDeposit); len(complaints) > 0 && !hasCode(result.Findings, "location-order") {
		t.Errorf("%s\nverify passes it, but KB's schemas say: %.300s", change, complaints[0])
	}
	return true
}
