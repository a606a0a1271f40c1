// Package matcher identifies files by the signatures of a catalog.
package matcher

import (
	"fmt"
	"slices"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
	"github.com/fgspubl/fgspubl/pronom/internal/pattern"
)

// Matcher is a catalog made ready for use. Many goroutines may use it at once.
type Matcher struct {
	byPUID      map[string]*format
	byExtension map[string][]*format
	index       index
	containers  map[catalog.Kind][]container
	partPaths   map[string]bool
	patterns    map[string]*sharedPattern // many signatures share a pattern, which is then searched for once
	overlap     int                       // the greatest Width of the patterns
}

type format struct {
	*catalog.Format
	order    int
	outranks []*format // directly or through others
}

func (f *format) hasSignature() bool { return len(f.Signatures)+len(f.Containers) > 0 }

type sharedPattern struct {
	*pattern.Pattern
	number int
	place  place
}

type signature struct {
	format   *format
	patterns []*sharedPattern // those that are cheapest to refute come first
	pairs    []uint16         // some pairs of bytes that every match holds
}

func (s *signature) weight() int {
	weight := 0
	for _, p := range s.patterns {
		weight += p.Weight()
	}
	return weight
}

// isAnchored reports whether the signature wants something at, or very near, one offset from the file's start.
func (s *signature) isAnchored() bool {
	return slices.ContainsFunc(s.patterns, func(p *sharedPattern) bool {
		return slices.ContainsFunc(p.Clues(), func(clue pattern.Clue) bool { return clue.Last-clue.First < fewOffsets })
	})
}

// New prepares a catalog, which must not change afterwards.
func New(c *catalog.Catalog) (*Matcher, error) {
	m := &Matcher{
		byPUID:      make(map[string]*format, len(c.Formats)),
		byExtension: make(map[string][]*format, len(c.Formats)),
		containers:  map[catalog.Kind][]container{},
		partPaths:   map[string]bool{},
		patterns:    make(map[string]*sharedPattern, len(c.Formats)),
	}
	for i := range c.Formats {
		f := &format{Format: &c.Formats[i], order: i}
		if err := m.add(f); err != nil {
			return nil, fmt.Errorf("%s: %w", f.PUID, err)
		}
	}
	for _, f := range m.byPUID {
		m.rank(f, f.Outranks)
	}
	return m, nil
}

func (m *Matcher) add(f *format) error {
	m.byPUID[f.PUID] = f
	for _, extension := range f.Extensions {
		if !slices.Contains(m.byExtension[extension], f) {
			m.byExtension[extension] = append(m.byExtension[extension], f)
		}
	}
	signatures, err := m.compile(f, f.Signatures)
	if err != nil {
		return err
	}
	for _, s := range signatures {
		s.pairs = rarePairs(s)
		m.index.add(s)
	}
	for _, described := range f.Containers {
		c := container{format: f}
		for _, p := range described.Parts {
			signatures, err := m.compile(f, p.Signatures)
			if err != nil {
				return err
			}
			c.parts = append(c.parts, part{p.Path, signatures})
			m.partPaths[p.Path] = true
		}
		m.containers[described.Kind] = append(m.containers[described.Kind], c)
	}
	return nil
}

func (m *Matcher) compile(f *format, described []catalog.Signature) ([]*signature, error) {
	var signatures []*signature
	for _, texts := range described {
		s := &signature{format: f}
		for _, text := range texts {
			if m.patterns[text] == nil {
				p, err := pattern.Parse(text)
				if err != nil {
					return nil, err
				}
				m.patterns[text] = &sharedPattern{p, len(m.patterns), placeOf(p)}
				m.overlap = max(m.overlap, p.Width())
			}
			s.patterns = append(s.patterns, m.patterns[text])
		}
		slices.SortStableFunc(s.patterns, func(a, b *sharedPattern) int { return int(a.place - b.place) })
		signatures = append(signatures, s)
	}
	return signatures, nil
}

// place is where in a file a pattern begins.
type place int

const (
	atStart place = iota
	inTail
	anywhere
)

func placeOf(p *pattern.Pattern) place {
	switch {
	case p.Tail() > 0:
		return inTail
	case p.Floats():
		return anywhere
	default:
		return atStart
	}
}

// rank lets f outrank the given formats, and all that they outrank.
func (m *Matcher) rank(f *format, puids []string) {
	for _, puid := range puids {
		if below := m.byPUID[puid]; below != nil && below != f && !slices.Contains(f.outranks, below) {
			f.outranks = append(f.outranks, below)
			m.rank(f, below.Outranks)
		}
	}
}

// beats is false both ways for formats that a faulty catalog ranks in a circle.
func (f *format) beats(other *format) bool {
	return slices.Contains(f.outranks, other) && !slices.Contains(other.outranks, f)
}

// Lookup returns the format with the given PUID, or nil.
func (m *Matcher) Lookup(puid string) *catalog.Format {
	if f := m.byPUID[puid]; f != nil {
		return f.Format
	}
	return nil
}

// Misleads reports whether an extension promises something that a file of the
// given name and MIME type is not: a format with a signature, and no relative.
func (m *Matcher) Misleads(extension, name, mime string) bool {
	named := m.byExtension[extension]
	return slices.ContainsFunc(named, (*format).hasSignature) &&
		!slices.ContainsFunc(named, func(f *format) bool { return f.Name == name || slices.Contains(f.MIME, mime) })
}
