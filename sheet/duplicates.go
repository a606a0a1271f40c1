package sheet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/identity"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

var (
	sameFiles = finding.Kind{
		Severity: finding.Warning,
		Code:     "same-files",
		Message:  finding.Text{En: "This publication has the same files as the one {0}.", Sv: "Publikationen har samma filer som den {0}."},
		Hint:     finding.Text{En: "If it was copied from there, change its files or its folder.", Sv: "Om den kopierades därifrån, ändra filerna eller mappen."},
	}
	onLine  = finding.Text{En: "on line {0}", Sv: "på rad {0}"}
	inPlace = finding.Text{En: "in {0}", Sv: "i {0}"}
)

// SharedIdentifiers returns, for each publication, a warning for each identifier that another has too.
// [Read] gives these within one sheet; call it for the publications of several.
func SharedIdentifiers(publications []*Publication) []finding.List {
	inOneFile := !slices.ContainsFunc(publications, func(p *Publication) bool { return p.Place("").File != publications[0].Place("").File })
	identities := make([]identity.Publication, len(publications))
	for i, p := range publications {
		identities[i] = identity.Publication{
			Organisation: cmp.Or(p.Delivery.Archivist.ID, p.Delivery.Archivist.Name),
			Place:        p.Place(""), Location: p.location(inOneFile),
		}
		for _, id := range p.Identifiers {
			identities[i].Identifiers = append(identities[i].Identifiers, vocab.Identifier{Type: id.Type, Value: id.Value})
		}
		if _, isPackage := profileDeliveries[p.Profile]; isPackage && len(p.URLs) > 0 {
			main := max(0, slices.IndexFunc(p.URLs, func(l modsgen.Link) bool { return l.Primary }))
			identities[i].Address = p.URLs[main].Address
		}
	}
	return identity.Check(identities)
}

// reportDuplicates finds what was left unchanged when one publication was copied to make the next.
func reportDuplicates(publications []*Publication) {
	firstWithFiles := map[string]*Publication{}
	for i, warnings := range SharedIdentifiers(publications) {
		p := publications[i]
		p.Findings = append(p.Findings, warnings...)
		files := fmt.Sprintf("%q %q %q", p.Folder, p.Include, p.Exclude)
		if first := firstWithFiles[files]; first == nil {
			firstWithFiles[files] = p
		} else if !slices.ContainsFunc(p.Findings, func(f finding.Finding) bool { return f.Code == rowWithoutFiles.Code }) {
			p.Findings = append(p.Findings, sameFiles.With(first.location(true)).At(p.Place("")))
		}
	}
}

func (p *Publication) location(inSameFile bool) finding.Text {
	place := p.Place("")
	if inSameFile && place.Line > 0 {
		return onLine.With(place.Line)
	}
	return inPlace.With(cmp.Or(p.goName, place.String()))
}
