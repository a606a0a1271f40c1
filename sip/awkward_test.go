package sip

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
)

// Package folder tests what is picked and what it is called. These follow awkward folders into the archive.

func TestAwkwardNamesLeadToTheirFiles(t *testing.T) {
	long := strings.Repeat("mapp med långt namn/", 14) + "fil på trehundra.txt"
	files := map[string]string{"metadata.yaml": leastSheet + "files: {path: Smörgåsbord.txt, role: supplement}\n"}
	names := []string{".htaccess", "50% rea #1 [a].txt", "R&D's.txt", "Smörgåsbord.txt", "a b.txt", "a%20b.txt", "del 1/Å+2.txt", long}
	for _, name := range names {
		files[norm.NFD.String(name)] = name
	}
	dir := layFolder(t, files)
	for _, archive := range []string{"out.zip", "out.tar"} {
		result, entries := mustPack(t, packOptions(t, archive, dir))
		for _, name := range names {
			if entries[name] != name {
				t.Errorf("%s holds %q", name, entries[name])
			}
		}
		entries.expectInManifest(t, `"file:Smörgåsbord.txt"`, `TYPE="supplement"`)
		againstKB(t, result.Output)
	}
}

func TestARenamedFileIsRecorded(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs a file system that takes any name")
	}
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{"r\xe4v.txt": "a", "två\nrader.txt": "b", "a<b.txt": "c"}))
	result, entries := mustPack(t, options)
	entries.expectNames(t, "a<b.txt", "räv.txt", "sip.xml", "två_rader.txt")
	entries.expectInManifest(t, `r\xe4v.txt`, `två\nrader.txt`)
	againstKB(t, result.Output)

	options.SafeNames, options.Force = true, true
	_, entries = mustPack(t, options)
	entries.expectNames(t, "a_b.txt", "rav.txt", "sip.xml", "tva_rader.txt")
	entries.expectInManifest(t, "a&lt;b.txt")
}

func TestAnyFolderGivesAPackageThatVerifies(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs a file system that takes any name")
	}
	pieces := []string{
		"a", "A", "å", "a\u030a", "\xe5", "\u212b", "_", "_2", ".", ":", " ", "\\", "\n", "%20", "#", "&", "[",
		"aux", "sip.xml", "SIP.XML", ".txt", "\ufffd", "\uffff", "\u00a0", "\u202e", "😀",
	}
	random := rand.New(rand.NewPCG(3, 0))
	name := func() (name string) {
		for name == "" || name == "." || name == ".." || name == "sip.xml" || strings.HasPrefix(name, "._") || random.IntN(3) == 0 {
			name = strings.TrimPrefix(name, "._") + pieces[random.IntN(len(pieces))]
		}
		return name
	}
	for round := range 40 {
		dir, contents := layFolder(t, nil), map[string]bool{}
		for i := range 30 {
			path := filepath.Join(dir, name(), strings.Repeat(name(), random.IntN(2)))
			// It fails where the name is a folder's already, or the other way round.
			if _, err := os.Lstat(path); err != nil && os.MkdirAll(filepath.Dir(path), 0o777) == nil && os.WriteFile(path, fmt.Append(nil, i), 0o666) == nil {
				contents[fmt.Sprint(i)] = true
			}
		}
		options := packOptions(t, []string{"out.zip", "out.tar"}[round%2], dir)
		options.SafeNames, options.Folders = round%3 == 0, round%5 == 0
		result, entries := mustPack(t, options)
		for _, content := range entries {
			delete(contents, content)
		}
		if _, err := Verify(t.Context(), result.Output, VerifyOptions{}); err != nil || len(contents) > 0 {
			t.Errorf("round %d: %d files are lost: %v", round, len(contents), err)
		}
		if round < 2 {
			againstKB(t, result.Output)
		}
	}
}

func TestAnEmptyFileIsPackedWithOneWarning(t *testing.T) {
	result, entries := mustPack(t, packOptions(t, "out.zip", layFolder(t, map[string]string{"tom.pdf": ""})))
	entries.expectInManifest(t, `SIZE="0"`, `CHECKSUM="d41d8cd98f00b204e9800998ecf8427e"`)
	if codes := codesOf(result.Findings); !slices.Equal(codes, []string{"empty-file"}) {
		t.Errorf("got %v", result.Findings)
	}
}

func TestACutWordFileIsPackedWithAWarning(t *testing.T) {
	for name, content := range map[string]string{
		"brev.doc":  "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + strings.Repeat("\x00", 16) + "\x3e\x00\x03\x00\xfe\xff\x09\x00\x06\x00" + noise(566),
		"brev.docx": zipOf(t, "[Content_Types].xml", noise(2000))[:600],
	} {
		result, _ := mustPack(t, packOptions(t, "out.zip", layFolder(t, map[string]string{name: content})))
		if result.Findings.Count(finding.Warning) == 0 || !strings.Contains(fmt.Sprint(result.Findings), name) {
			t.Errorf("%s: got %v", name, result.Findings)
		}
	}
}

