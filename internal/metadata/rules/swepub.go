package rules

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	oldMODS = finding.Kind{
		Severity: finding.Warning, Code: "mods-version-old", Rule: "§2",
		Message: finding.Text{En: "The record is in MODS {0}, and the format asks for {1} or later.", Sv: "Posten följer MODS {0}, men formatet kräver {1} eller senare."},
		Hint:    finding.Text{En: `Write version="{2}" on the mods element.`, Sv: `Skriv version="{2}" på elementet mods.`},
	}
	emptyElement = finding.Kind{
		Severity: finding.Warning, Code: "swepub-empty-element", Rule: "§1.2",
		Message: finding.Text{En: "The element {0} is empty.", Sv: "Elementet {0} är tomt."},
		Hint:    finding.Text{En: "Fill it in, or leave it out.", Sv: "Fyll i det, eller utelämna det."},
	}
	repeatedElement = finding.Kind{
		Severity: finding.Warning, Code: "swepub-repeated-element", Rule: "§1.2",
		Message: finding.Text{En: "The element {0} may stand only once.", Sv: "Elementet {0} får bara stå en gång."},
		Hint:    finding.Text{En: "Put the content of both in one.", Sv: "Slå ihop dem till ett element."},
	}
	unmarkedLanguage = finding.Kind{
		Severity: finding.Warning, Code: "abstract-without-language", Rule: "§1.2",
		Message: finding.Text{En: "There are several abstracts, and this one does not say which language it is in.", Sv: "Det finns flera beskrivningar, och språket saknas för den här."},
		Hint:    finding.Text{En: "Give each its language: as language in a sheet, or lang in XML.", Sv: "Ange språket för var och en: som language i en metadatafil, eller lang i XML."},
	}
	noMainTitle = finding.Kind{
		Severity: finding.Warning, Code: "missing-main-title", Rule: "§6",
		Message: finding.Text{En: "The record has only an alternative title.", Sv: "Posten har bara en alternativ titel."},
		Hint:    missingTitle.Hint,
	}
	superseded = finding.Kind{
		Severity: finding.Warning, Code: "swepub-superseded",
		Message: finding.Text{En: `"{0}" belongs to an earlier version of SwePub's format.`, Sv: `"{0}" hör till en tidigare version av SwePubs format.`},
		Hint:    finding.Text{En: `Write "{1}".`, Sv: `Skriv "{1}".`},
	}
	oneTypeOnly = finding.Kind{
		Severity: finding.Warning, Code: "work-type-incomplete",
		Message: finding.Text{En: "The record has no genre of the type {0}, which the format asks for.", Sv: "Posten saknar genre av typen {0}, som formatet kräver."},
		Hint:    finding.Text{En: `Add one; "{1}" fits what the record says.`, Sv: `Lägg till en; "{1}" passar det som posten anger.`},
	}
	typesDisagree = finding.Kind{
		Severity: finding.Warning, Code: "work-types-disagree", Rule: "§10.1",
		Message: finding.Text{En: `The output type "{0}" goes with the publication type "{1}", not "{2}".`, Sv: `Outputtypen "{0}" hör ihop med publikationstypen "{1}", inte "{2}".`},
		Hint:    finding.Text{En: "Change the one that is wrong. A sheet needs only one of them.", Sv: "Ändra den som är fel. I en metadatafil räcker den ena."},
	}
	severalContentTypes = finding.Kind{
		Severity: finding.Warning, Code: "content-type-repeated", Rule: "§11",
		Message: finding.Text{En: `The record has the content types "{0}" and "{1}", and SwePub takes one.`, Sv: `Posten har innehållstyperna "{0}" och "{1}", men SwePub tar bara emot en.`},
		Hint:    finding.Text{En: "Keep the one that is right.", Sv: "Behåll den som stämmer."},
	}
	sourceIncomplete = finding.Kind{
		Severity: finding.Warning, Code: "source-incomplete",
		Message: finding.Text{En: "{0} lacks {1}.", Sv: "{0} saknar {1}."},
		Hint:    finding.Text{En: "Add that if there is any: SwePub knows the source by it.", Sv: "Lägg till uppgiften om den finns. SwePub använder den för att känna igen källan."},
	}
	notElectronic = finding.Kind{
		Severity: finding.Warning, Code: "form-not-electronic", Rule: "§19.1",
		Message: finding.Text{
			En: "A primary link says that the full text is in your repository, but the form is not electronic.",
			Sv: "En primär länk anger att fulltexten finns i ert arkiv, men formen är inte elektronisk.",
		},
		Hint: finding.Text{En: "Give the form electronic, or do not mark the link as primary.", Sv: "Ange formen electronic, eller markera inte länken som primär."},
	}
)

