package finding

import (
	"fmt"
	"strings"
)

// Language is a language that findings are worded in.
type Language string

// The languages of findings.
const (
	English Language = "en"
	Swedish Language = "sv"
)

// Text is one sentence in both languages. It may hold the slots {0} to {9}.
type Text struct{ En, Sv string }

// In returns the text in the given language, or in English for any other.
func (t Text) In(language Language) string {
	if language == Swedish && t.Sv != "" {
		return t.Sv
	}
	return t.En
}

// With fills the slots. A value that is itself a Text follows the language.
func (t Text) With(values ...any) Text {
	return Text{En: fill(t.En, English, values), Sv: fill(t.Sv, Swedish, values)}
}

// fill works in one pass, so that a "{1}" in a user's text stays as it is.
func fill(template string, language Language, values []any) string {
	var out strings.Builder
	for i := 0; i < len(template); i++ {
		isSlot := template[i] == '{' && i+2 < len(template) && template[i+2] == '}' &&
			int(template[i+1]-'0') < min(len(values), 10)
		if !isSlot {
			out.WriteByte(template[i])
			continue
		}
		value := values[template[i+1]-'0']
		if text, ok := value.(Text); ok {
			value = text.In(language)
		}
		fmt.Fprint(&out, value)
		i += 2
	}
	return out.String()
}

// Kind is a kind of problem, declared once beside the check that finds it.
type Kind struct {
	Severity Severity
	Code     string
	Rule     string
	Message  Text // the cause
	Hint     Text // the fix
}

// With makes a finding of this kind, with the values in the slots of both texts.
func (k Kind) With(values ...any) Finding {
	message, hint := k.Message.With(values...), k.Hint.With(values...)
	return Finding{
		Severity: k.Severity, Code: k.Code, Rule: k.Rule,
		Message: message.En, Hint: hint.En,
		message: message, hint: hint,
	}
}
