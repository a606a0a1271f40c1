package sip

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv/sample"
	"github.com/fgspubl/fgspubl/pronom"
)

const (
	isbnOfFyrar, isbnOfVrak, isbnOfPrint = "9789179999957", "9789179999964", "9789179999971"

	bookSheet     = leastSheet + "isbn: " + isbnOfFyrar + "\n"
	donationSheet = `profile: donation
delivery: {archivist: {name: Exempelspel AB, id: 559999-9991}, donor: Donna Donator}
acquisition: 1.1-2026-100
identifier: papper
title: Papper
abstract: Allt som fanns på disken.
issued: 1996
access: restricted
type: mixed material
`
)

// aboutFiles words the findings on the files' contents, such as "warning file-locked bok.pdf".
func aboutFiles(findings finding.List) string {
	var lines []string
	for _, f := range findings {
		if strings.HasPrefix(f.Code, "file-") || f.Code == "several-publications" {
			lines = append(lines, fmt.Sprint(f.Severity, " ", f.Code, " ", filepath.Base(f.File)))
		}
	}
	return strings.Join(lines, ", ")
}

func longPDF(title string) string {
	return sample.PDF{Info: "/Title(" + title + ")", Pages: 200}.String()
}

func TestCheckAndPackTellOfAWrongDeposit(t *testing.T) {
	type files = map[string]string
	const key = "files: [{path: bok.pdf, encryption: {algorithm: RC4, key: hemligt}}]"
	var (
		locked = sample.PDF{Encrypt: sample.Lock("hemligt")}.String()
		large  = sample.PDF{XMP: prose(300_000)}.String()
		cut    = large[:280_000]
		own    = sample.Book("En bok", isbnOfFyrar)
		other  = sample.Book("Vrak", isbnOfVrak)
	)
	for name, test := range map[string]struct {
		sheet string
		files files
		want  string
	}{
		"large and whole":      {bookSheet, files{"bok.pdf": large}, ""},
		"large and cut":        {bookSheet, files{"bok.pdf": cut}, "warning file-incomplete bok.pdf"},
		"locked":               {bookSheet, files{"bok.pdf": locked}, "warning file-locked bok.pdf"},
		"locked, with key":     {bookSheet + key, files{"bok.pdf": locked}, ""},
		"with key, but cut":    {bookSheet + key, files{"bok.pdf": locked[:400]}, "warning file-incomplete bok.pdf"},
		"with key, but a page": {bookSheet + key, files{"bok.pdf": "403 Forbidden"}, "warning file-stand-in bok.pdf"},
		"with a named format":  {bookSheet + "files: [{path: bok.pdf, format: fmt/276}]", files{"bok.pdf": cut}, "warning file-incomplete bok.pdf"},
		"in a donation":        {donationSheet, files{"a/brev.gdoc": "{}"}, "warning file-stand-in brev.gdoc"},
		"a Mac's document":     {bookSheet, files{"a/bok.pages/x": "x", "a/bok.pages/b/y": "y"}, "warning file-stand-in bok.pages"},

		"accepted for all": {bookSheet + "accept: file-incomplete", files{"a.pdf": cut, "b.pdf": locked},
			"note file-incomplete a.pdf, warning file-locked b.pdf"},
		"accepted for one": {bookSheet + "files: [{path: a.pdf, accept: file-incomplete}]", files{"a.pdf": cut, "b.pdf": cut + "x"},
			"note file-incomplete a.pdf, warning file-incomplete b.pdf"},

		"the book itself":   {bookSheet, files{"bok.epub": sample.Book("EN BOK: roman", "91-7999-995-6")}, ""},
		"another book":      {bookSheet, files{"bok.epub": other}, "warning file-contradicts-sheet bok.epub"},
		"its sequel":        {bookSheet, files{"bok.epub": sample.Book("En bok till", isbnOfVrak)}, "warning file-contradicts-sheet bok.epub"},
		"another title":     {bookSheet, files{"bok.epub": sample.Book("Vrak", isbnOfFyrar)}, "note file-contradicts-sheet bok.epub"},
		"another ISBN":      {bookSheet, files{"bok.epub": sample.Book("En bok", isbnOfVrak)}, "note file-contradicts-sheet bok.epub"},
		"with its subtitle": {bookSheet + "subtitle: om fyrar", files{"bok.epub": sample.Book("En bok om fyrar", isbnOfFyrar)}, ""},
		"the printed ISBN":  {bookSheet + "other_format: {isbn: " + isbnOfPrint + "}", files{"bok.epub": sample.Book("En bok", isbnOfPrint)}, ""},
		"another PDF": {bookSheet, files{"bok.pdf": sample.PDF{Info: "/Title(Vrak)", XMP: "<prism:isbn>" + isbnOfVrak + "</prism:isbn>"}.String()},
			"warning file-contradicts-sheet bok.pdf"},
		"a copy": {bookSheet, files{"a.epub": own, "b.epub": own}, "note file-repeated b.epub"},

		"two books":           {bookSheet, files{"a.epub": own, "b/b.epub": other}, "warning several-publications bok"},
		"two ISBNs in names":  {bookSheet, files{isbnOfFyrar + ".pdf": longPDF(""), isbnOfVrak + ".pdf": large}, "warning several-publications bok"},
		"three long PDFs":     {leastSheet, files{"a.pdf": longPDF("Fyrar"), "b.pdf": longPDF("Vrak"), "c.pdf": longPDF("Hamnen")}, "warning several-publications bok"},
		"three volumes":       {leastSheet, files{"a.pdf": longPDF("Kusten 1"), "b.pdf": longPDF("Kusten 2"), "c.pdf": longPDF("Kusten 3")}, ""},
		"a sheet below":       {bookSheet, files{"a/a.txt": "a", "a/metadata.yaml": leastSheet}, "warning several-publications bok"},
		"two formats":         {bookSheet, files{"a.epub": own, isbnOfVrak + ".pdf": longPDF("En bok")}, ""},
		"the printed cover":   {bookSheet, files{isbnOfFyrar + ".pdf": large, isbnOfPrint + "_omslag.pdf": longPDF("")}, ""},
		"a supplement":        {bookSheet + "files: [{path: b.epub, role: supplement}]", files{"a.epub": own, "b.epub": other}, ""},
		"books in a donation": {donationSheet, files{"a.epub": own, "b.epub": other, "c/metadata.yaml": leastSheet}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			all := maps.Clone(test.files)
			all["metadata.yaml"] = test.sheet
			options := packOptions(t, "out.zip", layFolder(t, all))
			checked, err := Check(t.Context(), CheckOptions{Input: options.Input, Formats: true, Engine: pronom.Builtin})
			if got := aboutFiles(checked.Findings); got != test.want || err != nil {
				t.Errorf("check gives %q, want %q; %v", got, test.want, err)
			}
			if packed, _ := mustPack(t, options); aboutFiles(packed.Findings) != test.want {
				t.Errorf("pack gives %q, want %q", aboutFiles(packed.Findings), test.want)
			}
			if strings.Contains(test.want, "warning") {
				options.Strict, options.Output = true, filepath.Join(t.TempDir(), "strict.zip")
				mustRefuse(t, options)
			}
		})
	}
}

