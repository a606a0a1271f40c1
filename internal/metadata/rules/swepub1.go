package rules

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	noSVEPSubject = finding.Kind{
		Severity: finding.Warning, Code: "missing-svep-subject",
		Message: finding.Text{En: "Format 1.0 asks for a subject from SVEP's list.", Sv: "Format 1.0 kräver ett ämne ur SVEP:s lista."},
		Hint: finding.Text{
			En: `Add a subject in Swedish and one in English, with authority="svep" and the code in xlink:href.`,
			Sv: `Lägg till ett subject på svenska och ett på engelska, med authority="svep" och koden i xlink:href.`,
		},
	}
	notOneType = finding.Kind{
		Severity: finding.Warning, Code: "publication-type-count",
		Message: finding.Text{
			En: "Format 1.0 asks for one publication type, beside kfa for artistic work, and here there are {0}.",
			Sv: "Format 1.0 kräver en publikationstyp, utöver kfa för konstnärligt arbete, och här finns {0}.",
		},
		Hint: finding.Text{En: `Give one genre with authority="svep" and type="publicationType", such as rap.`, Sv: `Ange en genre med authority="svep" och type="publicationType", till exempel rap.`},
	}
	badTypeCombination = finding.Kind{
		Severity: finding.Warning, Code: "content-type-combination",
		Message: finding.Text{En: `In format 1.0, a work of the type "{0}" cannot have the content type "{1}".`, Sv: `I format 1.0 kan ett verk av typen "{0}" inte ha innehållstypen "{1}".`},
		Hint:    finding.Text{En: "It can have: {2}. Format 2.6 allows any.", Sv: "Det kan ha: {2}. Format 2.6 tillåter alla."},
	}
)

// checkSwePub1 applies SwePub's format 1.0. The errors are those of the minimum level, which came later but holds for all.
func checkSwePub1(r *report, mods *xmltree.Element) {
	w := workOf(mods)
	checkMinimumLevel(r, mods, w)
	checkEveryFormat(r, mods, w, "3.2")
	checkIdentifierTypes(r, mods, "uri", "doi", "hdl", "pmid", "isi", "scopus", "isbn")
	checkResponsible(r, mods, "pbl")
	checkSVEPTypes(r, mods, w)
	checkSVEPSubjects(r, mods)
	for _, term := range ofAuthority("iso639-3", mods.All("language", "languageTerm")) {
		r.add(term, notInSwePubList.With("iso639-3", finding.Text{En: "a list of languages", Sv: "en språklista"}, "iso639-2b"))
	}
}

func checkSVEPTypes(r *report, mods *xmltree.Element, w work) {
	codes := vocab.PublicationTypes.Choices().Codes()
	codes[slices.Index(codes, vocab.ArtisticPublication)] = "kfa"
	checkList(r, "", aPublicationType, genres(mods, "svep", "publicationType"), codes...)
	if count := len(w.publicationTypes); count != 1 && count+len(w.outputTypes) > 0 {
		r.missing(mods, "research.publication_type", notOneType.With(count))
	}
	for _, t := range w.publicationTypes {
		if allowed := contentTypesOf(t.Code); w.contentType != "" && !slices.Contains(allowed, w.contentType) {
			r.add(genres(mods, "svep", "contentType")[0], badTypeCombination.With(t.Code, w.contentType, strings.Join(allowed, " | ")))
		}
	}
}

func contentTypesOf(publicationType string) []string {
	switch publicationType {
	case "art", "kon":
		return []string{"ref", "vet", "pop"}
	case "for":
		return []string{"ref", "vet"}
	case "dok", "lic":
		return []string{"vet"}
	}
	return []string{"vet", "pop"}
}

func checkSVEPSubjects(r *report, mods *xmltree.Element) {
	subjects := ofAuthority("svep", mods.All("subject"))
	if len(subjects) == 0 {
		r.missingInSection("", mods, "research.svep_subject", noSVEPSubject.With())
	}
	languages := map[string]int{}
	for _, subject := range subjects {
		languages[subject.Attr("xlink:href")]++
	}
	for _, subject := range subjects {
		if code := subject.Attr("xlink:href"); languages[code] < 2 {
			r.addInSection("", subject, unnamedSubject.With(code))
		}
	}
}
