package folder

import (
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"
)

// Identity returns a text that is the same for all the names of one file or folder: in any case,
// short or long, or through a link or a mapped drive. It is empty for one that cannot be reached.
func Identity(path string) string {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return ""
	}
	wide, err := windows.UTF16PtrFromString(absolute)
	if err != nil {
		return ""
	}
	// Asking for no access succeeds also while another program has locked the file.
	file, err := windows.CreateFile(wide, 0, 0, nil, windows.OPEN_EXISTING, windows.FILE_FLAG_BACKUP_SEMANTICS, 0)
	if err != nil {
		return ""
	}
	defer func() { _ = windows.CloseHandle(file) }() // nothing was written

	// The index alone will not do: some network drives give all files the same one.
	var info windows.ByHandleFileInformation
	_ = windows.GetFileInformationByHandle(file, &info) // without an index, the name decides
	name := make([]uint16, 1024)
	length, err := windows.GetFinalPathNameByHandle(file, &name[0], uint32(len(name)), 0)
	if err == nil && int(length) < len(name) {
		absolute = windows.UTF16ToString(name)
	}
	return fmt.Sprint(info.FileIndexHigh, info.FileIndexLow, strings.ToUpper(absolute))
}
