package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	columnsHeading = finding.Text{En: "The columns of {0} are read as:", Sv: "Kolumnerna i {0} läses som:"}
	columnsUnread  = finding.Text{En: "  Not read: {0}", Sv: "  Läses inte: {0}"}
)

// printColumns shows what goes to KB from each spreadsheet, with a value, so that a column that is misunderstood is seen.
func (a *app) printColumns(w io.Writer, columns []sheet.Column) {
	columns = slices.DeleteFunc(slices.Clone(columns), func(c sheet.Column) bool { return c.Sample == "" })
	for len(columns) > 0 {
		file := columns[0].File
		end := slices.IndexFunc(columns, func(c sheet.Column) bool { return c.File != file })
		if end < 0 {
			end = len(columns)
		}
		a.say(w, columnsHeading, file)
		a.printColumnTable(w, columns[:end])
		columns = columns[end:]
	}
}

func (a *app) printColumnTable(w io.Writer, columns []sheet.Column) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	var unread []string
	for _, c := range columns {
		if c.Key == "" {
			unread = append(unread, strings.TrimSpace(c.Letter+" "+c.Heading))
			continue
		}
		key := c.Key
		if a.language == finding.Swedish {
			key = c.Label().Sv
		}
		fmt.Fprintf(table, "  %s\t%s\t-> %s\t%s\n", c.Letter, safetext.Line(c.Heading), key, safetext.Line(c.Sample))
	}
	_ = table.Flush() // like the other lines of a summary
	if unread != nil {
		a.say(w, columnsUnread, strings.Join(unread, ", "))
	}
}
