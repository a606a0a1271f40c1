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
	// departmentEndings settle only a name that would else pass for a person's.
	departmentEndings = []string{
		"kontoret", "forvaltningen", "avdelningen", "enheten", "radet", "kommitten", "utredningen", "delegationen",
		"fakulteten", "sektionen", "kansliet", "centrum", "kommunen", "regionen", "landstinget",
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
	family, given, inverted := strings.Cut(name, ",")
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
	isNatural := len(words) >= 2 && len(words) <= 4 && !slices.ContainsFunc(words, isCommonWord)
	givenWords := strings.Fields(given)
	switch {
	case !inverted && !isNatural:
		return UnknownName
	case slices.ContainsFunc(words, namesDepartment):
		return OrganisationName
	case !inverted:
		return NaturalName
	case len(givenWords) > 2 && isCommonWord(givenWords[0]) && (slices.Contains(givenWords, "och") || slices.Contains(givenWords, "and")):
		return UnknownName // "Barn, unga och familj"
	}
	return InvertedName
}

// namesDepartment also knows the hanging hyphen of "Miljö-, bygg- och trafikkontoret".
func namesDepartment(word string) bool {
	folded := Fold(word)
	hasEnding := func(ending string) bool { return strings.HasSuffix(folded, ending) }
	hangs := strings.HasSuffix(strings.TrimSuffix(word, ","), "-") && folded != "" && unicode.IsLetter([]rune(folded)[0])
	return hangs || slices.ContainsFunc(departmentEndings, hasEnding)
}

var (
	andOthers      = lazyRegexp(`(?i),? \(?(?:m\.? ?fl\.?|med flera|et\.? al\.?|och andra|and others)\)?$`)
	roleAfterName  = lazyRegexp(`(?i),? ?[(\[]([^()\[\]]+)[)\]]$|,? ((?-i:red|övers|ill|förf))\.?$`)
	roleBeforeName = lazyRegexp(`^([Rr]ed|[Öö]vers|[Ii]ll)(?:\.:?|:) (\pL+,? \pL.*)`)
	roleJoiner     = lazyRegexp(` och | and |[,&/+]`)
)

// creditWords name a role only after a name.
var creditWords = map[string]string{"ed": "edt", "eds": "edt", "redaktorer": "edt", "huvudred": "edt", "text": "aut", "bild": "ill", "illustr": "ill", "illustrationer": "ill", "uppl": "nrt", "utg": "edt"}

// Credit is a name as a title page gives it, taken apart.
type Credit struct {
	Name      string
	Roles     []string // from "(red.)" and the like
	HasOthers bool     // "m.fl." followed it
}

// ParseCredit takes "(red.)" and "m.fl." off the end of a name, and "Red." off its start. Brackets that name no role stay.
func ParseCredit(text string) Credit {
	credit := Credit{Name: text}
	if m := roleBeforeName.groups(text); m != nil {
		credit.Name, credit.Roles = m[2], creditedRoles(m[1])
	}
	for range 2 { // they come in either order
		if at := andOthers().FindStringIndex(credit.Name); at != nil && at[0] > 0 {
			credit.Name, credit.HasOthers = credit.Name[:at[0]], true
		}
		if m := roleAfterName.groups(credit.Name); m != nil && m[0] != credit.Name {
			if roles := creditedRoles(m[1] + m[2]); roles != nil {
				credit.Name = strings.TrimSuffix(credit.Name, m[0])
				credit.Roles = append(roles, credit.Roles...)
			}
		}
	}
	return credit
}

// creditedRoles returns nil unless every word names a role.
func creditedRoles(words string) []string {
	var roles []string
	for _, word := range roleJoiner().Split(words, -1) {
		role, isRole := creditWords[Fold(word)]
		if !isRole && word != strings.ToUpper(word) { // "(ART)" is an acronym
			role, isRole = Roles.Find(word)
		}
		if !isRole {
			return nil
		}
		roles = append(roles, role)
	}
	return roles
}

// Inverted writes "Astrid Lindgren" as "Lindgren, Astrid", for a suggestion: a double family name comes out wrong.
func Inverted(natural string) string {
	at := strings.LastIndexByte(natural, ' ')
	if at < 0 {
		return natural
	}
	return natural[at+1:] + ", " + natural[:at]
}
