package folder

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

// lay makes a folder of small files. A name that ends in a slash is an empty folder.
func lay(t *testing.T, names ...string) string {
	t.Helper()
	dir := t.TempDir()
	for _, name := range names {
		path := filepath.Join(dir, name)
		err := os.MkdirAll(filepath.Dir(path), 0o777)
		if strings.HasSuffix(name, "/") {
			err = errors.Join(err, os.Mkdir(path, 0o777))
		} else {
			err = errors.Join(err, os.WriteFile(path, []byte(name), 0o666))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func needsAnyName(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs a file system that takes any name")
	}
}

func pick(t *testing.T, tree *Tree, rules Rules) *Selection {
	t.Helper()
	selection, err := tree.Select(t.Context(), rules)
	if err != nil {
		t.Fatal(err)
	}
	return selection
}

// expect compares the names in the package, what is left out as "path reason", and the findings' codes.
func expect(t *testing.T, s *Selection, names, leftOut, codes string) {
	t.Helper()
	var got [3][]string
	for _, file := range s.Files {
		got[0] = append(got[0], file.Name)
	}
	for _, left := range s.LeftOut {
		got[1] = append(got[1], left.Path+" "+string(left.Reason))
	}
	for _, f := range s.Findings {
		got[2] = append(got[2], f.Code)
	}
	for i, want := range []string{names, leftOut, codes} {
		if joined := strings.Join(got[i], ", "); joined != want {
			t.Errorf("got  %q\nwant %q", joined, want)
		}
	}
}

func TestLitterIsLeftOutAndListed(t *testing.T) {
	dir := lay(t, ".DS_Store", "._a.tif", "a.tif", "b/Thumbs.db", "b/c.txt", "Desktop.ini", ".htaccess",
		"__MACOSX/._a.tif", "~$pport.docx", ".~lock.a.odt#", ".fgspubl-killed.tmp")
	expect(t, pick(t, NewTree(dir), Rules{}), ".htaccess, a.tif, b/c.txt",
		".DS_Store system, ._a.tif system, .fgspubl-killed.tmp system, .~lock.a.odt# system, Desktop.ini system, "+
			"__MACOSX/ system, b/Thumbs.db system, ~$pport.docx system", "")
	if !IsLitter("Icon\r", 0) || IsLitter("Icon", 0) || IsLitter("~$ in literature.pdf", 50_000) {
		t.Error("litter is not told from the user's files")
	}
}

func TestBinsAndVersionStoresAreLeftOut(t *testing.T) {
	dir := lay(t, "#recycle/a", ".DocumentRevisions-V100/a", ".Trash-1000/files/a", ".trash-notes/a", "b/@eaDir/a", "b/recycler")
	expect(t, pick(t, NewTree(dir), Rules{}), ".trash-notes/a, b/recycler",
		"#recycle/ system, .DocumentRevisions-V100/ system, .Trash-1000/ system, b/@eaDir/ system", "")
}

func TestOnlyTheTopHasSpecialNames(t *testing.T) {
	dir := lay(t, "metadata.yaml", "old/metadata.yaml", "old/sip.xml")
	expect(t, pick(t, NewTree(dir), Rules{}), "old/metadata.yaml, old/sip.xml", "metadata.yaml sheet", "")

	dir = lay(t, "a.txt", "sip.xml")
	expect(t, pick(t, NewTree(dir), Rules{}), "a.txt", "", "sip-xml-in-folder")
	expect(t, pick(t, NewTree(dir), Rules{Exclude: []string{"sip.xml"}}), "a.txt", "sip.xml excluded", "")
}

func TestEmptiness(t *testing.T) {
	expect(t, pick(t, NewTree(lay(t, "metadata.yaml")), Rules{}), "", "metadata.yaml sheet", "nothing-to-pack")

	dir := lay(t, "a/b/", "c/.DS_Store", "d.txt")
	if err := os.Truncate(filepath.Join(dir, "d.txt"), 0); err != nil {
		t.Fatal(err)
	}
	expect(t, pick(t, NewTree(dir), Rules{}), "d.txt",
		"a/b/ empty-folder, c/ empty-folder, c/.DS_Store system", "empty-folder, empty-folder, empty-file")
}

func TestAFileThatIsOnlyInTheCloudIsMissed(t *testing.T) {
	expect(t, pick(t, NewTree(lay(t, ".bok.pdf.icloud", "a.icloud")), Rules{}), "a.icloud", "", "file-not-downloaded")
}

func TestTheRunsOwnFilesAreLeftOut(t *testing.T) {
	dir := lay(t, "a.txt", "blad/bok.yaml", "bok.yaml", "out.zip", "ut/a.tar")
	rules := Rules{
		Sheets:  NewOwn(filepath.Join(dir, "blad", "bok.yaml")),
		Outputs: NewOwn(filepath.Join(dir, "blad", "..", "out.zip"), filepath.Join(dir, "ut"), filepath.Join(dir, "new.zip")),
	}
	expect(t, pick(t, NewTree(dir), rules), "a.txt, bok.yaml", "blad/bok.yaml sheet, out.zip output, ut/ output", "")
}

func TestRowsShareATree(t *testing.T) {
	tree := NewTree(lay(t, "pdf/1.pdf", "pdf/2.pdf", "omslag/1.jpg", "omslag/1-liten.jpg", "other/x/", "3/a.txt"))
	expect(t, pick(t, tree, Rules{Include: []string{`pdf\1.pdf`, "omslag/1*", "omslag/1.jpg"}, Exclude: []string{"*/*-liten.*"}}),
		"omslag/1.jpg, pdf/1.pdf", "omslag/1-liten.jpg excluded", "")
	second := pick(t, tree, Rules{Include: []string{"pdf/2.pdf", "missing.pdf", "3", "3/a.txt"}, Exclude: []string{"*.bak"}})
	expect(t, second, "3/a.txt, pdf/2.pdf", "", "")
	if !slices.Equal(second.IdleIncludes, []int{1}) || !slices.Equal(second.IdleExcludes, []int{0}) {
		t.Errorf("idle patterns: %v and %v", second.IdleIncludes, second.IdleExcludes)
	}
}

func TestLooseFiles(t *testing.T) {
	dir := lay(t, "a/bok.pdf", "b/bok.pdf", "bilder/1.jpg")
	in := func(path string) string { return filepath.Join(dir, path) }
	s := pick(t, Loose([]string{in("a/bok.pdf"), in("b/bok.pdf"), in("a/bok.pdf"), in("bilder"), in("gone")}), Rules{})
	expect(t, s, "bilder/1.jpg, bok.pdf, bok_2.pdf", "", "path-not-found, name-taken")
	if s.Files[2].Source != in("b/bok.pdf") || s.Files[2].Original != "bok.pdf" {
		t.Errorf("bok_2.pdf is %+v", s.Files[2])
	}
	for excluded, kept := range map[string]string{"bok.pdf": "a/bok.pdf", "bok_2.pdf": "b/bok.pdf"} {
		s := pick(t, Loose([]string{in("b/bok.pdf"), in("a/bok.pdf")}), Rules{Exclude: []string{excluded}})
		if len(s.Files) != 1 || s.Files[0].Source != in(kept) || s.LeftOut[0].Path != excluded {
			t.Errorf("without %s: %+v", excluded, s.Files)
		}
	}
}

func TestTheLimitOnFiles(t *testing.T) {
	dir := lay(t, "a", "b", "c/d", "c/e")
	for limit, want := range map[int64][2]string{5: {"a, b, c/d, c/e", ""}, 4: {"", "too-many-files"}} {
		tree := NewTree(dir)
		tree.limit = limit
		expect(t, pick(t, tree, Rules{}), want[0], "", want[1])
	}
}

func TestAChangedFileIsNoticed(t *testing.T) {
	later := time.Now().Add(time.Hour)
	for name, change := range map[string]func(path string) error{
		"grown":     func(path string) error { return os.Truncate(path, 100) },
		"shrunk":    func(path string) error { return os.Truncate(path, 1) },
		"rewritten": func(path string) error { return os.Chtimes(path, later, later) },
	} {
		file := &pick(t, NewTree(lay(t, "a.txt")), Rules{}).Files[0]
		content, err := file.Open()
		if err != nil {
			t.Fatal(err)
		}
		if err := errors.Join(change(file.Source), content.Close()); !errors.Is(err, ErrChanged) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
