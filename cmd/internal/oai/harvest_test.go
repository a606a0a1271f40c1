package oai

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// reply is what a scripted repository answers, in turn; it repeats the last.
type reply struct {
	status int
	header []string
	body   string
}

func envelope(content string) reply {
	return reply{body: `<OAI-PMH xmlns="` + namespace + `"><responseDate>2026-01-01T00:00:00Z</responseDate><request>x</request>` + content + `</OAI-PMH>`}
}

func page(token string, identifiers ...string) reply {
	list := ""
	for _, identifier := range identifiers {
		list += "<record><header><identifier>" + identifier + "</identifier></header><metadata><m/></metadata></record>"
	}
	return envelope("<ListRecords>" + list + `<resumptionToken completeListSize="3">` + token + "</resumptionToken></ListRecords>")
}

func offered(prefixes ...string) reply {
	list := ""
	for _, prefix := range prefixes {
		list += "<metadataFormat><metadataPrefix>" + prefix + "</metadataPrefix></metadataFormat>"
	}
	return envelope("<ListMetadataFormats>" + list + "</ListMetadataFormats>")
}

func oaiError(code string) reply { return envelope(`<error code="` + code + `">No.</error>`) }

func busy(header ...string) reply { return reply{status: 503, header: header} }

type harvest struct {
	queries  []string
	pauses   []time.Duration
	pages    []Page
	findings finding.List
	code     string // of the error, or else of the first finding
	err      error
}

func harvestFrom(t *testing.T, query string, opts HarvestOptions, replies ...reply) (got harvest) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next := replies[min(len(got.queries), len(replies)-1)]
		got.queries = append(got.queries, r.URL.RawQuery)
		for pair := range slices.Chunk(next.header, 2) {
			w.Header().Set(pair[0], pair[1])
		}
		w.WriteHeader(max(next.status, 200))
		fmt.Fprint(w, strings.ReplaceAll(next.body, "FRESH", fmt.Sprint(len(got.queries))))
	}))
	defer server.Close()
	h := &harvester{fetcher: fetcher{sleep: func(_ context.Context, pause time.Duration) error {
		got.pauses = append(got.pauses, pause)
		return nil
	}}}
	opts.URL = server.URL + query
	findings, err := h.harvest(t.Context(), opts, func(p Page) error { got.pages = append(got.pages, p); return nil })
	got.err, got.findings = err, findings
	if cause, isFinding := errors.AsType[finding.Finding](err); isFinding {
		got.code = cause.Code
	} else if len(findings) > 0 {
		got.code = findings[0].Code
	}
	return got
}

func TestHarvestFollowsTokens(t *testing.T) {
	first := page(" a b+c&amp;d\n", "1", "2")
	got := harvestFrom(t, "/oai?site=x&set=old&verb=Identify", HarvestOptions{Set: "new", From: "2026-01-01"},
		offered("oai_dc", "mods", "swepub_mods"), first, page("", "3"))
	want := []string{
		"site=x&verb=ListMetadataFormats",
		"site=x&from=2026-01-01&metadataPrefix=swepub_mods&set=new&verb=ListRecords",
		"site=x&resumptionToken=a%20b%2Bc%26d&verb=ListRecords",
	}
	if got.err != nil || !slices.Equal(got.queries, want) {
		t.Fatalf("asked %q, %v", got.queries, got.err)
	}
	if p := got.pages[0]; len(got.pages) != 2 || string(p.Body) != first.body || p.Records != 2 || p.Total != 3 {
		t.Errorf("pages %+v", got.pages)
	}
}

func TestHarvestTakesAWholeRequest(t *testing.T) {
	for _, query := range []string{"identifier=a&metadataPrefix=m&verb=GetRecord", "resumptionToken=t&verb=ListRecords"} {
		if got := harvestFrom(t, "?"+query, HarvestOptions{}, page("", "1")); !slices.Equal(got.queries, []string{query}) {
			t.Errorf("asked %q, want %q", got.queries, query)
		}
	}
}

