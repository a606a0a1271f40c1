package matcher

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// Basis is the evidence for a result.
type Basis string

// The kinds of evidence.
const (
	ByContainer Basis = "container"
	BySignature Basis = "signature"
	ByText      Basis = "text"
	ByExtension Basis = "extension"
)

// plainText is the PUID of text that is no other format.
const plainText = "x-fmt/111"

// Result is what a scan found.
type Result struct {
	Format   *catalog.Format   // nil if unknown
	Others   []*catalog.Format // those that match as well; or, if unknown, those with the file's extension
	Basis    Basis
	Mismatch bool // the format has extensions, and the file's is not among them
	IsText   bool
	Start    []byte // the file's first bytes

	ContainerErr error // why the parts of a ZIP or OLE2 file could not be read
}

// hit is a format that matched, and the number of bytes that say so.
type hit struct {
	format *format
	weight int
}

// Extension returns a path's extension as catalogs write it.
func Extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

func (m *Matcher) decide(r *Result, hits []hit, extension string, isEmpty bool) {
	named := m.byExtension[extension]
	if len(hits) > 0 {
		r.choose(hits, named)
	} else {
		r.fallBack(m.byPUID[plainText], named, isEmpty)
	}
	r.Mismatch = r.Format != nil && len(r.Format.Extensions) > 0 && !slices.Contains(r.Format.Extensions, extension)
}

// choose drops the hits that are outranked. Of the rest it prefers one that has
// the file's extension, then the one with most evidence, then the catalog's first.
func (r *Result) choose(hits []hit, named []*format) {
	extensionPenalty := func(h hit) int {
		if slices.Contains(named, h.format) {
			return 0
		}
		return 1
	}
	slices.SortFunc(hits, func(a, b hit) int {
		return cmp.Or(extensionPenalty(a)-extensionPenalty(b), b.weight-a.weight, a.format.order-b.format.order)
	})
	r.Format, r.Others = nil, nil
	for _, h := range hits {
		switch f := h.format; {
		case slices.ContainsFunc(hits, func(other hit) bool { return other.format.beats(f) }):
		case r.Format == nil:
			r.Format = f.Format
		case r.Format != f.Format && !slices.Contains(r.Others, f.Format):
			r.Others = append(r.Others, f.Format)
		}
	}
}

// fallBack goes by the name when no signature matched. The extension counts
// only for a format that has no signature, since any other has just been
// refuted, and only if it points to one such format.
func (r *Result) fallBack(text *format, named []*format, isEmpty bool) {
	if text != nil && r.IsText && (len(named) == 0 || slices.Contains(named, text)) {
		r.Format, r.Basis = text.Format, ByText
		return
	}
	var unrefuted []*format
	for _, f := range named {
		if !f.hasSignature() && (f != text || isEmpty) {
			unrefuted = append(unrefuted, f)
		}
	}
	if len(unrefuted) == 1 {
		r.Format, r.Basis = unrefuted[0].Format, ByExtension
		return
	}
	r.Others = nil
	for _, f := range named {
		r.Others = append(r.Others, f.Format)
	}
}