func TestAnAcceptedFileAndAPaddedOnePassStrict(t *testing.T) {
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{
		"metadata.yaml": leastSheet + "files: [{path: cut.docx, accept: file-incomplete}]",
		"cut.docx":      sample.Word("").Zip()[:300],
		"padded.pdf":    sample.PDF{}.String() + strings.Repeat("\x00", 300_000),
	}))
	options.Strict = true
	_, entries := mustPack(t, options)
	entries.expectInManifest(t, "fmt/276")
}

func TestAnUnchangedArchiveIsWarnedOfAgain(t *testing.T) {
	dir := layFolder(t, map[string]string{"bok.pdf": sample.PDF{Encrypt: sample.Lock("hemligt")}.String()})
	options := EachOptions{PackOptions: PackOptions{Input: Input{Paths: []string{dir}}, Output: t.TempDir(), Engine: pronom.Builtin}}
	for _, want := range []ArchiveState{Packed, Unchanged} {
		result, err := PackEach(t.Context(), options)
		if err != nil || result.Archives[0].State != want || !slices.Contains(codesOf(result.Findings), "file-locked") {
			t.Fatalf("%+v, %v", result, err)
		}
	}
	options.Strict = true
	if _, err := PackEach(t.Context(), options); !errors.Is(err, finding.ErrInvalid) {
		t.Errorf("strict gives %v", err)
	}
}
