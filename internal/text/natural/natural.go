// Package natural orders paths as a file manager does: 2 before 10, and whatever the case.
package natural

import (
	"cmp"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Compare orders two paths with forward slashes, folder by folder. Only equal paths give 0.
func Compare(a, b string) int {
	for {
		nameA, restA, moreA := strings.Cut(a, "/")
		nameB, restB, moreB := strings.Cut(b, "/")
		if nameA != nameB {
			if order := compareText(stem(nameA, moreA), stem(nameB, moreB)); order != 0 {
				return order
			}
			return cmp.Or(compareText(nameA, nameB), strings.Compare(nameA, nameB))
		}
		if !moreA || !moreB {
			return strings.Compare(a, b)
		}
		a, b = restA, restB
	}
}

// stem leaves out a file's extension, so that "1.txt" comes before "1.2.txt" and "1b.txt".
func stem(name string, isFolder bool) string {
	extension := path.Ext(name)
	if isFolder || len(extension) < 2 || isDigit(extension[1]) {
		return name
	}
	return name[:len(name)-len(extension)]
}

func compareText(a, b string) int {
	for a != "" && b != "" {
		var order int
		if isDigit(a[0]) && isDigit(b[0]) {
			var numberA, numberB string
			numberA, a = cutNumber(a)
			numberB, b = cutNumber(b)
			order = cmp.Or(len(numberA)-len(numberB), strings.Compare(numberA, numberB))
		} else {
			letterA, sizeA := utf8.DecodeRuneInString(a)
			letterB, sizeB := utf8.DecodeRuneInString(b)
			a, b = a[sizeA:], b[sizeB:]
			order = rank(letterA) - rank(letterB)
		}
		if order != 0 {
			return order
		}
	}
	return len(a) - len(b)
}

// cutNumber returns the leading digits without their zeros. They stay text, since a number may be of any length.
func cutNumber(text string) (number, rest string) {
	start, end := 0, 0
	for end < len(text) && isDigit(text[end]) {
		end++
	}
	for start < end && text[start] == '0' {
		start++
	}
	return text[start:end], text[end:]
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// rank follows the Swedish alphabet, in which å comes before ä. An underscore parts words, as a space does.
func rank(letter rune) int {
	switch lower := unicode.ToLower(letter); lower {
	case 'å':
		return 'ä'
	case 'ä':
		return 'å'
	case 'é':
		return 'e'
	case '_':
		return ' '
	default:
		return int(lower)
	}
}
