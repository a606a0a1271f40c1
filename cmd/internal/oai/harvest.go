// Package oai speaks OAI-PMH 2.0, the protocol by which SwePub collects records.
// [Harvest] collects them from a repository; a [Repository] offers a tree of sheets.
package oai

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/backoff"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const (
	namespace    = "http://www.openarchives.org/OAI/2.0/"
	swepubPrefix = "swepub_mods"

	// A filtered list may have empty pages, but not without end.
	maxEmptyPages = 1000
)

var (
	badBaseURL = finding.Kind{
		Code:    "oai-address",
		Message: finding.Text{En: "This is not the address of a repository.", Sv: "Det här är inte adressen till ett arkiv."},
		Hint:    finding.Text{En: "Give its base URL, such as https://example.org/oai.", Sv: "Ange arkivets bas-URL, till exempel https://example.org/oai."},
	}
	noMODS = finding.Kind{
		Code:    "oai-no-mods",
		Message: finding.Text{En: "The repository offers no MODS, only: {0}.", Sv: "Arkivet erbjuder inte MODS, bara: {0}."},
		Hint: finding.Text{
			En: "If one of these is MODS, add ?metadataPrefix= and its name to the address.",
			Sv: "Om något av dem är MODS kan du lägga till ?metadataPrefix= och dess namn i adressen.",
		},
	}
	nothingMatches = finding.Kind{
		Severity: finding.Warning,
		Code:     "oai-no-records",
		Message:  finding.Text{En: "The repository has no records that match.", Sv: "Arkivet har inga poster som passar."},
		Hint:     finding.Text{En: "Check the set and the dates, if you gave any.", Sv: "Kontrollera delmängden (set) och datumen, om du angav några."},
	}
	requestRefused = finding.Kind{
		Code:    "oai-refused",
		Message: finding.Text{En: "The repository refused the request: {0}", Sv: "Arkivet avvisade begäran: {0}"},
		Hint: finding.Text{
			En: "Check the format, the set and the dates against what the repository offers.",
			Sv: "Kontrollera formatet, delmängden (set) och datumen mot vad arkivet erbjuder.",
		},
	}
	listBroken = finding.Kind{
		Code:    "oai-list-broken",
		Message: finding.Text{En: "The repository would not go on with its list: {0}", Sv: "Arkivet avbröt listan: {0}"},
		Hint:    finding.Text{En: "Harvest again from the beginning.", Sv: "Hämta om från början."},
	}
	listShort = finding.Kind{
		Severity: finding.Warning,
		Code:     "oai-list-short",
		Message:  finding.Text{En: "The repository announced {0} records, but sent {1}.", Sv: "Arkivet aviserade {0} poster men skickade {1}."},
		Hint: finding.Text{
			En: "Records may be missing. Harvest again, perhaps a shorter range of dates, and tell the repository's owner if it lasts.",
			Sv: "Det kan saknas poster. Hämta igen, gärna ett kortare datumintervall, och meddela den som driver arkivet om felet består.",
		},
	}
	listLoops = finding.Kind{
		Code:    "oai-loop",
		Message: finding.Text{En: "The repository's list goes round in a circle at page {0}.", Sv: "Arkivets lista upprepar sig från sida {0}."},
		Hint: finding.Text{
			En: "Records may be missing. Tell the repository's owner, or harvest a shorter range of dates.",
			Sv: "Det kan saknas poster. Meddela den som driver arkivet, eller hämta ett kortare datumintervall.",
		},
	}
)

// HarvestOptions say what to collect.
type HarvestOptions struct {
	// URL is the repository's base URL, or a whole ListRecords or GetRecord request.
	URL string
	// These replace the URL's own arguments. Without a Prefix from either, the
	// repository is asked which format is MODS, and SwePub's is preferred.
	Prefix, Set, From, Until string
	// Waiting, if set, is told of each pause before another try.
	Waiting func(time.Duration)
}

// Page is one response, with records.
type Page struct {
	URL     string // the request, for a finding's place
	Body    []byte // the XML, without any record that is not well-formed
	Records int    // on this page, deleted ones included
	Total   int    // in the whole list, or 0 if the repository does not say
}

// Harvest hands each page of a list to take, in order, and stops if that fails.
// The error wraps [finding.ErrInvalid] if the request or a record was at fault, and
// the findings then say how. Any other is a [finding.Finding], take's or the context's.
func Harvest(ctx context.Context, opts HarvestOptions, take func(Page) error) (finding.List, error) {
	return (&harvester{fetcher: fetcher{waiting: opts.Waiting, sleep: backoff.Sleep}}).harvest(ctx, opts, take)
}

type harvester struct {
	fetcher
	base     url.URL // with any arguments that are not the protocol's
	findings finding.List

	announced, received int // records
}

