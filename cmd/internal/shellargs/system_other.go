//go:build !windows

package shellargs

import "io/fs"

// rawCommandLine is empty, since the shell has split it.
func rawCommandLine() string { return "" }

func hasHiddenAttribute(fs.FileInfo) bool { return false }
