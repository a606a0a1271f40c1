package sheet_test

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/fgspubl/fgspubl/sheet"
)

const (
	shared    = delivery + "access: gratis\nurl: https://www.example.org/\n"
	catalogue = "titel;författare;isbn;utgivningsdatum;serie;serie: nummer;beskrivning;filer\n" +
		"Smörgås, öl;Åberg, Märta | Öst, Per;9789179999995;2026-03-14;A | B;1.10 | 02700;\"Rad ett; \"\"x\"\" | y\nRad två\";a.pdf\n" +
		"Två;;;2013;;;;b.pdf | c.pdf\n"
	asResources = shared + `resources:
  - title: Smörgås, öl
    author: ['Åberg, Märta', 'Öst, Per']
    isbn: 978-91-7999-999-5
    issued: 14 mars 2026
    series: [{title: A, number: 1.10}, {title: B, number: 02700}]
    abstract: "Rad ett; \"x\" | y\nRad två"
    include: a.pdf
  - {title: Två, issued: 2013, include: [b.pdf, c.pdf]}
`
)

func readCSV(t *testing.T, text string) *sheet.Sheet {
	t.Helper()
	dir := t.TempDir()
	write(t, dir, "metadata.yaml", []byte(shared))
	return read(t, write(t, dir, "katalog.csv", []byte(text)))
}

func TestACSVMeansTheSameAsItsYAMLHoweverItWasSaved(t *testing.T) {
	want := meaning(parse(asResources))
	tabs := strings.ReplaceAll(strings.ReplaceAll(catalogue, ";", "\t"), "ett\t", "ett;")
	header, rows, _ := strings.Cut(catalogue, "\n")
	for name, text := range map[string]string{
		"plain":           catalogue,
		"Windows-1252":    encoded(t, charmap.Windows1252, strings.ReplaceAll(catalogue, "\n", "\r\n")),
		"DOS":             encoded(t, charmap.CodePage850, catalogue),
		"Unicode text":    encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), tabs),
		"sep line":        "\uFEFFsep=;\n" + catalogue,
		"title and gaps":  "Höstens titlar;;\n\n" + header + "\n;;;\n" + rows + "\n\n",
		"repeated header": catalogue + header + "\n",
		"row of sums":     catalogue + "Summa;;;;;3;;\n",
		"dashes for none": strings.Replace(catalogue, "Två;;;2013;;;;", "Två;-;–;2013;-;-;--;", 1),
		"guarded number":  strings.Replace(catalogue, "9789179999995", `="9789179999995"`, 1),
		"English":         "Title *;Authors;ISBN;Date (day);Series;series.number;Abstract;Files\n" + rows,
	} {
		s := readCSV(t, text)
		if got := meaning(s); got != want || s.AllFindings().Err(true) != nil {
			t.Errorf("%s: %v\n%s\nwant\n%s", name, s.AllFindings(), got, want)
		}
	}
}

func TestColumnsBelongTogetherByTheirNumber(t *testing.T) {
	s := readCSV(t, "title,issued,folder,name 2,name 1,name 1 role,name 2 role,genre,cover\n"+
		`"Fyren" och mer,2013,a,"Al, B","Ek, A",edt,trl,"{text: book, authority: marcgt}",o.jpg`)
	want := parse(shared + `title: '"Fyren" och mer'
issued: 2013
folder: a
name: [{person: 'Al, B', role: trl}, {person: 'Ek, A', role: edt}]
genre: {text: book, authority: marcgt}
cover: o.jpg`)
	if meaning(s) != meaning(want) || s.AllFindings() != nil {
		t.Errorf("%v\n%s\nwant\n%s", s.AllFindings(), meaning(s), meaning(want))
	}
}

func TestColumnsArePartedAsTheirGroupIs(t *testing.T) {
	const header = "title,issued,folder,name,name role\n"
	for row, want := range map[string]string{
		`"Ek, A; Al, B",trl; ill`: "[{person: 'Ek, A', role: trl}, {person: 'Al, B', role: ill}]",
		`"Ek, A",trl; ill`:        "{person: 'Ek, A', role: [trl, ill]}",
	} {
		s := readCSV(t, header+"A,2013,a,"+row)
		if meaning(s) != meaning(parse(shared+"title: A\nissued: 2013\nfolder: a\nname: "+want)) || s.AllFindings() != nil {
			t.Errorf("%s: %v\n%s", row, s.AllFindings(), meaning(s))
		}
	}
}

