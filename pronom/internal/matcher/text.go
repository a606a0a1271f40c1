package matcher

import (
	"encoding/binary"
	"slices"
)

// TextSample is how much of a file is looked at to tell text from other data.
const TextSample = 4 << 10

// IsText reports whether a file begins as text: in UTF-16 with a byte-order
// mark, or in any encoding that extends ASCII.
func IsText(head []byte) bool {
	head = head[:min(len(head), TextSample)]
	if len(head) >= 2 {
		switch string(head[:2]) {
		case "\xff\xfe":
			return isUTF16(head[2:], binary.LittleEndian)
		case "\xfe\xff":
			return isUTF16(head[2:], binary.BigEndian)
		}
	}
	// DOS ends its text files with Ctrl-Z.
	for len(head) > 0 && head[len(head)-1] == 0x1A {
		head = head[:len(head)-1]
	}
	return len(head) > 0 && !hasControls(head)
}

func isUTF16(data []byte, order binary.ByteOrder) bool {
	for ; len(data) >= 2; data = data[2:] {
		if unit := order.Uint16(data); unit < 0x80 && isControl(byte(unit)) || unit >= 0xFFFE {
			return false
		}
	}
	return true
}

// hasControls passes over 32 bytes at a time where none is below a space or is DEL.
func hasControls(data []byte) bool {
	for ; len(data) >= 32; data = data[32:] {
		block := (*[32]byte)(data)
		if suspects(block[:8])|suspects(block[8:16])|suspects(block[16:24])|suspects(block[24:]) != 0 && slices.ContainsFunc(block[:], isControl) {
			return true
		}
	}
	return slices.ContainsFunc(data, isControl)
}

// suspects is 0 unless one of eight bytes is below a space or is DEL.
func suspects(eight []byte) uint64 {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	word := binary.LittleEndian.Uint64(eight)
	belowSpace, del := word-' '*ones, (word^0x7F*ones)-ones
	return (belowSpace | del) &^ word & highs
}

// isControl is false for the controls that text does use: bell to carriage return, and escape.
func isControl(b byte) bool { return b < ' ' && (b < '\a' || b > '\r') && b != 0x1B || b == 0x7F }
