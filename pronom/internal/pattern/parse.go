package pattern

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

// Parse reads a pattern in the notation of the package comment.
func Parse(text string) (*Pattern, error) {
	body, atEnd := strings.CutSuffix(strings.TrimSpace(text), "END")
	in := parser{rest: body}
	p := &Pattern{atEnd: atEnd}
	in.steps(p)
	if in.err != nil {
		return nil, fmt.Errorf("pattern %q: %w", text, in.err)
	}
	if atEnd {
		p.steps[0].gap.max = unbounded
	}
	p.measure()
	return p, nil
}

// parser keeps its first error, and then finds nothing more to read.
type parser struct {
	rest string
	err  error
}

func (in *parser) fail(problem string) {
	if in.err == nil {
		in.err = fmt.Errorf("%s at %.12q", problem, in.rest)
	}
	in.rest = ""
}

// peek returns the next character that is not white space, or 0 at the end.
func (in *parser) peek() byte {
	for ; in.rest != ""; in.rest = in.rest[1:] {
		switch c := in.rest[0]; c {
		case ' ', '\t', '\r', '\n':
		case 0:
			in.fail("a null character")
			return 0
		default:
			return c
		}
	}
	return 0
}

func (in *parser) take(c byte) bool {
	if in.peek() != c {
		return false
	}
	in.rest = in.rest[1:]
	return true
}

func (in *parser) expect(c byte) {
	if !in.take(c) {
		in.fail("expected " + string(c))
	}
}

func (in *parser) steps(p *Pattern) {
	var gap span
	for in.peek() != 0 {
		switch {
		case in.take('*'):
			gap.max = unbounded
		case in.take('{'):
			gap = gap.plus(in.gap())
		case in.take('('):
			p.steps = append(p.steps, step{gap: gap, options: in.alternatives()})
			gap = span{}
		default:
			p.steps = append(p.steps, step{gap: gap, options: []option{in.option()}})
			gap = span{}
		}
	}
	switch {
	case in.err != nil:
	case len(p.steps) == 0:
		in.err = errors.New("it has no bytes")
	case p.atEnd:
		p.endGap = gap
	case gap.min > 0:
		// A gap at the end asks only that the file is long enough.
		gap.min--
		p.steps = append(p.steps, step{gap: span{gap.min, gap.min}, options: []option{{terms: []term{anyByte}}}})
	}
}

var anyByte = term{low: "\x00", high: "\xff"}

func (in *parser) gap() span {
	least := in.number()
	gap := span{least, least}
	if in.take('-') {
		gap.max = unbounded
		if !in.take('*') {
			gap.max = in.number()
		}
	}
	if gap.max < gap.min {
		in.fail("a gap that ends before it begins")
	}
	in.expect('}')
	return gap
}

func (in *parser) number() int64 {
	in.peek()
	after := strings.TrimLeft(in.rest, "0123456789")
	n, err := strconv.ParseInt(in.rest[:len(in.rest)-len(after)], 10, 48)
	if err != nil {
		in.fail("expected a number")
		return 0
	}
	in.rest = after
	return n
}

func (in *parser) alternatives() []option {
	options := []option{in.option()}
	for in.take('|') {
		options = append(options, in.option())
	}
	in.expect(')')
	return options
}

func (in *parser) option() option {
	var o option
	for {
		switch c := in.peek(); {
		case in.take('['):
			o.terms = append(o.terms, in.class())
		case in.take('?'):
			in.expect('?')
			o.terms = append(o.terms, anyByte)
		case beginsValue(c):
			var literal strings.Builder
			for beginsValue(in.peek()) {
				literal.WriteString(in.value())
			}
			o.terms = append(o.terms, term{low: literal.String(), high: literal.String(), isLiteral: true})
		default:
			if len(o.terms) == 0 {
				in.fail("expected bytes")
			}
			return o
		}
	}
}

