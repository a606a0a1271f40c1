package matcher

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// headSize is how much of a file is gathered before the matching begins.
const headSize = 64 << 10

// startSize is how much of a file's start a result keeps, for telling its MIME type.
const startSize = 264

// Scan identifies one file from its bytes, given in order.
type Scan struct {
	matcher *Matcher
	path    string
	file    source
	offset  int64  // of the next byte to come
	pending []byte // the head, while it comes in pieces
	begun   bool
	start   [startSize]byte

	tracker *tracker // nil when no more bytes are needed
	found   []hit
	result  Result
}

// source is a file that remembers the system's first failure to read it, so
// that this is never taken for a fault in its content.
type source struct {
	content io.ReaderAt
	size    int64
	err     error
}

func (f *source) ReadAt(p []byte, offset int64) (int, error) {
	// A damaged container may point anywhere, also where the system refuses to look.
	if offset < 0 || offset >= f.size {
		return 0, io.EOF
	}
	n, err := f.content.ReadAt(p, offset)
	if f.err == nil && n < len(p) && offset+int64(n) < f.size {
		f.err = err
		if err == nil || errors.Is(err, io.EOF) {
			f.err = io.ErrUnexpectedEOF
		}
	}
	return n, err
}

// fill reads bytes that the file's size says are there.
func (f *source) fill(p []byte, offset int64) {
	_, _ = f.ReadAt(p, offset) // a failure is kept in f.err
}

// Scan begins a scan. Content is used for the file's tail and a container's parts.
func (m *Matcher) Scan(path string, content io.ReaderAt, size int64) *Scan {
	return &Scan{matcher: m, path: path, file: source{content: content, size: max(size, 0)}}
}

// Write takes the file's next bytes, and does not keep them.
func (s *Scan) Write(data []byte) {
	data = data[:min(int64(len(data)), s.file.size-s.offset)]
	s.offset += int64(len(data))
	if !s.begun {
		if len(s.pending) > 0 || s.offset < min(s.file.size, headSize) {
			s.pending = append(s.pending, data...)
			data = s.pending
		}
		if s.offset < min(s.file.size, headSize) {
			return
		}
		s.begin(data)
		data = data[min(len(data), headSize):]
		s.pending = nil
	}
	if s.tracker != nil && len(data) > 0 {
		s.tracker.next(data)
		s.collect()
	}
}

// begin takes the file's first bytes: at least its head, and perhaps all.
func (s *Scan) begin(first []byte) {
	s.begun = true
	head := first[:min(len(first), headSize)]
	s.result.IsText = IsText(head)
	s.result.Start = s.start[:copy(s.start[:], head)]
	var whole []byte
	if int64(len(first)) == s.file.size {
		whole = first
	}

	kind := kindOf(head)
	if kind != "" {
		file := &s.file
		if whole != nil {
			file = &source{content: bytes.NewReader(whole), size: s.file.size}
		}
		s.found, s.result.ContainerErr = s.matcher.matchContainer(kind, file)
		if len(s.found) > 0 {
			s.result.Basis = ByContainer
			return
		}
	}

	t := s.matcher.newTracker(s.file.size)
	t.open = s.matcher.index.candidates(t.open, head)
	if int64(len(head)) == s.file.size {
		t.open = withPairsIn(head, t.open)
	}
	if kind != "" && s.result.ContainerErr == nil {
		// The parts matched no container format. Such a format's bytes, like
		// any mark that may stand at many offsets, would be those of an embedded file.
		t.open = slices.DeleteFunc(t.open, func(s *signature) bool { return len(s.format.Containers) > 0 || kind == catalog.ZIP && !s.isAnchored() })
	}
	t.tail.file, t.tail.data = &s.file, whole
	t.screen(head)
	s.tracker = t
	s.collect()
}

// collect releases the tracker once no signature is open.
func (s *Scan) collect() {
	if len(s.tracker.open) > 0 {
		return
	}
	for _, found := range s.tracker.found {
		s.found = append(s.found, hit{found.format, found.weight()})
		s.result.Basis = BySignature
	}
	s.tracker.release()
	s.tracker = nil
}

var buffers = sync.Pool{New: func() any { return new([headSize]byte) }}

// Finish reads whatever is still needed and was not written, and returns the answer.
func (s *Scan) Finish(ctx context.Context) (Result, error) {
	if !s.begun || s.tracker != nil {
		buffer := buffers.Get().(*[headSize]byte)
		defer buffers.Put(buffer)
		for s.file.err == nil && (!s.begun || s.tracker != nil) {
			if err := ctx.Err(); err != nil {
				return Result{}, err
			}
			next := buffer[:min(headSize, s.file.size-s.offset)]
			s.file.fill(next, s.offset)
			s.Write(next)
		}
	}
	if s.file.err != nil {
		return Result{}, s.file.err
	}
	s.matcher.decide(&s.result, s.found, Extension(s.path), s.file.size == 0)
	return s.result, nil
}
