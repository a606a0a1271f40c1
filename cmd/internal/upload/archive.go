package upload

import (
	"cmp"
	"context"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

var zipNotTar = finding.Kind{
	Severity: finding.Warning,
	Code:     "send-zip",
	Message:  finding.Text{En: "This is a zip, and KB asks for a tar when a delivery is uploaded.", Sv: "Det här är en zip-fil, men KB kräver att leveranser som laddas upp är tar-filer."},
	Hint: finding.Text{
		En: "Unless you have agreed on zip, pack it again with a name that ends in .tar.",
		Sv: "Packa om med ett namn som slutar på .tar, om ni inte har kommit överens om zip.",
	},
}

// Archive is a delivery that has passed verification, held to the content that it had then.
type Archive struct {
	Report sip.Report
	source *source
}

// Open verifies and hashes a tar or a zip. The error wraps [finding.ErrInvalid] if it is faulty.
func Open(ctx context.Context, path string, progress func(Progress)) (*Archive, finding.List, error) {
	source, err := openSource(path)
	if err != nil {
		return nil, nil, err
	}
	// Side by side, one mostly reads what the other has cached.
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	hashed := make(chan error)
	go func() { hashed <- source.hash(ctx) }()

	archive := &Archive{source: source}
	findings, err := archive.verify(ctx, path, progress)
	if err != nil {
		stop()
	}
	if err := cmp.Or(err, <-hashed, source.checkUnchanged()); err != nil {
		source.close()
		return nil, findings, err
	}
	return archive, findings, nil
}

func (a *Archive) verify(ctx context.Context, path string, progress func(Progress)) (finding.List, error) {
	var options sip.VerifyOptions
	if progress != nil {
		options.Progress = func(done, total int64) { progress(Progress{Verifying, done, total}) }
	}
	report, err := sip.Verify(ctx, path, options)
	a.Report = report
	switch {
	case err != nil || report.Form == "tar":
		return report.Findings, err
	case report.Form == "zip":
		return append(report.Findings, zipNotTar.With().At(a.source.place())), nil
	}
	return nil, invalid(notADelivery.With().At(a.source.place()))
}

// Size returns the archive's length in bytes.
func (a *Archive) Size() int64 { return a.source.size() }

// SHA256 returns its digest in hexadecimal.
func (a *Archive) SHA256() string { return a.source.digest }

// Close lets go of the file.
func (a *Archive) Close() { a.source.close() }
