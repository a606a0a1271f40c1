package inspect

import (
	"bytes"
	"encoding/binary"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// maxTrailer is how far from a picture's end its end mark is sought. Phones put depth maps and film clips after it.
const maxTrailer = 4 << 20

const endOfImage = "\xff\xd9"

// jpegEnd seeks the end mark after the header, since a thumbnail in the header has one of its own.
func jpegEnd(f *peek.File) (end int64, isWhole bool) {
	data, size := jpegDataStart(f), f.UnpaddedSize()
	if at := f.LastIndex(endOfImage, max(data, size-maxTrailer), size); at >= 0 {
		return at + int64(len(endOfImage)), true
	}
	const sample = 64 << 10
	return f.Size(), size-data > maxTrailer && !isEntropyCoded(f.At(size-sample, sample))
}

// jpegDataStart steps over the segments before the first scan.
func jpegDataStart(f *peek.File) int64 {
	const fill, startOfScan, firstWithLength = 0xFF, 0xDA, 0xC0
	for at := int64(2); ; {
		segment := f.At(at, 4)
		switch {
		case len(segment) < 4 || segment[0] != 0xFF || segment[1] == startOfScan || segment[1] < firstWithLength || segment[1] == endOfImage[1]:
			return at
		case segment[1] == fill:
			at++
		default:
			at += 2 + int64(binary.BigEndian.Uint16(segment[2:]))
		}
	}
}

// isEntropyCoded knows a JPEG's picture data, in which nearly every 0xFF is followed by a zero or a restart marker.
func isEntropyCoded(data []byte) bool {
	escaped, others := 0, 0
	for _, after := range bytes.Split(data, []byte{0xFF})[1:] {
		if len(after) > 0 && (after[0] == 0 || after[0]&0xF8 == 0xD0) {
			escaped++
		} else {
			others++
		}
	}
	return escaped > 4*others
}

func pngEnd(f *peek.File) (end int64, isWhole bool) {
	const lastChunk, checksumSize = "\x00\x00\x00\x00IEND", 4
	size := f.UnpaddedSize()
	at := f.LastIndex(lastChunk, size-maxTrailer, size)
	return at + int64(len(lastChunk)) + checksumSize, at >= 0
}

// codestreamEnd finds the end of a JPEG 2000 codestream that runs to the file's end. Its data cannot hold the mark.
func codestreamEnd(f *peek.File) (end int64, isWhole bool) {
	size := f.UnpaddedSize()
	at := f.LastIndex(endOfImage, size-headSize, size)
	return at + int64(len(endOfImage)), at >= 0
}

func jp2End(f *peek.File) (end int64, isWhole bool) {
	hasPicture := false
	for b := range boxes(f, 0, f.Size()) {
		switch {
		case b.end > f.Size():
			return end, !b.is("jp2h", "jp2c", "xml ", "uuid", "asoc", "mdat", "moov") && hasPicture
		case b.is("jp2c") && b.isOpenEnded:
			return codestreamEnd(f)
		}
		hasPicture = hasPicture || b.is("jp2c", "ftbl", "mdat")
		end = b.end
	}
	return end, hasPicture
}
