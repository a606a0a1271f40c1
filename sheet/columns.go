package sheet

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
	"github.com/fgspubl/fgspubl/sheet/internal/heading"
)

var (
	unknownColumns = finding.Kind{
		Severity: finding.Warning,
		Code:     "unknown-columns",
		Message:  finding.Text{En: "These columns are not read: {0}.", Sv: "De här kolumnerna läses inte: {0}."},
		Hint: finding.Text{
			En: `{1}Columns of your own do no harm. Under "columns" in metadata.yaml, give a heading its key, or "ignore" to say that it has none.`,
			Sv: `{1}Egna kolumner gör ingen skada. Under "columns" i metadata.yaml kan du ge en rubrik en nyckel, eller "ignore" om kolumnen inte ska läsas.`,
		},
	}
	hiddenColumn = finding.Kind{
		Severity: finding.Warning,
		Code:     "hidden-column",
		Message:  finding.Text{En: `The column "{0}" is hidden, and is read all the same.`, Sv: `Kolumnen "{0}" är dold, men läses ändå.`},
		Hint: finding.Text{
			En: `Show it if it should go to KB. If not, give its heading "ignore" under "columns" in metadata.yaml.`,
			Sv: `Visa den om den ska med till KB. Välj annars bort den med "ignore" under "columns" i metadata.yaml.`,
		},
	}
)

// Column tells what one of a spreadsheet's columns was read as.
type Column struct {
	File    string `json:"file"`
	Letter  string `json:"letter"`
	Heading string `json:"heading"`
	// Key is such as "title", "series.number" or "author.given_name", and empty if the column is not read.
	Key     string `json:"key"`
	Ignored bool   `json:"ignored"` // the user has said that it is not to be read
	Sample  string `json:"sample"`  // the start of its first value
}

// nameParts are the ends of a Column's Key that the sheet has no key for.
var nameParts = map[string]finding.Text{
	"given_name":  {En: "Given name", Sv: "Förnamn"},
	"family_name": {En: "Family name", Sv: "Efternamn"},
}

// Label words the column's key, such as "Series: Number".
func (c Column) Label() finding.Text {
	var label finding.Text
	field := keys.Sheet()
	for key := range strings.SplitSeq(c.Key, ".") {
		step := nameParts[key]
		if child := field.Child(key); child != nil {
			field, step = child, child.Label
		}
		if label.En != "" {
			step = finding.Text{En: "{0}: {1}", Sv: "{0}: {1}"}.With(label, step)
		}
		label = step
	}
	return label
}

// describeColumns lists the columns that have a heading or hold something.
func (c *catalogue) describeColumns() []Column {
	samples := firstValues(c.body())
	all := make([]Column, max(len(samples), len(c.row.Cells)))
	for i := range all {
		all[i] = Column{File: c.file, Letter: sheettree.ColumnName(i + 1), Heading: c.heading(i), Ignored: c.ignored[i]}
	}
	for i, sample := range samples {
		all[i].Sample = sample
	}
	for _, read := range c.columns {
		all[read.index].Key = read.Key() + map[heading.Variant]string{heading.GivenName: ".given_name", heading.FamilyName: ".family_name"}[read.Variant]
	}
	return slices.DeleteFunc(all, func(c Column) bool { return c.Heading == "" && c.Sample == "" })
}

// firstValues returns the start of each column's first value.
func firstValues(rows []cells.Row) []string {
	const length = 40
	var values []string
	for _, row := range rows {
		values = append(values, make([]string, max(0, len(row.Cells)-len(values)))...)
		for i, cell := range row.Cells {
			if values[i] != "" || cell.IsEmpty() {
				continue
			}
			values[i] = vocab.Line(cell.Text)
			if letters := []rune(values[i]); len(letters) > length {
				values[i] = string(letters[:length-1]) + "…"
			}
		}
	}
	return values
}

// checkColumns warns of the columns that hold something and are not read, and of those that are read unseen.
func (c *catalogue) checkColumns(columns []Column) finding.List {
	var findings finding.List
	var unread []string
	var suggestion finding.Text
	var firstUnread finding.Place
	for _, column := range columns {
		place := finding.Place{File: c.file, Line: c.row.Number, Column: column.Letter}
		switch {
		case column.Sample == "" || column.Ignored:
		case column.Key == "":
			if unread == nil {
				firstUnread = place
			}
			unread = append(unread, strings.TrimSuffix(column.Letter+` "`+column.Heading+`"`, ` ""`))
			if suggestion.En == "" {
				suggestion = suggestHeading(column.Heading)
			}
		case c.HiddenColumns[columnIndex(column.Letter)]:
			findings = append(findings, hiddenColumn.With(column.Heading).At(place))
		}
	}
	if unread != nil {
		findings = append(findings, unknownColumns.With(strings.Join(unread, ", "), suggestion).At(firstUnread))
	}
	return findings
}

// suggestHeading mends one slip only: with two, "Anteckningar" would be sent to KB as "anmärkningar".
func suggestHeading(typed string) finding.Text {
	nearest := vocab.Nearest(typed, keys.Sheet().Names())
	if meaning := heading.Read(typed); len(typed) <= 4 || !vocab.IsOneSlip(typed, nearest) || meaning.Path != nil || meaning.IsInferred {
		return finding.Text{}
	}
	return finding.Text{En: `Should "{0}" be "{1}"? `, Sv: `Ska "{0}" vara "{1}"? `}.With(typed, nearest)
}

// columnIndex counts a column's letters from 0. It returns -1 for anything but one to three capitals.
func columnIndex(letters string) int {
	if len(letters) > 3 || strings.Trim(letters, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return -1
	}
	number := 0
	for _, letter := range letters {
		number = number*26 + int(letter-'A') + 1
	}
	return number - 1
}
