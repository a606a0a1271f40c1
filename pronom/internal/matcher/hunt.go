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
	window pattern.Window // the first
	tail   tail

	sieve   pattern.Sieve
	sieving bool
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
	h.open, h.found, h.started = h.open[:0], h.found[:0], h.started[:0]
	h.window, h.sieving, h.keepAll = pattern.Window{}, false, false
	h.tail.file, h.tail.data = nil, nil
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

// screen drops the signatures that a file's first bytes or its tail refute, and
// only then lets the rest search the head, which is the costly part.
func (h *hunt) screen(head []byte) {
	first := head[:min(len(head), max(firstLook, h.stream.Overlap))]
	h.window = pattern.Window{Data: first}
	h.open = slices.DeleteFunc(h.open, func(s *signature) bool { return h.refutes(s) })
	h.settle()

	h.gather()
	h.sieving = h.sieve.Prepare(h.active)
	h.active = slices.DeleteFunc(h.active, func(s *pattern.Search) bool { return !s.Floats() })
	if h.feed(&h.window) {
		h.stream.Resume(first)
		h.next(head[len(first):])
	}
}

// firstLook is enough to refute nearly every signature that is tied to a file's start.
const firstLook = 8 << 10

func (h *hunt) refutes(s *signature) bool {
	for _, p := range s.patterns {
		search, isNew := h.search(p)
		switch {
		case !isNew:
		case p.place == atStart:
			search.Feed(&h.window)
		case p.place == inTail:
			h.tail.decide(search, p.Pattern)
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
		h.gather()
		return h.feed(w)
	})
}

// feed shows a window to the active searches, and reports whether any signature is still open.
func (h *hunt) feed(w *pattern.Window) bool {
	if h.sieving {
		h.sieve.Attach(w)
	}
	for _, search := range h.active {
		search.Feed(w)
	}
	h.settle()
	return len(h.open) > 0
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