func isHex(c byte) bool { return '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'f' }

func beginsValue(c byte) bool { return c == '\'' || c == '"' || isHex(c) }

// value reads quoted text, or hexadecimal digits up to a space.
func (in *parser) value() string {
	if in.take('\'') {
		return in.textUpTo("'")
	}
	if in.take('"') {
		var wide []byte
		for _, unit := range utf16.Encode([]rune(in.textUpTo(`"`))) {
			wide = binary.LittleEndian.AppendUint16(wide, unit)
		}
		return string(wide)
	}
	n := 0
	for n < len(in.rest) && isHex(in.rest[n]) {
		n++
	}
	value, err := hex.DecodeString(in.rest[:n])
	if err != nil || n == 0 {
		in.fail("expected pairs of hexadecimal digits")
		return ""
	}
	in.rest = in.rest[n:]
	return string(value)
}

func (in *parser) textUpTo(quote string) string {
	text, after, closed := strings.Cut(in.rest, quote)
	if !closed || text == "" {
		in.fail("expected text and a closing quote")
		return ""
	}
	in.rest = after
	return text
}

// class reads what stands in square brackets.
func (in *parser) class() term {
	t := term{negated: in.take('!')}
	set := new([256]bool)
	for members := 0; members == 0 || in.err == nil && !in.take(']'); members++ {
		if allBits := in.take('&'); allBits || in.take('~') {
			in.addBits(set, allBits)
			continue
		}
		low, high := in.bounds()
		switch {
		case in.err != nil:
		case len(low) == 1:
			for b := int(low[0]); b <= int(high[0]); b++ {
				set[b] = true
			}
		case members == 0:
			in.expect(']')
			t.low, t.high = low, high
			return t
		default:
			in.fail("a set of more than single bytes")
		}
	}
	t.set = set
	return t
}

func (in *parser) bounds() (low, high string) {
	low = in.value()
	high = low
	if in.take(':') || in.take('-') {
		high = in.value()
	}
	if len(low) != len(high) {
		in.fail("a range whose ends differ in length")
	}
	return min(low, high), max(low, high)
}

func (in *parser) addBits(set *[256]bool, all bool) {
	mask := in.value()
	if len(mask) != 1 {
		in.fail("expected a mask of one byte")
		return
	}
	for b := range set {
		bits := byte(b) & mask[0]
		set[b] = set[b] || all && bits == mask[0] || !all && bits != 0
	}
}

// measure works out the widths, and what to look for first in each option.
func (p *Pattern) measure() {
	p.length = p.endGap
	for i := range p.steps {
		s := &p.steps[i]
		s.width.min = unbounded
		for j := range s.options {
			o := &s.options[j]
			o.measure()
			o.prefiltered = s.gap.max-s.gap.min >= windowSize && o.needle != ""
			s.width = span{min(s.width.min, int64(o.width)), max(s.width.max, int64(o.width))}
		}
		p.length = p.length.plus(s.width)
		if i > 0 {
			p.length = p.length.plus(s.gap)
			p.steps[i-1].expect(s)
		}
	}
}

// expect lets a short step, such as the '@' of '@' ('book'|'misc'), be refuted where
// it is found. Noting each chance find for the next step costs several times as much.
func (s *step) expect(next *step) {
	if next.gap.max > 0 || s.width.min > 2 {
		return
	}
	followers := new([256]bool)
	for _, o := range next.options {
		if !o.terms[0].isLiteral {
			return
		}
		followers[o.terms[0].low[0]] = true
	}
	for i := range s.options {
		s.options[i].followers = followers
	}
}

func (o *option) measure() {
	for _, t := range o.terms {
		if t.isLiteral && len(t.low) > len(o.needle) {
			o.needle, o.needleAt = t.low, o.width
		}
		o.width += t.width()
	}
	o.rareAt = o.needleAt
	for i := range len(o.needle) {
		if Commonness(o.needle[i]) < Commonness(o.rare()) {
			o.rareAt = o.needleAt + i
		}
	}
}
