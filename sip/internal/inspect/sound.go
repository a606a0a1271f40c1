package inspect

import (
	"bytes"
	"encoding/binary"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// mainChunks names the chunk with the content, for each form of RIFF and of its elder, IFF.
var mainChunks = map[string]string{"WAVE": "data", "AIFF": "SSND", "AIFC": "SSND", "WEBP": "", "AVI ": ""}

// isRIFFCut reports whether a chunk of a WAV, AIFF, WebP or AVI file runs past
// the end. The size of the whole is often a few bytes off, so it is only a bound.
func isRIFFCut(f *peek.File) bool {
	mainChunk, isKnown := mainChunks[string(f.At(8, 4))]
	if !isKnown {
		return false
	}
	var order binary.ByteOrder = binary.LittleEndian
	if f.Has(0, "RIFX") || f.Has(0, "FORM") {
		order = binary.BigEndian
	}
	stated := unsigned(order, f.At(4, 4))
	if f.Has(12, "ds64") { // RF64 keeps its sizes here
		const dataSizeAt, streamed = 28, maxLength
		size := unsigned(order, f.At(dataSizeAt, 8))
		stated = unsigned(order, f.At(20, 8))
		return size != streamed && (size > f.Size() || stated != streamed && stated > f.Size()+8)
	}
	at := int64(12)
	for at < stated+8 {
		header := f.At(at, 8)
		if len(header) < 8 {
			break
		}
		size := unsigned(order, header[4:])
		if !isPrintable(header[:4]) || isStreamedSize(size) || size == 0 && string(header[:4]) == mainChunk {
			return false
		}
		if at+8+size > f.Size() {
			return true
		}
		at += 8 + size + size%2
	}
	const slack = 16
	return !isStreamedSize(stated) && stated+8 > f.Size()+slack
}

// isStreamedSize knows the sizes that programs write when they cannot go back to fill in the real one.
func isStreamedSize(size int64) bool {
	const margin = 1 << 16
	near := func(limit int64) bool { return size > limit-margin && size < limit+margin }
	return near(1<<31) || near(1<<32) || near(0x7F000000)
}

// isMP3Cut goes by the length that most encoders state in the first frame. Without it, an MP3 may end anywhere.
func isMP3Cut(f *peek.File) bool {
	var start int64
	if tag := f.At(0, 10); len(tag) == 10 && string(tag[:3]) == "ID3" {
		for _, b := range tag[6:] {
			start = start<<7 | int64(b&0x7F)
		}
		start += 10
	}
	if start > f.Size() {
		return true
	}
	frame := f.At(start, 64)
	at := max(bytes.Index(frame, []byte("Xing")), bytes.Index(frame, []byte("Info")))
	const hasFramesAndBytes = 3
	if at < 0 || at+16 > len(frame) || frame[0] != 0xFF || frame[at+7]&hasFramesAndBytes != hasFramesAndBytes {
		return false
	}
	// Some encoders count the tags, which may since have been made smaller.
	stated := unsigned(binary.BigEndian, frame[at+12:at+16])
	return f.Size() < stated-stated/20
}
