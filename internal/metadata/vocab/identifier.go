package vocab

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Identifier is a clean identifier and its type, a code of the Library of Congress's list.
type Identifier struct{ Type, Value string }

var (
	wrongCheckDigit = finding.Kind{
		Severity: finding.Warning,
		Code:     "wrong-check-digit",
		Message:  finding.Text{En: `The check digit of the {0} "{1}" is wrong.`, Sv: `Kontrollsiffran i {0} "{1}" stämmer inte.`},
		Hint: finding.Text{
			En: "Look for a slip. If that is how it was printed, leave it.",
			Sv: "Se efter om det är felskrivet. Om det står så i publikationen kan du låta det stå.",
		},
	}
	wrongShape = finding.Kind{
		Severity: finding.Warning,
		Code:     "wrong-identifier-shape",
		Message:  finding.Text{En: `"{1}" does not look like a valid {0}.`, Sv: `"{1}" ser inte ut som ett giltigt {0}.`},
		Hint: finding.Text{
			En: `It is kept as typed. Compare it with the publication; write "local:" before a number of your own.`,
			Sv: `Numret behålls som det är skrivet. Jämför med publikationen; skriv "local:" före ett eget nummer.`,
		},
	}
	perhapsRounded = finding.Kind{
		Severity: finding.Warning,
		Code:     "isbn-ends-in-zeros",
		Message:  finding.Text{En: `"{0}" looks like an ISBN whose last digits a spreadsheet has made into zeros.`, Sv: `"{0}" ser ut som ett ISBN där ett kalkylprogram har gjort nollor av de sista siffrorna.`},
		Hint:     finding.Text{En: "Compare it with the publication, and format the column as text.", Sv: "Jämför med publikationen, och formatera kolumnen som text."},
	}
	roundedByExcel = finding.Kind{
		Code: "rounded-by-spreadsheet",
		Message: finding.Text{
			En: `Excel has taken this for a number and rounded it to "{0}"; its last digits are lost.`,
			Sv: `Excel har tagit detta för ett tal och avrundat det till "{0}"; de sista siffrorna är borta.`,
		},
		Hint: finding.Text{
			En: "Format the column as text and type the number again, or use the .xlsx file in place of a CSV.",
			Sv: "Formatera kolumnen som text och skriv numret igen, eller använd .xlsx-filen i stället för CSV.",
		},
	}
)

var (
	scientific = lazyRegexp(`^\d(?:[.,]\d+)?[eE]\+\d+$|^\d[.,]\d+[eE]\d+$`)
	issnShape  = lazyRegexp(`(?i)^(?:[ep]-?)?(?:issn)?[: ]*(\d{4}) ?(?:-|â€.)? ?(\d{3}) ?([\dX])(?:[a-wyz]|:\d+)?$`)
	doiShape   = lazyRegexp(`(?:^|[^\d.])(10\.\d+(?:\.\d+)*) ?[/⁄] ?(\S+)$`)
	doiLabel   = lazyRegexp(`(?i)^(?:doi\b|(?:https?://)?(?:dx\.|www\.)?doi\.org/|10\.\d{4,}(?:\.\d+)*/)`)
	handle     = lazyRegexp(`(?i)^(?:hdl: ?|(?:https?://)?hdl\.handle\.net/)(\S+/\S+)$`)
	urn        = lazyRegexp(`(?i)^(?:https?://urn\.kb\.se/resolve\?urn=)?urn:([a-z0-9][a-z0-9-]*:\S+)$`)
	isiShape   = lazyRegexp(`(?i)(?:^|[ :])(00\d{13}|A19[A-Z0-9]{12})(?: |$)`)
	orcidShape = lazyRegexp(`(?i)(?:^|[^\dA-Z-])(\d{3,4})[ -]?(\d{4})[ -]?(\d{4})[ -]?(\d{3}[\dX])(?:$|[^\dA-Z-])`)
	remark     = lazyRegexp(` ?\([^()]*\)$`)
	bareISSN   = lazyRegexp(`^\d{4}-\d{3}[\dxX]$`)
)

