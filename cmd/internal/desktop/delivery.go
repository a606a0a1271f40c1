package desktop

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

const statusPath = "delivery.status"

var notDelivered = bilingual("Nothing was delivered", "Inget levererades")

// The kinds of delivery that the user chooses between. With none chosen, the descriptions decide.
const (
	realDelivery = "real"
	testDelivery = "test"
	replacement  = "again"
)

// proposal is what a delivery would send, shown before it does.
type proposal struct {
	id     int
	work   *work
	kind   string
	again  []string // the identifier of a replacement
	listed deliver.Result
}

func isTest(status string) bool { return strings.EqualFold(status, sheet.StatusTest) }

func (d *draft) isTest() bool {
	status := d.own(statusPath)
	return status != nil && isTest(status.Text)
}

// dropTestStatus makes the work real, where its forms say that it is a test.
func (w *work) dropTestStatus() {
	for _, d := range w.drafts() {
		if d.isTest() {
			d.typed[statusPath], d.isKept = nil, false
			w.recheck()
		}
	}
}

func (a *App) makeReal() {
	a.update(func() {
		w := a.work
		if w == nil {
			return
		}
		w.top().dropTestStatus()
		if w.parent != nil { // its form may show the table's status
			w.draft.revision++
			w.recheck()
		}
	})
}

func (a *App) deliverOptions(p *proposal) deliver.Options {
	return deliver.Options{
		PackOptions: sip.PackOptions{Input: a.inputOf(p.work)}, Test: p.kind == testDelivery, Again: p.again,
		Language: a.currentLanguage(), Reword: forReceipt,
	}
}

// propose lists what is due.
func (a *App) propose(kind string) action {
	return func(ctx context.Context) error {
		w, before := locked(a, func() *work { return a.work }), locked(a, func() *proposal { return a.proposal })
		if w == nil || w.parent != nil {
			return nil
		}
		p := &proposal{work: w, kind: kind}
		if kind == realDelivery || kind == replacement {
			a.makeReal()
		}
		if kind == replacement && before.canReplace() {
			p.again = []string{knownAs(before.listed.Publications[0].Planned.Sheet)}
		}
		a.beginJob(readingFiles)
		listed, err := deliver.List(ctx, a.deliverOptions(p))
		if err != nil && !errors.Is(err, finding.ErrInvalid) {
			return failed(notDelivered, listed.Findings, err)
		}
		p.listed = listed
		hasReal := slices.ContainsFunc(listed.Publications, func(p *deliver.Publication) bool { return !isTest(p.Status) })
		if kind == "" && !hasReal && listed.Publications != nil {
			p.kind = testDelivery
		}
		a.update(func() {
			p.id = a.newID()
			if a.proposal != nil { // the dialog stays, with what is typed in it
				p.id = a.proposal.id
			}
			if before == nil || a.proposal != nil {
				a.proposal = p
			}
		})
		return nil
	}
}

// canReplace is true of one publication that KB has with these very files. Only its description can then be new.
func (p *proposal) canReplace() bool {
	return p != nil && len(p.listed.Publications) == 1 && (p.again != nil || p.listed.Publications[0].State == deliver.Delivered)
}

func knownAs(p *sheet.Publication) string {
	if at := slices.IndexFunc(p.Identifiers, isOwnIdentifier); at >= 0 {
		return p.Identifiers[at].Value
	}
	if len(p.URLs) > 0 {
		primary := slices.IndexFunc(p.URLs, func(link modsgen.Link) bool { return link.Primary })
		return p.URLs[max(0, primary)].Address
	}
	return p.Title
}

// deliver sends what the proposal showed.
func (a *App) deliver(request sendRequest) action {
	return func(ctx context.Context) error {
		p := locked(a, func() *proposal { return a.proposal })
		if p == nil {
			return nil
		}
		options := a.deliverOptions(p)
		var err error
		options.Upload, err = a.uploadOptions(request)
		if err != nil {
			return failed(notDelivered, nil, err)
		}
		options.Progress = a.beginJob(packing)
		options.Upload.Progress = a.sendProgress(bilingual("the delivery", "leveransen"))
		done, err := deliver.Run(ctx, options)
		if done.Delivery == nil && err != nil {
			return deliveryFailure(done, err)
		}
		if !errors.Is(err, finding.ErrInvalid) {
			done.Findings = withCause(done.Findings, err)
		}
		if done.Delivery != nil {
			done.Findings = slices.Concat(done.Findings, a.keepPassword(ctx, request, options.Upload.To), a.remember(p.work, done.Publications))
		}
		a.update(func() {
			a.proposal, a.result = nil, &result{madeFrom: p.work, delivered: &done}
			p.work.recheck()
		})
		return nil
	}
}

// deliveryFailure tells of the cause, and not of the rows that were held back anyway.
func deliveryFailure(done deliver.Result, err error) error {
	title := notDelivered
	if done.Count(deliver.Uncertain) > 0 {
		title = bilingual("The delivery may not have arrived", "Det är osäkert om leveransen kom fram")
	}
	if cause, isWorded := errors.AsType[finding.Finding](err); isWorded && !errors.Is(err, context.Canceled) {
		return failed(title, nil, cause)
	}
	return failed(title, done.Findings, err)
}
