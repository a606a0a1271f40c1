package desktop

import (
	"cmp"
	"context"
	"hash/maphash"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/pronom"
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
	checkedSheet             string // what that result calls the sheet
	identified               identified
	listing                  int // goes up when the files may look different
}

// identified is what only opening the files can tell. It comes later than the rest, and is kept between keystrokes.
type identified struct {
	formats  map[string]pronom.Format // by path on disk
	findings finding.List
}

func (w *work) isUnsaved() bool { return w != nil && w.draft != nil && w.draft.isUnsaved() }
func (w *work) hasOtherProfileValues() bool {
	return w != nil && w.draft != nil && w.draft.hasOtherProfileValues()
}
func (w *work) takesFiles() bool { return w != nil && w.input.Files != nil }

// source is the first folder or file.
func (w *work) source() string { return slices.Concat(w.input.Paths, w.input.Files)[0] }

func (w *work) findings() finding.List {
	return slices.Concat(w.checked.Findings, w.identified.findings)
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
		identifier := identifier{app: a, work: w, stop: func() {}}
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
			a.update(func() {
				w.checked, w.checkedSheet = result, cmp.Or(input.Sheet, folder.SheetName)
				w.checksDone = wanted
				w.listing++
			})
			identifier.follow(ctx, input, result)
		}
	})
}

// identifier finds the files' formats in the background.
type identifier struct {
	app  *App
	work *work
	sum  uint64 // of what the latest run depended on
	stop context.CancelFunc
}

var sumSeed = maphash.MakeSeed()

// follow starts a new run if the files, or the formats that the form gives them, have changed.
func (id *identifier) follow(ctx context.Context, input sip.Input, checked sip.Result) {
	var hash maphash.Hash
	hash.SetSeed(sumSeed)
	for _, p := range checked.Packages {
		for _, file := range p.Files {
			maphash.WriteComparable(&hash, file.Source)
			maphash.WriteComparable(&hash, file.Size)
		}
	}
	if d := id.work.draft; d != nil {
		maphash.WriteComparable(&hash, locked(id.app, d.givenFormats))
	}
	// A file that could not be read may have been put right, with no sign of it in the list.
	hasFailed := locked(id.app, func() bool { return id.work.identified.findings.Err(false) != nil })
	if hash.Sum64() == id.sum && !hasFailed {
		return
	}
	id.stop()
	id.sum = hash.Sum64()
	ctx, id.stop = context.WithCancel(ctx)
	id.app.background.Go(func() {
		found := identify(ctx, input, checked.Findings)
		id.app.update(func() {
			if ctx.Err() == nil {
				id.work.identified = found
				id.work.listing++
			}
		})
	})
}

func identify(ctx context.Context, input sip.Input, known finding.List) identified {
	result, err := sip.Check(ctx, sip.CheckOptions{Input: input, Formats: true})
	found := identified{formats: map[string]pronom.Format{}}
	for _, p := range result.Packages {
		for _, file := range p.Files {
			found.formats[file.Source] = file.Format
		}
	}
	found.findings = without(withCause(result.Findings, err), known)
	return found
}
