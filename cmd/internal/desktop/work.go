package desktop

import (
	"cmp"
	"context"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/cmd/internal/filetree"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sip"
)

// work is what is to be packed: one publication with its form, or a batch that is described already.
type work struct {
	id     int
	input  sip.Input // without the draft's text
	draft  *draft    // nil for a batch
	output string    // the archive without its ending, if the user has chosen where it goes
	each   bool      // an archive for each of a batch's publications

	wake                     chan struct{}
	stop                     context.CancelFunc
	checksWanted, checksDone int
	checked                  sip.Result
	checkedSheet             string         // what that result calls the sheet
	tree                     *filetree.Node // of its files, for a form
	inspected                inspection
	isInspected              bool   // since the last change that bears on it
	inspectedSum             uint64 // of what the latest inspection depends on
	listing                  int    // goes up when the files may look different
}

func (w *work) isUnsaved() bool { return w != nil && w.draft != nil && w.draft.isUnsaved() }
func (w *work) hasOtherProfileValues() bool {
	return w != nil && w.draft != nil && w.draft.hasOtherProfileValues()
}
func (w *work) takesFiles() bool { return w != nil && w.input.Files != nil }

// source is the first folder or file.
func (w *work) source() string { return slices.Concat(w.input.Paths, w.input.Files)[0] }

func (w *work) findings() finding.List {
	return slices.Concat(w.checked.Findings, w.inspected.findings)
}

// recheck asks for a new check. Requests that come while one runs are served by the next.
func (w *work) recheck() {
	w.checksWanted++
	select {
	case w.wake <- struct{}{}:
	default:
	}
}

// archivePath is where the one archive goes, or the folder for several.
func (w *work) archivePath(isTar bool) string {
	switch path := cmp.Or(w.output, withoutEnding(w.checked.Output)); {
	case w.each, path == "":
		return path
	case isTar:
		return path + ".tar"
	default:
		return path + ".zip"
	}
}

// inputOf returns the input as it stands. The sheet is put together outside the lock, since it may be large.
func (a *App) inputOf(w *work) sip.Input {
	a.mu.Lock()
	input, text := w.input, func() []byte { return nil }
	if w.draft != nil {
		base, changes := w.draft.sheet, w.draft.changes()
		if w.draft.namesProfile() { // sip.Check would take a research profile for a record without files
			changes["profile"] = &form.Value{Text: w.draft.profile()}
		}
		text = func() []byte { return append([]byte{}, base.With(changes)...) }
	}
	a.mu.Unlock()
	input.SheetData = text()
	return input
}

// watch starts the goroutine that checks the work: now, and again after each recheck. It ends with w.stop or Stop.
func (a *App) watch(w *work) {
	ctx, stop := context.WithCancel(a.ctx)
	w.id = a.newID()
	w.wake, w.stop = make(chan struct{}, 1), stop
	w.recheck()
	a.background.Go(func() {
		inspector := inspector{app: a, work: w, stop: func() {}}
		for {
			select {
			case <-ctx.Done():
				return
			case <-w.wake:
			}
			wanted := locked(a, func() int { return w.checksWanted })
			input := a.inputOf(w)
			result, err := sip.Check(ctx, sip.CheckOptions{Input: input})
			result.Findings = withCause(result.Findings, err)
			var tree *filetree.Node
			if len(result.Packages) > 0 {
				tree = filetree.New(result.Packages[0].Files)
			}
			inspector.follow(ctx, input, result)
			a.update(func() {
				w.tree = tree
				w.checked, w.checkedSheet = result, cmp.Or(input.Sheet, folder.SheetName)
				w.checksDone = wanted
				w.listing++
			})
		}
	})
}
