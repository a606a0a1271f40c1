package desktop

import (
	"context"
	"errors"
	"net/http"
	"path/filepath"

	"github.com/fgspubl/fgspubl/cmd/internal/inventory"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// document is a page that stands alone, such as a receipt, shown to be saved or printed.
type document struct {
	id    int
	title finding.Text
	html  []byte
	path  string // to suggest for saving it
}

func (a *App) showDocument(shown document) {
	a.update(func() {
		shown.id = a.newID()
		a.document = &shown
	})
}

// documentPolicy lets a document be styled from within, and run nothing.
const documentPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

func (a *App) serveDocument(w http.ResponseWriter, r *http.Request) {
	shown := locked(a, func() *document { return a.document })
	if shown == nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Security-Policy", documentPolicy)
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	_, _ = w.Write(shown.html) // a page that has gone needs no answer
}

// saveDocument saves the document that is shown. To print it is to open it in the browser, since not every system's window can print.
func (a *App) saveDocument(thenOpen bool) action {
	return func(context.Context) error {
		shown := locked(a, func() *document { return a.document })
		if shown == nil {
			return nil
		}
		path, err := a.chooseName(shown.title, shown.path, ".html", ".htm")
		if err == nil {
			err = atomicfile.WriteFile(path, shown.html, atomicfile.Options{Replace: true})
		}
		if err != nil {
			return failed(notSaved, nil, err)
		}
		a.update(func() { a.notify(savedAs.With(filepath.Base(path))) })
		if thenOpen {
			return a.window.OpenFile(path)
		}
		return nil
	}
}

// showInventory lists the work's files, however little of the form is filled in.
func (a *App) showInventory(ctx context.Context) error {
	w := locked(a, func() *work { return a.work })
	if w == nil {
		return nil
	}
	notListed := bilingual("No inventory was made", "Ingen förteckning skapades")
	a.beginJob(readingFiles)
	input := a.inputOf(w)
	checked, err := sip.Check(ctx, sip.CheckOptions{Input: input, Formats: true})
	source := locked(a, w.source)
	list := inventory.Inventory{Checked: checked, Name: filepath.Base(source)}
	if err != nil && (list.IsEmpty() || !errors.Is(err, finding.ErrInvalid)) {
		return failed(notListed, checked.Findings, err)
	}
	if read := sheet.Parse("", input.SheetData, sheet.Options{}); len(read.Publications) == 1 {
		list.About = read.Publications[0]
	}
	html, err := list.HTML(a.currentLanguage())
	if err != nil {
		return failed(notListed, nil, err)
	}
	a.showDocument(document{
		title: bilingual("Inventory to send to KB", "Förteckning att skicka till KB"), html: html,
		path: source + a.translate(bilingual("-inventory.html", "-förteckning.html")),
	})
	return nil
}
