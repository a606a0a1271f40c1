package importer

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

func TestNothingIsReplacedWithoutForce(t *testing.T) {
	source, out := tarOf(t, "a.txt", "x", "b.txt", "x", "sip.xml", manifestOf("a.txt", "b.txt")), t.TempDir()
	write(t, filepath.Join(out, "b.txt"), "mine")
	if result := run(t, Options{Output: out}, source); codes(result) != "import-exists" || listing(t, out) != "b.txt" || string(read(t, filepath.Join(out, "b.txt"))) != "mine" {
		t.Errorf("said %q and left %q", codes(result), listing(t, out))
	}
	if result := run(t, Options{Output: out, Force: true}, source); codes(result) != "" || string(read(t, filepath.Join(out, "b.txt"))) != "x" {
		t.Errorf("with force: %v", result.Findings)
	}
}

func TestAFolderImportsOntoItself(t *testing.T) {
	dir := t.TempDir()
	write(t, filepath.Join(dir, "sip.xml"), manifestOf("a.txt"))
	write(t, filepath.Join(dir, "a.txt"), "x")
	if result := run(t, Options{Output: dir}, dir); codes(result) != "" || listing(t, dir) != "a.txt metadata.yaml sip.xml" {
		t.Errorf("said %q and left %q", codes(result), listing(t, dir))
	}
	write(t, filepath.Join(dir, "a.txt"), "y")
	if result := run(t, Options{Output: dir, Force: true}, dir); codes(result) != "import-file-damaged" {
		t.Errorf("said %q of a changed file", codes(result))
	}
}

func TestForceLosesNothingSound(t *testing.T) {
	out := t.TempDir()
	run(t, Options{Output: out}, tarOf(t, "a.txt", "x", "old/b.txt", "x", "sip.xml", manifestOf("a.txt", "old/b.txt")))
	write(t, filepath.Join(out, ".DS_Store"), "x")
	result := run(t, Options{Output: out, Force: true}, tarOf(t, "a.txt", "damaged", "sip.xml", manifestOf("a.txt")))
	if codes(result) != "import-file-not-replaced import-file-left" || string(read(t, filepath.Join(out, "a.txt"))) != "x" {
		t.Errorf("said %q and left %q", codes(result), listing(t, out))
	}

	source := tarOf(t, "delivery.tar", "x", "sip.xml", manifestOf("delivery.tar"))
	if result := run(t, Options{Output: filepath.Dir(source), Force: true}, source); codes(result) != "import-replaces-source" || len(read(t, source)) == 1 {
		t.Errorf("said %q of its own source", codes(result))
	}
}

// harvestOf has a record for each identifier, with that as its title.
func harvestOf(t *testing.T, ids ...string) string {
	t.Helper()
	text := `<ListRecords xmlns="` + oaiSpace + `">`
	for _, id := range ids {
		text += "<record><header><identifier>" + id + "</identifier></header><mods><titleInfo><title>" + id + "</title></titleInfo></mods></record>"
	}
	path := filepath.Join(t.TempDir(), "page.xml")
	write(t, path, text+"</ListRecords>")
	return path
}

func TestARecordFindsItsOwnFolderAgain(t *testing.T) {
	out := t.TempDir()
	for i, step := range []struct{ ids, folders, said string }{
		{"1/2-3 1-2/3", "1-2-3 1-2-3_2", ""},
		{"1-2/3", "1-2-3_2", ""},
		{"1.2.3 1-2/3 1/2-3", "1-2-3_3 1-2-3_2 1-2-3", ""},
		{"1.2.3 1.2.3", "1-2-3_3 1-2-3_4", "import-twice"},
	} {
		language := []finding.Language{finding.Swedish, finding.English}[i%2]
		result := run(t, Options{Output: out, Folders: true, Force: true, Language: language}, harvestOf(t, strings.Fields(step.ids)...))
		var folders []string
		for _, written := range result.Sheets {
			folders = append(folders, filepath.Base(filepath.Dir(written.Path)))
		}
		if strings.Join(folders, " ") != step.folders || codes(result) != step.said {
			t.Errorf("%s: went to %s, and said %q", step.ids, folders, codes(result))
		}
	}
}

func TestTwoUniversitiesMayGiveRecordsTheSameNumber(t *testing.T) {
	out, source := t.TempDir(), filepath.Join(t.TempDir(), "record.xml")
	for _, university := range []string{"lu", "uu", "lu"} {
		write(t, source, "<mods><recordInfo><recordContentSource>"+university+"</recordContentSource><recordIdentifier>7</recordIdentifier></recordInfo></mods>")
		run(t, Options{Output: out, Folders: true, Force: true}, source)
	}
	if folders, _ := os.ReadDir(out); len(folders) != 2 {
		t.Errorf("wrote %s", listing(t, out))
	}
}