func TestHarvestHonoursRetryAfter(t *testing.T) {
	got := harvestFrom(t, "", HarvestOptions{Prefix: "mods"},
		busy("Retry-After", "120"),
		busy("Date", "Mon, 01 Jan 2001 00:00:00 GMT", "Retry-After", "Mon, 01 Jan 2001 00:00:45 GMT"),
		reply{status: 429, header: []string{"Retry-After", "soon"}},
		page("", "1"))
	if want := []time.Duration{120 * time.Second, 45 * time.Second, 8 * time.Second}; got.err != nil || !slices.Equal(got.pauses, want) {
		t.Errorf("paused %v, %v", got.pauses, got.err)
	}
}

func TestHarvestOfAwkwardRepositories(t *testing.T) {
	whole, last := page("t", "1"), page("", "1", "2", "3")
	for name, test := range map[string]struct {
		replies         []reply
		code            string
		invalid         bool
		requests, pages int
	}{
		"always busy":         {[]reply{busy("Retry-After", "1")}, "oai-unanswered", false, 1 + maxRetries, 0},
		"busy for days":       {[]reply{busy("Retry-After", "99999999999999999999")}, "oai-come-back-later", false, 1, 0},
		"not found":           {[]reply{{status: 404}}, "oai-unanswered", false, 1, 0},
		"a web page":          {[]reply{{body: "<!DOCTYPE html><html><br></html>"}}, "oai-not-a-repository", false, 1, 0},
		"cut short once":      {[]reply{{body: whole.body[:200]}, last}, "", false, 2, 1},
		"connection dropped":  {[]reply{{header: []string{"Content-Length", "9999"}, body: whole.body}, last}, "", false, 2, 1},
		"a bad character":     {[]reply{page("t", "1", "\x0b"), page("a&b", "2"), page("", "3")}, "oai-control-characters", false, 3, 3},
		"no records":          {[]reply{oaiError("noRecordsMatch")}, "oai-no-records", false, 1, 0},
		"ends with an error":  {[]reply{whole, oaiError("noRecordsMatch")}, "oai-list-short", false, 2, 1},
		"ends with no token":  {[]reply{whole, page("", "2")}, "oai-list-short", false, 2, 2},
		"ends with nothing":   {[]reply{whole, envelope("")}, "oai-unanswered", false, 2 + maxBrokenAnswers, 1},
		"blank line first":    {[]reply{{body: "\r\n <?xml version='1.0'?>" + last.body}}, "", false, 1, 1},
		"empty in mid-list":   {[]reply{page("t", "0"), {}, last}, "", false, 3, 2},
		"HTML in mid-list":    {[]reply{page("t", "0"), {body: "<html><p>Maintenance"}, last}, "", false, 3, 2},
		"only broken records": {[]reply{page("t", "1&"), page("t", "2&"), page("", "3")}, "oai-record-broken", true, 3, 3},
		"bad argument":        {[]reply{oaiError("badArgument")}, "oai-refused", true, 1, 0},
		"error with a status": {[]reply{{status: 422, body: oaiError("badArgument").body}}, "oai-refused", true, 1, 0},
		"token expires":       {[]reply{whole, oaiError("badResumptionToken")}, "oai-list-broken", false, 2, 1},
		"same page for ever":  {[]reply{whole}, "oai-loop", false, 2, 1},
		"loop, fresh tokens":  {[]reply{page("FRESH", "1"), page("FRESH", "2"), page("FRESH", "1")}, "oai-loop", false, 3, 2},
		"empty for ever":      {[]reply{page("FRESH")}, "oai-loop", false, maxEmptyPages + 1, maxEmptyPages},
		"one token, no loop":  {[]reply{whole, page("t", "2"), page("", "3")}, "", false, 3, 3},
	} {
		t.Run(name, func(t *testing.T) {
			got := harvestFrom(t, "?metadataPrefix=mods", HarvestOptions{}, test.replies...)
			if got.code != test.code || errors.Is(got.err, finding.ErrInvalid) != test.invalid {
				t.Errorf("got %q: %v", got.code, got.err)
			}
			if len(got.queries) != test.requests || len(got.pages) != test.pages {
				t.Errorf("%d requests, %d pages", len(got.queries), len(got.pages))
			}
		})
	}
}

