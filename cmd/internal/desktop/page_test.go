package desktop

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

// packed checks a zip against KB's schemas, and that its sip.xml holds the texts.
func (v *visit) packed(path string, texts ...string) (manifest string) {
	v.Helper()
	v.await(".verdict:not(.error)")
	archive, err := zip.OpenReader(path)
	v.must(err)
	defer func() { _ = archive.Close() }()
	data, err := fs.ReadFile(archive, "sip.xml")
	v.must(err)
	for _, text := range texts {
		if !strings.Contains(string(data), text) {
			v.Errorf("no %q in:\n%s", text, data)
		}
	}
	testenv.CheckSIP(v, path)
	return string(data)
}

func TestDepositFromDropToPackageThroughAMistake(t *testing.T) {
	v := newVisit(t, finding.Swedish)
	dir := v.example("deposit", folder.SheetName)
	v.write(dir, "Thumbs.db", "x")
	v.write(dir, "utkast.txt", "Inte med.")
	v.drag(dir)
	v.await(`[data-field="title"] input`, "Fyrar längs kusten")
	v.await(`[data-field="title"] .suggested`, "fyrar.pdf")
	v.click(".aside button")
	v.await(`[data-field="title"] input:focus`)
	v.await(".file", "fyrar.pdf", "PDF 1.")
	v.await(".left-out", "Thumbs.db")
	v.awaitNo("[aria-invalid]")

	// Packing too early leads to the first empty field.
	v.click("#pack")
	v.await(`[data-field="url"] input[aria-invalid]:focus`)
	v.await(`[data-field="delivery.agreement"] .finding.error`, "saknas")

	v.fillIn("url", "https://www.example.org/fyrar")
	v.click(`[data-field="access"] [value="gratis"]`)
	v.fillIn("name", "Exempelförlaget AB")
	v.fillIn("id", "559999-9991")
	v.fillIn("delivery.agreement", "31-KB123-2026")
	v.fillIn("issued", "2026-02-31")
	v.await(`[data-field="issued"] .finding.error`, "2026-02-31")
	v.await(".status", "1 sak att rätta")
	v.fillIn("issued", "2026-02-28")
	v.awaitNo(".finding.error")

	// The second of three boxes is empty, and the finding must still find the third.
	v.click(`[data-offer="identifier"]`)
	v.fillIn("identifier", "978-91-7999-999-5")
	for range 2 {
		v.click(`[data-field="identifier"] .item:last-child .icon-button:last-child`)
	}
	v.typeIn(`[data-field="identifier"] .item:nth-child(3) input`, "978-91-7999-998-1")
	v.await(`[data-field="identifier"] .item:nth-child(3) .finding.warning`)
	v.click(`[data-field="identifier"] .item:nth-child(3) [title^="Ta bort"]`)
	v.awaitNo(".finding.warning")

	for _, isCover := range []string{"false", "true"} {
		v.click(`[data-key="cover omslag.jpg"]`)
		v.await(`[data-key="cover omslag.jpg"][aria-pressed="` + isCover + `"]`)
	}
	v.click(`[data-key="file omslag.jpg"]`)
	v.typeIn(`dialog [data-field="title"] input`, "Fyr i skymning")
	v.do(chromedp.KeyEvent(kb.Escape))
	v.await(".file", "omslag.jpg", "Omslag", "Beskriven")
	v.click(`[data-key="file utkast.txt"]`)
	v.click("dialog .apart")
	v.await(".left-out", "utkast.txt")

	v.await(".status .good")
	v.click("#pack")
	manifest := v.packed(dir+".zip", "DEPOSIT", "Fyrar längs kusten", "2026-02-28", "9789179999995", "coverpicture", "Fyr i skymning")
	if strings.Contains(manifest, "utkast") {
		t.Error("a file that was left out is packed")
	}
	if _, err := os.Stat(filepath.Join(dir, folder.SheetName)); err == nil {
		t.Error("the sheet was saved unasked")
	}
	v.click(`[data-key="show"]`)
	if shown := <-v.window.shown; shown != dir+".zip" {
		t.Errorf("showed %s", shown)
	}
}