// Identifiers cleans a typed identifier. With no type given, its shape decides,
// and one of no known shape is "local". A list of ISBNs or ISSNs becomes several.
func Identifiers(idType, typed string) ([]Identifier, finding.List) {
	if scientific.matches(typed) && !isbnAsNumber.matches(typed) {
		return nil, finding.List{roundedByExcel.With(typed)}
	}
	parts := strings.FieldsFunc(typed, func(r rune) bool { return r == ',' || r == ';' })
	isNumber := func(part string) bool {
		part = strings.TrimSpace(part)
		partType := typeOrDetected(idType, part)
		clean, _ := cleanAs(partType, part)
		return clean != "" && (partType == "isbn" || partType == "issn")
	}
	if len(parts) < 2 || slices.ContainsFunc(parts, func(part string) bool { return !isNumber(part) }) {
		parts = []string{typed}
	}

	var ids []Identifier
	var problems finding.List
	for _, part := range parts {
		part = strings.TrimSpace(part)
		id := Identifier{Type: typeOrDetected(idType, part)}
		clean, isValid := cleanAs(id.Type, part)
		id.Value = cmp.Or(clean, part)
		switch {
		case clean == "":
			problems = append(problems, wrongShape.With(strings.ToUpper(id.Type), part))
		case !isValid && zeroedISBN.matches(clean):
			return nil, finding.List{roundedByExcel.With(part)}
		case zeroedISBN.matches(clean):
			problems = append(problems, perhapsRounded.With(part))
		case !isValid:
			problems = append(problems, wrongCheckDigit.With(strings.ToUpper(id.Type), part))
		}
		ids = append(ids, id)
	}
	return ids, problems
}

// ORCID cleans a researcher's id into its four groups of digits.
func ORCID(typed string) (string, finding.List) {
	ids, problems := Identifiers("orcid", typed)
	if len(ids) == 0 {
		return "", problems
	}
	return ids[0].Value, problems
}

// typeOrDetected returns the given type, or else the one that the text's shape tells.
func typeOrDetected(given, text string) string {
	if given != "" {
		return given
	}
	lower := strings.ToLower(plainDashes(text))
	isbn, isbnIsValid := cleanISBN(text)
	switch {
	case doiLabel.matches(text) && doiShape.matches(text):
		return "doi"
	case handle.matches(text):
		return "hdl"
	case urn.matches(text):
		return "urn"
	case strings.Contains(lower, "://") || strings.HasPrefix(lower, "www."):
		return "uri"
	case len(isbn) == 13 && strings.HasPrefix(isbn, "9790"):
		return "ismn"
	// Ten digits could be anyone's number, so they must look or add up like an ISBN.
	case len(isbn) == 13, isbn != "" && (isbnIsValid || strings.Count(lower, "-") == 3), strings.HasPrefix(lower, "isbn"):
		return "isbn"
	case bareISSN.matches(remark().ReplaceAllString(lower, "")), strings.HasPrefix(lower, "issn"):
		return "issn"
	}
	return "local"
}

// cleanAs returns "" if the text does not have the type's shape, and whether its check digit holds.
func cleanAs(idType, text string) (clean string, isValid bool) {
	switch idType {
	case "isbn", "ismn":
		return cleanISBN(text)
	case "issn", "issn-l":
		return cleanISSN(text)
	case "orcid":
		return cleanORCID(text)
	case "doi":
		return cleanDOI(text), true
	case "isi":
		if m := isiShape.groups(text); m != nil {
			return strings.ToUpper(m[1]), true
		}
		return "", false
	case "hdl":
		if m := handle.groups(text); m != nil {
			return m[1], true
		}
	case "urn":
		if m := urn.groups(text); m != nil {
			return "urn:" + m[1], true
		}
		return "", false
	case "uri":
		if address, problems := URL(text); problems == nil {
			return address, true
		}
	}
	return text, true
}

func cleanISSN(text string) (string, bool) {
	m := issnShape.groups(remark().ReplaceAllString(plainDashes(text), ""))
	if m == nil {
		return "", false
	}
	last := strings.ToUpper(m[3])
	return m[1] + "-" + m[2] + last, passesMod11(m[1] + m[2] + last)
}

// passesMod11 checks a ten-digit ISBN or an ISSN, whose weights count down to 1.
func passesMod11(digits string) bool {
	sum := 0
	for i := range len(digits) {
		sum += min(int(digits[i]-'0'), 10) * (len(digits) - i)
	}
	return sum%11 == 0
}

func cleanORCID(text string) (string, bool) {
	m := orcidShape.groups(plainDashes(text))
	if m == nil {
		return "", false
	}
	first := ("0" + m[1])[len(m[1])-3:] // a leading zero is often lost
	orcid := strings.ToUpper(strings.Join([]string{first, m[2], m[3], m[4]}, "-"))
	sum := 0
	for _, digit := range strings.ReplaceAll(orcid, "-", "") {
		sum = (sum*2 + min(int(digit-'0'), 10)) % 11
	}
	return orcid, sum == 1
}

func cleanDOI(text string) string {
	if strings.Contains(text, "doi.org/") {
		if unescaped, err := url.PathUnescape(text); err == nil {
			text = unescaped
		}
	}
	if m := doiShape.groups(Line(text)); m != nil {
		return m[1] + "/" + m[2]
	}
	return ""
}
