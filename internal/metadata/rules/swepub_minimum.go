package rules

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	missingSource = finding.Kind{
		Code: "missing-source", Rule: "§3.1",
		Message: finding.Text{
			En: "SwePub refuses a record that does not say which organisation reports it.",
			Sv: "SwePub avvisar en post som inte anger vilken organisation som rapporterar den.",
		},
		Hint: finding.Text{En: "Add its code, such as lu, as recordContentSource in recordInfo.", Sv: "Lägg till organisationens kod, till exempel lu, som recordContentSource i recordInfo."},
	}
	missingRecordAddress = finding.Kind{
		Code: "missing-record-address", Rule: "§4",
		Message: finding.Text{En: "SwePub refuses a record that has no web address of its own.", Sv: "SwePub avvisar en post som saknar egen webbadress."},
		Hint: finding.Text{
			En: "Add the address of its page in your repository, as an identifier of the type uri.",
			Sv: "Lägg till adressen till postens sida i ert arkiv, som en identifier med typen uri.",
		},
	}
	missingLanguage = finding.Kind{
		Code: "missing-language", Rule: "§9.1",
		Message: finding.Text{En: "SwePub refuses a record that has no language code.", Sv: "SwePub avvisar en post som saknar språkkod."},
		Hint: finding.Text{
			En: `Add a languageTerm, such as swe, with type="code" and authority="iso639-2b".`,
			Sv: `Lägg till en languageTerm, till exempel swe, med type="code" och authority="iso639-2b".`,
		},
	}
	missingWorkType = finding.Kind{
		Code: "missing-work-type", Rule: "§10",
		Message: finding.Text{
			En: "SwePub refuses a record that has no output type or publication type from its lists.",
			Sv: "SwePub avvisar en post som varken har en giltig outputtyp eller en giltig publikationstyp.",
		},
		Hint: finding.Text{
			En: `Add a genre, such as publication/book, with authority="kb.se" and type="outputType".`,
			Sv: `Lägg till en genre, till exempel publication/book, med authority="kb.se" och type="outputType".`,
		},
	}
	missingContentType = finding.Kind{
		Code: "missing-content-type", Rule: "§11",
		Message: finding.Text{
			En: "SwePub refuses a record that does not say whether the work is peer-reviewed, otherwise scholarly or popular.",
			Sv: "SwePub avvisar en post som inte anger om verket är refereegranskat, övrigt vetenskapligt eller populärt.",
		},
		Hint: finding.Text{
			En: `Add a genre of ref, vet or pop, with authority="svep" and type="contentType".`,
			Sv: `Lägg till en genre med ref, vet eller pop, med authority="svep" och type="contentType".`,
		},
	}
	missingCreator = finding.Kind{
		Code: "missing-creator", Rule: "§13",
		Message: finding.Text{
			En: "SwePub refuses a record that names neither a person as author, editor or creator, nor a responsible organisation.",
			Sv: "SwePub avvisar en post som varken anger en person som författare, redaktör eller upphovsperson, eller en ansvarig organisation.",
		},
		Hint: finding.Text{
			En: "Add a personal name with the role aut, edt or cre, or a corporate one with an authority and the role org.",
			Sv: "Lägg till ett personnamn med rollen aut, edt eller cre, eller ett organisationsnamn med authority och rollen org.",
		},
	}
	missingHost = finding.Kind{
		Code: "missing-host", Rule: "§17.1",
		Message: finding.Text{
			En: `SwePub refuses a published work of the type "{0}" without the title of the journal or book that it is in.`,
			Sv: `SwePub avvisar ett publicerat verk av typen "{0}" utan titeln på tidskriften eller boken som det ingår i.`,
		},
		Hint: finding.Text{En: `Add a relatedItem with type="host" and a title.`, Sv: `Lägg till ett relatedItem med type="host" och en titel.`},
	}
	hostRefused = finding.Kind{
		Code: "host-not-allowed", Rule: "§17.2",
		Message: finding.Text{
			En: `SwePub refuses a work of the type "{0}" that is part of another publication, here "{1}".`,
			Sv: `SwePub avvisar ett verk av typen "{0}" som ingår i en annan publikation, här "{1}".`,
		},
		Hint: finding.Text{
			En: "If that is a series, give it as a series and not as a host. Else change the type, to a chapter or an article.",
			Sv: "Om det är en serie, ange den som serie (series) och inte som värd (host). Ändra annars typen, till kapitel eller artikel.",
		},
	}
)

// work is what a record says of its own kind, as far as SwePub knows the codes.
type work struct {
	publicationTypes, outputTypes vocab.WorkTypes
	contentType                   string
	unpublished                   bool
}

func workOf(mods *xmltree.Element) work {
	known := func(list vocab.WorkTypes, genres []*xmltree.Element) (types vocab.WorkTypes) {
		for _, genre := range genres {
			if t := list.Get(genre.Value()); t.Code != "" {
				types = append(types, t)
			}
		}
		return types
	}
	w := work{
		publicationTypes: known(vocab.PublicationTypes, genres(mods, "svep", "publicationType")),
		outputTypes:      known(vocab.OutputTypes, genres(mods, "kb.se", "outputType")),
	}
	for _, genre := range genres(mods, "svep", "contentType") {
		if slices.Contains(vocab.ContentTypes.Codes(), genre.Value()) {
			w.contentType = genre.Value()
		}
	}
	for _, status := range ofType("publicationStatus", mods.All("note")) {
		w.unpublished = w.unpublished || status.Value() != "Published" && slices.Contains(swepubStatuses(), status.Value())
	}
	return w
}

