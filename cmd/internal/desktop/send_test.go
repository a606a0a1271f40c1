package desktop

import (
	"os"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/finding"
)

func TestSendingAsksAboutAStrangerAndAboutReplacing(t *testing.T) {
	remote := testserver.SFTP(t)
	tr := newTrial(t, finding.English)
	dir := tr.example("deposit")
	tr.drop(dir)
	tr.post("packing", packingRequest{Tar: true})
	tr.post("pack")
	request := sendRequest{Server: server{Host: remote.URL}, Password: "fel"}

	if asked := tr.post("send", request).Question; !strings.HasPrefix(asked.Detail, "SHA256:") {
		t.Fatalf("%+v", asked)
	}
	if v := tr.answer(""); v.Question != nil || v.Result.Sendings != 0 {
		t.Fatalf("after a no: %+v", v.Question)
	}
	tr.post("send", request)
	if told := tr.answer("trust").Question; !strings.Contains(told.Findings[0].Hint, "password") || strings.Contains(told.Findings[0].Hint, "address") {
		t.Fatalf("%+v", told)
	}
	tr.answer("ok")

	request.Password = testserver.Password
	tr.write(remote.Inbox, "deposit.tar", "en annan leverans")
	tr.post("send", request)
	if v := tr.answer(""); v.Result.Archives[0].SentTo != "" || tr.read(remote.Inbox, "deposit.tar") != "en annan leverans" {
		t.Fatal("the server's file was replaced unasked")
	}
	tr.post("send", request)
	if v := tr.answer("replace"); v.Result.Archives[0].SentTo == "" || tr.read(remote.Inbox, "deposit.tar") != tr.read(dir+".tar") {
		t.Errorf("%+v %+v", v.Result, v.Question)
	}
	if stored := tr.read(os.Getenv("FGSPUBL_HOME"), "desktop.json"); !strings.Contains(stored, "127.0.0.1") || strings.Contains(stored, "hemligt") {
		t.Errorf("the settings are %s", stored)
	}
}

func TestASentTestPackageIsMarkedAndEnteredInTheHistory(t *testing.T) {
	v := newVisit(t, finding.Swedish)
	in, dir := v.newInbox(), v.example("deposit")
	v.drag(dir)
	v.click("#pack")
	v.await(".verdict.warning", "testpaket", "KB har inte fått något än")
	v.click(`[data-key="send"]`)
	v.await("dialog .finding.warning", "tar", "FTP")
	v.click("dialog .finding button")
	v.await(".archives", "deposit.tar")
	v.click(`[data-key="send"]`)
	v.fillInServer(in)
	v.click(submit)
	v.await("h1", "Testet är skickat")
	v.awaitNo("dialog")
	v.await(`[data-key="real"]`)
	if v.read(in.Inbox, "deposit.tar") != v.read(dir+".tar") {
		t.Error("the server has other bytes")
	}
	v.click(`[data-key="new"]`)
	v.await(".history li", "Fyrar längs kusten", "TEST", "deposit.tar")
}

func TestAServersPartsMakeAnAddress(t *testing.T) {
	for want, parts := range map[string]server{
		"ftps://eva%40example.org@ftp.example.org/in": {"ftps", " ftp.example.org/in ", "eva@example.org"},
		"sftp://eva@example.org:2222":                 {"ftps", "sftp://example.org:2222", "eva"},
		"ftp://per@example.org":                       {"ftps", "ftp://per@example.org", "eva"},
	} {
		if got := parts.address(); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}