func TestDonationOfLooseFiles(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.example("donation", folder.SheetName)
	v.drag(filepath.Join(dir, "anteckningar.txt"), filepath.Join(dir, "skisser"))
	v.click(`.profile [value="donation"]`)
	v.fillIn("acquisition", "1.1-2026-100")
	v.fillIn("title", "Fyrvaktarens papper")
	v.fillIn("identifier", "fyrvaktaren-1")
	v.fillIn("issued", "1961-1968")
	v.fillIn("abstract", "Anteckningar.\n\nOch skisser.")
	v.fillIn("delivery.donor", "Donna Donator")
	v.click(`[data-field="access"] [value="restricted"]`)
	v.focus(`[data-field="type"] select`)
	v.do(chromedp.KeyEvent(kb.End))

	// Neither another language nor more files lose what is typed.
	v.click(`[lang="sv"].quiet`)
	v.await(`[data-field="delivery.donor"]`, "Donator")
	v.awaitNo(".finding.warning")
	v.drag(filepath.Join(dir, "mistlur.wav"))
	v.click("dialog.question .primary")
	v.await(".file", "mistlur.wav")

	v.click("#pack")
	v.packed(filepath.Join(dir, "anteckningar.zip"), "AGREEMENT", "Donna Donator", "1.1-2026-100", "mixed material", "mistlur.wav", "skiss.png")
}

func TestAFileTakenBackAfterPackingKeepsItsDescription(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.example("deposit")
	v.write(dir, "utkast.txt", "Inte med.")
	v.drag(dir)
	v.click(`[data-key="file utkast.txt"]`)
	v.typeIn(`dialog [data-field="title"] input`, "Ett utkast")
	v.click("dialog .apart")
	v.await(".left-out", "utkast.txt")
	v.click("#pack")
	v.await(".verdict")

	v.click(".screen.result button.quiet")
	v.click(".left-out summary")
	v.click(".left-out button.small")
	v.await(".file", "utkast.txt", "Described")
}

func TestUsersTextStaysText(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("no file can have such a name")
	}
	const markup = `<img src=x onerror=faults.push(1)>&amp;$&{0}`
	v := newVisit(t, finding.English)
	dir := v.example("deposit")
	v.write(dir, markup+".txt", "")
	v.drag(dir)
	v.await(".file .name", markup)
	v.await(".files .finding .where", markup)
	v.fillIn("title", markup)
	v.click("#pack")
	v.await(".archives", markup)
	v.awaitNo(`img[src="x"]`)
}

func TestASheetThatCannotBeReadIsFixedAsText(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.example("deposit")
	sound := v.read(dir, folder.SheetName)
	v.write(dir, folder.SheetName, sound+"note: [open\n")
	v.drag(dir)
	v.await(".finding.error .where", "metadata.yaml, line")
	v.click(".finding button")
	v.typeIn("dialog textarea", sound+"files: borta.pdf\n")
	v.click("dialog .primary")
	v.await(`[data-field="title"]`)
	v.await(".files .finding.error", "borta.pdf")
	v.click(".files .finding button")
	v.await(".status .good")
}

func TestManyFilesAreShownAFewAtATime(t *testing.T) {
	v := newVisit(t, finding.English)
	dir := v.example("deposit")
	for i := range 300 {
		v.write(dir, fmt.Sprintf("sida-%03d.txt", i), "")
	}
	v.drag(dir)
	v.await(".files .finding", "And 280 more")
	v.await(".files-foot", "202 left")
	v.click(`[data-key="more"]`)
	v.await(".file-rows li:nth-child(200):last-child")
	v.focus(".file")
	v.do(chromedp.KeyEvent(kb.ArrowDown))
	v.await(".file:focus", "omslag.jpg")
	v.typeIn(`[type="search"]`, "SIDA-299")
	v.await(".file-rows li:only-child", "sida-299.txt")
}
