package pronom

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/fgspubl/fgspubl/pronom/internal/matcher"
)

// Expect announces files that are about to be identified, and returns at once.
// The siegfried engine starts one process for them all, where it would
// otherwise need one for each; cancelling ctx ends it. The other engines do nothing.
func (id *Identifier) Expect(ctx context.Context, paths []string) {
	if id.sf != nil {
		id.sf.Expect(ctx, paths)
	}
}

// Identify reads as much of a file as it takes to name its format.
func (id *Identifier) Identify(ctx context.Context, path string) (Match, error) {
	// Look before opening: to open a pipe is to wait for a writer.
	info, err := os.Stat(path)
	if err != nil {
		return Match{}, err
	}
	if info.Mode().Type()&^fs.ModeIrregular != 0 { // OneDrive's files are irregular
		return Match{}, &fs.PathError{Op: "identify", Path: path, Err: errors.New("not an ordinary file")}
	}
	file, err := os.Open(path)
	if err != nil {
		return Match{}, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return id.Scan(path, file, info.Size()).Match(ctx)
}

// Scan identifies one file from bytes that are read for another purpose.
// It is for one goroutine at a time, and needs no closing.
type Scan struct {
	id      *Identifier
	path    string
	content io.ReaderAt
	size    int64
	scan    *matcher.Scan // nil for the siegfried engine
}

// Scan begins to identify the file at path. Write its bytes to the Scan in
// order, and then call Match.
//
// Content is used to read ahead in the file's tail and in a container's parts;
// not at all, if the first Write has the whole file. The siegfried engine opens
// the path itself.
func (id *Identifier) Scan(path string, content io.ReaderAt, size int64) *Scan {
	s := &Scan{id: id, path: path, content: content, size: size}
	if id.sf == nil {
		s.scan = id.matcher.Scan(path, content, size)
	}
	return s
}

// Write takes the file's next bytes. It never fails, and does not keep p.
func (s *Scan) Write(p []byte) (int, error) {
	if s.scan != nil {
		s.scan.Write(p)
	}
	return len(p), nil
}

// Match returns the answer. If that depends on bytes that were not written, it
// reads them from the content. An error is a failure to read, never a fault in the file.
func (s *Scan) Match(ctx context.Context) (Match, error) {
	if s.scan == nil {
		return s.askSiegfried(ctx)
	}
	result, err := s.scan.Finish(ctx)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = &fs.PathError{Op: "read", Path: s.path, Err: err}
	}
	if err != nil {
		return Match{}, err
	}
	m := Match{
		Basis:             Basis(result.Basis),
		ExtensionMismatch: result.Mismatch,
		TooLarge:          errors.Is(result.ContainerErr, matcher.ErrTooLarge),
		isText:            result.IsText,
	}
	m.Damaged = result.ContainerErr != nil && !m.TooLarge
	for _, other := range result.Others {
		m.Alternatives = append(m.Alternatives, other.PUID)
	}
	var types []string
	if f := result.Format; f != nil {
		m.Format, types = Format{PUID: f.PUID, Name: f.Name, Version: f.Version}, f.MIME
	}
	return s.complete(m, types, result.Start), nil
}

// complete adds what all engines work out alike, from PRONOM's MIME types and the file's start.
func (s *Scan) complete(m Match, types []string, start []byte) Match {
	m.isEmpty = s.size == 0
	extension := matcher.Extension(s.path)
	m.MIME = mimeType(bestType(m.PUID, types), extension, start, m.isText)
	m.misleads = m.ExtensionMismatch && s.id.matcher.Misleads(extension, m.Name, m.MIME)
	return m
}
