package archiver

import (
	"bytes"
	"compress/flate"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
)

// Package sip tests the pass as a whole. These are the corners that it cannot reach.

type nowhere struct{}

func (nowhere) WriteAt(data []byte, _ int64) (int, error) { return len(data), nil }

type endless struct{}

func (endless) WriteTo(w io.Writer) (total int64, err error) {
	for piece := make([]byte, 1<<20); err == nil; total += int64(len(piece)) {
		_, err = w.Write(piece)
	}
	return total, err
}

func TestAGeneratedFileCannotOutgrowItsHeader(t *testing.T) {
	writer := &Writer{Out: nowhere{}, Format: archivefmt.Tar{}}
	if err := writer.Generate(t.Context(), "sip.xml", time.Now(), endless{}); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestBlocksOfAnySizeJoinIntoOneStream(t *testing.T) {
	const line = "Det var en gång en rad som kom om och om igen.\n"
	text := []byte(strings.Repeat(line, 4000))
	for _, size := range []int{1000, window - 1, window, window + 1, len(text)} {
		for _, expected := range []int64{0, int64(len(text))} {
			var out bytes.Buffer
			d := &deflater{out: &out, expected: expected}
			for rest := text; len(rest) > 0; rest = rest[min(size, len(rest)):] {
				if _, err := d.Write(rest[:min(size, len(rest))]); err != nil {
					t.Fatal(err)
				}
			}
			// Without the block before it to refer to, each would have to spell the line out.
			n, err := d.finish()
			if blocks := len(text) / size; err != nil || n != int64(out.Len()) || blocks > 100 && n > int64(blocks*len(line)) {
				t.Errorf("blocks of %d: %d bytes, said to be %d: %v", size, out.Len(), n, err)
			}
			if back, err := io.ReadAll(flate.NewReader(&out)); err != nil || !bytes.Equal(back, text) {
				t.Errorf("blocks of %d do not inflate: %v", size, err)
			}
		}
	}
}
