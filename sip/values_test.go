package sip

import (
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// leastValues says what leastSheet does, as untidily as a catalogue might.
func leastValues(dir string) *sheet.Publication {
	return &sheet.Publication{
		Folder:   dir,
		Delivery: sheet.Delivery{Archivist: sheet.Agent{Name: "Exempelförlaget", ID: "5599999991"}, Agreement: "31-KB123-2026"},
		Description: modsgen.Description{
			Title: " En  bok", URLs: []modsgen.Link{{Address: "https://example.org/bok"}}, Issued: "2025", Access: "fri",
		},
	}
}

func packedBytes(t *testing.T, input Input) string {
	t.Helper()
	options := packOptions(t, "out.tar")
	options.Input, options.Date = input, time.Unix(1700000000, 0)
	result, _ := mustPack(t, options)
	return readWhole(t, result.Output)
}

func TestValuesPackLikeTheSheetThatSaysTheSame(t *testing.T) {
	dir := layFolder(t, map[string]string{"bok.txt": "text"})
	want := packedBytes(t, Input{Paths: []string{dir}})
	given := leastValues(dir)
	for name, input := range map[string]Input{
		"its own folder":  {Publications: []*sheet.Publication{given}},
		"a path":          {Publications: []*sheet.Publication{leastValues("")}, Paths: []string{dir}},
		"under a path":    {Publications: []*sheet.Publication{leastValues("bok")}, Paths: []string{filepath.Dir(dir)}},
		"its loose files": {Publications: []*sheet.Publication{leastValues("")}, Files: []string{filepath.Join(dir, "bok.txt")}},
	} {
		if packedBytes(t, input) != want {
			t.Errorf("%s: the archive differs from the sheet's", name)
		}
	}
	if !reflect.DeepEqual(given, leastValues(dir)) {
		t.Errorf("the caller's values were changed: %+v", given)
	}
}

func TestValuesReadFromASheetPackAsItDoes(t *testing.T) {
	for _, example := range []string{"deposit", "donation"} {
		dir := testenv.Root("examples", example)
		read, err := sheet.Read(sheet.Find(dir), sheet.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if packedBytes(t, Input{Paths: []string{dir}, Publications: read.Publications}) != packedBytes(t, Input{Paths: []string{dir}}) {
			t.Errorf("the %s differs from its sheet's", example)
		}
	}
}

func TestFindingsOnValuesNameTheGoField(t *testing.T) {
	dir := layFolder(t, map[string]string{"bok.txt": "text"})
	for want, spoil := range map[string]func(*sheet.Publication){
		"missing-url Publications[1].URLs":                          func(p *sheet.Publication) { p.URLs = nil },
		"missing-archivist Publications[1].Delivery.Archivist":      func(p *sheet.Publication) { p.Delivery.Archivist = sheet.Agent{} },
		"no-such-file Publications[1].Files[1].Path":                func(p *sheet.Publication) { p.Files = []sheet.File{{}, {Path: "x.pdf"}} },
		"folder-not-found Publications[1].Folder":                   func(p *sheet.Publication) { p.Folder = filepath.Join(dir, "x") },
		"no-input Publications[1].Folder":                           func(p *sheet.Publication) { p.Folder, p.Include = "", nil },
		"same-files Publications[1]":                                func(p *sheet.Publication) { p.Include = nil },
		" Publications[1].Hosts[0].Date":                            func(p *sheet.Publication) { p.Hosts = []modsgen.Related{{Title: "T", Date: "2025-02-30"}} },
		"missing-title Publications[1].Title":                       func(p *sheet.Publication) { *p = sheet.Publication{} },
		"no-organisation-number Publications[1].Delivery.Sender.ID": func(p *sheet.Publication) { p.Delivery.Sender.Name = "Bud AB" },
	} {
		spoilt := leastValues(dir)
		spoilt.Include = []string{"bok.txt"}
		spoil(spoilt)
		input := Input{Publications: []*sheet.Publication{leastValues(dir), spoilt}, IgnoreDefaults: true}
		result, err := Check(t.Context(), CheckOptions{Input: input, Strict: true})
		var told strings.Builder
		for _, f := range result.Findings {
			fmt.Fprintf(&told, "%s %s\n%s%s %s\n", f.Code, f.Field, f.File, f.Message, f.Hint)
		}
		if !errors.Is(err, finding.ErrInvalid) || !strings.Contains(told.String(), want+"\n") || strings.Contains(told.String(), "metadata.y") {
			t.Errorf("want %s, got %v:\n%s", want, err, &told)
		}
	}
}

func TestValuesRefuseInputThatWouldNotBeRead(t *testing.T) {
	dir, other := layFolder(t, map[string]string{"bok.txt": "text"}), layFolder(t, map[string]string{"annan.txt": "text"})
	for name, input := range map[string]Input{
		"a sheet":        {SheetData: []byte(leastSheet)},
		"two paths":      {Paths: []string{dir, other}},
		"another folder": {Paths: []string{other}},
		"other files":    {Files: []string{filepath.Join(other, "annan.txt")}},
	} {
		input.Publications = []*sheet.Publication{leastValues(dir)}
		result, err := Check(t.Context(), CheckOptions{Input: input})
		if err == nil || result.Findings[0].Code != "mixed-input" {
			t.Errorf("%s: %v", name, result.Findings)
		}
	}
}

func TestIgnoreDefaultsKeepsTheAccountOut(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	if err := sheet.SaveDefaults(leastValues("").Delivery); err != nil {
		t.Fatal(err)
	}
	_, undelivered, _ := strings.Cut(leastSheet, "KB123-2026\n")
	dir := layFolder(t, map[string]string{"bok.txt": "text", "metadata.yaml": undelivered})
	values := leastValues(dir)
	values.Delivery = sheet.Delivery{}
	for _, input := range []Input{{Paths: []string{dir}}, {Publications: []*sheet.Publication{values}}} {
		for _, input.IgnoreDefaults = range []bool{false, true} {
			options := EachOptions{PackOptions: packOptions(t, "out")}
			options.Input = input
			if result, err := PackEach(t.Context(), options); (err != nil) != input.IgnoreDefaults {
				t.Errorf("%+v: %v", input, result.Findings)
			}
		}
	}
}