func (h *harvester) harvest(ctx context.Context, opts HarvestOptions, take func(Page) error) (finding.List, error) {
	arguments, err := h.firstRequest(ctx, opts)
	if err == nil {
		err = h.follow(ctx, arguments, take)
	}
	// A harvest that begins in mid-list is told the size of the whole.
	if h.received < h.announced && !arguments.Has("resumptionToken") && ctx.Err() == nil {
		h.findings = append(h.findings, listShort.With(h.announced, h.received).At(finding.Place{File: h.base.Redacted()}))
	}
	if err == nil {
		err = h.findings.Err(false)
	}
	return h.findings, err
}

func (h *harvester) refuse(f finding.Finding) error {
	h.findings = append(h.findings, f)
	return h.findings.Err(false)
}

func (h *harvester) firstRequest(ctx context.Context, opts HarvestOptions) (url.Values, error) {
	base, err := url.Parse(strings.TrimSpace(opts.URL))
	if err != nil || base.Scheme != "http" && base.Scheme != "https" || base.Host == "" {
		return nil, h.refuse(badBaseURL.With())
	}
	others, arguments := base.Query(), url.Values{}
	for name, given := range map[string]string{
		"metadataPrefix": opts.Prefix, "set": opts.Set, "from": opts.From, "until": opts.Until, "identifier": "", "resumptionToken": "",
	} {
		if value := cmp.Or(given, others.Get(name)); value != "" {
			arguments.Set(name, value)
		}
		others.Del(name)
	}
	others.Del("verb")
	h.base = *base
	h.base.RawQuery, h.base.Fragment = others.Encode(), ""

	if token := arguments.Get("resumptionToken"); token != "" {
		return resumption(token), nil
	}
	arguments.Set("verb", "ListRecords")
	if arguments.Has("identifier") {
		arguments.Set("verb", "GetRecord")
	}
	if !arguments.Has("metadataPrefix") {
		prefix, err := h.findMODS(ctx)
		arguments.Set("metadataPrefix", prefix)
		return arguments, err
	}
	return arguments, nil
}

func resumption(token string) url.Values {
	return url.Values{"verb": {"ListRecords"}, "resumptionToken": {token}}
}

func (h *harvester) ask(ctx context.Context, arguments url.Values) (*response, error) {
	request := h.base
	// Not every repository reads "+" as a space.
	request.RawQuery = strings.TrimPrefix(request.RawQuery+"&"+strings.ReplaceAll(arguments.Encode(), "+", "%20"), "&")
	return h.fetch(ctx, &request)
}

func (h *harvester) findMODS(ctx context.Context) (string, error) {
	answer, err := h.ask(ctx, url.Values{"verb": {"ListMetadataFormats"}})
	if err != nil {
		return "", err
	}
	var all, mods []string
	for _, format := range answer.formats {
		prefix := format.First("metadataPrefix").Value()
		all = append(all, prefix)
		space := format.First("metadataNamespace").Value()
		if strings.HasPrefix(space, xmltree.MODS) || strings.Contains(strings.ToLower(prefix), "mods") || space == "" && namesSwePub(prefix) {
			mods = append(mods, prefix)
		}
	}
	switch {
	case answer.errorCode != "":
		return "", h.refuse(requestRefused.With(answer.errorText).At(answer.place()))
	case len(mods) == 0:
		return "", h.refuse(noMODS.With(strings.Join(all, ", ")).At(answer.place()))
	case slices.Contains(mods, swepubPrefix):
		return swepubPrefix, nil
	}
	return mods[max(0, slices.IndexFunc(mods, namesSwePub))], nil
}

func namesSwePub(prefix string) bool { return strings.Contains(strings.ToLower(prefix), "swepub") }

func (h *harvester) follow(ctx context.Context, arguments url.Values, take func(Page) error) error {
	seen := map[digest]bool{}
	emptyPages := 0
	for number := 1; ; number++ {
		answer, err := h.ask(ctx, arguments)
		if err != nil {
			return err
		}
		if answer.errorCode != "" {
			return h.explain(answer, number)
		}
		emptyPages++
		if answer.Records > 0 {
			emptyPages = 0
		}
		if seen[answer.digest()] || emptyPages > maxEmptyPages {
			return listLoops.With(number).At(answer.place())
		}
		seen[answer.digest()] = true
		h.announced = max(h.announced, answer.Total)
		h.received += answer.Records
		h.findings = append(h.findings, answer.findings...)
		if err := take(answer.Page); err != nil {
			return fmt.Errorf("page %d: %w", number, err)
		}
		if answer.token == "" {
			return nil
		}
		arguments = resumption(answer.token)
	}
}

// explain turns one of the protocol's errors into ours.
func (h *harvester) explain(answer *response, page int) error {
	switch {
	case answer.errorCode == "noRecordsMatch":
		if page == 1 { // on a later page, it is how some repositories end a list
			h.findings = append(h.findings, nothingMatches.With().At(answer.place()))
		}
		return nil
	case page == 1:
		return h.refuse(requestRefused.With(answer.errorText).At(answer.place()))
	}
	return listBroken.With(answer.errorText).At(answer.place())
}
