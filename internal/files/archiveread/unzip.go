package archiveread

import (
	"bufio"
	"errors"
	"hash/crc32"
	"io"
	"math"
	"sync"

	"github.com/klauspost/compress/flate"
)

// openZipped first holds the entry's own header against the directory, since a
// program that unpacks from front to back sees only the former.
func (c *Contents) openZipped(e *Entry) (io.ReadCloser, error) {
	z := e.zip
	if z.flags&encryptedFlag != 0 {
		return nil, fault{encrypted.With()}
	}
	if z.method != stored && z.method != deflated {
		return nil, fault{oddMethod.With(z.method)}
	}
	header := make([]byte, localLength+len(z.rawName))
	if n, err := c.archive.ReadAt(header, z.offset); n < len(header) {
		return nil, asFault(err, headersDiffer.With())
	}
	start := z.offset + int64(len(header)) + int64(le.Uint16(header[28:]))
	if !z.agreesWith(header, e.Size) || start+z.packed > z.limit {
		return nil, fault{headersDiffer.With()}
	}
	r := &zipReader{source: io.NewSectionReader(c.archive, start, z.packed), left: e.Size, want: z.crc}
	if z.method == deflated {
		r.inflater = inflaters.Get().(*inflater)
		r.inflater.buffer.Reset(r.source)
		r.source = r.inflater
		return r, r.inflater.Reader.(flate.Resetter).Reset(r.inflater.buffer, nil)
	}
	return r, nil
}

func (z *zipEntry) agreesWith(header []byte, size int64) bool {
	if string(header[:4]) != localMark || le.Uint16(header[8:]) != z.method ||
		int(le.Uint16(header[26:])) != len(z.rawName) || string(header[localLength:]) != z.rawName {
		return false
	}
	states := func(at int, number int64) bool {
		stated := le.Uint32(header[at:])
		return int64(stated) == number || stated == math.MaxUint32
	}
	return le.Uint16(header[6:])&trailerFlag != 0 || le.Uint32(header[14:]) == z.crc && states(18, z.packed) && states(22, size)
}

// inflater is kept for the next file: making one costs more than inflating a small file.
type inflater struct {
	io.Reader
	buffer *bufio.Reader
}

var inflaters = sync.Pool{New: func() any {
	buffer := bufio.NewReaderSize(nil, 64<<10)
	return &inflater{flate.NewReader(buffer), buffer}
}}

// zipReader holds an entry's data to its stated size and checksum.
type zipReader struct {
	source    io.Reader
	inflater  *inflater
	left      int64
	crc, want uint32
}

func (r *zipReader) Read(p []byte) (int, error) {
	n, err := r.source.Read(p[:min(int64(len(p)), r.left+1)])
	r.left -= int64(n)
	if r.left < 0 {
		return 0, fault{damagedFile.With()}
	}
	r.crc = crc32.Update(r.crc, crc32.IEEETable, p[:n])
	if err != nil && (!errors.Is(err, io.EOF) || r.left > 0 || r.crc != r.want) {
		err = asFault(err, damagedFile.With())
	}
	return n, err
}

func (r *zipReader) Close() error {
	if r.inflater != nil {
		inflaters.Put(r.inflater)
		r.inflater, r.source = nil, nil
	}
	return nil
}
