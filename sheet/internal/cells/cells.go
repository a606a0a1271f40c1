// Package cells reads the cells of a workbook or a CSV file as the texts that their owner sees.
package cells

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Limits on a table, far above any catalogue.
const (
	maxRows    = 200_000
	maxColumns = 1000
)

var tooManyCells = finding.Kind{
	Code: "spreadsheet-too-large",
	Message: finding.Text{
		En: "The spreadsheet has more than {0} rows or {1} columns in use.",
		Sv: "Kalkylarket använder fler än {0} rader eller {1} kolumner.",
	},
	Hint: finding.Text{En: "Remove stray cells far from the table, or split it.", Sv: "Ta bort enstaka celler långt från tabellen, eller dela upp den."},
}

// Table is one worksheet, or one way to read a CSV file.
type Table struct {
	Name     string // of the worksheet
	Rows     []Row  // those that are not empty
	Findings finding.List

	HiddenColumns map[int]bool // counted from 0
}

// Row is the cells of a row, from column A.
type Row struct {
	Number int // counted from 1, as the spreadsheet program does
	Cells  []Cell
	Hidden bool
}

// Cell is a cell's text, and what the program holds it as.
type Cell struct {
	Text string
	Kind Kind
	Link string // where a click on it leads
}

// Kind tells the cells apart whose text may not be what was typed.
type Kind uint8

// The kinds of cell.
const (
	Plain       Kind = iota
	Date             // or a time; a date's Text is year-month-day
	YearAsDate       // a Date whose count of days looks like a year, as when 2005 is typed in a date cell
	Boolean          // Text is TRUE or FALSE, whatever the program's language
	Error            // such as #N/A
	Unsolved         // a formula that was saved without its result; Text is the formula
	FormulaZero      // a formula that gives 0, as one does that points at an empty cell
)

func dateKind(days float64) Kind {
	if days == math.Trunc(days) && days >= 1450 && days <= 2200 {
		return YearAsDate
	}
	return Date
}

func boolean(isTrue bool) Cell {
	return Cell{Text: strings.ToUpper(strconv.FormatBool(isTrue)), Kind: Boolean}
}

// Cell returns the cell in a column counted from 0, which is empty past the row's end.
func (r Row) Cell(column int) Cell {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return Cell{}
}

// IsEmpty reports whether the cell shows nothing.
func (c Cell) IsEmpty() bool { return strings.TrimSpace(c.Text) == "" }

// add keeps a row unless it is empty, and reports whether the table is still within its limits.
func (t *Table) add(row Row) bool {
	last := len(row.Cells)
	for last > 0 && row.Cells[last-1].IsEmpty() {
		last--
	}
	if last > maxColumns || last > 0 && row.Number > maxRows {
		t.Findings = append(t.Findings, tooManyCells.With(maxRows, maxColumns).At(finding.Place{Line: row.Number}))
		return false
	}
	if last > 0 {
		t.Rows = append(t.Rows, row)
	}
	return true
}

// mergedArea is a cell that reaches down over several rows. All three count from 1.
type mergedArea struct{ column, top, bottom int }

// fillMerged gives each row of a merged cell its value, as a reader of the table would.
func (t *Table) fillMerged(areas []mergedArea) {
	for _, area := range areas {
		top, found := t.indexOf(area.top)
		if !found || area.column < 1 || area.column > len(t.Rows[top].Cells) {
			continue
		}
		for i := top + 1; i < len(t.Rows) && t.Rows[i].Number <= area.bottom; i++ {
			row := &t.Rows[i]
			row.Cells = append(row.Cells, make([]Cell, max(0, area.column-len(row.Cells)))...)
			row.Cells[area.column-1] = t.Rows[top].Cells[area.column-1]
		}
	}
}

func (t *Table) indexOf(number int) (index int, found bool) {
	return slices.BinarySearchFunc(t.Rows, number, func(row Row, number int) int { return row.Number - number })
}