func TestShortListGivesBothNumbers(t *testing.T) {
	got := harvestFrom(t, "?metadataPrefix=mods", HarvestOptions{}, page("t", "1", "2"), envelope(""))
	if len(got.findings) != 1 || got.findings[0].Message != "The repository announced 3 records, but sent 2." {
		t.Errorf("said %v", got.findings)
	}
	if got := harvestFrom(t, "?resumptionToken=t", HarvestOptions{}, page("", "3")); got.code != "" {
		t.Errorf("from mid-list: said %v", got.findings)
	}
}

func TestOneBadRecordCostsNoOther(t *testing.T) {
	for content, kept := range map[string]string{
		"a\x0cb": "first bad last", "&#x1F;&#2;": "first bad last", "\uffff": "first bad last",
		"R&D": "first last", "&auml;": "first last", "\xe5": "first last", "<i>": "first last", "</record>": "first last",
	} {
		sent := page("", "first", "bad", "last")
		sent.body = strings.Replace(sent.body, "bad</identifier></header><metadata>", "bad</identifier></header><metadata>"+content, 1)
		got := harvestFrom(t, "?metadataPrefix=mods", HarvestOptions{}, sent)
		root, err := xmltree.Parse(bytes.NewReader(got.pages[0].Body))
		if err != nil {
			t.Fatalf("%q: %v", content, err)
		}
		var identifiers []string
		for _, e := range root.All("ListRecords", "record", "header", "identifier") {
			identifiers = append(identifiers, e.Value())
		}
		if join(" ", identifiers...) != kept || len(got.findings) != 1 || !strings.Contains(got.findings[0].Message, `"bad"`) {
			t.Errorf("%q: kept %q, and said %v", content, identifiers, got.findings)
		}
	}
}

func FuzzResponse(f *testing.F) {
	f.Add([]byte(page("a&b", "1", "\x0b", "&").body))
	f.Fuzz(func(t *testing.T, body []byte) {
		if r, err := readResponse("", body); err == nil && r.errorCode == "" && r.formats == nil {
			if _, err := xmltree.Parse(bytes.NewReader(r.Body)); err != nil {
				t.Fatalf("%v: %s", err, r.Body)
			}
		}
	})
}

func TestHarvestPrefersSwePub(t *testing.T) {
	for _, want := range []string{"mods_swepub", "SwePub_MODS3", "swepub"} {
		got := harvestFrom(t, "", HarvestOptions{}, offered("oai_dc", "mods", want), page(""))
		if !strings.Contains(got.queries[1], "metadataPrefix="+want+"&") {
			t.Errorf("asked %q, want %s", got.queries, want)
		}
	}
}

func TestHarvestNeedsMODS(t *testing.T) {
	if got := harvestFrom(t, "", HarvestOptions{}, offered("oai_dc", "marc21")); got.code != "oai-no-mods" || !strings.Contains(got.err.Error(), "oai_dc, marc21") {
		t.Errorf("got %v", got.err)
	}
}

func TestHarvestFailsAtOnceOnAWrongAddress(t *testing.T) {
	closed := httptest.NewServer(nil)
	closed.Close()
	for address, want := range map[string]string{
		"file:///records": "oai-address",
		"http:///oai":     "oai-address",
		strings.Replace(closed.URL, "//", "//me:secret@", 1): "oai-unanswered",
	} {
		var got finding.Finding
		_, err := Harvest(t.Context(), HarvestOptions{URL: address, Waiting: func(time.Duration) { t.Fatal("it waits") }}, nil)
		if !errors.As(err, &got) || got.Code != want || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v", address, err)
		}
	}
}

func TestHarvestIsCancelledWhileItWaits(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "3000")
		w.WriteHeader(http.StatusServiceUnavailable)
	}))
	defer server.Close()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := Harvest(ctx, HarvestOptions{URL: server.URL, Waiting: func(time.Duration) { cancel() }}, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
