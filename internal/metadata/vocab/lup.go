package vocab

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
)

// LUPGenres are the document types of Lund University's repository.
var LUPGenres = Choices{
	Option("article", "journal article", "tidskriftsartikel", "artikel"),
	Option("newspaper article", "newspaper article", "tidningsartikel"),
	Option("review", "review", "recension"),
	Option("journal editor", "journal editor", "tidskriftsredaktör"),
	Option("book", "book", "bok"),
	Option("book chapter", "book chapter", "bokkapitel"),
	Option("Encyclopaedia entry", "encyclopaedia entry", "artikel i uppslagsverk"),
	Option("report", "report", "rapport"),
	Option("theses", "doctoral dissertation", "doktorsavhandling", "thesis"),
	Option("licentiate theses", "licentiate thesis", "licentiatavhandling"),
	Option("Student papers and theses", "student paper", "studentpublikation", "studentuppsats"),
	Option("conference paper", "conference paper", "konferensbidrag"),
	Option("conference abstract", "conference abstract", "konferensabstract"),
	Option("conference publication", "conference publication", "konferenstryck"),
	Option("working paper", "working paper", "working paper"),
	Option("preprint", "preprint", "preprint"),
	Option("case study", "case study", "fallstudie"),
	Option("translation", "translation", "översättning"),
	Option("patent", "patent", "patent"),
	Option("miscellaneous", "miscellaneous", "övrigt"),
}

// LUPSubtypes refine three of the genres.
var LUPSubtypes = Choices{
	Option("originalArticle", "original article", "originalartikel"),
	Option("reviewX", "review article", "översiktsartikel"),
	Option("letter", "letter or note", "brev eller notis"),
	Option("monograph", "monograph", "monografi"),
	Option("composite", "compilation thesis", "sammanläggning"),
	Option("studentPublicationsL1", "first-term paper", "uppsats, termin 1"),
	Option("studentPublicationsL2", "second-term paper", "uppsats, termin 2"),
	Option("studentPublicationsL3", "other student work", "annat studentarbete"),
	Option("studentPublicationsM1", "university diploma", "högskoleexamen"),
	Option("studentPublicationsM2", "bachelor's degree", "kandidatexamen"),
	Option("studentPublicationsM3", "professional degree, up to four years", "yrkesexamen, upp till fyra år"),
	Option("studentPublicationsH1", "master's degree, one year", "magisterexamen"),
	Option("studentPublicationsH2", "master's degree, two years", "masterexamen"),
	Option("studentPublicationsH3", "professional degree, four years or more", "yrkesexamen, fyra år eller mer"),
}

// LUPGenreOfSubtype returns the genre that a subtype refines, or "".
func LUPGenreOfSubtype(subtype string) string {
	switch {
	case subtype == "originalArticle", subtype == "reviewX", subtype == "letter":
		return "article"
	case subtype == "monograph", subtype == "composite":
		return "theses"
	case slices.Contains(LUPSubtypes.Codes(), subtype):
		return "Student papers and theses"
	}
	return ""
}

// lupTypes pairs output types with LUP's. Where several rows fit, in either direction, the first holds.
var lupTypes = []struct{ output, genre, subtype string }{
	{"publication/journal-article", "article", ""},
	{"publication/review-article", "article", "reviewX"},
	{"publication/editorial-letter", "article", "letter"},
	{"publication/magazine-article", "article", ""},
	{"publication/newspaper-article", "newspaper article", ""},
	{"publication/book-review", "review", ""},
	{"publication/journal-issue", "journal editor", ""},
	{"publication/book", "book", ""},
	{"publication/edited-book", "book", ""},
	{"publication/critical-edition", "book", ""},
	{"publication/book-chapter", "book chapter", ""},
	{"publication/report-chapter", "book chapter", ""},
	{"publication/foreword-afterword", "book chapter", ""},
	{"publication/encyclopedia-entry", "Encyclopaedia entry", ""},
	{"publication/report", "report", ""},
	{"publication/doctoral-thesis", "theses", ""},
	{"artistic-work/artistic-thesis", "theses", ""},
	{"publication/licentiate-thesis", "licentiate theses", ""},
	{"publication/translation", "translation", ""},
	{"publication/working-paper", "working paper", ""},
	{"publication/preprint", "preprint", ""},
	{"conference/paper", "conference paper", ""},
	{"conference", "conference paper", ""},
	{"conference/other", "conference abstract", ""},
	{"conference/poster", "conference abstract", ""},
	{"conference/proceeding", "conference publication", ""},
	{"intellectual-property/patent", "patent", ""},
}

// LUPTypeOf returns LUP's genre and subtype for an output type.
func LUPTypeOf(outputType string) (genre, subtype string) {
	for _, t := range lupTypes {
		if t.output == outputType {
			return t.genre, t.subtype
		}
	}
	if outputType == "" {
		return "", ""
	}
	return "miscellaneous", ""
}

// OutputTypeOfLUP is the reverse of LUPTypeOf.
func OutputTypeOfLUP(genre, subtype string) string {
	for _, wanted := range []string{subtype, ""} {
		for _, t := range lupTypes {
			if t.genre == genre && t.subtype == wanted {
				return t.output
			}
		}
	}
	if genre == "" {
		return ""
	}
	return "publication/other"
}

// LUPRoles are LUP's words for the roles of people, as English labels of the nearest MARC codes.
var LUPRoles = Choices{
	Option("aut", "Author", "författare"),
	Option("ant", "Author: translated work", "författare till översatt verk"),
	Option("asn", "Author: prefaced work", "författare till verk med förord"),
	Option("edt", "Editor", "redaktör"),
	Option("opn", "Opponent", "opponent"),
	Option("rev", "Reviewer", "recensent"),
	Option("ths", "Supervisor", "handledare"),
	Option("trl", "Translator", "översättare"),
}

// LUP's words for the roles of organisations.
const (
	LUPDepartment = "Department"
	LUPFunder     = "Funder"
	LUPProject    = "Project"
	LUPGroup      = "Research group"
)

// LUPCampus is the access of what only Lund University may read.
const LUPCampus = "LU/LTH"

// LUPIdentifierTypes are the only types of identifier that LUP has.
var LUPIdentifierTypes = []string{"doi", "issn", "isbn", "hdl", "uri", "lucatorg", "other", "patentNumber"}

// ResearchRole is Role, with LUP's words as well.
func ResearchRole(typed string) (string, finding.List) {
	code, problems := Role(typed)
	if code == "" {
		if code, found := LUPRoles.Find(typed); found {
			return code, nil
		}
	}
	return code, problems
}
