package cells

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"time"
	"unicode"
)

// readShown reads the rest of a cell: its paragraphs and its link, but not its comment or a picture that lies on it.
func readShown(d *xml.Decoder) (cell Cell, hasText bool, err error) {
	var text strings.Builder
	for depth := 0; depth >= 0; {
		token, err := d.Token()
		if err != nil {
			return Cell{}, false, err
		}
		switch t := token.(type) {
		case xml.CharData:
			if depth > 0 {
				text.Write(t)
			}
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if depth == 0 && t.Name.Local != "p" {
				if err := d.Skip(); err != nil {
					return Cell{}, false, err
				}
				continue
			}
			depth++
			text.WriteString(whiteSpace(t))
			if t.Name.Local == "a" {
				cell.Link = attribute(t, "href")
			}
		}
	}
	cell.Text = strings.TrimPrefix(text.String(), "\n")
	return cell, text.Len() > 0, nil
}

// whiteSpace returns what an element within a cell begins with.
func whiteSpace(e xml.StartElement) string {
	switch e.Name.Local {
	case "p", "line-break":
		return "\n"
	case "tab":
		return "\t"
	case "s":
		return strings.Repeat(" ", min(count(e, "c"), 16))
	}
	return ""
}

// odsCell weighs what a cell shows against the value that it holds, as a workbook's cells are read.
func odsCell(e xml.StartElement, shown Cell, hasText bool) Cell {
	formula, valueType := attribute(e, "formula"), attribute(e, "value-type")
	switch valueType {
	case "":
		if formula != "" && !hasText { // one that gives "" has an empty paragraph
			return Cell{Text: strings.TrimPrefix(formula, "of:"), Kind: Unsolved}
		}
	case "error":
		shown.Kind = Error
	case "boolean":
		return boolean(attribute(e, "boolean-value") == "true")
	case "time":
		shown.Kind = Date
	case "date":
		return odsDate(attribute(e, "date-value"), shown.Text, formula != "")
	case "float":
		return odsNumber(attribute(e, "value"), shown, formula != "")
	case "percentage", "currency":
		if number, _ := parseNumber(attribute(e, "value")); isLongNumber(number) || shown.IsEmpty() {
			return Cell{Text: plainNumber(number)}
		}
	}
	return shown
}

func odsNumber(value string, shown Cell, isFormula bool) Cell {
	number, isNumber := parseNumber(value)
	plain := plainNumber(number)
	digits := strings.Map(keepDigit, shown.Text)
	isOnlyGrouped := number == math.Trunc(number) && digits == plain && !strings.ContainsFunc(shown.Text, unicode.IsLetter)
	switch {
	case !isNumber:
		return shown
	case number == 0 && isFormula:
		return Cell{Text: plain, Kind: FormulaZero}
	case isLongNumber(number), isOnlyGrouped, digits == "":
		shown.Text = plain
	}
	return shown
}

func keepDigit(r rune) rune {
	if unicode.IsDigit(r) {
		return r
	}
	return -1
}

// odsDate gives as much of a date as the cell shows: "mars 2026" holds a day that nobody typed.
func odsDate(value, shown string, isFormula bool) Cell {
	day, err := time.Parse(time.DateOnly, value[:min(len(value), len(time.DateOnly))])
	if err != nil {
		return Cell{Text: shown, Kind: Date}
	}
	days := float64(day.Unix()-time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC).Unix()) / (24 * 60 * 60)
	if days == 0 && isFormula {
		return Cell{Text: "0", Kind: FormulaZero}
	}
	parts := strings.FieldsFunc(shown, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	showsYear := slices.Contains(parts, day.Format("2006")) || slices.Contains(parts, day.Format("06"))
	cell := Cell{Text: day.Format(time.DateOnly), Kind: dateKind(days)}
	switch {
	case showsYear && len(parts) == 1:
		cell.Text = day.Format("2006")
	case showsYear && len(parts) == 2:
		cell.Text = day.Format("2006-01")
	case strings.Contains(shown, ":"):
		withoutFraction, _, _ := strings.Cut(value, ".")
		cell.Text = strings.Replace(withoutFraction, "T", " ", 1)
	}
	return cell
}
