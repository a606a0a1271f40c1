package desktop

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

// TestEveryScreen walks through the app. With -screenshots it leaves a picture of each step.
func TestEveryScreen(t *testing.T) {
	for _, language := range []finding.Language{finding.Swedish, finding.English} {
		t.Run(string(language), func(t *testing.T) {
			v := newVisit(t, language)
			v.inspect("01-start")
			v.click(`[data-key="pronom"]`)
			v.await("dialog.question", "PRONOM")
			v.inspect("01-pronom")
			v.do(chromedp.KeyEvent(kb.Escape))
			v.awaitNo("dialog")
			v.tourOfTheForm()
			v.tourOfTheResult()
		})
		t.Run(string(language)+" table", func(t *testing.T) {
			v := newVisit(t, language)
			v.tourOfASeason()
			v.tourOfASpreadsheet()
		})
	}
}

func (v *visit) scrollTo(selector string) {
	v.eval("document.querySelector(%q).scrollIntoView()", selector)
}

func (v *visit) tourOfTheForm() {
	dir := v.example("donation", folder.SheetName)
	v.write(dir, "tom.txt", "")
	v.write(dir, ".DS_Store", "x")
	v.drag(dir)
	v.click(`.profile [value="donation"]`)
	v.await(`[data-field="acquisition"]`)
	v.await(".tile img")
	v.click(".left-out summary")
	v.inspect("02-donation")
	v.fillIn("issued", "i våras")
	v.click("#pack")
	v.await("[aria-invalid]:focus")
	v.inspect("03-mistakes")
	v.scrollTo(`[data-field="delivery.donor"]`)
	v.click(".fold summary")
	v.click(`[data-key="select mistlur.wav"]`)
	v.inspect("04-donor")
	v.click(`[data-key="inventory"]`)
	v.awaitTrue(`document.querySelector("iframe")?.contentDocument?.body?.innerText.includes("skisser")`)
	v.inspect("04-inventory")
	v.click("dialog .primary")
	v.awaitNo("dialog")

	v.drag(v.example("deposit"))
	v.await("dialog.question")
	v.inspect("05-question")
	v.click("dialog.question button:nth-child(2)")
	v.await(".file", "omslag.jpg")
	v.await(".file .tile img")
	v.scrollTo(".card:nth-of-type(2)")
	v.inspect("06-delivery")
	v.click(`[data-field="author"] [aria-expanded]`)
	v.scrollTo(`[data-field="subtitle"]`)
	v.inspect("07-details")
	v.click(".card:last-child .offer.more")
	v.scrollTo(".last")
	v.inspect("08-package")
	v.click(`[data-key="file omslag.jpg"]`)
	v.await("dialog .tile img")
	v.inspect("09-file")
	v.click("dialog .primary")
	v.click(".last button")
	v.await("dialog textarea")
	v.inspect("10-text")
	v.do(chromedp.KeyEvent(kb.Escape))
	v.awaitNo("dialog")
	v.do(chromedp.EmulateViewport(760, 480))
	v.scrollTo(".profile")
	v.inspect("11-smallest")
	v.do(chromedp.EmulateViewport(1120, 720))
}

func (v *visit) tourOfTheResult() {
	v.app.beginJob(packing)(420e6, 1200e6)
	v.await("dialog.job", "GB")
	v.inspect("12-progress")
	v.app.update(func() { v.app.job = nil })
	v.click("#pack")
	v.await(".verdict.warning")
	v.inspect("13-result")
	v.click(`[data-key="receipt"]`)
	v.awaitTrue(`document.querySelector("iframe")?.contentDocument?.body?.innerText.includes("fyrar.pdf")`)
	v.inspect("14-receipt")
	v.click("dialog .primary")
	v.click(`[data-key="send"]`)
	v.inspect("15-send")
	v.click("dialog .primary")
	v.await("dialog.question .finding.error")
	v.inspect("16-failure")
	v.click("dialog.question .primary")
	v.click("dialog .dialog-buttons button:not(.primary)")

	made := locked(v.app, v.app.result.paths)[0]
	v.drag(v.write(filepath.Dir(made), "skadad.zip", strings.Replace(v.read(made), "%PDF", "%FDP", 1)))
	v.await(".verdict.error")
	v.inspect("17-faulty")
}

func (v *visit) tourOfASeason() {
	in := v.newInbox()
	dir, books := v.season(12)
	v.write(books[5], "bok.epub", v.epub(5, "Text.")[:400])
	v.drag(dir)
	v.await("dialog.question")
	v.inspect("18-one-or-several")
	v.click("dialog.question .primary")
	v.await(".rows .tile img")
	v.inspect("19-table")
	v.fillIn("url", "https://www.example.org/bok/{isbn}")
	v.fillInPublisher()
	v.await("tbody.due")
	v.click(`[data-key="row 5"]`)
	v.await(".draft .fold.warning")
	v.inspect("20-row")
	v.click(`[data-key="to-table"]`)
	v.click("#deliver")
	v.click(`dialog [value="test"]`)
	v.await("dialog .summary.test")
	v.awaitNo("dialog.job")
	v.inspect("21-proposal")
	v.fillInServer(in)
	v.click(submit)
	v.await(`[data-key="real"]`)
	v.inspect("22-test-sent")
	v.click(`[data-key="real"]`)
	v.await("dialog .summary:not(.test)")
	v.do(chromedp.EmulateViewport(1024, 540))
	v.inspect("23-real")
	v.click(submit)
	v.awaitNo(`[data-key="real"]`)
	v.do(chromedp.EmulateViewport(1120, 720))
	v.inspect("24-delivered")

	v.write(books[1], "bok.epub", v.epub(1, "Rättad text."))
	v.book(dir, 12)
	v.click(`[data-key="new"]`)
	v.click("dialog.question button:nth-child(2)")
	v.await(".history li")
	v.inspect("25-history")
	v.drag(dir)
	v.click("dialog.question .primary")
	v.await("tbody.done .tile img")
	v.await(".status .error")
	v.inspect("26-season")
}

func (v *visit) tourOfASpreadsheet() {
	dir := v.example("catalogue")
	v.drag(v.write(dir, "katalog.csv", strings.NewReplacer("1;hamnar.epub", "1;borta.epub", "# Pris", "Pris i kronor").Replace(v.read(dir, "katalog.csv"))))
	v.await("tbody.faulty", "Hamnar i väster", "katalog.csv")
	v.inspect("27-spreadsheet")
	v.click(`[data-key="row 0"]`)
	v.await("dialog .finding")
	v.inspect("28-spreadsheet-row")
	v.click("dialog .primary")
	v.click(`[data-key="columns"]`)
	v.await("dialog select")
	v.inspect("29-columns")
	v.click("dialog .primary")
	v.do(chromedp.EmulateViewport(760, 480))
	v.inspect("30-smallest-table")
	v.do(chromedp.EmulateViewport(1120, 720))
	v.click(`[data-key="make-real"]`)
	v.await(".test-mark[hidden]")
	v.click(`[data-key="each-on"]`)
	v.awaitTrue(`!document.querySelector(".path").textContent.endsWith(".zip")`)
	v.click("#pack")
	v.await(".archives", "vrak.zip")
	v.inspect("31-packages")
}
