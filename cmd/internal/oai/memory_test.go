package oai

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

func (s *site) memoryPath() string {
	s.Helper()
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("FGSPUBL_HOME"), "serve", "*.json"))
	if len(paths) != 1 {
		s.Fatalf("remembered in %q", paths)
	}
	return paths[0]
}

func (s *site) keepsDeletions(want string) {
	s.Helper()
	if got := s.ask("verb=Identify").First("deletedRecord").Value(); got != want {
		s.Errorf("deletedRecord is %s", got)
	}
}

func TestChangesOutlastARestart(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"before", "edited", "faulty", "moved", "same", "stopped"} {
		s.add(name, name)
	}
	s.start()
	since := "from=" + stamp(time.Now())
	s.must(os.RemoveAll(filepath.Join(s.dir, "before")))
	s.lists(since, "-before")

	s.must(os.RemoveAll(filepath.Join(s.dir, "stopped")))
	s.must(os.Rename(filepath.Join(s.dir, "moved"), filepath.Join(s.dir, "there")))
	s.add("edited", "With its old date")
	s.write("faulty", "2020-01-01T00:00:00Z", "title: [\n")
	for range 2 {
		s.start()
		s.lists(since, "-before edited -moved -stopped there")
		s.lists("set=lu", "-before edited -moved same -stopped there")
	}
	s.add("faulty", "faulty")
	s.start()
	s.lists(since, "-before edited faulty -moved -stopped there")
	s.keepsDeletions("persistent")
	if entries, _ := os.ReadDir(s.dir); len(entries) != 4 {
		t.Errorf("the tree holds %v", entries)
	}
	s.validated(t)
}

func TestLeavingASetIsADeletionThere(t *testing.T) {
	s := newSite(t)
	s.add("a", "A")
	s.start()
	since := "&from=" + stamp(time.Now())
	s.write("a", "2021-01-01T00:00:00Z", fmt.Sprintf(article, "A", "gu"))
	for range 2 {
		s.lists("set=lu"+since, "-a")
		s.lists("set=gu"+since, "a")
		s.lists("", "a")
		s.start()
	}
	s.add("a", "A")
	s.lists("set=lu", "a")
	s.must(os.RemoveAll(filepath.Join(s.dir, "a")))
	s.lists("set=lu", "-a")
	s.lists("set=gu", "-a")
	s.validated(t)
}

func TestStoredMemoryIsRead(t *testing.T) {
	s := newSite(t)
	s.start()
	s.must(os.WriteFile(s.memoryPath(), []byte(`{"version":1,"folder":"/srv/a","domain":"example.org","earliest":"2019-01-01T00:00:00Z","records":[
		{"identifier":"oai:example.org:gone","datestamp":"2019-02-01T00:00:00Z","sets":["lu"]},
		{"identifier":"oai:example.org:live","datestamp":"2019-01-01T00:00:00Z","sheet":"live/metadata.yaml","digest":"00","sets":["lu"],"former_sets":["gu"]}]}`), 0o644))
	s.start()
	s.lists("until=2019-12-31", "-gone")
	s.lists("set=gu", "-live")
}

func TestUnreadableMemoryIsLeftAsItIs(t *testing.T) {
	for _, content := range []string{`{"version":2}`, `{"version":1,"rec`} {
		s := newSite(t)
		s.add("a", "A")
		s.start()
		s.must(os.WriteFile(s.memoryPath(), []byte(content), 0o644))
		s.start()
		s.lists("", "a")
		s.keepsDeletions("transient")
		left, _ := os.ReadFile(s.memoryPath())
		if news := s.news(); len(news) != 1 || news[0].Code != "serve-memory-unreadable" || string(left) != content {
			t.Errorf("reported %v, and left %s", news, left)
		}
	}
}

func TestServesWithoutAHomeToWriteIn(t *testing.T) {
	s := newSite(t)
	s.add("a", "A")
	t.Setenv("FGSPUBL_HOME", filepath.Join(s.dir, "a", "metadata.yaml"))
	s.start()
	s.lists("", "a")
	s.keepsDeletions("transient")
	if news := s.news(); len(news) != 1 || news[0].Code != "serve-memory-not-saved" {
		t.Errorf("reported %v", news)
	}
}

func TestEmptyMountPointAtTheStartDeletesNothing(t *testing.T) {
	s := newSite(t)
	s.addMany(maxEmptiedUnasked + 1)
	s.start()
	s.must(os.RemoveAll(filepath.Join(s.dir, "00")))
	_, err := Open(t.Context(), s.dir, Identity{Domain: "example.org"}, nil)
	if f, _ := errors.AsType[finding.Finding](err); f.Code != "serve-folder-emptied" {
		t.Errorf("got %v", err)
	}
}
