//go:build !windows

package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

const errDiskFull = syscall.ENOSPC

// IsDiskFull reports whether an error says that there is no room left.
func IsDiskFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}

func syncFolder(path string) error {
	folder, err := os.Open(path)
	if errors.Is(err, fs.ErrPermission) {
		return nil // a drop box can be written to but not opened
	} else if err != nil {
		return err
	}
	if err := errors.Join(folder.Sync(), folder.Close()); !cannotSync(err) {
		return err
	}
	return nil
}

// retryWhileHeld runs a step once: only on Windows can another program hold a name.
func retryWhileHeld(step func() error) error { return step() }
