package xmltree

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

func (r *Reader) readText() token {
	length := r.distanceTo("<", 0)
	if length < 0 {
		r.take(len(r.buf) - r.pos)
		r.failCut()
		return noToken
	}
	line := r.line
	r.text = r.take(length)
	if i := bytes.Index(r.text, []byte("]]>")); i >= 0 {
		r.failAt(line+bytes.Count(r.text[:i], []byte("\n")), malformed.With(strayCDATAEnd))
	}
	if bytes.IndexByte(r.text, '&') >= 0 {
		r.text = r.expand(string(r.text), line)
	}
	return textToken
}

// attributeValue reads a value as XML says: its line breaks and tabs are spaces.
func (s *scanner) attributeValue(raw string, line int) string {
	if strings.IndexByte(raw, '\n') >= 0 || strings.IndexByte(raw, '\t') >= 0 {
		raw = strings.ReplaceAll(strings.ReplaceAll(raw, "\n", " "), "\t", " ")
	}
	if strings.IndexByte(raw, '&') < 0 {
		return raw
	}
	return string(s.expand(raw, line))
}

// expand replaces the references in a text that begins on the given line. The
// result is valid until the next call.
func (s *scanner) expand(text string, line int) []byte {
	s.scratch = s.scratch[:0]
	for rest := text; ; {
		plain, after, found := strings.Cut(rest, "&")
		s.scratch = append(s.scratch, plain...)
		if !found {
			return s.scratch
		}
		name, next, closed := strings.Cut(after, ";")
		r, known := reference(name)
		if !closed || !known {
			line += strings.Count(text[:len(text)-len(after)], "\n")
			if closed && (IsName(name) || strings.HasPrefix(name, "#")) {
				s.failAt(line, unknownEntity.With(Excerpt(name)))
			} else {
				s.failAt(line, malformed.With(bareAmpersand))
			}
			return nil
		}
		s.scratch = utf8.AppendRune(s.scratch, r)
		rest = next
	}
}

// reference returns the character that "&name;" stands for.
func reference(name string) (rune, bool) {
	switch name {
	case "amp":
		return '&', true
	case "lt":
		return '<', true
	case "gt":
		return '>', true
	case "quot":
		return '"', true
	case "apos":
		return '\'', true
	}
	digits, isNumber := strings.CutPrefix(name, "#")
	base := 10
	if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
		digits, base = hex, 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	r := rune(code)
	return r, isNumber && err == nil && utf8.ValidRune(r) && IsLegal(r)
}

func codePoint(r rune) string { return fmt.Sprintf("%U", r) }
