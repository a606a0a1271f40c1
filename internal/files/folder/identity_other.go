//go:build unix

package folder

import (
	"fmt"
	"os"
	"syscall"
)

// Identity returns a text that is the same for all the names of one file or folder: in any case
// that the disk allows, or through a link. It is empty for one that cannot be reached.
func Identity(path string) string {
	info, err := os.Stat(path)
	if err != nil {
		return ""
	}
	stat, ok := info.Sys().(*syscall.Stat_t)
	if !ok || stat.Ino == 0 { // some network disks number nothing
		return ""
	}
	return fmt.Sprint(stat.Dev, stat.Ino)
}
