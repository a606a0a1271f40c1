package matcher

import (
	"slices"
	"sync"

	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// tracker follows some signatures through one file, or one part of a container,
// and searches only for what could still change the answer.
type tracker struct {
	size   int64
	open   []*signature // not yet decided
	found  []*signature
	stream pattern.Stream
	window pattern.Window // the first
	tail   tail

	prefilter    pattern.Prefilter
	prefiltering bool
	keepAll      bool // do not drop a signature whose format is found or outranked

	searches []*pattern.Search // by the pattern's number
	started  []int             // the numbers in use
	spare    []*pattern.Search
	active   []*pattern.Search
}

// trackers spares a small file the cost of allocating.
var trackers = sync.Pool{New: func() any { return new(tracker) }}

func (m *Matcher) newTracker(size int64) *tracker {
	t := trackers.Get().(*tracker)
	t.size, t.stream.Overlap = size, m.overlap
	t.stream.Resume(nil)
	if len(t.searches) < len(m.patterns) {
		t.searches = make([]*pattern.Search, len(m.patterns))
	}
	return t
}

func (t *tracker) release() {
	for _, number := range t.started {
		t.spare = append(t.spare, t.searches[number])
		t.searches[number] = nil
	}
	t.open, t.found, t.started = t.open[:0], t.found[:0], t.started[:0]
	t.window, t.prefiltering, t.keepAll = pattern.Window{}, false, false
	t.tail.file, t.tail.data = nil, nil
	trackers.Put(t)
}

// search returns the search for a pattern, and whether this call began it.
func (t *tracker) search(p *sharedPattern) (s *pattern.Search, isNew bool) {
	s = t.searches[p.number]
	if s != nil {
		return s, false
	}
	if n := len(t.spare) - 1; n >= 0 {
		s = t.spare[n]
		t.spare = t.spare[:n]
	} else {
		s = new(pattern.Search)
	}
	s.Start(p.Pattern, t.size)
	t.searches[p.number] = s
	t.started = append(t.started, p.number)
	return s, true
}

// screen drops the signatures that a file's first bytes or its tail refute, and
// only then lets the rest search the head, which is the costly part.
func (t *tracker) screen(head []byte) {
	first := head[:min(len(head), max(firstWindowSize, t.stream.Overlap))]
	t.window = pattern.Window{Data: first}
	t.open = slices.DeleteFunc(t.open, func(s *signature) bool { return t.refutes(s) })
	t.closeDecided()

	t.listActive()
	t.prefiltering = t.prefilter.Prepare(t.active)
	t.active = slices.DeleteFunc(t.active, func(s *pattern.Search) bool { return !s.Floats() })
	if t.feed(&t.window) {
		t.stream.Resume(first)
		t.next(head[len(first):])
	}
}

// firstWindowSize is enough to refute nearly every signature that is tied to a file's start.
const firstWindowSize = 8 << 10

func (t *tracker) refutes(s *signature) bool {
	for _, p := range s.patterns {
		search, isNew := t.search(p)
		switch {
		case !isNew:
		case p.place == atStart:
			search.Feed(&t.window)
		case p.place == inTail:
			t.tail.decide(search, p.Pattern)
		}
		if search.Verdict == pattern.Absent {
			return true
		}
	}
	return false
}

// next takes the bytes that follow those already seen.
func (t *tracker) next(data []byte) {
	t.stream.Next(data, func(w *pattern.Window) bool {
		t.listActive()
		return t.feed(w)
	})
}

// feed shows a window to the active searches, and reports whether any signature is still open.
func (t *tracker) feed(w *pattern.Window) bool {
	if t.prefiltering {
		t.prefilter.Attach(w)
	}
	for _, search := range t.active {
		search.Feed(w)
	}
	t.closeDecided()
	return len(t.open) > 0
}

// listActive lists the searches that the open signatures wait for.
func (t *tracker) listActive() {
	t.active = t.active[:0]
	for _, s := range t.open {
		for _, p := range s.patterns {
			if search, _ := t.search(p); search.Verdict == pattern.Undecided && !slices.Contains(t.active, search) {
				t.active = append(t.active, search)
			}
		}
	}
}

// closeDecided closes the signatures that are decided, or that no longer matter.
func (t *tracker) closeDecided() {
	t.open = slices.DeleteFunc(t.open, func(s *signature) bool {
		verdict := t.verdict(s)
		if verdict == pattern.Found {
			t.found = append(t.found, s)
		}
		return verdict != pattern.Undecided
	})
	if t.keepAll {
		return
	}
	for _, found := range t.found {
		t.open = slices.DeleteFunc(t.open, func(s *signature) bool {
			return s.format == found.format || found.format.beats(s.format)
		})
	}
}

func (t *tracker) verdict(s *signature) pattern.Verdict {
	verdict := pattern.Found
	for _, p := range s.patterns {
		switch t.searches[p.number].Verdict {
		case pattern.Absent:
			return pattern.Absent
		case pattern.Undecided:
			verdict = pattern.Undecided
		}
	}
	return verdict
}
