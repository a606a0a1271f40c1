package verify

import (
	"bytes"
	"io"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/archiveread"
)

// Document verifies XML that lies in memory.
func Document(t testing.TB, document []byte) Result {
	t.Helper()
	return DocumentAs(t, document, "")
}

// DocumentAs does so under a profile.
func DocumentAs(t testing.TB, document []byte, profile string) Result {
	t.Helper()
	return Stream(t, bytes.NewReader(document), profile)
}

// Stream verifies XML of unknown length.
func Stream(t testing.TB, document io.Reader, profile string) Result {
	t.Helper()
	r := newRun(t.Context(), "document.xml", Options{Profile: profile})
	if err := r.verifyDocument(document, 0); err != nil {
		t.Fatal(err)
	}
	return r.finish()
}

// Archive verifies a zip or a tar that need not lie on a disk.
func Archive(t testing.TB, archive io.ReaderAt, size int) (Result, error) {
	r := newRun(t.Context(), "archive", Options{Jobs: 1})
	delivery, err := archiveread.Read(t.Context(), archive, int64(size), r.addAt)
	if err == nil {
		err = r.verifyDelivery(delivery)
	}
	return r.finish(), err
}
