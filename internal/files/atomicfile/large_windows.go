package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"
)

// volume also marks the file as sparse, without which NTFS fills each gap with zeros.
func (f *realFile) volume() volume {
	handle := windows.Handle(f.Fd())
	f.isSparse = f.setSparse(true) == nil
	v := volume{free: unknownRoom, allowsGaps: f.isSparse}

	var name [windows.MAX_PATH + 1]uint16
	if windows.GetVolumeInformationByHandle(handle, nil, 0, nil, nil, nil, &name[0], uint32(len(name))) == nil {
		v.isFAT = strings.HasPrefix(windows.UTF16ToString(name[:]), "FAT")
	}
	var info windows.ByHandleFileInformation
	if windows.GetFileInformationByHandle(handle, &info) != nil || info.FileAttributes&windows.FILE_ATTRIBUTE_COMPRESSED != 0 {
		return v
	}
	var free, total uint64
	dir, err := windows.UTF16PtrFromString(filepath.Dir(f.Name()) + `\`)
	if err == nil && windows.GetDiskFreeSpaceEx(dir, &free, &total, nil) == nil && total > 0 {
		v.free = free
	}
	return v
}

func (f *realFile) setSparse(sparse bool) error {
	var flag byte
	if sparse {
		flag = 1
	}
	var returned uint32
	return windows.DeviceIoControl(windows.Handle(f.Fd()), windows.FSCTL_SET_SPARSE, &flag, 1, nil, 0, &returned, nil)
}

// Sync first makes the file, which has no gap left, an ordinary one again.
func (f *realFile) Sync() error {
	if f.isSparse {
		_ = f.setSparse(false) // one that stays sparse reads the same
	}
	return f.File.Sync()
}

// WriteBack flushes through a handle of its own, since Windows takes one call at a time on each.
func (f *realFile) WriteBack() error {
	second, err := os.OpenFile(f.Name(), os.O_WRONLY, 0)
	if err != nil {
		return errors.ErrUnsupported // Commit syncs all the same
	}
	return errors.Join(second.Sync(), second.Close())
}
