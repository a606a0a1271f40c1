package keys

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// usualWarnings are offered as choices. The code of any other warning may be accepted too.
var usualWarnings = vocab.Choices{
	vocab.Option("file-incomplete", "incomplete file", "ofullständig fil"),
	vocab.Option("file-locked", "locked file", "låst fil"),
	vocab.Option("file-stand-in", "link or stand-in", "länk i stället för fil"),
	vocab.Option("file-contradicts-sheet", "file with another title and ISBN", "fil med annan titel och annat ISBN"),
	vocab.Option("several-publications", "several publications", "flera publikationer"),
	vocab.Option("same-identifier", "shared identifier", "delad identifikator"),
}

var notAWarningCode = finding.Kind{
	Severity: finding.Warning,
	Code:     "accept-unknown",
	Message:  finding.Text{En: `"{0}" is not the code of a warning, so it accepts nothing.`, Sv: `"{0}" är inte koden för någon varning, så inget godtas.`},
	Hint: finding.Text{
		En: `{1}Name each warning by its code, such as file-incomplete. "fgspubl check --json" shows the codes.`,
		Sv: `{1}Ange varje varning med sin kod, till exempel file-incomplete. Koderna visas av "fgspubl check --json".`,
	},
}

func warningCode(typed string) (string, finding.List) {
	if code, found := usualWarnings.Find(typed); found {
		return code, nil
	}
	code := strings.ReplaceAll(strings.ToLower(typed), "_", "-")
	isShapedAsCode := strings.Contains(code, "-") && !strings.Contains(code, " ")
	if !isShapedAsCode || vocab.Nearest(code, usualWarnings.Codes()) != "" {
		return code, finding.List{notAWarningCode.With(typed, vocab.Suggestion(code, usualWarnings.Codes()))}
	}
	return code, nil
}

func acceptField() *Field {
	return &Field{
		Key: "accept", Swedish: "godta", Aliases: []string{"acceptera"}, Kind: code(warningCode), Choices: usualWarnings,
		Many: true, Adds: true, Separators: ",;", Only: packages,
		Label: bilingual("Accepted warnings", "Godtagna varningar"), Example: "file-incomplete",
		Help: bilingual("The codes of warnings that you have weighed. They become notes.", "Koderna för varningar som du har tagit ställning till. De visas då bara som upplysningar."),
	}
}
