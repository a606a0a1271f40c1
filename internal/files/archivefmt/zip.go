package archivefmt

import (
	"bufio"
	"encoding/binary"
	"io"
	"math"
	"time"
)

// Zip is the format of PKWARE's APPNOTE, with Zip64 only where a number needs it.
type Zip struct{}

const (
	localHeaderMark   = "PK\x03\x04"
	centralHeaderMark = "PK\x01\x02"
	end64Mark         = "PK\x06\x06"
	end64LocatorMark  = "PK\x06\x07"
	endMark           = "PK\x05\x06"

	versionPlain = 20
	versionZip64 = 45
	// Info-ZIP's unzip takes the names in a zip made on DOS for code page 437, flag or no flag.
	madeOnUnix = 3 << 8
	utf8Flag   = 1 << 11
	deflate    = 8
	plainFile  = 0o100644 << 16

	zip64Field, timeField = 0x0001, 0x5455
	timeFieldLength       = 9

	// The largest numbers mean "see the Zip64 field", so they need one themselves.
	in64, countIn64 = math.MaxUint32, math.MaxUint16
	// Deflate can make data slightly larger, and the header's length is settled before that is known.
	nearly4GiB = in64 - in64/256
)

var le = binary.LittleEndian

// AppendHeader appends a local header that holds the true checksum and sizes.
func (Zip) AppendHeader(out []byte, e *Entry) []byte {
	var wide []int64
	if e.Size >= nearly4GiB {
		wide = []int64{e.Size, e.storedSize()}
	}
	out = appendCommonFields(append(out, localHeaderMark...), e, wide)
	return appendNameAndExtras(out, e, wide)
}

// Padding returns nothing.
func (Zip) Padding(int64) []byte { return nil }

// WriteEnd writes the central directory.
func (Zip) WriteEnd(w io.Writer, entries []*Entry, offset int64) error {
	out := bufio.NewWriterSize(w, 256<<10)
	var size int64
	for _, e := range entries {
		n, err := out.Write(appendCentralHeader(out.AvailableBuffer(), e))
		if err != nil {
			return err
		}
		size += int64(n)
	}
	if _, err := out.Write(appendEnd(nil, int64(len(entries)), size, offset)); err != nil {
		return err
	}
	return out.Flush()
}

func appendCentralHeader(out []byte, e *Entry) []byte {
	// All three numbers or none: after an entry of exactly 2³²−1 bytes, unzip 6.0
	// looks for the sizes in the next Zip64 field whether they are there or not.
	var wide []int64
	offset := uint32(e.Offset)
	if e.Size >= nearly4GiB || e.Offset >= in64 {
		wide, offset = []int64{e.Size, e.storedSize(), e.Offset}, in64
	}
	out = le.AppendUint16(append(out, centralHeaderMark...), madeOnUnix|versionZip64)
	out = appendCommonFields(out, e, wide)
	out = append(out, 0, 0, 0, 0, 0, 0) // no comment, the first disk, not marked as text
	out = le.AppendUint32(out, plainFile)
	out = le.AppendUint32(out, offset)
	return appendNameAndExtras(out, e, wide)
}

// appendCommonFields appends what the local and the central header share.
// Wide holds the numbers that go in a Zip64 field.
func appendCommonFields(out []byte, e *Entry, wide []int64) []byte {
	var flags, method uint16
	if !isASCII(e.Name) {
		flags = utf8Flag
	}
	if e.Deflated > 0 {
		method = deflate
	}
	version, storedSize, size, extras := versionPlain, uint32(e.storedSize()), uint32(e.Size), timeFieldLength
	if len(wide) > 0 {
		version, storedSize, size, extras = versionZip64, in64, in64, extras+4+8*len(wide)
	}
	out = le.AppendUint16(out, uint16(version))
	out = le.AppendUint16(out, flags)
	out = le.AppendUint16(out, method)
	out = le.AppendUint32(out, dosTime(e.Modified))
	out = le.AppendUint32(out, e.CRC32)
	out = le.AppendUint32(out, storedSize)
	out = le.AppendUint32(out, size)
	out = le.AppendUint16(out, uint16(len(e.Name)))
	return le.AppendUint16(out, uint16(extras))
}

func appendNameAndExtras(out []byte, e *Entry, wide []int64) []byte {
	out = append(out, e.Name...)
	if len(wide) > 0 {
		out = le.AppendUint16(le.AppendUint16(out, zip64Field), uint16(8*len(wide)))
		for _, number := range wide {
			out = le.AppendUint64(out, uint64(number))
		}
	}
	// The DOS time has no zone; this one is exact. Some readers take it as signed.
	const hasModified, startOf1980 = 1, 315532800
	out = append(le.AppendUint16(le.AppendUint16(out, timeField), timeFieldLength-4), hasModified)
	return le.AppendUint32(out, uint32(min(max(e.Modified.Unix(), startOf1980), math.MaxInt32)))
}

func appendEnd(out []byte, count, size, offset int64) []byte {
	if count >= countIn64 || size >= in64 || offset >= in64 {
		const restOfRecord = 44
		out = le.AppendUint64(append(out, end64Mark...), restOfRecord)
		out = le.AppendUint16(le.AppendUint16(out, madeOnUnix|versionZip64), versionZip64)
		for _, number := range []int64{0, count, count, size, offset} { // the 0 is two disk numbers
			out = le.AppendUint64(out, uint64(number))
		}
		out = le.AppendUint32(append(out, end64LocatorMark...), 0)
		out = le.AppendUint32(le.AppendUint64(out, uint64(offset+size)), 1) // one disk in all
	}
	out = le.AppendUint32(append(out, endMark...), 0)
	out = le.AppendUint16(out, uint16(min(count, countIn64))) // on this disk
	out = le.AppendUint16(out, uint16(min(count, countIn64))) // in all
	out = le.AppendUint32(out, uint32(min(size, in64)))
	out = le.AppendUint32(out, uint32(min(offset, in64)))
	return le.AppendUint16(out, 0) // no comment
}

func (e *Entry) storedSize() int64 {
	if e.Deflated > 0 {
		return e.Deflated
	}
	return e.Size
}

// dosTime packs the time in its own zone, clamped to the years that DOS can count.
func dosTime(t time.Time) uint32 {
	year, month, day := t.Date()
	hour, minute, second := t.Clock()
	if year < 1980 {
		year, month, day, hour, minute, second = 1980, 1, 1, 0, 0, 0
	} else if year > 2107 {
		year, month, day, hour, minute, second = 2107, 12, 31, 23, 59, 59
	}
	return uint32(year-1980)<<25 | uint32(int(month)<<21|day<<16|hour<<11|minute<<5|second/2)
}
