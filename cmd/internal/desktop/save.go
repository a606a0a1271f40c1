package desktop

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	savedAs  = bilingual("Saved as {0}.", "Sparat som {0}.")
	notSaved = bilingual("It could not be saved", "Det gick inte att spara")
)

func (a *App) save(ctx context.Context) error {
	return a.saveWork(ctx, locked(a, func() *work { return a.work }))
}

func (w *work) isSavedAsWorkbook() bool { return w.table != nil && w.table.file == "" }

// saveWork writes the form to its sheet. Where that fails, as on a disc, it offers another place.
func (a *App) saveWork(ctx context.Context, w *work) error {
	if w == nil {
		return nil
	}
	if w.isSavedAsWorkbook() {
		return a.saveWorkbook(ctx, w)
	}
	path, err := a.placeForSheet(ctx, w)
	for err == nil {
		if err = a.writeSheet(w, path); err == nil {
			return nil
		}
		if a.ask(ctx, question{
			title: notSaved, findings: errorsOf(nil, err),
			answers: []answer{{"elsewhere", bilingual("Save elsewhere…", "Spara någon annanstans…")}, cancelAnswer},
		}) == "" {
			return errDeclined
		}
		path, err = a.chooseSheetName(path)
	}
	return err
}

// placeForSheet returns the path to save to, once the user has agreed to lose whatever is there unseen.
func (a *App) placeForSheet(ctx context.Context, w *work) (string, error) {
	a.mu.Lock()
	path, source, isLoose, seen := w.input.Sheet, w.source(), w.takesFiles(), w.draft.onDisk
	a.mu.Unlock()
	if w.table != nil && isSpreadsheet(source) {
		source = filepath.Dir(source)
	}
	if path == "" && isLoose {
		return a.chooseSheetName(filepath.Join(filepath.Dir(source), folder.SheetName))
	} else if path == "" {
		path = filepath.Join(source, folder.SheetName)
	}
	if now, _ := os.ReadFile(path); now == nil || bytes.Equal(now, seen) {
		return path, nil
	}
	switch a.ask(ctx, question{
		title: bilingual("The file has been changed", "Filen har ändrats"), detail: path,
		text: bilingual("Another program has changed it since you opened it here. If you replace it, those changes are lost.",
			"Ett annat program har ändrat den sedan du öppnade den här. Om du ersätter den går de ändringarna förlorade."),
		answers: []answer{{"elsewhere", bilingual("Save a copy…", "Spara en kopia…")}, {"replace", bilingual("Replace", "Ersätt")}, cancelAnswer},
	}) {
	case "replace":
		return path, nil
	case "elsewhere":
		if !isLoose {
			path = source + ".yaml" // inside the folder, the copy would later be packed as one of its files
		}
		return a.chooseSheetName(freeName(path))
	}
	return "", errDeclined
}

func (a *App) chooseSheetName(suggested string) (string, error) {
	return a.chooseName(bilingual("Save the description", "Spara beskrivningen"), suggested, ".yaml", ".yml")
}

// chooseName asks where to save a file. A name with none of the endings gets the first.
func (a *App) chooseName(title finding.Text, suggested string, endings ...string) (string, error) {
	path, err := a.window.ChooseName(a.translate(title), suggested)
	switch {
	case err != nil:
		return "", err
	case path == "":
		return "", errDeclined
	case !hasEnding(path, endings...):
		return freeName(path + endings[0]), nil // the dialog has not asked about replacing this one
	}
	return path, nil
}

// writeSheet holds the lock throughout, so that nothing typed meanwhile is taken for saved.
func (a *App) writeSheet(w *work, path string) (err error) {
	a.update(func() {
		d := w.draft
		text := d.text()
		var selection form.Values
		if w.table == nil {
			selection = d.selection(w.input, path)
		}
		data := encodeLike(d.onDisk, form.Parse(text).With(selection))
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target // a sheet that several folders share stays shared
		}
		if err = atomicfile.WriteFile(path, data, atomicfile.Options{Replace: true}); err != nil {
			return
		}
		d.applyText(text)
		d.onDisk, d.isRewritten, w.input.Sheet = data, false, path
		w.recheck()
		if isScattered(w.input.Files) {
			a.notify(savedWithoutAllFiles.With(filepath.Base(path)))
		} else {
			a.notify(savedAs.With(filepath.Base(path)))
		}
	})
	return err
}

// encodeLike writes UTF-8 with the line ends and the byte order mark that the file had.
func encodeLike(old []byte, text string) []byte {
	if bytes.ContainsRune(old, '\r') {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if bytes.HasPrefix(old, []byte("\uFEFF")) {
		text = "\uFEFF" + text
	}
	return []byte(text)
}

// saveOrganisation makes the form's organisation and agreement the user's defaults.
func (a *App) saveOrganisation(context.Context) error {
	text := viewOfDraft(a, (*draft).text)
	if text == nil {
		return nil
	}
	read := sheet.Parse(folder.SheetName, []byte(*text), sheet.Options{IgnoreDefaults: true})
	var problems finding.List
	for _, f := range read.AllFindings() {
		if f.Severity == finding.Error && strings.HasPrefix(f.Field, "delivery") {
			problems = append(problems, f.At(finding.Place{Field: f.Field}))
		}
	}
	if problems != nil || len(read.Publications) == 0 {
		return failed(notSaved, problems, finding.ErrInvalid)
	}
	if err := sheet.SaveDefaults(read.Publications[0].Delivery); err != nil {
		return failed(notSaved, nil, err)
	}
	a.update(func() {
		a.notify(bilingual("The organisation and agreement are filled in from now on.", "Organisationen och överenskommelsen fylls i från och med nu."))
	})
	return nil
}
