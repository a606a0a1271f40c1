package rules

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	missingIdentifier = finding.Kind{
		Code: "missing-identifier", Rule: "R101",
		Message: finding.Text{En: "The publication has no identifier.", Sv: "Publikationen saknar identifikator."},
		Hint: finding.Text{
			En: "Add an identifier: an ISBN, a DOI, a URN, a number of your own or the web address.",
			Sv: "Lägg till en identifikator (identifier): ISBN, DOI, URN, ett eget nummer eller webbadressen.",
		},
	}
	untypedIdentifier = finding.Kind{
		Severity: finding.Warning, Code: "identifier-without-type", Rule: "R101",
		Message: finding.Text{
			En: `The identifier "{0}" does not say what kind it is.`,
			Sv: `Det framgår inte vad för slags identifikator "{0}" är.`,
		},
		Hint: finding.Text{
			En: "Give it a type: uri, urn, doi, hdl, isbn, ean or isrc, or local for a number of your own.",
			Sv: "Ange en typ: uri, urn, doi, hdl, isbn, ean eller isrc, eller local för ett eget nummer.",
		},
	}
	missingIssued = finding.Kind{
		Code: "missing-issued", Rule: "R103",
		Message: finding.Text{En: "The date of publication is missing.", Sv: "Utgivningsdatum saknas."},
		Hint: finding.Text{
			En: "Add the date or the year, as dateIssued in originInfo.",
			Sv: "Lägg till datum eller årtal, som dateIssued i originInfo.",
		},
	}
	missingTitle = finding.Kind{
		Code: "missing-title", Rule: "R105",
		Message: finding.Text{En: "The publication has no main title.", Sv: "Publikationen saknar huvudtitel."},
		Hint: finding.Text{
			En: "Add a title, in a titleInfo that has no type.",
			Sv: "Lägg till en titel (title) i ett titleInfo som inte har någon typ.",
		},
	}
	missingAccess = finding.Kind{
		Code: "missing-access", Rule: "R107",
		Message: finding.Text{
			En: "Nothing says whether the publication is freely available.",
			Sv: "Tillgänglighet saknas: det framgår inte om publikationen är fritt tillgänglig.",
		},
		Hint: finding.Text{
			En: "Add an accessCondition that has no type, with the value gratis or restricted.",
			Sv: "Lägg till ett accessCondition utan typ, med värdet gratis eller restricted.",
		},
	}
	unknownAccess = finding.Kind{
		Code: "access-value", Rule: "R107",
		Message: finding.Text{En: `"{0}" is not a kind of access that KB knows.`, Sv: `"{0}" är inget giltigt värde för tillgänglighet.`},
		Hint: finding.Text{
			En: "Write gratis if anyone could reach the publication freely when it was published, and otherwise restricted.",
			Sv: "Skriv gratis om publikationen var fritt tillgänglig när den publicerades, annars restricted.",
		},
	}
	repeated = finding.Kind{
		Code:    "not-repeatable",
		Message: finding.Text{En: "{0} is given {1} times, and KB takes only one.", Sv: "{0} anges {1} gånger, men KB tar bara emot ett värde."},
		Hint:    finding.Text{En: `Keep one: "{2}" or "{3}".`, Sv: `Behåll ett: "{2}" eller "{3}".`},
	}
	locationWithoutURL = finding.Kind{
		Code: "location-without-url", Rule: "R123",
		Message: finding.Text{
			En: "A location, such as a shelf mark, stands without a web address, which KB refuses.",
			Sv: "En placering, till exempel ett hyllsignum, står utan webbadress, och det tar KB inte emot.",
		},
		Hint: finding.Text{
			En: "Add a url to the same location, or take the location out.",
			Sv: "Lägg till en webbadress (url) i samma location, eller ta bort placeringen.",
		},
	}
)

var (
	theIssued = finding.Text{En: "The date of publication", Sv: "Utgivningsdatum"}
	theAccess = finding.Text{En: "The access", Sv: "Tillgängligheten"}
	theType   = finding.Text{En: "The type of resource", Sv: "Typ av material"}
)

// checkCommon applies what a deposit and a donation both demand.
func checkCommon(r *report, mods *xmltree.Element) {
	if !hasMainTitle(mods) {
		r.missing(mods, "title", missingTitle.With())
	}
	checkIdentifiers(r, mods)
	checkIssued(r, mods)
	checkAccess(r, mods)
	checkLicenses(r, "R108", mods)
	checkNames(r, ruleOfName, mods)
	checkLanguages(r, "R116", mods)
	checkOnce(r, "R117a", theType, mods.All("typeOfResource"))
}

func hasMainTitle(mods *xmltree.Element) bool {
	return slices.ContainsFunc(ofType("", mods.All("titleInfo")), func(title *xmltree.Element) bool { return has(title, "title") })
}

func checkIdentifiers(r *report, mods *xmltree.Element) {
	if !has(mods, "identifier") {
		r.missing(mods, "identifier", missingIdentifier.With())
	}
	for _, identifier := range ofType("", filled(mods.All("identifier"))) {
		r.add(identifier, untypedIdentifier.With(quote(identifier)))
	}
}

func checkIssued(r *report, mods *xmltree.Element) {
	dates := filled(mods.All("originInfo", "dateIssued"))
	if len(dates) == 0 {
		r.missing(mods, "issued", missingIssued.With())
	}
	for _, date := range dates {
		checkDate(r, "R103", date)
	}
}

func checkAccess(r *report, mods *xmltree.Element) {
	conditions := ofType("", mods.All("accessCondition"))
	if len(conditions) == 0 {
		r.missing(mods, "access", missingAccess.With())
	}
	for _, condition := range conditions {
		checkAccessValue(r, condition)
	}
	checkOnce(r, "R107", theAccess, conditions)
}

func checkAccessValue(r *report, condition *xmltree.Element) {
	if value := condition.Value(); value != "gratis" && value != "restricted" {
		r.add(condition, unknownAccess.With(quote(condition)))
	}
}

// checkOnce reports the second of elements that may not be repeated.
func checkOnce(r *report, rule string, what finding.Text, elements []*xmltree.Element) {
	if len(elements) > 1 {
		r.addUnder(rule, elements[1], repeated.With(what, len(elements), quote(elements[0]), quote(elements[1])))
	}
}

// checkLocations applies KB's rule that each location has a url.
func checkLocations(r *report, item *xmltree.Element) {
	for _, location := range item.All("location") {
		if location.First("url") == nil {
			r.add(location, locationWithoutURL.With())
		}
	}
}
