package archiver

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
)

// SourceError is a failure to read one of the user's files.
type SourceError struct {
	File *folder.File
	Err  error
}

func (e *SourceError) Error() string { return e.File.Path() + ": " + e.Err.Error() }
func (e *SourceError) Unwrap() error { return e.Err }

// read is the one pass over one file.
func (w *Writer) read(ctx context.Context, item *Item, hasher *hashing.Hasher, data io.Writer) error {
	content, err := w.Open(item.File)
	if err != nil {
		return &SourceError{item.File, err}
	}
	file := &fileCopy{writer: w, item: item, content: content, size: item.Entry.Size, data: data}
	file.scan = w.Identifier.Scan(item.File.Source, file, file.size)
	item.MD5, _, err = hasher.Copy(file, file, file.size)
	if err == nil {
		item.Match, err = file.scan.Match(ctx)
	}
	if err == nil {
		err = item.identifyUnpadded(ctx, w.Identifier, file)
	}
	if failed := cmp.Or(content.Close(), file.failed); failed != nil {
		return &SourceError{item.File, failed}
	}
	return err
}

// fileCopy is the source and the destination of the hasher's copy: it reads
// the file, and writes each chunk to the identifier and the archive.
type fileCopy struct {
	writer       *Writer
	item         *Item
	parts        peek.File
	content      folder.Content
	size, offset int64
	failed       error // kept, since the identifier may take a failed read for a damaged file
	scan         *pronom.Scan
	data         io.Writer
}

// Read gives exactly the size that the plan has room for.
func (r *fileCopy) Read(buffer []byte) (int, error) {
	n, err := r.ReadAt(buffer, r.offset)
	r.offset += int64(n)
	if r.offset == r.size && err == nil {
		err = io.EOF
	}
	return n, err
}

// ReadAt also lets the identifier look at the file's tail, and into a container.
func (r *fileCopy) ReadAt(buffer []byte, offset int64) (int, error) {
	if offset < 0 || offset >= r.size {
		return 0, io.EOF
	}
	wanted := int(min(int64(len(buffer)), r.size-offset))
	n, err := r.content.ReadAt(buffer[:wanted], offset)
	if n < wanted {
		r.failed = changedIfShort(err)
		return n, r.failed
	}
	if n < len(buffer) {
		return n, io.EOF
	}
	return n, nil
}

// changedIfShort words a read that ended before the size in the plan.
func changedIfShort(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return folder.ErrChanged
	}
	return err
}

func (r *fileCopy) Write(chunk []byte) (int, error) {
	if _, err := r.scan.Write(chunk); err != nil {
		return 0, err
	}
	if r.offset == int64(len(chunk)) { // the head is in memory now, and all of a small file
		r.parts.Reset(r, r.size, chunk)
		r.item.inspect(&r.parts)
	}
	if r.size > hashing.SmallSize {
		defer r.writer.advance(int64(len(chunk)))
	}
	return r.data.Write(chunk)
}
