package matcher

import (
	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// shortTail is tried first: an end mark may lie 128 kB from the end, but seldom does.
const shortTail = 2 << 10

// tail is the last bytes of a file, read ahead as far back as patterns ask.
type tail struct {
	file *source
	data []byte
}

// decide finishes a search for a pattern that the tail alone decides.
func (t *tail) decide(search *pattern.Search, p *pattern.Pattern) {
	if search.Feed(t.last(min(p.Tail(), shortTail))) == pattern.Absent && p.Tail() > shortTail {
		search.Start(p, t.file.size)
		search.Feed(t.last(p.Tail()))
	}
}

func (t *tail) last(n int64) *pattern.Window {
	size := t.file.size
	if n = min(n, size); n > int64(len(t.data)) {
		t.data = make([]byte, min(max(n, shortTail), size))
		t.file.fill(t.data, size-int64(len(t.data)))
	}
	return &pattern.Window{Data: t.data[int64(len(t.data))-n:], Offset: size - n}
}
