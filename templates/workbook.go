package templates

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// textFormat keeps Excel from making numbers of ISBNs and dates of page ranges.
const textFormat = 49

var (
	catalogueTab = finding.Text{En: "Publications", Sv: "Publikationer"}
	helpTab      = finding.Text{En: "Help", Sv: "Hjälp"}
	listsTab     = finding.Text{En: "Lists", Sv: "Listor"}
	workbookHelp = []finding.Text{
		{En: "Fill in one row for each publication. Columns with a * are needed.", Sv: "Fyll i en rad för varje publikation. Kolumner med * är obligatoriska."},
		{
			En: "Name its files, or the folder that holds them, counted from the folder that this workbook lies in.",
			Sv: "Ange publikationens filer, eller mappen de ligger i, räknat från mappen där den här arbetsboken ligger.",
		},
		{En: "Part several values in a cell with | or a line break.", Sv: "Skilj flera värden i en cell åt med | eller en radbrytning."},
		{
			En: "Your organisation, and all else that the rows share, goes in a metadata.yaml beside this workbook.",
			Sv: "Er organisation, och allt annat som är gemensamt för raderna, skrivs i en metadata.yaml bredvid arbetsboken.",
		},
		{En: `Begin the heading of a column of your own with "#".`, Sv: `Börja rubriken på en egen kolumn med "#".`},
	}
	filesHelp = finding.Text{En: "The files that belong to it, unless you name a folder.", Sv: "Publikationens filer, om du inte anger en mapp."}
)

// workbookColumn is a heading and the field under it.
type workbookColumn struct {
	heading string
	keys.Field
	holds cellKey // of a filled row; empty for a key within a block
}

// Workbook writes an empty .xlsx catalogue, with help and drop-down lists.
func Workbook(w io.Writer, options Options) error { return FilledWorkbook(w, options, nil) }

// FilledWorkbook is [Workbook] with rows in it, and a column for each further key that they have.
func FilledWorkbook(w io.Writer, options Options, rows []Row) error {
	b := workbook{Options: options, file: excelize.NewFile()}
	for _, row := range rows {
		b.rows = append(b.rows, filledRow{row.cells(), row.Suggested})
	}
	columns := b.withFilledColumns(b.columns())
	b.write(columns)
	b.writeRows(columns)
	return errors.Join(b.err, b.file.Write(w), b.file.Close())
}

// workbook keeps its errors for the end.
type workbook struct {
	Options
	rows []filledRow
	file *excelize.File
	err  error
}

func (b *workbook) check(err error) { b.err = errors.Join(b.err, err) }

func (b *workbook) style(style excelize.Style) int {
	id, err := b.file.NewStyle(&style)
	b.check(err)
	return id
}

func cellStyle() excelize.Style {
	return excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{Vertical: "top"}}
}

func (b *workbook) columns() []workbookColumn {
	root := keys.Sheet()
	files := *root.Child("files")
	files.Help, files.Example = filesHelp, "fyrar.epub | karta.pdf"
	fields := []*keys.Field{&files, root.Child("folder")}
	for _, f := range b.offered(root) {
		if !slices.Contains([]string{"delivery", "files", "folder", "include", "resources"}, f.Key) {
			fields = append(fields, f)
		}
	}
	var columns []workbookColumn
	for _, f := range fields {
		columns = append(columns, b.columnsOf("", f)...)
	}
	return columns
}

// columnsOf gives a block such as "research" a column for each of its keys.
func (b *workbook) columnsOf(prefix string, f *keys.Field) []workbookColumn {
	heading := prefix + b.heading(f)
	if f.Fields != nil && !f.Many {
		var columns []workbookColumn
		for _, inner := range b.offered(f) {
			columns = append(columns, b.columnsOf(heading+": ", inner)...)
		}
		return columns
	}
	if f.NeededBy(b.profile()) {
		heading += " *"
	}
	column := workbookColumn{heading: heading, Field: *f}
	if prefix == "" {
		column.holds.key = f.Key
	}
	return []workbookColumn{column}
}

func (b *workbook) heading(f *keys.Field) string {
	return strings.ReplaceAll(finding.Text{En: f.Key, Sv: f.Swedish}.In(b.Language), "_", " ")
}

func (b *workbook) write(columns []workbookColumn) {
	tab, last := catalogueTab.In(b.Language), sheettree.ColumnName(len(columns))
	b.check(b.file.SetSheetName(b.file.GetSheetName(0), tab))
	b.writeHelp(columns)
	_, err := b.file.NewSheet(listsTab.In(b.Language))
	b.check(err)
	b.check(b.file.SetSheetVisible(listsTab.In(b.Language), false))

	b.check(b.file.SetColStyle(tab, "A:"+last, b.style(cellStyle())))
	b.check(b.file.SetColWidth(tab, "A", last, 24))
	b.check(b.file.SetCellStyle(tab, "A1", last+"1", b.style(excelize.Style{
		Font: &excelize.Font{Bold: true, Color: "FFFFFF"},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"1F4E5F"}},
	})))
	b.check(b.file.SetPanes(tab, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i, column := range columns {
		letter := sheettree.ColumnName(i + 1)
		b.check(b.file.SetCellStr(tab, letter+"1", column.heading))
		b.check(b.file.AddDataValidation(tab, b.validation(letter, column)))
	}
}

// validation shows a column's help beside the cell being filled in, and offers its list.
func (b *workbook) validation(letter string, column workbookColumn) *excelize.DataValidation {
	v := excelize.NewDataValidation(true)
	v.Sqref = letter + "2:" + letter + strconv.Itoa(len(b.rows)+10_000)
	help := column.Help.In(b.Language) + "\n" + example.With(column.Example).In(b.Language)
	// Excel refuses a workbook whose prompts are longer than this.
	v.SetInput(shortened(column.Label.In(b.Language), 32), shortened(help, 255))
	if words := choiceWords(&column.Field, b.Language); len(words) > 0 {
		lists := listsTab.In(b.Language)
		b.check(b.file.SetSheetCol(lists, letter+"1", &words))
		v.SetSqrefDropList(lists + "!$" + letter + "$1:$" + letter + "$" + strconv.Itoa(len(words)))
	}
	return v
}

func (b *workbook) writeHelp(columns []workbookColumn) {
	tab := helpTab.In(b.Language)
	_, err := b.file.NewSheet(tab)
	b.check(err)
	var rows [][]string
	for _, line := range workbookHelp {
		rows = append(rows, []string{line.In(b.Language)})
	}
	if slices.ContainsFunc(b.rows, func(row filledRow) bool { return row.isSuggested }) {
		rows = append(rows, []string{suggestedHelp.In(b.Language)})
	}
	rows = append(rows, nil)
	for _, column := range columns {
		rows = append(rows, []string{column.heading, column.Help.In(b.Language), whatToWrite(&column.Field, b.Language).In(b.Language)})
	}
	b.check(b.file.SetColWidth(tab, "A", "A", 28))
	b.check(b.file.SetColWidth(tab, "B", "C", 60))
	b.check(b.file.SetColStyle(tab, "A", b.style(excelize.Style{Font: &excelize.Font{Bold: true}, Alignment: &excelize.Alignment{Vertical: "top"}})))
	b.check(b.file.SetColStyle(tab, "B:C", b.style(excelize.Style{Alignment: &excelize.Alignment{Vertical: "top", WrapText: true}})))
	for i, row := range rows {
		b.check(b.file.SetSheetRow(tab, "A"+strconv.Itoa(i+1), &row))
	}
}

func shortened(text string, most int) string {
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most-1]) + "…"
	}
	return text
}
