package folder

import (
	"errors"
	"io/fs"

	"golang.org/x/sys/windows"
)

// IsNotFound reports whether nothing has the name, also because nothing can have it, as with *.tar.
func IsNotFound(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, windows.ERROR_INVALID_NAME)
}

// IsInUse reports whether another program has locked the file.
func IsInUse(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}