func TestARowThatOnlyNamesItsFilesKeepsWhatIsSharedOfThem(t *testing.T) {
	const described = "cover: o.jpg\nfiles: {path: '*.pdf', license: CC0}\n"
	dir := t.TempDir()
	write(t, dir, "metadata.yaml", []byte(shared+described))
	s := read(t, write(t, dir, "k.csv", []byte("title;issued;files\nA;2013;a.pdf\n")))
	if meaning(s) != meaning(parse(shared+described+"title: A\nissued: 2013\ninclude: [a.pdf, o.jpg]")) {
		t.Errorf("%v\n%s", s.AllFindings(), meaning(s))
	}
}

func TestAYearTypedInADateCellIsNotTakenFor1905InSilence(t *testing.T) {
	book, dir := excelize.NewFile(), t.TempDir()
	date, err := book.NewStyle(&excelize.Style{NumFmt: 14})
	if err := errors.Join(err,
		book.SetSheetRow("Sheet1", "A1", &[]any{"title", "issued", "files"}),
		book.SetSheetRow("Sheet1", "A2", &[]any{"A", 2013, "a.pdf"}),
		book.SetCellStyle("Sheet1", "B2", "B2", date),
		book.SaveAs(filepath.Join(dir, "k.xlsx")),
	); err != nil {
		t.Fatal(err)
	}
	write(t, dir, "metadata.yaml", []byte(shared))
	if got := brief(read(t, filepath.Join(dir, "k.xlsx")).AllFindings()); got != "cell-became-date@B2" {
		t.Errorf("got %s", got)
	}
}

func TestAFormulaWithoutItsResultIsNotTakenForAnEmptyCell(t *testing.T) {
	book, dir := excelize.NewFile(), t.TempDir()
	saved := func(cells string) string {
		book.Pkg.Store("xl/worksheets/sheet1.xml", []byte(`<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>`+cells+`</sheetData></worksheet>`))
		book.Sheet.Delete("xl/worksheets/sheet1.xml")
		data, err := book.WriteToBuffer()
		if err != nil {
			t.Fatal(err)
		}
		return write(t, dir, "k.xlsx", data.Bytes())
	}
	texts := func(row string, texts ...string) (cells string) {
		for i, text := range texts {
			cells += `<c r="` + string(rune('A'+i)) + row + `" t="inlineStr"><is><t>` + text + `</t></is></c>`
		}
		return `<row r="` + row + `">` + cells
	}
	write(t, dir, "metadata.yaml", []byte(shared))
	s := read(t, saved(texts("1", "title", "issued", "files", "isbn", "subtitle")+"</row>"+
		texts("2", "A", "2013", "a.pdf")+`<c r="D2"><f>Lager!A1</f><v/></c><c r="E2" t="str"><f>""</f><v/></c></row>`))
	if got := brief(s.AllFindings()); got != "cell-without-result@D2" {
		t.Errorf("got %s", got)
	}
}

func TestAHintCallsAColumnByItsOwnHeading(t *testing.T) {
	findings := readCSV(t, "Huvudtitel *;datum;filer\n;2013;a\n").AllFindings()
	if len(findings) != 1 || !strings.Contains(findings[0].Hint, `"Huvudtitel"`) {
		t.Errorf("got %+v", findings)
	}
}

