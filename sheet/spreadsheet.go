package sheet

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/textenc"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
)

var (
	notAWorkbook = finding.Kind{
		Code:    "spreadsheet-unreadable",
		Message: finding.Text{En: "The file cannot be read as an Excel workbook ({0}).", Sv: "Filen går inte att läsa som en Excel-arbetsbok ({0})."},
		Hint: finding.Text{
			En: "Open it in your spreadsheet program, and save it as .xlsx or .csv, without a password.",
			Sv: "Öppna den i ditt kalkylprogram och spara den som .xlsx eller .csv, utan lösenord.",
		},
	}
	noHeader = finding.Kind{
		Code:    "no-header",
		Message: finding.Text{En: "No row of the spreadsheet names its columns.", Sv: "Ingen rad i kalkylbladet namnger kolumnerna."},
		Hint: finding.Text{
			En: `Head the columns with the sheet's keys, such as title, url, issued and files. "fgspubl init catalogue.xlsx" writes an empty workbook.`,
			Sv: `Ge kolumnerna bladets nycklar som rubriker, till exempel titel, webbadress, utgivningsdatum och filer. "fgspubl init katalog.xlsx" skriver en tom arbetsbok.`,
		},
	}
	noRows = finding.Kind{
		Code:    "no-rows",
		Message: finding.Text{En: "The spreadsheet has no publication below its header.", Sv: "Kalkylbladet har ingen publikation under rubrikraden."},
		Hint:    finding.Text{En: "Fill in a row for each publication.", Sv: "Fyll i en rad för varje publikation."},
	}
	otherWorksheet = finding.Kind{
		Severity: finding.Warning,
		Code:     "worksheet-not-read",
		Message:  finding.Text{En: `Only the worksheet "{0}" is read, but "{1}" also seems to list publications.`, Sv: `Bara fliken "{0}" läses, men även "{1}" verkar lista publikationer.`},
		Hint:     finding.Text{En: "Move its rows, or hide the worksheet that you do not mean.", Sv: "Flytta dess rader, eller dölj den flik du inte menar."},
	}
	hiddenRow = finding.Kind{
		Severity: finding.Warning,
		Code:     "hidden-row",
		Message:  finding.Text{En: "This row is hidden or filtered out, and is read all the same.", Sv: "Raden är dold eller bortfiltrerad, men läses ändå."},
		Hint:     finding.Text{En: "Delete it if it should not be delivered.", Sv: "Ta bort den om den inte ska levereras."},
	}
	shiftedCells = finding.Kind{
		Code:    "row-longer-than-header",
		Message: finding.Text{En: "This row has more cells than the header, so its values may be in the wrong columns.", Sv: "Raden har fler celler än rubrikraden, så värdena kan stå i fel kolumner."},
		Hint:    finding.Text{En: `Put a value that holds a comma or a semicolon in "double quotes".`, Sv: `Sätt ett värde med komma eller semikolon inom "dubbla citattecken".`},
	}
	rowWithoutFiles = finding.Kind{
		Code:    "missing-files",
		Message: finding.Text{En: "The row does not say which files belong to it.", Sv: "Raden säger inte vilka filer som hör till den."},
		Hint: finding.Text{
			En: `Name them in a column "files", or their folder in a column "folder", counted from the spreadsheet's own.`,
			Sv: `Ange dem i en kolumn "filer", eller deras mapp i en kolumn "mapp", räknat från kalkylbladets egen.`,
		},
	}
	resourcesBesideRows = finding.Kind{
		Code:    "resources-beside-spreadsheet",
		Message: finding.Text{En: "This sheet lists publications, and so does the spreadsheet beside it.", Sv: "Det här bladet listar publikationer, och det gör även kalkylbladet intill."},
		Hint:    finding.Text{En: "Keep only the shared keys here, or move the spreadsheet.", Sv: "Behåll bara de gemensamma nycklarna här, eller flytta kalkylbladet."},
	}
)

// catalogue is the table of a spreadsheet that lists the publications.
type catalogue struct {
	cells.Table
	header
	isCSV bool
}

// readSpreadsheet makes a publication of each row, over the shared keys of the sheet beside the file.
func readSpreadsheet(path string, data []byte, options Options) (*Sheet, error) {
	found, findings := openCatalogue(path, data)
	for i := range findings {
		findings[i].File = path
	}
	if findings.Count(finding.Error) > 0 {
		return &Sheet{Findings: findings}, nil
	}
	shared, problems, err := readShared(path, options)
	findings = append(findings, problems...)
	if shared == nil {
		return &Sheet{Findings: findings}, err
	}

	rows := found.Rows[found.at+1:]
	a := newAssembler(shared, append(findings, found.unread(path, rows)...), options)
	a.header = &found.header
	for _, row := range rows {
		own, problems := readRow(path, &found.header, row)
		if own.IsEmpty() && problems == nil || found.isDecoration(own, row) {
			continue
		}
		problems = append(problems, found.checkRow(own, row)...)
		problems = append(problems, keys.Sheet().Child(resourcesKey).Clean(own)...)
		includeNamedFiles(own, shared)
		a.add(own, problems)
	}
	if len(a.sheet.Publications) == 0 {
		a.tellOnce(noRows.With().At(finding.Place{File: path, Line: found.row.Number}))
	}
	return a.finish(), nil
}

