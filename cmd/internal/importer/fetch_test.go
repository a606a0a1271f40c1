package importer

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/download"
)

// repository serves files on loopback, and imports records that link to them.
type repository struct {
	*testing.T
	url, out string

	mu    sync.Mutex
	files map[string]string // by path; "busy" gives a 503
	asked []string
}

func newRepository(t *testing.T, files map[string]string) *repository {
	r := &repository{T: t, out: t.TempDir(), files: files}
	server := httptest.NewServer(r)
	t.Cleanup(server.Close)
	r.url = server.URL
	return r
}

func (r *repository) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.asked = append(r.asked, request.URL.Path)
	switch content := r.files[request.URL.Path]; content {
	case "":
		http.NotFound(w, request)
	case "busy":
		w.WriteHeader(http.StatusServiceUnavailable)
	default:
		w.Header().Set("ETag", `"`+checksum(content)+`"`)
		http.ServeContent(w, request, "", time.Time{}, strings.NewReader(content))
	}
}

func (r *repository) put(path, content string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.files[path] = content
}

func fetching(out, host string) Options {
	client := &download.Client{MaxSize: 1 << 20, Sleep: func(context.Context, time.Duration) error { return nil }}
	client.Hosts.Add(host)
	return Options{Output: out, Hosts: client.Hosts, Files: client}
}

// imports takes a record with a link for each path, which may be followed by its note, and checks what comes of it.
func (r *repository) imports(title string, links []string, said, asked, files string) Result {
	r.Helper()
	record := `<mods><titleInfo><title>` + title + `</title></titleInfo><recordInfo><recordIdentifier>7</recordIdentifier></recordInfo>`
	for _, link := range links {
		path, note, _ := strings.Cut(link, " ")
		record += fmt.Sprintf(`<location><url access="raw object" note="%s">%s</url></location>`, cmp.Or(note, "free"), r.url+path)
	}
	source := filepath.Join(r.TempDir(), "record.xml")
	write(r, source, record+"</mods>")
	result := run(r, fetching(r.out, r.url), source)

	r.mu.Lock()
	defer r.mu.Unlock()
	got := [3]string{codes(result), strings.Join(r.asked, " "), strings.TrimSpace(strings.Replace(" "+listing(r.T, r.out), " metadata.yaml", "", 1))}
	if got != [3]string{said, asked, files} {
		r.Errorf("%s %q: said %q, asked for %q, and has %q", title, links, got[0], got[1], got[2])
	}
	r.asked = nil
	return result
}

func (r *repository) holds(name, want string) {
	r.Helper()
	if got := string(read(r, filepath.Join(r.out, name))); got != want {
		r.Errorf("%s holds %q", name, got)
	}
}

func TestARerunFetchesOnlyWhatIsNew(t *testing.T) {
	r := newRepository(t, map[string]string{"/1/a.pdf": "%PDF-1", "/2/a.pdf": "%PDF-2"})
	one, two := []string{"/1/a.pdf#page=3", "/1/a.pdf"}, []string{"/1/a.pdf", "/2/a.pdf"}
	if result := r.imports("A", one, "", "/1/a.pdf", "a.pdf"); result.FullTexts != (FullTexts{Fetched: 1}) || result.Files != 1 {
		t.Errorf("counted %+v", result)
	}
	if result := r.imports("A", one, "", "", "a.pdf"); result.FullTexts != (FullTexts{Unchanged: 1}) || result.Files != 0 {
		t.Errorf("counted %+v", result)
	}
	if result := r.imports("A", two, "", "/1/a.pdf /2/a.pdf", "a.pdf a_2.pdf"); result.Files != 1 {
		t.Errorf("counted %+v", result)
	}
	r.put("/2/a.pdf", "%PDF-2, corrected")
	r.imports("B", two, "", "/1/a.pdf /2/a.pdf", "a.pdf a_2.pdf")
	r.holds("a_2.pdf", "%PDF-2, corrected")
	if err := os.Remove(filepath.Join(r.out, "a.pdf")); err != nil {
		t.Fatal(err)
	}
	r.imports("B", two, "", "/1/a.pdf", "a.pdf a_2.pdf")
	r.imports("B", nil, "import-file-withdrawn import-file-withdrawn import-no-file", "", "a.pdf a_2.pdf")
}

func TestTheUsersFilesAreNeitherReplacedNorDoubled(t *testing.T) {
	r := newRepository(t, map[string]string{"/a.pdf": "%PDF-a", "/moved/a.pdf": "%PDF-a", "/b.pdf": "%PDF-b", "/metadata.yaml": "%PDF-c"})
	write(t, filepath.Join(r.out, "a.pdf"), "%PDF-a")
	write(t, filepath.Join(r.out, "b.pdf"), "%PDF-mine")
	r.imports("A", []string{"/a.pdf", "/b.pdf"}, "import-file-differs", "/a.pdf /b.pdf", "a.pdf b.pdf b_2.pdf")
	r.holds("b.pdf", "%PDF-mine")

	write(t, filepath.Join(r.out, "b_2.pdf"), "%PDF-annotated")
	r.put("/b.pdf", "%PDF-newer")
	r.imports("A", []string{"/moved/a.pdf", "/b.pdf", "/metadata.yaml"}, "import-file-differs", "/moved/a.pdf /b.pdf /metadata.yaml",
		"a.pdf b.pdf b_2.pdf b_3.pdf metadata_2.yaml")
	r.holds("b_2.pdf", "%PDF-annotated")
}

func TestARecordsFilesWaitForEachOther(t *testing.T) {
	r := newRepository(t, map[string]string{"/a.pdf": "%PDF-a", "/b.pdf": "busy", "/login.pdf": "<html>Log in"})
	links := []string{"/a.pdf", "/b.pdf", "/login.pdf"}
	r.imports("A", links, "import-file-failed import-file-web-page", "/a.pdf /b.pdf /b.pdf /b.pdf /b.pdf /login.pdf", "")
	r.put("/b.pdf", "%PDF-b")
	r.imports("A", links, "import-file-web-page", "/a.pdf /b.pdf /login.pdf", "a.pdf b.pdf")
}

func TestAFullTextIsFetchedWhenItsEmbargoIsOver(t *testing.T) {
	r := newRepository(t, map[string]string{"/a.pdf": "%PDF-a"})
	r.imports("A", []string{"/a.pdf closed"}, "import-leftover import-not-free", "", "")
	if result := r.imports("A", []string{"/a.pdf free/2999-01-01"}, "import-embargo", "", ""); result.FullTexts != (FullTexts{Embargoed: 1}) {
		t.Errorf("counted %+v", result.FullTexts)
	}
	r.imports("A", []string{"/a.pdf free/2020-01-01"}, "", "/a.pdf", "a.pdf")
	if p := readBack(t, read(t, filepath.Join(r.out, "metadata.yaml"))); p.Access != "gratis" || !p.URLs[0].Primary || p.Research.Embargo != "" {
		t.Errorf("the sheet says %+v", p.Description)
	}
}
