package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
	"github.com/fgspubl/fgspubl/sheet/internal/heading"
)

var unpairedNames = finding.Kind{
	Severity: finding.Warning,
	Code:     "names-do-not-pair",
	Message:  finding.Text{En: `The given names "{0}" and the family names "{1}" do not pair up.`, Sv: `Förnamnen "{0}" och efternamnen "{1}" går inte att para ihop.`},
	Hint:     finding.Text{En: "Write as many of each, with semicolons between them.", Sv: "Skriv lika många av varje, med semikolon emellan."},
}

// pageCount is a whole number as spreadsheets export it: "1210", "1 210", "1,210" or "1210.0".
var pageCount = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(\d{1,3})[\pZ,.](\d{3})|(\d+))(?:[.,]00?)?$`)
})

// rowReader makes a row's cells into the mapping that a YAML sheet would have had.
type rowReader struct {
	file     string
	row      cells.Row
	root     *sheettree.Node
	items    map[listItem]*sheettree.Node
	findings finding.List

	isbns        []string // the row's own so far, with thirteen digits
	bySemicolons []column // the groups whose own cells were parted so; the cells of their keys then are too
}

// listItem is the place of a value in a list: the nth value of each of a group's columns belong together.
type listItem struct {
	list      *sheettree.Node
	slot, nth int
}

func readRow(file string, h *header, row cells.Row) (*sheettree.Node, finding.List) {
	r := rowReader{file: file, row: row, root: sheettree.Root(file, row.Number), items: map[listItem]*sheettree.Node{}}
	for _, c := range h.columns {
		switch c.Variant {
		case heading.GivenName: // read with its family name
		case heading.FamilyName:
			r.readNames(c)
		default:
			r.readValues(c)
		}
	}
	return r.root, r.findings
}

func (r *rowReader) text(c column, index int) string {
	text, doubts := readCell(r.row.Cell(index), c)
	for _, doubt := range doubts {
		r.report(c, index, doubt)
	}
	return text
}

func (r *rowReader) report(c column, index int, f finding.Finding) {
	place := finding.Place{File: r.file, Line: r.row.Number, Column: sheettree.ColumnName(index + 1), Field: c.Key()}
	r.findings = append(r.findings, f.At(place))
}

func (r *rowReader) readValues(c column) {
	text := r.text(c, c.index)
	if text == "" {
		return
	}
	if c.Variant == heading.AudiobookISBN && r.isbns != nil { // beside an e-book, the audiobook is another publication
		c = c.asOtherFormat()
	}
	for nth, part := range r.split(c, text) {
		part = strings.TrimSpace(part)
		if part != "" {
			r.putVariant(c, nth, part)
		}
	}
}

// putVariant adds what the column's heading says to the value.
func (r *rowReader) putVariant(c column, nth int, text string) {
	switch {
	case c.Key() == "isbn", c.Key() == "other_format.isbn" && c.Slot < 0:
		r.putISBN(c, nth, text)
	case c.Variant == heading.PageCount:
		r.put(c, nth, pageCount().ReplaceAllString(text, "$1$2$3 sidor"))
	case c.Variant == heading.OriginalTitle:
		r.put(c, nth, text)
		r.put(c.under("type"), nth, "uniform")
	case c.Variant == heading.OriginalLanguage:
		r.put(c, nth, text)
		r.put(c.under("part"), nth, "translation")
	default:
		r.put(c, nth, text)
	}
}

// putISBN leaves out a number that another column has given, and knows "978… (tryckt)" for another edition's.
func (r *rowReader) putISBN(c column, nth int, text string) {
	ids, _ := vocab.Identifiers("", vocab.Line(text))
	isISBN := len(ids) == 1 && ids[0].Type == "isbn"
	_, remark, _ := strings.Cut(text, "(")
	switch {
	case isISBN && (c.IsInferred || c.Slot < 0) && slices.Contains(r.isbns, vocab.ISBN13(ids[0].Value)):
	case c.Key() != "isbn":
		r.put(c, nth, text)
	case isISBN && heading.IsPrinted(remark):
		r.put(c.asOtherFormat(), nth, text)
	case c.Variant == heading.EAN && !isISBN:
		c.Path = heading.KeyPath("identifier")
		r.put(c.alone(), nth, text)
		r.put(c.alone().under("type"), nth, "ean")
	default:
		for _, id := range ids {
			r.isbns = append(r.isbns, vocab.ISBN13(id.Value))
		}
		r.put(c, nth, text)
	}
}

// readNames joins each family name to its given name. One without may be an organisation's.
func (r *rowReader) readNames(c column) {
	givenText, familyText := r.text(c, c.givenNames), r.text(c, c.index)
	given, family := r.split(c, givenText), r.split(c, familyText)
	if len(given) != len(family) && givenText != "" && familyText != "" {
		r.report(c, c.index, unpairedNames.With(givenText, familyText))
	}
	count := max(len(given), len(family))
	given = append(given, make([]string, count-len(given))...)
	family = append(family, make([]string, count-len(family))...)
	for nth := range count {
		first, last := strings.TrimSpace(given[nth]), strings.TrimSpace(family[nth])
		surname := vocab.ParseCredit(last).Name
		if first != "" && last != "" {
			r.put(c.under("person"), nth, surname+", "+first+strings.TrimPrefix(last, surname))
		} else if first+last != "" {
			r.put(c, nth, first+last)
		}
	}
}

// under returns the column for a key within this one's.
func (c column) under(key string) column {
	c.Path = append(slices.Clone(c.Path), c.Path[len(c.Path)-1].Child(key))
	return c
}

// split parts several values at "|" or a line break. Running text is never parted, nor is a value in its long form.
func (r *rowReader) split(c column, text string) []string {
	last := c.Path[len(c.Path)-1]
	kind := last.Plain().Kind.Name
	if !c.isRepeatable() || kind == "paragraphs" {
		return []string{text}
	}
	// Lists of files, ISBNs and keywords are mostly typed with semicolons, which their values seldom hold.
	isList := kind == "path" || last.Key == "subject" || c.Key() == "isbn" || len(c.Path) == 1 && strings.Contains(last.Separators, ";")
	isSameGroup := func(other column) bool { return other.Path[0] == c.Path[0] && other.Slot == c.Slot }
	var parts []string
	for line := range strings.SplitSeq(text, "\n") {
		if last.Fields != nil && isLongForm(line) {
			parts = append(parts, line)
			continue
		}
		if strings.Contains(line, ";") && (isList || slices.ContainsFunc(r.bySemicolons, isSameGroup)) {
			line = strings.ReplaceAll(line, ";", "|")
			r.bySemicolons = append(r.bySemicolons, c)
		}
		parts = append(parts, strings.Split(line, "|")...)
	}
	return parts
}

func isLongForm(text string) bool { return (&sheettree.Node{}).SetFlow(strings.TrimSpace(text)) }

// put makes the nodes on the way to a value, and sets it.
func (r *rowReader) put(c column, nth int, text string) {
	at, slot := r.root, c.Slot
	var group *keys.Field
	for _, f := range c.Path {
		if at.Text != "" {
			at.Wrap(sheettree.Map, group.Fields[0].Key)
		}
		at.Shape = sheettree.Map
		child := at.Get(f.Key)
		if child == nil {
			child = r.add(at, f.Key, c)
		}
		if f.Many {
			child.Shape = sheettree.List
			item := listItem{child, slot, nth}
			if r.items[item] == nil {
				r.items[item] = r.add(child, "", c)
			}
			child, slot, nth = r.items[item], 0, 0
		}
		at, group = child, f
	}
	if group.Fields == nil || !at.SetFlow(text) {
		at.Text = text
	}
}

func (r *rowReader) add(parent *sheettree.Node, key string, c column) *sheettree.Node {
	n := parent.Add(sheettree.Text, key, "")
	n.Column = int16(c.index + 1)
	return n
}
