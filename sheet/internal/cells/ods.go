package cells

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"slices"
	"strconv"
)

// maxCells bounds what a few bytes of repeated rows and cells may grow to.
const maxCells = 10_000_000

var errTooManyCells = errors.New("it has too many cells")

func isODS(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return false
	}
	_, err = fs.Stat(archive, "META-INF/manifest.xml")
	return err == nil
}

// readODS reads a spreadsheet in OpenDocument format, which is LibreOffice's own.
func readODS(data []byte) ([]Table, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	content, err := archive.Open("content.xml")
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }() // it was only read
	return readODSContent(io.LimitReader(content, maxInflated))
}

// odsReader goes through content.xml a cell at a time.
type odsReader struct {
	*xml.Decoder
	tables        []Table
	isSpreadsheet bool // a text document has tables too
	style         string
	hiddenStyles  map[string]bool
	cells         int

	// Of the table being read.
	table    Table
	isHidden bool
	columns  int
	number   int // of the last row
	merged   []mergedArea
	formulas map[string]string // of links, by cell
}

func readODSContent(content io.Reader) ([]Table, error) {
	r := odsReader{Decoder: xml.NewDecoder(content), hiddenStyles: map[string]bool{}}
	for {
		token, err := r.Token()
		if start, isStart := token.(xml.StartElement); isStart {
			err = r.start(start)
		}
		if errors.Is(err, io.EOF) {
			return r.tables, nil
		} else if err != nil {
			return nil, err
		}
		if end, isEnd := token.(xml.EndElement); isEnd && end.Name.Local == "table" && r.isSpreadsheet && !r.isHidden {
			r.table.followFormulas(r.formulas)
			r.table.fillMerged(r.merged)
			r.tables = append(r.tables, r.table)
		}
	}
}

func (r *odsReader) start(e xml.StartElement) error {
	switch e.Name.Local {
	case "spreadsheet":
		r.isSpreadsheet = true
	case "style":
		r.style = attribute(e, "name")
	case "table-properties":
		r.hiddenStyles[r.style] = attribute(e, "display") == "false"
	case "shapes", "tracked-changes", "dde-links":
		return r.Skip()
	case "table":
		r.table = Table{Name: attribute(e, "name"), HiddenColumns: map[int]bool{}}
		r.isHidden = r.hiddenStyles[attribute(e, "style-name")]
		r.columns, r.number, r.merged, r.formulas = 0, 0, nil, map[string]string{}
	case "table-column":
		end := min(r.columns+count(e, "number-columns-repeated"), maxColumns)
		for ; r.columns < end && r.formulas != nil; r.columns++ {
			r.table.HiddenColumns[r.columns] = isHidden(e)
		}
	case "table-row":
		if r.formulas == nil || r.isHidden || r.table.Findings != nil {
			return r.Skip()
		}
		return r.readRows(e)
	}
	return nil
}

// readRows reads a row, which may stand for many that are alike.
func (r *odsReader) readRows(e xml.StartElement) error {
	first := r.number + 1
	r.number += count(e, "number-rows-repeated")
	cells, err := r.readCells(first)
	for number := first; err == nil && len(cells) > 0 && number <= r.number; number++ {
		r.cells += len(cells)
		if r.cells > maxCells {
			return errTooManyCells
		}
		if !r.table.add(Row{Number: number, Cells: slices.Clone(cells), Hidden: isHidden(e)}) {
			break
		}
	}
	return err
}

// readCells returns a row's cells up to the last that shows anything.
func (r *odsReader) readCells(row int) ([]Cell, error) {
	var cells []Cell
	for column := 0; ; {
		token, err := r.Token()
		if _, isEnd := token.(xml.EndElement); isEnd || err != nil {
			return cells, err
		}
		e, isStart := token.(xml.StartElement)
		if !isStart {
			continue
		}
		shown, hasText, err := readShown(r.Decoder)
		if err != nil {
			return nil, err
		}
		end := min(column+count(e, "number-columns-repeated"), maxColumns+1)
		// What a merged cell covers is not seen.
		if cell := odsCell(e, shown, hasText); !cell.IsEmpty() && e.Name.Local == "table-cell" {
			column = min(column, maxColumns)
			cells = append(cells, make([]Cell, max(0, column-len(cells)))...)
			cells = append(cells, slices.Repeat([]Cell{cell}, end-column)...)
			r.noteReach(e, column, row)
		}
		column = end
	}
}

// noteReach remembers the cells that depend on others, or that others depend on.
func (r *odsReader) noteReach(e xml.StartElement, column, row int) {
	if rows := count(e, "number-rows-spanned"); rows > 1 {
		r.merged = append(r.merged, mergedArea{column: column + 1, top: row, bottom: row + rows - 1})
	}
	if formula := attribute(e, "formula"); isLinkFormula(formula) {
		r.formulas[cellName(column, row)] = formula
	}
}

// attribute returns the last one of that name: LibreOffice's own "value-type" follows the standard's, and knows of errors.
func attribute(e xml.StartElement, name string) string {
	for _, a := range slices.Backward(e.Attr) {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func count(e xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(e, name)) // one that is not given is 1
	return min(max(n, 1), maxCells)
}

func isHidden(e xml.StartElement) bool {
	visibility := attribute(e, "visibility")
	return visibility == "collapse" || visibility == "filter"
}
