package sip

import (
	"cmp"
	"context"
	"os"
	"strconv"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
)

// PackOptions say what to pack, and how. Only the Input is needed.
type PackOptions struct {
	Input
	// Output is the archive's path, which ends in .zip or .tar. The default is a
	// zip beside the folder, named after the sheet's delivery.id or the folder.
	Output string
	Force  bool // replace an existing archive

	Strict    bool // take warnings for errors
	Compress  bool // deflate the files that gain from it; for a zip only
	SafeNames bool // rename files to plain ASCII that every system can unpack
	Folders   bool // give even a single publication a folder in the archive

	// Engine identifies the formats. The default is the best that is present.
	Engine pronom.Engine
	// Jobs is the most files to read at once. The default suits a fast disk; 1 suits a spinning one.
	Jobs int

	// Date makes the archive reproducible: it is the package's date, no file is
	// dated later, and a package's id follows from its content. The default is
	// the environment's SOURCE_DATE_EPOCH, if that is set.
	Date time.Time

	// Progress is told how many of the files' bytes are done. It is called often,
	// from other goroutines, one call at a time, and the work waits for it.
	Progress func(done, total int64)
}

var badEpoch = finding.Kind{
	Code: "bad-source-date-epoch",
	Message: finding.Text{
		En: `SOURCE_DATE_EPOCH is "{0}", which is not a number of seconds since 1970.`,
		Sv: `SOURCE_DATE_EPOCH är "{0}", vilket inte är ett antal sekunder sedan 1970.`,
	},
	Hint: finding.Text{
		En: "Set it to a whole number such as 1700000000, or unset it.",
		Sv: "Sätt den till ett heltal som 1700000000, eller ta bort den.",
	},
}

// Pack writes one archive that holds every publication in the input. If any of
// them has an error, nothing is written. If Pack fails or ctx is cancelled, the
// output is as it was and no temporary file is left.
func Pack(ctx context.Context, options PackOptions) (Result, error) {
	return pack(ctx, options, realSystem)
}

func pack(ctx context.Context, options PackOptions, system system) (Result, error) {
	p, err := readSheets(ctx, options.Input, sheet.Options{ForPackage: true})
	var size int64
	if err == nil {
		size, err = p.pack(ctx, &options, system)
	}
	result := p.conclude(err)
	if err == nil {
		result.Output, result.Size = options.Output, size
	}
	return result, err
}

// pack settles the options, finishes the plan and, if nothing is wrong with it, writes the archive.
func (p *plan) pack(ctx context.Context, options *PackOptions, system system) (int64, error) {
	p.engine = options.Engine
	p.loadFormats(ctx)
	defer p.loading.Wait()
	p.settleDate(options)
	options.Output = cmp.Or(options.Output, p.defaultOutput(options.SafeNames))
	if options.Output == "" && len(p.publications) > 0 {
		p.report(p.publications[0].dir, outputNeeded.With())
	}
	if len(p.publications) == 0 && p.findings.Err(false) == nil {
		p.report("", folder.NothingToPack.With())
	}
	if err := p.pickFiles(ctx, options.SafeNames, options.Output); err != nil {
		return 0, err
	}
	return p.write(ctx, *options, system)
}

// write makes the archive of publications whose files have been picked.
func (p *plan) write(ctx context.Context, options PackOptions, system system) (int64, error) {
	p.findings = append(p.findings, arrange(p.publications, options.Folders, options.SafeNames)...)
	p.findings = append(p.findings, checkOutput(ctx, p.publications, options)...)
	if err := p.verdict(options.Strict); err != nil {
		return 0, err
	}
	identifier, err := p.formats(ctx)
	if err != nil {
		return 0, err
	}
	d := delivery{publications: p.publications, options: options, identifier: identifier, system: system}
	size, err := d.write(ctx)
	p.advice = append(d.advice, findLeftovers(options.Output)...)
	return size, err
}

// settleDate fills in the date from the environment.
func (p *plan) settleDate(options *PackOptions) {
	epoch := os.Getenv("SOURCE_DATE_EPOCH")
	if !options.Date.IsZero() || epoch == "" {
		return
	}
	if seconds, err := strconv.ParseInt(epoch, 10, 64); err == nil && seconds >= 0 {
		options.Date = time.Unix(seconds, 0)
	} else {
		p.report("", badEpoch.With(epoch))
	}
}
