package archiver

import (
	"hash/crc32"
	"io"
	"sync"

	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
)

const (
	// bufferSize has room for a batch of small files with their headers.
	bufferSize = hashing.BatchSize + hashing.BatchSize/2
	// pieceSize is the most of that buffer to write at once. A write locks the file, and the other workers wait.
	pieceSize = 64 << 10
)

var segmentBuffers = sync.Pool{New: func() any { return new(make([]byte, 0, bufferSize)) }}

// segment is a run of entries that one worker writes from front to back. It
// asks for its offset in the archive only when it first has to write.
type segment struct {
	out        io.WriterAt
	format     archivefmt.Format
	findOffset func() (int64, error)
	start      int64 // -1 until findOffset has been called

	written  int64
	buffered []byte // what follows the written
	pooled   *[]byte
	entries  []*archivefmt.Entry // their offsets count from the segment's start until it is finished
}

func (w *Writer) newSegment(findOffset func() (int64, error)) *segment {
	pooled := segmentBuffers.Get().(*[]byte)
	return &segment{out: w.Out, format: w.Format, findOffset: findOffset, start: -1, buffered: (*pooled)[:0], pooled: pooled}
}

func (s *segment) release() {
	*s.pooled = s.buffered
	segmentBuffers.Put(s.pooled)
}

// add writes an entry whose data comes from fill.
func (s *segment) add(entry *archivefmt.Entry, compress bool, fill func(data io.Writer) error) error {
	s.entries = append(s.entries, entry)
	entry.Offset = s.length()
	// A placeholder, until the checksum and the sizes are known.
	s.buffered = s.format.AppendHeader(s.buffered, entry)

	data := &entryData{entry: entry, out: s}
	_, data.hasCRC = s.format.(archivefmt.Zip)
	if compress {
		deflater := &deflater{out: s, expected: entry.Size}
		data.out = deflater
		if err := fill(data); err != nil {
			return err
		}
		deflated, err := deflater.finish()
		if err != nil {
			return err
		}
		entry.Deflated = deflated
	} else if err := fill(data); err != nil {
		return err
	}
	s.buffered = append(s.buffered, s.format.Padding(entry.Size)...)

	if at := entry.Offset - s.written; at >= 0 {
		s.format.AppendHeader(s.buffered[:at], entry) // over the placeholder
		return nil
	}
	_, err := s.out.WriteAt(s.format.AppendHeader(nil, entry), s.start+entry.Offset)
	return err
}

// finish writes what is left, and returns where the segment ends in the archive.
func (s *segment) finish() (int64, error) {
	if err := s.flush(); err != nil {
		return 0, err
	}
	for _, entry := range s.entries {
		entry.Offset += s.start
	}
	return s.start + s.written, nil
}

func (s *segment) length() int64 { return s.written + int64(len(s.buffered)) }

// Write buffers small pieces, and spares large ones the copy.
func (s *segment) Write(data []byte) (int, error) {
	isLarge := len(data) > hashing.SmallSize
	if isLarge || len(s.buffered)+len(data) > bufferSize {
		if err := s.flush(); err != nil {
			return 0, err
		}
	}
	if isLarge {
		return len(data), s.put(data)
	}
	s.buffered = append(s.buffered, data...)
	return len(data), nil
}

func (s *segment) flush() error {
	rest := s.buffered
	s.buffered = s.buffered[:0]
	for ; len(rest) > pieceSize; rest = rest[pieceSize:] {
		if err := s.put(rest[:pieceSize]); err != nil {
			return err
		}
	}
	return s.put(rest)
}

func (s *segment) put(data []byte) (err error) {
	if s.start < 0 {
		s.start, err = s.findOffset()
		if err != nil {
			return err
		}
	}
	if len(data) > 0 {
		_, err = s.out.WriteAt(data, s.start+s.written)
		s.written += int64(len(data))
	}
	return err
}

// entryData takes an entry's bytes as they are before any compression.
type entryData struct {
	entry  *archivefmt.Entry
	hasCRC bool
	out    io.Writer
}

func (d *entryData) Write(data []byte) (int, error) {
	if d.hasCRC {
		d.entry.CRC32 = crc32.Update(d.entry.CRC32, crc32.IEEETable, data)
	}
	return d.out.Write(data)
}
