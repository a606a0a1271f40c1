package matcher

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// kindOf returns the kind of container that a file begins as, if any.
func kindOf(head []byte) catalog.Kind {
	switch {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return catalog.ZIP
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")):
		return catalog.OLE2
	default:
		return ""
	}
}

// entry is a part that a container holds.
type entry struct {
	size int64
	open func() (io.ReadCloser, error)
}

// listEntries returns those of a container's parts that have one of the wanted paths.
func listEntries(kind catalog.Kind, file *limitedSource, wanted map[string]bool) (map[string]entry, error) {
	if kind == catalog.ZIP {
		return zipEntries(file, wanted)
	}
	return ole2Entries(file, wanted)
}

func zipEntries(file *limitedSource, wanted map[string]bool) (map[string]entry, error) {
	archive, err := zip.NewReader(file, file.size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked
		return nil, err
	}
	const encrypted = 1
	entries := map[string]entry{}
	for _, f := range archive.File {
		if !wanted[f.Name] {
			continue
		}
		e := entry{int64(min(f.UncompressedSize64, math.MaxInt64/8)), f.Open}
		if f.Flags&encrypted != 0 || f.Method != zip.Store && f.Method != zip.Deflate {
			e = entry{0, openNothing} // sound, but closed to us
		}
		entries[f.Name] = e
	}
	return entries, nil
}

func openNothing() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("")), nil }

func ole2Entries(file *limitedSource, wanted map[string]bool) (map[string]entry, error) {
	document, err := mscfb.New(file)
	if err != nil {
		return nil, err
	}
	entries := map[string]entry{}
	for _, f := range document.File {
		// Like PRONOM, mscfb leaves out the control character that begins some names.
		path := strings.Join(append(slices.Clip(f.Path), f.Name), "/")
		if wanted[path] {
			entries[path] = entry{min(f.Size, file.size), func() (io.ReadCloser, error) { return io.NopCloser(f), nil }}
		}
	}
	return entries, nil
}
