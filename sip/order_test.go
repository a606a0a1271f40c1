package sip

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/folder"
)

func chapters(sheet string) map[string]string {
	return map[string]string{"metadata.yaml": leastSheet + sheet, "del 1.txt": "1", "del 2.txt": "2", "del 10.txt": "10", "bilaga.txt": "b"}
}

func TestOrderOfFiles(t *testing.T) {
	const supplement = "{path: bilaga.txt, role: supplement}"
	for sheet, want := range map[string]string{
		"": "bilaga, del 1, del 2, del 10",
		"files: [del 10.txt, {path: del 2.txt, title: Mitten}]":            "bilaga, del 1, del 2, del 10",
		"files: [del 10.txt, del 1.txt, del 2.txt, " + supplement + "]":    "bilaga, del 10, del 1, del 2",
		"files: [del 2.txt, 'del 1*', " + supplement + "]":                 "bilaga, del 1, del 2, del 10",
		"include: [del 2.txt, del 10.txt, del 1.txt]":                      "del 2, del 10, del 1",
		"include: [del 1.txt, del 10.txt, del 2.txt] # as a program lists": "del 1, del 2, del 10",
	} {
		result, entries := mustPack(t, packOptions(t, "out.zip", layFolder(t, chapters(sheet))))
		var inResult, inManifest []string
		for _, file := range result.Packages[0].Files {
			inResult = append(inResult, stem(file.Name))
		}
		for _, href := range regexp.MustCompile(`"file:(.*)\.txt"`).FindAllStringSubmatch(entries["sip.xml"], -1) {
			inManifest = append(inManifest, strings.ReplaceAll(href[1], "%20", " "))
		}
		if strings.Join(inResult, ", ") != want || strings.Join(inManifest, ", ") != want {
			t.Errorf("%s gives %q and %q, want %s", sheet, inResult, inManifest, want)
		}
	}
}

func TestANewOrderIsPackedAgainUnlessTheJournalHasNone(t *testing.T) {
	dir, output := layFolder(t, chapters("")), t.TempDir()
	packWith := func(sheet string, want ArchiveState) {
		t.Helper()
		input := Input{Paths: []string{dir}, SheetData: []byte(leastSheet + sheet)}
		result, err := PackEach(t.Context(), EachOptions{PackOptions: PackOptions{Input: input, Output: output}})
		if err != nil || result.Archives[0].State != want {
			t.Fatalf("%q: %+v, %v", sheet, result.Archives, err)
		}
	}
	packWith("", Packed)
	packWith("files: [del 2.txt, del 1.txt, del 10.txt, bilaga.txt]", Packed)

	journal := filepath.Join(output, folder.JournalName)
	asFirstReleased := regexp.MustCompile(`"order":"\w+",`).ReplaceAllString(readWhole(t, journal), "")
	if err := os.WriteFile(journal, []byte(asFirstReleased), 0o644); err != nil {
		t.Fatal(err)
	}
	packWith("", Unchanged)
}
