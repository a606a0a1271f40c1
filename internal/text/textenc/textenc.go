// Package textenc reads text however an editor or a spreadsheet saved it.
package textenc

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	unicodes "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns the text in UTF-8, with "\n" ending each line. If the bytes do
// not say what they are, it also names the code page that it took them for.
func Decode(data []byte) (text, guessed string) {
	if wide := wideEncoding(data); wide != nil {
		data, _ = wide.NewDecoder().Bytes(data) // these decoders replace, and never fail
	}
	text = strings.TrimLeft(string(data), "\uFEFF")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\r\n", "\n"), "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	text = strings.TrimRight(text, "\x00\x1a") // padding, and DOS's end-of-file mark
	if utf8.ValidString(text) {
		return text, ""
	}
	return decodeLegacy(text)
}

// wideEncoding knows UTF-16 and UTF-32 by their mark, and UTF-16 also by its zero bytes.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case len(data) < 4:
		return nil
	case bytes.HasPrefix(data, []byte("\xff\xfe")), data[0] != 0 && data[1] == 0 && data[3] == 0:
		return unicodes.UTF16(unicodes.LittleEndian, unicodes.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), data[0] == 0 && data[1] != 0 && data[2] == 0:
		return unicodes.UTF16(unicodes.BigEndian, unicodes.UseBOM)
	}
	return nil
}

// decodeLegacy picks among the code pages that Swedish Windows, Mac and DOS save in.
func decodeLegacy(raw string) (text, name string) {
	best := 0
	for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.Macintosh, charmap.CodePage850} {
		var out strings.Builder
		for line := range strings.Lines(raw) {
			decodeLine(&out, line, page)
		}
		if score := plausibility(out.String()); name == "" || score > best {
			text, name, best = out.String(), page.String(), score
		}
	}
	return text, name
}

// decodeLine keeps the UTF-8 of a line that is mostly that, since a file may have been edited in two programs.
func decodeLine(out *strings.Builder, line string, page *charmap.Charmap) {
	lead := 0
	for _, r := range line {
		if r == utf8.RuneError {
			lead--
		} else if r >= utf8.RuneSelf {
			lead++
		}
	}
	for line != "" {
		r, size := utf8.DecodeRuneInString(line)
		if lead < 0 || size == 1 {
			r, size = page.DecodeByte(line[0]), 1
		}
		out.WriteRune(r)
		line = line[size:]
	}
}

// plausibility counts for the letters and marks of Nordic text, and against a
// capital in the middle of a word, which is how a wrong code page often shows.
func plausibility(text string) int {
	score, previous := 0, ' '
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
		case r == utf8.RuneError, unicode.IsUpper(r) && unicode.IsLower(previous):
			score -= 2
		case strings.ContainsRune("åäöÅÄÖéüæøÆØ", r):
			score += 2
		case strings.ContainsRune("–—“”’…\u00a0", r) && !unicode.IsLetter(previous):
			score += 2
		case unicode.IsLetter(r), strings.ContainsRune("–—“”’…\u00a0", r):
			score++
		}
		previous = r
	}
	return score
}
