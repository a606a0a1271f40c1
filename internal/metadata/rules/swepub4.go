package rules

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	retiredPublicationType = finding.Kind{
		Severity: finding.Note, Code: "publication-type-retired",
		Message: finding.Text{En: `Format 4.0 has retired the publication type, here "{0}".`, Sv: `Publikationstypen, här "{0}", används inte längre i format 4.0.`},
		Hint:    finding.Text{En: "It can be left out: SwePub goes by the output type.", Sv: "Den kan utelämnas: SwePub går efter outputtypen."},
	}
	severalMainSubjects = finding.Kind{
		Severity: finding.Warning, Code: "several-main-subjects",
		Message: finding.Text{En: "More than one research subject is marked as the main one.", Sv: "Mer än ett forskningsämne är markerat som huvudämne."},
		Hint:    finding.Text{En: `Keep usage="primary" on one of them.`, Sv: `Behåll usage="primary" på ett av dem.`},
	}
	addClassification = finding.Text{
		En: `Add a classification with authority="ssif" and the code as its text.`,
		Sv: `Lägg till en classification med authority="ssif" och koden som text.`,
	}
)

// IsSwePub4 tells a record in SwePub's format 4.0 from one in an earlier format:
// by its version of MODS, or else by a form that only 4.0 has.
func IsSwePub4(mods *xmltree.Element) bool {
	hasOnlyNewSubjects := len(classifications(mods)) > 0 && len(ofAuthority("uka.se", mods.All("subject"))) == 0
	return modsVersion(mods) == "3.8" || mods.First("originInfo", "agent") != nil || hasOnlyNewSubjects
}

func modsVersion(mods *xmltree.Element) string { return xmltree.Trim(mods.Attr("version")) }

// checkSwePub4 applies what is known of SwePub's format 4.0, which is what KB's filter
// and converter do. Of the demands of 2.6, it keeps those that they show a use for.
func checkSwePub4(r *report, mods *xmltree.Element) {
	w := workOf(mods)
	checkMinimumLevel(r, mods, w)
	checkEveryFormat(r, mods, w, "3.8")
	checkIdentifierTypes(r, mods,
		"uri", "urn", "urn:nbn", "doi", "hdl", "isbn", "issn", "isi", "scopus", "pmid", "patent_number", "se-libr", "libris", "ocolc", "worldcat")
	checkSinceFormat2(r, mods, w, swepubStatuses())
	checkClassifications(r, mods)
	checkOutputTypes(r, mods)
	for _, genre := range genres(mods, "svep", "publicationType") {
		if len(w.outputTypes) > 0 {
			r.add(genre, retiredPublicationType.With(quote(genre)))
		} else if output := vocab.OutputTypeOf(genre.Value(), w.contentType); output != "" {
			r.add(genre, oneTypeOnly.With("outputType", output))
		}
	}
	// KB's filter takes a project's title for that of the missing journal.
	hosts := ofType("host", mods.All("relatedItem"))
	if w.typeNeedingHost() != "" && len(hosts) > 0 && !slices.ContainsFunc(hosts, isPublication) && hasContent(hosts[0].All("titleInfo", "title")) {
		r.missing(mods, "host", sourceIncomplete.With(
			finding.Text{En: "The record", Sv: "Posten"},
			finding.Text{En: "the journal or book that the work is in", Sv: "tidskriften eller boken som verket ingår i"}))
	}
}

func classifications(mods *xmltree.Element) []*xmltree.Element {
	return ofAuthority("ssif", mods.All("classification"))
}

func checkClassifications(r *report, mods *xmltree.Element) {
	subjects := subjectsOfFormat2(mods)
	if len(subjects) > 0 {
		r.add(subjects[0], superseded.With("subject", `classification authority="ssif"`).WithHint(addClassification))
	}
	if !checkSubjectCodes(r, append(classifications(mods), subjects...)) {
		r.missingInSection("", mods, "research.subject", noResearchSubject.With().WithHint(addClassification))
	}
	main := slices.DeleteFunc(classifications(mods), func(e *xmltree.Element) bool { return e.Attr("usage") != "primary" })
	if len(main) > 1 {
		r.add(main[1], severalMainSubjects.With())
	}
}
