package testenv

import (
	"os"
	"path/filepath"
	"sync"
	"testing"
)

// HasSymlinks makes a link and reads it back. Windows lets only some users make one, and Wine pretends to.
var HasSymlinks = sync.OnceValue(func() bool {
	dir, err := os.MkdirTemp("", "fgspubl-link-")
	if err != nil {
		return false
	}
	defer func() { _ = os.RemoveAll(dir) }()
	link := filepath.Join(dir, "link")
	if os.Symlink(dir, link) != nil {
		return false
	}
	_, err = os.Readlink(link)
	return err == nil
})

// Symlink makes a symbolic link, or skips the test where there are none.
func Symlink(t testing.TB, target, link string) {
	t.Helper()
	if !HasSymlinks() {
		t.Skip("needs symbolic links")
	}
	if err := os.Symlink(target, link); err != nil {
		t.Fatal(err)
	}
}
