package vocab

import (
	"slices"
	"strconv"
	"strings"
)

var (
	isbnShape  = lazyRegexp(`(?i)^(?:e-?)?(?:isbn)?(?:[ -]?1[03][ :])?[: ]*((?:97[89][ -]*)?(?:\d[ -]*){9}[\dX])$`)
	zeroedISBN = lazyRegexp(`^97[89]\d{3}0{7}$`) // what 9,78912E+12 becomes when it is opened and saved again
	// A spreadsheet shows an ISBN as it does any number: in groups, with decimals, or with an exponent.
	isbnAsNumber = lazyRegexp(`^'?(9[ ,.'’]?7[89]\d(?:[ ,.'’]?\d{3}){3})(?:[.,]0+|[eE]\+12)?$`)
)

// cleanISBN returns "" for what is no ISBN, and whether the check digit is right.
func cleanISBN(text string) (isbn string, isValid bool) {
	text = remark().ReplaceAllString(plainDashes(text), "")
	m := isbnAsNumber.groups(text)
	if m == nil {
		m = isbnShape.groups(text)
	}
	if m == nil {
		return "", false
	}
	isbn = strings.ToUpper(Fold(m[1]))
	return isbn, isValidISBN(isbn)
}

func isValidISBN(isbn string) bool {
	if len(isbn) == 10 {
		return passesMod11(isbn)
	}
	return isDigits(isbn) && isbn[12:] == eanCheckDigit(isbn[:12])
}

func eanCheckDigit(digits string) string {
	sum := 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + 2*(i%2))
	}
	return strconv.Itoa((10 - sum%10) % 10)
}

// ISBN13 gives a clean ISBN of ten digits its thirteen. Any other text is returned as it is.
func ISBN13(isbn string) string {
	if len(isbn) != 10 || !isDigits(isbn[:9]) || !passesMod11(isbn) {
		return isbn
	}
	return "978" + isbn[:9] + eanCheckDigit("978"+isbn[:9])
}

var digitGroups = lazyRegexp(`\d+(?:[-_ .]\d+)*(?:[-_ ]?[xX](?:$|[^\pL\d]))?`)

// ISBNsInName finds the ISBNs in the name of a file or a folder, and gives each with thirteen digits.
// One of thirteen counts even with a wrong check digit, since a misprinted ISBN still names its book.
func ISBNsInName(name string) []string {
	var found []string
	for _, run := range digitGroups().FindAllString(plainDashes(name), -1) {
		groups := strings.FieldsFunc(strings.ToUpper(run), func(r rune) bool { return r != 'X' && (r < '0' || r > '9') })
		for len(groups) > 0 {
			isbn, used := leadingISBN(groups)
			if isbn != "" && !slices.Contains(found, isbn) {
				found = append(found, isbn)
			}
			groups = groups[max(used, 1):]
		}
	}
	return found
}

// leadingISBN joins the first groups of digits into an ISBN, if they make one, and tells how many it took.
func leadingISBN(groups []string) (isbn string, used int) {
	for i := range groups {
		digits := strings.Join(groups[:i+1], "")
		withoutX := strings.TrimSuffix(digits, "X")
		switch {
		case len(withoutX) == 13 && (strings.HasPrefix(digits, "978") || strings.HasPrefix(digits, "979")):
			return withoutX, i + 1
		case len(digits) > 13:
			return isbn, used
		case ISBN13(digits) != digits:
			isbn, used = ISBN13(digits), i+1
		}
	}
	return isbn, used
}
