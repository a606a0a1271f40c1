package templates

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	suggestedHelp = finding.Text{
		En: "Yellow cells are SUGGESTED from the files: check them.",
		Sv: "Gula celler är FÖRSLAG utifrån filerna: kontrollera dem.",
	}
	cellTooLong = finding.Text{
		En: `"{0}" on row {1} is too long for a cell; describe that publication in a metadata.yaml of its own`,
		Sv: `"{0}" på rad {1} ryms inte i en cell; beskriv den publikationen i en egen metadata.yaml`,
	}
)

// Row is a publication to fill into a workbook.
type Row struct {
	Publication *sheet.Publication
	Suggested   bool // its values come from its files, and are marked as ones to check
}

// cellKey tells which column a cell is in. Only running text takes several columns for one key.
type cellKey struct {
	key string
	nth int
}

type filledRow struct {
	cells       map[cellKey]string
	isSuggested bool
}

// withFilledColumns adds a column for each cell that has none, in the order of the keys.
func (b *workbook) withFilledColumns(columns []workbookColumn) []workbookColumn {
	needed := map[string]int{}
	for _, row := range b.rows {
		for cell := range row.cells {
			needed[cell.key] = max(needed[cell.key], cell.nth+1)
		}
	}
	for _, f := range keys.Sheet().Fields {
		for nth := range needed[f.Key] {
			column := workbookColumn{heading: b.heading(f), Field: *f, holds: cellKey{f.Key, nth}}
			if nth > 0 {
				column.heading += " " + strconv.Itoa(nth+1)
			}
			if !slices.ContainsFunc(columns, func(other workbookColumn) bool { return other.holds == column.holds }) {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

func (b *workbook) writeRows(columns []workbookColumn) {
	marked := cellStyle()
	marked.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFF2CC"}}
	tab, markedStyle := catalogueTab.In(b.Language), b.style(marked)
	for i, row := range b.rows {
		for at, column := range columns {
			text, name := row.cells[column.holds], sheettree.ColumnName(at+1)+strconv.Itoa(i+2)
			if text == "" {
				continue
			}
			if len(utf16.Encode([]rune(text))) > excelize.TotalCellChars { // the library would cut it short
				b.check(errors.New(cellTooLong.With(column.heading, i+2).In(b.Language)))
			}
			b.check(b.file.SetCellStr(tab, name, text))
			if isFact := column.Key == "files" || column.Key == "folder"; row.isSuggested && !isFact {
				b.check(b.file.SetCellStyle(tab, name, name, markedStyle))
			}
		}
	}
}

// cells returns the texts that read back as the publication.
func (r Row) cells() map[cellKey]string {
	typed, _ := sheettree.ReadYAML("", string(sheet.Marshal(r.Publication)))
	if typed == nil {
		return nil
	}
	values := map[string][]*sheettree.Node{}
	for _, item := range typed.Items {
		values[item.Key] = []*sheettree.Node{item}
		if item.Shape == sheettree.List {
			values[item.Key] = item.Items
		}
	}
	arrangeFiles(values)
	cells := map[cellKey]string{}
	for key, list := range values {
		for nth, text := range cellTexts(keys.Sheet().Child(key), list) {
			cells[cellKey{key, nth}] = text
		}
	}
	return cells
}

// arrangeFiles moves the cover to its own column, and the included files to "files", which in a spreadsheet says what is packed.
func arrangeFiles(values map[string][]*sheettree.Node) {
	included := values["include"]
	described := slices.DeleteFunc(values["files"], func(file *sheettree.Node) bool {
		isCover := len(file.Items) == 2 && file.Value("role") == sheet.RoleCover
		if isCover {
			values["cover"] = append(values["cover"], file.Get("path"))
		}
		if isCover && len(included) > 1 {
			included = slices.DeleteFunc(included, func(n *sheettree.Node) bool { return n.Text == file.Value("path") })
		}
		return isCover
	})
	if len(included) == 0 && len(described) > 0 {
		included = []*sheettree.Node{{Text: "*"}}
	}
	values["files"] = append(included, described...)
	delete(values, "include")
}

// cellTexts writes a key's values in one cell, or running text in one each.
func cellTexts(f *keys.Field, values []*sheettree.Node) []string {
	isRunningText := f.Plain().Kind.Name == "paragraphs"
	var texts []string
	between := " | "
	for _, value := range values {
		wouldBeMisread := strings.HasPrefix(value.Text, "{") || !isRunningText && strings.ContainsAny(value.Text, "|;")
		if f.Fields != nil && wouldBeMisread {
			value.Wrap(sheettree.Map, f.Fields[0].Key)
		}
		if value.Shape == sheettree.Text {
			texts = append(texts, value.Text)
		} else {
			texts = append(texts, value.Flow())
			between = "\n"
		}
	}
	if isRunningText || texts == nil {
		return texts
	}
	return []string{strings.Join(texts, between)}
}
