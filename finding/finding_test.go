package finding_test

import (
	"encoding/json"
	"errors"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

var odd = finding.Kind{
	Severity: finding.Warning, Code: "odd", Rule: "R101",
	Message: finding.Text{En: `"{0}" is {1}.`, Sv: `"{0}" är {1}.`},
	Hint:    finding.Text{En: "Mend {0}.", Sv: "Rätta {0}."},
}

func TestSlotsFollowTheLanguageAndLeaveUsersTextAlone(t *testing.T) {
	f := odd.With("{1} 100%d", finding.Text{En: "odd", Sv: "udda"})
	if want := `"{1} 100%d" is odd.`; f.Message != want {
		t.Errorf("got %q, want %q", f.Message, want)
	}
	swedish := f.In(finding.Swedish)
	if swedish.Message != `"{1} 100%d" är udda.` || swedish.Hint != "Rätta {1} 100%d." {
		t.Errorf("in Swedish: %+v", swedish)
	}
	if back := swedish.In(finding.English); back != f {
		t.Errorf("back in English: %+v", back)
	}
}

func TestJSONHasThePromisedKeys(t *testing.T) {
	f := odd.With("a", "b").At(finding.Place{File: "k.csv", Line: 12, Column: "C", Field: "title"})
	got, err := json.Marshal(f)
	want := `{"severity":"warning","code":"odd","rule":"R101","message":"\"a\" is b.","hint":"Mend a.","file":"k.csv","line":12,"column":"C","field":"title"}`
	if err != nil || string(got) != want {
		t.Fatalf("got %s, %v", got, err)
	}
	var read finding.Finding
	if err := json.Unmarshal(got, &read); err != nil || read.Severity != finding.Warning || read.In(finding.Swedish).Error() != `k.csv:C12: "a" is b.` {
		t.Errorf("read back as %v, %v", read, err)
	}
}

func TestWhatStopsTheWork(t *testing.T) {
	for _, c := range []struct {
		severity      finding.Severity
		strict, stops bool
	}{
		{finding.Error, false, true}, {finding.Warning, false, false}, {finding.Warning, true, true}, {finding.Note, true, false},
	} {
		err := finding.List{{Severity: c.severity}}.Err(c.strict)
		if errors.Is(err, finding.ErrInvalid) != c.stops {
			t.Errorf("%v, strict %v: got %v", c.severity, c.strict, err)
		}
	}
}
