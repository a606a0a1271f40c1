package pronom_test

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
)

// TestMain plays sf, from recorded output, when the test program is started under that name.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) != "sf" {
		os.Exit(m.Run())
	}
	if err := playSiegfried(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func playSiegfried() error {
	paths := os.Args[len(os.Args)-1:]
	if paths[0] == "-version" {
		fmt.Println(os.Getenv("SF_VERSION"))
		return nil
	}
	if slices.Contains(os.Args, "-sym") && strings.HasPrefix(os.Getenv("SF_VERSION"), "siegfried 1.9") {
		return errors.New("flag provided but not defined: -sym\nUsage of sf:\n  -z\tscan archive formats")
	}
	if _, err := os.MkdirTemp(os.Getenv("SF_RUNS"), ""); err != nil {
		return err
	}
	if paths[0] == "-" {
		paths = nil
		for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
			paths = append(paths, lines.Text())
		}
	}
	var recorded struct{ Files []map[string]any }
	data, err := os.ReadFile(os.Getenv("SF_RECORDING"))
	if err := errors.Join(err, json.Unmarshal(data, &recorded)); err != nil {
		return err
	}
	fmt.Print(`{"siegfried":"1.11.1","identifiers":[{"name":"pronom"}],"files":[`)
	for n, path := range paths {
		i := slices.IndexFunc(recorded.Files, func(f map[string]any) bool {
			return filepath.Base(f["filename"].(string)) == filepath.Base(path)
		})
		if i < 0 {
			return errors.New("out of memory")
		}
		recorded.Files[i]["filename"] = path
		answer, _ := json.Marshal(recorded.Files[i])
		fmt.Print(strings.Repeat(",", min(n, 1)), string(answer))
	}
	fmt.Println("]}")
	return nil
}

// recordedSiegfried puts the player on PATH, and returns a count of its runs.
func recordedSiegfried(t *testing.T, recording string) (runs func() int) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a symbolic link")
	}
	freshMachine(t)
	self, err := os.Executable()
	if err := errors.Join(err, os.Symlink(self, filepath.Join(os.Getenv("PATH"), "sf"))); err != nil {
		t.Fatal(err)
	}
	t.Setenv("SF_VERSION", "siegfried 1.11.1\ndefault.sig\nidentifiers:\n  - pronom: DROID_SignatureFile_V118.xml; container-signature-20240501.xml")
	t.Setenv("SF_RECORDING", recording)
	t.Setenv("SF_RUNS", t.TempDir())
	t.Setenv("GORACE", "atexit_sleep_ms=0")
	return func() int {
		entries, _ := os.ReadDir(os.Getenv("SF_RUNS"))
		return len(entries)
	}
}

// likeBuiltin wants the same answer and doubt from both engines, for the real files.
func likeBuiltin(t *testing.T, id *pronom.Identifier) {
	paths, _ := filepath.Glob(testenv.Reference(t, "formats", "files", "*"))
	id.Expect(t.Context(), paths)
	for _, path := range slices.Backward(paths) {
		got, err := id.Identify(t.Context(), path)
		want, _ := identifier(t, pronom.Builtin).Identify(t.Context(), path)
		if err != nil || got.PUID != want.PUID || got.MIME != want.MIME || got.Basis != want.Basis ||
			codes(got.Findings(path)) != codes(want.Findings(path)) {
			t.Errorf("%s: %+v, %v; want %+v", path, got, err, want)
		}
	}
}

func TestRecordedSiegfried(t *testing.T) {
	runs := recordedSiegfried(t, testenv.Reference(t, "formats", "siegfried.json"))
	id := identifier(t, "")
	if id.Engine() != pronom.Siegfried || id.Signatures() != "PRONOM 118, sf 1.11.1" {
		t.Errorf("%s, %s", id.Engine(), id.Signatures())
	}
	likeBuiltin(t, id)
	if runs() != 1 {
		t.Errorf("%d processes, want 1", runs())
	}
}

func TestRealSiegfried(t *testing.T) {
	if _, err := exec.LookPath("sf"); err != nil {
		t.Skip("sf is not on PATH")
	}
	id := identifier(t, pronom.Siegfried)
	likeBuiltin(t, id)
	if runtime.GOOS != "linux" {
		return // elsewhere these cannot be names
	}
	var paths []string
	for _, name := range []string{"-json.png", "Latin-1 \xe5.png", "line\nbreak.png", `"quoted" \.png`, " å .png"} {
		paths = append(paths, writeFile(t, name, png))
	}
	id.Expect(t.Context(), paths)
	for _, path := range paths {
		if got, err := id.Identify(t.Context(), path); err != nil || got.PUID != "fmt/11" {
			t.Errorf("%q: %+v, %v", path, got, err)
		}
	}
}

