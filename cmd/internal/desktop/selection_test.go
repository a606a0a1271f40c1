package desktop

import (
	"path/filepath"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

func TestTheSheetOfLooseFilesStandsForThoseAlone(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("donation", folder.SheetName)
	tr.drop(filepath.Join(dir, "mistlur.wav"))
	tr.fill("title: Mistlur")
	tr.window.chosen <- []string{filepath.Join(dir, folder.SheetName)}
	tr.post("save")
	tr.post("start-over")
	if w := tr.drop(filepath.Join(dir, folder.SheetName)).Work; w.Files != 1 {
		t.Errorf("%d files by:\n%s", w.Files, tr.read(dir, folder.SheetName))
	}

	// A folder's own sheet goes on standing for the folder.
	path := tr.write(dir, folder.SheetName, "title: Allt\n")
	tr.drop(filepath.Join(dir, "mistlur.wav"), path)
	tr.fill("title: Alltihop")
	if tr.post("save"); tr.read(path) != "title: Alltihop\n" {
		t.Errorf("saved:\n%s", tr.read(path))
	}
}

// reopened lists the files that a saved sheet stands for on its own.
func (tr *trial) reopened(path string) string {
	tr.post("start-over")
	tr.drop(path)
	return tr.listed()
}

func TestASheetStandsForTheSameFilesWhereverItIsSaved(t *testing.T) {
	for _, place := range []string{"del/min.yaml", "min.yaml", "annat/min.yaml"} {
		for dropped, want := range map[string]string{"del/a.txt": "a.txt", "del": "a.txt b.txt"} {
			tr := newTrial(t, finding.English)
			dir := tr.folder("del/a.txt", "del/b.txt", "privat.txt", "annat/privat.txt")
			path := filepath.Join(dir, place)
			tr.drop(filepath.Join(dir, dropped))
			tr.fill(leastSheet)
			tr.window.chosen <- []string{path}
			if dropped == "del" { // a folder's sheet goes elsewhere only as a copy
				tr.write(dir, "del/"+folder.SheetName, "title: Någon annans\n")
				tr.post("save")
				tr.answer("elsewhere")
			} else {
				tr.post("save")
			}
			if got := tr.reopened(path); got != want {
				t.Errorf("%s for %s gives %q by:\n%s", place, dropped, got, tr.read(path))
			}
		}
	}
}

func TestLooseFilesTakeThePlaceOfASheetsOwnChoice(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.folder("del/a.txt", "del/b.txt", "del/c.txt", "del/privat.txt")
	path := tr.write(dir, "min.yaml", leastSheet+"folder: del\ninclude: a.txt\n")
	if v := tr.drop(filepath.Join(dir, "del", "a.txt"), filepath.Join(dir, "del", "b.txt"), path); v.Work.Draft.IsUnsaved || tr.listed() != "a.txt b.txt" {
		t.Errorf("opens with %q", tr.listed())
	}
	tr.drop(filepath.Join(dir, "del", "c.txt"))
	if v := tr.answer("add"); !v.Work.Draft.IsUnsaved {
		t.Error("another file is nothing to save")
	}
	if tr.post("save"); tr.reopened(path) != "a.txt b.txt c.txt" {
		t.Errorf("saved:\n%s", tr.read(path))
	}
}

func TestTheSheetOfScatteredFilesNeverStandsForOthers(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.folder("a.txt", "del/b.txt", "privat.txt")
	path := filepath.Join(dir, "min.yaml")
	tr.drop(filepath.Join(dir, "a.txt"), filepath.Join(dir, "del", "b.txt"))
	tr.fill(leastSheet)
	tr.window.chosen <- []string{path}
	tr.post("save")
	if got := tr.reopened(path); got != "a.txt" || tr.settled().Work.Errors != 1 {
		t.Errorf("%q by:\n%s", got, tr.read(path))
	}
}

func TestASheetThatComesLaterDescribesTheFiles(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.folder("a.txt")
	tr.drop(filepath.Join(dir, "a.txt"))
	tr.drop(tr.write(dir, "min.yaml", leastSheet))
	if w := tr.answer("add").Work; w.Errors != 0 || tr.listed() != "a.txt" {
		t.Errorf("%d errors for %q", w.Errors, tr.listed())
	}
}
