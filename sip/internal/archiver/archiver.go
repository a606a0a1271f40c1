// Package archiver reads each file once, and from that one read hashes it, names its
// format and writes it to the archive. The archive's bytes depend on the files
// alone, never on the number of cores or on which worker came first.
//
// [hashing.Batches] starts the workers, hands each the next batch of files, and
// stops them all at the first error. A worker writes its batch as one segment of
// the archive. Stored segments have offsets that are known beforehand, and are
// written side by side. A segment that is compressed, or whose output must have
// no gaps, waits for the one before it to report where it ended.
package archiver

import (
	"context"
	"crypto/md5"
	"io"
	"slices"
	"sync"

	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
	"github.com/fgspubl/fgspubl/sip/internal/inspect"
)

// Item is a file on its way into the archive.
type Item struct {
	File  *folder.File
	Entry archivefmt.Entry // the caller sets Name, Size and Modified
	// Describe asks for the title and ISBN that the file gives itself.
	Describe bool

	// What reading the file finds out.
	MD5    [md5.Size]byte
	Match  pronom.Match
	Report *inspect.Report // nil for most files
}

// Writer writes one archive: Files once, then Generate for each file that has no source on disk, then Finish.
type Writer struct {
	Out        io.WriterAt
	Format     archivefmt.Format
	Identifier *pronom.Identifier
	Open       func(*folder.File) (folder.Content, error)
	Compress   bool // for a zip only
	InOrder    bool // never write past the end of what has been written
	Jobs       int  // the most files open at once; 0 picks a number
	Progress   func(done, total int64)

	entries []*archivefmt.Entry
	end     int64 // of the last entry

	progress    sync.Mutex
	done, total int64
}

// Files writes the items and fills them in. An error of a source file is a *SourceError.
func (w *Writer) Files(ctx context.Context, items []*Item) error {
	var stored, deflated []*Item
	for _, item := range items {
		w.total += item.Entry.Size
		if w.mayDeflate(item) {
			deflated = append(deflated, item)
		} else {
			stored = append(stored, item)
		}
	}
	w.advance(0)
	// The stored files go first, where their offsets follow from their sizes.
	if err := w.store(ctx, stored); err != nil {
		return err
	}
	return w.writeInOrder(ctx, deflated, true)
}

// LeastSize returns a size that the archive of the items cannot be below.
func (w *Writer) LeastSize(items []*Item) (size int64) {
	for _, item := range items {
		if !w.mayDeflate(item) {
			size += item.Entry.Size + int64(len(w.Format.Padding(item.Entry.Size)))
		}
	}
	return size
}

func (w *Writer) mayDeflate(item *Item) bool {
	return w.Compress && !isCompressedAlready(item.Entry.Name)
}

func (w *Writer) store(ctx context.Context, items []*Item) error {
	if w.InOrder {
		return w.writeInOrder(ctx, items, false)
	}
	var header []byte
	for _, item := range items {
		entry := &item.Entry
		entry.Offset = w.end
		header = w.Format.AppendHeader(header[:0], entry)
		w.end += int64(len(header)) + entry.Size + int64(len(w.Format.Padding(entry.Size)))
	}
	return hashing.Batches(ctx, w.addEntries(items), w.Jobs, func(ctx context.Context, first, end int, hasher *hashing.Hasher) error {
		start := items[first].Entry.Offset
		_, err := w.writeBatch(ctx, items[first:end], hasher, false, func() (int64, error) { return start, nil })
		return err
	})
}

// writeInOrder prepares batches side by side, and has each wait for the one before it to learn its offset.
func (w *Writer) writeInOrder(ctx context.Context, items []*Item, compress bool) error {
	jobs := deflaters()
	if w.Jobs > 0 {
		jobs = min(jobs, w.Jobs)
	}
	var offsets segmentOffsets
	offsets.start(0) <- w.end
	err := hashing.Batches(ctx, w.addEntries(items), jobs, func(ctx context.Context, first, end int, hasher *hashing.Hasher) error {
		offset, err := w.writeBatch(ctx, items[first:end], hasher, compress, func() (int64, error) { return offsets.await(ctx, first) })
		if err == nil {
			offsets.start(end) <- offset
		}
		return err
	})
	if err == nil {
		w.end = <-offsets.start(len(items))
	}
	return err
}

// addEntries adds the items to the archive's directory, and returns their sizes.
func (w *Writer) addEntries(items []*Item) []int64 {
	sizes := make([]int64, len(items))
	w.entries = slices.Grow(w.entries, len(items)+1)
	for i, item := range items {
		sizes[i] = item.Entry.Size
		w.entries = append(w.entries, &item.Entry)
	}
	return sizes
}

// writeBatch writes neighbours as one segment of the archive, and returns where that ends.
func (w *Writer) writeBatch(ctx context.Context, items []*Item, hasher *hashing.Hasher, compress bool, findOffset func() (int64, error)) (int64, error) {
	out := w.newSegment(findOffset)
	defer out.release()
	var unreported int64
	for _, item := range items {
		err := out.add(&item.Entry, compress, func(data io.Writer) error { return w.read(ctx, item, hasher, data) })
		if err != nil {
			return 0, err
		}
		if item.Entry.Size <= hashing.SmallSize {
			unreported += item.Entry.Size
		}
	}
	w.advance(unreported)
	return out.finish()
}

// Finish ends the archive and returns its size.
func (w *Writer) Finish() (int64, error) {
	out := io.NewOffsetWriter(w.Out, w.end)
	if err := w.Format.WriteEnd(out, w.entries, w.end); err != nil {
		return 0, err
	}
	length, err := out.Seek(0, io.SeekCurrent)
	return w.end + length, err
}

func (w *Writer) advance(bytes int64) {
	if w.Progress != nil {
		w.progress.Lock()
		defer w.progress.Unlock()
		w.done += bytes
		w.Progress(w.done, w.total)
	}
}

// segmentOffsets passes the end of each segment to the worker that writes the next.
type segmentOffsets struct{ channels sync.Map }

// start returns the channel that carries the offset of the segment that begins with an item.
func (o *segmentOffsets) start(item int) chan int64 {
	channel, _ := o.channels.LoadOrStore(item, make(chan int64, 1))
	return channel.(chan int64)
}

func (o *segmentOffsets) await(ctx context.Context, item int) (int64, error) {
	defer o.channels.Delete(item)
	select {
	case offset := <-o.start(item):
		return offset, nil
	case <-ctx.Done():
		return 0, ctx.Err()
	}
}
