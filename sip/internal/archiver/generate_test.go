package archiver

import (
	"bytes"
	"errors"
	"io"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
)

func TestBackgroundWriterKeepsTheOrderAndNotTheCallersBuffer(t *testing.T) {
	var got, want bytes.Buffer
	background := &backgroundWriter{out: &got}
	buffer := make([]byte, 2*pieceSize)
	for i, size := range []int{2 * pieceSize, 1, pieceSize, pieceSize, 7, pieceSize} {
		copy(buffer, bytes.Repeat([]byte{byte(i + 1)}, size))
		want.Write(buffer[:size])
		if _, err := background.Write(buffer[:size]); err != nil {
			t.Fatal(err)
		}
		clear(buffer)
	}
	if err := background.wait(); err != nil || !bytes.Equal(got.Bytes(), want.Bytes()) {
		t.Errorf("wrote %d bytes that differ from the %d given, or failed: %v", got.Len(), want.Len(), err)
	}
}

// failsPastTheHeader takes an entry's header, and none of its data.
type failsPastTheHeader struct{}

func (failsPastTheHeader) WriteAt(data []byte, offset int64) (int, error) {
	if offset > 0 {
		return 0, io.ErrShortWrite
	}
	return len(data), nil
}

func TestGenerateTellsOfAFailureInItsLastPiece(t *testing.T) {
	w := &Writer{Out: failsPastTheHeader{}, Format: archivefmt.ByEnding("a.zip")}
	err := w.Generate(t.Context(), "sip.xml", time.Now(), bytes.NewReader(make([]byte, 4*pieceSize)))
	if !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v", err)
	}
}