func zipOf(t *testing.T, name, content string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	entry, err := archive.Create(name)
	if err == nil {
		_, err = entry.Write([]byte(content))
	}
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestOldDatesAreTrueInTheManifest(t *testing.T) {
	dir := layFolder(t, map[string]string{"1969.txt": "a", "1970.txt": "b"})
	for name, date := range map[string]time.Time{"1969.txt": time.Unix(-14182940, 0), "1970.txt": time.Unix(0, 0)} {
		if err := os.Chtimes(filepath.Join(dir, name), date, date); err != nil {
			t.Fatal(err)
		}
	}
	result, entries := mustPack(t, packOptions(t, "out.zip", dir))
	entries.expectInManifest(t, `CREATED="1969-07-20T20:17:40Z"`, `CREATED="1970-01-01T00:00:00Z"`)
	reader, err := zip.NewReader(strings.NewReader(readWhole(t, result.Output)), result.Size)
	if err != nil || reader.File[0].Modified.UTC().Year() != 1980 || reader.File[1].Modified.UTC().Year() != 1980 {
		t.Errorf("the zip's dates are not 1980: %v", err)
	}
}

func TestTheOutputIsNeitherPackedNorLost(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a", "bilaga.zip": zipOf(t, "b.txt", "b"), "trasig.zip": "PK"})
	options := packOptions(t, "", dir)
	options.Output = filepath.Join(dir, "out.tar")
	mustPack(t, options)
	mustRefuse(t, options, "output-exists")
	options.Force = true
	_, entries := mustPack(t, options)
	entries.expectNames(t, "a.txt", "bilaga.zip", "sip.xml", "trasig.zip")

	for _, own := range []string{"bilaga.zip", "trasig.zip"} {
		options.Output = filepath.Join(dir, own)
		mustRefuse(t, options, "output-is-source")
	}
}

func TestAnEarlierPackageIsNotDeliveredUnawares(t *testing.T) {
	for _, earlier := range []string{"v1.zip", "v1.tar"} {
		dir := layFolder(t, map[string]string{"a.txt": "a", "bilaga.zip": zipOf(t, "sip.xml.txt", "b"), ".fgspubl-journal": "{}"})
		options := packOptions(t, "", dir)
		options.Output, options.Strict = filepath.Join(dir, earlier), true
		mustPack(t, options)
		options.Output = filepath.Join(t.TempDir(), "v2.tar")
		if result, err := Pack(t.Context(), options); err == nil || len(result.Findings) != 1 || result.Findings[0].Code != "package-in-folder" {
			t.Errorf("%s: got %v, %v", earlier, result.Findings, err)
		}
		options.SheetData = []byte(leastSheet + "files: " + earlier)
		_, entries := mustPack(t, options)
		entries.expectNames(t, "a.txt", "bilaga.zip", "sip.xml", earlier)
	}
}

func TestCheckListsASourceThatHasTheDefaultOutputsName(t *testing.T) {
	dir := layFolder(t, map[string]string{"bok.yaml": leastSheet, "bok.zip": zipOf(t, "b.txt", "b")})
	result, err := Check(t.Context(), CheckOptions{Input: Input{Paths: []string{filepath.Join(dir, "bok.yaml")}}})
	if err != nil || len(result.Packages[0].Files) != 1 || result.Output != filepath.Join(dir, "bok.zip") {
		t.Errorf("got %+v, %v", result, err)
	}
}

// snapshot is all that can be seen of a folder.
func snapshot(t *testing.T, dir string) string {
	var seen strings.Builder
	err := filepath.Walk(dir, func(path string, info fs.FileInfo, err error) error {
		if err == nil {
			fmt.Fprintln(&seen, path, info.Mode(), info.ModTime())
			if !info.IsDir() {
				seen.WriteString(readWhole(t, path))
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return seen.String()
}

func TestTheSourceIsNotChangedOrNamed(t *testing.T) {
	dir := layFolder(t, map[string]string{"del/å.txt": "a", "Thumbs.db": "x"})
	before := snapshot(t, dir)
	for _, archive := range []string{"out.zip", "out.tar"} {
		options := packOptions(t, archive, dir)
		options.SafeNames, options.Folders = true, true
		if result, _ := mustPack(t, options); strings.Contains(readWhole(t, result.Output), t.Name()) {
			t.Errorf("%s names the folder's path", archive)
		}
	}
	if snapshot(t, dir) != before {
		t.Error("the folder has changed")
	}
}

func TestAFileThatChangesStopsThePack(t *testing.T) {
	const size = 1 << 20
	later := time.Now().Add(time.Hour)
	for name, change := range map[string]func(path string) error{
		"grows":   func(path string) error { return os.Truncate(path, size+1) },
		"shrinks": func(path string) error { return os.Truncate(path, size/2) },
		"is rewritten": func(path string) error {
			return errors.Join(os.WriteFile(path, make([]byte, size), 0o666), os.Chtimes(path, later, later))
		},
	} {
		dir := layFolder(t, map[string]string{"film.bin": noise(size)})
		path, changed := filepath.Join(dir, "film.bin"), false
		options := packOptions(t, "out.zip", dir)
		options.Progress = func(_, _ int64) {
			if !changed {
				changed = change(path) == nil
			}
		}
		if found := mustRefuse(t, options, "file-changed"); found[0].File != path {
			t.Errorf("a file that %s is called %s", name, found[0].File)
		}
	}
}
