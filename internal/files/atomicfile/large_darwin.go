package atomicfile

import (
	"slices"

	"golang.org/x/sys/unix"
)

func (f *realFile) volume() volume {
	var stat unix.Statfs_t
	if unix.Fstatfs(int(f.Fd()), &stat) != nil {
		return volume{free: unknownRoom}
	}
	kind := unix.ByteSliceToString(stat.Fstypename[:])
	v := volume{free: unknownRoom, isFAT: kind == "msdos", allowsGaps: kind == "apfs" || kind == "nfs"}
	switch {
	case slices.Contains([]string{"hfs", "msdos", "exfat"}, kind):
		v.free = stat.Bfree * uint64(stat.Bsize)
	case kind == "apfs": // the system makes room when asked, by removing snapshots and caches
		v.free = stat.Blocks * uint64(stat.Bsize)
	}
	return v
}

// WriteBack is the plain fsync, which leaves the disk's own cache to the full one in Commit.
func (f *realFile) WriteBack() error {
	if err := unix.Fsync(int(f.Fd())); err != unix.EINTR {
		return err
	}
	return nil
}
