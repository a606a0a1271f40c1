package sip

import (
	"io"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip/internal/receipt"
)

// WriteHTML writes a receipt to keep or print: one self-contained page with the
// verdict, the findings, the description, a chart of the formats, and the files
// with their checksums. It names no folder above the package.
//
// The report must be one that [Verify] returned. The page shows its Findings as
// they are now, so a caller may add those that Pack gave.
func (r Report) WriteHTML(w io.Writer, language finding.Language) error {
	page := receipt.Receipt{Result: r.detail, Path: r.Path, Checked: r.checked, Strict: r.strict, Finished: r.finished}
	page.Findings = r.Findings
	return page.Write(w, language)
}
