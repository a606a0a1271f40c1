package desktop

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/finding"
)

// within does an errand, and fails if that takes too many steps. A field, a click and a drop are one each.
func (v *visit) within(steps int, errand string, do func()) {
	v.Helper()
	v.steps = 0
	do()
	v.Logf("%s: %d steps", errand, v.steps)
	if v.steps > steps {
		v.Errorf("%s takes %d steps, and may take %d", errand, v.steps, steps)
	}
}

// chooseLast chooses the last in a list.
func (v *visit) chooseLast(selector string) {
	v.Helper()
	v.steps++
	v.focus(selector)
	v.do(chromedp.KeyEvent(kb.End))
}

func (v *visit) fillInPublisher() {
	v.Helper()
	v.click(`[data-field="access"] [value="restricted"]`)
	v.fillIn("name", "Exempelförlaget AB")
	v.fillIn("id", "559999-9991")
	v.fillIn("delivery.agreement", "31-KB123-2026")
}

func (v *visit) fillInServer(in *inbox) {
	v.Helper()
	user, host, _ := strings.Cut(strings.TrimPrefix(in.URL, "ftp://"), "@")
	v.typeIn("[name=host]", host)
	v.chooseLast("[name=protocol]")
	v.typeIn("[name=user]", user)
	v.typeIn("[name=password]", testserver.Password)
}

const submit = `dialog [data-key="submit"]`

func numbers(from, to int) (all []int) {
	for n := from; n < to; n++ {
		all = append(all, n)
	}
	return all
}

func TestAPublishersErrandsTakeFewSteps(t *testing.T) {
	v := newVisit(t, finding.Swedish)
	in, shelf := v.newInbox(), v.TempDir()
	first := v.book(shelf, 20)

	v.within(12, "a first book", func() {
		v.drag(first)
		v.fillIn("url", "https://www.example.org/bok/"+isbn(20))
		v.fillInPublisher()
		v.click("#deliver")
		v.fillInServer(in)
		v.await("dialog .going", titleOf(20), "Ny")
		v.click(submit)
		v.await(".verdict.good", "Leveransen är framme")
	})
	in.expect("NEW", 20)

	v.within(4, "a second book", func() {
		v.drag(v.book(shelf, 21))
		v.await(`[data-field="url"] input`, isbn(21))
		v.await(`[data-field="access"] .suggested`, "förra leverans")
		v.click("#deliver")
		v.click(submit)
		v.await(".result .going", titleOf(21))
	})
	in.expect("NEW", 21)

	v.write(first, "bok.epub", v.epub(20, "Rättad text."))
	v.within(3, "a corrected edition", func() {
		v.drag(first)
		v.click("#deliver")
		v.await("dialog .going", "Ny version")
		v.click(submit)
		v.await(".result .going", titleOf(20))
	})
	in.expect("VERSION", 20)

	// A new day: the password is asked for again.
	v.app.update(func() { v.app.logins = readLogins() })
	_, books := v.season(12)
	v.within(8, "twelve folders", func() {
		v.drag(books...)
		v.await("dialog.question h2", "12 publikationer eller en?")
		v.click("dialog.question .primary")
		v.await(".rows tbody:last-child", titleOf(11), isbn(11), "Ny")
		v.await(".rows .tile img")
		v.fillIn("url", "https://www.example.org/bok/{isbn}")
		v.click(`[data-field="access"] [value="gratis"]`)
		v.click("#deliver")
		v.typeIn("[name=password]", testserver.Password)
		v.click(submit)
		v.await(".verdict.good", "12 publikationer")
	})
	in.expect("NEW", numbers(0, 12)...)

	v.click(`[data-key="back"]`)
	v.await(".rows tbody:last-child", "Levererad 20")
	v.click(`[data-key="back"]`)
	v.await(".history li:nth-child(4):last-child")
	v.typeIn(".history input", "isvintrar")
	v.await(".history li:only-child", "Isvintrar", "och 11 till")
	v.click(".history li button")
	v.awaitTrue(`document.querySelector("iframe")?.contentDocument?.body?.textContent.includes("Sista färjan")`)
}

