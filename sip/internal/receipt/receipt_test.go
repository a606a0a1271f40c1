package receipt

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/testenv/browser"
	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

func write(t *testing.T, r Receipt, language finding.Language) string {
	t.Helper()
	var out bytes.Buffer
	if err := r.Write(&out, language); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func contains(t *testing.T, page string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}

func TestReceiptOfAManifestWithEverything(t *testing.T) {
	path := testenv.Root("sip", "internal", "verify", "testdata", "everything.xml")
	result, err := verify.Path(t.Context(), path, verify.Options{})
	if err != nil {
		t.Fatal(err)
	}
	page := write(t, Receipt{Result: result, Path: path, Finished: true}, finding.Swedish)
	contains(t, page, "<h1>De svenska fyrarna</h1>", "Klarade kontrollen", "Själva filerna kontrollerades inte", "Exempelsson, Eva",
		"stillbild", "svenska", "1.1-2020-1", "Givaren", "x-fmt/111", "Okänt format", "541c57960bb997942655d14e3b9607f9")
	if !version.WrotePage([]byte(page[:512])) {
		t.Error("it is not known as a receipt")
	}
	for _, private := range []string{"testdata", "SE0101010000"} {
		if strings.Contains(page, private) {
			t.Errorf("the page gives away %q", private)
		}
	}
}

func TestVerdict(t *testing.T) {
	warning, failure := finding.Finding{Severity: finding.Warning}, finding.Finding{Severity: finding.Error}
	for want, r := range map[string]Receipt{
		"Passed the check<":                            {Finished: true},
		"Passed the check, with 1 warning<":            {Finished: true, Result: verify.Result{Findings: finding.List{warning}}},
		"Did not pass the check: 1 warning<":           {Finished: true, Strict: true, Result: verify.Result{Findings: finding.List{warning}}},
		"Did not pass the check: 2 errors, 1 warning<": {Finished: true, Result: verify.Result{Findings: finding.List{failure, warning, failure}}},
		"The check was not finished<":                  {},
	} {
		contains(t, write(t, r, finding.English), want)
	}
}

// show opens the page in a browser, and returns a way to ask about it.
func show(t *testing.T, page string) (ask func(expression string) string) {
	var others atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/" {
			fmt.Fprint(w, page)
		} else if r.URL.Path != "/favicon.ico" {
			others.Add(1)
		}
	}))
	t.Cleanup(func() {
		if server.Close(); others.Load() > 0 {
			t.Error("the page fetched something")
		}
	})
	ctx := browser.Start(t)
	browser.Do(ctx, t, chromedp.EmulateViewport(1000, 800), chromedp.Navigate(server.URL))
	return func(expression string) string {
		return browser.Get(ctx, t, chromedp.Evaluate[string]("String("+expression+")"))
	}
}

func TestUsersTextStaysTextInABrowser(t *testing.T) {
	const markup = `</title></style>"'><img src=x onerror="document.title=1"><script>document.title=1</script>&amp;{0}{{.Title}}`
	const typed = markup + "\u202e"
	described := &verify.Package{
		Title: typed, Folder: typed,
		Description: []verify.Fact{{Key: "name", Value: typed, Kind: typed}, {Key: "language", Value: typed}, {Key: "url", Value: typed}},
		Delivery:    []verify.Fact{{Key: "created", Value: typed}},
		Files:       []verify.File{{Name: typed, Role: typed, Status: verify.Intact, Format: &pronom.Format{PUID: typed, Name: typed}}},
	}
	wrong := finding.Kind{Message: finding.Text{En: "{0}"}, Hint: finding.Text{En: "{0}"}}.With(typed).At(finding.Place{File: "p/" + typed})
	// The title twice or as a folder; 5 facts; 3 in the file's row; 2 in the chart; 3 in the finding.
	for times, packages := range map[int][]*verify.Package{2 + 5 + 3 + 2 + 3: {described}, 2*(2+5+3) + 2 + 3: {described, described}} {
		page := write(t, Receipt{Path: "p", Result: verify.Result{Packages: packages, Findings: finding.List{wrong}}}, finding.English)
		// Without its policy, the page must be just as safe.
		ask := show(t, strings.Replace(page, "Content-Security-Policy", "none", 1))
		if got := strings.Count(ask("document.documentElement.textContent"), markup+`\u202e`); got != times {
			t.Errorf("the text is shown %d times, want %d", got, times)
		}
		if got := ask("document.querySelectorAll('img, script, a').length"); got != "0" {
			t.Errorf("%s elements came of the text", got)
		}
		if got := ask("document.documentElement.scrollWidth <= innerWidth"); got != "true" {
			t.Error("the page is wider than the window")
		}
	}
}

func TestTwentyThousandFilesInABrowser(t *testing.T) {
	p := &verify.Package{Title: "Webbplatsen"}
	var findings finding.List
	for i := range 20_000 {
		format := &pronom.Format{Name: fmt.Sprint("Format ", i%40)}
		p.Files = append(p.Files, verify.File{Name: fmt.Sprint("sida-", i), Size: 1000, Status: verify.Intact, Format: format})
		findings = append(findings, finding.Finding{Severity: finding.Warning, Code: "like"})
	}
	page := write(t, Receipt{Finished: true, Result: verify.Result{Packages: []*verify.Package{p}, Findings: findings}}, finding.English)
	contains(t, page, "20,000 files · 20.0 MB", "31 other formats", "19,900 more of the kind like")
	ask := show(t, page)
	for expression, want := range map[string]string{
		"document.querySelectorAll('.files tbody tr').length":   "20000",
		"document.querySelectorAll('.formats tbody tr').length": "10",
		"window.find('sida-19999')":                             "true",
	} {
		if got := ask(expression); got != want {
			t.Errorf("%s is %s, want %s", expression, got, want)
		}
	}
}
