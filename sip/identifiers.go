package sip

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/identity"
	"github.com/fgspubl/fgspubl/sheet"
)

// compareIdentifiers does for the whole run what each sheet has done for its own publications.
func (p *plan) compareIdentifiers() {
	described := make([]*sheet.Publication, len(p.publications))
	for i, pub := range p.publications {
		described[i] = pub.Publication
	}
	for i, warnings := range sheet.SharedIdentifiers(described) {
		pub := p.publications[i]
		pub.findings = slices.DeleteFunc(pub.findings, func(f finding.Finding) bool { return f.Code == identity.Shared.Code })
		pub.findings = append(pub.findings, warnings...)
	}
}
