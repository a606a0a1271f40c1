package sheet

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
)

// headerSearch is how many rows of titles and remarks may stand above the header.
const headerSearch = 50

var (
	ownColumns = finding.Kind{
		Severity: finding.Warning,
		Code:     "unknown-columns",
		Message:  finding.Text{En: "These columns are not read: {0}.", Sv: "De här kolumnerna läses inte: {0}."},
		Hint: finding.Text{
			En: `{1}Columns of your own do no harm; begin a heading with "#" to say that it is one.`,
			Sv: `{1}Egna kolumner gör ingen skada; börja rubriken med "#" för att visa att det är en sådan.`,
		},
	}
	remarkInHeading = finding.Kind{
		Severity: finding.Warning,
		Code:     "remark-in-heading",
		Message: finding.Text{
			En: `The column "{0}" is read as the publication's own "{1}", whatever its brackets say.`,
			Sv: `Kolumnen "{0}" läses som publikationens "{1}", oavsett vad som står inom parentes.`,
		},
		Hint: finding.Text{
			En: `If that is right, remove the brackets. If not, begin the heading with "#", or use another key, such as "other format" for a printed book's ISBN.`,
			Sv: `Om det stämmer, ta bort parentesen. Börja annars rubriken med "#", eller använd en annan nyckel, till exempel "annat format" för den tryckta bokens ISBN.`,
		},
	}
	repeatedColumn = finding.Kind{
		Code:    "repeated-column",
		Message: finding.Text{En: `Columns {0} and {1} both hold "{2}", which takes one value.`, Sv: `Kolumnerna {0} och {1} innehåller båda "{2}", som tar ett enda värde.`},
		Hint:    finding.Text{En: `Begin the heading of one with "#", and it is not read.`, Sv: `Börja den enas rubrik med "#", så läses den inte.`},
	}
)

// harmlessRemarks say how to fill in a column, not what it holds. They are folded.
var harmlessRemarks = []string{"", "obligatorisk", "obligatoriskt", "valfri", "valfritt", "needed", "required", "optional", "aaaammdd", "yyyymmdd", "dag", "day"}

// column is a heading that names a key, such as "titel" or "host.volume".
type column struct {
	index int // counted from 0
	path  []*keys.Field
	slot  int // tells "author 1" from "author 2"
}

func (c column) key() string {
	names := make([]string, len(c.path))
	for i, f := range c.path {
		names[i] = f.Key
	}
	return strings.Join(names, ".")
}

func (c column) isRepeatable() bool {
	return slices.ContainsFunc(c.path, func(f *keys.Field) bool { return f.Many })
}

// header is the row that names the columns.
type header struct {
	at      int // its index among the table's rows
	row     cells.Row
	columns []column
}

// findHeader takes the first of the rows that name the most keys.
func findHeader(table cells.Table) header {
	var best header
	for at, row := range table.Rows[:min(len(table.Rows), headerSearch)] {
		candidate := header{at: at, row: row}
		for i, cell := range row.Cells {
			if path, slot := readHeading(cell.Text); path != nil {
				candidate.columns = append(candidate.columns, column{index: i, path: path, slot: slot})
			}
		}
		if len(candidate.columns) > len(best.columns) {
			best = candidate
		}
	}
	return best
}

// readHeading finds the keys in a heading, whatever parts them: "host.title", "Serie: titel", "Författare 2", "Titel *".
func readHeading(heading string) (path []*keys.Field, slot int) {
	heading, _, _ = strings.Cut(vocab.Line(heading), "(")
	if strings.HasPrefix(heading, "#") || len(heading) > 100 {
		return nil, 0
	}
	var words []string
	for word := range strings.FieldsFuncSeq(heading, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		letters := strings.TrimRight(word, "0123456789")
		if number, err := strconv.Atoi(word[len(letters):]); err == nil {
			slot = number
		}
		if letters != "" {
			words = append(words, letters)
		}
	}
	return keysIn(keys.Sheet().Child(resourcesKey), words), slot
}

