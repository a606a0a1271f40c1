package rules

import "testing"

func TestAFinishedRecordsValues(t *testing.T) {
	for inside, want := range map[string]string{
		leastDeposit: "",
		`<originInfo><dateIssued>1990-talet</dateIssued></originInfo><identifier type="isbn" invalid="yes">9789179999991</identifier>`: "",
		`<originInfo><dateIssued>i fjol</dateIssued></originInfo>`:                                                                     "date-form",
		`<originInfo><dateIssued encoding="w3cdtf">2206</dateIssued></originInfo>`:                                                     "unlikely-year",
		`<relatedItem><identifier type="issn">1654-4243</identifier></relatedItem>`:                                                    "wrong-check-digit",
		`<abstract lang="en">About</abstract>`:                                                                                         "language-code",
		`<language><languageTerm type="code" authority="rfc3066">de</languageTerm></language>`:                                         "language-code",
		`<accessCondition type="use and reproduction" xlink:href="Fri att dela"/>`:                                                     "bad-address",
		`<titleInfo><title>Fyrar lÃ¤ngs kusten</title></titleInfo>`:                                                                    "damaged-text",
	} {
		if got := verdict(CheckValues(Deposit, element(t, "mods", inside))); got != want {
			t.Errorf("%s gives %q, want %q", inside, got, want)
		}
	}
}

func TestASeriesNeedsItsTitle(t *testing.T) {
	record := element(t, "mods", leastDeposit+`<relatedItem type="series"><identifier type="issn">1654-4242</identifier></relatedItem>`)
	if got := verdict(Check(Deposit, record)); got != "series-without-title R111" {
		t.Errorf("got %q", got)
	}
}
