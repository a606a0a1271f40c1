package sheet_test

import (
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/sheet"
)

// dated lacks only a title and files.
const dated = shared + "issued: 2026\n"

// readList reads a CSV file beside a shared sheet and some files.
func readList(t testing.TB, sharedSheet, list string, files ...string) *sheet.Sheet {
	t.Helper()
	dir := t.TempDir()
	write(t, dir, "metadata.yaml", []byte(sharedSheet))
	for _, name := range files {
		write(t, dir, name, []byte(name))
	}
	return read(t, write(t, dir, "k.csv", []byte(list)))
}

func TestAPublishersColumnsMeanWhatTheKeysDo(t *testing.T) {
	const ebook, printed, audio = "9789179999971", "9789179999988", "9789179999964"
	for _, c := range []struct{ header, row, keys, findings string }{
		{"ISBN tryckt;E-ISBN", printed + ";" + ebook, "isbn: " + ebook + "\nother_format: " + printed, ""},
		{"ISBN;ISBN e-bok", printed + ";" + ebook, "isbn: " + ebook + "\nother_format: " + printed, ""},
		{"ISBN;ISBN e-bok", ebook + ";" + ebook, "isbn: " + ebook, ""},
		{"ISBN (tryckt)", printed, "other_format: " + printed, ""},
		{"ISBN", printed + " (inb.) | " + ebook + " (epub)", "isbn: " + ebook + "\nother_format: " + printed, ""},
		{"ISBN ljudbok;ISBN e-bok;ISBN inb.", audio + ";" + ebook + ";" + printed, "isbn: " + ebook + "\nother_format: [" + audio + ", " + printed + "]", ""},
		{"ISBN ljudbok;ISBN e-bok", audio + ";", "isbn: " + audio, ""},
		{"EAN;ISBN", ebook + ";978-91-7999-997-1", "isbn: " + ebook, ""},
		{"EAN", "7310070001009", "identifier: {ean: 7310070001009}", ""},
		{"Utg.år;Utg.datum", "2025;5.3.2025", "issued: 2025-03-05", "unknown-columns@C1"},
		{"Datum;Utg.datum", "2025;nyss", "issued: 2025", "unknown-columns@D1"},
		{"Förnamn;Efternamn", "Eva Maria;af Ek (red.)", "editor: af Ek, Eva Maria", ""},
		{"Efternamn;Förnamn", "Ek | Berg;Eva | Per", "author: ['Ek, Eva', 'Berg, Per']", ""},
		{"Förnamn;Efternamn;Förnamn;Efternamn", "Eva;Ek;;Exempelförlaget AB", "author: ['Ek, Eva', Exempelförlaget AB]", ""},
		{"Förnamn;Efternamn;Roll", "Eva;Ek;översättare", "translator: Ek, Eva", ""},
		{"Förf.;Övers. förnamn;Övers. efternamn", "Ek, Eva;Per;Berg", "author: Ek, Eva\ntranslator: Berg, Per", ""},
		{"Författare;Medförfattare", "Ek, Eva;Berg, Per m.fl.", "author: ['Ek, Eva', 'Berg, Per']", "others-not-named@D2"},
		{"Förnamn", "Eva", "", "unknown-columns@C1"},
		{"Serienamn;Del;Sidor", "Kusten;4;212", "series: {title: Kusten, number: 4}\nextent: 212 sidor", ""},
		{"Sidor", "1 210", "extent: 1210 sidor", ""},
		{"Sidor", "212.0", "extent: 212 sidor", ""},
		{"Sidor", "xii, 212 s.", "extent: xii, 212 s.", ""},
		{"E-ISBN", `"=""` + ebook + `"""`, "isbn: " + ebook, ""},
		{"Del", "4", "", "unknown-columns@C1"},
		{"Originaltitel;Originalspråk;Språk", "Harbours;engelska;sv", "other_title: {text: Harbours, type: uniform}\nlanguage: [{code: en, part: translation}, sv]", ""},
		{"Säljtext", "<p>En <b>bok</b>.</p>", "abstract: En bok.", "html-removed@C2"},
		{"Hemsida", "saknas", "", "bad-address@C2"},
		{"Undertitel;Serie;Serienr", "0;A;02-jan", "subtitle: 0\nseries: {title: A, number: 02-jan}", "cell-is-zero@C2 cell-became-date@E2"},
	} {
		s := readList(t, dated, "Titel;Filer;"+c.header+"\nA;a.pdf;"+c.row)
		keys := shared + "title: A\ninclude: a.pdf\n" + c.keys
		if !strings.HasPrefix(c.keys, "issued") {
			keys += "\nissued: 2026"
		}
		if want := meaning(parse(keys)); meaning(s) != want || brief(s.AllFindings()) != c.findings || s.AllFindings().Err(false) != nil {
			t.Errorf("%s: %v\n%s\nwant\n%s", c.header, s.AllFindings(), meaning(s), want)
		}
	}
}

