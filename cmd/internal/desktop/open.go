package desktop

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	cannotOpen   = bilingual("That could not be opened", "Det gick inte att öppna")
	readingFiles = bilingual("Reading the files…", "Läser filerna…")
)

// Open takes what was dropped on the window or on the program's icon. It returns at once.
func (a *App) Open(paths []string) {
	paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path == "" })
	if len(paths) > 0 {
		a.start(func(ctx context.Context) error { return a.open(ctx, paths) })
	}
}

// open verifies packages, and makes a table or a publication of anything else.
func (a *App) open(ctx context.Context, paths []string) error {
	for i, path := range paths {
		_, err := os.Stat(path)
		if err == nil {
			paths[i], err = filepath.Abs(path)
		}
		if err != nil {
			return failed(cannotOpen, finding.List{folder.Unreadable(err).At(finding.Place{File: path})}, finding.ErrInvalid)
		}
	}
	if locked(a, func() bool { return a.work.takesFiles() && a.result == nil }) {
		switch a.ask(ctx, question{
			title:   bilingual("Add to this package?", "Lägga till i det här paketet?"),
			text:    bilingual("You can add what you dropped to the other files, or open it on its own.", "Du kan lägga det du släppte till de andra filerna, eller öppna det för sig."),
			answers: []answer{{"add", bilingual("Add", "Lägg till")}, {"open", bilingual("Open on its own", "Öppna för sig")}, cancelAnswer},
		}) {
		case "add":
			return a.addFiles(ctx, paths)
		case "":
			return errDeclined
		}
	}
	switch first, isAlone := paths[0], len(paths) == 1; {
	case all(paths, isPackage):
		return a.verifyDropped(ctx, paths)
	case isAlone && isSpreadsheet(first):
		return a.openListed(ctx, first)
	case isAlone && isSheet(first):
		return a.openPublication(ctx, sip.Input{Paths: []string{filepath.Dir(first)}, Sheet: first})
	case isAlone && isDescribed(first) && sharedIn(first) == nil:
		return a.openPublication(ctx, sip.Input{Paths: paths})
	case isAlone && isDescribed(first):
		if list := listIn(first); list != "" {
			return a.openListed(ctx, list)
		}
	case all(paths, isDescribed):
		return a.openFound(ctx, paths, described(paths))
	case slices.ContainsFunc(paths, isSheet), isAlone && !isFolder(first):
		return a.openFiles(ctx, paths)
	}
	return a.openOneOrSeveral(ctx, paths)
}

// sharedIn returns a folder's sheet if that is of deposits and has no title, and so may hold only what several share.
func sharedIn(dir string) *draft {
	path := sheet.Find(dir)
	if path == "" {
		return nil
	}
	d, err := newDraft(sip.Input{Sheet: path})
	if err != nil || !d.sheet.IsReadable() || d.listsSeveral() || d.own("title") != nil || d.profile() != deposit {
		return nil
	}
	return d
}

// listIn returns a folder's one spreadsheet, if that lists publications.
func listIn(dir string) string {
	entries, _ := os.ReadDir(dir) // it has just been read
	var lists []string
	for _, entry := range entries {
		if path := filepath.Join(dir, entry.Name()); isSpreadsheet(path) && !strings.HasPrefix(entry.Name(), "~$") {
			lists = append(lists, path)
		}
	}
	if len(lists) != 1 {
		return ""
	}
	if read, err := sheet.Read(lists[0], sheet.Options{}); err != nil || len(read.Publications) == 0 {
		return ""
	}
	return lists[0]
}

// openFiles makes one publication of loose files. A sheet among them describes it.
func (a *App) openFiles(ctx context.Context, paths []string) error {
	input := sip.Input{Files: paths}
	if at := slices.IndexFunc(paths, isSheet); at >= 0 && len(paths) > 1 {
		input.Sheet, input.Files = paths[at], slices.Delete(slices.Clone(paths), at, at+1)
	}
	return a.openPublication(ctx, input)
}

// openAsFiles is for a zip or a spreadsheet that is itself the publication.
func (a *App) openAsFiles(ctx context.Context) error {
	paths := locked(a, func() []string {
		if a.result == nil && a.work != nil {
			return a.work.input.Paths
		}
		return a.result.paths()
	})
	if paths == nil {
		return nil
	}
	return a.openFiles(ctx, paths)
}

