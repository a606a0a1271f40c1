package desktop

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zalando/go-keyring"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
)

func (tr *trial) deliver(kind string, request sendRequest) view {
	tr.Helper()
	tr.post("propose", kind)
	return tr.post("deliver", request)
}

// restart gives the trial a new app with the same home.
func (tr *trial) restart() {
	tr.app.Stop()
	tr.app = New(tr.window, finding.English)
	tr.Cleanup(tr.app.Stop)
}

func TestACorrectedEditionIsDescribedAsBeforeButByItsOwnFiles(t *testing.T) {
	tr := newTrial(t, finding.English)
	in, first := tr.newInbox(), tr.book(tr.TempDir(), 0)
	tr.write(first, "avtal.txt", "Privat.")
	tr.write(first, "gammal.txt", "Privat.")
	tr.drop(first)
	tr.fill(leastShared + "exclude: [avtal.txt, gammal.txt]\nsubtitle: en resa\npackage_id: 17")
	tr.deliver("", in.request())
	in.expect("NEW", 0)

	tr.restart()
	second := tr.book(tr.TempDir(), 0)
	tr.write(second, "avtal.txt", "Privat.")
	tr.write(second, "bok.epub", tr.epub(0, "Rättad text."))
	if w := tr.drop(second).Work; w.Errors+w.Warnings != 0 || tr.listed() != "bok.epub omslag.png:coverpicture" {
		t.Errorf("%s, %+v", tr.listed(), w.Findings)
	}
	if text := fetch[string](tr, "text"); !strings.Contains(text, "en resa") || strings.Contains(text, "package_id") {
		t.Error(text)
	}

	// Another book in the same folder is another book.
	tr.write(first, "bok.epub", tr.epub(1, "Text."))
	tr.drop(first)
	if text := fetch[string](tr, "text"); strings.Contains(text, "en resa") || strings.Contains(text, isbn(0)) {
		t.Error(text)
	}
}

func TestARowKeepsWhatItSharedUntilTheTableSaysOtherwise(t *testing.T) {
	tr := newTrial(t, finding.English)
	in := tr.newInbox()
	dir, books := tr.season(2)
	tr.drop(dir)
	tr.answer("several")
	tr.fill(leastShared + "publisher: Fyrförlaget")
	tr.deliver("", in.request())
	in.expect("NEW", 0, 1)
	tr.drop(tr.book(tr.TempDir(), 5))
	tr.fill("access: restricted")
	tr.deliver("", in.request())
	in.expect("NEW", 5)

	tr.write(books[0], "bok.epub", tr.epub(0, "Rättad text."))
	tr.drop(dir)
	tr.answer("several")
	tr.fill("url: https://www.example.org/ny/{isbn}")
	tr.deliver("", in.request())
	manifests := in.take()
	for _, want := range []string{"VERSION", "Fyrförlaget", ">gratis<", "/ny/" + isbn(0)} {
		if len(manifests) != 1 || !strings.Contains(manifests[0], want) {
			t.Errorf("no %s in %s", want, manifests)
		}
	}
}

func TestStoredDescriptionsAreRead(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := filepath.Join(os.Getenv("FGSPUBL_HOME"), "descriptions")
	tr.must(os.Mkdir(dir, 0o755))
	key := memoryKey("", modsgen.Description{Identifiers: []modsgen.Identifier{{Value: isbn(0)}}})
	tr.write(dir, key+".json", `{"version": 1, "sheet": "subtitle: en resa\naccess: gratis\n", "shared": ["access"], "emptied": ["author"]}`)
	tr.drop(tr.book(tr.TempDir(), 0))
	if text := fetch[string](tr, "text"); !strings.Contains(text, "en resa") || !strings.Contains(text, "gratis") || strings.Contains(text, "Exempelsson") {
		t.Error(text)
	}
}

func TestWhatIsDeliveredGoesAgainOnlyAsAReplacement(t *testing.T) {
	tr := newTrial(t, finding.English)
	in := tr.newInbox()
	tr.drop(tr.book(tr.TempDir(), 0))
	tr.fill(leastShared)
	tr.deliver("", in.request())
	in.expect("NEW", 0)
	if p := tr.post("propose", "").Proposal; p.CanSend || !p.CanReplace {
		t.Fatalf("%+v", p)
	}
	tr.deliver(replacement, in.request())
	in.expect("REPLACEMENT", 0)
}

func TestAPasswordOutlastsTheWindowOnlyInTheKeychain(t *testing.T) {
	keyring.MockInit()
	tr := newTrial(t, finding.English)
	in := tr.newInbox()
	request := in.request()
	for n, isSaved := range []bool{false, true} {
		tr.drop(tr.book(tr.TempDir(), n))
		tr.fill(leastShared)
		request.SavePassword = isSaved
		tr.deliver("", request)
		in.expect("NEW", n)
		tr.restart()
		if tr.settled().HasPassword != isSaved {
			t.Errorf("saved is %v, and known is not", isSaved)
		}
	}
	tr.drop(tr.book(tr.TempDir(), 2))
	tr.deliver("", sendRequest{Server: request.Server})
	in.expect("NEW", 2)
}

func TestARefusedLoginDeliversNothingAndKeepsTheDialog(t *testing.T) {
	tr := newTrial(t, finding.English)
	in := tr.newInbox()
	tr.drop(tr.book(tr.TempDir(), 0))
	tr.fill(leastShared)
	v := tr.deliver("", sendRequest{Server: server{Host: in.URL}, Password: "fel"})
	if v.Question == nil || v.Question.Findings[0].Code != "send-login" || v.Proposal == nil || v.Delivered != nil || v.HasPassword {
		t.Fatalf("%+v", v)
	}
	tr.answer("ok")
	tr.post("deliver", in.request())
	in.expect("NEW", 0)
}

func TestTheUserSaysHowAnUncertainDeliveryFared(t *testing.T) {
	for reply, want := range map[string]int{"yes": 1, "no": 0} {
		tr := newTrial(t, finding.English)
		h, err := history.Open()
		tr.must(err)
		d := &history.Delivery{Name: "a.tar", SHA256: strings.Repeat("0", 64), Publications: []*history.Publication{{Title: "Bok"}}}
		tr.must(h.Begin(d))
		tr.must(h.Reach(d, upload.Renaming))
		h.Close()
		shown := fetch[historyView](tr, "history?count=9").Deliveries[0]
		tr.post("settle", shown.deliveryKey)
		tr.answer(reply)
		if left := fetch[historyView](tr, "history?count=9").Deliveries; !shown.IsUncertain || len(left) != want || want > 0 && left[0].IsUncertain {
			t.Errorf("%s: %+v", reply, left)
		}
	}
}
