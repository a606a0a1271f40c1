package sheettree

import (
	"errors"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/fgspubl/fgspubl/finding"
)

var badSyntax = finding.Kind{
	Code:    "sheet-syntax",
	Message: finding.Text{En: "This line cannot be read: {0}.", Sv: "Raden går inte att läsa: {0}."},
	Hint: finding.Text{
		En: `Write "key: value", indent keys that belong together equally, and put a value with , : # [ or { in 'single quotes'.`,
		Sv: `Skriv "nyckel: värde", dra in nycklar som hör ihop lika mycket och sätt värden med , : # [ eller { inom 'enkla citattecken'.`,
	},
}

const (
	longTextEn = " For a text of several lines, write only | after the key's colon, and indent each line of the text below it."
	longTextSv = " För en text på flera rader, skriv bara | efter nyckelns kolon och dra in varje rad av texten under den."
)

// syntaxCauses put the YAML library's commonest complaints in the words of someone who has never heard of it.
var syntaxCauses = []struct {
	complaint   string
	isAtOpening bool // it is noticed far from where it began
	cause, hint finding.Text
}{
	{
		"while scanning a quoted scalar found unexpected", true,
		finding.Text{En: "its quotation mark is never closed", Sv: "citattecknet avslutas aldrig"},
		finding.Text{
			En: "End the value with the same straight mark. If the mark belongs to the text, put the other kind of quotes round it all.",
			Sv: "Avsluta värdet med samma raka tecken. Hör tecknet till texten, sätt den andra sortens citattecken runt alltihop.",
		},
	},
	{
		"escape character", false,
		finding.Text{En: `a \ has a meaning of its own inside "double quotes"`, Sv: `ett \ har en egen betydelse inom "dubbla citattecken"`},
		finding.Text{En: "Use 'single quotes'.", Sv: "Använd 'enkla citattecken'."},
	},
	{
		"while parsing a flow", true,
		finding.Text{En: "a bracket is never closed, or a comma is missing inside it", Sv: "en parentes stängs aldrig, eller så saknas ett komma i den"},
		finding.Text{En: "If the bracket belongs to the text, put it all in 'single quotes'.", Sv: "Hör parentesen till texten, sätt alltihop inom 'enkla citattecken'."},
	},
	{
		"while scanning a simple key", true,
		finding.Text{En: "it does not begin with a key and a colon", Sv: "den börjar inte med en nyckel och ett kolon"},
		finding.Text{En: `Write "key: value".` + longTextEn, Sv: `Skriv "nyckel: värde".` + longTextSv},
	},
	{"mapping values are not allowed", false, misplaced, misplacedHint},
	{"while parsing a block", false, misplaced, misplacedHint},
}

var (
	misplaced     = finding.Text{En: "it does not line up with the lines above", Sv: "indraget stämmer inte med raderna ovanför"}
	misplacedHint = finding.Text{
		En: "Keys that belong together are indented equally." + longTextEn,
		Sv: "Nycklar som hör ihop ska ha samma indrag." + longTextSv,
	}
)

func (r *reader) failSyntax(err error, lastLine int) {
	load, isPlaced := errors.AsType[*yaml.LoadError](err)
	if !isPlaced {
		r.fail(0, badSyntax.With(err))
		return
	}
	line := min(load.Mark.Line, lastLine)
	if strings.Contains(load.Message, "depth") {
		r.fail(line, tooDeep.With(maxDepth))
		return
	}
	for _, known := range syntaxCauses {
		if strings.Contains(load.ContextMsg+" "+load.Message, known.complaint) {
			if known.isAtOpening && load.ContextMark.Line > 0 {
				line = load.ContextMark.Line
			}
			r.fail(line, badSyntax.With(known.cause).WithHint(known.hint))
			return
		}
	}
	r.fail(line, badSyntax.With(load.Message))
}
