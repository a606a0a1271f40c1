package keys

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

var (
	textKind       = Kind{Name: "text", clean: func(text string) (string, finding.List) { return text, vocab.Damage(text) }}
	paragraphsKind = Kind{Name: "paragraphs", clean: textKind.clean}
	pathKind       = Kind{Name: "path", clean: cleanPath}
	dateKind       = Kind{Name: "date", clean: vocab.LikelyDate}
	urlKind        = Kind{Name: "url", clean: vocab.URL}
	languageKind   = code(vocab.Language)
	// secretKind keeps every character, since a key is no text to tidy.
	secretKind = Kind{Name: "text"}
	yesNoKind  = Kind{Name: "yes-no", clean: func(text string) (string, finding.List) { return yesNo.Clean(text) }}
)

var yesNo = vocab.Choices{
	vocab.Option("yes", "yes", "ja", "true", "sant", "y", "j", "x", "1"),
	vocab.Option("no", "no", "nej", "false", "falskt", "n", "0"),
}

// code is a kind whose texts have a form of their own.
func code(clean func(string) (string, finding.List)) Kind { return Kind{Name: "code", clean: clean} }

// cleanPath keeps the spaces inside a name: the file has them too.
func cleanPath(path string) (string, finding.List) {
	path = strings.ReplaceAll(norm.NFC.String(strings.TrimSpace(path)), `\`, "/")
	if rest := strings.TrimPrefix(path, "./"); rest != "" {
		path = rest
	}
	return path, nil
}

// read cleans one typed text.
func (f *Field) read(typed string) (string, finding.List) {
	switch {
	case f.Kind.Name == "paragraphs":
		typed = vocab.Paragraphs(typed)
	case f.Kind.Name == "path":
	case f.Kind.Name != "" && f.Kind.clean == nil:
		return strings.TrimSpace(typed), nil
	default:
		typed = vocab.Line(typed)
	}
	switch {
	case typed == "":
		return "", nil
	case f.Kind.clean == nil:
		return f.Choices.Clean(typed)
	}
	return f.Kind.clean(typed)
}

// bilingual is shorthand for the table's many texts.
func bilingual(english, swedish string) finding.Text { return finding.Text{En: english, Sv: swedish} }
