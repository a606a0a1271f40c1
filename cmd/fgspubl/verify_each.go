package main

import (
	"context"
	"errors"
	"io"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	receiptForSeveral = finding.Text{
		En: "--html writes the receipt of one package, and several were given.",
		Sv: "--html skriver kvittot för ett paket, men flera har angetts.",
	}
	didNotPass    = finding.Text{En: "{0} did not pass.", Sv: "{0} klarade inte kontrollen."}
	verifiedTotal = finding.Text{En: "{0} of {1} passed.", Sv: "{0} av {1} klarade kontrollen."}
)

// verifyEach goes on past a package that fails. Only a failure of the system stops it.
func (a *app) verifyEach(ctx context.Context, paths []string, options sip.VerifyOptions) (outcome, error) {
	var all outcome
	var reports []map[string]any
	var printers []func(io.Writer)
	var verdict error
	passed := 0
	for _, path := range paths {
		one, err := a.verify(ctx, path, "", options)
		all.findings = append(all.findings, one.findings...)
		if err != nil && !errors.Is(err, finding.ErrInvalid) {
			return all, err
		}
		one.json["ok"] = err == nil
		reports = append(reports, one.json)
		if err == nil {
			passed++
			printers = append(printers, one.print)
		} else {
			verdict = err
			printers = append(printers, func(w io.Writer) { a.say(w, didNotPass, path) })
		}
	}
	all.json = map[string]any{"reports": reports}
	all.print = func(w io.Writer) {
		for _, printOne := range printers {
			printOne(w)
		}
		a.say(w, verifiedTotal, passed, len(paths))
	}
	return all, verdict
}
