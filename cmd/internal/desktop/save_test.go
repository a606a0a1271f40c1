package desktop

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

func TestSavingChangesOnlyWhatWasTyped(t *testing.T) {
	tr := newTrial(t, finding.English)
	for before, after := range map[string]string{
		"\uFEFF# Vår bok\r\nTitel: A\r\nutgiven: 2020\r\nforskning: {källa: lu}\r\n": "\uFEFF# Vår bok\r\nTitel: Ö\r\nutgiven: 2020\r\nforskning: {källa: lu}\r\n",
		"# V\xe5r bok\ntitel: A\nutgiven: 2020\n":                                    "# Vår bok\ntitel: Ö\nutgiven: 2020\n",
	} {
		dir := tr.example("deposit", folder.SheetName)
		path := tr.write(dir, "metadata.yml", before)
		tr.drop(dir)
		if v := tr.fill("title: Ö"); !v.Work.Draft.IsUnsaved || tr.read(path) != before {
			t.Errorf("before saving: %q", tr.read(path))
		}
		if v := tr.post("save"); v.Work.Draft.IsUnsaved || tr.read(path) != after {
			t.Errorf("saved %q, want %q", tr.read(path), after)
		}
	}
}

func TestASheetThatChangedMeanwhileIsNotLostUnasked(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit")
	tr.drop(dir)
	tr.fill("title: Min")
	path := tr.write(dir, folder.SheetName, "title: Någon annans\n")
	tr.post("save")
	if v := tr.answer(""); !v.Work.Draft.IsUnsaved || tr.read(path) != "title: Någon annans\n" {
		t.Fatalf("after cancelling: %q", tr.read(path))
	}
	tr.post("save")
	if tr.answer("replace"); !strings.Contains(tr.read(path), "title: Min") {
		t.Errorf("after replacing: %q", tr.read(path))
	}
}

func TestASheetThatCannotBeSavedGoesElsewhere(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit", folder.SheetName)
	tr.drop(dir)
	tr.fill("title: Min")
	tr.until(func(v view) bool { return v.Work.IsInspected }) // Windows removes no open file
	tr.must(os.RemoveAll(dir))
	elsewhere := filepath.Join(tr.TempDir(), "min.yaml")
	tr.post("save")
	tr.window.chosen <- []string{elsewhere}
	if v := tr.answer("elsewhere"); v.Work.Draft.IsUnsaved || !strings.Contains(tr.read(elsewhere), "title: Min") {
		t.Errorf("%+v", v.Work.Draft)
	}
}

func TestClosingNeverLosesTypedWorkUnasked(t *testing.T) {
	for reply, want := range map[string]struct{ closes, saves bool }{"": {}, "discard": {closes: true}, "save": {true, true}} {
		tr := newTrial(t, finding.English)
		dir := tr.example("deposit")
		if tr.drop(dir); !tr.app.MayClose() {
			t.Error("nothing was typed, yet it asks")
		}
		tr.fill("title: Min")
		for click := range 2 {
			if tr.app.MayClose() {
				t.Fatalf("click %d closes it unasked", click+1)
			}
		}
		tr.answer(reply)
		tr.app.Stop()
		if closes, saves := len(tr.window.closed) > 0, strings.Contains(tr.read(dir, folder.SheetName), "Min"); closes != want.closes || saves != want.saves {
			t.Errorf("%q: closes %v, saves %v", reply, closes, saves)
		}
	}
}

func TestClosingAsksBeforeItStopsAJob(t *testing.T) {
	tr := newTrial(t, finding.English)
	tr.app.start(func(ctx context.Context) error {
		tr.app.beginJob(packing)
		<-ctx.Done()
		return ctx.Err()
	})
	if tr.until(func(v view) bool { return v.Job != nil }); tr.app.MayClose() {
		t.Fatal("it closes unasked")
	}
	tr.answer("stop")
	if <-tr.window.closed; !tr.app.MayClose() {
		t.Error("it asks again")
	}
}

func TestAnotherDropNeverLosesTypedWorkUnasked(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit", folder.SheetName)
	tr.drop(dir)
	id := tr.fill("title: Min").Work.ID
	if tr.drop(dir); tr.answer("").Work.ID != id {
		t.Fatal("the work is gone")
	}
	tr.drop(dir)
	if v := tr.answer("save"); v.Work.ID == id || fetch[formView](tr, "form").Values["title"].Text != "Min" {
		t.Errorf("the folder opens as:\n%s", fetch[string](tr, "text"))
	}
}
