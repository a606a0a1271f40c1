package main

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sheet"
)

// fewestToFold is how many rows must have the very same error before it is shown once.
const fewestToFold = 4

var sameOnRows = finding.Text{En: "    The same on rows {0}.", Sv: "    Samma sak på raderna {0}."}

// rowError is an error in a spreadsheet, whichever row has it.
type rowError struct{ file, column, message, hint string }

func asRowError(f finding.Finding) rowError {
	if f.Severity != finding.Error || f.Line == 0 || !sheet.IsSpreadsheet(f.File) {
		return rowError{}
	}
	return rowError{f.File, f.Column, f.Message, f.Hint}
}

// repeatedErrors gives the rows of each error that many have, as when a column is missing.
func repeatedErrors(findings finding.List) map[rowError][]int {
	rows := map[rowError][]int{}
	for _, f := range findings {
		rows[asRowError(f)] = append(rows[asRowError(f)], f.Line)
	}
	delete(rows, rowError{})
	for repeated, lines := range rows {
		if len(lines) < fewestToFold {
			delete(rows, repeated)
		}
	}
	return rows
}

// spans writes numbers as "3-7, 9".
func spans(numbers []int) string {
	numbers = slices.Compact(slices.Sorted(slices.Values(numbers)))
	var parts []string
	for len(numbers) > 0 {
		length := 1
		for length < len(numbers) && numbers[length] == numbers[0]+length {
			length++
		}
		part := strconv.Itoa(numbers[0])
		if length > 1 {
			part += "-" + strconv.Itoa(numbers[length-1])
		}
		parts = append(parts, part)
		numbers = numbers[length:]
	}
	return strings.Join(parts, ", ")
}
