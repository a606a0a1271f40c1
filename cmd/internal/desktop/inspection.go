package desktop

import (
	"context"
	"hash/maphash"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

// inspection is what only opening the files can tell. It comes later than the rest, and is kept between keystrokes.
type inspection struct {
	formats  map[string]pronom.Format // by path on disk
	findings finding.List
}

// inspector runs one inspection at a time, in the background.
type inspector struct {
	app  *App
	work *work
	stop context.CancelFunc
}

// reinspect has the files opened again, though nothing in the list of them has changed.
func (w *work) reinspect() {
	w.inspectedSum = 0
	w.recheck()
}

var sumSeed = maphash.MakeSeed()

// follow starts a new inspection if the files, or what the form says of them, have changed.
func (in *inspector) follow(ctx context.Context, input sip.Input, checked sip.Result) {
	a, w := in.app, in.work
	var hash maphash.Hash
	hash.SetSeed(sumSeed)
	for _, p := range checked.Packages {
		for _, file := range p.Files {
			maphash.WriteComparable(&hash, file.Source)
			maphash.WriteComparable(&hash, file.Size)
		}
	}
	if w.draft != nil {
		maphash.WriteComparable(&hash, locked(a, w.draft.bearingOnFiles))
	}
	if hash.Sum64() == locked(a, func() uint64 { return w.inspectedSum }) {
		return
	}
	in.stop()
	ctx, in.stop = context.WithCancel(ctx)
	a.update(func() { w.inspectedSum, w.isInspected = hash.Sum64(), false })
	a.background.Go(func() {
		found := inspect(ctx, input, checked.Findings)
		a.update(func() {
			if ctx.Err() == nil {
				w.inspected, w.isInspected = found, true
				w.listing++
			}
		})
	})
}

func inspect(ctx context.Context, input sip.Input, known finding.List) inspection {
	result, err := sip.Check(ctx, sip.CheckOptions{Input: input, Formats: true})
	found := inspection{formats: map[string]pronom.Format{}}
	for _, p := range result.Packages {
		for _, file := range p.Files {
			found.formats[file.Source] = file.Format
		}
	}
	found.findings = without(withCause(result.Findings, err), known)
	return found
}
