// Package archiveread lists and reads the files of a delivery that anyone may have
// made: a zip, a tar or an unpacked folder. It writes nothing, follows no link,
// and never inflates a file past the size that its archive states.
package archiveread

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

// MaxEntries leaves room for a folder or a sip.xml for each file that a delivery may hold.
const MaxEntries = 2 * fgs.MaxFiles

// Form is how a delivery is held together.
type Form string

// The forms.
const (
	Zip    Form = "zip"
	Tar    Form = "tar"
	Folder Form = "folder"
)

// ErrNotArchive is Open's answer for a file that is neither a zip nor a tar.
var ErrNotArchive = errors.New("neither a zip nor a tar")

// Contents is an open delivery. Its files may be read side by side.
type Contents struct {
	Form Form
	// Entries are the files that are safe to use, in the order in which they lie.
	Entries []*Entry
	// Cut says that the listing stopped at a fault, so there may be more files.
	Cut bool

	report  func(name string, f finding.Finding)
	byName  map[string]*Entry
	seen    int
	archive io.ReaderAt
	closer  io.Closer
}

// Entry is a file in a delivery.
type Entry struct {
	Name   string // safe, in NFC and with forward slashes
	Stored string // as the archive spells it; in a folder, the path on disk
	Size   int64

	offset int64 // of a tar's data
	zip    *zipEntry
}

// IsLitter reports whether the entry is one that a system leaves behind.
func (e *Entry) IsLitter() bool { return IsLitter(e.Name, e.Size) }

// IsLitter reports whether the file at a path with slashes, or a folder above it, is one that a system leaves behind.
func IsLitter(file string, size int64) bool {
	return folder.IsLitter(path.Base(file), size) ||
		slices.ContainsFunc(strings.Split(path.Dir(file), "/"), func(name string) bool { return folder.IsLitter(name, -1) })
}

// Open lists the delivery at location. Each fault goes to report, with the name of
// the entry, or none if it is the whole delivery's. The error is the system's.
func Open(ctx context.Context, location string, report func(name string, f finding.Finding)) (*Contents, error) {
	info, err := os.Stat(location)
	if err != nil {
		return nil, err
	}
	if info.IsDir() {
		c := &Contents{Form: Folder, report: report, byName: map[string]*Entry{}}
		return c, c.listFolder(ctx, location)
	}
	if info.Mode()&(fs.ModeType&^fs.ModeIrregular) != 0 {
		return nil, ErrNotArchive // a pipe cannot be read twice
	}
	file, err := os.Open(location)
	if err != nil {
		return nil, err
	}
	c, err := Read(ctx, file, info.Size(), report)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	c.closer = file
	return c, nil
}

// Read is Open for an archive that is open already. It goes by the content, not by a name.
func Read(ctx context.Context, archive io.ReaderAt, size int64, report func(name string, f finding.Finding)) (*Contents, error) {
	head := make([]byte, tarBlock)
	n, err := archive.ReadAt(head, 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	c := &Contents{report: report, byName: map[string]*Entry{}, archive: archive}
	head = head[:n]
	switch {
	case isTar(head):
		c.Form = Tar
		err = c.listTar(ctx, size)
	case bytes.HasPrefix(head, []byte(localMark)), bytes.HasPrefix(head, []byte(endMark)):
		c.Form = Zip
		err = c.listZip(ctx, size)
	default:
		return nil, ErrNotArchive
	}
	if fault, isFault := Fault(err); isFault {
		c.stop(fault)
		return c, nil
	}
	return c, err
}

// Close lets go of the archive.
func (c *Contents) Close() error {
	if c.closer == nil {
		return nil
	}
	return c.closer.Close()
}

// Find returns the entry with the given name, which is in NFC, or nil.
func (c *Contents) Find(name string) *Entry { return c.byName[name] }

// Manifests returns the sip.xml of each package. It leaves out one that lies
// inside another package, where it is an ordinary file.
func (c *Contents) Manifests() []*Entry {
	var found []*Entry
	for _, entry := range c.Entries {
		if path.Base(entry.Name) == fgs.Manifest {
			found = append(found, entry)
		}
	}
	// In this order, all that lies in a folder comes right after it.
	prefix := func(e *Entry) string { return strings.TrimSuffix(e.Name, fgs.Manifest) }
	slices.SortFunc(found, func(a, b *Entry) int { return cmp.Compare(prefix(a), prefix(b)) })
	var outermost []*Entry
	for _, entry := range found {
		if len(outermost) == 0 || !strings.HasPrefix(entry.Name, prefix(outermost[len(outermost)-1])) {
			outermost = append(outermost, entry)
		}
	}
	return outermost
}

// Open opens an entry. Give its errors, and those of reading, to [Fault].
func (c *Contents) Open(e *Entry) (io.ReadCloser, error) {
	switch c.Form {
	case Zip:
		return c.openZipped(e)
	case Tar:
		return io.NopCloser(io.NewSectionReader(c.archive, e.offset, e.Size)), nil
	default:
		return os.Open(e.Stored)
	}
}

// fault is an error of the archive, as opposed to one of the system.
type fault struct{ finding.Finding }

// Fault tells a fault of the archive from a failure of the system.
func Fault(err error) (finding.Finding, bool) {
	f, isFault := errors.AsType[fault](err)
	return f.Finding, isFault
}

// asFault makes a fault of a decoder's error, unless it came from the disk below the decoder.
func asFault(err error, f finding.Finding) error {
	if _, fromDisk := errors.AsType[*fs.PathError](err); fromDisk {
		return err
	}
	return fault{f}
}

func (c *Contents) stop(f finding.Finding) {
	c.Cut = true
	c.report("", f)
}

// count notes one more entry of any kind, and fails past the limit.
func (c *Contents) count(ctx context.Context) error {
	c.seen++
	if c.seen > MaxEntries {
		return fault{fgs.TooManyFiles.With(fgs.MaxFiles)}
	}
	return ctx.Err()
}
