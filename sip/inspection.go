package sip

import "github.com/fgspubl/fgspubl/internal/metadata/fgs"

// reportNames tells what is wrong by the sheet and the files' names alone.
func (p *publication) reportNames() {
	if fgs.IsExampleAgreement(p.Delivery.Agreement, p.Delivery.Status) {
		p.report("delivery.agreement", fgs.ExampleAgreement.With())
	}
}
