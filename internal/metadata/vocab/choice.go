package vocab

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Choice is one value of a controlled list. Its code, its labels and its other words all name it.
type Choice struct {
	Code  string
	Label finding.Text
	Words []string
}

// Option makes a Choice from its code, its English and Swedish labels, and other words for it.
func Option(code, english, swedish string, words ...string) Choice {
	return Choice{Code: code, Label: finding.Text{En: english, Sv: swedish}, Words: words}
}

// Choices is a controlled list.
type Choices []Choice

var (
	unknownChoice = finding.Kind{
		Code:    "unknown-value",
		Message: finding.Text{En: `"{0}" is not one of the values that can stand here.`, Sv: `"{0}" är inget giltigt värde här.`},
		Hint:    finding.Text{En: "{1}Write one of: {2}.", Sv: "{1}Skriv något av: {2}."},
	}
	didYouMean = finding.Text{En: `Did you mean "{0}"? `, Sv: `Menade du "{0}"? `}
)

// Suggestion words the nearest candidate as a question to open a hint with, or is empty.
func Suggestion(word string, candidates []string) finding.Text {
	if nearest := Nearest(word, candidates); nearest != "" {
		return didYouMean.With(nearest)
	}
	return finding.Text{}
}

func (c Choice) names() []string {
	return append([]string{c.Code, c.Label.En, c.Label.Sv}, c.Words...)
}

// Find returns the code that the word names. A code wins over another choice's label.
func (cs Choices) Find(word string) (code string, found bool) {
	for _, c := range cs {
		if c.Code == word {
			return c.Code, true
		}
	}
	folded := Fold(word)
	for _, c := range cs {
		for _, name := range c.names() {
			if folded != "" && Fold(name) == folded {
				return c.Code, true
			}
		}
	}
	return "", false
}

// Codes lists the codes.
func (cs Choices) Codes() []string {
	codes := make([]string, len(cs))
	for i, c := range cs {
		codes[i] = c.Code
	}
	return codes
}

// Names lists every word that Find knows.
func (cs Choices) Names() []string {
	var names []string
	for _, c := range cs {
		names = append(names, c.names()...)
	}
	return names
}

// Clean returns the code that the word names, or an error that lists the codes.
func (cs Choices) Clean(word string) (string, finding.List) {
	if code, found := cs.Find(word); found {
		return code, nil
	}
	return refuse(unknownChoice.With(word, Suggestion(word, cs.Names()), strings.Join(cs.Codes(), " | ")))
}
