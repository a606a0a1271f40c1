package history

import (
	"cmp"
	"slices"
)

// Index finds the earlier deliveries of a publication.
//
// Two publications of one organisation are the same if they share an identifier. If
// either has none of its own, they are the same if they have
//   - the same address, which then is what KB knows both by;
//   - the same address, title and date, as a journal's issue or a donation keeps; or
//   - the same files, and the same address or title.
type Index struct {
	entries map[lookup][]*entry
}

// lookup is one way to find a publication. Only the fields that must agree are set.
type lookup struct {
	rule                        string
	key, address, title, issued string
	sizes                       string // if set, the files must turn out to be the same
}

type entry struct {
	*Publication
	delivery *Delivery
	order    int
	hasKeys  bool
}

// Match is an earlier delivery of a publication.
type Match struct {
	Delivery  *Delivery
	Status    string // that the publication had in it
	SameFiles bool

	order int
}

// NewIndex takes deliveries from [History.All], and leaves out the unfinished.
func NewIndex(deliveries []*Delivery) *Index {
	x := &Index{entries: map[lookup][]*entry{}}
	for order, d := range deliveries {
		if d.State == Unfinished {
			continue
		}
		for _, p := range d.Publications {
			own := p.identity()
			e := &entry{Publication: p, delivery: d, order: order, hasKeys: len(own.keys) > 0}
			for _, l := range own.lookups(p.sizes) {
				x.entries[l] = append(x.entries[l], e)
			}
		}
	}
	return x
}

func (own identity) lookups(sizes string) []lookup {
	all := []lookup{
		{rule: "description", address: own.address, title: own.title, issued: own.issued},
		{rule: "files and address", address: own.address, sizes: sizes},
		{rule: "files and title", title: own.title, sizes: sizes},
	}
	if len(own.keys) == 0 && !own.isSerial && own.address != "" {
		all = append(all, lookup{rule: "address", address: own.address})
	}
	for _, key := range own.keys {
		all = append(all, lookup{rule: "identifier", key: key})
	}
	return all
}

// Find returns the earlier deliveries of a publication, newest first. It calls addChecksums, to give
// the Files their MD5, only if their sizes leave it open whether they are the same. That may be nil.
func (x *Index) Find(p *Publication, addChecksums func() error) ([]Match, error) {
	own, sizes := p.identity(), sizesDigest(p.Files)
	var content string
	var matches []Match
	found := map[*entry]bool{}
	for _, l := range own.lookups(sizes) {
		for _, e := range x.entries[l] {
			if found[e] || l.key == "" && e.hasKeys && len(own.keys) > 0 || !p.hasOrganisationOf(e.Publication) {
				continue
			}
			if content == "" && e.sizes == sizes {
				if addChecksums != nil {
					if err := addChecksums(); err != nil {
						return nil, err
					}
				}
				content = contentDigest(p.Files)
			}
			if sameFiles := e.content == content; sameFiles || l.sizes == "" {
				found[e] = true
				matches = append(matches, Match{Delivery: e.delivery, Status: e.Status, SameFiles: sameFiles, order: e.order})
			}
		}
	}
	slices.SortFunc(matches, func(a, b Match) int { return cmp.Compare(b.order, a.order) })
	return matches, nil
}
