package peek

import (
	"errors"
	"strings"
	"testing"
)

func open(content string) *File { return Open(strings.NewReader(content), int64(len(content))) }

func TestAMarkIsFoundAlsoAcrossTwoReads(t *testing.T) {
	for _, after := range []int{0, minRead - 2, minRead + windowSize - 5, 3 * windowSize} {
		f := open("mark..mark" + strings.Repeat(".", after))
		if got := f.LastIndex("mark", 0, f.Size()); got != 6 {
			t.Errorf("with %d bytes after it, the mark is at %d", after, got)
		}
		if got := f.LastIndex("mark", 7, f.Size()); got != -1 {
			t.Errorf("a mark before the start is found at %d", got)
		}
	}
}

func TestReadingEndsAtTheLimit(t *testing.T) {
	f, reads := open(strings.Repeat(".", 1<<20)), 0
	for f.At(0, 1<<20) != nil {
		reads++
	}
	if reads != Limit>>20 || !errors.Is(f.Err(), ErrLimit) {
		t.Errorf("%d reads, %v", reads, f.Err())
	}
}
