package desktop

import (
	"context"
	"flag"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/accessibility"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/testenv/browser"
)

var screenshots = flag.String("screenshots", "", "a folder to save a picture of each screen in, light and dark")

// visit is a trial through the page, in Chromium.
type visit struct {
	*trial
	ctx   context.Context
	steps int // the clicks, fields and drops so far
}

// noteFaults keeps what the page throws, logs as an error or is forbidden to do.
const noteFaults = `window.faults = [];
addEventListener("error", e => faults.push(e.message));
addEventListener("unhandledrejection", e => faults.push(String(e.reason?.stack ?? e.reason)));
addEventListener("securitypolicyviolation", e => faults.push(e.violatedDirective));
console.error = e => faults.push(String(e?.stack ?? e));`

func newVisit(t testing.TB, language finding.Language) *visit {
	tr := newTrial(t, language)
	server := httptest.NewServer(tr.app)
	t.Cleanup(server.Close)
	v := &visit{trial: tr, ctx: browser.Start(t)}
	v.do(chromedp.EmulateViewport(1120, 720))
	_, err := chromedp.Call(v.ctx, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: noteFaults})
	v.must(err)
	v.do(chromedp.Navigate(server.URL))
	v.await(".start")
	t.Cleanup(func() {
		if faults := v.eval(`faults.join("\n")`); faults != "" {
			t.Errorf("the page failed:\n%s", faults)
		}
	})
	return v
}

func (v *visit) do(actions ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	browser.Do(v.ctx, v, actions...)
}

func (v *visit) eval(format string, values ...any) string {
	v.Helper()
	return browser.Get(v.ctx, v, chromedp.Evaluate[string]("(async () => String(await ("+fmt.Sprintf(format, values...)+")))()", chromedp.EvalAwaitPromise))
}

// awaitTrue waits for an expression in the page, and shows the page's text if it never holds.
func (v *visit) awaitTrue(expression string) {
	v.Helper()
	if seen := v.eval(`(async () => {
		for (const end = Date.now() + 60000; Date.now() < end; await new Promise(r => setTimeout(r, 20))) if (%s) return "";
		return document.body.innerText.replace(/\s*\n/g, " | ") + faults })()`, expression); seen != "" {
		v.Fatalf("never true: %s\nThe page says:\n%s", expression, seen)
	}
}

// await waits for an element that holds all the given texts.
func (v *visit) await(selector string, texts ...string) {
	v.Helper()
	holds := "true"
	for _, text := range texts {
		holds += fmt.Sprintf(" && (e.value || e.textContent).includes(%q)", text)
	}
	v.awaitTrue(fmt.Sprintf("[...document.querySelectorAll(%q)].some(e => %s)", selector, holds))
}

func (v *visit) awaitNo(selector string) {
	v.Helper()
	v.awaitTrue(fmt.Sprintf("!document.querySelector(%q)", selector))
}

// click moves the focus to an element and presses a key, so that all that is tested can be done without a mouse.
func (v *visit) click(selector string) {
	v.Helper()
	v.steps++
	v.focus(selector)
	v.do(chromedp.KeyEvent(" "))
}

func (v *visit) choose(selector, value string) {
	v.Helper()
	v.steps++
	v.focus(selector)
	v.eval(`(e => (e.value = %q, e.dispatchEvent(new Event("change"))))(document.activeElement)`, value)
}

// expectNoSheetTalk fails if the page names a sheet's file, a command, or a key with its value.
func (v *visit) expectNoSheetTalk() {
	v.Helper()
	if found := regexp.MustCompile(`.*(\.yaml|YAML|fgspubl [a-z]|"[a-z_.]+: ).*`).FindAllString(v.eval("document.body.innerText"), -1); found != nil {
		v.Errorf("%q", found)
	}
}

func (v *visit) focus(selector string) {
	v.Helper()
	v.awaitTrue(fmt.Sprintf("(e => e && (e.focus(), document.activeElement === e))(document.querySelector(%q))", selector))
}

// fillIn replaces the text in a field's first box.
func (v *visit) fillIn(field, text string) {
	v.Helper()
	v.typeIn(fmt.Sprintf("[data-field=%q] :is(input, textarea)", field), text)
}

func (v *visit) typeIn(selector, text string) {
	v.Helper()
	v.steps++
	v.focus(selector)
	v.eval("document.activeElement.select()")
	_, err := chromedp.Call(v.ctx, input.InsertText, input.InsertTextParams{Text: text})
	v.must(err)
}

// drag drops files on the page, and hands their paths to the app as the window would.
func (v *visit) drag(paths ...string) {
	v.Helper()
	v.steps++
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(v.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: 600, Y: 300, Data: data})
		v.must(err)
	}
	v.awaitNo(".drop-veil")
	v.settled()
	v.app.Open(paths)
}

// runAxe returns what axe-core finds on the page as it stands.
func (v *visit) runAxe() string {
	v.Helper()
	source, err := os.ReadFile(testenv.Root("node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		testenv.Missing(v, `needs axe-core: run "npm ci"`)
	}
	if v.eval("typeof axe") == "undefined" {
		browser.Get(v.ctx, v, chromedp.Evaluate[string](string(source)+`;""`))
	}
	// A frame holds a document that runs no script, so axe-core cannot enter it.
	return v.eval(`axe.run({preload: false, iframes: false}).then(found => found.violations.flatMap(
		rule => rule.nodes.slice(0, 3).map(node => rule.id + ": " + node.html.slice(0, 200) + " " + node.failureSummary)).join("\n"))`)
}

// inspect holds a screen to what every screen owes: a name on each control, as the browser tells
// a screen reader, the focus, nothing wider than the window, and nothing that axe-core finds, light or dark.
func (v *visit) inspect(name string) {
	v.Helper()
	tree, err := chromedp.Call(v.ctx, accessibility.GetFullAXTree, accessibility.GetFullAXTreeParams{})
	v.must(err)
	controls := []string{"button", "textbox", "searchbox", "combobox", "radio", "checkbox", "radiogroup", "dialog", "alertdialog", "progressbar", "Iframe"}
	for _, node := range tree.Nodes {
		if node.Ignored || node.Role == nil || !slices.Contains(controls, strings.Trim(string(node.Role.Value), `"`)) {
			continue
		}
		if node.Name == nil || len(node.Name.Value) <= len(`""`) {
			v.Errorf("%s: a %s has no name", name, node.Role.Value)
		}
	}
	if wide := v.eval(`[...document.querySelectorAll("body, main, .files-body, .shared, .bottom-bar, .dialog-body")].filter(e => e.scrollWidth > e.clientWidth).map(e => e.tagName)`); wide != "" {
		v.Errorf("%s: %s is too wide", name, wide)
	}
	v.expectNoSheetTalk()
	if v.eval("document.activeElement === document.body") == "true" {
		v.Errorf("%s: the focus is lost", name)
	}
	for _, scheme := range []string{"dark", "light"} {
		features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: "reduce"}}
		_, err := chromedp.Call(v.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
		v.must(err)
		if found := v.runAxe(); found != "" {
			v.Errorf("%s, %s:\n%s", name, scheme, found)
		}
		if *screenshots == "" {
			continue
		}
		picture := browser.Get(v.ctx, v, chromedp.CaptureScreenshot())
		v.write(*screenshots, filepath.Base(name+"-"+v.eval("document.documentElement.lang")+"-"+scheme+".png"), string(picture))
	}
}
