package oai

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

func TestFollowsChanges(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"edited", "removed", "same", "touched"} {
		s.add(name, name)
	}
	s.start()
	since := "from=" + stamp(time.Now())
	s.lists(since, "")

	s.add("copied-in", "With an old date")
	s.add("edited", "A new title, and the old date")
	s.write("touched", "2021-01-01T00:00:00Z", fmt.Sprintf(article, "touched", "lu")+"# only a comment\n")
	s.must(os.RemoveAll(filepath.Join(s.dir, "removed")))
	s.lists(since, "copied-in edited -removed")
	s.lists("set=lu", "copied-in edited -removed same touched")
	if record := s.ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:removed").First("record"); len(record.Children) != 1 {
		t.Errorf("a deleted record has %d parts", len(record.Children))
	}

	s.add("removed", "removed")
	s.lists(since, "copied-in edited removed")
	s.validated(t)
}

func TestSeesTwoEditsInOneTickOfTheClock(t *testing.T) {
	s := newSite(t)
	now := stamp(time.Now().Add(time.Second))
	s.write("a", now, fmt.Sprintf(article, "A", "lu"))
	s.start()
	s.write("a", now, fmt.Sprintf(article, "A", "gu"))
	s.lists("set=gu", "a")
}

func TestFaultySheetIsReportedOnceAndNotDeleted(t *testing.T) {
	s := newSite(t)
	s.add("good", "Good")
	s.write("bare", "2020-01-01T00:00:00Z", "title: Lacks what SwePub needs\n")
	s.start()
	if news := s.news(); news.Count(finding.Error) == 0 || news[0].File != filepath.Join(s.dir, "bare", "metadata.yaml") {
		t.Errorf("reported %v", news)
	}
	s.lists("", "good")

	s.write("good", stamp(time.Now()), "title: Good\ntitel: [\n")
	s.lists("", "")
	s.lists("", "")
	if news := s.news(); len(news) != 1 || news[0].Line == 0 {
		t.Errorf("reported %v", news)
	}
	s.add("bare", "Mended")
	s.must(os.RemoveAll(filepath.Join(s.dir, "good")))
	s.lists("", "bare -good")
}

func TestResourcesAreRecords(t *testing.T) {
	s := newSite(t)
	s.write("series", "2020-01-01T00:00:00Z", fmt.Sprintf(article, "Shared", "lu")+`resources:
  - {folder: one, title: One}
  - {folder: two, issued: never}
  - {title: Three}
  - {title: Four}
`)
	s.add("series/one", "A sheet of its own")
	s.add(".git/hidden", "Hidden")
	s.add(".", "At the top")
	s.start()
	s.lists("", ". series series,2 series/one series;one")
	if got := s.ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:series;one"); got.Name != "GetRecord" {
		t.Errorf("got %s", got.Text)
	}
	s.validated(t)
}

func TestLostTreeDeletesNothing(t *testing.T) {
	s := newSite(t)
	s.add("a", "A")
	s.start()
	s.must(os.Rename(s.dir, s.dir+".away"))
	for _, state := range []string{"gone", "an empty mount point"} {
		response, err := http.Get(s.url + "?verb=ListRecords&metadataPrefix=oai_dc")
		s.must(err)
		if _ = response.Body.Close(); response.StatusCode != http.StatusServiceUnavailable || response.Header.Get("Retry-After") == "" {
			t.Errorf("%s: got %s", state, response.Status)
		}
		s.must(os.MkdirAll(s.dir, 0o755))
	}
	if news := s.news(); len(news) != 1 {
		t.Errorf("reported %v", news)
	}
	s.must(os.Remove(s.dir))
	s.must(os.Rename(s.dir+".away", s.dir))
	s.lists("until=2020-01-01", "a")

	if _, err := Open(t.Context(), s.dir+".away", Identity{}, nil); !errors.Is(err, finding.ErrInvalid) {
		t.Errorf("got %v", err)
	}
}

func TestManyHarvestersWhileSheetsAreAdded(t *testing.T) {
	s := newSite(t)
	s.addMany(20)
	s.start()
	var harvesters sync.WaitGroup
	for i := range 8 {
		s.add(fmt.Sprint("new/", i), "New")
		harvesters.Go(func() {
			records := 0
			_, err := Harvest(t.Context(), HarvestOptions{URL: s.url}, func(p Page) error { records += p.Records; return nil })
			if err != nil || records <= 20+i {
				t.Errorf("harvester %d got %d records, %v", i, records, err)
			}
		})
	}
	harvesters.Wait()
}
