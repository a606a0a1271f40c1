package cells

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// maxInflated bounds what a workbook may unpack to, in memory.
const maxInflated = 256 << 20

// ReadWorkbook reads the visible worksheets of an .xlsx or an .ods file.
func ReadWorkbook(data []byte) ([]Table, error) {
	read := readXLSX
	if isODS(data) {
		read = readODS
	}
	tables, err := read(data)
	if err == nil && len(tables) == 0 {
		return nil, errors.New("it has no worksheet")
	}
	return tables, err
}

func readXLSX(data []byte) (tables []Table, err error) {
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
	book, err := newWorkbook(file)
	if err != nil {
		return nil, err
	}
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
	return tables, nil
}

type workbook struct {
	file       *excelize.File
	from1904   bool
	isUnworked bool                 // a script saved it, and asks that its formulas be worked out when it is opened
	formats    map[int]numberFormat // by style
	formulas   map[string]string    // of the links in the worksheet being read, by cell
}

func newWorkbook(file *excelize.File) (*workbook, error) {
	properties, err := file.GetWorkbookProps()
	if err != nil {
		return nil, err
	}
	calculation, err := file.GetCalcProps()
	return &workbook{
		file: file, formats: map[int]numberFormat{},
		from1904:   properties.Date1904 != nil && *properties.Date1904,
		isUnworked: calculation.FullCalcOnLoad != nil && *calculation.FullCalcOnLoad,
	}, err
}

func (w *workbook) table(name string) (Table, error) {
	table := Table{Name: name, HiddenColumns: map[int]bool{}}
	rows, err := w.file.Rows(name)
	if err != nil {
		return table, nil // a chart has a tab but no cells
	}
	defer func() { _ = rows.Close() }()
	w.formulas = map[string]string{}
	width := 0
	for number := 1; rows.Next(); number++ {
		row := Row{Number: number, Hidden: rows.GetRowOpts().Hidden}
		stored, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return table, err
		}
		row.Cells = make([]Cell, len(stored))
		for i, text := range stored {
			row.Cells[i], err = w.cell(name, cellName(i, number), text)
			if err != nil {
				return table, err
			}
		}
		if !table.add(row) {
			return table, nil
		}
		width = max(width, len(stored))
	}
	for i := range min(width, maxColumns) {
		isVisible, err := w.file.GetColVisible(name, sheettree.ColumnName(i+1))
		table.HiddenColumns[i] = err == nil && !isVisible
	}
	if err := errors.Join(rows.Error(), w.addLinks(&table)); err != nil {
		return table, err
	}
	table.followFormulas(w.formulas)
	merged, err := w.mergedAreas(name)
	table.fillMerged(merged)
	return table, err
}

// cell looks behind a stored text for what its owner sees.
func (w *workbook) cell(sheet, name, stored string) (Cell, error) {
	formula, err := w.file.GetCellFormula(sheet, name)
	if err != nil || stored == "" && formula == "" {
		return Cell{}, err
	}
	if isLinkFormula(formula) {
		w.formulas[name] = formula
	}
	kind, err := w.file.GetCellType(sheet, name)
	number, isNumber := parseNumber(stored)
	switch {
	case err != nil:
		return Cell{}, err
	case kind == excelize.CellTypeBool:
		return boolean(stored == "1"), nil
	case kind == excelize.CellTypeError:
		return Cell{Text: stored, Kind: Error}, nil
	case kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber: // text, be it empty or all digits
		return Cell{Text: stored}, nil
	case stored == "", stored == "0" && formula != "" && w.isUnworked:
		return Cell{Text: "=" + formula, Kind: Unsolved}, nil
	case stored == "0" && formula != "":
		return Cell{Text: stored, Kind: FormulaZero}, nil
	case isNumber:
		return w.showNumber(sheet, name, number)
	}
	return Cell{Text: stored}, nil
}

func (w *workbook) mergedAreas(sheet string) ([]mergedArea, error) {
	merged, err := w.file.GetMergeCells(sheet, true)
	areas := make([]mergedArea, len(merged))
	for i, area := range merged {
		areas[i].column, areas[i].top, _ = excelize.CellNameToCoordinates(area.GetStartAxis())
		_, areas[i].bottom, _ = excelize.CellNameToCoordinates(area.GetEndAxis())
	}
	return areas, err
}
