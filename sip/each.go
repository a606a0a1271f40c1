package sip

import (
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
)

// EachOptions are those of [Pack], except that Output is a folder, which is made
// if need be, and that Force also packs again what has not changed.
type EachOptions struct {
	PackOptions
	Tar bool // write tars in place of zips
}

// EachResult is what PackEach did.
type EachResult struct {
	Archives   []Archive      `json:"archives"`
	Engine     pronom.Engine  `json:"engine"`
	Signatures string         `json:"signatures"`
	Findings   finding.List   `json:"findings"`
	Columns    []sheet.Column `json:"columns,omitempty"` // as in a [Result]
}

// Archive is one publication's own archive.
type Archive struct {
	Output  string       `json:"output"`
	Size    int64        `json:"size"`
	State   ArchiveState `json:"state"`
	Package Package      `json:"package"` // with checksums and formats only if it was packed now
	// Input is set, and Output and Package are empty, for a path that gave no
	// publication at all. Those come last.
	Input string `json:"input,omitempty"`
}

// ArchiveState says what became of a publication.
type ArchiveState string

// The states of an archive.
const (
	Packed    ArchiveState = "packed"
	Unchanged ArchiveState = "unchanged" // an earlier run packed the same
	NotPacked ArchiveState = "not-packed"
)

var outputNotFolder = finding.Kind{
	Code:    "output-not-folder",
	Message: finding.Text{En: "The archives need a folder to go in, and this is not one.", Sv: "Arkivfilerna måste läggas i en mapp, och det här är ingen mapp."},
	Hint:    finding.Text{En: "Choose a folder with -o.", Sv: "Välj en mapp med -o."},
}

var anothersArchive = finding.Text{
	En: "It is not known as this publication's archive. Move it away, choose another folder with -o, or replace it with --force.",
	Sv: "Den verkar inte vara den här publikationens arkivfil. Flytta undan den, välj en annan mapp med -o, eller ersätt den med --force.",
}

// PackEach writes an archive for each publication. One with errors is reported
// and the rest are packed; the error then wraps [finding.ErrInvalid].
//
// A second run packs only what is missing or has changed: a publication's
// description, or the name, size or date of one of its files. For this the
// folder keeps a small hidden journal. An archive that is not in the journal, or
// was made of another publication, is replaced only with Force, and a
// file that is no package never is.
func PackEach(ctx context.Context, options EachOptions) (EachResult, error) {
	b := batch{options: options, plan: &plan{engine: options.Engine, trees: map[string]*folder.Tree{}}}
	err := b.run(ctx)

	found := b.plan.result()
	result := EachResult{Archives: make([]Archive, len(b.jobs)), Engine: found.Engine, Signatures: found.Signatures, Findings: found.Findings, Columns: b.plan.columns}
	for i, j := range b.jobs {
		result.Archives[i] = Archive{Output: j.output, Size: j.size, State: j.state, Package: found.Packages[i]}
	}
	for _, path := range b.unread {
		result.Archives = append(result.Archives, Archive{Input: path, State: NotPacked, Package: Package{Files: []File{}, LeftOut: []LeftOut{}}})
	}
	if err == nil {
		err = result.Findings.Err(options.Strict)
	}
	return result, err
}

// batch is one run of PackEach.
type batch struct {
	options EachOptions
	plan    *plan
	jobs    []*job   // by publication
	unread  []string // the paths that gave none
	journal *journal

	existing map[string]*existingFile // by name, for the names of this run and earlier ones
}

// job is a publication on its way to its own archive.
type job struct {
	*publication
	blocked     bool // by its sheet as a whole
	origin      origin
	name        string
	output      string
	fingerprint string
	replace     bool
	state       ArchiveState
	size        int64
}

func (b *batch) run(ctx context.Context) error {
	dir := b.options.Output
	if info, err := os.Stat(filepath.Clean(dir)); dir == "" || err == nil && !info.IsDir() {
		b.plan.report(dir, outputNotFolder.With())
	}
	if b.options.Tar && b.options.Compress {
		b.plan.report(dir, compressedTar.With())
	}
	b.plan.settleDate(&b.options.PackOptions)
	if b.plan.findings != nil {
		return nil
	}
	if err := b.read(ctx); err != nil {
		return err
	}
	var err error
	b.journal, err = readJournal(dir)
	if err != nil {
		return err
	}
	if err := b.plan.pickFiles(ctx, b.options.SafeNames, b.placeArchives(ctx)...); err != nil {
		return err
	}
	due := b.findDue(ctx)
	if err := b.inspectUnchanged(ctx); err != nil {
		return err
	}
	if ctx.Err() != nil || len(due) == 0 {
		return ctx.Err()
	}
	return b.write(ctx, due)
}

// read takes the inputs one by one, so that a faulty sheet stops only its own publications.
func (b *batch) read(ctx context.Context) error {
	whole, leftOver := b.options.expand(ctx, sheet.Options{ForPackage: true})
	b.plan.findings = append(b.plan.findings, leftOver...)
	if allPassedOver := len(b.options.Paths) > 0 && len(whole.Paths)+len(whole.Files) == 0; allPassedOver {
		return nil
	}
	for _, input := range whole.split() {
		part, err := readSheets(ctx, input, sheet.Options{ForPackage: true})
		if err != nil {
			return err
		}
		part.applyAccept()
		b.plan.join(part)
		blocked := part.findings.Err(b.options.Strict) != nil
		if blocked && len(part.publications) == 0 {
			b.unread = append(b.unread, input.Paths...)
		}
		for _, pub := range part.publications {
			b.jobs = append(b.jobs, &job{publication: pub, origin: pub.originFrom(b.options.Output), blocked: blocked, state: NotPacked})
		}
	}
	return nil
}

