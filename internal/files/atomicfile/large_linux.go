package atomicfile

import (
	"slices"
	"syscall"

	"golang.org/x/sys/unix"
)

const zfsMagic = 0x2fc12fc1

var (
	// These have holes. Others may too, but a file share or a FUSE mount does not say what lies behind it.
	withHoles = []uint32{
		unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, zfsMagic, unix.BCACHEFS_SUPER_MAGIC,
		unix.F2FS_SUPER_MAGIC, unix.TMPFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC, unix.NFS_SUPER_MAGIC,
	}
	// These never compress, so what does not fit in their free blocks does not fit.
	withExactRoom = []uint32{unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.TMPFS_MAGIC, unix.MSDOS_SUPER_MAGIC, unix.EXFAT_SUPER_MAGIC}
)

func (f *realFile) volume() volume {
	var stat unix.Statfs_t
	if unix.Fstatfs(int(f.Fd()), &stat) != nil {
		return volume{free: unknownRoom}
	}
	kind := uint32(stat.Type)
	v := volume{free: unknownRoom, isFAT: kind == unix.MSDOS_SUPER_MAGIC, allowsGaps: slices.Contains(withHoles, kind)}
	if slices.Contains(withExactRoom, kind) && stat.Blocks > 0 {
		blocks := stat.Bavail
		if syscall.Geteuid() == 0 {
			blocks = stat.Bfree
		}
		v.free = blocks * uint64(stat.Bsize)
	}
	return v
}

// WriteBack waits for the step before this one and only starts its own, so that the disk is never idle.
func (f *realFile) WriteBack() error {
	err := unix.SyncFileRange(int(f.Fd()), 0, 0, unix.SYNC_FILE_RANGE_WAIT_BEFORE|unix.SYNC_FILE_RANGE_WRITE)
	if err == unix.EPERM || err == unix.EINTR { // a container may forbid the call, and Commit syncs all the same
		return nil
	}
	return err
}
