package desktop

import (
	"bytes"
	"cmp"
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/catalogue"
	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/templates"
)

// saveWorkbook writes a table's rows as a workbook, and what they share as the sheet beside it.
func (a *App) saveWorkbook(ctx context.Context, w *work) error {
	dir := w.source()
	if len(w.input.Paths) > 1 {
		dir = filepath.Dir(dir)
	}
	suggested := filepath.Join(dir, a.translate(bilingual("catalogue.xlsx", "katalog.xlsx")))
	path, err := a.chooseName(bilingual("Save the table as a workbook", "Spara tabellen som arbetsbok"), suggested, ".xlsx")
	if err != nil {
		return err
	}
	sharedPath := cmp.Or(sheet.Find(filepath.Dir(path)), filepath.Join(filepath.Dir(path), folder.SheetName))
	if err := a.confirmReplaceShared(ctx, w, sharedPath); err != nil {
		return err
	}
	a.beginJob(bilingual("Saving…", "Sparar…"))
	a.mu.Lock()
	rows, faults := w.table.workbookRows(filepath.Dir(path))
	shared := []byte(cmp.Or(w.draft.text(), "profile: deposit\n"))
	a.mu.Unlock()
	if faults != nil {
		return failed(bilingual("Fix these first, or they would be lost", "Rätta de här först, annars går de förlorade"), faults, finding.ErrInvalid)
	}
	var workbook bytes.Buffer
	if err := templates.FilledWorkbook(&workbook, templates.Options{Language: a.currentLanguage()}, rows); err != nil {
		return failed(notSaved, nil, err)
	}
	for name, data := range map[string][]byte{path: workbook.Bytes(), sharedPath: shared} {
		if err := atomicfile.WriteFile(name, data, atomicfile.Options{Replace: true}); err != nil {
			return failed(notSaved, nil, err)
		}
	}
	a.update(func() {
		w.draft.onDisk = shared
		for _, d := range w.drafts() {
			d.isKept = true
		}
		a.notify(bilingual("Saved as {0}, with the shared values in a file beside it.", "Sparat som {0}, med de gemensamma uppgifterna i en fil bredvid.").With(filepath.Base(path)))
	})
	return nil
}

func (a *App) confirmReplaceShared(ctx context.Context, w *work, path string) error {
	now, err := os.ReadFile(path)
	if os.IsNotExist(err) || err == nil && bytes.Equal(now, locked(a, func() []byte { return w.draft.onDisk })) {
		return nil
	}
	if a.ask(ctx, question{
		title: bilingual("Replace the description in that folder?", "Ersätta beskrivningen i den mappen?"), detail: path,
		text: bilingual("The shared values are saved beside the workbook, where this file lies. To keep it, save in another folder.",
			"De gemensamma uppgifterna sparas bredvid arbetsboken, där den här filen ligger. Spara i en annan mapp om du vill behålla den."),
		answers: []answer{cancelAnswer, {"replace", bilingual("Replace", "Ersätt")}},
	}) == "" {
		return errDeclined
	}
	return nil
}

// workbookRows also returns the faults of the values that a row cannot hold.
func (t *table) workbookRows(base string) (rows []templates.Row, faults finding.List) {
	for _, part := range t.parts {
		read := part.readOwn()
		faults = append(faults, slices.DeleteFunc(read.AllFindings(), func(f finding.Finding) bool { return f.Severity != finding.Error || isMissing(f) })...)
		for _, p := range read.Publications {
			part.locate(p, base)
			if p.Profile == modsgen.Deposit {
				p.Profile = ""
			}
			rows = append(rows, templates.Row{Publication: p, Suggested: part.input.Sheet == "" && len(part.draft.typed) == 0})
		}
	}
	return rows, faults
}

// readOwn reads a part's sheet without what it has from the table.
func (w *work) readOwn() *sheet.Sheet {
	options := sheet.Options{IgnoreDefaults: true}
	if w.draft == nil {
		read, err := sheet.Read(w.input.Sheet, options)
		read.Findings = withCause(read.Findings, err)
		return read
	}
	changes, suggested := w.draft.changes(), w.draft.suggested()
	maps.DeleteFunc(changes, func(path string, _ *form.Value) bool { return suggested[path].origin == fromTable })
	return sheet.Parse(w.sheetName(), []byte(w.draft.sheet.With(changes)), options)
}

// locate makes a publication's paths count from the folder base, as those of a workbook there do.
func (w *work) locate(p *sheet.Publication, base string) {
	if !w.takesFiles() {
		if !filepath.IsAbs(p.Folder) {
			p.Folder = filepath.Join(w.source(), p.Folder)
		}
		if below, err := filepath.Rel(base, p.Folder); err == nil { // or else it is on another drive
			p.Folder = below
		}
		p.Folder = filepath.ToSlash(p.Folder)
		return
	}
	loose := catalogue.Publication{Paths: w.input.Files}
	located := loose.Row(base).Publication
	p.Folder, p.Include = located.Folder, located.Include
	home := filepath.FromSlash(p.Folder)
	if !filepath.IsAbs(home) {
		home = filepath.Join(base, home)
	}
	fromHome := func(path string) string {
		if below, err := filepath.Rel(home, w.onDisk(path)); err == nil && filepath.IsLocal(below) {
			return filepath.ToSlash(below)
		}
		return path // a pattern
	}
	for i := range p.Files {
		p.Files[i].Path = fromHome(p.Files[i].Path)
	}
	for i := range p.Exclude {
		p.Exclude[i] = fromHome(p.Exclude[i])
	}
}
