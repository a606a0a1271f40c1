package oai

import (
	"bytes"
	"maps"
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
	mods, dc   []byte // nil if it is deleted
}

func (r *record) deleted() bool { return r.mods == nil }

// catalogue is what the repository offers at one moment. It never changes.
type catalogue struct {
	records  []*record // by identifier
	sets     []string
	earliest time.Time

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
		if !r.datestamp.Before(first) && !r.datestamp.After(last) && (set == "" || slices.Contains(r.sets, set)) {
			left++
			if left <= pageSize {
				page = append(page, r)
			}
		}
	}
	return page, left
}

// next returns the catalogue that follows c, which is nil at the start.
//
// A record that is new or changed is stamped now, not by its file: a sheet may
// be copied in with an old date, and a harvester asks only for what is newer
// than its last visit.
func (c *catalogue) next(current map[string]*record, faulty func(sheet string) bool, now time.Time) *catalogue {
	now = now.Truncate(time.Second)
	next := &catalogue{earliest: now}
	for _, identifier := range slices.Sorted(maps.Keys(current)) {
		r := *current[identifier]
		if old := c.unchanged(&r); old != nil {
			r.datestamp = old.datestamp
		} else if c != nil || r.datestamp.After(now) {
			r.datestamp = now
		}
		next.records = append(next.records, &r)
	}
	if c != nil {
		next.earliest = c.earliest
		for _, old := range slices.Concat(c.records, c.withheld) {
			switch {
			case current[old.identifier] != nil:
			case old.deleted():
				next.records = append(next.records, old)
			case faulty(old.sheet):
				next.withheld = append(next.withheld, old)
			default:
				next.records = append(next.records, &record{identifier: old.identifier, datestamp: now, sets: old.sets})
			}
		}
	}
	next.index()
	return next
}

// unchanged returns c's own copy of the record, if it says the same.
func (c *catalogue) unchanged(r *record) *record {
	if c != nil {
		if i, found := c.search(r.identifier); found && bytes.Equal(c.records[i].mods, r.mods) && bytes.Equal(c.records[i].dc, r.dc) {
			return c.records[i]
		}
	}
	return nil
}

func (c *catalogue) index() {
	slices.SortFunc(c.records, func(a, b *record) int { return strings.Compare(a.identifier, b.identifier) })
	for _, r := range c.records {
		c.sets = append(c.sets, r.sets...)
		if r.datestamp.Before(c.earliest) {
			c.earliest = r.datestamp
		}
	}
	slices.Sort(c.sets)
	c.sets = slices.Clone(slices.Compact(c.sets))
}
