package desktop

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

func TestADropIsKnownByWhatItIs(t *testing.T) {
	tr := newTrial(t, finding.English)
	deposit, donation, catalogue := tr.example("deposit"), tr.example("donation"), tr.example("catalogue")
	several := tr.TempDir()
	tr.write(several, folder.SheetName, "resources: [{folder: a}, {folder: b}, {folder: c}]")
	for want, paths := range map[string][]string{
		"form, 2 files":  {deposit},
		"form, 3 files":  {filepath.Join(donation, folder.SheetName)},
		"loose, 1 files": {filepath.Join(donation, "anteckningar.txt")},
		"loose, 2 files": {filepath.Join(deposit, "fyrar.pdf"), filepath.Join(deposit, folder.SheetName), filepath.Join(deposit, "omslag.jpg")},
		"2 in 2 files":   {filepath.Join(catalogue, "katalog.csv")},
		"2 in 5 files":   {deposit, donation},
		"3 in 0 files":   {several},
	} {
		w := tr.drop(paths...).Work
		got := fmt.Sprintf("form, %d files", w.Files)
		if w.Table != nil {
			got = fmt.Sprintf("%d in %d files", w.Table.Count, w.Files)
		} else if w.IsLoose {
			got = fmt.Sprintf("loose, %d files", w.Files)
		}
		if got != want {
			t.Errorf("%v: %s, want %s", paths, got, want)
		}
		tr.post("start-over")
	}
}

func TestWhatCannotBeOpenedIsNamedAndTheWorkStays(t *testing.T) {
	tr := newTrial(t, finding.English)
	id := tr.drop(tr.example("deposit")).Work.ID
	for _, path := range []string{filepath.Join(tr.TempDir(), "borta"), tr.write(tr.TempDir(), folder.SheetName, `{\rtf1 title: x}`)} {
		if v := tr.drop(path); v.Question == nil || v.Question.Findings[0].Where != path || tr.answer("ok").Work.ID != id {
			t.Errorf("%s: %+v", path, v.Question)
		}
	}
}

func TestAZipThatIsNoPackageCanBePacked(t *testing.T) {
	tr := newTrial(t, finding.English)
	emptyZip := "PK\x05\x06" + strings.Repeat("\x00", 18)
	path := tr.write(tr.TempDir(), "webbplats.zip", emptyZip)
	if r := tr.drop(path).Result; !r.IsOther || r.IsSound || r.CanSend {
		t.Fatalf("%+v", r)
	}
	if w := tr.post("open-as-files").Work; w.Files != 1 || w.Output == path {
		t.Errorf("%+v", w)
	}
}

func TestAnEarlierPackageIsReplacedOnlyOnRequest(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit")
	tr.drop(dir)
	tr.post("packing", packingRequest{Tar: true})
	tr.post("pack")
	first := tr.read(dir + ".tar")

	tr.post("pack")
	if r := tr.answer("both").Result; r.Archives[0].Name != "deposit-2.tar" || tr.read(dir+".tar") != first {
		t.Errorf("%+v", r)
	}
	tr.post("pack")
	if r := tr.answer("replace").Result; !r.IsSound || tr.read(dir+".tar") == first {
		t.Errorf("%+v", r)
	}

	chosen := filepath.Join(tr.TempDir(), "Vår 1.2.zip")
	tr.window.chosen <- []string{chosen}
	tr.post("choose-output")
	if tr.post("pack"); !strings.HasPrefix(tr.read(chosen), "PK") {
		t.Error("the chosen name does not hold a zip")
	}
}

func TestCancellingLeavesNoFile(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit")
	tr.drop(dir)
	// The packing is held at its start, so that the test need not win a race with it.
	tr.app.start(func(ctx context.Context) error {
		tr.app.beginJob(packing)
		<-ctx.Done()
		return tr.app.pack(ctx)
	})
	tr.until(func(v view) bool { return v.Job != nil })
	v := tr.post("cancel")
	if beside, _ := os.ReadDir(filepath.Dir(dir)); v.Job != nil || v.Result != nil || v.Question != nil || len(beside) != 1 {
		t.Errorf("%+v, with %v", v, beside)
	}
}

func TestTheReceiptIsShownAndSaved(t *testing.T) {
	tr := newTrial(t, finding.Swedish)
	tr.drop(tr.example("deposit"))
	tr.post("pack")
	tr.post("receipt", 0)
	shown := tr.request(http.MethodGet, "/api/document", nil).Body.String()
	path := filepath.Join(tr.TempDir(), "kvitto")
	tr.window.chosen <- []string{path}
	if tr.post("save-document", false); !strings.Contains(shown, "Fyrar längs kusten") || tr.read(path+".html") != shown {
		t.Errorf("the receipt is:\n%s", shown)
	}
}

func TestOnlyThePublicationsPicturesAreServed(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit")
	tr.write(dir, "bild.svg", `<svg xmlns="http://www.w3.org/2000/svg"/>`)
	tr.write(filepath.Dir(dir), "annan.jpg", tr.read(dir, "omslag.jpg"))
	tr.drop(dir)
	for path, want := range map[string]int{"omslag.jpg": 200, "bild.svg": 404, "fyrar.pdf": 404, "../annan.jpg": 404} {
		if got := tr.request(http.MethodGet, "/api/picture?path="+path, nil).Code; got != want {
			t.Errorf("%s: %d", path, got)
		}
	}
}

func TestTheSavedOrganisationGoesOnlyWhereItBelongs(t *testing.T) {
	tr := newTrial(t, finding.English)
	tr.drop(tr.example("deposit"))
	tr.post("save-organisation")
	if saved, _ := sheet.Defaults(); saved.Archivist.Name != "Exempelförlaget AB" {
		t.Fatalf("saved %+v", saved)
	}
	if w := tr.drop(tr.example("deposit", folder.SheetName)).Work; w.Draft.Suggested["delivery.agreement"] == "" || w.Draft.IsUnsaved {
		t.Errorf("%+v", w.Draft)
	}
	tr.fill("profile: donation\nacquisition: 1.1-2026-100")
	if text := fetch[string](tr, "text"); strings.Contains(text, "KB999") || !strings.Contains(text, "1.1-2026-100") {
		t.Errorf("as a donation:\n%s", text)
	}
	tr.fill("profile: deposit")
	if text := fetch[string](tr, "text"); !strings.Contains(text, "KB999") || strings.Contains(text, "1.1-2026-100") {
		t.Errorf("as a deposit:\n%s", text)
	}
}

func TestTheChosenLanguageOutlastsTheSystems(t *testing.T) {
	tr := newTrial(t, finding.English)
	tr.drop(tr.example("deposit", folder.SheetName))
	if findings := tr.post("language", "sv").Work.Findings; !strings.Contains(findings[0].Message, "saknas") {
		t.Errorf("%+v", findings[0])
	}
	if next := New(tr.window, finding.English); next.language != finding.Swedish {
		t.Errorf("the next start is in %s", next.language)
	}
}
