package deliver

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	heldByWarning = finding.Kind{
		Code: "deliver-held",
		Message: finding.Text{
			En: `"{0}" is held back, since the warning {1} says that it may be the wrong thing to deliver.`,
			Sv: `"{0}" hålls kvar, eftersom varningen {1} tyder på att det kan vara fel sak att leverera.`,
		},
		Hint: finding.Text{
			En: `Put it right. If it is as it should be, add "accept: {1}" to its description.`,
			Sv: `Rätta till det. Om allt är som det ska lägger du till "accept: {1}" i beskrivningen.`,
		},
	}
	againNotFound = finding.Kind{
		Code: "deliver-again-not-found",
		Message: finding.Text{
			En: `None of these publications has "{0}" as an identifier of its own. Nothing was sent.`,
			Sv: `Ingen av de här publikationerna har "{0}" som egen identifikator. Inget har skickats.`,
		},
		Hint: finding.Text{
			En: "Give its ISBN or another identifier, but no ISSN. For one that has none, give its address or its title.",
			Sv: "Ange dess ISBN eller en annan identifikator, men inte ett ISSN. Om den saknar identifikator anger du adressen eller titeln.",
		},
	}
)

// wrongThing has the codes of the warnings that hold a publication back. One that is accepted is a note.
var wrongThing = []string{"file-locked", "file-incomplete", "file-stand-in", "file-contradicts-sheet", "several-publications", "same-identifier"}

// HoldsBack reports whether a finding is a warning that keeps its publication from being delivered.
func HoldsBack(f finding.Finding) bool {
	return f.Severity == finding.Warning && slices.Contains(wrongThing, f.Code)
}

// survey gives each publication of the input its state.
func (r *run) survey(ctx context.Context) error {
	deliveries, err := r.history.All()
	if err != nil {
		return err
	}
	r.checksums, err = r.history.Checksums()
	if err != nil {
		return err
	}
	r.plan, err = sip.NewPlan(ctx, r.PackOptions)
	if err != nil {
		return err
	}
	if err := r.checkKeepFolder(); err != nil {
		return err
	}

	index := history.NewIndex(deliveries)
	unmatched := slices.Clone(r.Again)
	for _, planned := range r.plan.Publications {
		own := describe(planned)
		p := &Publication{Title: own.Title, Identifiers: own.Identifiers, Source: planned.Place, Findings: planned.Findings, Planned: planned}
		p.Source.Field = ""
		earlier := r.findEarlier(ctx, index, p, own)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		r.judge(p, earlier, slices.ContainsFunc(r.Again, own.IsCalled))
		r.result.Publications = append(r.result.Publications, p)
		unmatched = slices.DeleteFunc(unmatched, own.IsCalled)
	}
	_ = r.checksums.Save() // without them, the files are only read once more
	if len(unmatched) > 0 {
		return invalid(againNotFound.With(unmatched[0]))
	}
	return r.checkDue(ctx)
}

// findEarlier reads only the files that have been touched and still have the sizes that were delivered.
func (r *run) findEarlier(ctx context.Context, index *history.Index, p *Publication, own *history.Publication) []history.Match {
	earlier, err := index.Find(own, func() error {
		for i, file := range p.Planned.Files {
			sum, err := r.checksums.MD5(ctx, file.Source)
			if err != nil {
				return folder.Unreadable(err).At(finding.Place{File: file.Source})
			}
			own.Files[i].MD5 = sum
		}
		return nil
	})
	if unreadable, ok := errors.AsType[finding.Finding](err); ok {
		p.Findings = append(p.Findings, unreadable)
	}
	return earlier
}

// judge decides from the earlier deliveries, newest first, and from what can be known without opening a file.
func (r *run) judge(p *Publication, earlier []history.Match, again bool) {
	delivery := &p.Planned.Sheet.Delivery
	isTest := r.Test || delivery.Status == sheet.StatusTest
	counted := slices.DeleteFunc(slices.Clone(earlier), func(m history.Match) bool { return m.Status == sheet.StatusTest })
	if !isTest {
		earlier = counted
	}
	if len(earlier) > 0 {
		p.Earlier = earlierOf(earlier[0].Delivery)
	}
	// A rerun of the same command must not send what the first run turned out to have sent.
	again = again && !slices.ContainsFunc(earlier, func(m history.Match) bool { return m.SameFiles && r.recovered[m.Delivery.Name] })
	switch {
	case isTest:
		p.Status = sheet.StatusTest
	case again:
		p.Status = sheet.StatusReplacement
	case p.Planned.GivesStatus || len(counted) == 0:
		p.Status = delivery.Status
	default:
		p.Status = sheet.StatusVersion
	}
	delivery.Status = p.Status

	same := slices.IndexFunc(earlier, func(m history.Match) bool { return m.SameFiles && m.Delivery.State == history.Delivered })
	availableOn := availableFrom(p.Planned.Sheet)
	hasErrors := p.Findings.Err(false) != nil
	switch {
	case p.Planned.Blocked:
		p.State = Held
	case len(earlier) > 0 && earlier[0].Delivery.State == history.Uncertain && !again:
		p.State = Uncertain
		p.Findings = append(p.Findings, upload.Uncertain.With(p.Earlier.Name))
	case same >= 0 && !again && !hasErrors:
		p.markDelivered(earlier[same])
	case availableOn > day(r.now) && !again:
		p.markWaiting(availableOn)
	case hasErrors:
		p.State = Held
	default:
		p.State = Due
	}
	p.setDeadline(counted, r.now)
}

func (p *Publication) markDelivered(m history.Match) {
	p.State = Delivered
	if m.Status == sheet.StatusTest {
		p.State = Tested
	}
	p.Status = m.Status
	p.Earlier = earlierOf(m.Delivery)
}

// markWaiting makes its errors warnings: a coming title's files may well be missing.
func (p *Publication) markWaiting(until string) {
	p.State = Waiting
	p.WaitsUntil = until
	for i, f := range p.Findings {
		if f.Severity == finding.Error {
			p.Findings[i].Severity = finding.Warning
		}
	}
}

// checkDue opens the files of what is due, and holds back what is not fit to go.
func (r *run) checkDue(ctx context.Context) error {
	due := inState(r.result.Publications, Due)
	if !r.Quick {
		if err := r.plan.Check(ctx, planned(due)); err != nil {
			return err
		}
	}
	for _, p := range due {
		p.Findings = p.Planned.Findings
		doubt := slices.IndexFunc(p.Findings, HoldsBack)
		if doubt >= 0 {
			p.Findings = append(p.Findings, heldByWarning.With(p.Title, p.Findings[doubt].Code).At(p.Source))
		}
		if p.Findings.Err(r.Strict) != nil {
			p.State = Held
		}
	}
	return nil
}

// invalid marks a finding as a fault of the input.
func invalid(f finding.Finding) error { return fmt.Errorf("%w: %w", finding.ErrInvalid, f) }

// refusalCause returns the finding in an error that [invalid] or its like has made.
func refusalCause(err error) (finding.Finding, bool) {
	cause, ok := errors.AsType[finding.Finding](err)
	return cause, ok && errors.Is(err, finding.ErrInvalid)
}
