package download

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

const pdf = "%PDF-1.4\n%%EOF\n"

type outcome struct {
	name, content, code string
	pauses              []time.Duration
}

func get(t *testing.T, path string, serve http.HandlerFunc, allowed ...string) (got outcome) {
	t.Helper()
	server := httptest.NewServer(serve)
	defer server.Close()
	client := &Client{MaxSize: 5000, Sleep: func(_ context.Context, pause time.Duration) error {
		got.pauses = append(got.pauses, pause)
		return nil
	}}
	for _, host := range append(allowed, server.URL) {
		client.Hosts.Add(host)
	}
	err := client.Get(t.Context(), server.URL+path, Version{}, func(file File) error {
		content, err := io.ReadAll(file)
		got.name, got.content = file.Name, string(content)
		return err
	})
	if f, isFinding := errors.AsType[finding.Finding](err); isFinding {
		got.code = f.Code
	} else if err != nil {
		t.Fatal(err)
	}
	return got
}

func sending(content string, header ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		for i := 0; i < len(header); i += 2 {
			w.Header().Set(header[i], header[i+1])
		}
		fmt.Fprint(w, content)
	}
}

func TestNamesAreSafe(t *testing.T) {
	for _, test := range []struct{ path, offered, want string }{
		{"/get/diva2:1/FULLTEXT01.pdf?sequence=2", "other.pdf", "FULLTEXT01.pdf"},
		{"/%C3%85r%202026.pdf", "", "År 2026.pdf"},
		{"/get/FULLTEXT01", "", "fulltext.pdf"},
		{"/get.aspx?id=1", "Rapport.pdf", "Rapport.pdf"},
		{"/1907.03817", `..\\..\\.x.pdf`, "x.pdf"},
		{"/..%2F..%2Fup.pdf", "", "up.pdf"},
		{"/run.exe", "run.bat", "fulltext.pdf"},
		{"/a%0A%E2%80%AEb.pdf", "", "ab.pdf"},
		{"/" + strings.Repeat("a", 300) + ".pdf", "", strings.Repeat("a", maxStem) + ".pdf"},
	} {
		if got := get(t, test.path, sending(pdf, "Content-Disposition", `attachment; filename="`+test.offered+`"`)); got.name != test.want || got.content != pdf {
			t.Errorf("%s: got %+v", test.path, got)
		}
	}
	for _, path := range []string{"/CON.pdf", "/a:b.pdf"} {
		if got := get(t, path, sending(pdf)); got.name == path[1:] || !strings.HasSuffix(got.name, ".pdf") {
			t.Errorf("%s: got %+v", path, got)
		}
	}
}

func TestAPageIsNoFullText(t *testing.T) {
	for _, page := range []string{"", "<!DOCTYPE html><p>Log in", "\ufeff\n <?xml version='1.0'?><html>", "\xff\xfe<\x00p\x00>\x00", "403 Forbidden", `{"error":1}`, "<Error>Denied</Error>"} {
		for _, path := range []string{"/a.pdf", "/a.epub", "/17"} {
			if got := get(t, path, sending(page, "Content-Type", "application/pdf")); got.code != "import-file-web-page" || got.name != "" {
				t.Errorf("%q as %s: got %+v", page, path, got)
			}
		}
	}
	for path, content := range map[string]string{"/a.pdf": "\r\n" + pdf, "/a.txt": "Om fyrar", "/a.epub": "PK\x03\x04\x00", "/a.xml": "<article/>"} {
		if got := get(t, path, sending(content, "Content-Type", "text/html")); got.code != "" || got.content != content {
			t.Errorf("%s: got %+v", path, got)
		}
	}
}

func TestRedirectsStayOnTheNamedHosts(t *testing.T) {
	asked := 0
	other := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		asked++
		_, _ = io.WriteString(w, pdf)
	}))
	defer other.Close()
	away := http.RedirectHandler(other.URL+"/a.pdf", http.StatusFound).ServeHTTP
	if got := get(t, "/1", away); got.code != "import-file-redirected" || asked > 0 {
		t.Errorf("got %+v, after %d requests to the other host", got, asked)
	}
	err := (&Client{}).Get(t.Context(), other.URL+"/a.pdf", Version{}, nil)
	if f, _ := errors.AsType[finding.Finding](err); f.Code != "import-file-other-host" || asked > 0 {
		t.Errorf("got %v, after %d requests to the other host", err, asked)
	}
	if got := get(t, "/1", away, other.Listener.Addr().String()); got.name != "a.pdf" {
		t.Errorf("when it is named: got %+v", got)
	}
}

func TestHostsAreMatchedWhole(t *testing.T) {
	var hosts Hosts
	for _, text := range []string{"https://Repo.example.org/oai", "files.example.org", "cdn.example.org:8080"} {
		hosts.Add(text)
	}
	for address, want := range map[string]bool{
		"http://repo.example.org/a": true, "https://repo.example.org:443/a": true, "http://files.example.org:81/": true, "http://cdn.example.org:8080/": true,
		"http://repo.example.org:81/": false, "http://cdn.example.org/": false, "ftp://repo.example.org/": false,
		"http://a.repo.example.org/": false, "http://repo.example.org.example.com/": false, "http://repo.example.org@example.com/": false,
	} {
		if parsed, _ := url.Parse(address); hosts.Allow(parsed) != want {
			t.Errorf("%s: want %v", address, want)
		}
	}
	for _, text := range []string{"", "*.example.org", "ftp://example.org", "a b"} {
		if hosts.Add(text) {
			t.Errorf("%q is taken for a host", text)
		}
	}
}

func TestFailuresAreBounded(t *testing.T) {
	status := func(code int, retryAfter string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Retry-After", retryAfter)
			w.WriteHeader(code)
		}
	}
	endless := func(w http.ResponseWriter, _ *http.Request) {
		for err := error(nil); err == nil; {
			_, err = io.WriteString(w, pdf)
		}
	}
	for name, test := range map[string]struct {
		serve        http.HandlerFunc
		code, pauses string
	}{
		"gone":          {status(404, ""), "import-file-refused", "[]"},
		"down":          {status(500, ""), "import-file-failed", "[2s 4s 8s]"},
		"busy":          {status(429, "30"), "import-file-failed", "[30s 30s 30s]"},
		"busy for long": {status(503, "86400"), "import-file-failed", "[]"},
		"cut short":     {sending(pdf, "Content-Length", "4000"), "import-file-failed", "[2s 4s 8s]"},
		"said too big":  {sending(pdf, "Content-Length", "5001"), "import-file-too-large", "[]"},
		"endless":       {endless, "import-file-too-large", "[]"},
		"in a circle":   {http.RedirectHandler("/a.pdf", http.StatusFound).ServeHTTP, "import-file-refused", "[]"},
	} {
		if got := get(t, "/a.pdf", test.serve); got.code != test.code || fmt.Sprint(got.pauses) != test.pauses {
			t.Errorf("%s: %s after %v", name, got.code, got.pauses)
		}
	}
}
