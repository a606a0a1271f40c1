package vocab

import (
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestCurrentSubjectsAreThoseOf2025(t *testing.T) {
	standard := map[string]bool{}
	for _, row := range codeList(t, "ssif-2025.tsv") {
		standard[row["code"]] = true
		for _, name := range []string{row["sv"], row["en"]} {
			if code, _ := ResearchSubject(name); len(row["code"]) < 5 && code != row["code"] {
				t.Errorf("%q is %q, want %s", name, code, row["code"])
			}
		}
	}
	for number := range 100_000 {
		if code := strconv.Itoa(number); IsCurrentSubject(code) != standard[code] {
			t.Errorf("%s: current is %v", code, !standard[code])
		}
	}
}

func TestRetiredSubjectsHaveTheirSuccessors(t *testing.T) {
	retired := codeList(t, "ssif-2011-to-2025.tsv")
	for _, row := range retired {
		if got := SubjectSuccessors(row["code_2011"]); !slices.Equal(got, strings.Fields(row["replaced_by"])) {
			t.Errorf("got %v, want %v", got, row)
		}
	}
	if len(retired) != len(subjectSuccessors) {
		t.Errorf("%d codes are retired, and we have %d", len(retired), len(subjectSuccessors))
	}
	for _, row := range codeList(t, "ssif-2011.tsv") {
		if !IsCurrentSubject(row["code"]) && SubjectSuccessors(row["code"]) == nil {
			t.Errorf("%s of 2011 is neither current nor retired", row["code"])
		}
	}
}
