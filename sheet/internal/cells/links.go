package cells

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// UnknownLink is the Link of a cell whose formula makes an address that cannot be worked out here.
const UnknownLink = "?"

// The formulas of Excel and of LibreOffice differ in their commas, and in the brackets round a cell's name.
var (
	linkFormula = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)HYPERLINK\(\s*((?:"[^"]*"|[^",;()]|\((?:"[^"]*"|[^"()])*\))+)(.?)`)
	})
	linkTerm = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\s*(?:"((?:[^"]|"")*)"|\[?\.?\$?([A-Z]{1,3})\$?(\d+)\]?)\s*(?:&|$)`)
	})
)

// linkIn returns the address that a HYPERLINK formula shows under other words, or "". It works out
// texts and cells of the same worksheet joined by "&", which is how a list makes an address of an ISBN.
func (t *Table) linkIn(formula string) string {
	m := linkFormula().FindStringSubmatch(formula)
	if m == nil || m[2] == ")" {
		return ""
	}
	var address strings.Builder
	for terms := m[1]; terms != ""; {
		term := linkTerm().FindStringSubmatch(terms)
		if term == nil {
			return UnknownLink
		}
		address.WriteString(strings.ReplaceAll(term[1], `""`, `"`))
		if cell := t.cellNamed(term[2] + term[3]); cell != nil {
			address.WriteString(cell.Text)
		}
		terms = terms[len(term[0]):]
	}
	return address.String()
}

// followFormulas gives the cells with these formulas, by their names, their links.
func (t *Table) followFormulas(formulas map[string]string) {
	for name, formula := range formulas {
		if cell := t.cellNamed(name); cell != nil {
			cell.Link = t.linkIn(formula)
		}
	}
}

func isLinkFormula(formula string) bool {
	return strings.Contains(strings.ToUpper(formula), "HYPERLINK(")
}

func cellName(column, row int) string { return sheettree.ColumnName(column+1) + strconv.Itoa(row) }

// cellNamed returns a cell such as "C12", or nil if the table has none there.
func (t *Table) cellNamed(name string) *Cell {
	column, number, err := excelize.CellNameToCoordinates(name)
	at, found := t.indexOf(number)
	if err != nil || !found || column > len(t.Rows[at].Cells) {
		return nil
	}
	return &t.Rows[at].Cells[column-1]
}
