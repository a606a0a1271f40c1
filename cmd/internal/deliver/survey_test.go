package deliver

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/sip"
)

func TestWhatMakesAPublicationDue(t *testing.T) {
	const otherPublisher = "delivery: {archivist: {name: Förlaget, id: 202100-3211}, agreement: 31-KB123-2026}"
	const renamedPublisher = "delivery: {archivist: {name: Nya Förlaget AB, id: SE5599999991}, agreement: 31-KB123-2026}"
	const journal, isbn = "identifier: {type: issn, value: 0317-8471}", "isbn: " + isbnA
	for name, test := range map[string]struct {
		before, after []string
		newFile       bool
		want          string
	}{
		"nothing changed":            {[]string{isbn}, []string{isbn}, false, "delivered"},
		"description edited":         {[]string{isbn}, []string{isbn, "title: Ny", "url: https://example.com/", "issued: 2025"}, false, "delivered"},
		"identifier added":           {[]string{isbn}, []string{"doi: 10.1234/abc", isbn}, true, "due VERSION"},
		"ISBN-10 as ISBN-13":         {[]string{"isbn: " + isbnOld}, []string{"isbn: " + isbnOldAs13}, true, "due VERSION"},
		"DOI in another case":        {[]string{"doi: 10.1234/abc"}, []string{"doi: https://doi.org/10.1234/ABC"}, true, "due VERSION"},
		"another ISBN":               {[]string{isbn}, []string{"isbn: " + isbnB}, false, "due NEW"},
		"another organisation":       {[]string{isbn}, []string{isbn, otherPublisher}, false, "due NEW"},
		"organisation renamed":       {[]string{isbn}, []string{isbn, renamedPublisher}, false, "delivered"},
		"status given":               {[]string{isbn}, []string{isbn, withStatus("supplement")}, true, "due SUPPLEMENT"},
		"status given as new":        {[]string{isbn}, []string{isbn, withStatus("new")}, true, "due NEW"},
		"status alone changed":       {[]string{isbn}, []string{isbn, withStatus("version")}, false, "delivered"},
		"known by its address":       {nil, []string{"title: Ny"}, true, "due VERSION"},
		"address edited":             {nil, []string{"url: https://example.com/flyttad"}, false, "delivered"},
		"first ISBN added":           {nil, []string{isbn, "title: Ny"}, false, "delivered"},
		"new book at an old address": {nil, []string{isbn, "title: Ny"}, true, "due NEW"},
		"next issue":                 {[]string{journal}, []string{journal, "issued: 2026-12-07"}, true, "due NEW"},
		"next issue, own address":    {[]string{journal}, []string{journal, "url: https://example.org/nr-2"}, true, "due NEW"},
		"issue corrected":            {[]string{journal}, []string{journal}, true, "due VERSION"},
		"same test":                  {[]string{isbn, withStatus("test")}, []string{isbn, withStatus("test")}, false, "tested"},
		"changed test":               {[]string{isbn, withStatus("test")}, []string{isbn, withStatus("test")}, true, "due TEST"},
		"real after a test":          {[]string{isbn, withStatus("test")}, []string{isbn}, false, "due NEW"},
		"changed after a test":       {[]string{isbn, withStatus("test")}, []string{isbn}, true, "due NEW"},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPublisher(t)
			p.book("bok", test.before...)
			p.hasDelivered()
			p.describe("bok", test.after...)
			if test.newFile {
				p.write("bok/bok å.txt", "En rättad text.\n")
			}
			p.lists(test.want)
		})
	}
}

func TestOnlyContentMakesAVersion(t *testing.T) {
	p := newPublisher(t)
	p.book("bok", "isbn: "+isbnA)
	p.hasDelivered()
	moved := filepath.Join(p.dir, "flyttad")
	p.must(os.Rename(p.options.Paths[0], moved))
	p.options.Paths[0] = moved
	file := filepath.Join(moved, "annat namn.txt")
	p.must(os.Rename(filepath.Join(moved, "bok å.txt"), file))
	date := time.Now().Add(-time.Hour)
	p.must(os.Chtimes(file, date, date))
	p.lists("delivered")

	// The same size and date, as a program that keeps dates leaves it.
	time.Sleep(50 * time.Millisecond) // the system's clock for files is coarse
	p.write("flyttad/annat namn.txt", "Texten i BOK.\n")
	p.must(os.Chtimes(file, date, date))
	p.lists("due VERSION")
}

