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
		Message:  finding.Text{En: `"{0}" is also the identifier of the publication {1}.`, Sv: `"{0}" är också identifikator för publikationen {1}.`},
		Hint:     finding.Text{En: "Give each publication its own, or KB may take them for one.", Sv: "Ge varje publikation en egen, annars kan KB ta dem för samma."},
	}
	sameFiles = finding.Kind{
		Severity: finding.Warning,
		Code:     "same-files",
		Message:  finding.Text{En: "This publication has the same files as the one {0}.", Sv: "Publikationen har samma filer som den {0}."},
		Hint:     finding.Text{En: "If it was copied from there, change its files or its folder.", Sv: "Om den kopierades därifrån, ändra dess filer eller mapp."},
	}
	onLine  = finding.Text{En: "on line {0}", Sv: "på rad {0}"}
	inField = finding.Text{En: "in {0}", Sv: "i {0}"}
)

// duplicates finds what was left unchanged when one publication was copied to make the next.
// It holds the publication that first had each identifier and each choice of files.
type duplicates map[string]*Publication

func (d duplicates) check(p *Publication) finding.List {
	var findings finding.List
	place := p.Place("")
	for _, id := range p.Identifiers {
		// The issues of a journal may well share its ISSN and its address.
		if strings.HasPrefix(id.Type, "issn") || id.Type == "uri" {
			continue
		}
		if first := d.firstWith(id.Type+":"+id.Value, p); first != p {
			findings = append(findings, sameIdentifier.With(id.Value, first.location()).At(place))
		}
	}
	if first := d.firstWith(fmt.Sprintf("%q %q %q", p.Folder, p.Include, p.Exclude), p); first != p {
		findings = append(findings, sameFiles.With(first.location()).At(place))
	}
	return findings
}

// firstWith notes that p has the value, and returns the first publication that had it.
func (d duplicates) firstWith(value string, p *Publication) *Publication {
	if d[value] == nil {
		d[value] = p
	}
	return d[value]
}

func (p *Publication) location() finding.Text {
	if p.goName != "" {
		return inField.With(p.goName)
	}
	return onLine.With(fmt.Sprint(p.typed.Line))
}
