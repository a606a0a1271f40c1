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
	pages               int
}

// NewWork takes a file's path, with forward slashes, and what the file says of itself.
func NewWork(name, title string, isbns []string, pages int) Work {
	if len(isbns) == 0 && strings.Contains(name, "97") {
		// Ten digits in a name may as well be a date and a time.
		isbns = slices.DeleteFunc(vocab.ISBNsInName(name), func(number string) bool {
			return isbn(number) == "" || !strings.Contains(digits(name), number)
		})
	}
	return Work{name: name, format: strings.ToLower(path.Ext(name)), title: title, words: titleWords(title), isbns: isbns, pages: pages}
}

// Label returns the title, or else the file's name.
func (w Work) Label() string { return cmp.Or(w.title, w.name) }

// DifferentWorks returns one file of each book that surely is another than the rest.
// The given ISBNs are known to be those of one publication.
func DifferentWorks(works []Work, ofOnePublication []string) []Work {
	const enough = 2000 // each file is compared with all that have been found
	var different, longPDFs []Work
	for _, w := range works {
		if w.pages >= minBookPages && w.words != "" && !IsAside(w.name) && !slices.ContainsFunc(longPDFs, w.sharesAWord) {
			longPDFs = append(longPDFs, w)
		}
		mayBeChapter := len(w.isbns) == 0 && (w.format != ".epub" || w.title == "")
		if mayBeChapter || IsAside(w.name) {
			continue
		}
		if overlap(w.isbns, ofOnePublication) {
			w.isbns = ofOnePublication
		}
		mayBeSame := func(other Work) bool { return !w.differsFrom(other) }
		if len(different) < enough && !slices.ContainsFunc(different, mayBeSame) {
			different = append(different, w)
		}
	}
	// Two may be one book, of which one has a title left over from its template.
	if len(longPDFs) > max(2, len(different)) {
		return longPDFs
	}
	return different
}

// minBookPages is where UNESCO's statistics draw the line between a pamphlet and a book.
const minBookPages = 49

// sharesAWord is true of the volumes of one work. The shortest words are in any title.
func (w Work) sharesAWord(other Work) bool {
	isShared := func(word string) bool { return len(word) > len("och") && strings.Contains(other.words, " "+word+" ") }
	return holdsEither(w.words, other.words) || slices.ContainsFunc(strings.Fields(w.words), isShared)
}

var asideWords = strings.Fields(`omslag bokomslag skyddsomslag omslagsbild framsida baksida cover bilaga bilagor appendix
	supplement errata rattelse rattelser smakprov lasprov foljebrev`)

// IsAside reports whether a file's name says that it goes with a book, as a cover or an appendix does.
func IsAside(name string) bool {
	words := strings.FieldsFunc(path.Base(name), func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M) })
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(asideWords, vocab.Fold(word)) })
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
	return hasPart(a, b) || hasPart(b, a)
}

// hasPart wants punctuation where the part begins and ends, so that "Fyrar 2" is not "Fyrar".
func hasPart(title, part string) bool {
	pieces := strings.FieldsFunc(strings.ReplaceAll(title, " - ", ":"), func(r rune) bool { return strings.ContainsRune(":;.,!?/|()[]–—", r) })
	for i, piece := range pieces {
		pieces[i] = vocab.Fold(piece)
	}
	part = vocab.Fold(part)
	for first := range pieces {
		rest, isPrefix := part, true
		for next := first; next < len(pieces) && isPrefix; next++ {
			rest, isPrefix = strings.CutPrefix(rest, pieces[next])
			if isPrefix && rest == "" {
				return true
			}
		}
	}
	return title == "" && part == ""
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
