// Package pattern finds PRONOM's byte patterns in a file that passes by once.
//
// A pattern is a row of these, read from the start of the file:
//
//	FF D8  'text'      bytes, in hexadecimal or in quotes
//	"text"             text in UTF-16, low byte first
//	[30:39] ['0'-'9']  a value within a range; [0000:1000] for a wider value
//	[22 27]            one of these bytes
//	[&01] [~03]        a byte with all, or any, of these bits set
//	[!00]              the opposite of any of the above
//	(0A|0D0A)          one of several runs
//	{4} {0-64} ??      so many bytes of any value; ?? is one
//	* {16-*}           any number of bytes
//	END                the end of the file; such a pattern may start anywhere
//
// The search never goes back: its time is linear in the file's size, and its
// memory does not depend on it.
package pattern

import "math"

// unbounded stands for "no limit". Sums of offsets are capped to it, so they cannot overflow.
const unbounded = math.MaxInt64 / 4

// Pattern is a parsed pattern. Many goroutines may search for it at once.
type Pattern struct {
	steps  []step
	atEnd  bool
	endGap span // the bytes between the last step and the end, if atEnd
	length span // from the first step's start to the end of the last, or of the file
}

// span is the numbers from min to max, both included.
type span struct{ min, max int64 }

func (s span) plus(other span) span {
	return span{min(s.min+other.min, unbounded), min(s.max+other.max, unbounded)}
}

// step is a gap, and then any one of some options.
type step struct {
	gap     span
	options []option
	width   span
}

// option is a run of bytes of a fixed width.
type option struct {
	terms       []term
	width       int
	needle      string // the longest literal, by which the option is looked for
	needleAt    int
	rareAt      int  // where in the option the needle's least common byte lies
	prefiltered bool // it is looked for through whole windows, so a Prefilter is asked first
	// followers, if not nil, are the only bytes that the next step lets come right after it.
	followers *[256]bool
}

// term is a test of one or more bytes.
type term struct {
	low, high string     // the bounds of a big-endian value; the same, for a literal
	set       *[256]bool // in their place, the values of a single byte
	negated   bool
	isLiteral bool
}

func (t *term) width() int { return max(len(t.low), 1) }

// begins reports whether data, which must be long enough, begins with the option, and the match may go on from there.
func (o *option) begins(data []byte) bool {
	for i := range o.terms {
		t := &o.terms[i]
		value := data[:t.width()]
		var within bool
		switch {
		case t.isLiteral:
			within = value[0] == t.low[0] && string(value) == t.low
		case t.set != nil:
			within = t.set[value[0]]
		default:
			within = string(value) >= t.low && string(value) <= t.high
		}
		if within == t.negated {
			return false
		}
		data = data[len(value):]
	}
	return o.followers == nil || len(data) == 0 || o.followers[data[0]]
}

// Floats reports whether the pattern may begin anywhere in a file.
func (p *Pattern) Floats() bool { return p.steps[0].gap.max == unbounded }

// Tail returns how many of a file's last bytes decide the pattern, or 0 if they are not enough.
func (p *Pattern) Tail() int64 {
	if !p.atEnd || p.length.max == unbounded {
		return 0
	}
	return p.length.max
}

// Width returns the length of the longest run of bytes that must be seen at once.
func (p *Pattern) Width() int {
	var widest int64
	for _, s := range p.steps {
		widest = max(widest, s.width.max)
	}
	return int(widest)
}

// Weight returns the number of bytes that a match vouches for.
func (p *Pattern) Weight() int {
	var weight int64
	for _, s := range p.steps {
		weight += s.width.min
	}
	return int(weight)
}

// Literals returns runs of bytes that every match holds.
func (p *Pattern) Literals() []string {
	var literals []string
	for _, s := range p.steps {
		if len(s.options) == 1 && s.options[0].needle != "" {
			literals = append(literals, s.options[0].needle)
		}
	}
	return literals
}

// Clue is something that holds for every match: one of Bytes lies at an offset from First to Last.
type Clue struct {
	Bytes       []byte
	First, Last int64
}

// Clues returns a clue for each step that lies at a bounded distance from the file's start.
func (p *Pattern) Clues() []Clue {
	var clues []Clue
	var start span
	for _, s := range p.steps {
		start = start.plus(s.gap)
		if start.max == unbounded {
			break
		}
		if clue, ok := s.clue(start); ok {
			clues = append(clues, clue)
		}
		start = start.plus(s.width)
	}
	return clues
}

func (s step) clue(start span) (Clue, bool) {
	clue := Clue{First: unbounded}
	for _, o := range s.options {
		if o.needle == "" {
			return Clue{}, false
		}
		clue.Bytes = append(clue.Bytes, o.rare())
		clue.First = min(clue.First, start.min+int64(o.rareAt))
		clue.Last = max(clue.Last, start.max+int64(o.rareAt))
	}
	return clue, true
}

func (o *option) rare() byte { return o.needle[o.rareAt-o.needleAt] }

// Commonness is a rough guess at how often a byte occurs in files, from 1 up.
func Commonness(b byte) int {
	switch {
	case b == 0 || b == ' ':
		return 64
	case 'a' <= b && b <= 'z', b == 0xFF, b == 0xC3: // C3 leads å, ä and ö in UTF-8
		return 16
	case '"' <= b && b <= '>', b == '\n', b == '\r', b == '\t':
		return 8
	case b < 0x7F:
		return 2
	default:
		return 1
	}
}
