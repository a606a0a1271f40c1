//go:build !windows

package folder

import (
	"errors"
	"io/fs"
)

// IsNotFound reports whether nothing has the name.
func IsNotFound(err error) bool { return errors.Is(err, fs.ErrNotExist) }

// IsInUse reports whether another program has locked the file, which only Windows enforces.
func IsInUse(error) bool { return false }
