package desktop

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/cmd/internal/filetree"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sip"
)

// work is what is to be packed: one publication with its form, or a table of several.
type work struct {
	id        int
	input     sip.Input // without the draft's text
	draft     *draft    // nil only for a table's part that can have no form
	table     *table
	parent    *work  // the table that it is a part of
	memoryKey string // empty if it has a sheet of its own
	output    string // the archive without its ending, if the user has chosen where it goes
	each      bool   // an archive for each of a table's publications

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

// top is the table that the work is a part of, or else the work itself.
func (w *work) top() *work {
	if w != nil && w.parent != nil {
		return w.parent
	}
	return w
}

// forms returns the work and those of its parts that have a draft.
func (w *work) forms() []*work {
	if w == nil {
		return nil
	}
	all := []*work{w}
	if w.table != nil {
		all = append(all, w.table.parts...)
	}
	return slices.DeleteFunc(all, func(part *work) bool { return part.draft == nil })
}

func (w *work) drafts() (all []*draft) {
	for _, part := range w.forms() {
		all = append(all, part.draft)
	}
	return all
}

func (w *work) isUnsaved() bool { return slices.ContainsFunc(w.drafts(), (*draft).isUnsaved) }

func (w *work) hasOtherProfileValues() bool {
	return slices.ContainsFunc(w.drafts(), (*draft).hasOtherProfileValues)
}

func (w *work) takesFiles() bool { return w != nil && w.input.Files != nil }

// source is the first folder or file.
func (w *work) source() string { return slices.Concat(w.input.Paths, w.input.Files)[0] }

func (w *work) name() string {
	if w.table != nil && len(w.input.Paths) > 1 {
		return filepath.Base(filepath.Dir(w.source()))
	}
	return filepath.Base(w.source())
}

// sheetName is what findings call the work's sheet. A table's parts need different names, also before they are saved.
func (w *work) sheetName() string {
	if w.parent != nil {
		return cmp.Or(w.input.Sheet, w.source()+".yaml")
	}
	return cmp.Or(w.input.Sheet, folder.SheetName)
}

// onDisk returns where a file lies that the sheet names. It is empty for one that is not among loose files.
func (w *work) onDisk(path string) string {
	path = filepath.FromSlash(path)
	if !w.takesFiles() {
		return filepath.Join(w.source(), path)
	}
	first, rest, _ := strings.Cut(path, string(filepath.Separator))
	for _, file := range w.input.Files {
		if norm.NFC.String(filepath.Base(file)) == norm.NFC.String(first) {
			return filepath.Join(file, rest)
		}
	}
	return ""
}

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

// inputOf returns the input as it stands. The sheets are put together outside the lock, since they may be large.
func (a *App) inputOf(w *work) sip.Input { return locked(a, w.snapshot)() }

func (w *work) snapshot() func() sip.Input {
	input := w.input
	if w.table != nil && w.table.parts != nil {
		parts := make([]func() sip.Input, len(w.table.parts))
		for i, part := range w.table.parts {
			parts[i] = part.snapshot()
		}
		return func() (whole sip.Input) {
			for _, part := range parts {
				whole.Parts = append(whole.Parts, part())
			}
			return whole
		}
	}
	if w.draft == nil {
		return func() sip.Input { return input }
	}
	if w.parent != nil {
		input.Sheet = w.sheetName()
	}
	base, changes := w.draft.sheet, w.draft.changes()
	if w.draft.namesProfile() { // sip.Check would take a research profile for a record without files
		changes["profile"] = &form.Value{Text: w.draft.profile()}
	}
	return func() sip.Input {
		input.SheetData = []byte(cmp.Or(base.With(changes), "\n")) // beside a spreadsheet, no text means the sheet on disk
		return input
	}
}

// watch starts the goroutine that checks the work: now, and again after each recheck. It ends with w.stop or Stop.
func (a *App) watch(w *work) {
	ctx, stop := context.WithCancel(a.ctx)
	w.id = a.newID()
	wake := make(chan struct{}, 1)
	w.wake, w.stop = wake, stop
	w.recheck()
	a.background.Go(func() {
		inspector := inspector{app: a, work: w, stop: func() {}}
		for {
			select {
			case <-ctx.Done():
				return
			case <-wake:
			}
			wanted := locked(a, func() int { return w.checksWanted })
			input := a.inputOf(w)
			if w.table != nil {
				inspector.checkTable(ctx, input, wanted)
			} else {
				inspector.checkForm(ctx, input, wanted)
			}
		}
	})
}
