package desktop

import (
	"context"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/catalogue"
	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/cmd/internal/suggest"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// table is several publications. The draft of its work holds what they share.
type table struct {
	file     string       // the spreadsheet or the sheet that lists them, if one does
	parts    []*work      // or else each has its own form, or at least its own sheet
	leftOver finding.List // of the files that belong to no part

	rows      []row
	columns   []sheet.Column
	titles    map[finding.Place]string       // by rowPlace
	inspected map[finding.Place]finding.List // what opening the files added, by rowPlace
}

// openListed opens a spreadsheet, with the sheet beside it for what its rows share.
func (a *App) openListed(ctx context.Context, path string) error {
	return a.replaceWork(ctx, func() (*work, error) {
		input := sip.Input{Paths: []string{path}, Sheet: sheet.Find(filepath.Dir(path))}
		shared, err := newDraft(input)
		if err != nil {
			return nil, err
		}
		shared.suggestOrganisation()
		return &work{input: input, draft: shared, table: &table{file: path}}, nil
	})
}

// openFound gives each publication that was found among the paths a form.
func (a *App) openFound(ctx context.Context, paths []string, found catalogue.Found) error {
	return a.replaceWork(ctx, func() (*work, error) {
		a.beginJob(readingFiles)
		w := &work{input: sip.Input{Paths: paths}, draft: emptyDraft(), table: &table{leftOver: warnOfLeftOver(found.LeftOver)}, each: true}
		if shared := sharedIn(paths[0]); shared != nil && len(paths) == 1 {
			w.draft = shared
		}
		w.draft.suggestOrganisation()
		if slices.ContainsFunc(found.Publications, func(p catalogue.Publication) bool { return p.Sheet == "" }) {
			w.draft.suggestHabits(locked(a, func() habits { return a.settings.Last }))
		}
		language := a.currentLanguage()
		for _, p := range found.Publications {
			w.table.parts = append(w.table.parts, w.newPart(p, language))
		}
		return w, ctx.Err()
	})
}

func (w *work) newPart(p catalogue.Publication, language finding.Language) *work {
	part := &work{input: sip.Input{Files: p.Paths}, parent: w}
	if len(p.Paths) == 1 && isFolder(p.Paths[0]) {
		part.input = sip.Input{Paths: p.Paths, Sheet: p.Sheet}
	}
	part.checkedSheet = part.sheetName()
	d, err := newDraft(part.input)
	if err != nil || d.listsSeveral() { // it is read as it is, and the check tells what is wrong with it
		return part
	}
	d.shared, part.draft = w.draft, d
	if p.Sheet == "" {
		own := suggest.Suggestion{File: p.SuggestedFrom, Description: p.Description, Cover: p.Cover}
		if own.File == "" {
			own.File = p.Name
		}
		part.suggestFromFiles(own, "", language)
	}
	return part
}

func warnOfLeftOver(paths []string) finding.List {
	var names []string
	for _, path := range paths {
		names = append(names, filepath.Base(path))
	}
	if names == nil {
		return nil
	}
	return finding.List{folder.NotTaken(names)}
}

// rowRequest names a row by its place in the table as it was shown.
type rowRequest struct {
	Work int    `json:"work"`
	Row  int    `json:"row"`
	Code string `json:"code"` // of a warning to accept
}

// changeRow finds the form of a row, if it has one.
func (a *App) changeRow(request rowRequest, change func(table, part *work)) {
	a.update(func() {
		if w := a.work; w != nil && w.id == request.Work && w.row(request.Row).hasForm() {
			change(w, w.row(request.Row).part)
		}
	})
}

func (w *work) row(number int) row {
	if w == nil || w.table == nil || number < 0 || number >= len(w.table.rows) {
		return row{}
	}
	return w.table.rows[number]
}

func (a *App) openRow(request rowRequest) {
	a.changeRow(request, func(_, part *work) {
		a.work = part
		part.inspectedSum = 0
		a.watch(part)
	})
}

func (a *App) closeRow() {
	a.update(func() {
		if w := a.work; w != nil && w.parent != nil {
			w.stop()
			a.work = w.parent
			a.work.recheck()
		}
	})
}

func (a *App) acceptInRow(request rowRequest) {
	a.changeRow(request, func(table, part *work) {
		accepted := &form.Value{Items: []*form.Value{{Text: request.Code}}}
		if before := part.draft.values()["accept"]; before != nil {
			accepted.Items = slices.Concat(before.Items, accepted.Items)
		}
		part.draft.typed["accept"], part.draft.isKept = accepted, false
		table.recheck()
	})
}

// openList hands the spreadsheet to the user's own program.
func (a *App) openList(context.Context) error {
	path := locked(a, func() string {
		if a.work == nil || a.work.table == nil {
			return ""
		}
		return a.work.table.file
	})
	if path == "" {
		return nil
	}
	return a.window.OpenFile(path)
}
