//go:build linux || darwin

package folder

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

// These go straight to the system: with small files, what package os adds to
// each open and each stat costs more than the hashing does.

var userID = sync.OnceValue(os.Geteuid)

// openFolder refuses anything else, where a plain open of a pipe would wait for ever.
func openFolder(path string) (*os.File, error) {
	return os.OpenFile(path, os.O_RDONLY|unix.O_DIRECTORY, 0)
}

// stat fills in the node from its open parent.
func (n *node) stat(parent *os.File) error {
	var stat unix.Stat_t
	folder := int(parent.Fd())
	if err := retry(func() error { return unix.Fstatat(folder, n.onDisk, &stat, unix.AT_SYMLINK_NOFOLLOW) }); err != nil {
		return err
	}
	n.size, n.modified = stat.Size, time.Unix(stat.Mtim.Unix())
	switch stat.Mode & unix.S_IFMT {
	case unix.S_IFREG:
		if int(stat.Uid) != userID() || stat.Mode&unix.S_IRUSR == 0 {
			if err := unix.Faccessat(folder, n.onDisk, unix.R_OK, 0); err == unix.EACCES {
				return err
			}
		}
	case unix.S_IFDIR:
		n.kind = kindFolder
	case unix.S_IFLNK:
		n.kind = kindLink
	default:
		n.kind = kindSpecial
	}
	return nil
}

// descriptor is an open file.
type descriptor int

// openFile neither waits nor follows, should a pipe or a link have taken the file's place.
func openFile(path string) (handle, error) {
	var fd int
	err := retry(func() (err error) {
		fd, err = unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC|unix.O_NOFOLLOW|unix.O_NONBLOCK, 0)
		if err == unix.EWOULDBLOCK { // a file server holds a lease on it, and is asked to let go
			fd, err = unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC|unix.O_NOFOLLOW, 0)
		}
		return err
	})
	if errors.Is(err, unix.ELOOP) {
		return nil, fs.ErrNotExist
	}
	return descriptor(fd), err
}

func (d descriptor) ReadAt(buffer []byte, offset int64) (total int, err error) {
	for total < len(buffer) {
		n, err := unix.Pread(int(d), buffer[total:], offset+int64(total))
		switch {
		case err == unix.EINTR:
		case err != nil:
			return total, err
		case n == 0:
			return total, io.EOF
		default:
			total += n
		}
	}
	return total, nil
}

func (d descriptor) state() (state, error) {
	var stat unix.Stat_t
	err := retry(func() error { return unix.Fstat(int(d), &stat) })
	now := state{size: stat.Size, modified: time.Unix(stat.Mtim.Unix())}
	// On macOS, fetching a file from iCloud changes this time too.
	if runtime.GOOS == "linux" {
		now.touched = stat.Ctim.Nano()
	}
	return now, err
}

func (d descriptor) Close() error { return unix.Close(int(d)) }

func retry(call func() error) error {
	for {
		if err := call(); !errors.Is(err, unix.EINTR) {
			return err
		}
	}
}
