//go:build unix

package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sys/unix"
)

// checkName tells why a file could not be renamed to path, though its folder can be written to.
func checkName(path string) error {
	var old, dir unix.Stat_t
	err := unix.Lstat(path, &old)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case old.Mode&unix.S_IFMT == unix.S_IFREG && errors.Is(unix.Access(path, unix.W_OK), unix.EPERM):
		return unix.EPERM // locked in Finder, or immutable
	}
	// In a sticky folder, such as /tmp, only an owner may replace a file.
	user := uint32(os.Geteuid())
	isSticky := unix.Stat(filepath.Dir(path), &dir) == nil && dir.Mode&unix.S_ISVTX != 0
	if isSticky && user != 0 && user != old.Uid && user != dir.Uid {
		return unix.EPERM
	}
	return nil
}