func TestTwoFixedRowsAreSentAlone(t *testing.T) {
	v := newVisit(t, finding.English)
	in, path := v.newInbox(), v.list(12)
	sound := v.read(path)
	v.write("", path, strings.NewReplacer("2025-09-01;H3", "i höst;H3", "2025-09-01;H8", ";H8").Replace(sound))
	v.drag(path)
	v.click(`[data-key="columns"]`)
	v.choose(`[data-key="column A"]`, "title")
	v.choose(`[data-key="column D"]`, "ignore")
	v.awaitNo("select.unread")
	v.click("dialog .primary")
	v.fillIn("url", "https://www.example.org/bok/{isbn}")
	v.fillInPublisher()
	v.await(".status", "2 need attention")
	v.await("tbody.faulty", titleOf(3), "row 5, column C")
	v.await("tbody.faulty", titleOf(8), "Needs attention")
	v.expectNoSheetTalk()
	v.click("#deliver")
	v.fillInServer(in)
	v.click(submit)
	v.await(".verdict.warning", "10 publications are delivered", "fix the rest")
	in.expect("NEW", 0, 1, 2, 4, 5, 6, 7, 9, 10, 11)

	v.write("", path, sound)
	v.click(`[data-key="to-table"]`)
	v.eval(`dispatchEvent(new Event("focus"))`) // back from the spreadsheet program
	v.await(".status .good", "2 to deliver")
	v.click("#deliver")
	v.await("dialog .summary", "10 are delivered already")
	v.click(submit)
	v.await(".verdict.good", "2 publications")
	in.expect("NEW", 3, 8)
}

func TestADonorsPapersTakeFewSteps(t *testing.T) {
	v := newVisit(t, finding.Swedish)
	in, dir := v.newInbox(), v.papers()
	v.within(12, "a donor's 300 files", func() {
		v.drag(dir)
		v.click(`.profile [value="donation"]`)
		v.fillIn("acquisition", "1.1-2026-100")
		v.click(`[data-key="leave Privat"]`)
		v.fillIn("title", "Fyrvaktarens papper")
		v.fillIn("identifier", "fyrvaktaren-1")
		v.fillIn("issued", "1961-1968")
		v.fillIn("abstract", "Brev och dagböcker.")
		v.click(`[data-field="access"] [value="restricted"]`)
		v.chooseLast(`[data-field="type"] select`)
		v.fillIn("delivery.donor", "Donna Donator")
		v.click("#pack")
		v.await(".verdict.good", "KB har inte fått något än")
	})
	v.awaitNo(".finding.warning")
	if manifest := v.packed(dir + ".zip"); strings.Count(manifest, "FLocat ") != 280 || strings.Contains(manifest, "Privat") {
		t.Errorf("%d files are packed", strings.Count(manifest, "FLocat "))
	}
	v.click(`[data-key="send"]`)
	v.fillInServer(in)
	v.click(submit)
	v.await("h1", "skickat")
	in.take()
}

func TestATestIsPlainAndIsFollowedByTheRealDelivery(t *testing.T) {
	v := newVisit(t, finding.English)
	in, dir := v.newInbox(), v.book(v.TempDir(), 0)
	v.write(dir, "metadata.yaml", leastDelivery+"  status: test\naccess: gratis\ncover: omslag.png\nurl: https://www.example.org/bok/"+isbn(0)+"\n")
	v.drag(dir)
	v.await(".test-mark:not([hidden])", "TEST")
	v.click("#deliver")
	v.await(submit, "Send as a test")
	v.fillInServer(in)
	v.click(submit)
	v.await(".verdict.warning", "KB has only got a test")
	in.expect("TEST", 0)

	v.click(`[data-key="real"]`)
	v.await("dialog .summary:not(.test)", "New")
	v.click(submit)
	v.await(".verdict.good")
	in.expect("NEW", 0)

	// A test that is chosen in the dialog does not outlast it.
	v.click(`[data-key="back"]`)
	v.await(".test-mark[hidden]")
	v.write(dir, "bok.epub", v.epub(0, "Rättad text."))
	v.click("#deliver")
	v.click(`dialog [value="test"]`)
	v.await(submit, "Send as a test")
	v.do(chromedp.KeyEvent(kb.Escape))
	v.awaitNo("dialog")
	v.click("#deliver")
	v.await("dialog .summary:not(.test)", "New version")
}
