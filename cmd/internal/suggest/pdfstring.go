package suggest

import (
	"bytes"
	"encoding/hex"
	"strings"

	"golang.org/x/text/encoding/unicode"
)

// pdfHigh is PDFDocEncoding from 0x80 to 0xA0; the rest is as in Latin-1.
const pdfHigh = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž €"

// pdfString decodes the (literal) or <hexadecimal> string at the start of the data.
func pdfString(data []byte) string {
	var raw []byte
	if inside, isLiteral := bytes.CutPrefix(data, []byte("(")); isLiteral {
		raw = unescape(inside)
	} else if inside, isHex := bytes.CutPrefix(data, []byte("<")); isHex {
		digits, _, _ := bytes.Cut(inside, []byte(">"))
		raw, _ = hex.AppendDecode(nil, bytes.Join(bytes.Fields(digits), nil))
	}
	if bytes.HasPrefix(raw, []byte("\xfe\xff")) || bytes.HasPrefix(raw, []byte("\xff\xfe")) {
		text, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Bytes(raw)
		return string(text)
	}
	if text, isUTF8 := bytes.CutPrefix(raw, []byte("\xef\xbb\xbf")); isUTF8 {
		return string(text)
	}
	high, text := []rune(pdfHigh), make([]rune, len(raw))
	for i, b := range raw {
		if text[i] = rune(b); b >= 0x80 && b <= 0xA0 {
			text[i] = high[b-0x80]
		}
	}
	return string(text)
}

// unescape reads up to the parenthesis that closes the string.
func unescape(data []byte) []byte {
	var raw []byte
	for i, depth := 0, 0; i < len(data); i++ {
		c := data[i]
		switch {
		case c == '(':
			depth++
		case c == ')' && depth == 0:
			return raw
		case c == ')':
			depth--
		case c == '\\' && i+1 < len(data):
			escaped, length := escape(data[i+1:])
			raw, i = append(raw, escaped...), i+length
			continue
		}
		raw = append(raw, c)
	}
	return nil
}

// escape reads what follows a backslash.
func escape(data []byte) (escaped []byte, length int) {
	var code byte
	for ; length < min(3, len(data)) && data[length] >= '0' && data[length] <= '7'; length++ {
		code = code*8 + data[length] - '0'
	}
	switch at := strings.IndexByte("nrtbf", data[0]); {
	case length > 0:
		return []byte{code}, length
	case at >= 0:
		return []byte{"\n\r\t\b\f"[at]}, 1
	case bytes.HasPrefix(data, []byte("\r\n")):
		return nil, 2
	case data[0] == '\r' || data[0] == '\n':
		return nil, 1
	}
	return data[:1], 1
}
