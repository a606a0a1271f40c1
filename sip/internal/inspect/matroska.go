package inspect

import (
	"math/bits"

	"github.com/fgspubl/fgspubl/internal/files/peek"
)

// The ids of elements, without the bit that marks their length.
const (
	segmentID = 0x08538067
	clusterID = 0x0F43B675
)

// isMatroskaCut reports whether an element runs past the file's end. One that
// was written as a stream has no size, so its children are asked instead.
func isMatroskaCut(f *peek.File) bool {
	for at, end := int64(0), f.UnpaddedSize(); at < end; {
		header := f.At(at, 12)
		id, idLength := variableInteger(header)
		size, sizeLength := variableInteger(header[idLength:])
		if idLength == 0 || idLength > 4 || sizeLength == 0 {
			return false
		}
		at += int64(idLength + sizeLength)
		isUnknown := size == 1<<(7*sizeLength)-1
		switch {
		case isUnknown && (id == segmentID || id == clusterID):
		case id == segmentID || at+size > f.Size():
			return at+size > f.Size()
		default:
			at += size
		}
	}
	return false
}

// variableInteger reads a number whose leading zeros tell its length. The length is 0 if there is none.
func variableInteger(data []byte) (value int64, length int) {
	if len(data) == 0 || data[0] == 0 {
		return 0, 0
	}
	length = bits.LeadingZeros8(data[0]) + 1
	if length > len(data) {
		return 0, 0
	}
	value = int64(data[0] & (0xFF >> length))
	for _, b := range data[1:length] {
		value = value<<8 | int64(b)
	}
	return value, length
}
