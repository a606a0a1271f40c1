package cells

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// Delimiters are what may part the cells of a CSV file. Swedish Excel uses the first.
const Delimiters = ";,\t|"

var unclosedQuote = finding.Kind{
	Code:    "csv-unclosed-quote",
	Message: finding.Text{En: "The quotation mark that opens this cell is never closed.", Sv: "Citattecknet som inleder cellen avslutas aldrig."},
	Hint:    finding.Text{En: "Close it or remove it, or save the file again from the spreadsheet program.", Sv: "Avsluta eller ta bort det, eller spara filen på nytt från kalkylprogrammet."},
}

// ReadCSV reads text whose lines end in "\n", up to the given number of rows or, with 0, all of it.
//
// encoding/csv does not serve: it skips empty lines, which would shift the row
// numbers, and it either refuses a stray quote or lets one swallow the rows below.
func ReadCSV(text string, delimiter byte, rows int) Table {
	if first, rest, _ := strings.Cut(text, "\n"); len(first) == len("sep=;") && strings.EqualFold(first[:4], "sep=") {
		text, delimiter = rest, first[4] // Excel's own way to name it
	}
	var table Table
	for number := 1; text != "" && (rows == 0 || number <= rows); number++ {
		row := Row{Number: number}
		for more := true; more && len(row.Cells) <= 20*maxColumns; {
			cell, rest, closed := cutCell(text, delimiter)
			if !closed {
				place := finding.Place{Line: number, Column: sheettree.ColumnName(len(row.Cells) + 1)}
				table.Findings = append(table.Findings, unclosedQuote.With().At(place))
			}
			row.Cells = append(row.Cells, Cell{Text: cell})
			more, text = rest != "" && rest[0] == delimiter, rest[min(1, len(rest)):]
		}
		if !table.add(row) || table.Findings != nil {
			break
		}
	}
	return table
}

// cutCell returns a cell, and the text from the delimiter or line break after it.
func cutCell(text string, delimiter byte) (cell, rest string, closed bool) {
	ends := string(delimiter) + "\n"
	end := strings.IndexAny(text, ends)
	if end < 0 {
		end = len(text)
	}
	quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	if !isQuoted {
		quoted, isQuoted = strings.CutPrefix(text, `="`) // keeps Excel from making a number of it
	}
	if !isQuoted {
		return text[:end], text[end:], true
	}
	closing := closingQuote(quoted)
	if closing < 0 {
		return text[:end], text[end:], false
	}
	if after := strings.TrimLeft(quoted[closing+1:], " "); after == "" || strings.IndexByte(ends, after[0]) >= 0 {
		return withoutTextFormula(strings.ReplaceAll(quoted[:closing], `""`, `"`)), after, true
	}
	// The quotes are the text's own, as in: "Fyren" och andra noveller.
	return text[:end], text[end:], !strings.ContainsAny(quoted[:closing], ends)
}

// withoutTextFormula reads ="978…" as Excel shows it, also from an export that quotes every cell.
func withoutTextFormula(cell string) string {
	if text, isFormula := strings.CutPrefix(cell, `="`); isFormula && strings.Index(text, `"`) == len(text)-1 {
		return strings.TrimSuffix(text, `"`)
	}
	return cell
}

// closingQuote finds the first quote that is not one of a pair, or returns -1.
func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] == '"' {
			if !strings.HasPrefix(text[i:], `""`) {
				return i
			}
			i++
		}
	}
	return -1
}