var (
	anIdentifierType = finding.Text{En: "a type of identifier", Sv: "en typ av identifikator"}
	aPublicationType = finding.Text{En: "a publication type", Sv: "en publikationstyp"}
	aStatus          = finding.Text{En: "a publication status", Sv: "en publiceringsstatus"}
	aValue           = finding.Text{En: "a value", Sv: "ett värde"}
)

// checkSwePub applies SwePub's format 2.6. Only the minimum level gives errors.
func checkSwePub(r *report, mods *xmltree.Element) {
	w := workOf(mods)
	checkMinimumLevel(r, mods, w)
	checkEveryFormat(r, mods, w, "3.5")
	checkIdentifierTypes(r, mods, "uri", "doi", "isbn", "isi", "scopus", "pmid", "patent_number", "libris", "worldcat", "hdl")
	checkSinceFormat2(r, mods, w, slices.DeleteFunc(swepubStatuses(), func(status string) bool { return status == vocab.Retracted }))
	checkResearchSubjects(r, mods)
	checkWorkTypes(r, mods, w)
	checkResponsible(r, mods, "org")
	checkList(r, "15.1", aValue, mods.All("extension", "affiliation"), vocab.ProjectKinds.Codes()...)
}

// checkSinceFormat2 applies what formats 2.6 and 4.0 both ask for.
func checkSinceFormat2(r *report, mods *xmltree.Element, w work, statuses []string) {
	for _, once := range []string{"recordInfo", "physicalDescription"} {
		if all := mods.All(once); len(all) > 1 {
			r.addInSection("1.2", all[1], repeatedElement.With(once))
		}
	}
	checkList(r, "3.2", aValue, ofType("verificationStatus", mods.All("note")), vocab.Unverified)
	// The example in format 2.6 has "published".
	checkList(r, "12", aStatus, slices.DeleteFunc(ofType("publicationStatus", mods.All("note")),
		func(e *xmltree.Element) bool { return e.Value() == "published" }), statuses...)
	checkAffiliations(r, mods, w)
	checkCreatorCount(r, mods, w)
	checkLinks(r, mods)
}

// checkEveryFormat applies what all of SwePub's formats ask for.
func checkEveryFormat(r *report, mods *xmltree.Element, w work, minVersion string) {
	if version := mods.Attr("version"); version != "" && version < minVersion {
		r.addInSection("2", mods, oldMODS.With(version, minVersion, max(minVersion, "3.5")))
	}
	walk(mods, func(e *xmltree.Element) {
		if e.Value() == "" && len(e.Children) == 0 && e.Attr("valueURI")+e.Attr("xlink:href") == "" && e.Name != "etal" {
			r.addInSection("1.2", e, emptyElement.With(e.Name))
		}
		if code := e.Attr("lang"); code != "" && !vocab.IsLanguageCode(code) {
			if small, _ := vocab.ISO6393(code); small == "" || r.profile == SwePub1 {
				r.addInSection("1.2", e, unknownLanguage.With(code))
			}
		}
	})
	abstracts := mods.All("abstract")
	for _, abstract := range abstracts {
		if len(abstracts) > 1 && abstract.Attr("lang") == "" {
			r.addInSection("1.2", abstract, unmarkedLanguage.With())
		}
	}
	checkIdentifierForms(r, "5", mods)
	if hasContent(mods.All("titleInfo", "title")) && len(ofType("", mods.All("titleInfo"))) == 0 {
		r.missingInSection("6", mods, "title", noMainTitle.With())
	}
	checkLanguages(r, r.section("9.1"), mods)
	checkContentType(r, mods)
	checkResearchNames(r, mods)
	for _, date := range filled(mods.All("originInfo", "dateIssued")) {
		checkDateForm(r, "16.1", date, date.Value(), yearForm, dayForm)
	}
	checkSources(r, mods, w)
	checkList(r, "19.1", finding.Text{En: "a form", Sv: "en form"}, mods.All("physicalDescription", "form"), "print", "electronic")
}

func swepubStatuses() []string {
	var words []string
	for _, status := range vocab.Statuses {
		words = append(words, vocab.StatusWords[status.Code].SwePub)
	}
	return slices.Compact(words)
}

func checkIdentifierTypes(r *report, mods *xmltree.Element, types ...string) {
	for _, identifier := range filled(mods.All("identifier")) {
		if idType := identifier.Attr("type"); !slices.Contains(types, idType) {
			r.addInSection("5", identifier, notInSwePubList.With(idType, anIdentifierType, strings.Join(types, " | ")))
		}
	}
}