// findDue returns the publications that are sound and whose archives are missing or out of date.
func (b *batch) findDue(ctx context.Context) (due []*job) {
	for _, j := range b.jobs {
		j.findings = append(j.findings, arrange([]*publication{j.publication}, b.options.Folders, b.options.SafeNames)...)
		if j.blocked || j.findings.Err(b.options.Strict) != nil {
			continue
		}
		j.fingerprint = j.publication.fingerprint(b.options.PackOptions)
		found := b.existing[j.name]
		j.replace = b.options.Force || found != nil && found.isSameAs(j.origin)
		if found != nil && b.isUpToDate(ctx, j, found) {
			j.state, j.size, j.id = Unchanged, found.Size, found.ID
			continue
		}
		if found != nil && !j.replace {
			j.findings = append(j.findings, outputExists.With().WithHint(anothersArchive).At(finding.Place{File: j.output}))
		}
		if j.findings.Err(b.options.Strict) == nil {
			due = append(due, j)
		}
	}
	return due
}

// inspectUnchanged tells again what is wrong with the files of archives that are left as they are, so that
// a second run does not pass where the first warned. It spares those that the journal knows to be sound.
func (b *batch) inspectUnchanged(ctx context.Context) (err error) {
	part := &plan{}
	for _, j := range b.jobs {
		if j.state != Unchanged {
			continue
		}
		// An entry with no order is from before files were inspected.
		if entry := b.existing[j.name]; b.options.Strict || entry.DoubtedBy != "" || entry.Order == "" {
			part.publications = append(part.publications, j.publication)
		}
	}
	if part.publications == nil {
		return nil
	}
	part.identifier, err = b.plan.formats(ctx)
	if err != nil {
		return err
	}
	err = part.identify(ctx, b.options.Jobs)
	b.plan.findings = append(b.plan.findings, part.findings...)
	for _, pub := range part.publications {
		pub.items = nil // the formats that count are those in the archive
	}
	return err
}

// isUpToDate reads through an archive that has been copied or touched. One whose formats
// gave a warning is tried again with other signatures, and when warnings count as errors.
func (b *batch) isUpToDate(ctx context.Context, j *job, found *existingFile) bool {
	if b.options.Force || found.Fingerprint != j.fingerprint || found.Order != "" && found.Order != j.orderDigest() {
		return false
	}
	if found.DoubtedBy != "" {
		if identifier, err := b.plan.formats(ctx); err != nil || b.options.Strict || found.DoubtedBy != nameOf(identifier) {
			return false
		}
	}
	if found.isUntouched {
		return true
	}
	_, err := Verify(ctx, j.output, VerifyOptions{})
	return err == nil
}

func nameOf(identifier *pronom.Identifier) string {
	return string(identifier.Engine()) + ", " + identifier.Signatures()
}

func (b *batch) optionsFor(j *job) PackOptions {
	options := b.options.PackOptions
	options.Output, options.Force = j.output, j.replace
	return options
}

func (b *batch) write(ctx context.Context, due []*job) error {
	identifier, err := b.plan.formats(ctx)
	if err != nil {
		return err
	}
	var paths []string
	var done, total int64
	for _, j := range due {
		for i := range j.files {
			paths = append(paths, j.files[i].Source)
			total += j.files[i].Size
		}
	}
	ctx, stop := context.WithCancel(ctx) // ends the identifier's process, if it has one
	defer stop()
	identifier.Expect(ctx, paths)

	var advice finding.List
	for _, j := range due {
		d := delivery{publications: []*publication{j.publication}, options: b.optionsFor(j), identifier: identifier, system: realSystem}
		if before, tell := done, b.options.Progress; tell != nil {
			d.options.Progress = func(own, _ int64) { tell(before+own, total) }
		}
		if err := b.writeOne(ctx, j, &d); err != nil && !errors.Is(err, finding.ErrInvalid) {
			return err
		}
		for i := range j.files {
			done += j.files[i].Size
		}
		if advice == nil { // one hint on signatures serves for all
			advice = d.advice
		}
	}
	b.plan.findings = append(b.plan.findings, advice...)
	return nil
}

func (b *batch) writeOne(ctx context.Context, j *job, d *delivery) error {
	entry := journalEntry{Name: j.name, origin: j.origin}
	// Claim the name first: should the process die just after the archive is in place, the next run may replace it.
	if err := b.journal.note(entry); err != nil {
		return err
	}
	warnings := j.findings.Count(finding.Warning)
	size, err := d.write(ctx)
	if refusal, isFinding := errors.AsType[finding.Finding](err); isFinding && errors.Is(err, finding.ErrInvalid) {
		j.findings = append(j.findings, refusal) // told once, if the publication has it already
	}
	if err != nil {
		return err
	}
	j.state, j.size = Packed, size
	info, err := os.Stat(j.output)
	if err != nil {
		return err
	}
	entry.Fingerprint, entry.ID, entry.Size, entry.Modified = j.fingerprint, j.id, size, info.ModTime()
	entry.Order = j.orderDigest()
	entry.Manifest = probeArchive(context.WithoutCancel(ctx), j.output).manifest
	if j.findings.Count(finding.Warning) > warnings {
		entry.DoubtedBy = nameOf(d.identifier)
	}
	return b.journal.note(entry)
}
