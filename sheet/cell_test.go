package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/sheet"
)

// cellCase is a cell under a heading, as each of the two formats stores it.
type cellCase struct {
	heading   string
	xlsx      func(*excelize.File) error // fills in C2
	ods       string                     // the cell's attributes and content
	keys      string
	findings  string
	isRefused bool
}

func formatted(value any, style excelize.Style) func(*excelize.File) error {
	return func(book *excelize.File) error {
		id, err := book.NewStyle(&style)
		return errors.Join(err, book.SetCellValue("Sheet1", "C2", value), book.SetCellStyle("Sheet1", "C2", "C2", id))
	}
}

func linked(text, target string) func(*excelize.File) error {
	return func(book *excelize.File) error {
		return errors.Join(book.SetCellStr("Sheet1", "C2", text), book.SetCellHyperLink("Sheet1", "C2", target, "External"))
	}
}

// stored puts a cell into the worksheet as XML, since the library saves no formula with its result.
func stored(cell string) func(*excelize.File) error {
	return func(book *excelize.File) error {
		_, err := book.WriteToBuffer()
		const part = "xl/worksheets/sheet1.xml"
		worksheet, _ := book.Pkg.Load(part)
		book.Pkg.Store(part, bytes.Replace(worksheet.([]byte), []byte("</row></sheetData>"), []byte(`<c r="C2" `+cell+"</c></row></sheetData>"), 1))
		book.Sheet.Delete(part)
		return err
	}
}

func custom(code string) excelize.Style { return excelize.Style{CustomNumFmt: &code} }

var cellCases = []cellCase{
	{heading: "undertitel", xlsx: formatted(0.25, excelize.Style{NumFmt: 9}), ods: `value-type="percentage" value="0.25"><p>25%</p>`, keys: "subtitle: 25%"},
	{heading: "undertitel", xlsx: formatted(2, custom(`"Del "0`)), ods: `value-type="float" value="2"><p>Del<s/>2</p>`, keys: "subtitle: Del 2"},
	{heading: "undertitel", xlsx: formatted(1984, custom("#,##0")), ods: `value-type="float" value="1984"><p>1 984</p>`, keys: "subtitle: 1984"},
	{heading: "identifikator", xlsx: formatted(2700, custom("00000")), ods: `value-type="float" value="2700"><p>02700</p>`, keys: "identifier: 02700"},
	{heading: "isbn", xlsx: formatted(9789179999971, custom("0.00E+00")), ods: `value-type="float" value="9789179999971"><p>9,79E+12</p>`, keys: "isbn: 9789179999971"},
	{heading: "datum", xlsx: formatted(46086, custom("m/d/yy")), ods: `value-type="date" date-value="2026-03-05"><p>3/5/26</p>`, keys: "issued: 2026-03-05"},
	{heading: "datum", xlsx: formatted(46082, custom("mmm-yy")), ods: `value-type="date" date-value="2026-03-01"><p>mar-26</p>`, keys: "issued: 2026-03"},
	{
		heading: "datum", xlsx: formatted(1790, excelize.Style{NumFmt: 14}), ods: `value-type="date" date-value="1904-11-24"><p>1904-11-24</p>`,
		keys: "issued: 1904-11-24", findings: "cell-became-date@C2",
	},
	{heading: "undertitel", xlsx: formatted(true, excelize.Style{}), ods: `value-type="boolean" boolean-value="true"><p>SANT</p>`, keys: "subtitle: TRUE", findings: "cell-is-boolean@C2"},
	{heading: "undertitel", xlsx: stored(`><f>Z9</f><v>0</v>`), ods: `formula="of:=[.Z9]" value-type="float" value="0"><p>0</p>`, findings: "formula-gives-zero@C2"},
	{heading: "undertitel", xlsx: stored(`t="str"><f>""</f><v/>`), ods: `formula="of:=&quot;&quot;"><p/>`},
	{heading: "undertitel", xlsx: stored(`><f>Z9</f>`), ods: `formula="of:=[.Z9]">`, findings: "cell-without-result@C2", isRefused: true},
	{heading: "undertitel", xlsx: stored(`t="e"><v>#NY!</v>`), ods: `value-type="error"><p>#NY!</p>`, findings: "cell-error@C2", isRefused: true},
	{heading: "undertitel", xlsx: formatted("#METOO!", excelize.Style{}), ods: `value-type="string"><annotation><p>Kolla</p></annotation><p>#METOO!</p>`, keys: "subtitle: '#METOO!'"},
	{heading: "beskrivning", xlsx: formatted("Ett\nTvå", excelize.Style{}), ods: `value-type="string"><p><span>Ett</span></p><p>Två</p>`, keys: `abstract: "Ett\nTvå"`},
	{heading: "url", xlsx: linked("Läs mer", "https://example.org/a"), ods: `><p><a href="https://example.org/a">Läs mer</a></p>`, keys: "url: https://example.org/a"},
	{heading: "undertitel", xlsx: linked("Läs mer", "https://example.org/a"), ods: `><p><a href="https://example.org/a">Läs mer</a></p>`, keys: "subtitle: Läs mer"},
	{
		heading: "url", xlsx: linked("https://example.org/ny", "https://example.org/gammal"), ods: `><p><a href="https://example.org/gammal">https://example.org/ny</a></p>`,
		keys: "url: https://example.org/ny", findings: "link-differs@C2",
	},
	{
		heading: "url", xlsx: stored(`t="str"><f>HYPERLINK("https://www.example.org/"&amp;A2,"www.example.org")</f><v>www.example.org</v>`),
		ods: `formula='of:=HYPERLINK("https://www.example.org/"&amp;[.A2];"www.example.org")' value-type="string"><p>www.example.org</p>`, keys: "url: https://www.example.org/A",
	},
	{
		heading: "url", xlsx: stored(`t="str"><f>HYPERLINK(LOWER(Z9),"www.example.org")</f><v>www.example.org</v>`),
		ods: `formula='of:=HYPERLINK(LOWER([.Z9]);"www.example.org")' value-type="string"><p>www.example.org</p>`, keys: "url: www.example.org", findings: "link-differs@C2",
	},
}

