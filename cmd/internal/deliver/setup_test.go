package deliver

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

// Valid ISBNs. The last two are one book's.
const (
	isbnA       = "9789100000011"
	isbnB       = "9789100000028"
	isbnOld     = "91-7000-150-2"
	isbnOldAs13 = "978-91-7000-150-5"
)

// publisher has a home and a folder of books of its own.
type publisher struct {
	testing.TB
	server  *testserver.Server
	dir     string
	options Options
}

func newPublisher(t testing.TB) *publisher {
	t.Setenv("FGSPUBL_HOME", filepath.Join(t.TempDir(), "hem #1 100%"))
	p := &publisher{TB: t, dir: t.TempDir()}
	p.options.Engine = pronom.Builtin
	p.options.now = time.Date(2026, 12, 23, 12, 0, 0, 0, time.Local)
	return p
}

func (p *publisher) sendsTo(server *testserver.Server) *publisher {
	to, err := upload.ParseAddress(server.URL)
	p.must(err)
	p.server = server
	p.options.Upload = upload.Options{To: to, Fingerprint: server.Fingerprint, Password: func(context.Context, string, bool) (string, error) {
		return testserver.Password, nil
	}}
	return p
}

func (p *publisher) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *publisher) write(name, content string) {
	path := filepath.Join(p.dir, name)
	p.must(os.MkdirAll(filepath.Dir(path), 0o755))
	p.must(os.WriteFile(path, []byte(content), 0o644))
}

// describe writes a folder's sheet. The lines replace the usual ones with the same keys.
func (p *publisher) describe(name string, lines ...string) {
	for _, usual := range []string{
		"delivery: {archivist: {name: Förlaget, id: 559999-9991}, agreement: 31-KB123-2026}",
		"title: " + name, "url: https://example.org/" + name, "issued: 2026-11-30", "access: gratis",
	} {
		key, _, _ := strings.Cut(usual, " ")
		if !slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, key) }) {
			lines = append(lines, usual)
		}
	}
	p.write(name+"/metadata.yaml", strings.Join(lines, "\n")+"\n")
}

func withStatus(status string) string {
	return "delivery: {archivist: {name: Förlaget, id: 559999-9991}, agreement: 31-KB123-2026, status: " + status + "}"
}

// book adds a folder to the input.
func (p *publisher) book(name string, lines ...string) {
	p.describe(name, lines...)
	p.write(name+"/bok å.txt", "Texten i "+name+".\n")
	p.options.Paths = append(p.options.Paths, filepath.Join(p.dir, name))
}

// packed returns an archive of the whole input.
func (p *publisher) packed(name string) string {
	options := sip.PackOptions{Input: p.options.Input, Output: filepath.Join(p.TempDir(), name), Engine: pronom.Builtin}
	_, err := sip.Pack(p.Context(), options)
	p.must(err)
	return options.Output
}

// hasDelivered enters the whole input in the history, with no server.
func (p *publisher) hasDelivered() {
	_, _, err := Record(p.Context(), []string{p.packed("tidigare.tar")}, time.Now().Add(-time.Hour), finding.English)
	p.must(err)
}

// lists expects each publication's state, with its status if it is due.
func (p *publisher) lists(want ...string) Result {
	p.Helper()
	result, err := List(p.Context(), p.options)
	p.expect(result, err, want)
	return result
}

func (p *publisher) delivers(want ...string) Result {
	p.Helper()
	result, err := Run(p.Context(), p.options)
	p.expect(result, err, want)
	return result
}

func (p *publisher) expect(result Result, err error, want []string) {
	p.Helper()
	var got []string
	for _, pub := range result.Publications {
		if pub.State == Due || pub.State == Sent {
			got = append(got, fmt.Sprint(pub.State, " ", pub.Status))
		} else {
			got = append(got, string(pub.State))
		}
	}
	if !slices.Equal(got, want) {
		p.Fatalf("states %q, want %q; %v\n%v", got, want, err, result.Findings)
	}
	if heldBack := slices.Contains(want, "held") || slices.Contains(want, "uncertain"); heldBack != errors.Is(err, finding.ErrInvalid) || !heldBack && err != nil {
		p.Fatalf("the error is %v\n%v", err, result.Findings)
	}
}

// fails expects a run to end with an error of the given code.
func (p *publisher) fails(code string) Result {
	p.Helper()
	result, err := Run(p.Context(), p.options)
	if cause, _ := errors.AsType[finding.Finding](err); cause.Code != code {
		p.Fatalf("got %v, want %s", err, code)
	}
	return result
}

func (p *publisher) history() *history.History {
	h, err := history.Open()
	p.must(err)
	p.Cleanup(h.Close)
	return h
}

func (p *publisher) deliveries() []*history.Delivery {
	deliveries, err := p.history().Search("")
	p.must(err)
	return deliveries
}

func (p *publisher) holds(dir string, want ...string) {
	p.Helper()
	entries, _ := os.ReadDir(dir)
	if !slices.EqualFunc(entries, want, func(entry os.DirEntry, pattern string) bool {
		matches, _ := filepath.Match(pattern, entry.Name())
		return matches
	}) {
		p.Errorf("%s holds %v, want %v", dir, entries, want)
	}
}

func codes(findings finding.List) []string {
	var all []string
	for _, f := range findings {
		all = append(all, f.Code)
	}
	return all
}
