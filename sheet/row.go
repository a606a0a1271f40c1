package sheet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
)

var (
	formulaError = finding.Kind{
		Code:    "cell-error",
		Message: finding.Text{En: `The cell holds the error "{0}" in place of a value.`, Sv: `Cellen innehåller felet "{0}" i stället för ett värde.`},
		Hint:    finding.Text{En: "Correct its formula, or type the value.", Sv: "Rätta formeln, eller skriv in värdet."},
	}
	formulaUnsolved = finding.Kind{
		Code:    "cell-without-result",
		Message: finding.Text{En: `The formula "{0}" was saved without its result.`, Sv: `Formeln "{0}" har sparats utan sitt resultat.`},
		Hint:    finding.Text{En: "Open the workbook in Excel or LibreOffice, and save it again.", Sv: "Öppna arbetsboken i Excel eller LibreOffice och spara den igen."},
	}
	madeIntoDate = finding.Kind{
		Severity: finding.Warning,
		Code:     "cell-became-date",
		Message: finding.Text{
			En: `The cell is stored as a date or a time, and it is read as "{0}".`,
			Sv: `Cellen är lagrad som ett datum eller en tid, och läses som "{0}".`,
		},
		Hint: finding.Text{En: "If you typed something else, format the column as text and type it again.", Sv: "Om du skrev något annat, formatera kolumnen som text och skriv det igen."},
	}
)

// formulaErrors are as English and Swedish Excel and LibreOffice show them.
var formulaErrors = []string{
	"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!",
	"#SAKNAS!", "#SAKNAS", "#REFERENS!", "#VÄRDEFEL!", "#VÄRDE!", "#NAMN?", "#DIVISION/0!", "#OGILTIGT!",
}

// rowReader makes a row's cells into the mapping that a YAML sheet would have had.
type rowReader struct {
	root     *sheettree.Node
	items    map[listItem]*sheettree.Node
	findings finding.List

	bySemicolons []column // the groups whose own cells were parted so; the cells of their keys then are too
}

// listItem is the place of a value in a list: the nth value of each of a group's columns belong together.
type listItem struct {
	list      *sheettree.Node
	slot, nth int
}

func readRow(file string, h *header, row cells.Row) (*sheettree.Node, finding.List) {
	r := rowReader{root: sheettree.Root(file, row.Number), items: map[listItem]*sheettree.Node{}}
	for _, c := range h.columns {
		cell := cellAt(row, c.index)
		text, last := strings.TrimSpace(cell.Text), c.path[len(c.path)-1]
		place := finding.Place{File: file, Line: row.Number, Column: sheettree.ColumnName(c.index + 1), Field: c.key()}
		switch {
		case strings.Trim(text, "-–—") == "": // a dash is how a table says "none"
			continue
		case cell.IsUnsolved:
			r.findings = append(r.findings, formulaUnsolved.With(text).At(place))
			continue
		case slices.Contains(formulaErrors, text):
			r.findings = append(r.findings, formulaError.With(text).At(place))
			continue
		case cell.IsDate && last.Plain().Kind.Name != "date" && c.path[0].Key != "temporal",
			cell.IsDate && strings.HasPrefix(text, "1905"): // a bare year, which a date cell takes for a count of days
			r.findings = append(r.findings, madeIntoDate.With(text).At(place))
		}
		for nth, part := range r.split(c, text) {
			part = strings.TrimSpace(part)
			if part != "" {
				r.put(c, nth, part)
			}
		}
	}
	return r.root, r.findings
}

// split parts several values at "|" or a line break. Running text is never parted.
func (r *rowReader) split(c column, text string) []string {
	last := c.path[len(c.path)-1]
	kind := last.Plain().Kind.Name
	if !c.isRepeatable() || kind == "paragraphs" {
		return []string{text}
	}
	text = strings.ReplaceAll(text, "\n", "|")
	// Lists of files and keywords are mostly typed with semicolons, which their values seldom hold.
	isList := kind == "path" || last.Key == "subject" || len(c.path) == 1 && strings.Contains(last.Separators, ";")
	isSameGroup := func(other column) bool { return other.path[0] == c.path[0] && other.slot == c.slot }
	if strings.Contains(text, ";") && (isList || slices.ContainsFunc(r.bySemicolons, isSameGroup)) {
		text = strings.ReplaceAll(text, ";", "|")
		r.bySemicolons = append(r.bySemicolons, c)
	}
	return strings.Split(text, "|")
}

// put makes the nodes on the way to a value, and sets it.
func (r *rowReader) put(c column, nth int, text string) {
	at, slot := r.root, c.slot
	var group *keys.Field
	for _, f := range c.path {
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

// includeNamedFiles makes a clean row's "files" say what belongs to it, as they do in a spreadsheet.
func includeNamedFiles(row, shared *sheettree.Node) {
	files := row.Get("files")
	if files == nil && row.Get("include") == nil {
		return
	}
	if row.Get("include") == nil {
		row.Add(sheettree.List, "include", "").Column = files.Column
	}
	include := row.Get("include")
	for _, list := range []*sheettree.Node{files, cmp.Or(row.Get("cover"), shared.Get("cover"))} {
		if list == nil {
			continue
		}
		for _, file := range list.Items {
			include.Items = append(include.Items, file.Get("path"))
		}
	}
	if files != nil {
		files.Items = slices.DeleteFunc(files.Items, func(file *sheettree.Node) bool { return len(file.Items) == 1 })
	}
}