func TestTheSharedSheetSaysWhatAColumnIs(t *testing.T) {
	s := readList(t, dated+"columns:\n  Bokens namn på omslaget: titel\n  Pris (kr): ignore\n  villkor: Ignorera\n  Titel: ignore\n  F: förnamn\n  Sign.: efternamn\n",
		"Höstlistan\nBokens namn på omslaget;Filer;Pris (kr);Villkor;Titel;;Sign.;Lager;# egen\nFyrar;a.pdf;99;25 % royalty;Fil.dr;Eva;Ek;3;x")
	if want := parse(dated + "title: Fyrar\ninclude: a.pdf\nauthor: Ek, Eva"); meaning(s) != meaning(want) || brief(s.AllFindings()) != "unknown-columns@H2" {
		t.Errorf("%v\n%s", s.AllFindings(), meaning(s))
	}
	var got []string
	for _, c := range s.Columns {
		got = append(got, c.Letter+":"+c.Key+map[bool]string{true: "ignored"}[c.Ignored])
	}
	if want := "A:title B:files C:ignored D:ignored E:ignored F:author.given_name G:author.family_name H: I:ignored"; strings.Join(got, " ") != want {
		t.Errorf("the columns are %v", got)
	}
	if c := s.Columns[5]; c.Label().Sv != "Författare: Förnamn" || c.Sample != "Eva" {
		t.Errorf("got %+v, %v", c, c.Label())
	}
}

func TestOnlyASlipInAHeadingGetsASuggestion(t *testing.T) {
	for typed, isSlip := range map[string]bool{"Författre": true, "Udnertitel": true, "Förnamn": false, "Om författaren": false, "Anteckningar": false} {
		s := readList(t, dated, "Titel;Filer;"+typed+"\nA;a;b")
		if len(s.Findings) != 1 || strings.HasPrefix(s.Findings[0].Hint, "Should") != isSlip {
			t.Errorf("%s gives %+v", typed, s.Findings)
		}
	}
}

func TestFaultsUnderColumnsAreToldOnTheirLine(t *testing.T) {
	for columns, want := range map[string]string{
		"columns:\n  Vilkor: ignore": "no-such-column@8",
		"kolumner: {Villkor: titl}":  "bad-column-mapping@7",
		"columns: [Villkor]":         "bad-column-mapping@7",
		"columns:":                   "",
	} {
		if got := brief(readList(t, dated+columns, "Titel;Filer;Villkor\nA;a;b").AllFindings()); got != want {
			t.Errorf("%q gives %s, want %s", columns, got, want)
		}
	}
	if got := brief(parse(dated + "title: A\ncolumns: {Villkor: ignore}").AllFindings()); got != "columns-without-spreadsheet@8" {
		t.Errorf("a plain sheet gives %s", got)
	}
}

func TestColumnsAreListedAlsoWhenNoneIsKnown(t *testing.T) {
	s := readList(t, dated, "Lista\nBenämning;Bilagor\nFyrar;a.pdf")
	if brief(s.Findings) != "no-header@0" || len(s.Columns) != 2 || s.Columns[1].Heading != "Bilagor" {
		t.Errorf("%v, %+v", s.Findings, s.Columns)
	}
}

func TestASharedSheetNeedNotBeSaved(t *testing.T) {
	list := write(t, t.TempDir(), "k.csv", []byte("Benämning;Filer\nFyrar;a.pdf"))
	s, err := sheet.Read(list, sheet.Options{SharedText: dated + "columns: {A: title}", IgnoreDefaults: true})
	if err != nil || s.AllFindings() != nil || s.Publications[0].Title != "Fyrar" {
		t.Errorf("%v, %v", err, s.AllFindings())
	}
}
