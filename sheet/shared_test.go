package sheet_test

import (
	"fmt"
	"strings"
	"testing"
)

const undescribed = delivery + "access: gratis\nissued: 2026-03-05\n"

func TestPlaceholdersTakeEachPublicationsValues(t *testing.T) {
	const list = "titel;isbn;serie;serie nummer;doi;filer\nVem? Vad & var;978-91-7999-997-1;S;4;10.1000/a;a.pdf"
	for pattern, want := range map[string]string{
		"https://example.org/{isbn}":                 "https://example.org/9789179999971",
		"https://example.org/{år}/{serie.nummer}":    "https://example.org/2026/4",
		"https://example.org/?q={Titel}&d={issued}":  "https://example.org/?q=Vem%3F%20Vad%20%26%20var&d=2026-03-05",
		"{address: 'https://doi.org/{doi}'}":         "https://doi.org/10.1000/a",
		"https://example.org/{slug}/{1}/{isbn}":      "https://example.org/%7Bslug%7D/%7B1%7D/9789179999971",
		"https://example.org/%7Bisbn%7D":             "https://example.org/%7Bisbn%7D",
		"https://{isbn}.example.org/{identifikator}": "https://9789179999971.example.org/9789179999971",
	} {
		s := readList(t, undescribed+"url: "+pattern, list)
		if s.AllFindings() != nil || s.Publications[0].URLs[0].Address != want {
			t.Errorf("%s: %v, %v", pattern, s.AllFindings(), s.Publications[0].URLs)
		}
	}
	for _, keys := range []string{"title: A\nisbn: 9789179999971\n", "resources: [{title: A, isbn: 9789179999971}]\n"} {
		s := parse(undescribed + keys + "url: https://example.org/{isbn}")
		if s.AllFindings() != nil || s.Publications[0].URLs[0].Address != "https://example.org/9789179999971" {
			t.Errorf("%s: %v\n%s", keys, s.AllFindings(), meaning(s))
		}
	}
}

func TestAPlaceholderThatCannotBeFilledIsTold(t *testing.T) {
	s := readList(t, undescribed+"url: https://example.org/{isbn}", "titel;filer;url\nA;a;\nB;b;https://example.org/b")
	if got := brief(s.AllFindings()); got != "placeholder-without-value@2" {
		t.Errorf("got %s", got)
	}
	if got := brief(readList(t, undescribed+"url: https://example.org/{isnb}", "titel;filer\nA;a").AllFindings()); got != "placeholder-misspelt@6" {
		t.Errorf("got %s", got)
	}
}

func TestSharedPatternsNameARowsFiles(t *testing.T) {
	const list = "titel;isbn;filer\nA;9789179999971;\nB;9789179999964;egen.pdf"
	for patterns, want := range map[string]string{
		"files: {isbn}.epub":                         "[9789179999971.epub] [egen.pdf]",
		"files: '{isbn}.epub'\ncover: o/{titel}.jpg": "[9789179999971.epub o/A.jpg] [egen.pdf o/B.jpg]",
		"folder: {isbn}":                             "9789179999971[] 9789179999964[egen.pdf]",
		"include: {isbn}*":                           "[9789179999971*] [egen.pdf]",
	} {
		s := readList(t, dated+patterns, list)
		if got := filesOf(s); got != want || s.AllFindings() != nil {
			t.Errorf("%s: %s, %v", patterns, got, s.AllFindings())
		}
	}
}

func TestARowsOwnValueReplacesTheSharedOneHoweverItsKeyIsSpelt(t *testing.T) {
	s := readList(t, dated+"isbn: 978-91-7999-999-5\nauthor: Delad, Dora\neditor: Red, Rut\nurn: urn:nbn:se:a\n",
		"titel;filer;identifikator;namn;namn: roll\nA;a;978-91-7999-997-1;Egen, Eva;författare")
	want := parse(dated + "title: A\ninclude: a\nidentifier: [9789179999971, 'urn:nbn:se:a']\neditor: Red, Rut\nname: {person: 'Egen, Eva', role: aut}")
	if meaning(s) != meaning(want) {
		t.Errorf("got\n%s\nwant\n%s", meaning(s), meaning(want))
	}
}

func TestADonationDoesNotTakeTheDepositsAgreement(t *testing.T) {
	const list = "titel;filer;profil;diarienummer;identifikator;beskrivning;typ;leverans avtal\n" +
		"A;a;donation;1.1-2026-100;a;En gåva.;text;\nB;b;donation;1.1-2026-100;b;En gåva.;text;31-KB5-2026\nC;c;;;c;;;"
	for profile, want := range map[string]string{"": "fgs-mods/ 31-KB5-2026 31-KB999-2013", "profile: donation": "31-KB999-2013 31-KB5-2026 31-KB999-2013"} {
		s := readList(t, dated+profile, list)
		for i, agreement := range strings.Fields(want) {
			if got := s.Publications[i].Delivery.Agreement; !strings.HasSuffix(got, agreement) {
				t.Errorf("%q: row %d has %s", profile, i+2, got)
			}
		}
		if isTold := strings.Contains(brief(s.Findings), "agreement-not-for-donation@3"); isTold != (profile == "") {
			t.Errorf("%q: %v", profile, s.Findings)
		}
	}
}

func TestOneIdentifierForTwoIsToldHoweverTheyGotIt(t *testing.T) {
	for _, c := range []struct {
		shared, one, other string
		isTold             bool
	}{
		{"", "", "", true}, // the shared address stands in
		{"identifier: vår-bok", "", "", true},
		{"", "isbn: 91-44-03177-7", "isbn: 9789144031774", true},
		{"", "doi: 10.1000/A", "identifier: 'doi:10.1000/a'", true},
		{"identifier: 1654-4242", "", "", true},
		{"identifier: 1654-4242", "url: 'https://example.org/1'", "", false},
		{"identifier: https://example.org/", "isbn: 9789179999971", "isbn: 9789179999964", false},
	} {
		s := parse(fmt.Sprintf("%s%s\nresources:\n- {title: A, folder: a, %s}\n- {title: B, folder: b, %s}", dated, c.shared, c.one, c.other))
		if got := brief(s.AllFindings()); (got == "same-identifier@9 same-identifier@10") != c.isTold || !c.isTold && got != "" {
			t.Errorf("%+v gives %s", c, got)
		}
	}
}
