package xmltree

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/fgspubl/fgspubl/finding"
)

// declaration matches the XML declaration. One of its two groups is the encoding.
var declaration = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^<\?xml\s+version\s*=\s*(?:"1\.\d+"|'1\.\d+')` +
		`(?:\s+encoding\s*=\s*(?:"([A-Za-z][\w.-]*)"|'([A-Za-z][\w.-]*)'))?` +
		`(?:\s+standalone\s*=\s*(?:"yes"|'yes'|"no"|'no'))?\s*\?>`)
})

// chooseEncoding makes the source UTF-8. What the bytes show goes before what the
// declaration says, since editors save a file anew without correcting that.
func (r *Reader) chooseEncoding() {
	raw := bufio.NewReaderSize(r.source, chunkSize)
	head, err := raw.Peek(chunkSize)
	if err != nil && !errors.Is(err, io.EOF) {
		r.err = err
		return
	}
	r.source = raw
	name, wide := unicodeForm(head)
	if wide != nil {
		r.source = wide.NewDecoder().Reader(raw)
		head, _ = wide.NewDecoder().Bytes(head[:min(len(head), 1024)]) // it replaces what it cannot decode
	}
	var declared string
	if parts := declaration().FindSubmatch(bytes.TrimPrefix(head, []byte("\ufeff"))); parts != nil {
		declared = string(parts[1]) + string(parts[2])
	}

	plain := strings.ToUpper(strings.Replace(declared, "-", "", 1))
	if name == "" && (declared == "" || strings.HasPrefix(plain, "UTF") || isBeyondASCIIInUTF8(head)) {
		name = "UTF-8"
	}
	switch {
	case name == "":
		r.decodeLegacy(declared)
	case declared != "" && !strings.HasPrefix(plain, strings.Replace(name, "-", "", 1)):
		r.warnings = append(r.warnings, wrongEncoding.With(declared, name).At(finding.Place{Line: 1}))
	}
}

// unicodeForm knows an encoding by its byte-order mark, or by the zeros round the first "<".
func unicodeForm(head []byte) (name string, wide encoding.Encoding) {
	starts := func(mark, bracket string) bool {
		return bytes.HasPrefix(head, []byte(mark)) || bytes.HasPrefix(head, []byte(bracket))
	}
	switch {
	case starts("\xff\xfe\x00\x00", "<\x00\x00\x00"):
		return "UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff", "\x00\x00\x00<"):
		return "UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe", "<\x00"):
		return "UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff", "\x00<"):
		return "UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\ufeff")):
		return "UTF-8", nil
	}
	return "", nil
}

// isBeyondASCIIInUTF8 is as good as never true of text in a legacy encoding.
func isBeyondASCIIInUTF8(head []byte) bool {
	head = head[:bytes.LastIndexByte(head, '>')+1] // the cut may have split a character
	return utf8.Valid(head) && utf8.RuneCount(head) < len(head)
}

func (r *Reader) decodeLegacy(declared string) {
	// The web's index comes first: it reads Latin-1 as Windows-1252, which such files often are.
	legacy, _ := htmlindex.Get(declared)
	if legacy == nil {
		legacy, _ = ianaindex.IANA.Encoding(declared)
	}
	if legacy == nil || legacy == encoding.Replacement {
		r.fail(unknownEncoding.With(Excerpt(declared)))
		return
	}
	r.source = legacy.NewDecoder().Reader(r.source)
}

func (r *Reader) skipDeclaration() {
	if r.hasPrefix("\ufeff") {
		r.take(len("\ufeff"))
	}
	if !r.hasPrefix("<?xml") || !r.need(6) || !isSpace(r.buf[r.pos+5]) {
		return
	}
	if !declaration().Match(r.take(r.tagLength())) {
		r.failAt(1, malformed.With(badDeclaration))
	}
}
