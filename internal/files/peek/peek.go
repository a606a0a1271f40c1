// Package peek reads small parts of a file, within a limit on their sum, so
// that no file, however damaged, is read through or holds up a run.
package peek

import (
	"bytes"
	"errors"
	"io"
)

const (
	// Limit is the most that is read from one file.
	Limit = 16 << 20
	// minRead lets neighbouring fields share one call to the system.
	minRead    = 512
	windowSize = 64 << 10
	maxPadding = 8 << 20
)

// ErrLimit is the refusal to read past Limit.
var ErrLimit = errors.New("too much of the file has been read")

// File is a file to read parts of, for one goroutine at a time.
type File struct {
	content io.ReaderAt // nil if block is the whole file
	size    int64
	left    int64
	err     error

	block   []byte // the part that was read last
	blockAt int64
}

// Open returns the file with the given content.
func Open(content io.ReaderAt, size int64) *File {
	return &File{content: content, size: size, left: Limit}
}

// Bytes returns a file that is in memory already.
func Bytes(whole []byte) *File {
	return &File{block: whole, size: int64(len(whole)), left: Limit}
}

// Reset makes f another file, whose first bytes have been read already. It lets one File serve many without allocating.
func (f *File) Reset(content io.ReaderAt, size int64, head []byte) {
	*f = File{content: content, size: size, left: Limit, block: head}
}

// Size returns the file's length.
func (f *File) Size() int64 { return f.size }

// Err returns ErrLimit, or the system's failure to read. After either, the
// file seems to end early, so nothing can be concluded from what was not found.
func (f *File) Err() error { return f.err }

// At returns n bytes from an offset, or fewer where the file ends. They must not be changed.
func (f *File) At(offset, n int64) []byte {
	if offset < 0 || offset >= f.size || n <= 0 || f.err != nil {
		return nil
	}
	n = min(n, f.size-offset)
	isAtHand := offset >= f.blockAt && offset+n <= f.blockAt+int64(len(f.block))
	if !isAtHand && !f.readBlock(offset, min(max(n, minRead), f.size-offset)) {
		return nil
	}
	// Bytes at hand count too, which ends a loop in a damaged file.
	if isAtHand && !f.spend(n) {
		return nil
	}
	start := offset - f.blockAt
	return f.block[start : start+n : start+n]
}

func (f *File) spend(n int64) bool {
	f.left -= n
	if f.left < 0 {
		f.err = ErrLimit
	}
	return f.err == nil
}

func (f *File) readBlock(offset, n int64) bool {
	if !f.spend(n) {
		return false
	}
	block := make([]byte, n)
	if _, err := io.ReadFull(io.NewSectionReader(f.content, offset, n), block); err != nil {
		f.err = err
		return false
	}
	f.block, f.blockAt = block, offset
	return true
}

// ReadAt serves other people's readers.
func (f *File) ReadAt(p []byte, offset int64) (int, error) {
	n := copy(p, f.At(offset, int64(len(p))))
	switch {
	case f.err != nil:
		return n, f.err
	case n < len(p):
		return n, io.EOF
	}
	return n, nil
}

// Has reports whether the mark stands at the offset.
func (f *File) Has(offset int64, mark string) bool {
	return string(f.At(offset, int64(len(mark)))) == mark
}

// UnpaddedSize returns the size without the filler at the end that cameras, disks and unfinished downloads leave.
func (f *File) UnpaddedSize() int64 {
	end := f.size
	for n := int64(minRead); end > 0 && f.size-end < maxPadding; n = windowSize {
		start := max(0, end-n)
		window := f.At(start, end-start)
		kept := len(window)
		for kept > 0 && isFiller(window[kept-1]) {
			kept--
		}
		if kept > 0 {
			return start + int64(kept)
		}
		end = start
	}
	return end
}

func isFiller(b byte) bool { return b == 0 || b == 0xFF || b == ' ' || b == 0x1A }

// LastIndex returns the offset of the last mark that lies between two offsets, or -1.
func (f *File) LastIndex(mark string, from, to int64) int64 {
	from = max(from, 0)
	for n := int64(minRead); to > from; n = windowSize {
		start := max(from, to-n)
		if i := bytes.LastIndex(f.At(start, to-start), []byte(mark)); i >= 0 {
			return start + int64(i)
		}
		if start == from {
			break
		}
		to = start + int64(len(mark)) - 1
	}
	return -1
}
