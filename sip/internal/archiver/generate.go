package archiver

import (
	"cmp"
	"context"
	"errors"
	"io"
	"sync"
	"time"

	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
)

// MaxGenerated is the most that Generate takes: its header must do without Zip64, and verify reads no more.
const MaxGenerated = 2_000_000_000

// ErrTooLarge is the refusal past MaxGenerated.
var ErrTooLarge = errors.New("the generated file is too large")

// Generate writes a file whose size is not known beforehand.
func (w *Writer) Generate(ctx context.Context, name string, modified time.Time, content io.WriterTo) error {
	out := w.newSegment(func() (int64, error) { return w.end, nil })
	defer out.release()
	entry := &archivefmt.Entry{Name: name, Modified: modified}
	w.entries = append(w.entries, entry)
	err := out.add(entry, w.Compress, func(data io.Writer) error {
		background := &backgroundWriter{out: data}
		size, err := content.WriteTo(&limitedWriter{ctx: ctx, out: background, left: MaxGenerated})
		failed := background.wait()
		entry.Size = size
		return cmp.Or(err, failed)
	})
	if err == nil {
		w.end, err = out.finish()
	}
	return err
}

// limitedWriter stops a generated file when it grows too large, or the run is cancelled.
type limitedWriter struct {
	ctx  context.Context
	out  io.Writer
	left int64
}

func (b *limitedWriter) Write(data []byte) (int, error) {
	b.left -= int64(len(data))
	if b.left < 0 {
		return 0, ErrTooLarge
	}
	if err := b.ctx.Err(); err != nil {
		return 0, err
	}
	return b.out.Write(data)
}

// backgroundWriter writes one piece while the next is being made. A failure is told by the next Write, or by wait.
type backgroundWriter struct {
	out     io.Writer
	piece   []byte
	writing sync.WaitGroup
	err     error
}

func (b *backgroundWriter) Write(data []byte) (int, error) {
	if err := b.wait(); err != nil {
		return 0, err
	}
	if len(data) < pieceSize { // not worth a goroutine
		return b.out.Write(data)
	}
	b.piece = append(b.piece[:0], data...)
	b.writing.Go(func() { _, b.err = b.out.Write(b.piece) })
	return len(data), nil
}

func (b *backgroundWriter) wait() error {
	b.writing.Wait()
	return b.err
}
