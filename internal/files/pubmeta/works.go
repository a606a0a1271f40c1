package pubmeta

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Work is what tells one book's file from another's.
type Work struct {
	name, format, title string
	words               string // of the title
	isbns               []string
}

// NewWork takes a file's path, with forward slashes, and what the file says of itself.
func NewWork(name, title string, isbns []string) Work {
	if len(isbns) == 0 && strings.Contains(name, "97") {
		// Ten digits in a name may as well be a date and a time.
		isbns = slices.DeleteFunc(vocab.ISBNsInName(name), func(number string) bool {
			return isbn(number) == "" || !strings.Contains(digits(name), number)
		})
	}
	return Work{name: name, format: strings.ToLower(path.Ext(name)), title: title, words: titleWords(title), isbns: isbns}
}

// Label returns the title, or else the file's name.
func (w Work) Label() string { return cmp.Or(w.title, w.name) }

// DifferentWorks returns one file of each book that surely is another than the rest.
// The given ISBNs are known to be those of one publication.
func DifferentWorks(works []Work, ofOnePublication []string) []Work {
	const enough = 2000 // each file is compared with all that have been found
	var different []Work
	for _, w := range works {
		if len(w.isbns) == 0 && (w.format != ".epub" || w.title == "") {
			continue // it may be a chapter or an appendix
		}
		if overlap(w.isbns, ofOnePublication) {
			w.isbns = ofOnePublication
		}
		mayBeSame := func(other Work) bool { return !w.differsFrom(other) }
		if len(different) < enough && !slices.ContainsFunc(different, mayBeSame) {
			different = append(different, w)
		}
	}
	return different
}

// differsFrom allows for each format of a book having an ISBN of its own.
func (w Work) differsFrom(other Work) bool {
	haveISBNs, haveTitles := len(w.isbns) > 0 && len(other.isbns) > 0, w.words != "" && other.words != ""
	switch {
	case overlap(w.isbns, other.isbns):
		return false
	case haveISBNs && w.format == other.format:
		return !haveTitles || w.words != other.words
	}
	return haveTitles && !holdsEither(w.words, other.words)
}

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(isbn string) bool { return slices.Contains(b, isbn) })
}

// IsSameTitle overlooks case and punctuation, and a subtitle or a series that only one of the titles has.
func IsSameTitle(a, b string) bool {
	return holdsEither(titleWords(a), titleWords(b)) || vocab.Fold(a) == vocab.Fold(b)
}

func holdsEither(a, b string) bool { return strings.Contains(a, b) || strings.Contains(b, a) }

// titleWords has a space on each side of every word, so that "Del 1" is no part of "Del 12".
func titleWords(title string) string {
	words := strings.FieldsFunc(title, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N, unicode.M) })
	if len(words) == 0 {
		return ""
	}
	for i, word := range words {
		words[i] = vocab.Fold(word)
	}
	return " " + strings.Join(words, " ") + " "
}
