package desktop

import (
	"net/http"
	"os"
	"regexp"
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

func TestHintsLoseWhatOnlyASheetCanFollow(t *testing.T) {
	for hint, want := range map[string]string{
		`Give them a row. If they are not to be delivered, list them under "exclude" in metadata.yaml.`: "Give them a row.",
		`Menade du "Titel"? Skriv "profile: donation" bredvid.`:                                         `Menade du "Titel"?`,
		`Kör "fgspubl init" på mappen.`:                                                                 "",
		"Ersätt den med --force.":                                                                       "",
		"Write it as https://example.org/a.b, or as 2026-03-14.":                                        "Write it as https://example.org/a.b, or as 2026-03-14.",
	} {
		if got := withoutSheetAdvice(hint); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestReceiptsNameNoSheetThatWasNeverSaved(t *testing.T) {
	tr := newTrial(t, finding.English)
	in := tr.newInbox()
	tr.drop(tr.book(tr.TempDir(), 0))
	tr.fill(strings.Replace(leastShared, "KB123-2026", "KB999-2013", 1))
	tr.post("pack")
	tr.post("receipt", 0)
	packed := tr.request(http.MethodGet, "/api/document", nil).Body.String()
	d := tr.deliver("", in.request()).Delivered
	tr.post("kept-receipt", deliveryKey{d.Name, d.SHA256})
	for _, receipt := range []string{packed, tr.request(http.MethodGet, "/api/document", nil).Body.String()} {
		if !strings.Contains(receipt, "made-up") || strings.Contains(receipt, ".yaml") {
			t.Error(regexp.MustCompile(`.*(yaml|KB999).*`).FindAllString(receipt, -1))
		}
	}
}
