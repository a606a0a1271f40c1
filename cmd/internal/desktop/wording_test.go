package desktop

import (
	"os"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

func TestOnlyFindingsThatExistAreReworded(t *testing.T) {
	reference, err := os.ReadFile(testenv.Root("docs", "findings.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, table := range []map[string]finding.Text{formMessages, formHints, windowHints} {
		for code := range table {
			if !strings.Contains(string(reference), "`"+code+"`") {
				t.Errorf("no finding has the code %s", code)
			}
		}
	}
}

func TestAnEmptyFormSpeaksOfNoSheetAndNoCommand(t *testing.T) {
	tr := newTrial(t, finding.English)
	tr.drop(tr.example("donation", folder.SheetName))
	for _, typed := range []string{"profile: deposit", "profile: donation", "delivery: {donor: Donna, archivist: Arkivet}\nauthor: Eva Exempelsson"} {
		findings := tr.fill(typed).Work.Findings
		if len(findings) == 0 {
			t.Fatalf("%s: nothing is missing", typed)
		}
		for _, f := range findings {
			if words := f.Where + f.Message + f.Hint; f.Field == "" || strings.Contains(words, "sheet") || strings.Contains(words, "yaml") || strings.Contains(words, ": ") {
				t.Errorf("%s: %+v", typed, f)
			}
		}
	}
}
