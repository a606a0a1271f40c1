package sheet

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/heading"
)

var (
	badColumnMap = finding.Kind{
		Code:    "bad-column-mapping",
		Message: finding.Text{En: "This does not say what a column is.", Sv: "Det här säger inte vad en kolumn är."},
		Hint: finding.Text{
			En: `{0}Under "columns", write a heading, a colon, and a key or "ignore", as in "Benämning: title".`,
			Sv: `{0}Skriv under "columns" en rubrik, ett kolon och en nyckel eller "ignore", som i "Benämning: titel".`,
		},
	}
	noSuchColumn = finding.Kind{
		Severity: finding.Warning,
		Code:     "no-such-column",
		Message:  finding.Text{En: `The spreadsheet has no column "{0}".`, Sv: `Kalkylarket har ingen kolumn "{0}".`},
		Hint:     finding.Text{En: "{1}Write the heading as it stands there, or the column's letter.", Sv: "{1}Skriv rubriken som den står där, eller kolumnens bokstav."},
	}
	columnsWithoutRows = finding.Kind{
		Severity: finding.Warning,
		Code:     "columns-without-spreadsheet",
		Message:  finding.Text{En: "This sheet is meant for a spreadsheet, but is read on its own.", Sv: "Den här metadatafilen hör till ett kalkylark, men läses för sig."},
		Hint:     finding.Text{En: `Name the spreadsheet in the command, as in "fgspubl check katalog.xlsx".`, Sv: `Ange kalkylarket i kommandot, som i "fgspubl check katalog.xlsx".`},
	}
)

// columnMap is what the shared sheet's "columns" says.
type columnMap []mappedColumn

type mappedColumn struct {
	name    string // a heading, or a column's letter
	meaning heading.Meaning
	place   finding.Place
}

// takeColumns takes "columns" out of a sheet, or returns nil.
func takeColumns(root *sheettree.Node) *sheettree.Node {
	at := slices.IndexFunc(root.Items, func(item *sheettree.Node) bool { return sheettree.IsColumnsKey(item.Key) })
	if at < 0 {
		return nil
	}
	columns := root.Items[at]
	root.Items = slices.Delete(root.Items, at, at+1)
	return columns
}

func readColumnMap(columns *sheettree.Node) (columnMap, finding.List) {
	if columns.IsEmpty() {
		return nil, nil
	}
	if columns.Shape != sheettree.Map {
		return nil, finding.List{badColumnMap.With("").At(columns.Place())}
	}
	var mapped columnMap
	var findings finding.List
	for _, item := range columns.Items {
		meaning := heading.Read(item.Text)
		if meaning.Path == nil && !slices.Contains([]string{"ignore", "ignorera"}, vocab.Fold(item.Text)) {
			suggestion := vocab.Suggestion(item.Text, append(keys.Sheet().Names(), "ignore"))
			findings = append(findings, badColumnMap.With(suggestion).At(item.Place()))
		}
		meaning.IsInferred, meaning.HasRemark = false, false
		mapped = append(mapped, mappedColumn{name: vocab.Line(item.Key), meaning: meaning, place: item.Place()})
	}
	return mapped, findings
}

// find prefers the very heading to one that differs only in case and marks.
func (m columnMap) find(typed string) (heading.Meaning, bool) {
	typed = vocab.Line(typed)
	at := slices.IndexFunc(m, func(c mappedColumn) bool { return c.name == typed })
	if at < 0 {
		at = slices.IndexFunc(m, func(c mappedColumn) bool { return c.names(typed) })
	}
	if at < 0 {
		return heading.Meaning{}, false
	}
	return m[at].meaning, true
}

// names does not take "Titel" for "# Titel", which its owner has set aside.
func (c mappedColumn) names(typed string) bool {
	return c.name == typed || vocab.Fold(typed) != "" && vocab.Fold(c.name) == vocab.Fold(typed) && !heading.IsOwn(typed)
}

// applyLetters reads the names that are no heading as columns' letters, and warns of those that are neither.
func (m columnMap) applyLetters(h *header, width int) finding.List {
	headings := make([]string, len(h.row.Cells))
	for i := range headings {
		headings[i] = h.heading(i)
	}
	var findings finding.List
	for _, c := range m {
		switch index := columnIndex(c.name); {
		case slices.ContainsFunc(headings, c.names):
		case index >= 0 && index < width:
			h.choose(index, c.meaning)
		default:
			findings = append(findings, noSuchColumn.With(c.name, vocab.Suggestion(c.name, headings)).At(c.place))
		}
	}
	return findings
}
