package vocab

import (
	"slices"
	"strings"
)

// identifierTypes are the types that can stand as a key, as in "isbn: …": those of
// the Library of Congress's list that name publications, and those of research databases.
var identifierTypes = []string{
	"local", "uri", "urn", "doi", "hdl", "isbn", "issn", "ean", "isrc", "issue-number",
	"ansi", "eidr", "gtin-14", "isan", "isbn-a", "ismn", "iso", "issn-l", "istc", "iswc", "lccn", "matrix-number",
	"music-plate", "music-publisher", "sici", "stock-number", "strn", "upc", "videorecording-identifier", "wikidata",
	"isi", "pmid", "scopus", "libris", "isrn", "worldcat", "patent_number",
}

// IdentifierTypes lists the types that IdentifierType knows.
func IdentifierTypes() []string { return slices.Clone(identifierTypes) }

// IdentifierType returns the code for a type's name, and whether it is a known one.
func IdentifierType(name string) (code string, known bool) {
	folded := Fold(name)
	switch folded {
	case "url", "adress", "address":
		return "uri", true
	case "handle":
		return "hdl", true
	case "lokal", "lokalt", "eget":
		return "local", true
	}
	for _, code := range identifierTypes {
		if strings.Map(dropMarks, code) == folded {
			return code, true
		}
	}
	return name, false
}

// dropMarks folds one of our own codes, far faster than Fold.
func dropMarks(r rune) rune {
	if r == '-' || r == '_' {
		return -1
	}
	return r
}