func TestFindingsNameTheRowAndColumn(t *testing.T) {
	const header = "titel;datum;isbn;filer"
	for text, want := range map[string]string{
		header + "\nA;2013;9144031777;a\n\nB;03/04/2013;;b\n":                       "ambiguous-date@B4",
		header + "\n;2013;9,78912E+12;a\n":                                          "rounded-by-spreadsheet@C2 missing-title@A2",
		header + "\nA;2013;;\n":                                                     "missing-files@D2",
		header + "\nA;2013;#SAKNAS!;a\n":                                            "cell-error@C2",
		header + "\nA;2013;;a;b\n":                                                  "unknown-columns@E1 row-longer-than-header@E2",
		header + "\n\"A;2013;;a\nB;2013;;b\n":                                       "csv-unclosed-quote@A2",
		header + ";pris;lager;# egen\nA;2013;9144031777;a;1;2;3\nB;2013;;b;1;2;3\n": "unknown-columns@E1",
		header + ";title\nA;2013;;a;B\n":                                            "repeated-column@E1",
		header + "\nA;2206-03-14;9144031777;a\nB;0226;;b\n":                         "unlikely-year@B2 unlikely-year@B3",
		header + "\nA;2013;9789179999995;a\nB;2013;978-91-7999-999-5;b\n":           "same-identifier@2 same-identifier@3",
		header + "\nA;2013;9144031777;a\nB;2013;;a\n":                               "same-files@3",
		header + ";Språk (förord)\nA;2013;;a;en\n":                                  "remark-in-heading@E1",
		"titel;dokument\nA;a\n":                                                     "unknown-columns@B1 missing-files@2 missing-issued@2",
		header + "\n":                                                               "no-rows@1",
		"a;b\n1;2\n":                                                                "no-header@0",
	} {
		if got := brief(readCSV(t, text).AllFindings()); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestAWorkbooksCellsAreReadAsTheyWereTyped(t *testing.T) {
	book := excelize.NewFile()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	format := func(cell, code string) {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
		must(err)
		must(book.SetCellStyle("Böcker", cell, cell, style))
	}
	must(book.SetCellStr("Sheet1", "A1", "Läs mig"))
	_, err := book.NewSheet("Böcker")
	must(err)
	day := time.Date(2026, 3, 4, 0, 0, 0, 0, time.UTC)
	for cell, row := range map[string][]any{
		"B2": {"Höstens böcker"},
		"B4": {"titel", "isbn", "datum", "identifikator", "förlag", "filer", "upplaga"},
		"B5": {1984, 9789179999995, day, 2700, "Förlaget", "a.pdf", 1.1},
		"B7": {"Två", 9789179999988.0, day, "007", nil, "b.pdf", day},
	} {
		must(book.SetSheetRow("Böcker", cell, &row))
	}
	format("C5", "0.00E+00")
	format("C7", "0.00")
	format("D5", "[$-409]m/d/yy")
	format("D7", "mmmm yyyy")
	format("E5", "00000")
	format("H5", "0.00")
	must(book.MergeCell("Böcker", "F5", "F7"))
	must(book.SetRowVisible("Böcker", 7, false))
	dir := t.TempDir()
	must(book.SaveAs(filepath.Join(dir, "k.xlsx")))
	write(t, dir, "metadata.yaml", []byte(shared))

	s := read(t, filepath.Join(dir, "k.xlsx"))
	want := parse(shared + `publisher: Förlaget
resources:
- {title: 1984, isbn: 9789179999995, issued: 2026-03-04, identifier: 02700, include: a.pdf, edition: 1.10}
- {title: Två, isbn: 9789179999988, issued: 2026-03, identifier: 007, include: b.pdf, edition: 2026-03-04}`)
	if meaning(s) != meaning(want) || brief(s.AllFindings()) != "cell-became-date@H7 hidden-row@7" {
		t.Errorf("%v\n%s\nwant\n%s", s.AllFindings(), meaning(s), meaning(want))
	}
}

func TestWhatIsNoWorkbookSaysHowToSaveOne(t *testing.T) {
	for name, data := range map[string]string{"old.xls": "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "cut.xlsx": "PK\x03\x04cut"} {
		s := read(t, write(t, t.TempDir(), name, []byte(data)))
		if brief(s.Findings) != "spreadsheet-unreadable@0" || !strings.Contains(s.Findings[0].Hint, ".xlsx") {
			t.Errorf("%s: %v", name, s.Findings)
		}
	}
}

func FuzzCSV(f *testing.F) {
	f.Add(catalogue)
	f.Add("title,name 1,name 1 role,host,host.isbn,files.role,files\nA,\"{person: B}\",edt,C|D,1,x,y")
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, text string) {
		if s := read(t, write(t, dir, "k.csv", []byte(text))); s.Publications == nil && s.Findings.Err(false) == nil {
			t.Error("no publication, and no error")
		}
	})
}
