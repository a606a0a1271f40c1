package pattern

import (
	"bytes"
	"cmp"
	"slices"
)

// Verdict is how a search stands.
type Verdict uint8

// The verdicts.
const (
	Undecided Verdict = iota
	Found
	Absent
)

// Window is a part of a file.
type Window struct {
	Data   []byte
	Offset int64 // where in the file Data begins

	seen      int        // so many of the first bytes were in the window before
	prefilter *Prefilter // if not nil, it is prepared for the searches that are fed
}

func (w *Window) end() int64 { return w.Offset + int64(len(w.Data)) }

// Search looks for one pattern in one file. For each step it keeps the offsets
// at which the step may still begin, given where the steps before it were found.
type Search struct {
	pattern *Pattern
	size    int64
	starts  [][]span // for each step; sorted, and apart
	Verdict Verdict
}

// Start begins a search in a file of the given size. A Search may be used again.
func (s *Search) Start(p *Pattern, size int64) {
	s.pattern, s.size, s.Verdict = p, size, Undecided
	s.starts = slices.Grow(s.starts[:0], len(p.steps))[:len(p.steps)]
	for i := range s.starts {
		s.starts[i] = s.starts[i][:0]
	}
	first := p.steps[0].gap
	first.max = min(first.max, size-p.length.min)
	if p.atEnd {
		first.min = max(first.min, size-p.length.max)
	}
	if first.min > first.max {
		s.Verdict = Absent
		return
	}
	s.starts[0] = append(s.starts[0], first)
}

// Floats reports whether the search's pattern may begin anywhere in the file.
func (s *Search) Floats() bool { return s.pattern.Floats() }

// Feed shows the search the next window. Each run of bytes is judged in the
// window in which it ends, so windows must overlap as those of a [Stream] do.
func (s *Search) Feed(w *Window) Verdict {
	if s.Verdict != Undecided {
		return s.Verdict
	}
	possible := false
	for i := range s.starts {
		if len(s.starts[i]) == 0 {
			continue
		}
		switch {
		case i == len(s.starts)-1:
			if s.endsIn(w) {
				s.Verdict = Found
				return Found
			}
		case s.advance(i, w):
			// The rest may lie anywhere after this, so no later find can add to it.
			for j := range i + 1 {
				s.starts[j] = s.starts[j][:0]
			}
			possible = false
		}
		widest := s.pattern.steps[i].width.max
		s.starts[i] = slices.DeleteFunc(s.starts[i], func(at span) bool { return at.max+widest <= w.end() })
		possible = possible || len(s.starts[i]) > 0
	}
	if !possible || w.end() >= s.size {
		s.Verdict = Absent
	}
	return s.Verdict
}

// endsIn reports whether the last step is in the window.
func (s *Search) endsIn(w *Window) bool {
	last := len(s.starts) - 1
	options := s.pattern.steps[last].options
	for i := range options {
		o := &options[i]
		for _, at := range s.starts[last] {
			if s.pattern.atEnd {
				flush := s.size - int64(o.width)
				at = span{max(at.min, flush-s.pattern.endGap.max), min(at.max, flush-s.pattern.endGap.min)}
			}
			if o.find(w, at) >= 0 {
				return true
			}
		}
	}
	return false
}

// advance looks for step i, and notes where that lets the next step begin. It
// reports whether the next step is now free to begin anywhere further on.
func (s *Search) advance(i int, w *Window) (freed bool) {
	options, gap := s.pattern.steps[i].options, s.pattern.steps[i+1].gap
	next := s.starts[i+1]
	for j := range options {
		o := &options[j]
		reach := gap.plus(span{int64(o.width), int64(o.width)})
		for _, at := range s.starts[i] {
			for found := o.find(w, at); found >= 0; found = o.find(w, span{found + 1, at.max}) {
				next = extend(next, reach.plus(span{found, found}))
				if gap.max == unbounded {
					freed = true
					break
				}
			}
		}
	}
	if len(options) > 1 {
		next = mergeSpans(next)
	}
	s.starts[i+1] = next
	return freed
}

// extend adds a span to a list, joined to the last one if it carries on from that.
func extend(list []span, next span) []span {
	if n := len(list) - 1; n >= 0 && list[n].min <= next.min && next.min <= list[n].max+1 {
		list[n].max = max(list[n].max, next.max)
		return list
	}
	return append(list, next)
}

// mergeSpans sorts a list and joins the spans that touch.
func mergeSpans(list []span) []span {
	slices.SortFunc(list, func(a, b span) int { return cmp.Compare(a.min, b.min) })
	joined := list[:0]
	for _, next := range list {
		joined = extend(joined, next)
	}
	return joined
}

// find returns the first of the given offsets at which the option begins and
// from which it ends in the window's new bytes, or -1.
func (o *option) find(w *Window, at span) int64 {
	from := max(at.min-w.Offset, int64(w.seen-o.width+1), 0)
	to := min(at.max-w.Offset, int64(len(w.Data)-o.width))
	if from > to || o.prefiltered && w.prefilter != nil && !w.prefilter.mayHold(o, w.Data) {
		return -1
	}
	if i := o.index(w.Data, int(from), int(to)); i >= 0 {
		return w.Offset + int64(i)
	}
	return -1
}

// index returns the first place from first to last where the option begins in data, or -1.
func (o *option) index(data []byte, first, last int) int {
	if o.needle == "" {
		for i := first; i <= last; i++ {
			if o.begins(data[i:]) {
				return i
			}
		}
		return -1
	}
	// Most chance finds of the rare byte are refuted by one more of the needle's.
	rare, secondAt := o.rare(), o.needleAt
	if secondAt == o.rareAt {
		secondAt += len(o.needle) - 1
	}
	secondByte := o.needle[secondAt-o.needleAt]
	for i, misses := first, 0; i <= last; i, misses = i+1, misses+1 {
		skip := 0
		switch {
		case i == last:
		case misses <= 8+(i-first)/32: // looking for one byte is fastest, unless that byte is everywhere
			skip = bytes.IndexByte(data[i+o.rareAt:last+o.rareAt+1], rare)
		default:
			skip = bytes.Index(data[i+o.needleAt:last+o.needleAt+len(o.needle)], []byte(o.needle))
		}
		if skip < 0 {
			return -1
		}
		i += skip
		if data[i+secondAt] == secondByte && o.begins(data[i:]) {
			return i
		}
	}
	return -1
}
