package rules

import (
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	missingURL = finding.Kind{
		Code: "missing-url", Rule: "R102",
		Message: finding.Text{
			En: "The web address where the publication was published is missing.",
			Sv: "Webbadressen till publikationen saknas.",
		},
		Hint: finding.Text{En: "Add the address, as url in location.", Sv: "Lägg till adressen, som url i location."},
	}
	originWithoutDate = finding.Kind{
		Code: "origin-without-date", Rule: "R103",
		Message: finding.Text{
			En: "A publisher, place or edition stands without a date of publication, which KB refuses in a legal deposit.",
			Sv: "Utgivare, ort eller upplaga står utan utgivningsdatum, och det tar KB inte emot i en pliktleverans.",
		},
		Hint: finding.Text{
			En: "Give the date there too: each originInfo needs exactly one dateIssued.",
			Sv: "Ange datumet även där: varje originInfo behöver exakt ett dateIssued.",
		},
	}
	partWithoutTitle = finding.Kind{
		Code: "title-incomplete", Rule: "R105",
		Message: finding.Text{
			En: "A subtitle or a number stands without a title, which KB refuses in a legal deposit.",
			Sv: "En undertitel eller ett nummer står utan titel, och det tar KB inte emot i en pliktleverans.",
		},
		Hint: finding.Text{En: "Add the title that it belongs to.", Sv: "Lägg till titeln (title) som uppgiften hör till."},
	}
	relationUnidentified = finding.Kind{
		Severity: finding.Warning, Code: "related-without-identifier",
		Message: finding.Text{En: "{0} has no identifier, so KB cannot link to it.", Sv: "{0} saknar identifikator, så KB kan inte länka dit."},
		Hint:    finding.Text{En: "Add its ISBN, ISSN, DOI or web address.", Sv: "Lägg till ISBN, ISSN, DOI eller webbadress."},
	}
	seriesUnnamed = finding.Kind{
		Severity: finding.Warning, Code: "series-without-title",
		Message: finding.Text{En: "The series has an identifier but no title.", Sv: "Serien har en identifikator men ingen titel."},
		Hint:    finding.Text{En: "Add the title of the series.", Sv: "Lägg till seriens titel."},
	}
	relationUnnamed = finding.Kind{
		Severity: finding.Warning, Code: "related-without-title",
		Message: finding.Text{En: "{0} has neither an identifier nor a title.", Sv: "{0} har varken identifikator eller titel."},
		Hint:    finding.Text{En: "Add at least one of them.", Sv: "Lägg till åtminstone det ena."},
	}
)

var (
	theHost   = finding.Text{En: "The host publication", Sv: "Värdpublikationen"}
	theOrigin = finding.Text{En: "The digital origin", Sv: "Det digitala ursprunget"}
)

// relations are the kinds of relatedItem that the deposit specification names.
var relations = map[string]struct {
	rule          string
	name          finding.Text
	titleSuffices bool // in place of an identifier
}{
	"original":     {"R110", finding.Text{En: "The original", Sv: "Förlagan"}, true},
	"series":       {"R111", finding.Text{En: "The series", Sv: "Serien"}, true},
	"host":         {"R112", theHost, false},
	"otherFormat":  {"R113", finding.Text{En: "The other format", Sv: "Det andra formatet"}, false},
	"otherVersion": {"R114", finding.Text{En: "The other version", Sv: "Den andra versionen"}, false},
}

// checkDeposit applies KB's MODS specification for legal deposit, version 1.2. It
// reports what is missing once, and not again for each element that it leaves incomplete.
func checkDeposit(r *report, mods *xmltree.Element) {
	checkCommon(r, mods)
	if has(mods, "location", "url") {
		checkLocations(r, mods)
	} else {
		r.missing(mods, "url", missingURL.With())
	}
	if hasMainTitle(mods) {
		checkTitlesAreWhole(r, mods)
	}
	if has(mods, "originInfo", "dateIssued") {
		checkOnce(r, "R103", theIssued, mods.All("originInfo", "dateIssued"))
		checkOriginsAreDated(r, mods)
	}
	for _, period := range mods.All("subject", "temporal") {
		checkDate(r, "R120", period)
	}
	checkOnce(r, "R122", theOrigin, mods.All("physicalDescription", "digitalOrigin"))
	for _, related := range mods.All("relatedItem") {
		checkRelation(r, related)
		checkItem(r, related)
	}
}

func checkRelation(r *report, related *xmltree.Element) {
	relation, named := relations[related.Attr("type")]
	switch {
	case related.Attr("type") == "series" && has(related, "identifier") && !has(related, "titleInfo", "title"):
		r.addUnder(relation.rule, related, seriesUnnamed.With())
	case !named || has(related, "identifier"):
	case !relation.titleSuffices:
		r.addUnder(relation.rule, related, relationUnidentified.With(relation.name))
	case !has(related, "titleInfo", "title"):
		r.addUnder(relation.rule, related, relationUnnamed.With(relation.name))
	}
}

func checkOriginsAreDated(r *report, item *xmltree.Element) {
	for _, origin := range item.All("originInfo") {
		if origin.First("dateIssued") == nil {
			r.add(origin, originWithoutDate.With())
		}
	}
}

func checkTitlesAreWhole(r *report, item *xmltree.Element) {
	for _, title := range item.All("titleInfo") {
		if len(title.Children) > 0 && title.First("title") == nil {
			r.add(title, partWithoutTitle.With())
		}
	}
}
