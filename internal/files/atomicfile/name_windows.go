package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"golang.org/x/sys/windows"
)

// checkName tells why a file could not be renamed to path, though its folder can be written to.
func checkName(path string) error {
	const longestName = 255
	name := filepath.Base(path)
	isDevice := !filepath.IsLocal(name) // such as NUL
	if strings.ContainsAny(name, `<>:"|?*`) || isDevice || len(utf16.Encode([]rune(name))) > longestName {
		return windows.ERROR_INVALID_NAME
	}
	old, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case old.Mode()&0o200 == 0:
		return windows.ERROR_FILE_READ_ONLY
	}
	if err := retryWhileHeld(func() error { return tryDeleteAccess(path) }); isHeld(err) {
		return err
	}
	return nil
}

// tryDeleteAccess asks for the right that replacing a file takes, and does not use it.
func tryDeleteAccess(path string) error {
	wide, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	const shareAll = windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE | windows.FILE_SHARE_DELETE
	file, err := windows.CreateFile(wide, windows.DELETE, shareAll, nil, windows.OPEN_EXISTING, windows.FILE_FLAG_OPEN_REPARSE_POINT, 0)
	if err != nil {
		return err
	}
	return windows.CloseHandle(file)
}
