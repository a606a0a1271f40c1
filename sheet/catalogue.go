package sheet

import (
	"bytes"
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/textenc"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
)

var (
	notAWorkbook = finding.Kind{
		Code:    "spreadsheet-unreadable",
		Message: finding.Text{En: "The file cannot be read as a workbook ({0}).", Sv: "Filen går inte att läsa som en arbetsbok ({0})."},
		Hint: finding.Text{
			En: "Open it in your spreadsheet program, and save it as .xlsx, .ods or .csv, without a password.",
			Sv: "Öppna den i ditt kalkylprogram och spara den som .xlsx, .ods eller .csv, utan lösenord.",
		},
	}
	noHeader = finding.Kind{
		Code:    "no-header",
		Message: finding.Text{En: "No row of the spreadsheet names its columns.", Sv: "Kalkylarket har ingen rad med kolumnrubriker."},
		Hint: finding.Text{
			En: `Head the columns with the sheet's keys, such as title, url, issued and files, or say what they are under "columns" in metadata.yaml. "fgspubl init catalogue.xlsx" writes an empty workbook.`,
			Sv: `Ge kolumnerna rubriker som titel, webbadress, utgivningsdatum och filer, eller ange vad de är under "columns" i metadata.yaml. "fgspubl init katalog.xlsx" skapar en tom arbetsbok.`,
		},
	}
	otherWorksheet = finding.Kind{
		Severity: finding.Warning,
		Code:     "worksheet-not-read",
		Message:  finding.Text{En: `Only the worksheet "{0}" is read, but "{1}" also seems to list publications.`, Sv: `Bara fliken "{0}" läses, men även "{1}" verkar lista publikationer.`},
		Hint:     finding.Text{En: "Move its rows, or hide the worksheet that you do not mean.", Sv: "Samla raderna på en flik, eller dölj den flik som inte ska läsas."},
	}
)

// catalogue is the table of a spreadsheet that lists the publications.
type catalogue struct {
	cells.Table
	header
	file  string
	isCSV bool
}

// body is the rows below the header.
func (c *catalogue) body() []cells.Row { return c.Rows[min(c.at+1, len(c.Rows)):] }

// openCatalogue goes by what the file holds, not by its name: exports are often misnamed.
func openCatalogue(path string, data []byte, mapped columnMap) (catalogue, finding.List) {
	var found catalogue
	var findings finding.List
	if isBinary(data) {
		found, findings = openWorkbook(path, data, mapped)
	} else {
		found, findings = openCSV(data, mapped)
	}
	found.file = path
	findings = append(findings, found.Findings...)
	if findings.Count(finding.Error) == 0 {
		findings = append(findings, found.readHeader(mapped)...)
	}
	for i := range findings {
		findings[i].File = cmp.Or(findings[i].File, path)
	}
	return found, findings
}

func (c *catalogue) readHeader(mapped columnMap) finding.List {
	width := 0
	for _, row := range c.Rows {
		width = max(width, len(row.Cells))
	}
	findings := mapped.applyLetters(&c.header, width)
	if len(c.columns) == 0 || len(c.columns) == 1 && c.at > 0 {
		c.columns = nil
		return append(findings, noHeader.With())
	}
	return append(findings, c.resolve(c.file)...)
}

func openCSV(data []byte, mapped columnMap) (catalogue, finding.List) {
	text, guessed := textenc.Decode(data)
	delimiter, most := cells.Delimiters[0], 0
	for _, candidate := range []byte(cells.Delimiters) {
		if named := len(findHeader(cells.ReadCSV(text, candidate, headerSearch), mapped).columns); named > most {
			delimiter, most = candidate, named
		}
	}
	table := cells.ReadCSV(text, delimiter, 0)
	found := catalogue{Table: table, header: findHeader(table, mapped), isCSV: true}
	if guessed != "" {
		return found, finding.List{guessedEncoding.With(guessed)}
	}
	return found, nil
}

// openWorkbook takes the worksheet whose header names the most keys.
func openWorkbook(path string, data []byte, mapped columnMap) (catalogue, finding.List) {
	tables, err := cells.ReadWorkbook(data)
	if err != nil {
		if ending := strings.ToLower(filepath.Ext(path)); !bytes.HasPrefix(data, []byte("PK")) || ending == ".numbers" {
			return catalogue{}, finding.List{notAWorkbook.With(finding.Text{En: "it is in another format, or locked", Sv: "den har ett annat format, eller är låst"})}
		}
		return catalogue{}, finding.List{notAWorkbook.With(err)}
	}
	candidates := make([]catalogue, len(tables))
	for i, table := range tables {
		candidates[i] = catalogue{Table: table, header: findHeader(table, mapped)}
	}
	slices.SortStableFunc(candidates, func(a, b catalogue) int { return b.weight() - a.weight() })
	var findings finding.List
	for _, other := range candidates[1:] {
		if other.weight() > 2 {
			findings = append(findings, otherWorksheet.With(candidates[0].Name, other.Name))
		}
	}
	return candidates[0], findings
}

// weight is how much a worksheet looks like the catalogue. One with no rows below its header weighs next to nothing.
func (c catalogue) weight() int {
	if c.at+1 >= len(c.Rows) {
		return min(len(c.columns), 2)
	}
	return len(c.columns)
}
