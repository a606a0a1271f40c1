package sheet

import (
	"fmt"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	sameIdentifier = finding.Kind{
		Severity: finding.Warning,
		Code:     "same-identifier",
		Message:  finding.Text{En: `"{0}" is also the identifier of the publication on line {1}.`, Sv: `"{0}" är också identifikator för publikationen på rad {1}.`},
		Hint:     finding.Text{En: "Give each publication its own, or KB may take them for one.", Sv: "Ge varje publikation en egen, annars kan KB ta dem för samma."},
	}
	sameFiles = finding.Kind{
		Severity: finding.Warning,
		Code:     "same-files",
		Message:  finding.Text{En: "This publication has the same files as the one on line {0}.", Sv: "Publikationen har samma filer som den på rad {0}."},
		Hint:     finding.Text{En: "If it was copied from there, change its files or its folder.", Sv: "Om den kopierades därifrån, ändra dess filer eller mapp."},
	}
)

// duplicates finds what was left unchanged when one publication was copied to make the next.
// It holds the line where each identifier and each choice of files first stood.
type duplicates map[string]int

func (d duplicates) check(p *Publication) finding.List {
	var findings finding.List
	place := p.typed.Place()
	earlier := func(what string) int {
		if d[what] == 0 {
			d[what] = place.Line
		}
		if d[what] == place.Line {
			return 0
		}
		return d[what]
	}
	for _, id := range p.Identifiers {
		// The issues of a journal may well share its ISSN and its address.
		if strings.HasPrefix(id.Type, "issn") || id.Type == "uri" {
			continue
		}
		if line := earlier(id.Type + ":" + id.Value); line > 0 {
			findings = append(findings, sameIdentifier.With(id.Value, fmt.Sprint(line)).At(place))
		}
	}
	if line := earlier(fmt.Sprintf("%q %q %q", p.Folder, p.Include, p.Exclude)); line > 0 {
		findings = append(findings, sameFiles.With(fmt.Sprint(line)).At(place))
	}
	return findings
}
