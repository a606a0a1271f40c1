// Package heading tells what a column holds from its heading: one of the sheet's
// keys, or the words that publishers use, such as "ISBN e-bok" and "Utg.datum".
package heading

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

const maxLength = 100

// Meaning is what a heading says of its column.
type Meaning struct {
	Path    []*keys.Field // nil if it names no key
	Slot    int           // tells "author 1" from "author 2"
	Variant Variant

	IsInferred bool // from its words, which are no key's name
	HasRemark  bool // in brackets, which was not understood
}

// Variant is what a heading says beyond its key.
type Variant uint8

// The variants.
const (
	Plain Variant = iota
	GivenName
	FamilyName
	Role // of a name in other columns
	EbookISBN
	AudiobookISBN
	EAN
	Year
	PageCount
	NumberInSeries // a bare "Del", which means that only beside a series
	OriginalTitle
	OriginalLanguage
	Binding // "EPUB" or "Inbunden"; it has no key
)

// Key returns the path as a sheet writes it, such as "series.number".
func (m Meaning) Key() string {
	names := make([]string, len(m.Path))
	for i, f := range m.Path {
		names[i] = f.Key
	}
	return strings.Join(names, ".")
}

// harmlessRemarks say how to fill in a column, not what it holds. They are folded.
var harmlessRemarks = []string{"", "obligatorisk", "obligatoriskt", "valfri", "valfritt", "needed", "required", "optional", "aaaammdd", "yyyymmdd", "dag", "day"}

// Read takes a heading for a key if it is one, and else goes by its parts.
func Read(heading string) Meaning {
	heading = vocab.Line(heading)
	if IsOwn(heading) || len(heading) > maxLength {
		return Meaning{}
	}
	name, remark, _ := strings.Cut(heading, "(")
	hasRemark := !slices.Contains(harmlessRemarks, vocab.Fold(remark))
	if hasRemark {
		if whole := infer(split(heading)); whole.Path != nil {
			return whole
		}
	}
	words, slot := split(name)
	meaning := Meaning{Path: keysIn(publication(), words), Slot: slot}
	if meaning.Path == nil {
		meaning = infer(words, slot)
	}
	meaning.HasRemark = hasRemark
	return meaning
}

// IsOwn reports whether the heading marks a column as its owner's own, and not to be read.
func IsOwn(heading string) bool { return strings.HasPrefix(strings.TrimSpace(heading), "#") }

// KeyPath returns the fields that a key such as "series.number" names, in either language, or nil.
func KeyPath(key string) []*keys.Field {
	words, _ := split(key)
	return keysIn(publication(), words)
}

func publication() *keys.Field { return keys.Sheet().Child("resources") }

// split finds the words, whatever parts them, and the number among them: "host.title", "Serie: titel", "Författare 2", "Titel *".
func split(heading string) (words []string, slot int) {
	for word := range strings.FieldsFuncSeq(heading, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		letters := strings.TrimRight(word, "0123456789")
		if number, err := strconv.Atoi(word[len(letters):]); err == nil {
			slot = number
		}
		if letters != "" {
			words = append(words, letters)
		}
	}
	return words, slot
}

// keysIn takes the longest run of words that names a field, and then the rest within it.
func keysIn(group *keys.Field, words []string) []*keys.Field {
	for n := len(words); n > 0; n-- {
		f := group.Child(strings.Join(words[:n], " "))
		if f != nil && n == len(words) {
			return []*keys.Field{f}
		}
		if f != nil {
			if rest := keysIn(f, words[n:]); rest != nil {
				return append([]*keys.Field{f}, rest...)
			}
		}
	}
	return nil
}
