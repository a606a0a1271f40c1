package atomicfile

import (
	"errors"
	"io"
	"io/fs"
	"math"
	"os"
	"syscall"
)

// Disk is every step of writing a file that can fail, so that a test can fail each in turn.
type Disk interface {
	Create(path string, mode fs.FileMode) (Handle, error)
	Rename(from, to string, replace bool) error
	SyncFolder(path string) error
}

// Handle is a file that is open for writing.
type Handle interface {
	io.WriteCloser
	io.WriterAt
	Sync() error
	// Prepare is [File.Expect] without the write-back.
	Prepare(size int64) (allowsGaps bool, err error)
	// WriteBack hands what has been written to the disk, and may run beside WriteAt.
	WriteBack() error
}

// RealDisk is the operating system's file system.
type RealDisk struct{}

// Create makes a new file, and never opens an old one.
func (RealDisk) Create(path string, mode fs.FileMode) (Handle, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, err
	}
	return &realFile{File: file}, nil
}

// realFile is an open file of the operating system.
type realFile struct {
	*os.File
	isSparse bool //nolint:unused,nolintlint // only Windows has to ask for that
}

// volume is what matters about the file system that a large file is written to.
type volume struct {
	free       uint64 // the most that can fit
	isFAT      bool
	allowsGaps bool
}

const unknownRoom = math.MaxUint64

func (f *realFile) Prepare(size int64) (allowsGaps bool, err error) {
	v := f.volume()
	// Cloud drives call themselves FAT and take more, so ask. A real one refuses at once.
	if v.isFAT && size > maxOnFAT && errors.Join(f.Truncate(size), f.Truncate(0)) != nil {
		return false, ErrTooLarge
	}
	if uint64(size) > v.free {
		return false, errDiskFull
	}
	return v.allowsGaps, nil
}

// Rename moves a file. Unless told to replace, it fails if the new name is taken.
func (RealDisk) Rename(from, to string, replace bool) error {
	return retryWhileHeld(func() error {
		if replace {
			return os.Rename(from, to)
		}
		err := renameIfFree(from, to)
		if !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, syscall.EINVAL) {
			return err
		}
		// Network shares and some memory sticks can only look first and move after.
		if _, err := os.Lstat(to); err == nil {
			return fs.ErrExist
		}
		return os.Rename(from, to)
	})
}

// SyncFolder makes a folder's list of names durable, where the system can.
func (RealDisk) SyncFolder(path string) error { return syncFolder(path) }

// cannotSync reports whether the file system has no way to sync, which is no reason to refuse it.
func cannotSync(err error) bool {
	return errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) || errors.Is(err, syscall.ENOTTY)
}
