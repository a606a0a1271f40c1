package rules

import (
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// These are the checks that the research profiles share.

var (
	notInSwePubList = finding.Kind{
		Severity: finding.Warning, Code: "swepub-value",
		Message: finding.Text{En: `"{0}" is not {1} that SwePub's format has.`, Sv: `"{0}" är inte {1} i SwePubs format.`},
		Hint:    finding.Text{En: "Its values are: {2}.", Sv: "Tillåtna värden: {2}."},
	}
	untidyIdentifier = finding.Kind{
		Severity: finding.Warning, Code: "identifier-not-bare",
		Message: finding.Text{En: `"{0}" holds more than the identifier, or is not in its standard form.`, Sv: `"{0}" innehåller mer än identifikatorn, eller är inte skriven på standardiserat sätt.`},
		Hint:    finding.Text{En: "Write {1}, with one identifier in each element.", Sv: "Skriv {1}, med en identifikator i varje element."},
	}
	researchDateForm = finding.Kind{
		Severity: finding.Warning, Code: "research-date-form",
		Message: finding.Text{En: `"{0}" is not in the form that the format asks for here.`, Sv: `"{0}" har inte den form som formatet kräver här.`},
		Hint:    finding.Text{En: "Write it as {1}.", Sv: "Skriv det som {1}."},
	}
)

const (
	yearForm = "2006"
	dayForm  = "2006-01-02"
)

// section returns the rule for a section of SwePub 2.6. The other formats have no numbers.
func (r *report) section(number string) string {
	if r.profile != SwePub {
		return ""
	}
	return "§" + number
}

// addInSection reports a finding under a section.
func (r *report) addInSection(section string, at *xmltree.Element, f finding.Finding) {
	r.addUnder(r.section(section), at, f)
}

// missingInSection reports, under a section, that an element lacks what the sheet calls field.
func (r *report) missingInSection(section string, in *xmltree.Element, field string, f finding.Finding) {
	f.Rule = r.section(section)
	r.missing(in, field, f)
}

// checkList reports each of the elements whose text is not on one of SwePub's lists.
func checkList(r *report, section string, what finding.Text, elements []*xmltree.Element, list ...string) {
	for _, e := range filled(elements) {
		if !slices.Contains(list, e.Value()) {
			r.addInSection(section, e, notInSwePubList.With(e.Value(), what, strings.Join(list, " | ")))
		}
	}
}

// checkDateForm checks a text against one of the given layouts.
func checkDateForm(r *report, section string, at *xmltree.Element, text string, layouts ...string) {
	if !slices.ContainsFunc(layouts, func(layout string) bool { return fitsLayout(layout, text) }) {
		r.addInSection(section, at, researchDateForm.With(text, strings.Join(layouts, " | ")))
	}
}

func fitsLayout(layout, text string) bool {
	_, err := time.Parse(layout, text)
	return err == nil && len(text) == len(layout)
}

// checkIdentifierForm checks an identifier against its shape and its check digit.
func checkIdentifierForm(r *report, section string, at *xmltree.Element, idType string) {
	if at.Field != "" || !slices.Contains([]string{"isbn", "issn", "doi", "isi", "orcid"}, idType) {
		return // a sheet's identifiers were judged as they were read
	}
	ids, problems := vocab.Identifiers(idType, vocab.Line(at.Value()))
	for _, f := range problems {
		f.Severity = finding.Warning
		r.addInSection(section, at, f)
	}
	typed := at.Value()
	if idType == "isbn" {
		typed = strings.ReplaceAll(typed, "-", "")
	}
	if problems == nil && len(ids) > 0 && ids[0].Value != typed {
		r.addInSection(section, at, untidyIdentifier.With(at.Value(), ids[0].Value))
	}
}

func checkIdentifierForms(r *report, section string, item *xmltree.Element) {
	for _, identifier := range filled(item.All("identifier")) {
		checkIdentifierForm(r, section, identifier, identifier.Attr("type"))
	}
}

func genres(mods *xmltree.Element, authority, kind string) []*xmltree.Element {
	return ofAuthority(authority, ofType(kind, mods.All("genre")))
}

func ofAuthority(authority string, elements []*xmltree.Element) []*xmltree.Element {
	return slices.DeleteFunc(elements, func(e *xmltree.Element) bool { return e.Attr("authority") != authority })
}

// hasRole reports whether a name has one of the MARC codes, marked as such.
func hasRole(name *xmltree.Element, codes ...string) bool {
	return slices.ContainsFunc(ofAuthority("marcrelator", ofType("code", name.All("role", "roleTerm"))),
		func(term *xmltree.Element) bool { return slices.Contains(codes, term.Value()) })
}

// walk visits the elements below e, parents first.
func walk(e *xmltree.Element, visit func(*xmltree.Element)) {
	for _, child := range e.Children {
		visit(child)
		walk(child, visit)
	}
}
