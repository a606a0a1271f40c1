package vocab

import (
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

// outcome is a clean text followed by the codes of its findings, each after a "!".
func outcome(text string, findings finding.List) string {
	for _, f := range findings {
		text += "!" + f.Code
	}
	return text
}

func expect(t *testing.T, clean func(string) (string, finding.List), cases map[string]string) {
	t.Helper()
	for typed, want := range cases {
		if got := outcome(clean(typed)); got != want {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}

func TestDate(t *testing.T) {
	expect(t, Date, map[string]string{
		"2013": "2013", "2013-1": "2013-01", "2013-1-5": "2013-01-05", "20130105": "2013-01-05", "2013/01/05": "2013-01-05",
		"2013–01–05": "2013-01-05", "5 januari 2013": "2013-01-05", "den 5:e jan. 2013": "2013-01-05", "January 5th, 2013": "2013-01-05",
		"05-Jan-2013": "2013-01-05", "maj 2013": "2013-05", "5/1 2013": "2013-01-05", "25/04/2013": "2013-04-25", "4/25/2013": "2013-04-25",
		"04.04.2013": "2013-04-04", "4/2013": "2013-04", "2012-02-29": "2012-02-29",
		"2013-01-05 00:00:00": "2013-01-05", "2013-01-29T10:11:24+01:00": "2013-01-29T10:11:24+01:00",
		"2013-01-29 9:11 +0100": "2013-01-29T09:11+01:00", "2013-01-29 kl. 10.11": "2013-01-29T10:11", "2013-01-29 1:05 PM": "2013-01-29T13:05",
		"1996 – 1998": "1996-1998", "1990-talet": "1990-talet", "ca 1995": "ca 1995",

		"03/04/2013": "!ambiguous-date", "2013-02-30": "!no-such-date", "2013-13": "!no-such-date", "2013-01-05 25:00": "!no-such-date",
		"1998-1996": "!backwards-span", "41279": "!date-as-number", "13-01-05": "!bad-date", "i våras": "!bad-date",
	})
}

func TestDateEncoding(t *testing.T) {
	for date, want := range map[string]string{
		"2013": "w3cdtf", "2013-01-29T10:11Z": "w3cdtf", "2013-01-29T10:11": "iso8601", "1996-1998": "", "2013-02-30": "", "1990-talet": "", "": "",
	} {
		if got := DateEncoding(date); got != want {
			t.Errorf("%q is %q, want %q", date, got, want)
		}
	}
}

func TestPeriod(t *testing.T) {
	expect(t, Period, map[string]string{
		"2011-01-01/2011-12-31": "2011-01-01/2011-12-31", "1 maj 2011 – 2012": "2011-05-01/2012", "1939-1945": "1939/1945",
		"vikingatiden": "vikingatiden", "2012-05/2011-05": "!backwards-span",
	})
}

func TestIdentifiersAreKnownByTheirShape(t *testing.T) {
	expect(t, func(typed string) (string, finding.List) {
		ids, findings := Identifiers("", typed)
		var texts []string
		for _, id := range ids {
			texts = append(texts, id.Type+" "+id.Value)
		}
		return strings.Join(texts, ", "), findings
	}, map[string]string{
		"978-91-7999-999-5": "isbn 9789179999995", "ISBN 91-44-03177-7": "isbn 9144031777", "978-91-7999-999-4": "isbn 9789179999994!wrong-check-digit",
		"9789179999995, 9789179999988": "isbn 9789179999995, isbn 9789179999988", "979-0-2600-0043-8": "ismn 9790260000438",
		"1654-4242": "issn 1654-4242", "https://doi.org/10.1000/a%2Fb": "doi 10.1000/a/b", "doi:10.1000/182": "doi 10.1000/182",
		"URN:NBN:se:x-1": "urn urn:NBN:se:x-1", "https://urn.kb.se/resolve?urn=urn:nbn:se:x-1": "urn urn:nbn:se:x-1",
		"https://hdl.handle.net/2077/1": "hdl 2077/1", "https://example.org/a, b": "uri https://example.org/a,%20b",
		"02700": "local 02700", "1.10": "local 1.10", "1234567890": "local 1234567890", "Rapport 2, 2013": "local Rapport 2, 2013",
		"9,78912E+12": "!rounded-by-spreadsheet", "9.78912e+12": "!rounded-by-spreadsheet",
	})
}

func TestURL(t *testing.T) {
	expect(t, URL, map[string]string{
		"www.example.org/min bok": "https://www.example.org/min%20bok", "HTTP://example.org/å?a[]=50%#x#y": "http://example.org/å?a%5B%5D=50%25#x%23y",
		"<https://example.org/a%20b>": "https://example.org/a%20b", "ftps://example.org:990/": "ftps://example.org:990/",
		"example": "!bad-address", "mailto:a@example.org": "!bad-address", "https://": "!bad-address", `C:\bok.pdf`: "!bad-address",
		"https://a.example/1 https://a.example/2": "!bad-address",
	})
}

func TestLicense(t *testing.T) {
	expect(t, License, map[string]string{
		"CC BY 4.0": "https://creativecommons.org/licenses/by/4.0/", "cc-by-nc-nd-2.5-se": "https://creativecommons.org/licenses/by-nc-nd/2.5/se/",
		"CC0": "https://creativecommons.org/publicdomain/zero/1.0/", "http://example.org/l": "http://example.org/l",
		"CC BY": "!unclear-license", "CC BY-SA-ND 4.0": "!unclear-license", "Alla rättigheter förbehållna": "",
	})
}

func TestLanguage(t *testing.T) {
	expect(t, Language, map[string]string{
		"svenska": "swe", "Swedish": "swe", "sv": "swe", "sv-SE": "swe", "SWE": "swe", "no": "nor", "norska": "nor", "Tyska": "ger", "deu": "ger",
		"de": "ger", "Deutsch": "ger", "suomi": "fin", "nordsamiska": "sme", "jiddisch": "yid", "engelska": "eng", "français": "fre", "latin": "lat",
		"se": "sme!sami-or-swedish", "svnska": "!unknown-language", "dk": "!unknown-language",
	})
	if got := LanguageName("ger"); got != (finding.Text{En: "German", Sv: "tyska"}) {
		t.Errorf("ger is %v", got)
	}
}

func TestRole(t *testing.T) {
	expect(t, Role, map[string]string{"översättare": "trl", "Translator": "trl", "red.": "edt", "WPR": "wpr", "kock": "!unknown-role"})
}

func TestOrganisationID(t *testing.T) {
	const kb = "http://id.kb.se/organisations/SE2021001710"
	expect(t, OrganisationID, map[string]string{
		"202100-1710": kb, "2021001710": kb, "SE202100171001": kb, "16202100-1710": kb, "URI:" + kb: kb, "202100-1710-mkb": kb + "-mkb",
		"202100-1711":  "http://id.kb.se/organisations/SE2021001711!wrong-organisation-check-digit",
		"FI0101010000": "http://id.kb.se/organisations/FI0101010000", "12345": "!bad-organisation-number",
	})
	if got := Short(kb + "-mkb"); got != "202100-1710-mkb" {
		t.Errorf("short form %q", got)
	}
}

func TestKindOfName(t *testing.T) {
	for name, want := range map[string]NameKind{
		"Lindgren, Astrid": InvertedName, "Stad, Anna": InvertedName, "Carl von Linné": NaturalName, "Sveriges Television": OrganisationName,
		"Natur & Kultur": OrganisationName, "Lunds universitet, Geologi": OrganisationName, "Saftra": UnknownName, "Röda korsets ungdom": UnknownName,
		"Eva Ek och Per Berg": SeveralNames, "Andersson Berg, Anna": InvertedName, "Ek, Eva, 1963-": InvertedName, "Wahlström & Widstrand": OrganisationName,
	} {
		if got := KindOfName(name); got != want {
			t.Errorf("%q is %v, want %v", name, got, want)
		}
	}
}

func TestLine(t *testing.T) {
	if got := Line(" Smo\u0308r\u00adgås\v&\u00a0 ]]>\n"); got != "Smörgås & ]]>" {
		t.Errorf("got %q", got)
	}
}

// FuzzCleaners holds each cleaner to its word: no crash, a text or an error but not both, and a clean text stays as it is.
func FuzzCleaners(f *testing.F) {
	for _, seed := range []string{"5 januari 2013", "2013-01-29T10:11:24+01:00", "https://example.org/a b", "CC BY 4.0", "202100-1710", "0000-0002-1825-0097", "sv"} {
		f.Add(seed)
	}
	cleaners := map[string]func(string) (string, finding.List){
		"Date": Date, "Period": Period, "URL": URL, "License": License, "MediaType": MediaType, "PUID": PUID,
		"OrganisationID": OrganisationID, "Agreement": Agreement, "ORCID": ORCID,
	}
	f.Fuzz(func(t *testing.T, typed string) {
		typed = Line(typed)
		Identifiers("", typed)
		KindOfName(typed)
		for name, clean := range cleaners {
			text, findings := clean(typed)
			if text == "" {
				continue
			}
			if again, _ := clean(text); findings.Count(finding.Error) > 0 || again != text {
				t.Errorf("%s(%q) = %q with %v, and then %q", name, typed, text, findings, again)
			}
		}
	})
}
