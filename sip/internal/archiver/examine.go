package archiver

import (
	"context"
	"errors"
	"io"
	"sync"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
	"github.com/fgspubl/fgspubl/sip/internal/inspect"
)

// headSize is what the identifier reads of any file.
const headSize = 64 << 10

// examination is the memory that Examine needs for one file.
type examination struct {
	head  [headSize]byte
	parts peek.File
}

var examinations = sync.Pool{New: func() any { return new(examination) }}

// Examine finds out what writing the item would, from as little of the file as it takes.
// It hashes the file only if it is given a hasher.
func (item *Item) Examine(ctx context.Context, identifier *pronom.Identifier, hasher *hashing.Hasher) error {
	content, err := item.File.Open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }() // it was only read
	memory := examinations.Get().(*examination)
	defer examinations.Put(memory)
	size := item.File.Size
	head := memory.head[:min(size, headSize)]
	n, err := content.ReadAt(head, 0)
	if n < len(head) {
		return changedIfShort(err)
	}
	memory.parts.Reset(content, size, head)
	item.inspect(&memory.parts)
	if err := memory.parts.Err(); err != nil && !errors.Is(err, peek.ErrLimit) {
		return changedIfShort(err)
	}
	scan := identifier.Scan(item.File.Source, content, size)
	_, _ = scan.Write(head) // it never fails
	item.Match, err = scan.Match(ctx)
	if err != nil {
		return err
	}
	if hasher != nil {
		item.MD5, _, err = hasher.Copy(io.Discard, io.NewSectionReader(content, 0, size), size)
		if err != nil {
			return err
		}
	}
	return item.identifyUnpadded(ctx, identifier, content)
}

func (item *Item) inspect(parts *peek.File) {
	item.Report = inspect.File(item.File.Name, parts, item.Describe)
}

// identifyUnpadded gives a whole file a second chance without what follows its end: PRONOM seeks an end mark only near the last byte.
func (item *Item) identifyUnpadded(ctx context.Context, identifier *pronom.Identifier, content io.ReaderAt) (err error) {
	isIdentified := item.Match.Basis == pronom.BySignature || item.Match.Basis == pronom.ByContainer
	if isIdentified || item.Report == nil || item.Report.UnpaddedSize == 0 {
		return nil
	}
	if identifier.Engine() == pronom.Siegfried { // it opens the file by itself
		identifier, err = pronom.New(ctx, pronom.Options{Engine: pronom.Builtin})
		if err != nil {
			return err
		}
	}
	match, err := identifier.Scan(item.File.Source, content, item.Report.UnpaddedSize).Match(ctx)
	if match.Basis == pronom.BySignature {
		item.Match = match
	}
	return err
}