// isDecoration knows a header that is repeated for each printed page, and a row of sums.
func (c *catalogue) isDecoration(own *sheettree.Node, row cells.Row) bool {
	label := row.Cells[slices.IndexFunc(row.Cells, func(cell cells.Cell) bool { return !cell.IsEmpty() })].Text
	isSum := slices.Contains([]string{"summa", "sum", "total", "totalt"}, vocab.Fold(label))
	return isSum && !namesFiles(own) || slices.Equal(row.Cells, c.row.Cells)
}

func namesFiles(row *sheettree.Node) bool {
	return row.Get("files") != nil || row.Get("folder") != nil || row.Get("include") != nil
}

func (c *catalogue) checkRow(own *sheettree.Node, row cells.Row) finding.List {
	var findings finding.List
	place := own.Place()
	if row.Hidden {
		findings = append(findings, hiddenRow.With().At(place))
	}
	if width := len(c.row.Cells); c.isCSV && len(row.Cells) > width && !row.Cells[len(row.Cells)-1].IsEmpty() {
		place.Column = sheettree.ColumnName(width + 1)
		findings = append(findings, shiftedCells.With().At(place))
	}
	if !namesFiles(own) {
		place.Column = sheettree.ColumnName(max(c.find("files"), c.find("folder")))
		findings = append(findings, rowWithoutFiles.With().At(place))
	}
	return findings
}

// openCatalogue goes by what the file holds, not by its name: exports are often misnamed.
func openCatalogue(path string, data []byte) (catalogue, finding.List) {
	var found catalogue
	var findings finding.List
	if isBinary(data) {
		found, findings = openWorkbook(path, data)
	} else {
		found, findings = openCSV(data)
	}
	findings = append(findings, found.Findings...)
	if findings.Count(finding.Error) > 0 {
		return found, findings
	}
	if len(found.columns) == 0 || len(found.columns) == 1 && found.at > 0 {
		return found, append(findings, noHeader.With())
	}
	return found, append(findings, found.assignSlots(path)...)
}

func openCSV(data []byte) (catalogue, finding.List) {
	text, guessed := textenc.Decode(data)
	delimiter, most := cells.Delimiters[0], 0
	for _, candidate := range []byte(cells.Delimiters) {
		if named := len(findHeader(cells.ReadCSV(text, candidate, headerSearch)).columns); named > most {
			delimiter, most = candidate, named
		}
	}
	table := cells.ReadCSV(text, delimiter, 0)
	found := catalogue{Table: table, header: findHeader(table), isCSV: true}
	if guessed != "" {
		return found, finding.List{guessedEncoding.With(guessed)}
	}
	return found, nil
}

// openWorkbook takes the worksheet whose header names the most keys.
func openWorkbook(path string, data []byte) (catalogue, finding.List) {
	tables, err := cells.ReadWorkbook(data)
	if err != nil {
		if ending := strings.ToLower(filepath.Ext(path)); !bytes.HasPrefix(data, []byte("PK")) || ending == ".ods" || ending == ".numbers" {
			return catalogue{}, finding.List{notAWorkbook.With(finding.Text{En: "it is in another format, or locked", Sv: "den har ett annat format, eller är låst"})}
		}
		return catalogue{}, finding.List{notAWorkbook.With(err)}
	}
	candidates := make([]catalogue, len(tables))
	for i, table := range tables {
		candidates[i] = catalogue{Table: table, header: findHeader(table)}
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

// readShared returns the keys of the sheet beside a spreadsheet: none if there is no sheet, nil if it cannot be read.
func readShared(spreadsheet string, options Options) (*sheettree.Node, finding.List, error) {
	path := options.Shared
	if path == "" {
		path = Find(filepath.Dir(spreadsheet))
	}
	if path == "" {
		return sheettree.Root(spreadsheet, 0), nil, nil
	}
	data, findings, err := readFile(path)
	if data == nil {
		return nil, findings, err
	}
	root, findings := parseYAML(path, data)
	if root != nil {
		if resources := takeResources(root); len(resources) > 0 {
			findings = append(findings, resourcesBesideRows.With().At(resources[0].Place()))
		}
	}
	return root, findings, nil
}
