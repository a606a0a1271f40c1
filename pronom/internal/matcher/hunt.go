package matcher

import (
	"slices"
	"sync"

	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// hunt follows some signatures through one file, or one part of a container,
// and searches only for what could still change the answer.
type hunt struct {
	size   int64
	open   []*signature // not yet decided
	found  []*signature
	stream pattern.Stream
	sieve  *pattern.Sieve

	keepAll bool // do not drop a signature whose format is found or outranked

	searches []*pattern.Search // by the pattern's number
	started  []int             // the numbers in use
	spare    []*pattern.Search
	active   []*pattern.Search
}

// hunts spares a small file the cost of allocating.
var hunts = sync.Pool{New: func() any { return new(hunt) }}

func (m *Matcher) newHunt(size int64) *hunt {
	h := hunts.Get().(*hunt)
	h.size, h.stream.Overlap = size, m.overlap
	h.stream.Resume(nil)
	if len(h.searches) < len(m.patterns) {
		h.searches = make([]*pattern.Search, len(m.patterns))
	}
	return h
}

func (h *hunt) release() {
	for _, number := range h.started {
		h.spare = append(h.spare, h.searches[number])
		h.searches[number] = nil
	}
	h.open, h.found, h.started, h.sieve, h.keepAll = h.open[:0], h.found[:0], h.started[:0], nil, false
	hunts.Put(h)
}

// search returns the search for a pattern, and whether this call began it.
func (h *hunt) search(p *numbered) (s *pattern.Search, isNew bool) {
	if s = h.searches[p.number]; s != nil {
		return s, false
	}
	if n := len(h.spare) - 1; n >= 0 {
		s, h.spare = h.spare[n], h.spare[:n]
	} else {
		s = new(pattern.Search)
	}
	s.Start(p.Pattern, h.size)
	h.searches[p.number], h.started = s, append(h.started, p.number)
	return s, true
}

// screen drops the signatures that the head or the tail refutes, and then shows
// the head to the floating patterns of the rest.
func (h *hunt) screen(head []byte, end *tail) {
	window := pattern.Window{Data: head}
	h.open = slices.DeleteFunc(h.open, func(s *signature) bool { return h.refutes(s, &window, end) })
	h.settle()

	h.gather()
	if h.sieve = pattern.NewSieve(h.active); h.sieve != nil {
		h.sieve.Sift(&window)
	}
	for _, search := range h.active {
		if search.Floats() {
			search.Feed(&window)
		}
	}
	if h.settle(); len(h.open) > 0 {
		h.stream.Resume(head)
	}
}

func (h *hunt) refutes(s *signature, head *pattern.Window, end *tail) bool {
	for _, p := range s.patterns {
		search, isNew := h.search(p)
		switch where := placeOf(p); {
		case !isNew:
		case where == atStart:
			search.Feed(head)
		case where == inTail:
			end.decide(search, p.Pattern)
		}
		if search.Verdict == pattern.Absent {
			return true
		}
	}
	return false
}

// next takes the bytes that follow those already seen.
func (h *hunt) next(data []byte) {
	h.stream.Next(data, func(w *pattern.Window) bool {
		if h.gather(); h.sieve != nil {
			h.sieve.Sift(w)
		}
		for _, search := range h.active {
			search.Feed(w)
		}
		h.settle()
		return len(h.open) > 0
	})
}

// gather lists the searches that the open signatures wait for.
func (h *hunt) gather() {
	h.active = h.active[:0]
	for _, s := range h.open {
		for _, p := range s.patterns {
			if search, _ := h.search(p); search.Verdict == pattern.Undecided && !slices.Contains(h.active, search) {
				h.active = append(h.active, search)
			}
		}
	}
}

// settle closes the signatures that are decided, or that no longer matter.
func (h *hunt) settle() {
	h.open = slices.DeleteFunc(h.open, func(s *signature) bool {
		verdict := h.verdict(s)
		if verdict == pattern.Found {
			h.found = append(h.found, s)
		}
		return verdict != pattern.Undecided
	})
	if h.keepAll {
		return
	}
	for _, found := range h.found {
		h.open = slices.DeleteFunc(h.open, func(s *signature) bool {
			return s.format == found.format || found.format.beats(s.format)
		})
	}
}

func (h *hunt) verdict(s *signature) pattern.Verdict {
	verdict := pattern.Found
	for _, p := range s.patterns {
		switch h.searches[p.number].Verdict {
		case pattern.Absent:
			return pattern.Absent
		case pattern.Undecided:
			verdict = pattern.Undecided
		}
	}
	return verdict
}
