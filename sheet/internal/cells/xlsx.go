package cells

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// maxInflated bounds what a workbook may unpack to, in memory.
const maxInflated = 256 << 20

// ReadWorkbook reads the visible worksheets of an .xlsx file.
func ReadWorkbook(data []byte) (tables []Table, err error) {
	// The library panics on some damaged files, which is a fault of the input like any other.
	defer func() {
		if cause := recover(); cause != nil {
			tables, err = nil, fmt.Errorf("%v", cause)
		}
	}()
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxInflated, UnzipXMLSizeLimit: maxInflated})
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	properties, err := file.GetWorkbookProps()
	if err != nil {
		return nil, err
	}
	book := workbook{file: file, from1904: properties.Date1904 != nil && *properties.Date1904, formats: map[int]numberFormat{}}
	for _, name := range file.GetSheetList() {
		if visible, _ := file.GetSheetVisible(name); !visible {
			continue
		}
		table, err := book.table(name)
		if err != nil {
			return nil, err
		}
		tables = append(tables, table)
	}
	if len(tables) == 0 {
		return nil, errors.New("it has no worksheet")
	}
	return tables, nil
}

type workbook struct {
	file     *excelize.File
	from1904 bool
	formats  map[int]numberFormat // by style
}

func (w *workbook) table(name string) (Table, error) {
	table := Table{Name: name}
	rows, err := w.file.Rows(name)
	if err != nil {
		return table, nil // a chart has a tab but no cells
	}
	defer func() { _ = rows.Close() }()
	for number := 1; rows.Next(); number++ {
		hidden := rows.GetRowOpts().Hidden
		texts, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return table, err
		}
		row := Row{Number: number, Cells: make([]Cell, len(texts)), Hidden: hidden}
		for i, text := range texts {
			row.Cells[i].Text = text
			if text == "" {
				row.Cells[i] = w.unsolved(name, sheettree.ColumnName(i+1)+strconv.Itoa(number))
			}
		}
		if !table.add(row) {
			return table, nil
		}
	}
	if err := rows.Error(); err != nil {
		return table, err
	}
	for _, row := range table.Rows {
		for i := range row.Cells {
			if err := w.showNumber(name, row.Number, i+1, &row.Cells[i]); err != nil {
				return table, err
			}
		}
	}
	return table, w.fillMerged(&table)
}

// unsolved looks behind an empty cell: scripts save formulas without working them out. One that gives "" has a type.
func (w *workbook) unsolved(sheet, name string) Cell {
	formula, _ := w.file.GetCellFormula(sheet, name) // a worksheet that cannot be read is refused by fillMerged
	if formula == "" {
		return Cell{}
	}
	if kind, _ := w.file.GetCellType(sheet, name); kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber {
		return Cell{}
	}
	return Cell{Text: "=" + formula, IsUnsolved: true}
}

// fillMerged gives each row of a cell that is merged downwards its value, as a reader of the table would.
func (w *workbook) fillMerged(table *Table) error {
	merged, err := w.file.GetMergeCells(table.Name, true)
	if err != nil {
		return err
	}
	byNumber := make(map[int]*Row, len(table.Rows))
	for i := range table.Rows {
		byNumber[table.Rows[i].Number] = &table.Rows[i]
	}
	for _, area := range merged {
		column, top, _ := excelize.CellNameToCoordinates(area.GetStartAxis())
		_, bottom, _ := excelize.CellNameToCoordinates(area.GetEndAxis())
		first := byNumber[top]
		if first == nil || column < 1 || column > len(first.Cells) {
			continue
		}
		for number := top + 1; number <= min(bottom, maxRows); number++ {
			if row := byNumber[number]; row != nil {
				row.Cells = append(row.Cells, make([]Cell, max(0, column-len(row.Cells)))...)
				row.Cells[column-1] = first.Cells[column-1]
			}
		}
	}
	return nil
}
