package archiver

import (
	"bytes"
	"io"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/klauspost/compress/flate"
)

const (
	deflateLevel = 6
	window       = 32 << 10 // how far back deflate can refer
	lastBlock    = "\x03\x00"
)

// deflaters is how many blocks are compressed at once. Past 16 cores the disk is the limit.
func deflaters() int { return min(runtime.GOMAXPROCS(0), 16) }

// isCompressedAlready knows the common cases by name, which lets them take the fast
// way for stored files. Any other is found out by trying its first block.
func isCompressedAlready(name string) bool {
	const endings = " .jpg .jpeg .jp2 .png .gif .webp .heic .avif" +
		" .mp3 .m4a .m4b .aac .ogg .opus .flac .mp4 .m4v .mov .mkv .webm" +
		" .zip .gz .tgz .bz2 .xz .zst .7z .rar .epub .docx .xlsx .pptx .odt .ods .odp "
	return strings.Contains(endings, " "+strings.ToLower(path.Ext(name))+" ")
}

// deflater compresses one entry. Each Write is a block of its own that knows the
// end of the one before, so blocks can be compressed side by side and then joined.
// Write starts a goroutine for each block, which ends when the block is compressed.
// The caller's goroutine waits for the oldest, and writes them in order.
type deflater struct {
	out      io.Writer
	expected int64 // the entry's size; 0 if not known

	started, stored, ended bool
	history                []byte
	pending                []*block
	size                   int64
}

func (d *deflater) Write(data []byte) (int, error) {
	switch {
	case d.stored:
		return d.out.Write(data)
	case !d.started:
		return len(data), d.start(data)
	}
	if len(d.pending) > deflaters() {
		if err := d.writeOldest(); err != nil {
			return 0, err
		}
	}
	b := blocks.Get().(*block)
	b.input = append(append(b.input[:0], d.history...), data...)
	history := len(d.history)
	b.done.Go(func() { b.compress(b.input[:history], b.input[history:], false) })
	d.pending = append(d.pending, b)
	d.remember(b.input)
	return len(data), nil
}

// start lets the first block decide: a file that it shrinks by less than 2 % is stored.
func (d *deflater) start(data []byte) error {
	d.started = true
	d.ended = int64(len(data)) == d.expected
	b := blocks.Get().(*block)
	b.compress(nil, data, d.ended)
	d.stored = b.output.Len() >= len(data)-len(data)/50
	if d.stored {
		blocks.Put(b)
		_, err := d.out.Write(data)
		return err
	}
	if !d.ended {
		d.remember(data)
	}
	return d.write(b)
}

func (d *deflater) remember(data []byte) {
	d.history = append(d.history[:0], data[max(0, len(data)-window):]...)
}

func (d *deflater) writeOldest() error {
	b := d.pending[0]
	d.pending = slices.Delete(d.pending, 0, 1)
	b.done.Wait()
	return d.write(b)
}

func (d *deflater) write(b *block) error {
	defer blocks.Put(b)
	d.size += int64(b.output.Len())
	_, err := d.out.Write(b.output.Bytes())
	return err
}

// finish returns the compressed size, or 0 if the entry was stored after all.
func (d *deflater) finish() (int64, error) {
	for len(d.pending) > 0 {
		if err := d.writeOldest(); err != nil {
			return 0, err
		}
	}
	if !d.started || d.stored || d.ended {
		return d.size, nil
	}
	_, err := io.WriteString(d.out, lastBlock)
	return d.size + int64(len(lastBlock)), err
}

// block is a piece of an entry, before and after.
type block struct {
	input  []byte
	output bytes.Buffer
	done   sync.WaitGroup
}

var (
	blocks      = sync.Pool{New: func() any { return new(block) }}
	compressors = sync.Pool{New: func() any {
		compressor, _ := flate.NewWriter(nil, deflateLevel) // fails only for a level that does not exist
		return compressor
	}}
)

// compress ends on a whole byte, so that the next block can follow it as it is.
func (b *block) compress(history, data []byte, isLast bool) {
	compressor := compressors.Get().(*flate.Writer)
	defer compressors.Put(compressor)
	b.output.Reset()
	compressor.ResetDict(&b.output, history)
	// None of these can fail: they write to memory.
	_, _ = compressor.Write(data)
	if isLast {
		_ = compressor.Close()
	} else {
		_ = compressor.Flush()
	}
}
