package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

func TestGeneratedPagesAreCurrent(t *testing.T) {
	pages, err := generate(testenv.Root())
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range pages {
		if got, _ := os.ReadFile(path); string(got) != want {
			t.Errorf("%s is out of date: go run ./tools/docgen", filepath.Base(path))
		}
	}
}

// One problem may be worded in several ways, side by side. A code in two files is a clash.
func TestEachCodeIsDeclaredInOneFile(t *testing.T) {
	source, err := readSource(testenv.Root())
	if err != nil || len(source.kinds) < 100 {
		t.Fatalf("found %d kinds, error %v", len(source.kinds), err)
	}
	fileOf := func(k kind) string { return k.place[:strings.LastIndex(k.place, ".go:")] }
	shape := regexp.MustCompile(`^[a-z][a-z0-9]*(-[a-z0-9]+)*$`)
	for i, k := range source.kinds {
		if !shape.MatchString(k.code) {
			t.Errorf("%s: the code %q is not in kebab case", k.place, k.code)
		}
		if i > 0 && source.kinds[i-1].code == k.code && fileOf(source.kinds[i-1]) != fileOf(k) {
			t.Errorf("%s: the code %q is also at %s", k.place, k.code, source.kinds[i-1].place)
		}
	}
}

func TestEachTextHasBothLanguagesWithTheSameSlots(t *testing.T) {
	source, err := readSource(testenv.Root())
	if err != nil {
		t.Fatal(err)
	}
	slots := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(slot.FindAllString(text, -1))))
	}
	for _, text := range source.texts {
		hasWords := strings.ContainsFunc(text.english, unicode.IsLetter)
		if hasWords && (text.swedish == "" || !slices.Equal(slots(text.english), slots(text.swedish))) {
			t.Errorf("%s: %q is %q in Swedish", text.place, text.english, text.swedish)
		}
	}
}

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob(testenv.Root("docs", "*.md"))
	link := regexp.MustCompile(`\]\(([^)#]+)[^)]*\)`)
	for _, page := range append(pages, testenv.Root("README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range link.FindAllStringSubmatch(string(text), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil && !strings.Contains(match[1], "://") {
				t.Errorf("%s links to %s, which does not exist", filepath.Base(page), match[1])
			}
		}
	}
}
