package vocab

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

func TestDatesAsSwedesWriteThem(t *testing.T) {
	expect(t, LikelyDate, map[string]string{
		"5.3.2026": "2026-03-05", "05.03.2026": "2026-03-05", "5/3-2026": "2026-03-05", "5/3 -2026": "2026-03-05", "5. 3. 2026": "2026-03-05",
		"03.25.2026": "2026-03-25", "torsdagen den 5 mars 2026": "2026-03-05", "tors 5 mars 2026": "2026-03-05",
		"Hösten 2026": "2026!date-read-as-year", "v. 12 2026": "2026!date-read-as-year",
		"03/04/2026": "!ambiguous-date", "03-04-2026": "!ambiguous-date", "31.2.2026": "!no-such-date",
	})
	for _, typed := range []string{"260305", "26-03-05", "5/3 -26", "5.3.26", "5 mars -26", "05-mar-26"} {
		date, problems := Date(typed)
		if date != "" || len(problems) != 1 || !strings.Contains(problems[0].Hint, "2026-03-05") {
			t.Errorf("%q gives %q, %+v", typed, date, problems)
		}
	}
}

func TestAnISBNThatWasShownAsANumberIsWhole(t *testing.T) {
	for _, typed := range []string{"9 789 179 999 971", "9,789,179,999,971", "9.789.179.999.971", "9789179999971.0", "9789179999971,00", "'9789179999971", "9,789179999971E+12"} {
		ids, problems := Identifiers("", typed)
		if len(ids) != 1 || ids[0] != (Identifier{"isbn", "9789179999971"}) || problems != nil {
			t.Errorf("%q gives %v, %v", typed, ids, problems)
		}
	}
	if _, problems := Identifiers("isbn", "9 789 180 000 000"); outcome("", problems) != "!isbn-ends-in-zeros" {
		t.Errorf("a rounded ISBN gives %v", problems)
	}
}

func TestISBNsInName(t *testing.T) {
	for name, want := range map[string]string{
		"9789179999971.epub": "9789179999971", "Hamnar 978-91-7999-997-1.pdf": "9789179999971", "01_9789179999971_2.mp3": "9789179999971",
		"2026-9789179999971x300.jpg": "9789179999971", "978 91 7999 997 1": "9789179999971", "isbn9789179999970": "9789179999970",
		"91-44-03177-7.pdf": "9789144031774", "080442957X.pdf": "9780804429573", "9789179999971_9789179999964": "9789179999971 9789179999964",
		"97891799999710.pdf": "", "19789179999971.pdf": "", "IMG_20260305_101112.jpg": "",
	} {
		if got := strings.Join(ISBNsInName(name), " "); got != want {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}

func TestPlainText(t *testing.T) {
	for typed, want := range map[string]string{
		"<p>En <b>bok</b>.</p>": "En bok.", "<P class=\"a\">Ett\ntvå</P><p>Tre &amp; fyra</p>": "Ett två\nTre & fyra", "Ett<br/>två": "Ett\ntvå",
		"<ul><li>a</li><li>b</li></ul>": "a\nb", "Sm&ouml;r&nbsp;och&#229;l": "Smör ochål", "<i>A</i>: 1 < 2\nB": "A: 1 < 2\nB",
		"<style>p {}</style><p>A<!-- x --></p>": "A", "<p>&lt;br&gt;</p>": "<br>", "&lt;p&gt;A &amp;amp; B&lt;/p&gt;": "A & B",
	} {
		if got, wasHTML := PlainText(typed); got != want || !wasHTML {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
	for _, typed := range []string{"a < b & c > d", "Om taggen <b> och AT&amp;T", "Eva <eva@example.org>", "FoU &co; mer"} {
		if got, wasHTML := PlainText(typed); got != typed || wasHTML {
			t.Errorf("%q becomes %q", typed, got)
		}
	}
}

func TestParseCredit(t *testing.T) {
	for typed, want := range map[string]string{
		"Ek, Eva (red.)": "{Ek, Eva [edt] false}", "Ek, Eva, red.": "{Ek, Eva [edt] false}", "Berg, Per m.fl.": "{Berg, Per [] true}",
		"Eva Ek m fl (red)": "{Eva Ek [edt] true}", "Eva Ek (red.) et al.": "{Eva Ek [edt] true}", "Ek, Eva (text och bild)": "{Ek, Eva [aut ill] false}",
		"Red. Eva Ek m.fl.": "{Eva Ek [edt] true}", "red: Ek, Eva": "{Ek, Eva [edt] false}", "Red Hat AB": "{Red Hat AB [] false}",
		"Ek, Eva (1963-)": "{Ek, Eva (1963-) [] false}", "Simply Red": "{Simply Red [] false}", "Akademien (ART)": "{Akademien (ART) [] false}", "(red.)": "{(red.) [] false}",
	} {
		if got := fmt.Sprint(ParseCredit(typed)); got != want {
			t.Errorf("%q gives %s, want %s", typed, got, want)
		}
	}
}

func TestACommaDoesNotMakeAPersonOfAnOffice(t *testing.T) {
	for name, want := range map[string]NameKind{
		"Miljö-, bygg- och trafikkontoret": OrganisationName, "Kulturförvaltningen, Visby": OrganisationName, "Barn, unga och familj": UnknownName,
		"Ek, Eva, 1963-": InvertedName, "hooks, bell": InvertedName, "Ek, Anna-Lena": InvertedName, "Beethoven, Ludwig van": InvertedName,
	} {
		if got := KindOfName(name); got != want {
			t.Errorf("%q is of kind %d, want %d", name, got, want)
		}
	}
}

func TestAPrintRunIsNoEdition(t *testing.T) {
	expect(t, Edition, map[string]string{
		"3000": "3000!edition-like-print-run", "2 000": "2 000!edition-like-print-run", "50 ex.": "50 ex.!edition-like-print-run",
		"2": "2", "2026": "2026", "1.10": "1.10", "Andra upplagan": "Andra upplagan",
	})
}

func TestAnotherWordIsNoSlip(t *testing.T) {
	if got := Suggestion("Förnamn", []string{"filnamn"}); got != (finding.Text{}) {
		t.Errorf("got %q", got.En)
	}
}

func FuzzTypedTexts(f *testing.F) {
	for _, seed := range []string{"<p>a&auml;</p>", "Ek, Eva (red.) m.fl.", "01_978-91-7999-997-1x", "5/3 -26", "9 789 179 999 971"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		PlainText(text)
		text = Line(text)
		KindOfName(text)
		_, _ = LikelyDate(text)
		_, _ = Identifiers("isbn", text)
		if text != "" && ParseCredit(text).Name == "" {
			t.Error("the name is gone")
		}
		for _, isbn := range ISBNsInName(text) {
			if len(isbn) != 13 {
				t.Errorf("found %q", isbn)
			}
		}
	})
}
