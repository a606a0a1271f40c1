package desktop

import (
	"cmp"
	"context"
	"hash/maphash"

	"github.com/fgspubl/fgspubl/cmd/internal/filetree"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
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

// checkForm checks one publication. Its files are opened afterwards, in the background.
func (in *inspector) checkForm(ctx context.Context, input sip.Input, wanted int) {
	w := in.work
	result, err := sip.Check(ctx, sip.CheckOptions{Input: input})
	if ctx.Err() != nil {
		return
	}
	result.Findings = withCause(result.Findings, err)
	var tree *filetree.Node
	if len(result.Packages) > 0 {
		tree = filetree.New(result.Packages[0].Files)
	}
	in.follow(ctx, input, result)
	in.app.update(func() {
		w.tree = tree
		w.checked, w.checkedSheet = result, cmp.Or(input.Sheet, folder.SheetName)
		w.checksDone = wanted
		w.listing++
	})
}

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
	maphash.WriteComparable(&hash, locked(a, w.draft.bearingOnFiles))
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
