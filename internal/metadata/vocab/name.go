package vocab

import (
	"slices"
	"strings"
	"unicode"
)

// NameKind is what a name's own words tell of who bears it.
type NameKind int

// The kinds of name.
const (
	UnknownName      NameKind = iota
	InvertedName              // "Lindgren, Astrid"
	NaturalName               // "Astrid Lindgren"
	OrganisationName          // "Exempelförlaget AB"
	SeveralNames              // "Astrid Lindgren och Ilon Wikland"
)

var (
	organisationWords = []string{
		"ab", "hb", "oy", "inc", "ltd", "llc", "gmbh", "co", "sveriges", "svenska", "statens", "kungliga", "kungl",
		"kommun", "region", "stad", "press", "books", "media", "publishing", "university", "institute", "library",
		"museum", "society", "association", "department", "council", "agency", "foundation", "group", "team", "for",
	}
	organisationEndings = []string{
		"forlag", "forlaget", "universitet", "universitetet", "hogskola", "hogskolan", "institut", "institutet",
		"institutionen", "bibliotek", "biblioteket", "museet", "arkivet", "verket", "myndigheten", "styrelsen",
		"byran", "forening", "foreningen", "forbundet", "sallskapet", "stiftelsen", "akademien", "akademin",
		"namnden", "departementet", "inspektionen", "redaktionen", "gruppen", "aktiebolag",
	}
	nameParticles = []string{"af", "av", "von", "van", "der", "den", "de", "la", "le", "di", "da", "du", "al", "el", "bin"}
)

// KindOfName judges a name that was typed without saying whose it is.
func KindOfName(name string) NameKind {
	isPersons := func(parts []string, kinds ...NameKind) bool {
		return len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool { return !slices.Contains(kinds, kindOfOneName(part)) })
	}
	for _, and := range []string{" och ", " and ", " & ", " / "} {
		if isPersons(strings.Split(name, and), NaturalName, InvertedName) {
			return SeveralNames
		}
	}
	kind := kindOfOneName(name)
	if kind == InvertedName && (isPersons(strings.Split(name, ","), NaturalName) || strings.Count(name, ",") > 2 && !strings.ContainsAny(name, "0123456789")) {
		return SeveralNames
	}
	return kind
}

func kindOfOneName(name string) NameKind {
	words := strings.Fields(name)
	family, _, inverted := strings.Cut(name, ",")
	for i, word := range words {
		folded := Fold(word)
		// A one-word family name may be any word: "Stad, Anna".
		isFamilyName := i == 0 && inverted && !strings.Contains(family, " ")
		hasEnding := func(ending string) bool { return strings.HasSuffix(folded, ending) }
		if !isFamilyName && (word == "&" || slices.Contains(organisationWords, folded)) || slices.ContainsFunc(organisationEndings, hasEnding) {
			return OrganisationName
		}
	}
	isCommonWord := func(word string) bool {
		return !unicode.IsUpper([]rune(word)[0]) && !slices.Contains(nameParticles, word)
	}
	switch {
	case inverted:
		return InvertedName
	case len(words) >= 2 && len(words) <= 4 && !slices.ContainsFunc(words, isCommonWord):
		return NaturalName
	}
	return UnknownName
}

// Inverted writes "Astrid Lindgren" as "Lindgren, Astrid", for a suggestion: a double family name comes out wrong.
func Inverted(natural string) string {
	at := strings.LastIndexByte(natural, ' ')
	if at < 0 {
		return natural
	}
	return natural[at+1:] + ", " + natural[:at]
}
