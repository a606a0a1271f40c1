package archiveread

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"hash/crc32"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

// archive/zip is not used, since it reads a directory of any length into memory and
// hides where an entry's own header lies: a name there that differs from the
// directory's, or entries that share their data, would go unseen.

const (
	localMark   = "PK\x03\x04"
	centralMark = "PK\x01\x02"
	end64Mark   = "PK\x06\x06"
	locatorMark = "PK\x06\x07"
	endMark     = "PK\x05\x06"

	localLength, centralLength, end64Length, locatorLength, endLength = 30, 46, 56, 20, 22

	zip64Field, unicodeNameField = 0x0001, 0x7075
	encryptedFlag, trailerFlag   = 1 << 0, 1 << 3
	stored, deflated             = 0, 8
)

var le = binary.LittleEndian

// zipEntry is what the directory says of a file.
type zipEntry struct {
	rawName       string
	offset, limit int64 // its header and its data lie between these
	packed        int64
	crc           uint32
	method, flags uint16
}

// directory is where a zip's list of files lies.
type directory struct{ count, size, offset uint64 }

func (c *Contents) listZip(ctx context.Context, size int64) error {
	dir, err := c.findDirectory(size)
	if err != nil {
		return err
	}
	if dir.count > MaxEntries {
		return fault{fgs.TooManyFiles.With(fgs.MaxFiles)}
	}
	records := bufio.NewReaderSize(io.NewSectionReader(c.archive, int64(dir.offset), int64(dir.size)), 4*math.MaxUint16)
	// The size decides, not the count: some programs let that wrap round at 65,536.
	for at := dir.offset; at < dir.offset+dir.size; {
		record, err := nextRecord(records)
		if record == nil {
			return asFault(err, damagedArchive.With(at))
		}
		if err := c.count(ctx); err != nil {
			return err
		}
		c.addFromZip(record)
		at += uint64(len(record))
	}
	if uint16(c.seen) != uint16(dir.count) {
		return fault{damagedArchive.With(dir.offset)}
	}
	return c.setLimits(int64(dir.offset))
}

// findDirectory believes an end record only if the directory ends where that
// begins. A zip that is cut short may well end in another zip that it holds.
func (c *Contents) findDirectory(size int64) (directory, error) {
	tail := make([]byte, min(size, end64Length+locatorLength+endLength+math.MaxUint16))
	start := size - int64(len(tail))
	if n, err := c.archive.ReadAt(tail, start); n < len(tail) {
		return directory{}, asFault(err, cutShort.With())
	}
	for at := len(tail); at >= 0; {
		at = bytes.LastIndex(tail[:at], []byte(endMark))
		if at < 0 || at+endLength > len(tail) || at+endLength+int(le.Uint16(tail[at+20:])) > len(tail) {
			continue
		}
		end, from := tail[at:], at
		dir := directory{uint64(le.Uint16(end[10:])), uint64(le.Uint32(end[12:])), uint64(le.Uint32(end[16:]))}
		if wide := at - locatorLength - end64Length; wide >= 0 &&
			string(tail[wide:wide+4]) == end64Mark && string(tail[at-locatorLength:][:4]) == locatorMark {
			end, from = tail[wide:], wide
			dir = directory{le.Uint64(end[32:]), le.Uint64(end[40:]), le.Uint64(end[48:])}
		}
		if ends := uint64(start) + uint64(from); dir.size <= ends && dir.offset == ends-dir.size {
			return dir, nil
		}
	}
	return directory{}, fault{cutShort.With()}
}

// nextRecord returns the directory's next record, which is valid until the next call, or nil.
func nextRecord(records *bufio.Reader) ([]byte, error) {
	fixed, err := records.Peek(centralLength)
	if err != nil || string(fixed[:4]) != centralMark {
		return nil, err
	}
	record, err := records.Peek(centralLength + int(le.Uint16(fixed[28:])) + int(le.Uint16(fixed[30:])) + int(le.Uint16(fixed[32:])))
	if err != nil {
		return nil, err
	}
	_, err = records.Discard(len(record))
	return record, err
}

func (c *Contents) addFromZip(record []byte) {
	nameEnd := centralLength + int(le.Uint16(record[28:]))
	z := &zipEntry{
		rawName: string(record[centralLength:nameEnd]),
		flags:   le.Uint16(record[8:]), method: le.Uint16(record[10:]), crc: le.Uint32(record[16:]),
	}
	extras := record[nameEnd:][:le.Uint16(record[30:])]
	numbers := zip64Numbers(extras, le.Uint32(record[24:]), le.Uint32(record[20:]), le.Uint32(record[42:]))
	z.packed, z.offset = numbers[1], numbers[2]

	written := z.rawName
	if field := extraField(extras, unicodeNameField); len(field) > 5 && !IsUnsafe(written) &&
		le.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(written)) {
		written = string(field[5:])
	}
	const madeOnUnix, kindBits, plainFile = 3, 0o170000, 0o100000
	kind := le.Uint16(record[40:]) & kindBits
	switch name, usable := c.cleanName(written); {
	case !usable, strings.HasSuffix(written, "/"), strings.HasSuffix(written, `\`):
	case record[5] == madeOnUnix && kind != 0 && kind != plainFile:
		c.report(name, notAFile.With())
	default:
		c.add(name, &Entry{Size: numbers[0], zip: z})
	}
}

// zip64Numbers takes each number that is too large for its place from the Zip64 field.
func zip64Numbers(extras []byte, narrow ...uint32) (numbers [3]int64) {
	field := extraField(extras, zip64Field)
	for i, number := range narrow {
		numbers[i] = int64(number)
		if number == math.MaxUint32 && len(field) >= 8 {
			// No file is larger, and sums of such numbers cannot overflow.
			numbers[i] = int64(min(le.Uint64(field), 1<<60))
			field = field[8:]
		}
	}
	return numbers
}

func extraField(extras []byte, id uint16) []byte {
	for len(extras) >= 4 {
		end := min(4+int(le.Uint16(extras[2:])), len(extras))
		if le.Uint16(extras) == id {
			return extras[4:end]
		}
		extras = extras[end:]
	}
	return nil
}

// setLimits gives each entry its own stretch of the archive. Entries that share
// their data are how a small zip is made to inflate without end.
func (c *Contents) setLimits(limit int64) error {
	slices.SortStableFunc(c.Entries, func(a, b *Entry) int { return cmp.Compare(a.zip.offset, b.zip.offset) })
	for _, e := range slices.Backward(c.Entries) {
		if e.zip.offset+localLength+e.zip.packed > limit {
			return fault{overlap.With(e.Name)}
		}
		e.zip.limit, limit = limit, e.zip.offset
	}
	return nil
}
