package desktop

import (
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/cmd/internal/suggest"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// suggestion is a value that the user has not typed, and where it is from.
type suggestion struct {
	value   *form.Value
	source  finding.Text
	onlyFor string // a profile
}

// suggestions are by path, as form.Values.
type suggestions map[string]suggestion

// suggestionsFor offers what the sheet lacks, from the publication's own file and from the saved organisation.
func suggestionsFor(input sip.Input, inSheet form.Values, language finding.Language) suggestions {
	found := suggestions{}
	var own suggest.Suggestion
	if input.Files != nil {
		own = suggest.FromFiles(input.Files)
	} else {
		own = suggest.FromFolder(input.Paths[0])
	}
	for i, spoken := range own.Languages {
		own.Languages[i].Code = vocab.LanguageName(spoken.Code).In(language) // "svenska" says more than "swe"
	}
	for path, v := range valuesOf(&sheet.Publication{Description: own.Description}) {
		// What a sheet leaves out and can do without may be left out on purpose.
		if inSheet[path] == nil && (input.Sheet == "" || keys.Sheet().Lookup(path).NeededBy(string(modsgen.Deposit))) {
			found[path] = suggestion{value: v, source: bilingual("Suggested from {0}", "Förslag från {0}").With(safetext.Line(own.File))}
		}
	}

	// The saved organisation goes only with a sheet that names nobody, and its agreement only with its deposits.
	if inSheet["delivery.archivist"] != nil || inSheet["delivery.donor"] != nil {
		return found
	}
	saved, _ := sheet.Defaults() // the check tells what is wrong with them
	for path, v := range valuesOf(&sheet.Publication{Delivery: saved}) {
		if inSheet[path] == nil && strings.HasPrefix(path, "delivery.") {
			found[path] = suggestion{v, bilingual("Saved earlier", "Sparat sedan tidigare"), string(modsgen.Deposit)}
		}
	}
	return found
}

func valuesOf(p *sheet.Publication) form.Values { return form.Parse(string(sheet.Marshal(p))).Values() }
