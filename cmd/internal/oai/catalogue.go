package oai

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"
	"time"
)

// record is one publication, ready to send. It never changes once it is in a catalogue.
type record struct {
	identifier string
	sheet      string // the path of the sheet that it came from
	datestamp  time.Time
	sets       []string
	formerSets []string // those that it has left
	mods, dc   []byte
	isWithheld bool
	digest     string // of mods and dc; empty if it is deleted
}

func (r *record) deleted() bool { return r.digest == "" }

// inSet returns the record as a harvester of one set sees it, or nil. To them, one that has left the set is deleted.
func (r *record) inSet(set string) *record {
	switch {
	case set == "" || slices.Contains(r.sets, set):
		return r
	case slices.Contains(r.formerSets, set):
		return &record{identifier: r.identifier, datestamp: r.datestamp, sets: []string{set}}
	}
	return nil
}

// setsEver returns the sets that the record is in or has been in.
func (r *record) setsEver() []string { return slices.Concat(r.sets, r.formerSets) }

// catalogue is what the repository offers at one moment. It never changes.
type catalogue struct {
	records  []*record // by identifier
	sets     []string
	earliest time.Time
	isSaved  bool // so its deletions outlast a restart

	// withheld are records whose sheets have gone faulty. They are not deleted:
	// a typing error should not take a publication out of SwePub.
	withheld []*record
}

func (c *catalogue) search(identifier string) (int, bool) {
	return slices.BinarySearchFunc(c.records, identifier, func(r *record, identifier string) int {
		return strings.Compare(r.identifier, identifier)
	})
}

// page returns the next records of a list, and how many are left with them.
func (c *catalogue) page(at position) (page []*record, left int) {
	first, last, _ := dateRange(at.arguments)
	set := at.arguments.Get("set")
	start, found := c.search(at.after)
	if found {
		start++
	}
	for _, r := range c.records[start:] {
		if r := r.inSet(set); r != nil && !r.datestamp.Before(first) && !r.datestamp.After(last) {
			left++
			if left <= pageSize {
				page = append(page, r)
			}
		}
	}
	return page, left
}

// next returns the catalogue that follows c, which is nil at the very first start.
//
// A record that is new or changed is stamped now, not by its file: a sheet may
// be copied in with an old date, and a harvester asks only for what is newer
// than its last visit.
func (c *catalogue) next(current map[string]*record, faulty func(sheet string) bool, now time.Time) *catalogue {
	now = now.Truncate(time.Second)
	next := &catalogue{earliest: now}
	before := map[string]*record{}
	if c != nil {
		next.earliest = c.earliest
		for _, old := range slices.Concat(c.records, c.withheld) {
			before[old.identifier] = old
		}
	}
	for _, loaded := range current {
		r := *loaded
		sum := sha256.Sum256(slices.Concat(r.mods, r.dc))
		r.digest = hex.EncodeToString(sum[:16])
		if c != nil || r.datestamp.After(now) {
			r.datestamp = now
		}
		if old := before[r.identifier]; old != nil {
			r.formerSets = slices.DeleteFunc(old.setsEver(), func(set string) bool { return slices.Contains(r.sets, set) })
			// One that was withheld is new to whoever harvested meanwhile.
			if old.digest == r.digest && !old.isWithheld {
				r.datestamp = old.datestamp
			}
		}
		next.records = append(next.records, &r)
	}
	for _, old := range before {
		switch {
		case current[old.identifier] != nil:
		case old.deleted():
			next.records = append(next.records, old)
		case faulty(old.sheet):
			withheld := *old
			withheld.isWithheld = true
			next.withheld = append(next.withheld, &withheld)
		default:
			next.records = append(next.records, &record{identifier: old.identifier, datestamp: now, sets: old.setsEver()})
		}
	}
	next.index()
	return next
}

// countLive returns how many records are not deleted.
func (c *catalogue) countLive() (count int) {
	for _, r := range c.records {
		if !r.deleted() {
			count++
		}
	}
	return count
}

func (c *catalogue) index() {
	slices.SortFunc(c.records, func(a, b *record) int { return strings.Compare(a.identifier, b.identifier) })
	for _, r := range c.records {
		c.sets = append(c.sets, r.setsEver()...)
		if r.datestamp.Before(c.earliest) {
			c.earliest = r.datestamp
		}
	}
	slices.Sort(c.sets)
	c.sets = slices.Clone(slices.Compact(c.sets))
}
