package matcher

import (
	"errors"
	"io"
	"slices"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// The limits on looking into one container. Real documents need some kilobytes of each.
const (
	maxRead     = 16 << 20 // bytes read from the file: its directory, and parts as they are stored
	maxInflated = 64 << 20 // bytes of its parts after unpacking
)

// ErrTooLarge says that a container went past a limit.
var ErrTooLarge = errors.New("the container is too large to look into")

// container is a format's signature in terms of parts.
type container struct {
	format *format
	parts  []part
}

type part struct {
	path       string
	signatures []*signature // one must match, if there are any
}

// matchContainer returns the formats that a container's parts show it to be.
func (m *Matcher) matchContainer(kind catalog.Kind, file *source) (hits []hit, err error) {
	defer func() {
		// The readers are other people's, and a donor's disk holds every kind of damage.
		if recover() != nil {
			hits, err = nil, errors.New("its structure is broken")
		}
	}()
	limited := &limitedSource{file, maxRead}
	hits, err = m.matchParts(kind, limited)
	if limited.left < 0 {
		err = ErrTooLarge // the readers do not all pass it on
	}
	return hits, err
}

func (m *Matcher) matchParts(kind catalog.Kind, file *limitedSource) ([]hit, error) {
	entries, err := listEntries(kind, file, m.partPaths)
	if err != nil {
		return nil, err
	}
	var possible []container
	var paths []string
	wanted := map[string][]*signature{}
	for _, c := range m.containers[kind] {
		if slices.ContainsFunc(c.parts, func(p part) bool { return entries[p.path].open == nil }) {
			continue
		}
		possible = append(possible, c)
		for _, p := range c.parts {
			if len(p.signatures) > 0 && wanted[p.path] == nil {
				paths = append(paths, p.path)
			}
			wanted[p.path] = append(wanted[p.path], p.signatures...)
		}
	}

	found := map[*signature]bool{}
	left := int64(maxInflated)
	for _, path := range paths {
		if failure := m.searchPart(entries[path], wanted[path], found, &left); err == nil {
			err = failure
		}
	}
	var hits []hit
	for _, c := range possible {
		if weight, ok := c.weigh(found); ok {
			hits = append(hits, hit{c.format, weight})
		}
	}
	return hits, err
}

// searchPart reads a part for as long as it takes to decide the signatures, and no more than is left.
func (m *Matcher) searchPart(e entry, signatures []*signature, found map[*signature]bool, left *int64) error {
	content, err := e.open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }() // it was only read
	buffer := buffers.Get().(*[headSize]byte)
	defer buffers.Put(buffer)
	t := m.newTracker(e.size)
	defer t.release()

	t.open = append(t.open, signatures...)
	t.keepAll = true
	for n := 0; len(t.open) > 0 && err == nil; {
		if *left <= 0 {
			err = ErrTooLarge
			break
		}
		n, err = content.Read(buffer[:])
		*left -= int64(n)
		t.next(buffer[:n])
	}
	for _, s := range t.found {
		found[s] = true
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

// weigh reports whether every part matches, and how many bytes say so.
func (c container) weigh(found map[*signature]bool) (weight int, ok bool) {
	for _, p := range c.parts {
		weight += len(p.path)
		if len(p.signatures) == 0 {
			continue
		}
		i := slices.IndexFunc(p.signatures, func(s *signature) bool { return found[s] })
		if i < 0 {
			return 0, false
		}
		weight += p.signatures[i].weight()
	}
	return weight, true
}

// limitedSource refuses to read more than so many bytes in all.
type limitedSource struct {
	*source
	left int64
}

func (f *limitedSource) ReadAt(p []byte, offset int64) (int, error) {
	f.left -= int64(len(p))
	if f.left < 0 {
		return 0, ErrTooLarge
	}
	return f.source.ReadAt(p, offset)
}
