package archivefmt

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"
)

// hollow is an archive that keeps its headers and reads as zeros between them,
// so that both sides of each limit can be tried without the disk for it.
type hollow struct {
	pieces map[int64][]byte
	size   int64
}

func build(t *testing.T, format Format, entries []*Entry) *io.SectionReader {
	h := &hollow{pieces: map[int64][]byte{}}
	for _, e := range entries {
		e.Offset = h.size
		h.pieces[h.size] = format.AppendHeader(nil, e)
		h.size += int64(len(h.pieces[h.size])+len(format.Padding(e.Size))) + e.Size
	}
	var end bytes.Buffer
	if err := format.WriteEnd(&end, entries, h.size); err != nil {
		t.Fatal(err)
	}
	h.pieces[h.size] = end.Bytes()
	return io.NewSectionReader(h, 0, h.size+int64(end.Len()))
}

func (h *hollow) ReadAt(buffer []byte, offset int64) (int, error) {
	clear(buffer)
	for start, piece := range h.pieces {
		if from := max(start, offset); from < start+int64(len(piece)) && from < offset+int64(len(buffer)) {
			copy(buffer[from-offset:], piece[from-start:])
		}
	}
	return len(buffer), nil
}

func awkwardEntries() []*Entry {
	day := time.Date(2024, 2, 29, 12, 34, 56, 0, time.UTC)
	var entries []*Entry
	for _, size := range []int64{0, 1, 511, 512, nearly4GiB - 1, nearly4GiB, 1<<32 - 1, 3, 1 << 32, 1<<33 - 1, 1 << 33} {
		entries = append(entries, &Entry{Name: fmt.Sprint(size), Size: size, Modified: day, CRC32: uint32(size)})
	}
	// A pax record's length gains a digit somewhere in here.
	for length := 85; length < 105; length++ {
		for _, first := range []string{"a", "å"} {
			entries = append(entries, &Entry{Name: first + strings.Repeat("n", length) + "/x", Size: 2, Modified: day})
		}
	}
	for _, year := range []int{1969, 1970, 2040, 2300} {
		entries = append(entries, &Entry{Name: fmt.Sprint("year ", year), Modified: time.Date(year, 6, 1, 0, 0, 0, 0, time.UTC)})
	}
	return entries
}

func TestTarIsReadByTheStandardLibrary(t *testing.T) {
	entries := awkwardEntries()
	archive := build(t, Tar{}, entries)
	reader := tar.NewReader(archive)
	for _, want := range entries {
		got, err := reader.Next()
		if err != nil || got.Name != want.Name || got.Size != want.Size || !got.ModTime.Equal(want.Modified) {
			t.Fatalf("got %+v (%v), want %+v", got, err, want)
		}
	}
	_, err := reader.Next()
	if read, _ := archive.Seek(0, io.SeekCurrent); !errors.Is(err, io.EOF) || read != archive.Size() {
		t.Errorf("it ends with %v after %d of %d bytes", err, read, archive.Size())
	}
}

func TestZipIsReadByTheStandardLibrary(t *testing.T) {
	entries := awkwardEntries()
	archive := build(t, Zip{}, entries)
	reader, err := zip.NewReader(archive, archive.Size())
	if err != nil || len(reader.File) != len(entries) {
		t.Fatal(err)
	}
	for i, want := range entries {
		got := reader.File[i]
		start, err := got.DataOffset()
		if err != nil || got.Name != want.Name || got.NonUTF8 || got.CRC32 != want.CRC32 || int64(got.UncompressedSize64) != want.Size ||
			start != want.Offset+int64(len(Zip{}.AppendHeader(nil, want))) {
			t.Errorf("got %+v at %d (%v), want %+v", got.FileHeader, start, err, want)
		}
		if year := min(max(want.Modified.Year(), 1980), 2038); got.Modified.UTC().Year() != year {
			t.Errorf("%s is dated %v, want %d", got.Name, got.Modified, year)
		}
	}
}

func TestZipCountsPast65535(t *testing.T) {
	for _, count := range []int{65534, 65535, 65536} {
		entries := make([]*Entry, count)
		for i := range entries {
			entries[i] = &Entry{Name: "a"}
		}
		var directory bytes.Buffer
		if err := (Zip{}).WriteEnd(&directory, entries, 0); err != nil {
			t.Fatal(err)
		}
		reader, err := zip.NewReader(bytes.NewReader(directory.Bytes()), int64(directory.Len()))
		if err != nil || len(reader.File) != count || bytes.Contains(directory.Bytes(), []byte(end64Mark)) != (count >= 65535) {
			t.Errorf("%d entries: %v", count, err)
		}
	}
}

func TestDOSTimeIsClamped(t *testing.T) {
	const first, last = 0x0021_0000, 0xFF9F_BF7D
	if early, late := dosTime(time.Unix(0, 0)), dosTime(time.Unix(1<<33, 0)); early != first || late != last {
		t.Errorf("got %#x and %#x", early, late)
	}
}
