// Package rules checks a MODS record against a profile. Pack, check, verify and
// the desktop form all come here, so that they agree.
//
// A profile is one file with one entry in profiles. Its messages serve both
// someone who typed a sheet and someone with a sip.xml.
package rules

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/internal/xml/xsd"
)

// The profiles of packages.
const (
	Deposit  = "deposit"
	Donation = "donation"
)

// The profiles of research records.
const (
	SwePub  = "swepub"
	SwePub4 = "swepub-4.0"
	SwePub1 = "swepub-1.0"
	LUP     = "lup"
)

type profile struct {
	check   func(r *report, mods *xmltree.Element)
	edition xsd.Edition
	// lenient makes warnings of what the schema refuses, for receivers that take such records.
	lenient bool
}

var profiles = map[string]profile{
	Deposit:  {check: checkDeposit, edition: xsd.KBDeposit},
	Donation: {check: checkDonation, edition: xsd.KB},
	SwePub:   {check: checkSwePub, lenient: true},
	SwePub4:  {check: checkSwePub4, edition: xsd.MODS38, lenient: true},
	SwePub1:  {check: checkSwePub1, lenient: true},
	LUP:      {check: checkLUP, lenient: true},
}

// Profiles returns the names that Check knows, in order.
func Profiles() []string { return slices.Sorted(maps.Keys(profiles)) }

var unknownProfile = finding.Kind{
	Code:    "profile-unknown",
	Message: finding.Text{En: `There is no profile "{0}".`, Sv: `Det finns ingen profil som heter "{0}".`},
	Hint:    finding.Text{En: "Use one of: {1}.", Sv: "Använd någon av dessa: {1}."},
}

// UnknownProfile is the error for a name that is not among Profiles.
func UnknownProfile(name string) finding.Finding {
	return unknownProfile.With(name, strings.Join(Profiles(), ", "))
}

// SchemaAddress returns where the Library of Congress has the schema that a profile's records are written to.
func SchemaAddress(profile string) string {
	if Edition(profile) == xsd.MODS38 {
		return "http://www.loc.gov/standards/mods/v3/mods-3-8.xsd"
	}
	return "http://www.loc.gov/standards/mods/v3/mods-3-5.xsd"
}

// Edition returns the schema that a profile's records must meet.
func Edition(profile string) xsd.Edition { return profiles[profile].edition }

// SchemaSeverity returns how grave it is, under a profile, that the schema refuses a record.
func SchemaSeverity(profile string) finding.Severity {
	if profiles[profile].lenient {
		return finding.Warning
	}
	return finding.Error
}

// Check checks a mods element against the MODS schema and the named profile, if there is
// one. A finding takes Line and Field from its element. Where something is missing,
// Field is the sheet's key for it and the code begins with "missing-".
//
// Under SwePub, a record is judged by the format and the version of MODS that it is in.
// Under no profile it is MODS 3.5, unless it says that it is 3.8, as those of SwePub 4.0 do.
func Check(profile string, mods *xmltree.Element) finding.List {
	if profile == SwePub && IsSwePub4(mods) {
		profile = SwePub4
	}
	r := &report{profile: profile, edition: Edition(profile)}
	if profile == SwePub && modsVersion(mods) > "3.5" || profile == "" && modsVersion(mods) == "3.8" {
		r.edition = xsd.MODS38
	}
	if p, known := profiles[profile]; known {
		p.check(r, mods)
	}
	if len(mods.Children) > 0 || len(r.findings) == 0 { // of an empty record, what is missing says it all
		r.checkSchema(mods, ruleOfElement)
	}
	return r.findings
}

// CheckPart checks the description of one file, a relatedItem of the type
// constituent, against the rules of a deposit or a donation.
func CheckPart(profile string, relatedItem *xmltree.Element) finding.List {
	r := &report{profile: profile, edition: Edition(profile)}
	checkPart(r, relatedItem)
	r.checkSchema(relatedItem, func(path []*xmltree.Element) string { return partRules[path[1].Name] })
	return r.findings
}

// report collects the findings on one record.
type report struct {
	profile  string
	edition  xsd.Edition
	findings finding.List
	kept     [finding.Note + 1]int
}

// keep bounds the memory that a record of nothing but faults can take.
func (r *report) keep(f finding.Finding) {
	const maxPerSeverity = 20_000
	r.kept[f.Severity]++
	if r.kept[f.Severity] <= maxPerSeverity {
		r.findings = append(r.findings, f)
	}
}

// add reports a finding at an element.
func (r *report) add(at *xmltree.Element, f finding.Finding) {
	f.Line, f.Field = at.Line, at.Field
	if r.profile == Donation {
		f.Rule = "" // the numbers are those of the deposit specification
	}
	r.keep(f)
}

// checkSchema gives each of the schema's findings the nearest Field and, in a
// deposit, the number that ruleOf finds for the path down to it.
func (r *report) checkSchema(root *xmltree.Element, ruleOf func(path []*xmltree.Element) string) {
	checker := xsd.Checker{Edition: r.edition, Report: func(path []*xmltree.Element, f finding.Finding) {
		for _, e := range path {
			f.Field = cmp.Or(e.Field, f.Field)
		}
		if r.profile == Deposit && len(path) > 1 {
			f.Rule = ruleOf(path)
		}
		f.Severity = max(f.Severity, SchemaSeverity(r.profile))
		r.keep(f)
	}}
	checker.Check(root)
}

// addUnder reports a finding of a kind that several rules share.
func (r *report) addUnder(rule string, at *xmltree.Element, f finding.Finding) {
	f.Rule = rule
	r.add(at, f)
}

// missing reports that an element lacks what the sheet calls field.
func (r *report) missing(in *xmltree.Element, field string, f finding.Finding) {
	r.add(&xmltree.Element{Line: in.Line, Field: field}, f)
}

// filled returns the elements that have text.
func filled(elements []*xmltree.Element) []*xmltree.Element {
	return slices.DeleteFunc(elements, func(e *xmltree.Element) bool { return e.Value() == "" })
}

// ofType returns the elements with the given type attribute; "" stands for none.
func ofType(kind string, elements []*xmltree.Element) []*xmltree.Element {
	return slices.DeleteFunc(elements, func(e *xmltree.Element) bool { return e.Attr("type") != kind })
}

// has reports whether there is text at the end of the path.
func has(e *xmltree.Element, path ...string) bool { return len(filled(e.All(path...))) > 0 }

// quote returns an element's text for a message.
func quote(e *xmltree.Element) string { return xmltree.Excerpt(e.Value()) }
