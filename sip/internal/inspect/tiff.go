package inspect

import (
	"encoding/binary"
	"slices"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// The tags that point to more of the file.
const (
	stripOffsets    = 273
	stripByteCounts = 279
	tileOffsets     = 324
	tileByteCounts  = 325
	subDirectories  = 330
	firstPrivateTag = 32768
)

// trustedPrivateTags are IPTC, Photoshop's resources and layers, and the colour profile.
var trustedPrivateTags = []uint16{33723, 34377, 37724, 34675}

const maxDirectories = 10_000

// tiffTypeSizes is the size of a value, by the number of its type.
var tiffTypeSizes = [...]int64{1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 6: 1, 7: 1, 8: 2, 9: 4, 10: 8, 11: 4, 12: 8, 13: 4, 16: 8, 17: 8, 18: 8}

type tiff struct {
	*peek.File
	order     binary.ByteOrder
	wordSize  int64 // of an offset: 4, or 8 in BigTIFF
	countSize int64 // of a directory's number of entries
	pending   []int64
}

// isTIFFCut reports whether a directory, a value or a piece of a picture lies past the file's end.
func isTIFFCut(f *peek.File) bool {
	t := tiff{File: f, order: binary.BigEndian, wordSize: 4, countSize: 2}
	if f.Has(0, "II") {
		t.order = binary.LittleEndian
	}
	if f.Has(2, "+") || f.Has(3, "+") {
		t.wordSize, t.countSize = 8, 8
	}
	t.pending = []int64{unsigned(t.order, f.At(t.wordSize, t.wordSize))}
	seen := map[int64]bool{0: true}
	for len(t.pending) > 0 && len(seen) < maxDirectories {
		offset := t.pending[0]
		t.pending = t.pending[1:]
		if !seen[offset] && t.isDirectoryCut(offset) {
			return true
		}
		seen[offset] = true
	}
	return false
}

func (t *tiff) isDirectoryCut(offset int64) bool {
	entrySize := 4 + 2*t.wordSize
	length := min(unsigned(t.order, t.At(offset, t.countSize)), 1<<16) * entrySize
	start := offset + t.countSize
	if start+length > t.Size() {
		return true
	}
	t.pending = append(t.pending, unsigned(t.order, t.At(start+length, t.wordSize)))

	var offsets, counts []int64
	for entries := t.At(start, length); len(entries) > 0; entries = entries[entrySize:] {
		tag, kind := t.order.Uint16(entries), int(t.order.Uint16(entries[2:]))
		isMakers := tag >= firstPrivateTag && !slices.Contains(trustedPrivateTags, tag)
		if kind >= len(tiffTypeSizes) || tiffTypeSizes[kind] == 0 || isMakers {
			continue // editors often leave a maker's own tags pointing nowhere
		}
		valueSize := tiffTypeSizes[kind]
		size := unsigned(t.order, entries[4:4+t.wordSize]) * valueSize
		field := entries[4+t.wordSize : entrySize]
		if size > t.wordSize && unsigned(t.order, field)+size > t.Size() {
			return true
		}
		switch tag {
		case stripOffsets, tileOffsets:
			offsets = t.numbers(field, size, valueSize)
		case stripByteCounts, tileByteCounts:
			counts = t.numbers(field, size, valueSize)
		case subDirectories:
			t.pending = append(t.pending, t.numbers(field, min(size, maxDirectories), valueSize)...)
		}
	}
	for i := range min(len(offsets), len(counts)) {
		if counts[i] > 0 && offsets[i]+counts[i] > t.Size() {
			return true
		}
	}
	return false
}

// numbers returns an entry's values, which lie in its field if they fit, and else where that points.
func (t *tiff) numbers(field []byte, size, valueSize int64) []int64 {
	const mostValues = 1 << 16 // the last ones, which lie furthest into the file
	data := field[:min(size, t.wordSize)]
	if size > t.wordSize {
		skipped := max(0, size-mostValues*valueSize)
		data = t.At(unsigned(t.order, field)+skipped, size-skipped)
	}
	var values []int64
	for ; int64(len(data)) >= valueSize; data = data[valueSize:] {
		values = append(values, unsigned(t.order, data[:valueSize]))
	}
	return values
}

// maxLength is more than any file has, and so small that sums and products of lengths do not overflow.
const maxLength = 1 << 56

// unsigned reads a field of 2, 4 or 8 bytes. Any other gives 0.
func unsigned(order binary.ByteOrder, field []byte) int64 {
	switch len(field) {
	case 2:
		return int64(order.Uint16(field))
	case 4:
		return int64(order.Uint32(field))
	case 8:
		return int64(min(order.Uint64(field), maxLength))
	}
	return 0
}
