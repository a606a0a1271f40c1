package oai

import (
	"bytes"
	"flag"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var harvestSize = flag.Int("records", 250, "how many records the real harvester collects")

func TestSixVerbs(t *testing.T) {
	s := newSite(t)
	s.add("vår 2026/a;b", `"Om <b> & ]]> i text"`)
	s.start()
	const identifier = "oai:example.org:v%C3%A5r%202026/a%3Bb"
	about := "&identifier=" + url.QueryEscape(identifier)
	for _, test := range [][3]string{
		{"Identify", "repositoryName", "Å & <Ö>"},
		{"Identify", "baseURL", s.url},
		{"Identify", "earliestDatestamp", "2020-01-01T00:00:00Z"},
		{"ListMetadataFormats" + about, "metadataFormat/metadataPrefix", "swepub_mods"},
		{"ListSets", "set/setSpec", "lu"},
		{"ListIdentifiers&metadataPrefix=swepub_mods", "header/identifier", identifier},
		{"ListRecords&metadataPrefix=oai_dc", "record/header/setSpec", "lu"},
		{"GetRecord&metadataPrefix=oai_dc" + about, "record/header/datestamp", "2020-01-01T00:00:00Z"},
	} {
		if got := s.ask("verb=" + test[0]).First(strings.Split(test[1], "/")...).Value(); got != test[2] {
			t.Errorf("%s: %s is %q, want %q", test[0], test[1], got, test[2])
		}
	}

	posted, err := http.PostForm(s.url, url.Values{"verb": {"GetRecord"}, "metadataPrefix": {"swepub_mods"}, "identifier": {identifier}})
	s.must(err)
	defer func() { _ = posted.Body.Close() }()
	mods := s.read(posted.Body).First("record", "metadata").Children[0]
	if !posted.Uncompressed || mods.First("titleInfo", "title").Value() != "Om <b> & ]]> i text" || mods.First("recordInfo", "recordContentSource").Value() != "lu" {
		t.Errorf("got %s", s.responses[len(s.responses)-1])
	}
	s.validated(t)
}

func TestErrorCodes(t *testing.T) {
	s := newSite(t)
	s.add("a", "A")
	s.start()
	const list = "verb=ListRecords&metadataPrefix=oai_dc"
	token := position{arguments: url.Values{"verb": {"ListIdentifiers"}, "metadataPrefix": {"oai_dc"}}}.token()
	for code, queries := range map[string][]string{
		"badVerb": {"", "verb=identify", "verb=Identify&verb=Identify", "junk"},
		"badArgument": {
			"verb=Identify&x=1", "verb=Identify&%00%FF=1", "verb=Identify&%zz", "verb=Identify&resumptionToken=a", "verb=ListRecords",
			"verb=GetRecord&identifier=a", "verb=GetRecord&metadataPrefix=oai_dc", "verb=ListRecords&metadataPrefix=a%20b",
			list + "&metadataPrefix=oai_dc", list + "&resumptionToken=a", list + "&set=", list + "&set=%C3%A5",
			list + "&from=2020", list + "&from=2020-02-30", list + "&from=0000-01-01", list + "&until=2020-01-01T00:00:00",
			list + "&from=2020-01-01T00:00:00.5Z", list + "&from=2020-01-01&until=2021-01-01T00:00:00Z", list + "&from=2021-01-01&until=2020-01-01",
		},
		"badResumptionToken":      {"verb=ListRecords&resumptionToken=%22%3C%01%FF", "verb=ListRecords&resumptionToken=" + token, "verb=ListSets&resumptionToken=a"},
		"cannotDisseminateFormat": {"verb=ListRecords&metadataPrefix=marc", "verb=GetRecord&metadataPrefix=marc&identifier=oai:example.org:a"},
		"idDoesNotExist": {
			"verb=ListMetadataFormats&identifier=oai:example.org:b", "verb=ListMetadataFormats&identifier=%25zz%22[", "verb=ListMetadataFormats&identifier=a://b:c",
			"verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:a/../a",
		},
		"noRecordsMatch": {list + "&from=2020-01-02", list + "&set=gu"},
	} {
		for _, query := range queries {
			if got := s.ask(query).Attr("code"); got != code {
				t.Errorf("%s: got %q, want %s", query, got, code)
			}
			repeats := bytes.Contains(s.responses[len(s.responses)-1], []byte("<request verb="))
			if repeats == (code == "badVerb" || code == "badArgument") {
				t.Errorf("%s: repeats the arguments: %v", query, repeats)
			}
		}
	}
	s.validated(t)
}

func TestEmptyRepository(t *testing.T) {
	s := newSite(t)
	s.start()
	if news := s.news(); len(news) != 1 || news[0].Code != "serve-no-sheets" {
		t.Errorf("reported %v", news)
	}
	for query, code := range map[string]string{
		"Identify": "", "ListSets": "noSetHierarchy", "ListRecords&metadataPrefix=oai_dc&set=a": "noSetHierarchy", "ListRecords&metadataPrefix=oai_dc": "noRecordsMatch",
	} {
		if got := s.ask("verb=" + query).Attr("code"); got != code {
			t.Errorf("%s: got %q, want %q", query, got, code)
		}
	}
	s.validated(t)
}

func TestRangesAndSets(t *testing.T) {
	s := newSite(t)
	s.write("a", "2020-05-01T23:59:59Z", fmt.Sprintf(article, "A", "lu"))
	s.write("b", "2020-05-02T00:00:00Z", fmt.Sprintf(article, "B", "gu"))
	s.write("c", "2020-05-02T23:59:59Z", fmt.Sprintf(article, "C", "[gu, lu]"))
	s.write("d", "2099-01-01T00:00:00Z", fmt.Sprintf(article, "D", "lu"))
	s.start()
	s.lists("from=2020-05-02&until=2020-05-02", "b c")
	s.lists("until=2020-05-01", "a")
	s.lists("from=2020-05-01T23:59:59Z&until=2020-05-02T00:00:00Z", "a b")
	s.lists("from=2020-05-02&set=lu", "c d")
	s.lists("from=2098-01-01", "")
}

func TestPagesHoldWhileTheTreeChanges(t *testing.T) {
	s := newSite(t)
	s.addMany(2*pageSize + 1)
	s.start()
	first := s.ask("verb=ListIdentifiers&metadataPrefix=oai_dc&until=2020-01-01")
	s.must(os.RemoveAll(filepath.Join(s.dir, "00", "00003")))
	s.list("") // another harvester makes the server look

	s.start() // and a token outlives the server
	second := s.ask("verb=ListIdentifiers&resumptionToken=" + first.First("resumptionToken").Value())
	last := s.ask("verb=ListIdentifiers&resumptionToken=" + second.First("resumptionToken").Value())
	for i, page := range []*xmltree.Element{first, second, last} {
		token := page.First("resumptionToken")
		got := fmt.Sprint(page.First("header", "identifier").Value(), " ", token.Attr("cursor"), "/", token.Attr("completeListSize"), " ", token.Value() == "")
		if want := fmt.Sprintf("oai:example.org:00/%05d %d/401 %v", i*pageSize, i*pageSize, page == last); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	s.validated(t)
}

func TestServesNothingElse(t *testing.T) {
	s := newSite(t)
	s.add("a", "A")
	s.start()
	for request, want := range map[string]int{
		"GET /a/metadata.yaml": 404, "GET /oai/a/metadata.yaml": 404, "GET /oai/../a/": 404, "PUT /oai": 405, "DELETE /": 405, "HEAD /oai/": 200,
	} {
		method, path, _ := strings.Cut(request, " ")
		request, err := http.NewRequest(method, strings.TrimSuffix(s.url, Path)+path, nil)
		s.must(err)
		response, err := http.DefaultClient.Do(request)
		s.must(err)
		if _ = response.Body.Close(); response.StatusCode != want {
			t.Errorf("%s %s: %s", method, path, response.Status)
		}
	}
}

func TestRealHarvester(t *testing.T) {
	harvester := testenv.Program(t, "oai_pmh")
	s := newSite(t)
	s.addMany(*harvestSize)
	s.start()
	for _, format := range (Identity{}).formats() {
		command := exec.Command(harvester, "--metadataPrefix", format.prefix, s.url)
		command.Env = []string{} // no proxy
		said, err := command.Output()
		s.must(err)
		titles := map[string]bool{}
		for _, title := range regexp.MustCompile(`title>Studie \d+<`).FindAll(said, -1) {
			titles[string(title)] = true
		}
		if headers := bytes.Count(said, []byte("identifier: oai:example.org:")); headers != *harvestSize || len(titles) != *harvestSize {
			t.Errorf("%s: %d headers and %d titles, want %d", format.prefix, headers, len(titles), *harvestSize)
		}

		// Our own harvester fetches the same pages, for the schema to judge.
		records := 0
		_, err = Harvest(t.Context(), HarvestOptions{URL: s.url, Prefix: format.prefix}, func(p Page) error {
			s.responses, records = append(s.responses, p.Body), records+p.Records
			return nil
		})
		if err != nil || records != *harvestSize {
			t.Errorf("%s: %d records, %v", format.prefix, records, err)
		}
	}
	s.validated(t)
}

// BenchmarkServe measures the start, and a whole harvest, of 10,000 sheets.
func BenchmarkServe(b *testing.B) {
	s := newSite(b)
	s.addMany(10_000)
	b.Run("start", func(b *testing.B) {
		for b.Loop() {
			_, err := Open(b.Context(), s.dir, Identity{}, nil)
			s.must(err)
		}
	})
	s.start()
	b.Run("first-page", func(b *testing.B) {
		for b.Loop() {
			s.list("")
		}
	})
	b.Run("harvest", func(b *testing.B) {
		for b.Loop() {
			_, err := Harvest(b.Context(), HarvestOptions{URL: s.url}, func(Page) error { return nil })
			s.must(err)
		}
	})
}
