package sip_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

func shelvedBook(title, isbn string) string {
	return catalogueShared + "issued: 2026\nurl: https://example.org/{isbn}\ntitle: " + title + "\nisbn: " + isbn + "\n"
}

func findingsWithCode(findings finding.List, code string) (found finding.List) {
	for _, f := range findings {
		if f.Code == code {
			found = append(found, f)
		}
	}
	return found
}

func TestARowWithoutFilesDoesNotTakeThoseOfTheOthers(t *testing.T) {
	dir := t.TempDir()
	putFiles(t, dir, map[string]string{
		"metadata.yaml": catalogueShared + "issued: 2026\nurl: https://example.org/{isbn}\n",
		"k.csv":         "titel;isbn\nEtt;9789179999971\nTvå;9789179999964", "9789179999971.txt": "Ett",
	})
	result, err := sip.Check(t.Context(), sip.CheckOptions{Input: sip.Input{Paths: []string{filepath.Join(dir, "k.csv")}}})
	if err == nil || len(result.Packages) != 2 || len(result.Packages[0].Files) != 1 || len(result.Packages[1].Files) != 0 {
		t.Errorf("%v, %+v", err, result.Packages)
	}
}

func TestAFolderWithNoSheetIsItsSubfoldersThatHaveOne(t *testing.T) {
	dir := t.TempDir()
	putFiles(t, dir, map[string]string{
		"bok 10/metadata.yaml": shelvedBook("Tio", "9789179999971"), "bok 10/a.txt": "Tio",
		"bok 9/metadata.yaml": shelvedBook("Nio", "9789179999964"), "bok 9/a.txt": "Nio",
		"äldre/2025/bok/metadata.yaml": shelvedBook("Äldre", "9789179999988"), "äldre/2025/bok/a.txt": "Äldre",
		"glömd/inlaga/a.txt": "Glömd", "lös.txt": "Lös", "Thumbs.db": "x",
	})
	options := sip.EachOptions{PackOptions: sip.PackOptions{Input: sip.Input{Paths: []string{dir}}, Output: filepath.Join(dir, "ut"), Engine: pronom.Builtin}}
	for _, want := range []sip.ArchiveState{sip.Packed, sip.Unchanged} {
		result, err := sip.PackEach(t.Context(), options)
		if err != nil || len(result.Archives) != 3 || result.Archives[0].Package.Title != "Nio" || result.Archives[2].State != want {
			t.Fatalf("%v, %+v", err, result)
		}
		if left := findingsWithCode(result.Findings, "files-not-taken"); len(left) != 1 || !strings.HasSuffix(left[0].Message, ": glömd/, lös.txt.") {
			t.Errorf("got %v", left)
		}
	}

	putFiles(t, dir, map[string]string{"bok 9/metadata.yaml": "title: \"Nio"})
	result, err := sip.PackEach(t.Context(), options)
	if err == nil || result.Archives[0].Package.Title != "Tio" || result.Archives[0].State != sip.Unchanged {
		t.Errorf("one faulty sheet gives %v, %+v", err, result.Archives)
	}
	checked, err := sip.Check(t.Context(), sip.CheckOptions{Input: options.Input})
	if err == nil || len(checked.Packages) != 2 || checked.Output != dir+".zip" {
		t.Errorf("check gives %v, %+v", err, checked)
	}
}

func TestAnIdentifierIsComparedAcrossAllSources(t *testing.T) {
	dir := t.TempDir()
	putFiles(t, dir, map[string]string{
		"bok/metadata.yaml": shelvedBook("Ett", "91-44-03177-7"), "bok/a.txt": "Ett",
		"lista/metadata.yaml": catalogueShared + "issued: 2026\nurl: https://example.org/{isbn}", "lista/b.txt": "Två", "lista/c.txt": "Tre",
		"lista/k.csv": "titel;isbn;filer\nTvå;9789144031774;b.txt\nTre;9789179999971;c.txt",
	})
	result, _ := sip.Check(t.Context(), sip.CheckOptions{Input: sip.Input{Paths: []string{filepath.Join(dir, "bok"), filepath.Join(dir, "lista", "k.csv")}}})
	same := findingsWithCode(result.Findings, "same-identifier")
	if len(same) != 2 || !strings.Contains(same[0].Message, "k.csv:2") || same[1].Line != 2 {
		t.Errorf("got %v", same)
	}
}
