package matcher

import (
	"slices"

	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// shortTail is tried first: an end mark may lie 128 kB from the end, but seldom does.
const shortTail = 2 << 10

// tail is the last bytes of a file, read ahead as far back as patterns ask.
type tail struct {
	file   *source
	data   []byte // the whole file, if the caller has that at hand
	buffer []byte // kept from file to file
}

// decide finishes a search for a pattern that the tail alone decides.
func (t *tail) decide(search *pattern.Search, p *pattern.Pattern) {
	if t.search(search, min(p.Tail(), shortTail)) == pattern.Absent && min(p.Tail(), t.file.size) > shortTail {
		search.Start(p, t.file.size)
		t.search(search, p.Tail())
	}
}

// search goes through the last n bytes.
func (t *tail) search(search *pattern.Search, n int64) pattern.Verdict {
	size := t.file.size
	n = min(n, size)
	if n > int64(len(t.data)) {
		length := min(max(n, shortTail), size)
		t.buffer = slices.Grow(t.buffer[:0], int(length))
		t.data = t.buffer[:length]
		t.file.fill(t.data, size-length)
	}
	return search.Feed(&pattern.Window{Data: t.data[int64(len(t.data))-n:], Offset: size - n})
}
