package importer

import (
	"io/fs"

	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
)

// writing gives a file its name only when it is whole but, like tar, does not
// wait for the disk: that takes most of the time, and the source is still there.
func (im *Importer) writing() atomicfile.Options {
	return atomicfile.Options{Replace: im.options.Force, Disk: unsyncedDisk{}}
}

type unsyncedDisk struct{ atomicfile.RealDisk }

func (d unsyncedDisk) Create(path string, mode fs.FileMode) (atomicfile.Handle, error) {
	handle, err := d.RealDisk.Create(path, mode)
	return unsyncedFile{handle}, err
}

func (unsyncedDisk) SyncFolder(string) error { return nil }

type unsyncedFile struct{ atomicfile.Handle }

func (unsyncedFile) Sync() error { return nil }
