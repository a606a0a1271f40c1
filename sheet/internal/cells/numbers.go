package cells

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/xuri/excelize/v2"
)

// numberFormat is what a cell's format tells of the number in it.
type numberFormat struct {
	dateLayout string // for package time; empty unless it is a date
	isTime     bool   // with no date
	isPadded   bool   // with zeros that the number itself has lost, as in 02700 or 1.10
}

// showNumber turns a number as it is stored into the text that was meant.
func (w *workbook) showNumber(sheet string, row, column int, cell *Cell) error {
	number, isNumber := parseNumber(cell.Text)
	if !isNumber {
		return nil
	}
	name, err := excelize.CoordinatesToCellName(column, row)
	if err != nil {
		return err
	}
	kind, err := w.file.GetCellType(sheet, name)
	if err != nil || kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber {
		return err // digits that are held as text stay as they are
	}
	format, err := w.format(sheet, name)
	if err != nil {
		return err
	}
	// A whole number of ten digits or more is an ISBN or the like, whatever the column's format.
	isLong := number >= 1e9 && number == math.Trunc(number)
	switch {
	case format.dateLayout != "" && number >= 1 && !isLong:
		day, err := excelize.ExcelDateToTime(number, w.from1904)
		*cell = Cell{Text: day.Round(time.Second).Format(format.dateLayout), IsDate: true}
		return err
	case (format.isTime || format.isPadded) && !isLong:
		cell.IsDate = format.isTime
		cell.Text, err = w.file.GetCellValue(sheet, name)
		return err
	case number >= 1e15:
		cell.Text = strconv.FormatFloat(number, 'E', -1, 64) // Excel keeps 15 digits, so show that the rest are gone
	default:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
		cell.Text = strconv.FormatFloat(rounded, 'f', -1, 64)
	}
	return nil
}

func parseNumber(text string) (float64, bool) {
	if text == "" || strings.Trim(text, "0123456789.eE+-") != "" {
		return 0, false
	}
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil
}

func (w *workbook) format(sheet, cell string) (numberFormat, error) {
	id, err := w.file.GetCellStyle(sheet, cell)
	if format, known := w.formats[id]; known || err != nil || id == 0 {
		return format, err
	}
	style, err := w.file.GetStyle(id)
	if err != nil {
		return numberFormat{}, err
	}
	code := builtInFormat(style.NumFmt)
	if style.CustomNumFmt != nil {
		code = *style.CustomNumFmt
	}
	w.formats[id] = parseFormat(code)
	return w.formats[id], nil
}

// builtInFormat gives the formats that a workbook names only by number, as far as they matter here.
func builtInFormat(id int) string {
	switch {
	case id == 2:
		return "0.00"
	case id == 17:
		return "mmm-yy"
	case id == 22:
		return "yyyy-mm-dd h:mm"
	case id >= 14 && id <= 16, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return "yyyy-mm-dd"
	case id >= 18 && id <= 21, id >= 45 && id <= 47:
		return "h:mm"
	}
	return ""
}

// formatLiterals matches what a format shows as it is, and its colours and locales.
var formatLiterals = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`"[^"]*"|\\.|\[[^\]]{3,}\]|general`) })

func parseFormat(code string) numberFormat {
	code = formatLiterals().ReplaceAllString(strings.ToLower(code), "")
	has := func(letters string) bool { return strings.ContainsAny(code, letters) }
	switch {
	case has("d") && has("h"):
		return numberFormat{dateLayout: time.DateTime}
	case has("d"):
		return numberFormat{dateLayout: time.DateOnly}
	case has("hs"):
		return numberFormat{isTime: true}
	case has("m"):
		return numberFormat{dateLayout: "2006-01"}
	case has("y"):
		return numberFormat{dateLayout: "2006"}
	}
	return numberFormat{isPadded: len(code) > 1 && strings.Trim(code, "0.-") == ""}
}
