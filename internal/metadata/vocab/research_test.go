package vocab

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

// codeList returns the rows of a list in the reference data, by the names of their columns.
func codeList(t *testing.T, name string) []map[string]string {
	t.Helper()
	data, err := os.ReadFile(testenv.Reference(t, "codelists", name))
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	rows := make([]map[string]string, len(lines)-1)
	for i, line := range lines[1:] {
		rows[i] = map[string]string{}
		for column, cell := range strings.Split(line, "\t") {
			rows[i][strings.Split(lines[0], "\t")[column]] = strings.TrimSpace(cell)
		}
	}
	return rows
}

func TestWorkTypesAreKBs(t *testing.T) {
	for name, ours := range map[string]WorkTypes{"output-types.tsv": OutputTypes, "svep-publication-types.tsv": PublicationTypes} {
		rows := codeList(t, name)
		if len(rows) != len(ours) {
			t.Errorf("%s has %d types, and we have %d", name, len(rows), len(ours))
		}
		for _, row := range rows {
			got := ours.Get(row["code"])
			if got.Code == "" || (got.Host == HostNeeded) != (row["host_required"] == "yes") || (got.Host == HostRefused) != (row["host_forbidden"] == "yes") ||
				got.ContentOptional != (row["content_type_optional"] == "yes") ||
				row["svep_type"] != "" && (got.Counterpart != row["svep_type"][:3] || got.Content != row["svep_content"]) {
				t.Errorf("got %+v, want %v", got, row)
			}
			for derived := range strings.FieldsSeq(row["output_type_kb_derives"]) {
				content, output, depends := strings.Cut(derived, "=")
				if !depends {
					content, output = "", derived
				}
				if got := OutputTypeOf(row["code"], content); got != output {
					t.Errorf("%s %s gives %s, want %s", row["code"], content, got, output)
				}
			}
		}
	}
}

func TestResearchSubjectsAreTheStandards(t *testing.T) {
	top := 0
	for _, row := range codeList(t, "ssif-2011.tsv") {
		levels := SubjectLevels(row["code"])
		if len(levels) != min(len(row["code"]), 2) {
			t.Fatalf("%s has the levels %v", row["code"], levels)
		}
		if len(row["code"]) == 5 {
			continue
		}
		top++
		english := strings.Replace(row["en"], "Sience", "Science", 1) // a slip in KB's copy
		if own := levels[len(levels)-1]; own.Sv != row["sv"] || !strings.EqualFold(own.En, english) {
			t.Errorf("got %v, want %v", own, row)
		}
	}
	if top != len(ResearchSubjects) {
		t.Errorf("the standard has %d subjects on the top levels, and we have %d", top, len(ResearchSubjects))
	}
}

func TestEachWordOfAResearchListNamesItsOwnChoice(t *testing.T) {
	for _, list := range []Choices{
		OutputTypes.Choices(), PublicationTypes.Choices(), ContentTypes, Statuses, ProjectKinds, ResearchSubjects, LUPGenres, LUPSubtypes, LUPRoles, Relations(),
	} {
		for _, choice := range list {
			for _, word := range choice.names() {
				if got, _ := list.Find(word); got != choice.Code {
					t.Errorf("%q gives %s, not %s", word, got, choice.Code)
				}
			}
		}
	}
}

func TestLUPTypesMapBothWays(t *testing.T) {
	for _, output := range OutputTypes {
		genre, subtype := LUPTypeOf(output.Code)
		if !slices.Contains(LUPGenres.Codes(), genre) || subtype != "" && LUPGenreOfSubtype(subtype) != genre {
			t.Errorf("%s gives %q, %q", output.Code, genre, subtype)
		}
		if again, _ := LUPTypeOf(OutputTypeOfLUP(genre, subtype)); again != genre {
			t.Errorf("%s comes back as %s", genre, again)
		}
	}
}

func TestResearchValues(t *testing.T) {
	check := func(got string, want string) {
		t.Helper()
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for typed, want := range map[string]string{"USA": "USA", "us": "USA", "Norge": "NOR", "no": "NOR", "Germany": "DEU", "UK": "GBR", "Storbritannien": "GBR", "Atlantis": ""} {
		got, _ := Country(typed)
		check(got, want)
	}
	for typed, want := range map[string]string{"105": "105", "10599": "10599", "fysik": "103", "199": "", "1050": "", "7": ""} {
		got, _ := ResearchSubject(typed)
		check(got, want)
	}
	for typed, want := range map[string]string{"12": "12", "2 926": "2926", "0": "", "-1": "", "tre": ""} {
		got, _ := Count(typed)
		check(got, want)
	}
}
