package deliver

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/finding"
)

// send returns the codes of the findings, and last that of an error that is not among them.
func (p *publisher) send(path string) []string {
	opts := p.options.Upload
	opts.File = path
	result, err := Send(p.Context(), opts, finding.English)
	found := slices.DeleteFunc(codes(result.Findings), func(code string) bool { return code == "send-unencrypted" })
	if _, isRefusal := refusalCause(err); err != nil && !isRefusal {
		found = append(found, "failed")
	}
	return found
}

func (p *publisher) sends(path string, want ...string) {
	p.Helper()
	if got := p.send(path); !slices.Equal(got, want) {
		p.Fatalf("findings %v, want %v", got, want)
	}
}

func TestSendIsRemembered(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	archive := p.packed("a.tar")
	p.sends(archive)
	p.lists("delivered")

	// A script may use one name every time, where the receiver empties the folder.
	p.must(os.Remove(filepath.Join(p.server.Inbox, "a.tar")))
	p.write("a/bok å.txt", "Rättad.\n")
	p.sends(p.packed("a.tar"), "delivered-before-with-other-files", "send-name-reused")
	if found := codes(DeliveredBefore(t.Context(), archive)); !slices.Equal(found, []string{"delivered-before"}) || len(p.deliveries()) != 2 {
		t.Errorf("notes %v, history %v", found, p.deliveries())
	}
}

func TestSendDoesNotReuseANameWhereFilesAreHidden(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t, "cmds_denied=SIZE,LIST"))
	p.book("a")
	p.sends(p.packed("a.tar"), "send-name-unchecked", "send-size-unchecked")
	p.describe("a", "title: B", "url: https://example.org/b")
	p.sends(p.packed("a.tar"), "send-may-exist")
}

func TestSendAgainAfterALostAnswer(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	for name, want := range map[string]string{"stays.tar": "deliver-had-arrived", "taken.tar": "failed"} {
		p.describe("a", "title: "+name, "url: https://example.org/"+name)
		archive := p.packed(name)
		p.server.CutAtReply("250 Rename successful")
		p.sends(archive, "failed")
		_ = os.Remove(filepath.Join(p.server.Inbox, "taken.tar"))
		p.sends(archive, want)
	}
	p.holds(p.server.Inbox, "stays.tar")
}

func TestSendGoesWithoutAHistoryButDeliverDoesNot(t *testing.T) {
	p := newPublisher(t).sendsTo(testserver.FTP(t))
	p.book("a")
	path := filepath.Join(os.Getenv("FGSPUBL_HOME"), "history.db")
	p.must(os.MkdirAll(filepath.Dir(path), 0o755))
	p.must(os.WriteFile(path, []byte("not a database"), 0o644))
	p.fails("history-damaged")
	p.sends(p.packed("a.tar"), "history-not-written")
	p.holds(p.server.Inbox, "a.tar")
}
