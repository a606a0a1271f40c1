// Package archivefmt spells out the headers of zip and tar files, and leaves the
// writing to its caller. A header's length is known before its file is read, so
// every file's place is too, and files can be written side by side.
//
// The standard library's writers go from front to back, and so must put a zip
// entry's checksum after its data, where Java's ZipInputStream cannot find it.
package archivefmt

import (
	"io"
	"path/filepath"
	"strings"
	"time"
)

// Entry is a file in an archive.
type Entry struct {
	Name     string // with forward slashes, in UTF-8
	Size     int64
	Modified time.Time
	Offset   int64 // where its header starts

	// These are known once the data is written, and never change the header's length.
	CRC32    uint32
	Deflated int64 // the size after compression; 0 if stored
}

// Format is a kind of archive.
type Format interface {
	// AppendHeader appends what comes before an entry's data.
	AppendHeader(out []byte, entry *Entry) []byte
	// Padding returns the zeros that come after data of the given size.
	Padding(size int64) []byte
	// WriteEnd writes what follows the last entry, which ends at offset.
	WriteEnd(w io.Writer, entries []*Entry, offset int64) error
}

// ByEnding returns the format that a file's name asks for, or nil.
func ByEnding(path string) Format {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".zip":
		return Zip{}
	case ".tar":
		return Tar{}
	}
	return nil
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= 0x80 {
			return false
		}
	}
	return true
}