func odsCells(texts ...string) (cells string) {
	for _, text := range texts {
		cells += `<table-cell value-type="string"><p>` + text + `</p></table-cell>`
	}
	return cells
}

func ods(t testing.TB, content string) []byte {
	t.Helper()
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	_, err := w.Create("META-INF/manifest.xml")
	part, failure := w.Create("content.xml")
	if err := errors.Join(err, failure); err != nil {
		t.Fatal(err)
	}
	_, err = part.Write([]byte("<document-content>" + content + "</document-content>"))
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func readSaved(t testing.TB, name string, data []byte) *sheet.Sheet {
	t.Helper()
	dir := t.TempDir()
	write(t, dir, "metadata.yaml", []byte(dated))
	return read(t, write(t, dir, name, data))
}

func xlsx(t *testing.T, heading string, fill ...func(*excelize.File) error) []byte {
	t.Helper()
	book := excelize.NewFile()
	err := errors.Join(book.SetSheetRow("Sheet1", "A1", &[]any{"titel", "filer", heading}), book.SetSheetRow("Sheet1", "A2", &[]any{"A", "a.pdf"}))
	for _, step := range fill {
		err = errors.Join(err, step(book))
	}
	data, failure := book.WriteToBuffer()
	if err := errors.Join(err, failure); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestCellsAreReadAsTheirOwnerSeesThemOrAreTold(t *testing.T) {
	for _, c := range cellCases {
		want := meaning(parse(dated + "resources:\n- title: A\n  include: a.pdf\n  " + c.keys))
		for name, data := range map[string][]byte{
			"k.xlsx": xlsx(t, c.heading, c.xlsx),
			"k.ods": ods(t, "<spreadsheet><table><table-row>"+odsCells("titel", "filer", c.heading)+"</table-row><table-row>"+
				odsCells("A", "a.pdf")+"<table-cell "+c.ods+"</table-cell></table-row></table></spreadsheet>"),
		} {
			s := readSaved(t, name, data)
			if found := s.AllFindings(); meaning(s) != want || brief(found) != c.findings || (found.Err(false) != nil) != c.isRefused {
				t.Errorf("%s as %s: %v\n%s", c.ods, filepath.Ext(name), found, meaning(s))
			}
		}
	}
}

func TestAScriptsZeroIsNoResult(t *testing.T) {
	yes := true
	askForWork := func(book *excelize.File) error {
		return book.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: &yes})
	}
	if got := brief(readSaved(t, "k.xlsx", xlsx(t, "undertitel", askForWork, stored(`><f>A2</f><v>0</v>`))).AllFindings()); got != "cell-without-result@C2" {
		t.Errorf("got %s", got)
	}
}

