package deliver

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

const first, second, third = "5599999991-20261223-001.tar", "5599999991-20261223-002.tar", "5599999991-20261223-003.tar"

func TestNightAfterNight(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.options.Keep = filepath.Join(p.dir, "a", "sparat") // which is not to become a part of the book
	p.book("a", "isbn: "+isbnA)
	p.book("b", "title:")
	result := p.delivers("sent NEW", "held")
	p.holds(p.server.Inbox, first)
	p.holds(p.options.Keep, first)
	p.holds(filepath.Dir(result.Delivery.Receipt), "receipt.html", "sip.xml")
	if files := result.Delivery.Publications[0].Files; len(files) != 1 || files[0].Name != "bok_a.txt" {
		t.Errorf("files %v", files)
	}

	p.describe("b")
	p.write("a/bok å.txt", "Rättad.\n")
	if status := p.delivers("sent VERSION", "sent NEW").Delivery.Status; status != "NEW, VERSION" {
		t.Errorf("status %q", status)
	}
	received := p.server.Received()
	p.delivers("delivered", "delivered")
	if p.server.Received() != received {
		t.Error("it connected with nothing due")
	}

	_, err := p.history().Forget(second)
	p.must(err)
	p.must(os.Remove(filepath.Join(p.server.Inbox, second)))
	p.options.Keep = ""
	p.must(os.RemoveAll(filepath.Join(p.dir, "a", "sparat")))
	p.delivers("sent VERSION", "sent NEW")
	p.holds(p.server.Inbox, first, third)
	p.holds(filepath.Join(p.history().Dir(), "outbox"))
	t.Run("schemas", func(t *testing.T) { testenv.CheckSIP(t, filepath.Join(p.server.Inbox, third)) })
}

func TestNamesThatTheServerHasArePassedOver(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	p.options.NamePattern = "eplikt_{year}_{n}"
	p.must(os.WriteFile(filepath.Join(p.server.Inbox, "eplikt_2026_001.tar"), []byte("from another computer"), 0o644))
	if name := p.delivers("sent NEW").Delivery.Name; name != "eplikt_2026_002.tar" || len(p.deliveries()) != 1 {
		t.Errorf("name %s, history %v", name, p.deliveries())
	}
	p.holds(filepath.Join(p.history().Dir(), "receipts"), "eplikt_2026_002_*")
}

func TestPatterns(t *testing.T) {
	for _, bad := range []string{"{org}-{date}", "../{n}", "a b{n}", "{nr}{n}", "år{n}", ".{n}"} {
		if CheckPattern(bad) == nil {
			t.Errorf("%q passed", bad)
		}
	}
	if err := CheckPattern("kb.{n}.tar"); err != nil {
		t.Error(err)
	}
}

func TestARefusedLoginCostsNeitherANameNorAnEntry(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	right := p.options.Upload.Password
	p.options.Upload.Password = func(context.Context, string, bool) (string, error) { return "fel", nil }
	p.fails("send-login")
	if len(p.deliveries()) != 0 {
		t.Errorf("history %v", p.deliveries())
	}
	p.options.Upload.Password = right
	p.delivers("sent NEW")
	p.holds(p.server.Inbox, first)
}

func TestAnUnfinishedTarIsContinuedOnlyIfNothingHasChanged(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	p.write("a/bok å.txt", strings.Repeat("En rad.\n", 1<<19))
	p.server.CutAfter(3 << 20)
	p.fails("send-connection-lost")
	p.delivers("sent NEW")
	if p.server.Received() > 6<<20 {
		t.Errorf("%d bytes were sent", p.server.Received())
	}

	p.write("a/bok å.txt", strings.Repeat("En rad!\n", 1<<19))
	p.server.CutAfter(3 << 20)
	p.fails("send-connection-lost")
	p.describe("a", "title: Rättad titel")
	if title := p.delivers("sent VERSION").Delivery.Publications[0].Title; title != "Rättad titel" {
		t.Errorf("%q was sent", title)
	}
	p.holds(p.server.Inbox, first, third)
}

func TestADropBoxGetsANewNameAfterACut(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t, "anon_other_write_enable=NO"))
	p.book("a")
	p.write("a/bok å.txt", strings.Repeat("En rad.\n", 1<<21))
	p.server.CutAfter(1 << 20)
	p.fails("send-connection-lost")
	if found := codes(p.delivers("sent NEW").Findings); !slices.Contains(found, "send-left-behind") {
		t.Errorf("findings %v", found)
	}
	p.holds(p.server.Inbox, first, second)
}

func TestWhatCannotBeKnownIsNotSentAgainUnasked(t *testing.T) {
	for answer, want := range map[string]string{"confirm": "delivered", "forget": "sent NEW"} {
		t.Run(answer, func(t *testing.T) {
			p := newPublisher(t).sendsTo(testserver.FTP(t))
			p.book("a")
			p.server.CutAtReply("250 Rename successful")
			p.fails("send-connection-lost")
			p.must(os.Remove(filepath.Join(p.server.Inbox, first))) // the receiver takes it

			p.book("b")
			if found := codes(p.delivers("uncertain", "sent NEW").Findings); !slices.Contains(found, "send-uncertain") {
				t.Errorf("findings %v", found)
			}
			p.delivers("uncertain", "delivered")
			p.holds(p.server.Inbox, second)

			change := p.history().Confirm
			if answer == "forget" {
				change = p.history().Forget
			}
			_, err := change(first)
			p.must(err)
			p.delivers(want, "delivered")
		})
	}
}

func TestARerunWithAgainSendsOnce(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a", "isbn: "+isbnA)
	p.hasDelivered()
	p.options.Again = []string{isbnA}
	p.server.CutAtReply("250 Rename successful")
	p.fails("send-connection-lost")
	p.delivers("delivered")
	p.holds(p.server.Inbox, first)
}

func TestTwoRunsAtOnce(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	var runs sync.WaitGroup
	for range 4 {
		runs.Go(func() { _, _ = Run(t.Context(), p.options) }) // one may find another busy
	}
	runs.Wait()
	p.holds(p.server.Inbox, first)
	p.lists("delivered")
}

func TestKeepingArchivesAmongThePublicationsFilesIsRefused(t *testing.T) {
	p := newPublisher(t)
	p.book("a")
	p.options.Keep = p.options.Paths[0]
	p.options.Upload.To, _ = upload.ParseAddress("ftp://127.0.0.1:1/")
	p.fails("deliver-keep-folder")
}