func (a *App) openPublication(ctx context.Context, input sip.Input) error {
	return a.replaceWork(ctx, func() (*work, error) {
		a.beginJob(readingFiles)
		if input.Sheet == "" && input.Paths != nil { // only now, since it may just have been saved
			input.Sheet = sheet.Find(input.Paths[0])
		}
		d, err := newDraft(input)
		if err != nil {
			return nil, err
		}
		w := &work{input: input, draft: d}
		if d.listsSeveral() && input.Files == nil {
			w.table = &table{file: input.Sheet}
			d.suggestOrganisation()
			return w, nil
		}
		own, onlyFor := readFiles(input)
		w.suggestFromFiles(own, onlyFor, a.currentLanguage())
		d.suggestOrganisation()
		if input.Sheet == "" {
			d.suggestHabits(locked(a, func() habits { return a.settings.Last }).forBook(isbnOf(own.Identifiers)))
		}
		return w, ctx.Err()
	})
}

// replaceWork puts new work, or none, in place of what is there.
func (a *App) replaceWork(ctx context.Context, prepare func() (*work, error)) error {
	if err := a.offerToSave(ctx); err != nil {
		return err
	}
	next, err := prepare()
	if err != nil {
		return err
	}
	a.update(func() {
		if a.work != nil {
			a.work.stop()
			a.work.top().stop()
		}
		a.work, a.result, a.proposal = next, nil, nil
		if next != nil {
			a.watch(next)
		}
	})
	return nil
}

func (a *App) startOver(ctx context.Context) error {
	return a.replaceWork(ctx, func() (*work, error) { return nil, nil })
}

func (a *App) chooseFolder(ctx context.Context) error {
	path, err := a.window.ChooseFolder(a.translate(bilingual("Choose the folder", "Välj mappen")))
	if path == "" {
		return err
	}
	return a.open(ctx, []string{path})
}

var chooseFilesTitle = bilingual("Choose the files", "Välj filerna")

func (a *App) chooseFiles(ctx context.Context) error {
	paths, err := a.window.ChooseFiles(a.translate(chooseFilesTitle))
	if len(paths) == 0 {
		return err
	}
	return a.open(ctx, paths)
}

func (a *App) chooseMoreFiles(ctx context.Context) error {
	paths, err := a.window.ChooseFiles(a.translate(chooseFilesTitle))
	if len(paths) == 0 {
		return err
	}
	return a.addFiles(ctx, paths)
}

// addFiles starts anew if a sheet comes to files that have none.
func (a *App) addFiles(ctx context.Context, paths []string) error {
	var withSheet []string
	a.update(func() {
		switch w := a.work; {
		case !w.takesFiles():
		case w.input.Sheet == "" && slices.ContainsFunc(paths, isSheet):
			withSheet = slices.Concat(w.input.Files, paths)
		default:
			w.input.Files = slices.Concat(w.input.Files, paths)
			w.draft.isRewritten = w.draft.isRewritten || w.draft.namesFiles && w.input.Sheet != ""
			w.recheck()
		}
	})
	if withSheet == nil {
		return nil
	}
	return a.openFiles(ctx, withSheet)
}

func all(paths []string, is func(string) bool) bool {
	return !slices.ContainsFunc(paths, func(path string) bool { return !is(path) })
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func hasEnding(path string, endings ...string) bool {
	return slices.Contains(endings, strings.ToLower(filepath.Ext(path))) && !isFolder(path)
}

func isSheet(path string) bool { return hasEnding(path, ".yaml", ".yml") }

func isDescribed(path string) bool { return sheet.Find(path) != "" }

// isSpreadsheet takes a lone .txt for a publication, which it more often is.
func isSpreadsheet(path string) bool {
	return isSpreadsheetName(path) && !isFolder(path)
}

func isSpreadsheetName(path string) bool {
	return sheet.IsSpreadsheet(path) && !strings.EqualFold(filepath.Ext(path), ".txt")
}

// isPackage knows an archive, a sip.xml, and a folder with a sip.xml but no sheet.
func isPackage(path string) bool {
	if isFolder(path) {
		_, err := os.Stat(filepath.Join(path, fgs.Manifest))
		return err == nil && !isDescribed(path)
	}
	return hasEnding(path, ".zip", ".tar") || strings.EqualFold(filepath.Base(path), fgs.Manifest)
}