func TestAHiddenColumnIsTold(t *testing.T) {
	hide := func(book *excelize.File) error { return book.SetColVisible("Sheet1", "C", false) }
	if got := brief(readSaved(t, "k.xlsx", xlsx(t, "anmärkning", formatted("Intern", excelize.Style{}), hide)).AllFindings()); got != "hidden-column@C1" {
		t.Errorf("got %s", got)
	}
}

var odsLayout = `<style name="dold"><table-properties display="false"/></style><spreadsheet>` +
	`<table style-name="dold"><table-row>` + odsCells("titel", "filer", "isbn", "doi", "urn", "serie") + `</table-row><table-row>` + odsCells("X", "x") + `</table-row></table>` +
	`<table><table-column number-columns-repeated="4"/><table-column visibility="collapse"/><table-column number-columns-repeated="16000"/>` +
	`<table-row number-rows-repeated="2"><table-cell number-columns-repeated="16384"/></table-row>` +
	`<table-header-rows><table-row><table-cell/>` + odsCells("titel", "undertitel", "förlag", "filer", "id") + `</table-row></table-header-rows>` +
	`<table-row><table-cell/><table-cell number-columns-repeated="2"><p>A</p></table-cell><table-cell number-rows-spanned="2"><p>F</p></table-cell>` + odsCells("a") + `</table-row>` +
	`<table-row visibility="filter"><table-cell/>` + odsCells("B", "") + `<covered-table-cell><p>Dold</p></covered-table-cell>` + odsCells("b") + `</table-row>` +
	`<table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="16384"/></table-row></table></spreadsheet>`

func TestAnOpenDocumentTableKeepsItsLayout(t *testing.T) {
	s := readSaved(t, "k.ods", ods(t, odsLayout))
	want := parse(dated + "publisher: F\nresources: [{title: A, subtitle: A, include: a}, {title: B, include: b}]")
	if got := brief(s.AllFindings()); meaning(s) != meaning(want) || got != "hidden-column@E3 same-identifier@4 hidden-row@5 same-identifier@5" {
		t.Errorf("%s\n%s", got, meaning(s))
	}
	for content, want := range map[string]string{
		"<text><table><table-row>" + odsCells("titel") + "</table-row></table></text>":                                                                     "spreadsheet-unreadable",
		`<spreadsheet><table><table-row number-rows-repeated="999999"><table-cell number-columns-repeated="999"><p>x</p></table-cell></table-row></table>`: "spreadsheet-unreadable",
		`<spreadsheet><table><table-row><table-cell number-columns-repeated="9999"/>` + odsCells("x") + "</table-row></table></spreadsheet>":               "spreadsheet-too-large",
	} {
		if got := brief(readSaved(t, "k.ods", ods(t, content)).Findings); !strings.HasPrefix(got, want) {
			t.Errorf("%s gives %s", content, got)
		}
	}
}

func FuzzODS(f *testing.F) {
	f.Add(odsLayout)
	for _, c := range cellCases {
		f.Add("<spreadsheet><table><table-row>" + odsCells(c.heading) + "</table-row><table-row><table-cell " + c.ods + "</table-cell></table-row></table></spreadsheet>")
	}
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, content string) {
		if s := read(t, write(t, dir, "k.ods", ods(t, content))); s.Publications == nil && s.Findings.Err(false) == nil {
			t.Error("no publication, and no error")
		}
	})
}
