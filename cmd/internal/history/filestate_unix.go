//go:build unix

package history

import (
	"fmt"
	"io/fs"

	"golang.org/x/sys/unix"
)

// fileState has the time of change too, which a program that keeps a file's date cannot set back.
func fileState(path string) (string, error) {
	var stat unix.Stat_t
	err := unix.Stat(path, &stat)
	for err == unix.EINTR {
		err = unix.Stat(path, &stat)
	}
	if err != nil {
		return "", &fs.PathError{Op: "stat", Path: path, Err: err}
	}
	return fmt.Sprint(stat.Size, stat.Mtim.Nano(), stat.Ctim.Nano()), nil
}
