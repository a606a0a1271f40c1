//go:build linux || darwin

package folder

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
	"time"
)

func TestLinksAndPipes(t *testing.T) {
	outside := lay(t, "secret.txt")
	dir := lay(t, "a.txt", "hidden/b.txt", "out.zip")
	for link, target := range map[string]string{
		"to-a": "a.txt", "to-b": filepath.Join(dir, "hidden", "b.txt"), "to-output": "out.zip", "to-pipe": "pipe",
		"dangles": "gone", "loops": "loops", "up": ".",
		"leaves": filepath.Join(outside, "secret.txt"), "leaves-too": outside, "leaves-by-way": "leaves-too/secret.txt",
	} {
		if err := os.Symlink(target, filepath.Join(dir, link)); err != nil {
			t.Fatal(err)
		}
	}
	viaLink := filepath.Join(t.TempDir(), "bok")
	if err := errors.Join(syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o666), os.Symlink(dir, viaLink)); err != nil {
		t.Fatal(err)
	}
	for _, top := range []string{dir, viaLink} {
		s := pick(t, NewTree(top), Rules{Exclude: []string{"hidden"}, Outputs: NewOwn(filepath.Join(dir, "out.zip"))})
		expect(t, s, "a.txt, to-a, to-b",
			"dangles link, hidden/ excluded, leaves link, leaves-by-way link, leaves-too link, loops link, "+
				"out.zip output, pipe special, to-output output, to-pipe special, up link",
			"link-broken, link-outside, link-outside, link-outside, link-broken, special-file, special-file, link-to-folder")
		content, err := s.Files[2].Open()
		if err != nil {
			t.Fatal(err)
		}
		text := make([]byte, s.Files[2].Size)
		if _, err := content.ReadAt(text, 0); string(text) != "hidden/b.txt" || errors.Join(err, content.Close()) != nil {
			t.Errorf("the link reads as %q: %v", text, err)
		}
	}
}

func TestWhatTakesAFilesPlaceIsNotRead(t *testing.T) {
	secret := filepath.Join(lay(t, "a.txt"), "a.txt")
	for name, replace := range map[string]func(string) error{
		"nothing": func(string) error { return nil },
		"a pipe":  func(path string) error { return syscall.Mkfifo(path, 0o666) },
		"a link":  func(path string) error { return os.Symlink(secret, path) },
	} {
		file := &pick(t, NewTree(lay(t, "a.txt")), Rules{}).Files[0]
		if err := errors.Join(os.Remove(file.Source), replace(file.Source)); err != nil {
			t.Fatal(err)
		}
		content, err := file.Open()
		if err == nil {
			err = content.Close()
		}
		if !errors.Is(err, ErrChanged) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestARewriteThatHidesItsDateIsNoticed(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux is asked for the time of change")
	}
	dir := lay(t, "a.bin")
	if err := os.Truncate(filepath.Join(dir, "a.bin"), 1<<20); err != nil {
		t.Fatal(err)
	}
	file := &pick(t, NewTree(dir), Rules{}).Files[0]
	content, err := file.Open()
	if err != nil {
		t.Fatal(err)
	}
	time.Sleep(20 * time.Millisecond) // past a tick of the file system's clock
	err = errors.Join(os.WriteFile(file.Source, make([]byte, 1<<20), 0o666), os.Chtimes(file.Source, file.Modified, file.Modified))
	if err := errors.Join(err, content.Close()); !errors.Is(err, ErrChanged) {
		t.Errorf("got %v", err)
	}
}

func TestWhatCannotBeReadIsFoundBeforehand(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root may read anything")
	}
	dir := lay(t, "a.txt", "b.txt", "c/")
	if err := errors.Join(os.Chmod(filepath.Join(dir, "b.txt"), 0), os.Chmod(filepath.Join(dir, "c"), 0)); err != nil {
		t.Fatal(err)
	}
	expect(t, pick(t, NewTree(dir), Rules{}), "a.txt", "", "read-forbidden, read-forbidden")
	expect(t, pick(t, NewTree(dir), Rules{Exclude: []string{"b.txt", "c"}}), "a.txt", "b.txt excluded, c/ excluded", "")
}
