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

// isMovieCut reports whether a box runs past the file's end, or the index or the media is missing.
func isMovieCut(f *peek.File) bool {
	var index, media, last box
	for b := range boxes(f, 0, f.Size()) {
		if b.end > f.Size() && b.is("moov", "mdat", "moof", "mfra", "sidx", "meta") {
			return true
		}
		switch {
		case b.is("moov"), b.is("meta", "moof") && !index.is("moov"): // pictures and stream segments have no moov
			index = b
		case b.is("mdat"):
			media = b
		}
		last = b
	}
	if index.kind == "" || last.is("moof") {
		return true
	}
	// A QuickTime file without media may refer to that of another file.
	lacksMedia := media.kind == "" && f.Has(4, "ftyp") && !f.Has(8, "qt  ")
	return (media.isOpenEnded || lacksMedia) && lastChunk(f, index, 0) >= f.Size()
}

// lastChunk returns the greatest offset at which a track's last chunk of media begins.
func lastChunk(f *peek.File, parent box, depth int) (offset int64) {
	path := []string{"trak", "mdia", "minf", "stbl"}
	for b := range boxes(f, parent.start, min(parent.end, f.Size())) {
		switch {
		case depth < len(path) && b.is(path[depth]):
			offset = max(offset, lastChunk(f, b, depth+1))
		case b.is("stco"):
			offset = max(offset, unsigned(binary.BigEndian, f.At(b.end-4, 4)))
		case b.is("co64"):
			offset = max(offset, unsigned(binary.BigEndian, f.At(b.end-8, 8)))
		}
	}
	return offset
}
