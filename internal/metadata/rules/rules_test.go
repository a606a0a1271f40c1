package rules

import (
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const (
	common = `<identifier type="local">A1</identifier><titleInfo><title>Titel</title></titleInfo>
		<originInfo><dateIssued>2013</dateIssued></originInfo><accessCondition>gratis</accessCondition>`
	leastDeposit  = common + `<location><url>https://example.org/a</url></location>`
	leastDonation = common + `<abstract>Om</abstract><typeOfResource>text</typeOfResource><note type="acquisition">1.1-2018-100</note>`
)

func element(t *testing.T, tag, inside string) *xmltree.Element {
	t.Helper()
	name, _, _ := strings.Cut(tag, " ")
	root, err := xmltree.Parse(strings.NewReader(
		"<" + tag + ` xmlns="` + xmltree.MODS + `" xmlns:xlink="` + xmltree.XLink + `">` + inside + "</" + name + ">"))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

// verdict lists each finding as its code and its rule, with "!" after an error.
func verdict(findings finding.List) string {
	var told []string
	for _, f := range findings {
		told = append(told, strings.TrimSpace(f.Code+map[bool]string{true: "!"}[f.Severity == finding.Error]+" "+f.Rule))
	}
	return strings.Join(told, ", ")
}

func TestWhatIsMissingIsToldOnceByItsSheetKey(t *testing.T) {
	const fragments = `<titleInfo><subTitle>del 2</subTitle></titleInfo><originInfo><publisher>A</publisher></originInfo>`
	for profile, want := range map[string]string{
		Deposit:  "title:R105 identifier:R101 issued:R103 access:R107 url:R102",
		Donation: "title: identifier: issued: access: abstract: type: acquisition:",
	} {
		for _, inside := range []string{"", fragments} {
			var got []string
			for _, f := range Check(profile, element(t, "mods", inside)) {
				if got = append(got, f.Field+":"+f.Rule); f.Code != "missing-"+f.Field || f.Severity != finding.Error {
					t.Errorf("%s: %+v", profile, f)
				}
			}
			if strings.Join(got, " ") != want {
				t.Errorf("%s: got %v, want %s", profile, got, want)
			}
		}
	}
}

func TestDeposit(t *testing.T) {
	role := func(code string) string {
		return `<role><roleTerm type="code" authority="marcrelator">` + code + `</roleTerm></role>`
	}
	for added, want := range map[string]string{
		``:                            "",
		`<identifier>B2</identifier>`: "identifier-without-type R101",
		`<identifier type="doi"/>`:    "value-invalid! R101",
		`<location><url>www.example.org</url></location>`:                    "value-invalid! R102",
		`<location><url>http://example.org/a b</url></location>`:             "value-invalid! R102",
		`<originInfo><dateIssued>2014</dateIssued></originInfo>`:             "not-repeatable! R103",
		`<originInfo><publisher>A</publisher></originInfo>`:                  "origin-without-date! R103",
		`<titleInfo type="main"><title>A</title></titleInfo>`:                "value-invalid! R105",
		`<titleInfo><partNumber>2</partNumber></titleInfo>`:                  "title-incomplete! R105",
		`<abstract><b>A</b></abstract>`:                                      "element-unknown! R106",
		`<accessCondition>free</accessCondition>`:                            "access-value! R107, not-repeatable! R107",
		`<accessCondition type="use and reproduction">CC</accessCondition>`:  "license-without-address R108",
		`<accessCondition type="licence" xlink:href="http://example.org/"/>`: "value-invalid! R108",
		`<name>` + role("cph") + `</name>`:                                   "name-empty R109",
		`<relatedItem type="original"/>`:                                     "related-without-title R110",
		`<relatedItem type="series"/>`:                                       "related-without-title R111",
		`<relatedItem type="host"/>`:                                         "related-without-identifier R112",
		`<relatedItem type="otherFormat"><identifier>A</identifier><physicalDescription>
			<internetMediaType>Text/HTML</internetMediaType></physicalDescription></relatedItem>`: "value-invalid! R113",
		`<relatedItem type="otherVersion"/>`:                                                "related-without-identifier R114",
		`<relatedItem><originInfo><edition>2</edition></originInfo></relatedItem>`:          "origin-without-date! R103",
		`<name><namePart>A</namePart><nameIdentifier>1</nameIdentifier></name>`:             "element-too-new! R115a",
		`<name><namePart>A</namePart>` + role("qqq") + `</name>`:                            "role-code R115b",
		`<language><languageTerm authority="iso639-2b">deu</languageTerm></language>`:       "language-code R116",
		`<typeOfResource>book</typeOfResource>`:                                             "value-invalid! R117a",
		`<typeOfResource> text</typeOfResource>`:                                            "value-padded! R117a",
		`<typeOfResource>text</typeOfResource><typeOfResource>text</typeOfResource>`:        "not-repeatable! R117a",
		`<subject>ord</subject>`:                                                            "text-misplaced! R118",
		`<subject><temporal encoding="w3cdtf">2013-02-30</temporal></subject>`:              "date-form R120",
		`<subject><temporal encoding="iso8601">20110101/2011-12</temporal></subject>`:       "",
		`<physicalDescription><digitalOrigin>scanned</digitalOrigin></physicalDescription>`: "value-invalid! R122",
		`<location><physicalLocation>B</physicalLocation></location>`:                       "location-without-url! R123",
		`<location><url>ftp://a.se/</url><physicalLocation>B</physicalLocation></location>`: "location-order R123",
	} {
		if got := verdict(Check(Deposit, element(t, "mods", leastDeposit+added))); got != want {
			t.Errorf("%s:\ngot %q, want %q", added, got, want)
		}
	}
}

func TestDonation(t *testing.T) {
	const host = `<relatedItem type="host"><identifier type="uri">http://example.org/1</identifier><genre>`
	for added, want := range map[string]string{
		``: "",
		`<originInfo><dateIssued point="start">2012</dateIssued><dateIssued point="end">2015</dateIssued></originInfo>`: "",
		`<originInfo><publisher>A</publisher></originInfo>`:                                                             "",
		`<originInfo><dateIssued>2014</dateIssued></originInfo>`:                                                        "not-repeatable!",
		`<note type="acquisition">1.1-2018-101</note>`:                                                                  "not-repeatable!",
		`<location><physicalLocation>B</physicalLocation></location>`:                                                   "location-without-url!",
		host + `projekt</genre></relatedItem>`:                                                                          "",
		host + `project</genre></relatedItem>`:                                                                          "",
		host + `spel</genre></relatedItem>`:                                                                             "host-genre",
	} {
		if got := verdict(Check(Donation, element(t, "mods", leastDonation+added))); got != want {
			t.Errorf("%s:\ngot %q, want %q", added, got, want)
		}
	}
	odd := strings.Replace(leastDonation, "1.1-2018-100", "vet ej", 1)
	if got := verdict(Check(Donation, element(t, "mods", odd))); got != "acquisition-form" {
		t.Errorf("an odd reference number: got %q", got)
	}
}

func TestPart(t *testing.T) {
	for inside, want := range map[string]string{
		`<titleInfo><title>A</title></titleInfo><abstract>B</abstract>`: "",
		`<accessCondition type="use and reproduction"/>`:                "license-without-address F307",
		`<name/>`: "name-empty F308",
		`<language><languageTerm authority="iso639-2b">sv</languageTerm></language>`: "language-code F309",
		`<titleInfo><title/></titleInfo>`:                                            "value-invalid! F310",
		`<abstract kind="a"/>`:                                                       "attribute-unknown! F311",
	} {
		if got := verdict(CheckPart(Deposit, element(t, `relatedItem type="constituent"`, inside))); got != want {
			t.Errorf("%s:\ngot %q, want %q", inside, got, want)
		}
	}
}

func TestFindingTakesTheNearestField(t *testing.T) {
	mods := element(t, "mods", leastDeposit+"\n<subject><temporal point='middle'/></subject>")
	mods.First("subject").Field = "temporal[0]"
	if got := Check(Deposit, mods); len(got) != 1 || got[0].Field != "temporal[0]" || got[0].Line != 3 {
		t.Errorf("got %+v", got)
	}
}