// typeWhere returns the code of the first of the work's types that passes the test, or "".
func (w work) typeWhere(test func(vocab.WorkType) bool) string {
	for _, t := range slices.Concat(w.outputTypes, w.publicationTypes) {
		if test(t) {
			return t.Code
		}
	}
	return ""
}

// is reports whether the work has the older publication type, given or derived.
func (w work) is(publicationType string) bool {
	return w.typeWhere(func(t vocab.WorkType) bool { return t.Code == publicationType || t.Counterpart == publicationType }) != ""
}

// typeNeedingHost returns the type for which the work must name its journal or book, or "".
func (w work) typeNeedingHost() string {
	if w.unpublished {
		return ""
	}
	return w.typeWhere(func(t vocab.WorkType) bool { return t.Host == vocab.HostNeeded })
}

// mayBeAnonymous reports whether the work is of the artistic types that KB asks no creator of.
func (w work) mayBeAnonymous() bool {
	return slices.ContainsFunc(w.outputTypes, func(t vocab.WorkType) bool {
		return slices.Contains([]string{"artistic-work", "artistic-work/original-creative-work", "artistic-work/artistic-thesis"}, t.Code)
	})
}

// checkMinimumLevel applies section 1.4 of SwePub 2.6, as KB applies it when it collects records.
func checkMinimumLevel(r *report, mods *xmltree.Element, w work) {
	need := func(present bool, section, field string, kind finding.Kind) {
		if !present {
			r.missingInSection(section, mods, field, kind.With())
		}
	}
	isTyped := len(w.publicationTypes)+len(w.outputTypes) > 0
	need(hasContent(mods.All("recordInfo", "recordContentSource")), "3.1", "research.source", missingSource)
	need(hasContent(ofType("uri", mods.All("identifier"))), "4", "url", missingRecordAddress)
	need(hasContent(mods.All("titleInfo", "title")), "6.1", "title", missingTitle)
	need(slices.ContainsFunc(ofType("code", filled(mods.All("language", "languageTerm"))), func(term *xmltree.Element) bool {
		return term.Attr("authority") == "iso639-2b" || term.Attr("authority") == "iso639-3"
	}), "9.1", "language", missingLanguage)
	need(isTyped, "10", "research.output_type", missingWorkType)
	need(w.contentType != "" || w.typeWhere(func(t vocab.WorkType) bool { return t.ContentOptional }) != "",
		"11", "research.content_type", missingContentType)
	need(slices.ContainsFunc(mods.All("name"), isResponsibleName) || w.mayBeAnonymous(), "13", "author", missingCreator)
	need(hasContent(mods.All("originInfo", "dateIssued")) || w.unpublished || w.outputTypes.Get("publication/preprint").Code != "",
		"16.1", "issued", missingIssued)
	checkHostRule(r, mods, w)
}

func isResponsibleName(name *xmltree.Element) bool {
	switch name.Attr("type") {
	case "personal":
		return hasRole(name, "aut", "edt", "cre") && hasContent(name.All("namePart"))
	case "corporate":
		registered := slices.DeleteFunc(name.All("affiliation"), func(e *xmltree.Element) bool { return e.Attr("authority") == "" })
		return hasRole(name, "aut", "edt", "cre", "org", "pbl") && (name.Attr("authority") != "" && hasContent(name.All("namePart")) || hasContent(registered))
	}
	return false
}

// isPublication tells a journal or a book from the projects and events that later
// formats also give as hosts, and that any work may have.
func isPublication(host *xmltree.Element) bool {
	return !slices.ContainsFunc(host.All("genre"), func(genre *xmltree.Element) bool {
		return slices.Contains(append(vocab.ProjectKinds.Codes(), "event", "dataset"), genre.Value())
	})
}

func checkHostRule(r *report, mods *xmltree.Element, w work) {
	var titled *xmltree.Element
	isContext := false
	for _, host := range ofType("host", mods.All("relatedItem")) {
		if titled == nil && hasContent(host.All("titleInfo", "title")) {
			titled = host
		}
		isContext = isContext || !isPublication(host)
	}
	needs := w.typeNeedingHost()
	refuses := w.typeWhere(func(t vocab.WorkType) bool { return t.Host == vocab.HostRefused })
	switch {
	case titled == nil && needs != "":
		r.missingInSection("17.1", mods, "host", missingHost.With(needs))
	case titled != nil && refuses != "" && !isContext:
		r.addInSection("17.2", titled, hostRefused.With(refuses, titled.First("titleInfo", "title").Value()))
	}
}

// hasContent reports whether any of the elements holds more than the punctuation that stands in for a value.
func hasContent(elements []*xmltree.Element) bool {
	return slices.ContainsFunc(elements, func(e *xmltree.Element) bool {
		return strings.Trim(e.Text, " \t\r\n?-:;.,()[]!#€/=+$@\"") != "" || hasContent(e.Children)
	})
}