func TestSiegfriedsDoubtAndFailure(t *testing.T) {
	recordedSiegfried(t, writeFile(t, "recording.json", `{"files": [
		{"filename": "cut.docx", "errors": "zip: not a valid zip file", "matches": [
			{"ns": "pronom", "id": "UNKNOWN", "warning": "no match; possibilities based on extension are fmt/412, fmt/494"}]},
		{"filename": "two.tex", "matches": [
			{"ns": "loc", "id": "fdd000475"},
			{"ns": "pronom", "id": "fmt/471", "basis": "byte match at 0, 15", "warning": "extension mismatch"},
			{"ns": "pronom", "id": "fmt/280", "basis": "extension match tex; byte match at 16, 14"}]},
		{"filename": "locked.txt", "errors": "permission denied", "matches": []}]}`))
	id := identifier(t, pronom.Siegfried)
	var paths []string
	for _, name := range []string{"cut.docx", "two.tex", "locked.txt", "crash.txt"} {
		paths = append(paths, writeFile(t, name, binary))
	}
	id.Expect(t.Context(), paths)
	for i, want := range []string{
		" [fmt/412 fmt/494] warning format-damaged", "fmt/280 [fmt/471] note format-several-matches",
		"permission denied", "out of memory",
	} {
		match, err := id.Identify(t.Context(), paths[i])
		got := fmt.Sprint(match.PUID, " ", match.Alternatives, " ", codes(match.Findings(paths[i])))
		if f, failed := errors.AsType[finding.Finding](err); failed && f.Code == "siegfried-failed" {
			got = f.Message
		}
		if !strings.HasSuffix(got, want) {
			t.Errorf("%s: %s, %v; want %s", paths[i], got, err, want)
		}
	}
}

func TestAnotherProgramCalledSf(t *testing.T) {
	recordedSiegfried(t, "")
	for _, says := range []string{"@salesforce/cli/2.0", "siegfried 1.11.1\nidentifiers:\n  - loc: fddXML.zip"} {
		t.Setenv("SF_VERSION", says)
		if got := identifier(t, "").Engine(); got != pronom.Builtin {
			t.Errorf("%q: the engine is %s", says, got)
		}
	}
}

const recordedPNG = `{"files": [{"filename": "a.png", "matches": [{"ns": "pronom", "id": "fmt/11", "basis": "byte match at 0, 16"}]}]}`

func TestOlderSiegfriedWorks(t *testing.T) {
	recordedSiegfried(t, writeFile(t, "recording.json", recordedPNG))
	t.Setenv("SF_VERSION", "siegfried 1.9.6\nidentifiers:\n  - pronom: DROID_SignatureFile_V109.xml")
	file, link := writeFile(t, "a.png", png), filepath.Join(t.TempDir(), "link.png")
	if err := os.Symlink(file, link); err != nil {
		t.Fatal(err)
	}
	id := identifier(t, pronom.Siegfried)
	id.Expect(t.Context(), []string{file, link})
	for _, path := range []string{file, link, link} {
		if got, err := id.Identify(t.Context(), path); err != nil || got.PUID != "fmt/11" {
			t.Errorf("%s: %+v, %v", path, got, err)
		}
	}
}

func TestDefaultSiegfriedFallsBack(t *testing.T) {
	recordedSiegfried(t, writeFile(t, "recording.json", recordedPNG))
	id := identifier(t, "")
	for _, step := range []struct {
		name, said string
		engine     pronom.Engine
		namesSF    bool
	}{
		{"crash.png", "note siegfried-replaced", pronom.Builtin, false},
		{"again.png", "", pronom.Builtin, false},
		{"a.png", "", pronom.Siegfried, true},
	} {
		got, err := id.Identify(t.Context(), writeFile(t, step.name, png))
		if said := codes(got.Findings(step.name)); err != nil || got.PUID != "fmt/11" || said != step.said {
			t.Errorf("%s: %+v, %v; said %q", step.name, got, err, said)
		}
		if id.Engine() != step.engine || strings.Contains(id.Signatures(), "sf 1.11.1") != step.namesSF || !strings.Contains(id.Signatures(), "selection") {
			t.Errorf("after %s: %s, %s", step.name, id.Engine(), id.Signatures())
		}
	}
}
