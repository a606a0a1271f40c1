// Package cells reads the cells of a workbook or a CSV file as the texts that their owner sees.
package cells

import (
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
		Sv: "Kalkylbladet använder fler än {0} rader eller {1} kolumner.",
	},
	Hint: finding.Text{En: "Remove stray cells far from the table, or split it.", Sv: "Ta bort enstaka celler långt från tabellen, eller dela upp den."},
}

// Table is one worksheet, or one way to read a CSV file.
type Table struct {
	Name     string // of the worksheet
	Rows     []Row  // those that are not empty
	Findings finding.List
}

// Row is the cells of a row, from column A.
type Row struct {
	Number int // counted from 1, as the spreadsheet program does
	Cells  []Cell
	Hidden bool
}

// Cell is a cell's text.
type Cell struct {
	Text   string
	IsDate bool // the program holds it as a date or a time; a date's Text is year-month-day

	IsUnsolved bool // a formula that was saved without its result; Text is the formula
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
