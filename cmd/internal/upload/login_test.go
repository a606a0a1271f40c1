package upload

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
)

func TestWrongPassword(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.opts.Password = answers("fel-lösen")
		x.opts.Progress = func(p Progress) { x.Errorf("it went on: %v", p) }
		if cause, result := x.fails("send-login"); strings.Contains(cause+fmt.Sprint(result), "fel-lösen") {
			x.Errorf("the password shows in %v", cause)
		}
		x.opts.Password = nil
		x.fails("send-no-password")
		x.lists()

		x.opts.Password, x.opts.Progress = answers("fel", testserver.Password), nil
		x.succeeds()
	})
}

func TestAsksForThePasswordAtMostThreeTimes(t *testing.T) {
	x := newTrial(t, testserver.FTP(t))
	x.opts.Password = answers("ett", "två", "tre", testserver.Password)
	x.fails("send-login")
}

func TestAsksOnceHoweverOftenItConnects(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		asked := 0
		x.opts.Password = func(context.Context, string, bool) (string, error) { asked++; return testserver.Password, nil }
		x.CutAfter(50_000)
		x.succeeds()
		if asked != 1 {
			x.Errorf("asked %d times", asked)
		}
	})
}

func TestCallbacksErrorEndsTheWork(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		closed := errors.New("the dialog was closed")
		x.opts.Password = func(context.Context, string, bool) (string, error) { return "", closed }
		if _, err := x.send(x.Context()); !errors.Is(err, closed) {
			x.Errorf("got %v", err)
		}
	})
}

func TestReplyThatRepeatsThePasswordIsNotShown(t *testing.T) {
	l := &login{account: "a@b", secret: "hemligt"}
	if message := l.refused("530 hemligt is wrong").Error(); message != "The login to a@b was refused." {
		t.Error(message)
	}
}

func TestPrivateKey(t *testing.T) {
	x := newTrial(t, testserver.SFTP(t))
	x.Keygen("mine", "ed25519", "nyckelord")
	x.opts.KeyFile, x.opts.Password = filepath.Join(x.Dir, "mine"), answers("nyckelord")
	x.fails("send-login")

	x.must(os.Link(x.opts.KeyFile+".pub", filepath.Join(x.Dir, "authorized_keys")))
	x.opts.Password = answers("fel")
	x.fails("send-key")
	x.opts.Password = answers("fel", "nyckelord")
	x.succeeds()

	x.opts.KeyFile += ".pub"
	x.fails("send-key")
}

func TestWrongProtocol(t *testing.T) {
	ftp, ftps, sftp := testserver.FTP(t), testserver.FTPS(t, nil), testserver.SFTP(t)
	for _, test := range []struct {
		server       *testserver.Server
		scheme, want string
	}{
		{ftp, "ftps", "send-no-tls"},
		{ftps, "ftp", "send-login"},
		{sftp, "ftp", "send-unreachable"},
	} {
		x := newTrial(t, test.server)
		x.sendTo(test.scheme + x.URL[strings.Index(x.URL, ":"):])
		if test.server == sftp {
			x.timeout = 200 * time.Millisecond // each waits for the other
		}
		x.fails(test.want)
	}
}

func TestNobodyListensIsNotRetried(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	_ = listener.Close()
	for _, scheme := range []string{"ftp", "ftps", "sftp"} {
		x := newTrial(t, &testserver.Server{URL: scheme + "://me@" + listener.Addr().String()})
		x.opts.Progress = func(p Progress) { t.Errorf("it went on: %v", p) }
		x.fails("send-unreachable")
	}
}
