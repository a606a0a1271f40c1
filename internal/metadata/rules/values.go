package rules

import (
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	malformedDate = finding.Kind{
		Severity: finding.Warning, Code: "date-form",
		Message: finding.Text{
			En: `"{0}" is not a date in the standard form, so KB may not be able to read it.`,
			Sv: `"{0}" är inte ett datum i standardform, så KB kanske inte kan läsa det.`,
		},
		Hint: finding.Text{En: "Write it as 2013, 2013-01 or 2013-01-29.", Sv: "Skriv det som 2013, 2013-01 eller 2013-01-29."},
	}
	licenseWithoutAddress = finding.Kind{
		Severity: finding.Warning, Code: "license-without-address",
		Message: finding.Text{
			En: "The licence has no address where KB looks for it, and KB goes by the address alone.",
			Sv: "Licensen saknar webbadress, och KB läser bara adressen.",
		},
		Hint: finding.Text{
			En: "Give the licence's web address: as its url in a sheet, or in xlink:href in XML.",
			Sv: "Ange licensens webbadress: som url i en metadatafil, eller i xlink:href i XML.",
		},
	}
	nameless = finding.Kind{
		Severity: finding.Warning, Code: "name-empty",
		Message: finding.Text{En: "A person or an organisation has no name.", Sv: "En person eller organisation saknar namn."},
		Hint: finding.Text{
			En: `Add the name (namePart), for a person as "Family name, Given name".`,
			Sv: `Lägg till namnet (namePart), för en person som "Efternamn, Förnamn".`,
		},
	}
	unknownRole = finding.Kind{
		Severity: finding.Warning, Code: "role-code",
		Message: finding.Text{En: `"{0}" is not one of the MARC codes for roles.`, Sv: `"{0}" är inte en av MARC-koderna för roller.`},
		Hint: finding.Text{
			En: "Use a code such as aut (author), ill (illustrator), trl (translator) or cph (copyright holder).",
			Sv: "Använd en kod som aut (författare), ill (illustratör), trl (översättare) eller cph (rättighetsinnehavare).",
		},
	}
	unknownLanguage = finding.Kind{
		Severity: finding.Warning, Code: "language-code",
		Message: finding.Text{En: `"{0}" is not a language code of ISO 639-2/B.`, Sv: `"{0}" är inte en språkkod enligt ISO 639-2/B.`},
		Hint: finding.Text{
			En: "Use the code of three letters, such as swe, eng or ger.",
			Sv: "Använd koden med tre bokstäver, till exempel swe, eng eller ger.",
		},
	}
)

// The groups of both patterns are year, month and day.
var (
	w3cDate = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?)?)?$`)
	})
	compactDate = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)(?:T?\d\d(?:\d\d(?:\d\d(?:[.,]\d+)?)?)?(?:Z|[+-]\d\d(?:\d\d)?)?)?$`)
	})
)

// checkDate checks a date against the encoding that it claims.
func checkDate(r *report, rule string, date *xmltree.Element) {
	valid := true
	switch date.Attr("encoding") {
	case "w3cdtf":
		valid = isDate(w3cDate(), date.Value())
	case "iso8601":
		for end := range strings.SplitSeq(date.Value(), "/") {
			valid = valid && (isDate(w3cDate(), end) || isDate(compactDate(), end))
		}
	}
	if !valid {
		r.addUnder(rule, date, malformedDate.With(quote(date)))
	}
}

func isDate(form *regexp.Regexp, text string) bool {
	parts := form.FindStringSubmatch(text)
	if parts == nil {
		return false
	}
	digits := strings.Join(parts[1:], "")
	_, err := time.Parse("20060102"[:len(digits)], digits)
	return err == nil
}

func checkLicenses(r *report, rule string, item *xmltree.Element) {
	for _, license := range ofType("use and reproduction", item.All("accessCondition")) {
		if strings.TrimSpace(license.Attr("xlink:href")) == "" {
			r.addUnder(rule, license, licenseWithoutAddress.With())
		}
	}
}

func checkNames(r *report, ruleOf func(name *xmltree.Element) string, item *xmltree.Element) {
	for _, name := range item.All("name") {
		if !has(name, "namePart") && name.First("etal") == nil {
			r.addUnder(ruleOf(name), name, nameless.With())
		}
		for _, role := range ofType("code", name.All("role", "roleTerm")) {
			if role.Attr("authority") == "marcrelator" && !vocab.IsRoleCode(role.Value()) {
				r.addUnder(ruleOf(name), role, unknownRole.With(quote(role)))
			}
		}
	}
}

func checkLanguages(r *report, rule string, item *xmltree.Element) {
	for _, term := range item.All("language", "languageTerm") {
		if term.Attr("authority") == "iso639-2b" && !vocab.IsLanguageCode(term.Value()) {
			r.addUnder(rule, term, unknownLanguage.With(quote(term)))
		}
	}
}
