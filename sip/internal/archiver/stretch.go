package archiver

import (
	"hash/crc32"
	"io"
	"sync"

	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
)

// gatherLimit has room for a batch of small files with their headers, so that it takes one write.
const gatherLimit = hashing.BatchSize + hashing.BatchSize/2

var gatherBuffers = sync.Pool{New: func() any { return new(make([]byte, 0, gatherLimit)) }}

// stretch is a run of entries that one worker writes from front to back. It
// asks for its place in the archive only when it first has to write.
type stretch struct {
	out    io.WriterAt
	format archivefmt.Format
	place  func() (int64, error)
	start  int64 // -1 until placed

	written  int64
	gathered []byte // what follows the written
	pooled   *[]byte
	entries  []*archivefmt.Entry // their offsets count from the stretch's start until it is finished
}

func (w *Writer) newStretch(place func() (int64, error)) *stretch {
	pooled := gatherBuffers.Get().(*[]byte)
	return &stretch{out: w.Out, format: w.Format, place: place, start: -1, gathered: (*pooled)[:0], pooled: pooled}
}

func (s *stretch) release() {
	*s.pooled = s.gathered
	gatherBuffers.Put(s.pooled)
}

// add writes an entry whose data comes from fill.
func (s *stretch) add(entry *archivefmt.Entry, compress bool, fill func(data io.Writer) error) error {
	s.entries = append(s.entries, entry)
	entry.Offset = s.length()
	// A stand-in, until the checksum and the sizes are known.
	s.gathered = s.format.AppendHeader(s.gathered, entry)

	data := &entryData{entry: entry, out: s}
	_, data.hasCRC = s.format.(archivefmt.Zip)
	if compress {
		deflater := &deflater{out: s, expected: entry.Size}
		data.out = deflater
		if err := fill(data); err != nil {
			return err
		}
		var err error
		if entry.Deflated, err = deflater.finish(); err != nil {
			return err
		}
	} else if err := fill(data); err != nil {
		return err
	}
	s.gathered = append(s.gathered, s.format.Padding(entry.Size)...)

	if at := entry.Offset - s.written; at >= 0 {
		s.format.AppendHeader(s.gathered[:at], entry) // over the stand-in
		return nil
	}
	_, err := s.out.WriteAt(s.format.AppendHeader(nil, entry), s.start+entry.Offset)
	return err
}

// finish writes what is left, and returns where the stretch ends in the archive.
func (s *stretch) finish() (int64, error) {
	if err := s.flush(); err != nil {
		return 0, err
	}
	for _, entry := range s.entries {
		entry.Offset += s.start
	}
	return s.start + s.written, nil
}

func (s *stretch) length() int64 { return s.written + int64(len(s.gathered)) }

// Write gathers small pieces, and spares large ones the copy.
func (s *stretch) Write(data []byte) (int, error) {
	isLarge := len(data) > hashing.SmallSize
	if isLarge || len(s.gathered)+len(data) > gatherLimit {
		if err := s.flush(); err != nil {
			return 0, err
		}
	}
	if isLarge {
		return len(data), s.put(data)
	}
	s.gathered = append(s.gathered, data...)
	return len(data), nil
}

func (s *stretch) flush() error {
	err := s.put(s.gathered)
	s.gathered = s.gathered[:0]
	return err
}

func (s *stretch) put(data []byte) (err error) {
	if s.start < 0 {
		if s.start, err = s.place(); err != nil {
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
