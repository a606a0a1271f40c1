package keys

import (
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

var (
	unknownKey = finding.Kind{
		Code:    "unknown-key",
		Message: finding.Text{En: `There is no key "{0}" here.`, Sv: `Det finns ingen nyckel "{0}" här.`},
		Hint:    finding.Text{En: "{1}", Sv: "{1}"},
	}
	repeatedKey = finding.Kind{
		Code:    "repeated-key",
		Message: finding.Text{En: `"{0}" is given twice, on line {1} and on line {2}.`, Sv: `"{0}" står två gånger, på rad {1} och på rad {2}.`},
		Hint:    finding.Text{En: "{3}", Sv: "{3}"},
	}
	notOneValue = finding.Kind{
		Code:    "one-value-only",
		Message: finding.Text{En: `"{0}" takes one value here, not a list.`, Sv: `"{0}" tar ett enda värde här, inte en lista.`},
		Hint: finding.Text{
			En: "Keep one. If the brackets or the dash belong to the text, put it all in 'single quotes'.",
			Sv: "Behåll ett. Om hakparenteserna eller strecket hör till texten, sätt alltihop inom 'enkla citattecken'.",
		},
	}
	notAText = finding.Kind{
		Code:    "text-only",
		Message: finding.Text{En: `"{0}" takes a text, but here the key "{1}" stands under it.`, Sv: `"{0}" tar en text, men här står nyckeln "{1}" under den.`},
		Hint: finding.Text{
			En: "Remove the indentation if that is a key of its own; if it is part of the text, put the text in 'single quotes'.",
			Sv: "Ta bort indraget om det är en egen nyckel; hör det till texten, sätt texten inom 'enkla citattecken'.",
		},
	}
	incompleteGroup = finding.Kind{
		Code:    "incomplete-value",
		Message: finding.Text{En: `This "{0}" lacks its "{1}".`, Sv: `Här saknas "{1}" under "{0}".`},
		Hint:    finding.Text{En: `Add "{1}".`, Sv: `Lägg till "{1}".`},
	}
	hashKept = finding.Kind{
		Severity: finding.Warning,
		Code:     "hash-in-text",
		Message:  finding.Text{En: `"{0}" is read as part of the text, not as a comment.`, Sv: `"{0}" läses som en del av texten, inte som en kommentar.`},
		Hint: finding.Text{
			En: "If that is right, put the text in quotes: {1}. If not, move the comment to a line of its own.",
			Sv: "Om det stämmer, sätt texten inom citattecken: {1}. Flytta annars kommentaren till en egen rad.",
		},
	}
	hashCut = finding.Kind{
		Severity: finding.Note,
		Code:     "comment-after-text",
		Message:  finding.Text{En: `"{0}" is read as a comment, and left out of the text.`, Sv: `"{0}" läses som en kommentar och tas inte med i texten.`},
		Hint:     finding.Text{En: "If it belongs to the text, write {1}.", Sv: "Om det hör till texten, skriv {1}."},
	}
	linesJoined = finding.Kind{
		Severity: finding.Warning,
		Code:     "lines-read-as-one",
		Message:  finding.Text{En: `These lines are read as one value: "{0}".`, Sv: `De här raderna läses som ett enda värde: "{0}".`},
		Hint: finding.Text{
			En: `If they are several, write each below the key, on a line that begins with "- ". If not, put it on one line.`,
			Sv: `Är det flera, skriv vart och ett under nyckeln på en rad som börjar med "- ". Skriv det annars på en rad.`,
		},
	}
	splitName = finding.Kind{
		Severity: finding.Warning,
		Code:     "name-split-at-comma",
		Message:  finding.Text{En: `"{0}" and "{1}" are read as two names.`, Sv: `"{0}" och "{1}" läses som två namn.`},
		Hint:     finding.Text{En: "If they are one, put it in quotes: '{0}, {1}'.", Sv: "Om det är ett namn, sätt det inom citattecken: '{0}, {1}'."},
	}
)

// HowToAdd words the fix for a field that is missing, under the named key or, with "", at the top level.
func (f *Field) HowToAdd(under string) finding.Text {
	if under == "" {
		return bilingual(`Fill in "{0}", as in "{0}: {1}". {2}`, `Fyll i "{0}", som i "{0}: {1}". {2}`).With(f.Key, f.Example, f.Help)
	}
	return bilingual(`Under "{3}", fill in "{0}", as in "{0}: {1}". {2}`, `Fyll i "{0}" under "{3}", som i "{0}: {1}". {2}`).With(f.Key, f.Example, f.Help, under)
}

func (c *cleaner) reportUnknown(group *Field, item *sheettree.Node) {
	c.report(item, unknownKey.With(item.Key, unknownKeyHint(group, item)))
}

func unknownKeyHint(group *Field, item *sheettree.Node) finding.Text {
	isTop := group.Key == "" || group.Key == resourcesKey
	if isTop {
		for _, block := range group.Fields {
			if !block.Many && block.Child(item.Key) != nil {
				return bilingual(`It belongs under "{0}": move it there, and indent it.`, `Den hör hemma under "{0}": flytta den dit och dra in den.`).With(block.Key)
			}
		}
	}
	suggestion := vocab.Suggestion(item.Key, group.Names())
	_, isIdentifier := vocab.IdentifierType(item.Key)
	switch {
	case isTop && isIdentifier:
		return bilingual(`Write it under "identifier" if it is the publication's own, or else under "series" or "host".`,
			`Skriv det under "identifier" om det är publikationens eget, och annars under "series" eller "host".`)
	case !isTop && Sheet().Child(item.Key) != nil:
		return bilingual("It belongs at the top level: remove its indentation.", "Den hör hemma på översta nivån: ta bort indraget.")
	case isTop && suggestion != (finding.Text{}):
		return finding.Text{En: strings.TrimSpace(suggestion.En), Sv: strings.TrimSpace(suggestion.Sv)}
	case isTop:
		return bilingual(`"fgspubl init --all" writes a sheet with every key; "note" holds anything else.`,
			`"fgspubl init --all" skapar en metadatafil med alla nycklar. Allt annat kan stå under "note".`)
	}
	names := make([]string, len(group.Fields))
	for i, f := range group.Fields {
		names[i] = f.Key
	}
	return bilingual(`{2}If it is part of a text with a colon or a comma, put that text in 'single quotes'. The keys of "{0}" are: {1}.`,
		`{2}Hör det till en text med kolon eller komma, sätt texten inom 'enkla citattecken'. Nycklarna i "{0}" är: {1}.`).
		With(group.Key, strings.Join(names, ", "), suggestion)
}

func (c *cleaner) reportRepeated(f *Field, typedKey string, first, second *sheettree.Node) {
	hint := bilingual("Keep one of them.", "Behåll den ena.")
	if f.Many {
		hint = bilingual(`Write the key once, and each value below it on a line that begins with "- ".`,
			`Skriv nyckeln en gång, och varje värde under den på en rad som börjar med "- ".`)
	}
	c.report(second, repeatedKey.With(typedKey, strconv.Itoa(int(first.Line)), strconv.Itoa(int(second.Line)), hint))
}

func (c *cleaner) reportShape(f *Field, n *sheettree.Node) {
	if n.Shape == sheettree.List {
		c.report(n, notOneValue.With(f.Key))
	} else {
		c.report(n, notAText.With(f.Key, n.Items[0].Key))
	}
}

// warnOfSplitName catches "author: [Lindgren, Astrid]", which YAML reads as two authors.
func (c *cleaner) warnOfSplitName(f *Field, list *sheettree.Node) {
	if f.Child("orcid") == nil {
		return
	}
	for i := 1; i < len(list.Items); i++ {
		a, b := list.Items[i-1], list.Items[i]
		if a.Line == b.Line && a.Column == 0 && a.Text != "" && b.Text != "" && !strings.ContainsAny(a.Text, " ,") && !strings.Contains(b.Text, ",") {
			c.report(a, splitName.With(a.Text, b.Text))
			i++
		}
	}
}
