package inspect

import (
	"encoding/binary"
	"iter"
	"slices"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// box is the unit of MP4, QuickTime and JPEG 2000 files.
type box struct {
	kind        string
	start, end  int64 // of its content; the end may lie past the file's
	isOpenEnded bool  // it was written as a stream, and runs to the file's end
}

func (b box) is(kinds ...string) bool { return slices.Contains(kinds, b.kind) }

// boxes yields the boxes between two offsets, and stops at anything else, such as padding.
func boxes(f *peek.File, from, to int64) iter.Seq[box] {
	return func(yield func(box) bool) {
		for at := from; at+8 <= to; {
			header := f.At(at, 8)
			if len(header) < 8 || !isPrintable(header[4:]) {
				return
			}
			b := box{kind: string(header[4:]), start: at + 8, end: at + unsigned(binary.BigEndian, header[:4])}
			if b.end == at+1 { // the size follows, in 64 bits
				b.start += 8
				b.end = at + unsigned(binary.BigEndian, f.At(at+8, 8))
			}
			if b.end == at {
				b.end, b.isOpenEnded = to, true
			}
			if b.end < b.start || !yield(b) {
				return
			}
			at = b.end
		}
	}
}

func isPrintable(name []byte) bool {
	return !slices.ContainsFunc(name, func(b byte) bool { return b < ' ' || b > '~' })
}

// isMovie knows MP4 and its relatives. An older QuickTime file has no mark, and may begin with any box.
func (i *inspection) isMovie() bool {
	if len(i.head) < 8 {
		return false
	}
	switch string(i.head[4:8]) {
	case "ftyp":
		return i.head[0] == 0
	case "moov", "mdat", "wide", "free", "skip", "pnot":
		return slices.Contains([]string{"mov", "qt", "mp4"}, i.extension)
	}
	return false
}

// movie takes a file to be cut if a box runs past its end, or the index or the media is missing.
func (i *inspection) movie() {
	f := i.file
	var index, media, last box
	for b := range boxes(f, 0, f.Size()) {
		if b.end > f.Size() && b.is("moov", "mdat", "moof", "mfra", "sidx", "meta") {
			i.report(cutOff.With())
			return
		}
		switch {
		case b.is("moov"), b.is("meta", "moof") && !index.is("moov"): // pictures and stream segments have no moov
			index = b
		case b.is("mdat"):
			media = b
		}
		last = b
	}
	tables := sampleTables(f, index)
	// A QuickTime file without media may refer to that of another file.
	lacksMedia := media.kind == "" && f.Has(4, "ftyp") && !f.Has(8, "qt  ")
	switch {
	case index.kind == "", last.is("moof"), (media.isOpenEnded || lacksMedia) && lastChunk(f, tables) >= f.Size():
		i.report(cutOff.With())
	case slices.ContainsFunc(tables, func(table box) bool { return isEncryptedTrack(f, table) }):
		i.report(locked.With())
	}
}

// sampleTables returns the boxes that tell where each track's media lies, and how it is coded.
func sampleTables(f *peek.File, index box) []box {
	found := []box{index}
	for _, kind := range []string{"trak", "mdia", "minf", "stbl"} {
		found = slices.DeleteFunc(children(f, found), func(b box) bool { return !b.is(kind) })
	}
	return children(f, found)
}

func children(f *peek.File, parents []box) (found []box) {
	for _, parent := range parents {
		found = slices.AppendSeq(found, boxes(f, parent.start, min(parent.end, f.Size())))
	}
	return found
}

// lastChunk returns the greatest offset at which a track's last chunk of media begins.
func lastChunk(f *peek.File, tables []box) (offset int64) {
	for _, b := range tables {
		switch b.kind {
		case "stco":
			offset = max(offset, unsigned(binary.BigEndian, f.At(b.end-4, 4)))
		case "co64":
			offset = max(offset, unsigned(binary.BigEndian, f.At(b.end-8, 8)))
		}
	}
	return offset
}

// isEncryptedTrack knows the names that Common Encryption, Apple and Audible put in place of the codec's.
func isEncryptedTrack(f *peek.File, table box) bool {
	const codecAt = 12
	return table.is("stsd") && slices.Contains([]string{"encv", "enca", "drms", "drmi", "aavd"}, string(f.At(table.start+codecAt, 4)))
}
