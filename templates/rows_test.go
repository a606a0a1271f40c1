package templates

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

func TestAFilledRowReadsBackAsItsDescription(t *testing.T) {
	awkward := `{title: '=A1 | B; {C}', author: ['Ek, Eva', 'A|B AB'], subject: ['hav; sjö', '{x}'], abstract: ["Ett | två\ntre", Fyra], series: {title: 'A, B', number: 02}}`
	for _, source := range []string{"../sip/testdata/everything/metadata.yaml", "../modsgen/testdata/everything.yaml", ""} {
		typed := []byte(awkward)
		if source != "" {
			var err error
			if typed, err = os.ReadFile(source); err != nil {
				t.Fatal(err)
			}
		}
		p := sheet.Parse("metadata.yaml", typed, alone).Publications[0]
		described := func(p *sheet.Publication) string {
			return string(sheet.Marshal(&sheet.Publication{Description: p.Description}))
		}
		for _, language := range []finding.Language{finding.English, finding.Swedish} {
			var data bytes.Buffer
			if err := FilledWorkbook(&data, Options{Language: language, Profile: p.Profile}, []Row{{Publication: p}}); err != nil {
				t.Fatal(err)
			}
			path := filepath.Join(t.TempDir(), "k.xlsx")
			if err := os.WriteFile(path, data.Bytes(), 0o644); err != nil {
				t.Fatal(err)
			}
			read, err := sheet.Read(path, alone)
			if err != nil || len(read.Publications) != 1 {
				t.Fatalf("%s: %v, %v", source, err, read.Findings)
			}
			if got := described(read.Publications[0]); got != described(p) {
				t.Errorf("%s in %s reads back as\n%s\nwant\n%s", source, language, got, described(p))
			}
		}
	}
}

func TestOnlySuggestedValuesAreMarked(t *testing.T) {
	p := &sheet.Publication{Folder: "bok", Description: modsgen.Description{Title: "Fyrar"}}
	var data bytes.Buffer
	if err := FilledWorkbook(&data, Options{}, []Row{{Publication: p, Suggested: true}, {Publication: p}}); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&data)
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]bool{"B2": false, "C2": true, "D2": false, "C3": false} {
		id, _ := book.GetCellStyle("Publications", cell)
		if style, err := book.GetStyle(id); err != nil || (len(style.Fill.Color) > 0) != want {
			t.Errorf("%s: want marked %v, got %+v, %v", cell, want, style, err)
		}
	}
}

func TestATextTooLongForACellIsNotCutShort(t *testing.T) {
	p := &sheet.Publication{Description: modsgen.Description{Title: strings.Repeat("å", excelize.TotalCellChars+1)}}
	if err := FilledWorkbook(io.Discard, Options{}, []Row{{Publication: p}}); err == nil || !strings.Contains(err.Error(), "row 2") {
		t.Errorf("got %v", err)
	}
}
