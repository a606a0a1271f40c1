package modsgen_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/modsgen"
)

// These are the cases that the golden packages of package sip, which have every key, cannot show.

func TestMainAddressServesAsIdentifier(t *testing.T) {
	first, second := modsgen.Link{Address: "https://example.org/1"}, modsgen.Link{Address: "https://example.org/2", Primary: true}
	for want, links := range map[string][]modsgen.Link{"": nil, first.Address: {first}, second.Address: {first, second}} {
		for _, profile := range []modsgen.Profile{modsgen.Deposit, modsgen.SwePub} {
			if got := textsAt(t, modsgen.Description{URLs: links}, profile, "identifier"); got != want {
				t.Errorf("%s: got %q, want %q", profile, got, want)
			}
		}
	}
}

func TestFindingsPointAtTheirValues(t *testing.T) {
	d := modsgen.Description{
		ShelfMarks: []string{"B"},
		Languages:  []modsgen.Language{{Code: "swe"}, {Code: "svenska"}},
		Hosts:      []modsgen.Related{{Title: "Kustbladet"}},
	}
	var got []string
	for _, f := range modsgen.Check(&d, modsgen.Donation) {
		if !strings.HasPrefix(f.Code, "missing-") {
			got = append(got, f.Code+" "+f.Field)
		}
	}
	want := []string{"language-code language[1]", "location-without-url shelf_mark[0]", "related-without-identifier host[0]"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRenamedFileKeepsItsOriginalName(t *testing.T) {
	if got := string(modsgen.EmbedPart(nil, "Å.txt")); !strings.Contains(got, `<mods:note type="original file name">Å.txt</mods:note>`) {
		t.Errorf("got %s", got)
	}
}
