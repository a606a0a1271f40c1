package sheet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
	"github.com/fgspubl/fgspubl/sheet/internal/heading"
)

// headerSearch is how many rows of titles and remarks may stand above the header.
const headerSearch = 50

var (
	remarkInHeading = finding.Kind{
		Severity: finding.Warning,
		Code:     "remark-in-heading",
		Message: finding.Text{
			En: `The column "{0}" is read as the publication's own "{1}", whatever its brackets say.`,
			Sv: `Kolumnen "{0}" läses som publikationens "{1}", oavsett vad som står inom parentes.`,
		},
		Hint: finding.Text{
			En: `Under "columns" in metadata.yaml, give the heading the key that you mean, or "ignore".`,
			Sv: `Ge rubriken rätt nyckel, eller "ignore", under "columns" i metadata.yaml.`,
		},
	}
	repeatedColumn = finding.Kind{
		Code:    "repeated-column",
		Message: finding.Text{En: `Columns {0} and {1} both hold "{2}", which takes one value.`, Sv: `Kolumnerna {0} och {1} innehåller båda "{2}", som tar ett enda värde.`},
		Hint: finding.Text{
			En: `Leave one out, as in "columns: {{1}: ignore}" in metadata.yaml.`,
			Sv: `Välj bort den ena, som i "columns: {{1}: ignore}" i metadata.yaml.`,
		},
	}
)

// column is a column that is read.
type column struct {
	heading.Meaning
	index      int  // counted from 0
	isChosen   bool // under "columns"
	givenNames int  // for a column of family names, the index of theirs
}

func (c column) isRepeatable() bool {
	return slices.ContainsFunc(c.Path, func(f *keys.Field) bool { return f.Many })
}

func (c column) isPlaceOf(f finding.Finding) bool { return c.index == columnIndex(f.Column) }

// certainty ranks the columns that claim one key. A day says more than a year.
func (c column) certainty() int {
	switch {
	case c.isChosen:
		return 3
	case !c.IsInferred:
		return 2
	case c.Variant != heading.Year:
		return 1
	}
	return 0
}

// alone keeps a column's values apart from those of all others with the same key.
func (c column) alone() column {
	c.Slot = -1 - c.index
	return c
}

// asOtherFormat makes a column of ISBNs hold those of another edition.
func (c column) asOtherFormat() column {
	c.Path, c.Variant = heading.KeyPath("other_format.isbn"), heading.Plain
	return c.alone()
}

// header is the row that names the columns.
type header struct {
	at       int // its index among the table's rows
	row      cells.Row
	columns  []column
	ignored  map[int]bool
	bindings []int // the columns that tell a printed book from an e-book
}

// findHeader takes the first of the rows that name the most keys or, if none names any, the widest.
func findHeader(table cells.Table, mapped columnMap) header {
	var best header
	for at, row := range table.Rows[:min(len(table.Rows), headerSearch)] {
		candidate := readHeader(row, mapped)
		candidate.at = at
		if len(candidate.columns) > len(best.columns) || len(best.columns) == 0 && len(row.Cells) > len(best.row.Cells) {
			best = candidate
		}
	}
	return best
}

func readHeader(row cells.Row, mapped columnMap) header {
	h := header{row: row, ignored: map[int]bool{}}
	for i, cell := range row.Cells {
		meaning := heading.Read(cell.Text)
		if meaning.Variant == heading.Binding { // also when it is ignored: nothing of it goes to KB
			h.bindings = append(h.bindings, i)
		}
		h.ignored[i] = heading.IsOwn(cell.Text)
		if chosen, isMapped := mapped.find(cell.Text); isMapped {
			h.choose(i, chosen)
		} else if meaning.Path != nil {
			h.columns = append(h.columns, column{Meaning: meaning, index: i})
		}
	}
	return h
}

// choose gives a column the meaning that the user has, in place of its heading's.
func (h *header) choose(index int, meaning heading.Meaning) {
	h.columns = slices.DeleteFunc(h.columns, func(c column) bool { return c.index == index })
	h.ignored[index] = meaning.Path == nil
	if meaning.Path != nil {
		h.columns = append(h.columns, column{Meaning: meaning, index: index, isChosen: true})
	}
}

func (h *header) heading(index int) string { return vocab.Line(h.row.Cell(index).Text) }

// resolve decides what depends on several columns, and puts them in the order in which they are read.
func (h *header) resolve(file string) finding.List {
	slices.SortFunc(h.columns, func(a, b column) int { return a.index - b.index })
	h.resolveISBNs()
	h.pairNames()
	all := slices.Clone(h.columns)
	h.columns = slices.DeleteFunc(h.columns, func(c column) bool { return c.givesWay(all) })
	findings := h.assignSlots(file)
	// A group's own column goes before those of its keys, and a book's own ISBN before those that may repeat it.
	isSecondary := func(c column) int {
		return slices.Index([]heading.Variant{heading.EAN, heading.AudiobookISBN}, c.Variant)
	}
	slices.SortStableFunc(h.columns, func(a, b column) int { return cmp.Or(len(a.Path)-len(b.Path), isSecondary(a)-isSecondary(b)) })
	return findings
}

