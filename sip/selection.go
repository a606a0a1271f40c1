package sip

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

// Plan is an input's publications with their files listed but not read, for a
// caller who packs only some of them.
type Plan struct {
	Publications []*Planned     // in the order of the input
	Findings     finding.List   // those that belong to no one publication
	Columns      []sheet.Column // of the spreadsheets

	plan    *plan
	options PackOptions
}

// Planned is a publication in a [Plan].
type Planned struct {
	Package
	// Sheet is its description. Delivery.Status may be changed before it is packed.
	Sheet       *sheet.Publication
	GivesStatus bool          // that status was typed, and is not the default
	Place       finding.Place // where it is described
	Dir         string        // the folder that its files count from

	Findings finding.List
	Blocked  bool // by an error in its sheet as a whole, which is among the plan's findings

	publication *publication
}

// NewPlan reads the input. The options' Output, a file or a folder, is left out of every
// publication. Faults of the input are findings; the error is the context's or the system's.
func NewPlan(ctx context.Context, options PackOptions) (*Plan, error) {
	p := &plan{engine: options.Engine, trees: map[string]*folder.Tree{}}
	p.settleDate(&options)
	b := batch{options: EachOptions{PackOptions: options}, plan: p}
	if err := b.read(ctx); err != nil {
		return nil, err
	}
	planned := make([]*Planned, len(b.jobs))
	for i, j := range b.jobs {
		planned[i] = &Planned{
			GivesStatus: j.Gives("delivery.status"), Place: j.Place("title"), Dir: j.dir, Blocked: j.blocked, publication: j.publication,
		}
	}
	if err := p.pickFiles(ctx, options.SafeNames, options.Output); err != nil {
		return nil, err
	}
	for i, listed := range packages(p.publications) {
		planned[i].Package = listed
		planned[i].Sheet = p.publications[i].Publication
		planned[i].Findings = slices.Clone(p.publications[i].findings)
	}
	return &Plan{Publications: planned, Findings: p.findings, Columns: p.columns, plan: p, options: options}, nil
}

// Check opens the chosen publications' files as [Check] does with Formats, and adds to their findings.
func (p *Plan) Check(ctx context.Context, chosen []*Planned) error {
	part := p.narrow(chosen)
	if err := part.identify(ctx, p.options.Jobs); err != nil {
		return err
	}
	p.plan.identifier = part.identifier
	p.Findings = append(p.Findings, part.advice...)
	unreadable := map[string]finding.Finding{}
	for _, f := range part.findings {
		unreadable[f.File] = f
	}
	for _, planned := range chosen {
		planned.Findings = slices.Clone(planned.publication.findings)
		for _, file := range planned.Files {
			if f, found := unreadable[file.Source]; found {
				planned.Findings = append(planned.Findings, f)
			}
		}
	}
	return nil
}

// Pack writes one archive of the chosen publications, as [Pack] does.
func (p *Plan) Pack(ctx context.Context, chosen []*Planned, output string) (Result, error) {
	part := p.narrow(chosen)
	options := p.options
	options.Output = output
	size, err := part.write(ctx, options, realSystem)
	result := part.conclude(err)
	if err == nil {
		result.Output, result.Size = output, size
	}
	return result, err
}

// Fingerprint changes with all that decides an archive of the chosen publications:
// their descriptions, and their files' names, sizes and dates.
func (p *Plan) Fingerprint(chosen []*Planned) string {
	part := p.narrow(chosen)
	arrange(part.publications, p.options.Folders, p.options.SafeNames)
	sum := sha256.New()
	for _, pub := range part.publications {
		_, _ = io.WriteString(sum, pub.fingerprint(p.options)) // a hash takes all
	}
	return hex.EncodeToString(sum.Sum(nil))
}

func (p *Plan) narrow(chosen []*Planned) *plan {
	part := &plan{engine: p.plan.engine, identifier: p.plan.identifier}
	for _, planned := range chosen {
		part.publications = append(part.publications, planned.publication)
	}
	return part
}
