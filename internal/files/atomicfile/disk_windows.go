package atomicfile

import (
	"errors"
	"time"

	"golang.org/x/sys/windows"
)

const errDiskFull = windows.ERROR_DISK_FULL

// IsDiskFull reports whether an error says that there is no room left.
func IsDiskFull(err error) bool {
	return errors.Is(err, windows.ERROR_DISK_FULL) || errors.Is(err, windows.ERROR_HANDLE_DISK_FULL) ||
		errors.Is(err, windows.ERROR_DISK_QUOTA_EXCEEDED)
}

// syncFolder does nothing: Windows cannot sync a folder, and NTFS journals a rename.
func syncFolder(string) error { return nil }

func renameIfFree(from, to string) error {
	wideFrom, err := windows.UTF16PtrFromString(from)
	if err != nil {
		return err
	}
	wideTo, err := windows.UTF16PtrFromString(to)
	if err != nil {
		return err
	}
	err = windows.MoveFileEx(wideFrom, wideTo, windows.MOVEFILE_WRITE_THROUGH)
	if errors.Is(err, windows.ERROR_PATH_NOT_FOUND) || errors.Is(err, windows.ERROR_FILENAME_EXCED_RANGE) {
		return errors.ErrUnsupported // a long path on an older Windows, which os.Rename knows how to spell
	}
	return err
}

// retryWhileHeld tries a step again for a few seconds: virus scanners, the search
// index and OneDrive all open a file as soon as it is closed.
func retryWhileHeld(step func() error) error {
	err := step()
	for wait := 5 * time.Millisecond; wait < 2*time.Second && isHeld(err); wait *= 2 {
		time.Sleep(wait)
		err = step()
	}
	return err
}

func isHeld(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_ACCESS_DENIED)
}
