// Package vocab cleans what people type: dates, identifiers, addresses, and
// words where the standards have codes.
//
// A cleaner returns the clean text and its findings, which have no place yet.
// With an error among them, the text is empty.
package vocab

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
)

var damagedText = finding.Kind{
	Severity: finding.Warning,
	Code:     "damaged-text",
	Message: finding.Text{
		En: `"{0}" looks like a letter that was damaged when the file was saved.`,
		Sv: `"{0}" ser ut som en bokstav som skadades när filen sparades.`,
	},
	Hint: finding.Text{En: "Type the letter again, and save the file as UTF-8.", Sv: "Skriv bokstaven igen och spara filen som UTF-8."},
}

// Line puts a text in NFC and on one line, with single spaces and nothing that XML cannot hold.
func Line(text string) string {
	if isPlainLine(text) {
		return text
	}
	visible := strings.Map(func(r rune) rune {
		switch {
		case r == '\uFEFF' || r == '\u200B' || r == '\u00AD':
			return -1
		case unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF:
			return ' '
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

// isPlainLine spares most texts a copy.
func isPlainLine(text string) bool {
	previous := byte(' ')
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == ' ' && previous == ' ' {
			return false
		}
		previous = text[i]
	}
	return previous != ' '
}

// Paragraphs is Line for a text that keeps its line breaks.
func Paragraphs(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i, line := range lines {
		lines[i] = Line(line)
	}
	return strings.Trim(strings.Join(lines, "\n"), "\n")
}

// Damage warns of the traces of a wrong encoding, such as "Ã¥" for "å".
func Damage(text string) finding.List {
	if strings.ContainsAny(text, "Ãâ\uFFFD") {
		for _, trace := range []string{"Ã¥", "Ã¤", "Ã¶", "Ã…", "Ã„", "Ã–", "Ã©", "â€", "\uFFFD"} {
			if strings.Contains(text, trace) {
				return finding.List{damagedText.With(trace)}
			}
		}
	}
	return nil
}

// Fold reduces a key or a word to what matters in comparing it: its letters
// and digits, in lower case and without accents.
func Fold(word string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(word))
}

// Nearest returns the candidate that the word is most likely a slip for, or "".
// It allows one slip in four letters: with more, "förnamn" is taken for "filnamn".
func Nearest(word string, candidates []string) string {
	typed := []rune(Fold(word))
	nearest, least := "", min(max(len(typed)/4, 1), 3)+1
	for _, candidate := range candidates {
		if len(typed) > utf8.RuneCountInString(candidate)+least {
			continue
		}
		if d := distance(typed, []rune(Fold(candidate))); d < least {
			nearest, least = candidate, d
		}
	}
	return nearest
}

// IsOneSlip reports whether two words differ by one letter at most.
func IsOneSlip(a, b string) bool { return distance([]rune(Fold(a)), []rune(Fold(b))) <= 1 }

// distance counts the letters to add, drop, change or swap to make one word the other.
func distance(a, b []rune) int {
	rows := make([][]int, len(a)+1)
	for i := range rows {
		rows[i] = make([]int, len(b)+1)
		for j := range rows[i] {
			switch {
			case i == 0 || j == 0:
				rows[i][j] = i + j
			case a[i-1] == b[j-1]:
				rows[i][j] = rows[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				rows[i][j] = rows[i-2][j-2] + 1
			default:
				rows[i][j] = min(rows[i-1][j], rows[i][j-1], rows[i-1][j-1]) + 1
			}
		}
	}
	return rows[len(a)][len(b)]
}

func refuse(f finding.Finding) (string, finding.List) { return "", finding.List{f} }

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// cutPrefixFold is strings.CutPrefix for an ASCII prefix in any case.
func cutPrefixFold(text, prefix string) (after string, found bool) {
	if len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix) {
		return text[len(prefix):], true
	}
	return text, false
}

// plainDashes undoes a word processor's dashes.
func plainDashes(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Pd, r) || r == '−' {
			return '-'
		}
		return r
	}, text)
}