func checkOutputTypes(r *report, mods *xmltree.Element) {
	for _, genre := range genres(mods, "kb.se", "outputType") {
		if genre.Value() != "ArtisticPerformance" { // of section 10.1.1
			checkList(r, "10.2", finding.Text{En: "an output type", Sv: "en outputtyp"}, []*xmltree.Element{genre}, vocab.OutputTypes.Choices().Codes()...)
		}
	}
}

// checkContentType takes the same value twice for one.
func checkContentType(r *report, mods *xmltree.Element) {
	given := filled(genres(mods, "svep", "contentType"))
	checkList(r, "11", finding.Text{En: "a content type", Sv: "en innehållstyp"}, given, vocab.ContentTypes.Codes()...)
	if i := slices.IndexFunc(given, func(e *xmltree.Element) bool { return e.Value() != given[0].Value() }); i >= 0 {
		r.addInSection("11", given[i], severalContentTypes.With(quote(given[0]), quote(given[i])))
	}
}

func checkWorkTypes(r *report, mods *xmltree.Element, w work) {
	older := genres(mods, "svep", "publicationType")
	for _, genre := range older {
		if genre.Value() == "kfa" {
			r.addInSection("10.1", genre, superseded.With("kfa", vocab.ArtisticOutput))
		} else {
			checkList(r, "10.1", aPublicationType, []*xmltree.Element{genre}, vocab.PublicationTypes.Choices().Codes()...)
		}
	}
	checkOutputTypes(r, mods)
	switch {
	case len(w.outputTypes) == 0 && len(w.publicationTypes) > 0:
		r.addInSection("10.2", older[0], oneTypeOnly.With("outputType", vocab.OutputTypeOf(w.publicationTypes[0].Code, w.contentType)))
	case len(w.outputTypes) == 0:
	case len(w.publicationTypes) == 0:
		r.missingInSection("10.1", mods, "research.publication_type", oneTypeOnly.With("publicationType", w.outputTypes[0].Counterpart))
	case !slices.ContainsFunc(w.outputTypes, func(t vocab.WorkType) bool {
		return w.publicationTypes.Get(t.Counterpart).Code != "" || strings.HasPrefix(t.Code, vocab.ArtisticOutput) && len(w.outputTypes) == 1
	}):
		r.addInSection("10.1", older[0], typesDisagree.With(w.outputTypes[0].Code, w.outputTypes[0].Counterpart, w.publicationTypes[0].Code))
	}
}

// checkSources applies section 17.
func checkSources(r *report, mods *xmltree.Element, w work) {
	inJournal := w.is("art") || w.is("for") || w.is("rec")
	for _, source := range mods.All("relatedItem") {
		need := func(present bool, section, english, swedish string) {
			if !present {
				r.addInSection(section, source, sourceIncomplete.With(relations[source.Attr("type")].name, finding.Text{En: english, Sv: swedish}))
			}
		}
		checkIdentifierForms(r, "17.4", source)
		switch source.Attr("type") {
		case "series":
			need(hasContent(source.All("titleInfo", "title")), "17.3", "a title", "titel")
			need(hasContent(append(ofType("issue number", source.All("identifier")), source.All("titleInfo", "partNumber")...)), "17.5.4", "this publication's number in it", "publikationens nummer i den")
		case "host":
			need(hasContent(source.All("titleInfo", "title")) || !isPublication(source), "17.3", "a title", "titel")
			if source.First("note").Value() != "thesis" && source.First("genre") == nil {
				need(!inJournal || hasContent(ofType("issn", source.All("identifier"))), "17.4", "an ISSN", "ISSN")
				need(!inJournal && !w.is("kap") || w.unpublished || hasContent(source.All("part")), "17.5", "a volume, an issue or pages", "volym, häfte eller sidor")
			}
		}
	}
}

func checkLinks(r *report, mods *xmltree.Element) {
	isElectronic := slices.ContainsFunc(mods.All("physicalDescription", "form"), func(form *xmltree.Element) bool { return form.Value() == "electronic" })
	for _, link := range mods.All("location", "url") {
		if end, embargoed := strings.CutPrefix(link.Attr("note"), "free/"); embargoed {
			checkDateForm(r, "18.1", link, end, dayForm)
		} else if access := link.Attr("note"); access != "" && access != "free" {
			r.addInSection("18.1", link, notInSwePubList.With(access, aValue, "free | free/"+dayForm))
		}
		if link.Attr("usage") == "primary" && !isElectronic {
			r.addInSection("19.1", link, notElectronic.With())
		}
	}
}
