package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/cells"
)

var (
	formulaError = finding.Kind{
		Code:    "cell-error",
		Message: finding.Text{En: `The cell holds the error "{0}" in place of a value.`, Sv: `Cellen innehåller felet "{0}" i stället för ett värde.`},
		Hint:    finding.Text{En: "Correct its formula, or type the value.", Sv: "Rätta formeln, eller skriv in värdet."},
	}
	formulaUnsolved = finding.Kind{
		Code:    "cell-without-result",
		Message: finding.Text{En: `The formula "{0}" was saved without its result.`, Sv: `Formeln "{0}" har sparats utan sitt resultat.`},
		Hint: finding.Text{
			En: "Open the workbook in Excel, or in LibreOffice and press Ctrl+Shift+F9, and save it again.",
			Sv: "Öppna arbetsboken i Excel, eller i LibreOffice och tryck Ctrl+Skift+F9, och spara den igen.",
		},
	}
	formulaZero = finding.Kind{
		Severity: finding.Note,
		Code:     "formula-gives-zero",
		Message:  finding.Text{En: "The cell's formula gives 0, which is read as an empty cell.", Sv: "Cellens formel ger 0, vilket läses som en tom cell."},
		Hint:     finding.Text{En: "A formula shows 0 for an empty cell that it fetches. If you mean 0, type it.", Sv: "En formel visar 0 när den hämtar en tom cell. Menar du 0, skriv in det."},
	}
	loneZero = finding.Kind{
		Severity: finding.Warning,
		Code:     "cell-is-zero",
		Message:  finding.Text{En: `The cell holds only "0", which is read as its text.`, Sv: `Cellen innehåller bara "0", som läses som dess text.`},
		Hint:     finding.Text{En: "Empty it if a formula put that there for nothing.", Sv: "Töm den om nollan kommer från en formel som hämtade en tom cell."},
	}
	madeIntoDate = finding.Kind{
		Severity: finding.Warning,
		Code:     "cell-became-date",
		Message: finding.Text{
			En: `The cell is stored as a date or a time, and it is read as "{0}".`,
			Sv: `Cellen är lagrad som ett datum eller en tid, och läses som "{0}".`,
		},
		Hint: finding.Text{En: "If you typed something else, format the column as text and type it again.", Sv: "Om du skrev något annat, formatera kolumnen som text och skriv det igen."},
	}
	madeIntoBoolean = finding.Kind{
		Severity: finding.Warning,
		Code:     "cell-is-boolean",
		Message:  finding.Text{En: `The cell is stored as true or false, and it is read as "{0}".`, Sv: `Cellen är lagrad som sant eller falskt, och läses som "{0}".`},
		Hint:     madeIntoDate.Hint,
	}
	linkDiffers = finding.Kind{
		Severity: finding.Warning,
		Code:     "link-differs",
		Message:  finding.Text{En: `The cell is read as "{0}", but its link leads to {1}.`, Sv: `Cellen läses som "{0}", men dess länk leder till {1}.`},
		Hint:     finding.Text{En: "Type the right address in the cell, and remove the link.", Sv: "Skriv rätt adress i cellen och ta bort länken."},
	}
	computedAddress = finding.Text{En: "an address that a formula works out", Sv: "en adress som en formel räknar fram"}
)

var (
	// errorText is how English and Swedish Excel, LibreOffice and Google Sheets write an error into a CSV file.
	errorText = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?:#(?:N/A|SAKNAS!?|GETTING_DATA|HÄMTAR_DATA|NAME\?|NAMN\?|` +
			`(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|PYTHON|EXTERNAL|ERROR|` +
			`REFERENS|VÄRDEFEL|VÄRDE|DIVISION/0|OGILTIGT|SKÄRNING|KALK|BERÄKN|FÄLT|BLOCKERAD|ANSLUT|UPPTAGEN|OKÄNT|OKÄND|FEL)!|#{2,})|(?:Err|Fel): ?5\d\d)$`)
	})
	// dateText is how Excel writes what it has made of "1-2" or "3-26".
	dateText = sync.OnceValue(func() *regexp.Regexp {
		const month = `(?:jan|feb|mar|apr|ma[jy]|jun|jul|aug|sep|o[ck]t|nov|dec)`
		return regexp.MustCompile(`(?i)^(?:\d\d?[-.]` + month + `|` + month + `[-.]\d\d)$`)
	})
)

// mayBeZero lists the keys for which 0 is a value like any other.
var mayBeZero = []string{"number", "volume", "issue", "identifier", "package_id", "id", "files", "folder"}

// readCell returns the text that a cell gives its column's key, and any doubt about it.
func readCell(cell cells.Cell, c column) (string, finding.List) {
	text, last := strings.TrimSpace(cell.Text), c.Path[len(c.Path)-1]
	kind := last.Plain().Kind
	takesDate := kind.Name == "date" || c.Path[0].Key == "temporal"
	switch {
	case strings.Trim(text, "-–—") == "": // a dash is how a table says "none"
		return "", nil
	case cell.Kind == cells.Unsolved:
		return "", finding.List{formulaUnsolved.With(text)}
	case cell.Kind == cells.Error, errorText().MatchString(text):
		return "", finding.List{formulaError.With(text)}
	case kind.Name == "yes-no":
	case cell.Kind == cells.FormulaZero:
		return "", finding.List{formulaZero.With()}
	case text == "0" && kind.IsFreeText() && !slices.Contains(mayBeZero, last.Key):
		return text, finding.List{loneZero.With()}
	case cell.Kind == cells.Boolean:
		return text, finding.List{madeIntoBoolean.With(text)}
	case cell.Kind == cells.YearAsDate, !takesDate && (cell.Kind == cells.Date || dateText().MatchString(text)):
		return text, finding.List{madeIntoDate.With(text)}
	case kind.Name == "url" && cell.Link != "":
		return linkedAddress(text, cell.Link)
	}
	return text, nil
}

// linkedAddress takes the link where the cell shows only words for it, or its start. A whole
// address that is typed in the cell goes first, since a cell keeps its old link when it is typed over.
func linkedAddress(text, link string) (string, finding.List) {
	if link == cells.UnknownLink {
		return text, finding.List{linkDiffers.With(text, computedAddress)}
	}
	shown, _ := vocab.URL(vocab.Line(text))
	target, _ := vocab.URL(vocab.Line(link))
	bare := func(address string) string {
		_, rest, _ := strings.Cut(address, "://")
		return strings.TrimRight(strings.TrimPrefix(rest, "www."), "/.…")
	}
	isShortened := !strings.Contains(bare(shown), "/") || strings.HasSuffix(text, "…") || strings.HasSuffix(text, "...")
	switch {
	case target == "" || bare(shown) == bare(target) || strings.ContainsAny(text, "|\n") && strings.Contains(text, bare(target)):
		return text, nil
	case shown == "" || isShortened && strings.HasPrefix(bare(target), bare(shown)):
		return target, nil
	}
	return text, finding.List{linkDiffers.With(text, target)}
}
