package rules

import (
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var notConstituent = finding.Kind{
	Severity: finding.Warning, Code: "file-description-type",
	Message: finding.Text{
		En: "The description of a file is not marked as a part of the publication.",
		Sv: "Beskrivningen av en fil är inte märkt som en del av publikationen.",
	},
	Hint: finding.Text{En: `Give its relatedItem type="constituent".`, Sv: `Ge filens relatedItem attributet type="constituent".`},
}

// checkPart applies F307 to F309. The title and the abstract, F310 and F311, are free text.
func checkPart(r *report, part *xmltree.Element) {
	if part.Attr("type") != "constituent" {
		r.add(part, notConstituent.With())
	}
	checkLicenses(r, "F307", part)
	checkNames(r, func(*xmltree.Element) string { return "F308" }, part)
	checkLanguages(r, "F309", part)
	checkItem(r, part)
}

// checkItem applies the demands that KB's schemas make of a relatedItem, at any depth.
func checkItem(r *report, item *xmltree.Element) {
	checkLocations(r, item)
	if r.profile == Deposit {
		checkOriginsAreDated(r, item)
		checkTitlesAreWhole(r, item)
		for _, origin := range item.All("originInfo") {
			checkOnce(r, "R103", theIssued, origin.All("dateIssued"))
		}
		for _, condition := range ofType("", item.All("accessCondition")) {
			checkAccessValue(r, condition)
		}
	}
	for _, related := range item.All("relatedItem") {
		checkItem(r, related)
	}
}
