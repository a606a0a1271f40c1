package sheet

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
	"github.com/fgspubl/fgspubl/sheet/internal/heading"
)

var (
	noRows = finding.Kind{
		Code:    "no-rows",
		Message: finding.Text{En: "The spreadsheet has no publication below its header.", Sv: "Kalkylarket har ingen publikation under rubrikraden."},
		Hint:    finding.Text{En: "Fill in a row for each publication.", Sv: "Fyll i en rad för varje publikation."},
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
	rowSkipped = finding.Kind{
		Severity: finding.Warning,
		Code:     "row-not-read",
		Message:  finding.Text{En: `This row holds only "{0}", and is taken for a heading.`, Sv: `Raden innehåller bara "{0}" och tas för en mellanrubrik.`},
		Hint:     finding.Text{En: "If it is a publication, fill in the rest.", Sv: "Om det är en publikation, fyll i resten."},
	}
	printedRow = finding.Kind{
		Severity: finding.Note,
		Code:     "row-of-printed-edition",
		Message:  finding.Text{En: `This row is of a printed edition ("{0}"), and is left out.`, Sv: `Raden gäller en tryckt utgåva ("{0}") och tas inte med.`},
		Hint:     finding.Text{En: `To deliver files for it, name them in a column "files".`, Sv: `Vill du leverera filer för den, ange dem i en kolumn "filer".`},
	}
	resourcesBesideRows = finding.Kind{
		Code:    "resources-beside-spreadsheet",
		Message: finding.Text{En: "This sheet lists publications, and so does the spreadsheet beside it.", Sv: "Både den här metadatafilen och kalkylarket bredvid räknar upp publikationer."},
		Hint:    finding.Text{En: "Keep only the shared keys here, or move the spreadsheet.", Sv: "Behåll bara de gemensamma nycklarna här, eller flytta kalkylarket."},
	}
)

// readSpreadsheet makes a publication of each row, over the shared keys of the sheet beside the file.
func readSpreadsheet(path string, data []byte, options Options) (*Sheet, error) {
	shared, findings, err := readShared(path, options)
	if shared == nil {
		return &Sheet{Findings: findings}, err
	}
	mapped, problems := readColumnMap(takeColumns(shared))
	findings = append(findings, problems...)
	found, problems := openCatalogue(path, data, mapped)
	findings = append(findings, problems...)
	columns := found.describeColumns()
	if problems.Count(finding.Error) > 0 {
		return &Sheet{Findings: findings, Columns: columns}, nil
	}

	a := newAssembler(shared, sharedPatternKeys, append(findings, found.checkColumns(columns)...), options)
	a.header, a.sheet.Columns = &found.header, columns
	entries := found.readRows(a)
	index := newISBNIndex(path, a, entries)
	for _, e := range entries {
		e.takeNamedFiles()
		if isbn := found.onlyPrintedISBN(e); isbn != "" {
			a.tellOnce(printedRow.With("ISBN " + isbn).At(e.own.Place()))
			index.read() // so that any files of it are told as left over
			continue
		}
		found.findFiles(e, index)
		e.includeNamedFiles(a.shared)
		a.add(e)
	}
	if len(a.sheet.Publications) == 0 {
		a.tellOnce(noRows.With().At(finding.Place{File: path, Line: found.row.Number}))
	}
	a.tellOnce(index.report(path, a.sheet.Publications)...)
	return a.finish(), nil
}

// readRows cleans the rows that are publications.
func (c *catalogue) readRows(a *assembler) []*entry {
	var entries []*entry
	for _, row := range c.body() {
		own, problems := readRow(c.file, &c.header, row)
		if own.IsEmpty() && problems.Count(finding.Error) == 0 || c.isDecoration(own, row) {
			continue
		}
		if why, isSkipped := c.whySkipped(own, row); isSkipped {
			a.tellOnce(why.At(own.Place()))
			continue
		}
		e := a.clean(own)
		e.problems = slices.Concat(problems, c.checkRow(own, row), e.problems)
		c.softenInferred(e.problems)
		entries = append(entries, e)
	}
	return entries
}

// isDecoration knows a header that is repeated for each printed page, and a row of sums.
func (c *catalogue) isDecoration(own *sheettree.Node, row cells.Row) bool {
	label := row.Cells[slices.IndexFunc(row.Cells, isFilled)].Text
	isSum := slices.Contains([]string{"summa", "sum", "total", "totalt"}, vocab.Fold(label))
	hasISBN := slices.ContainsFunc(row.Cells, func(cell cells.Cell) bool { return isSum && vocab.ISBNsInName(cell.Text) != nil })
	return isSum && !hasISBN && !namesFiles(own) || slices.Equal(row.Cells, c.row.Cells)
}

func isFilled(cell cells.Cell) bool { return !cell.IsEmpty() }

// whySkipped knows a heading between the rows, such as "Hösten 2026", and the row of a printed edition.
func (c *catalogue) whySkipped(own *sheettree.Node, row cells.Row) (finding.Finding, bool) {
	if namesFiles(own) {
		return finding.Finding{}, false
	}
	first := slices.IndexFunc(row.Cells, isFilled)
	if text := vocab.Line(row.Cells[first].Text); len(c.columns) > 2 && !slices.ContainsFunc(row.Cells[first+1:], isFilled) {
		period, _ := vocab.LikelyDate(text)
		return rowSkipped.With(text), period != "" || own.Get("title") == nil && vocab.ISBNsInName(text) == nil
	}
	hasDigitalISBN := slices.ContainsFunc(c.columns, func(other column) bool {
		return (other.Variant == heading.EbookISBN || other.Variant == heading.AudiobookISBN) && vocab.ISBNsInName(row.Cell(other.index).Text) != nil
	})
	for _, index := range c.bindings {
		if binding := vocab.Line(row.Cell(index).Text); !hasDigitalISBN && heading.IsPrinted(binding) {
			return printedRow.With(binding), true
		}
	}
	return finding.Finding{}, false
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
	return findings
}

// softenInferred makes warnings of the errors in a column that nobody asked to have read, unless the publication stands or falls with it.
func (c *catalogue) softenInferred(problems finding.List) {
	for i, f := range problems {
		at := slices.IndexFunc(c.columns, func(other column) bool { return other.isPlaceOf(f) })
		isOptional := at >= 0 && c.columns[at].IsInferred && !slices.Contains([]string{"title", "isbn", "issued", "files"}, c.columns[at].Key())
		if isOptional && f.Severity == finding.Error {
			problems[i].Severity = finding.Warning
		}
	}
}

// onlyPrintedISBN returns that of a row which leaves the column of digital ISBNs empty, and has no files.
func (c *catalogue) onlyPrintedISBN(e *entry) string {
	at := slices.IndexFunc(c.columns, func(other column) bool { return other.Variant == heading.EbookISBN })
	if at < 0 || e.hasFiles() || slices.ContainsFunc(e.problems, c.columns[at].isPlaceOf) || isbnsOf(e.own) != nil {
		return ""
	}
	return valueAt(e.own, heading.KeyPath("other_format.isbn"))
}

// findFiles gives a row that has no files those with its ISBN.
func (c *catalogue) findFiles(e *entry, index *isbnIndex) {
	if e.hasFiles() {
		return
	}
	if isGiven, hint := index.give(e); !isGiven {
		place := e.own.Place()
		place.Column = sheettree.ColumnName(max(c.find("files"), c.find("folder")))
		e.problems = append(e.problems, rowWithoutFiles.With().WithHint(hint).At(place))
	}
}

// readShared returns the keys of the sheet beside a spreadsheet: none if there is no sheet, nil if it cannot be read.
func readShared(spreadsheet string, options Options) (*sheettree.Node, finding.List, error) {
	path, data := options.Shared, []byte(options.SharedText)
	if options.SharedText == "" {
		path = cmp.Or(path, Find(filepath.Dir(spreadsheet)))
		if path == "" {
			return sheettree.Root(spreadsheet, 0), nil, nil
		}
		saved, findings, err := readFile(path)
		if saved == nil {
			return nil, findings, err
		}
		data = saved
	}
	root, findings := parseYAML(cmp.Or(path, folder.SheetName), data)
	if root != nil {
		if resources := takeResources(root); len(resources) > 0 {
			findings = append(findings, resourcesBesideRows.With().At(resources[0].Place()))
		}
	}
	return root, findings, nil
}
