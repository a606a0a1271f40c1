package desktop

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/catalogue"
	"github.com/fgspubl/fgspubl/internal/text/natural"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// openOneOrSeveral asks, if what was dropped looks like several publications, whether it is.
func (a *App) openOneOrSeveral(ctx context.Context, paths []string) error {
	a.beginJob(readingFiles)
	found, err := findPublications(ctx, paths)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err == nil && looksLikeSeveral(found.Publications) { // the form tells of a folder that cannot be read
		switch a.ask(ctx, oneOrSeveral(found.Publications)) {
		case "several":
			return a.openFound(ctx, paths, found)
		case "":
			return errDeclined
		}
	}
	if len(paths) == 1 && isFolder(paths[0]) {
		return a.openPublication(ctx, sip.Input{Paths: paths})
	}
	return a.openFiles(ctx, paths)
}

func oneOrSeveral(found []catalogue.Publication) question {
	name := func(p catalogue.Publication) string {
		if p.Description.Title == "" {
			return safetext.Line(p.Name)
		}
		return safetext.Line(p.Description.Title)
	}
	return question{
		title: bilingual("{0} publications or one?", "{0} publikationer eller en?").With(len(found)),
		text: bilingual("Among them are “{0}” and “{1}”. Each book needs a package of its own. Choose one if it all belongs together, as a donation does.",
			"Här finns bland annat ”{0}” och ”{1}”. Varje bok ska ha ett eget paket. Välj en om allt hör ihop, som i en donation.").With(name(found[0]), name(found[1])),
		answers: []answer{
			{"several", bilingual("{0} publications", "{0} publikationer").With(len(found))}, {"one", bilingual("One", "En enda")}, cancelAnswer,
		},
	}
}

// findPublications also looks into a folder that lies alone in the dropped one.
func findPublications(ctx context.Context, paths []string) (catalogue.Found, error) {
	if len(paths) > 1 || !isFolder(paths[0]) {
		return catalogue.FindAmong(ctx, paths)
	}
	found, err := catalogue.Find(ctx, paths[0])
	if err != nil || len(found.Publications) != 1 {
		return found, err
	}
	only := found.Publications[0]
	if only.Sheet != "" || len(only.Paths) > 1 || !isFolder(only.Paths[0]) {
		return found, nil
	}
	inner, err := findPublications(ctx, only.Paths)
	inner.LeftOver = append(inner.LeftOver, found.LeftOver...)
	return inner, err
}

// described takes each folder for what its sheet says, whatever else it holds.
func described(dirs []string) (found catalogue.Found) {
	for _, dir := range slices.SortedFunc(slices.Values(dirs), natural.Compare) {
		found.Publications = append(found.Publications, catalogue.Publication{Name: filepath.Base(dir), Paths: []string{dir}, Sheet: sheet.Find(dir)})
	}
	return found
}

// looksLikeSeveral is false for a book with an appendix or in two formats, an audiobook's chapters, and most of a donor's folders.
func looksLikeSeveral(found []catalogue.Publication) bool {
	certain, likely, folders := map[string]bool{}, map[string]bool{}, 0
	for _, p := range found {
		name := p.Description.Title
		if name == "" {
			name = p.Paths[0]
		}
		switch isbn := isbnOf(p.Description.Identifiers); {
		case p.Sheet != "":
			certain[p.Sheet], likely[p.Sheet] = true, true
		case isbn != "":
			certain[isbn], likely[isbn] = true, true
		case slices.ContainsFunc(p.Paths, holdsBook):
			likely[name] = true
		}
		if isFolder(p.Paths[0]) {
			folders++
		}
	}
	areMost := 2*len(likely) > len(found)
	return len(certain) > 1 || areMost && (len(likely) > 2 || len(likely) == 2 && folders == 2)
}

// holdsBook is true of an e-book, and of a folder with one or with an audiobook's chapters.
func holdsBook(path string) bool {
	books := []string{".epub", ".pdf", ".m4b", ".mobi", ".azw3"}
	if !isFolder(path) {
		return hasEnding(path, books...)
	}
	entries, _ := os.ReadDir(path) // the check tells of one that cannot be read
	return slices.ContainsFunc(entries, func(e os.DirEntry) bool {
		return hasEnding(filepath.Join(path, e.Name()), append(books, ".mp3")...)
	})
}

// openAsSeveral is for a form whose files turn out to be several publications.
func (a *App) openAsSeveral(ctx context.Context) error {
	paths := locked(a, func() []string {
		if a.work == nil {
			return nil
		}
		return slices.Concat(a.work.input.Paths, a.work.input.Files)
	})
	if paths == nil {
		return nil
	}
	a.beginJob(readingFiles)
	found, err := findPublications(ctx, paths)
	if err != nil {
		return failed(cannotOpen, nil, err)
	}
	if len(found.Publications) < 2 {
		a.ask(ctx, question{
			title:   bilingual("Only one publication was found", "Bara en publikation hittades"),
			text:    bilingual("Put each in a folder of its own, and drop the folders here.", "Lägg var och en i en egen mapp och släpp mapparna här."),
			answers: []answer{okAnswer},
		})
		return nil
	}
	return a.openFound(ctx, paths, found)
}
