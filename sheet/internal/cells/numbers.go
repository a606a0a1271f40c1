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
	dateLayout  string // for package time; empty unless it is a date
	isTime      bool   // with no date
	addsMeaning bool   // the number alone is not what its owner sees, as in 02700, 1.10, 25%, 1/2 or "Del 2"
}

// showNumber turns a number as it is stored into the text that was meant.
func (w *workbook) showNumber(sheet, name string, number float64) (Cell, error) {
	format, err := w.format(sheet, name)
	switch {
	case err != nil:
		return Cell{}, err
	case isLongNumber(number):
	case format.dateLayout != "" && number >= 1:
		day, err := excelize.ExcelDateToTime(number, w.from1904)
		return Cell{Text: day.Round(time.Second).Format(format.dateLayout), Kind: dateKind(number)}, err
	case format.isTime:
		text, err := w.file.GetCellValue(sheet, name)
		return Cell{Text: text, Kind: Date}, err
	case format.addsMeaning:
		text, err := w.file.GetCellValue(sheet, name)
		return Cell{Text: text}, err
	}
	return Cell{Text: plainNumber(number)}, nil
}

// isLongNumber knows an ISBN or the like, which is read whole whatever the column's format.
func isLongNumber(number float64) bool { return number >= 1e9 && number == math.Trunc(number) }

func plainNumber(number float64) string {
	if number >= 1e15 {
		return strconv.FormatFloat(number, 'E', -1, 64) // a spreadsheet keeps 15 digits, so show that the rest are gone
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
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
	case id == 9 || id == 10:
		return "0%"
	case id == 12 || id == 13:
		return "# ?/?"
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

// formatWords matches a format that puts words beside a positive number.
var formatWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:[^";]|"[^"\pL]*")*"[^"]*\pL`) })

func parseFormat(code string) numberFormat {
	hasWords := formatWords().MatchString(code)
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
	isPadded := len(code) > 1 && strings.Trim(code, "0.-") == ""
	return numberFormat{addsMeaning: isPadded || hasWords || has("%/")}
}
