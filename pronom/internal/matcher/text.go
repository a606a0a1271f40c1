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

// hasControls passes over eight bytes at a time where none is below a space or is DEL.
func hasControls(data []byte) bool {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	for ; len(data) >= 8; data = data[8:] {
		word := binary.LittleEndian.Uint64(data)
		belowSpace, del := word-' '*ones, (word^0x7F*ones)-ones
		if (belowSpace|del)&^word&highs != 0 && slices.ContainsFunc(data[:8], isControl) {
			return true
		}
	}
	return slices.ContainsFunc(data, isControl)
}

// isControl is false for the controls that text does use: bell to carriage return, and escape.
func isControl(b byte) bool { return b < ' ' && (b < '\a' || b > '\r') && b != 0x1B || b == 0x7F }
