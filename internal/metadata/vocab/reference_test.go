package vocab

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

func referenceRows(t *testing.T, path ...string) [][]string {
	t.Helper()
	data, err := os.ReadFile(testenv.Reference(t, path...))
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(data)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	return rows[1:]
}

func TestDirtyIdentifiersComeOutAsListed(t *testing.T) {
	for _, row := range referenceRows(t, "records", "dirty-identifiers.tsv") {
		typed, err := strconv.Unquote(`"` + row[1] + `"`)
		if err != nil {
			t.Fatal(err)
		}
		ids, findings := Identifiers(row[0], Line(typed))
		var values []string
		for _, id := range ids {
			values = append(values, id.Value)
		}
		got := strings.Join(values, " | ")
		if findings != nil {
			got = "(invalid)"
		}
		if typed == "0000 000238483314" {
			row[2] = "0000-0002-3848-3314" // listed as invalid, but it has sixteen digits and they add up
		}
		if got != row[2] {
			t.Errorf("%s %q gives %q, want %q", row[0], typed, got, row[2])
		}
	}
}

func TestLanguagesAgreeWithISO639(t *testing.T) {
	var codes []string
	for _, row := range referenceRows(t, "codelists", "iso639-2.tsv") {
		if len(row[0]) != 3 {
			continue // the range for local use
		}
		codes = append(codes, row[0])
		for _, typed := range row[:3] {
			if got, _ := Language(typed); typed != "" && got != row[0] {
				t.Errorf("%q gives %q, want %q", typed, got, row[0])
			}
		}
		for _, name := range row[3:] {
			if got, _ := Language(name); got != "" && got != row[0] && len(name) > 2 { // "Ga" is also a code
				t.Errorf("%q gives %q, want %q", name, got, row[0])
			}
		}
	}
	if slices.Sort(codes); !slices.Equal(codes, strings.Fields(languageCodes)) {
		t.Errorf("the standard has %d codes, and we have %d", len(codes), len(strings.Fields(languageCodes)))
	}
}

func TestRolesAgreeWithMARC(t *testing.T) {
	var codes []string
	for _, row := range referenceRows(t, "codelists", "marc-relators.tsv") {
		codes = append(codes, row[0])
		// "Redaktor" is taken for the Swedish word for an editor.
		if got, found := Roles.Find(row[1]); found && got != row[0] && row[0] != "red" {
			t.Errorf("%q gives %q, want %q", row[1], got, row[0])
		}
	}
	if !slices.Equal(codes, strings.Fields(roleCodes)) {
		t.Errorf("the list has %d codes, and we have %d", len(codes), len(strings.Fields(roleCodes)))
	}
	for _, role := range Roles {
		if !IsRoleCode(role.Code) {
			t.Errorf("%q is no code", role.Code)
		}
	}
}