// keysIn takes the longest run of words that names a field, and then the rest within it.
func keysIn(group *keys.Field, words []string) []*keys.Field {
	for n := len(words); n > 0; n-- {
		f := group.Child(strings.Join(words[:n], " "))
		if f != nil && n == len(words) {
			return []*keys.Field{f}
		}
		if f != nil {
			if rest := keysIn(f, words[n:]); rest != nil {
				return append([]*keys.Field{f}, rest...)
			}
		}
	}
	return nil
}

// assignSlots gives repeated headings a slot each, and puts a group's own column before those of its keys.
func (h *header) assignSlots(file string) finding.List {
	var findings finding.List
	type use struct {
		key  string
		slot int
	}
	taken := map[use]int{} // by which column, counted from 1
	for i := range h.columns {
		c := &h.columns[i]
		heading := vocab.Line(h.row.Cells[c.index].Text)
		if name, remark, _ := strings.Cut(heading, "("); !slices.Contains(harmlessRemarks, vocab.Fold(remark)) {
			findings = append(findings, remarkInHeading.With(heading, strings.TrimSpace(name)).At(h.place(file, c.index)))
		}
		if !c.isRepeatable() {
			c.slot = 0
		}
		if first := taken[use{c.key(), c.slot}]; first > 0 && !c.isRepeatable() {
			findings = append(findings, repeatedColumn.With(sheettree.ColumnName(first), sheettree.ColumnName(c.index+1), c.key()).At(h.place(file, c.index)))
		}
		for taken[use{c.key(), c.slot}] > 0 {
			c.slot++
		}
		taken[use{c.key(), c.slot}] = c.index + 1
	}
	slices.SortStableFunc(h.columns, func(a, b column) int { return len(a.path) - len(b.path) })
	return findings
}

func (h *header) place(file string, index int) finding.Place {
	return finding.Place{File: file, Line: h.row.Number, Column: sheettree.ColumnName(index + 1)}
}

// find returns the column for a key, counted from 1, or 0.
func (h *header) find(key string) int {
	if at := slices.IndexFunc(h.columns, func(c column) bool { return c.key() == key }); at >= 0 {
		return h.columns[at].index + 1
	}
	return 0
}

// unread warns, once, of the columns that hold something and are not read.
func (h *header) unread(file string, rows []cells.Row) finding.List {
	isKnown := map[int]bool{}
	for _, c := range h.columns {
		isKnown[c.index] = true
	}
	var indexes []int
	for _, row := range rows {
		for i, cell := range row.Cells {
			if !isKnown[i] && !cell.IsEmpty() {
				isKnown[i] = true
				indexes = append(indexes, i)
			}
		}
	}
	slices.Sort(indexes)

	var names []string
	var suggestion finding.Text
	var place finding.Place
	for _, i := range indexes {
		name, heading := sheettree.ColumnName(i+1), vocab.Line(cellAt(h.row, i).Text)
		if strings.HasPrefix(heading, "#") {
			continue
		}
		if heading != "" {
			name += ` "` + heading + `"`
		}
		names = append(names, name)
		if len(names) == 1 {
			place = h.place(file, i)
		}
		if nearest := vocab.Nearest(heading, keys.Sheet().Names()); len(heading) > 4 && nearest != "" && suggestion.En == "" {
			suggestion = finding.Text{En: `Should "{0}" be "{1}"? `, Sv: `Ska "{0}" vara "{1}"? `}.With(heading, nearest)
		}
	}
	if names == nil {
		return nil
	}
	return finding.List{ownColumns.With(strings.Join(names, ", "), suggestion).At(place)}
}

func cellAt(row cells.Row, index int) cells.Cell {
	if index < len(row.Cells) {
		return row.Cells[index]
	}
	return cells.Cell{}
}