func TestHeldBackAndWaiting(t *testing.T) {
	p := newPublisher(t)
	p.book("hel")
	p.book("utan-titel", "title:")
	p.book("kommande", "issued: 2026-12-24")
	p.book("i-dag", "issued: 2026-12-23")
	p.book("trasigt-blad")
	p.write("trasigt-blad/metadata.yaml", "title: [")
	p.lists("due NEW", "held", "waiting", "due NEW")

	// A coming title need not have its files yet.
	p.options.Paths = p.options.Paths[2:3]
	p.must(os.Remove(filepath.Join(p.dir, "kommande", "bok å.txt")))
	if result := p.lists("waiting"); !slices.Contains(codes(result.Findings), "nothing-to-pack") {
		t.Errorf("findings %v", result.Findings)
	}
}

func TestDeadlines(t *testing.T) {
	for issued, want := range map[string]struct {
		deadline string
		late     bool
	}{
		"2026-09-23": {"2026-12-23", false},
		"2026-09-22": {"2026-12-22", true},
		"2026-11-30": {"2027-02-28", false},
		"2026-09":    {"2026-12-30", false},
		"2026":       {"2027-03-31", false},
		"2025":       {"2026-03-31", true},
		"2014":       {"", false},
	} {
		p := newPublisher(t)
		p.book("bok", "issued: "+issued)
		if got := p.lists("due NEW").Publications[0]; got.Deadline != want.deadline || got.Late != want.late {
			t.Errorf("%s: deadline %q, late %v; want %v", issued, got.Deadline, got.Late, want)
		}
	}
}

func TestANewVersionsDeadlineCountsFromItsFiles(t *testing.T) {
	p := newPublisher(t)
	p.book("bok", "issued: 2020")
	p.hasDelivered()
	p.write("bok/bok å.txt", "Rättad.\n")
	changed := time.Date(2026, 10, 5, 12, 0, 0, 0, time.Local)
	p.must(os.Chtimes(filepath.Join(p.dir, "bok", "bok å.txt"), changed, changed))
	if got := p.lists("due VERSION").Publications[0]; got.Deadline != "2027-01-05" || got.Late {
		t.Errorf("deadline %q, late %v", got.Deadline, got.Late)
	}
}

func TestAgain(t *testing.T) {
	p := newPublisher(t)
	p.book("gammal", "isbn: "+isbnOld)
	p.book("annan")
	p.book("nummer", "identifier: {type: issn, value: 0317-8471}")
	p.hasDelivered()
	p.options.Again = []string{isbnOldAs13}
	p.lists("due REPLACEMENT", "delivered", "delivered")
	p.options.Again = []string{"https://example.org/annan", "nummer"}
	p.lists("delivered", "due REPLACEMENT", "due REPLACEMENT")

	p.options.Again = []string{"0317-8471"}
	if result, err := List(t.Context(), p.options); err == nil || !slices.Contains(codes(result.Findings), "deliver-again-not-found") {
		t.Errorf("got %v, %v", err, result.Findings)
	}
}

func TestListsASheetThatIsNotSavedAndWritesNothing(t *testing.T) {
	p := newPublisher(t)
	p.write("a.txt", "A\n")
	p.write("b.txt", "B\n")
	p.options.Input = sip.Input{Paths: []string{p.dir}, SheetData: []byte(withStatus("test") + `
issued: 2026
access: gratis
resources:
  - {title: A, url: "https://example.org/a", include: a.txt}
  - {title: B, include: b.txt}
`)}
	p.lists("due TEST", "held")
	if _, err := os.Stat(os.Getenv("FGSPUBL_HOME")); err == nil {
		t.Error("the folder for settings was made")
	}
}
