package shellargs

import (
	"io/fs"
	"syscall"

	"golang.org/x/sys/windows"
)

func rawCommandLine() string { return windows.UTF16PtrToString(windows.GetCommandLine()) }

func hasHiddenAttribute(info fs.FileInfo) bool {
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	return ok && data.FileAttributes&windows.FILE_ATTRIBUTE_HIDDEN != 0
}
