package desktop

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

const leastDonation = "profile: donation\ndelivery: {donor: Donna Donator}\nacquisition: 1.1-2026-100\nidentifier: papper-1\n" +
	"title: Papper\nabstract: Brev.\nissued: 1961\naccess: gratis\ntype: text\n"

// papers makes a donor's folder of 300 files, of which 20 are private.
func (tr *trial) papers() string {
	var names []string
	for i := range 300 {
		in := []string{"Brev/1961", "Brev/1962", "Dagböcker"}[i%3]
		if i < 20 {
			in = "Privat"
		}
		names = append(names, fmt.Sprintf("%s/blad %d.txt", in, i+1))
	}
	dir := filepath.Join(tr.TempDir(), "Fyrvaktarens papper")
	tr.must(os.Rename(tr.folder(names...), dir))
	return dir
}

func (v *visit) rowNames() string {
	return v.eval(`[...document.querySelectorAll(".file .name")].map(e => e.textContent).join()`)
}

func TestFoldersAndSeveralFilesAreDescribedOrLeftOutAtOnce(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.papers()
	v.write(dir, folder.SheetName, leastDonation+"files: {path: Privat/blad 1.txt, title: Hemligt}\n")
	v.drag(dir)
	v.click(`[data-key="file Privat"]`)
	v.await(".file", "blad 20.txt")
	if names := v.rowNames(); !strings.HasPrefix(names, "Brev,Dagböcker,Privat,blad 1.txt,blad 2.txt,blad 3.txt") {
		t.Errorf("the rows are %s", names)
	}

	v.click(`[data-key="select Privat/blad 9.txt"]`)
	v.eval(`document.querySelector('[data-key="select Privat/blad 11.txt"]').dispatchEvent(new MouseEvent("click", {shiftKey: true}))`)
	v.await(".selection", "3 selected")
	v.click(`[data-key="describe-selected"]`)
	v.typeIn(`dialog [data-field="title"] input`, "Vykort")
	v.click("dialog .primary")
	v.await(".file", "blad 10.txt", "Described")
	v.click(`[data-key="leave Privat"]`)
	v.await(".files-head", "280 files")
	v.await(".status .good")
	v.await(".files :focus")
	v.click(".left-out summary")
	v.click(".left-out button.small")
	v.await(".file", "blad 1.txt", "Described")

	v.click(`[data-key="describe Dagböcker"]`)
	v.typeIn(`dialog [data-field="title"] input`, "Ur dagboken")
	v.click("dialog .primary")
	v.click(`[data-key="select Brev"]`)
	v.click(`[data-key="leave-selected"]`)
	v.await(".files-head", "114 files")
	v.pressCtrlEnter()
	manifest := v.packed(dir+".zip", "Hemligt")
	if cards, diary := strings.Count(manifest, "Vykort"), strings.Count(manifest, "Ur dagboken"); cards != 3 || diary != 94 || strings.Contains(manifest, "Brev/") {
		t.Errorf("%d cards and %d pages of the diary", cards, diary)
	}
}

func (v *visit) pressCtrlEnter() {
	v.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierCtrl)))
}

func TestWarningsFoldIntoALineAndCanBeAccepted(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.folder("brev.txt")
	v.write(dir, folder.SheetName, leastDonation)
	for i := range 25 {
		v.write(dir, fmt.Sprintf("tom %d.txt", i), "")
	}
	v.drag(dir)
	v.await(".fold:not([open]) summary", "25 warnings")
	v.click(".fold summary")
	v.click(`[data-accept="tom 0.txt"]`)
	v.await(".fold[open] summary", "24 warnings, 1 note")
	v.await(".fold :focus")
	v.click("[data-accept-all]")
	v.await(".fold:not(.warning) summary", "25 notes")
	v.await(`[data-field="accept"] input`, "empty-file")
}

func TestADonorsFormSpeaksOfNoPublication(t *testing.T) {
	for _, language := range []finding.Language{finding.Swedish, finding.English} {
		v := newVisit(t, language)
		v.drag(v.folder("brev.txt"))
		v.click(`.profile [value="donation"]`)
		v.await(`[data-field="acquisition"]`)
		v.click("#pack")
		v.await("[aria-invalid]")
		v.click(".file")
		v.await("dialog")
		words := v.eval(`[".files", ".first-step", ".first-step ~ *", "dialog"].flatMap(s => [...document.querySelectorAll(s)]).map(e => e.innerText).join(" ") +
			[...document.querySelectorAll("[placeholder]")].map(e => e.placeholder)`)
		if found := regexp.MustCompile(`(?i).*(publi[ck]ation|ISBN|978-).*`).FindAllString(words, -1); found != nil {
			t.Errorf("%q", found)
		}
	}
}

func TestTheInventoryNeedsNoReferenceNumber(t *testing.T) {
	tr := newTrial(t, finding.Swedish)
	tr.drop(tr.papers())
	tr.fill("profile: donation\nexclude: Privat\ndelivery: {donor: Donna Donator}")
	tr.post("inventory")
	path := filepath.Join(tr.TempDir(), "lista.html")
	tr.window.chosen <- []string{path}
	tr.post("save-document", true)
	if html := tr.read(<-tr.window.shown); !strings.Contains(html, "<dd>280<") || !strings.Contains(html, "Donna") || strings.Contains(html, "Privat") {
		t.Error(html)
	}
}

func TestMoreFieldsAreGroupedAndSearchable(t *testing.T) {
	v := newVisit(t, finding.Swedish)
	v.drag(v.folder("bok.txt"))
	v.click(`[data-key="more-details"] .offer.more`)
	v.await(".all-fields h3", "Personer och organisationer")
	v.typeIn(".all-fields input:focus", "översättare")
	v.do(chromedp.KeyEvent(kb.Enter))
	v.await(`[data-field="translator"] input:focus`)
}

func TestAllOfPronomIsInstalledFromTheApp(t *testing.T) {
	release, _ := filepath.Glob(testenv.Reference(t, "pronom", "v122", "*.xml"))
	mirror := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		for _, path := range release {
			if strings.Contains(path, "container") == strings.Contains(r.URL.Path, "container") {
				http.ServeFile(w, r, path)
			}
		}
	}))
	defer mirror.Close()
	for _, way := range []string{"download", "files"} {
		tr := newTrial(t, finding.English)
		tr.app.pronomAddress = mirror.URL + "/signatures.xml"
		tr.window.chosen <- release
		tr.post("install-signatures")
		if v := tr.answer(way); !strings.Contains(v.Notice, "PRONOM 122 is installed") {
			t.Errorf("%s: %q %+v", way, v.Notice, v.Question)
		}
	}
}
