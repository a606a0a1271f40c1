package sip

import (
	"maps"
	"path/filepath"
	"strings"
	"testing"
)

func TestEntriesDescribeFiles(t *testing.T) {
	result, entries := mustPack(t, packOptions(t, "out.zip", layFolder(t, map[string]string{
		"metadata.yaml": leastSheet + `exclude: "**/*.bak"
files:
  - {path: bilder\omslag.txt, role: coverpicture, title: Omslaget}
  - {path: bilder, role: supplement, license: CC BY 4.0}
  - {path: hemlig.bin, encryption: {algorithm: AES-256, key: "a&b"}, format: {puid: fmt/20}}
  - {path: spel.lodjur, format: {name: Lodjur; sparat spel, version: 2, mime: application/x-lodjur}}
  - {path: text.txt, format: {mime: text/markdown}}
`,
		"bilder/omslag.txt": "a", "bilder/karta.txt": "b", "bilder/karta.bak": "b",
		"hemlig.bin": noise(99), "spel.lodjur": noise(98), "text.txt": "text\n",
	})))
	roles := map[string]string{}
	for _, file := range result.Packages[0].Files {
		roles[file.Name] = file.Role
	}
	if want := map[string]string{
		"bilder/omslag.txt": "coverpicture", "bilder/karta.txt": "supplement",
		"hemlig.bin": "publication", "spel.lodjur": "publication", "text.txt": "publication",
	}; !maps.Equal(roles, want) || len(result.Findings) > 0 {
		t.Errorf("got %v with %v", roles, result.Findings)
	}
	entries.expectInManifest(t,
		`<mets:div TYPE="supplement" DMDID="dmdSec002">`, `<mets:div TYPE="coverpicture" DMDID="dmdSec003">`, ">Omslaget<",
		`USE="Acrobat PDF 1.6 - Portable Document Format;1.6;PRONOM:fmt/20"`,
		`TRANSFORMTYPE="decryption" TRANSFORMALGORITHM="AES-256" TRANSFORMKEY="a&amp;b"`,
		`MIMETYPE="application/x-lodjur"`, `USE="Lodjur, sparat spel;2"`, `MIMETYPE="text/markdown"`)
	againstKB(t, result.Output)
}

func TestOverlappingEntriesAddUp(t *testing.T) {
	result, entries := mustPack(t, packOptions(t, "out.zip", layFolder(t, map[string]string{
		"metadata.yaml": leastSheet + `files:
  - {path: karta.txt, title: Karta, author: "Berg, Per"}
  - {path: "*.txt", title: Bild, license: CC BY 4.0, author: "Ek, Eva", photographer: "Lind, Ulla"}
`,
		"karta.txt": "a", "foto.txt": "b",
	})))
	manifest := readWhole(t, result.Output)
	for text, want := range map[string]int{">Karta<": 1, ">Bild<": 1, "Berg, Per": 1, "Ek, Eva": 1, "Lind, Ulla": 2, `type="use and reproduction"`: 2} {
		if got := strings.Count(manifest, text); got != want {
			t.Errorf("%s stands %d times, want %d", text, got, want)
		}
	}
	entries.expectNames(t, "foto.txt", "karta.txt", "sip.xml")
	againstKB(t, result.Output)
}

func TestASpreadsheetCanBeGivenAsAFoldersSheet(t *testing.T) {
	beside := layFolder(t, map[string]string{"katalog.csv": "titel;filer\nEtt;a.txt\n"})
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{"a.txt": "a", "b.txt": "b"}))
	options.Sheet = filepath.Join(beside, "katalog.csv")
	_, entries := mustPack(t, options)
	entries.expectNames(t, "a.txt", "sip.xml")
}

func TestAnEntryThatMatchesNothingIsAnError(t *testing.T) {
	found := mustRefuse(t, packOptions(t, "out.zip", layFolder(t, map[string]string{
		"metadata.yaml": leastSheet + `exclude:
  - "*.bak"
  - utkast.txt
files:
  - {path: omslag, role: coverpicture}
  - {path: utkast.txt, role: supplement}
  - {path: borta.pdf, role: supplement}
  - {path: ../bok/utkast.txt, role: supplement}
  - {path: bilder, format: {puid: fmt/99999}}
`,
		"bilder/omslag.jpg": "a", "bilder/a.bak": "b", "utkast.txt": "c",
	})), "format-needs-name", "no-such-file", "no-such-file", "no-such-file", "no-such-file", "no-such-file")
	for i, want := range []struct {
		line int
		hint string
	}{{16, "name"}, {9, `"**/*.bak"`}, {12, `"bilder/omslag.jpg"`}, {13, "left out"}, {14, "subfolder"}, {15, "below it"}} {
		if found[i].Line != want.line || !strings.Contains(found[i].Hint, want.hint) {
			t.Errorf("got %v (%s), want %v", found[i], found[i].Hint, want)
		}
	}
}

func TestASharedPatternLeavesNoPublicationEmpty(t *testing.T) {
	mustRefuse(t, packOptions(t, "out.zip", layFolder(t, map[string]string{
		"metadata.yaml": leastSheet + "include: '*.txt'\nresources: [{folder: ett}, {folder: två}]\n",
		"ett/a.txt":     "a", "två/b.pdf": "b",
	})), "no-such-file")
}
