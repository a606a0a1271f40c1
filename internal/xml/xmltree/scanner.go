package xmltree

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

const (
	whiteSpace = " \t\n\r"
	chunkSize  = 32 << 10
)

// scanner cuts UTF-8 into pieces, and keeps count of lines and of the first error.
type scanner struct {
	source  io.Reader
	buf     []byte
	pos     int   // buf[pos:] is unread
	dropped int64 // bytes that have left buf
	line    int
	afterCR bool
	atEnd   bool
	err     error

	text    []byte // of the last text token; valid until the next token
	scratch []byte
}

func (s *scanner) offset() int64 { return s.dropped + int64(s.pos) }

func (s *scanner) fail(f finding.Finding) { s.failAt(s.line, f) }

func (s *scanner) failAt(line int, f finding.Finding) {
	if s.err == nil {
		f.Line = line
		s.err = fault{f}
	}
}

func (s *scanner) failPieceSize() {
	s.fail(pastLimit.With(pieceTooLarge.With(human.Bytes(maxPieceSize))))
}

// more reads on, and reports whether there may be more to look at.
func (s *scanner) more() bool {
	switch {
	case len(s.buf)-s.pos > maxPieceSize:
		s.failPieceSize()
	case s.offset() > maxDocumentSize:
		s.fail(CheckSize(s.offset())[0])
	}
	if s.atEnd || s.err != nil {
		return false
	}
	if s.pos > 0 {
		s.dropped += int64(s.pos)
		unread := copy(s.buf, s.buf[s.pos:])
		s.buf = s.buf[:unread]
		s.pos = 0
	}
	s.buf = slices.Grow(s.buf, chunkSize/2)
	fresh := s.buf[len(s.buf):cap(s.buf)]
	n, err := s.source.Read(fresh)
	s.buf = s.buf[:len(s.buf)+s.unifyLineEnds(fresh[:n])]
	s.atEnd = errors.Is(err, io.EOF)
	if !s.atEnd {
		s.err = err
	}
	return s.err == nil
}

// unifyLineEnds turns CRLF and CR into LF, in place, and returns the new length.
func (s *scanner) unifyLineEnds(chunk []byte) int {
	if !s.afterCR && bytes.IndexByte(chunk, '\r') < 0 {
		return len(chunk)
	}
	out := chunk[:0]
	for _, c := range chunk {
		if c == '\r' {
			out = append(out, '\n')
		} else if c != '\n' || !s.afterCR {
			out = append(out, c)
		}
		s.afterCR = c == '\r'
	}
	return len(out)
}

// need reports whether n more bytes can be had.
func (s *scanner) need(n int) bool {
	for len(s.buf)-s.pos < n {
		if !s.more() {
			return false
		}
	}
	return true
}

func (s *scanner) hasPrefix(prefix string) bool {
	return s.need(len(prefix)) && string(s.buf[s.pos:s.pos+len(prefix)]) == prefix
}

// distanceTo returns how far ahead the mark begins, looking from the given distance on, or -1.
func (s *scanner) distanceTo(mark string, from int) int {
	for {
		if i := bytes.Index(s.buf[s.pos+from:], []byte(mark)); i >= 0 {
			return from + i
		}
		from = max(from, len(s.buf)-s.pos-len(mark)+1)
		if !s.more() {
			return -1
		}
	}
}

// tagLength measures the tag ahead, in which a ">" may stand between quotes.
func (s *scanner) tagLength() int {
	var quote byte
	for i := 1; s.need(i + 1); {
		for _, c := range s.buf[s.pos+i:] {
			i++
			switch {
			case c > '>':
			case c == '<', c == '>' && quote == 0:
				return i // a "<" is a fault, and this is the line to tell of
			case c == quote:
				quote = 0
			case quote == 0 && (c == '"' || c == '\''):
				quote = c
			}
		}
	}
	s.fail(malformed.With(unfinished.With(">")))
	return 0
}

// take returns the next n bytes, which are valid until more is read, and checks their characters.
func (s *scanner) take(n int) []byte {
	piece := s.buf[s.pos : s.pos+n]
	s.pos += n
	for i := 0; i < len(piece); i++ {
		switch c := piece[i]; {
		case c-' ' < utf8.RuneSelf-' ':
		case c == '\n':
			s.line++
		default:
			r, size := utf8.DecodeRune(piece[i:])
			if r == utf8.RuneError && size == 1 {
				s.fail(notUTF8.With())
			} else if !IsLegal(r) {
				s.fail(malformed.With(illegalCharacter.With(codePoint(r))))
			}
			i += size - 1
		}
	}
	return piece
}

// takeBetween returns what stands between the opening, which is next, and the closing.
func (s *scanner) takeBetween(opening, closing string) []byte {
	end := s.distanceTo(closing, len(opening))
	if end < 0 {
		s.fail(malformed.With(unfinished.With(closing)))
		return nil
	}
	return s.take(end + len(closing))[len(opening):end]
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func isBlank(text []byte) bool {
	for _, c := range text {
		if !isSpace(c) {
			return false
		}
	}
	return true
}

// Trim takes away XML's white space, which a no-break space is not, from both ends.
func Trim(text string) string { return strings.Trim(text, whiteSpace) }

// Excerpt shortens a document's text for a message.
func Excerpt(text string) string {
	const most = 100
	if len(text) <= most {
		return text
	}
	return strings.ToValidUTF8(text[:most], "") + "…"
}
