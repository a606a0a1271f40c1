package sip

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip/internal/archiver"
)

// system is all of a delivery's dealings with disks, so that a test can make each one fail.
type system struct {
	open func(*folder.File) (folder.Content, error)
	disk atomicfile.Disk
}

var realSystem = system{open: (*folder.File).Open, disk: atomicfile.RealDisk{}}

var manifestTooLarge = finding.Kind{
	Code:    "sip-xml-too-large",
	Message: finding.Text{En: "The package's sip.xml would be larger than {0}.", Sv: "Paketets sip.xml skulle bli större än {0}."},
	Hint: finding.Text{
		En: "A description under files is repeated for each file that it matches. Shorten it, or split the delivery.",
		Sv: "En beskrivning under files upprepas för varje fil som den gäller. Korta den, eller dela upp leveransen.",
	},
}

// delivery is planned and arranged publications on their way into one archive.
type delivery struct {
	publications []*publication
	options      PackOptions // with Output and Date settled
	identifier   *pronom.Identifier
	system       system

	created time.Time
	advice  finding.List // on formats; what concerns one publication is added to its findings
}

// write makes the archive and returns its size.
func (d *delivery) write(ctx context.Context) (int64, error) {
	size, err := d.writeArchive(ctx)
	if failed, isSourceError := errors.AsType[*archiver.SourceError](err); isSourceError {
		wording := folder.Unreadable(failed.Err).At(finding.Place{File: failed.File.Path()})
		if errors.Is(err, folder.ErrChanged) || errors.Is(err, fs.ErrPermission) {
			return 0, refusal(wording)
		}
		return 0, systemError{wording, err}
	}
	var needed int64
	for _, pub := range d.publications {
		for i := range pub.files {
			needed += pub.files[i].Size
		}
	}
	return size, writeError(err, d.options.Output, human.Bytes(needed))
}

// refusal is an error for a fault of the input that shows only while writing.
func refusal(fault finding.Finding) error {
	return fmt.Errorf("%w: %w", finding.ErrInvalid, fault)
}

func (d *delivery) writeArchive(ctx context.Context) (int64, error) {
	ctx, stop := context.WithCancel(ctx) // ends the identifier's process, if it has one
	defer stop()
	d.created = d.options.Date.UTC()
	if d.options.Date.IsZero() {
		d.created = time.Now()
	}
	out, err := atomicfile.Create(d.options.Output, atomicfile.Options{Replace: d.options.Force, Disk: d.system.disk})
	if err != nil {
		return 0, err
	}
	defer out.Discard()
	progress := diskProgress{tell: d.options.Progress, out: out}
	writer := &archiver.Writer{
		Out: out, Format: archivefmt.ByEnding(d.options.Output), Identifier: d.identifier, Open: d.system.open,
		Compress: d.options.Compress, Jobs: d.options.Jobs, Progress: progress.report,
	}
	items := d.listEntries()
	allowsGaps, err := out.Expect(writer.LeastSize(items))
	if err != nil {
		return 0, err
	}
	writer.InOrder = !allowsGaps
	if err := d.writeFiles(ctx, writer, items); err != nil {
		return 0, err
	}

	d.assignIDs()
	for _, pub := range d.publications {
		err := writer.Generate(ctx, path.Join(pub.archiveFolder, fgs.Manifest), d.created, d.document(pub))
		if errors.Is(err, archiver.ErrTooLarge) {
			return 0, refusal(manifestTooLarge.With(human.Bytes(archiver.MaxGenerated)).At(finding.Place{File: pub.dir}))
		} else if err != nil {
			return 0, err
		}
	}
	size, err := writer.Finish()
	if err != nil {
		return 0, err
	}
	if err := out.CommitContext(ctx); err != nil {
		return 0, err
	}
	progress.finish()
	return size, nil
}

// listEntries gives each file its name and date in the archive.
func (d *delivery) listEntries() []*archiver.Item {
	items := listItems(d.publications)
	for _, pub := range d.publications {
		for i, file := range pub.files {
			if pub.archiveFolder != "" {
				file.Name = pub.archiveFolder + "/" + file.Name
			}
			pub.items[i].Entry = archivefmt.Entry{Name: file.Name, Size: file.Size, Modified: d.fileTime(file.Modified)}
		}
	}
	return items
}

func (d *delivery) writeFiles(ctx context.Context, writer *archiver.Writer, items []*archiver.Item) error {
	d.identifier.Expect(ctx, sources(items))
	if err := writer.Files(ctx, items); err != nil {
		return err
	}
	d.advice = reportContents(d.publications, d.identifier)
	for _, pub := range d.publications {
		pub.hashed = true
		// Only now is it known whether a file gives cause for a warning.
		if err := pub.findings.Err(d.options.Strict); err != nil {
			return err
		}
	}
	return nil
}

// fileTime keeps both a fresh copy's dates and the machine's time zone out of a reproducible archive.
func (d *delivery) fileTime(modified time.Time) time.Time {
	switch {
	case d.options.Date.IsZero():
		return modified
	case modified.After(d.created):
		return d.created
	}
	return modified.UTC()
}