// resolveISBNs takes a plain "ISBN" beside the e-book's for the printed book's.
func (h *header) resolveISBNs() {
	hasEbook := slices.ContainsFunc(h.columns, func(c column) bool { return c.Variant == heading.EbookISBN })
	for i, c := range h.columns {
		isPlain := c.Key() == "isbn" && !c.isChosen && (c.Variant == heading.Plain || c.Variant == heading.EAN)
		if hasEbook && isPlain || c.Key() == "other_format.isbn" && c.IsInferred {
			h.columns[i] = c.asOtherFormat()
		}
	}
}

// pairNames joins each column of family names to one of given names. Half a name is not read.
func (h *header) pairNames() {
	isPaired := map[int]bool{}
	hasRoles := slices.ContainsFunc(h.columns, func(c column) bool { return c.Variant == heading.Role })
	for i, family := range h.columns {
		at := slices.IndexFunc(h.columns, func(given column) bool {
			return given.Variant == heading.GivenName && !isPaired[given.index] && given.Key() == family.Key() && given.Slot == family.Slot
		})
		if family.Variant != heading.FamilyName || at < 0 {
			continue
		}
		h.columns[i].givenNames = h.columns[at].index
		isPaired[family.index], isPaired[h.columns[at].index] = true, true
	}
	h.columns = slices.DeleteFunc(h.columns, func(c column) bool { return c.isNamePart() && !isPaired[c.index] })
	for i, c := range h.columns {
		if hasRoles && c.isNamePart() && c.Key() == "author" {
			h.columns[i].Path = heading.KeyPath("name")
		}
	}
}

func (c column) isNamePart() bool {
	return c.Variant == heading.GivenName || c.Variant == heading.FamilyName
}

// givesWay reports whether another column says the same with more certainty, or one is missing that this needs.
func (c column) givesWay(all []column) bool {
	switch {
	case c.Variant == heading.Role || c.Variant == heading.NumberInSeries:
		isOwner := func(other column) bool { return other.Key() == c.Path[0].Key && other.Slot == c.Slot }
		if !slices.ContainsFunc(all, isOwner) {
			return true
		}
	case c.Variant == heading.OriginalTitle, c.Variant == heading.OriginalLanguage, c.Key() == "isbn", c.Key() == "files":
		return false
	}
	return slices.ContainsFunc(all, func(other column) bool {
		switch {
		case other.Key() != c.Key() || other.index == c.index || other.Variant == heading.OriginalLanguage:
			return false
		case c.isRepeatable():
			return c.IsInferred && !other.IsInferred && other.Slot == c.Slot && (!c.isNamePart() || !other.isNamePart())
		}
		return other.certainty() > c.certainty() || other.certainty() == c.certainty() && c.IsInferred && other.index < c.index
	})
}

// assignSlots gives repeated headings a slot each.
func (h *header) assignSlots(file string) finding.List {
	var findings finding.List
	type use struct {
		key  string
		slot int
	}
	taken := map[use]int{} // by which column, counted from 1
	for i := range h.columns {
		c := &h.columns[i]
		place := finding.Place{File: file, Line: h.row.Number, Column: sheettree.ColumnName(c.index + 1)}
		if c.HasRemark {
			name, _, _ := strings.Cut(h.heading(c.index), "(")
			findings = append(findings, remarkInHeading.With(h.heading(c.index), strings.TrimSpace(name)).At(place))
		}
		switch {
		case c.Variant == heading.GivenName:
			continue
		case c.Variant == heading.OriginalTitle, c.Variant == heading.OriginalLanguage:
			*c = c.alone()
			continue
		case !c.isRepeatable():
			c.Slot = 0
			if first := taken[use{c.Key(), 0}]; first > 0 {
				findings = append(findings, repeatedColumn.With(sheettree.ColumnName(first), place.Column, c.Key()).At(place))
			}
		}
		for taken[use{c.Key(), c.Slot}] > 0 {
			c.Slot++
		}
		taken[use{c.Key(), c.Slot}] = c.index + 1
	}
	return findings
}

// find returns the column for a key, counted from 1, or 0.
func (h *header) find(key string) int {
	if at := slices.IndexFunc(h.columns, func(c column) bool { return c.Key() == key }); at >= 0 {
		return h.columns[at].index + 1
	}
	return 0
}
