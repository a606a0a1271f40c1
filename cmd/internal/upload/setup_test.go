package upload

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/finding"
)

const mib = 1 << 20

// trial is one user with one file and one server. Any bytes pass for a delivery here.
type trial struct {
	*testing.T
	*testserver.Server
	timeout time.Duration
	job     Job
	opts    Options
	content []byte
}

var protocols = map[string]func(testing.TB) *testserver.Server{
	"ftp":  func(t testing.TB) *testserver.Server { return testserver.FTP(t) },
	"ftps": func(t testing.TB) *testserver.Server { return testserver.FTPS(t, nil) },
	"sftp": func(t testing.TB) *testserver.Server { return testserver.SFTP(t) },

	"Pure-FTPd": func(t testing.TB) *testserver.Server { return testserver.PureFTPd(t) },
	"ProFTPD":   func(t testing.TB) *testserver.Server { return testserver.ProFTPD(t, "AllowStoreRestart on") },
}

func eachProtocol(t *testing.T, test func(*trial)) {
	t.Parallel()
	for name, start := range protocols {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(newTrial(t, start(t)))
		})
	}
}

// TestMain keeps the tests out of the user's own lists of trusted servers.
func TestMain(m *testing.M) {
	home, err := os.MkdirTemp("", "home")
	if err := errors.Join(err, os.Setenv("FGSPUBL_HOME", home), os.Setenv("HOME", home)); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(home) }()
	m.Run()
}

func newTrial(t *testing.T, server *testserver.Server) *trial {
	x := &trial{T: t, Server: server}
	x.timeout = time.Minute
	x.opts = Options{
		File:        filepath.Join(t.TempDir(), "leverans.tar"),
		Retries:     DefaultRetries,
		Fingerprint: server.Fingerprint,
		Password:    answers(testserver.Password),
	}
	x.sendTo(server.URL)
	x.fill(100_000)
	return x
}

// answers gives the passwords in turn, starting over with each Send.
func answers(passwords ...string) func(context.Context, string, bool) (string, error) {
	next := 0
	return func(_ context.Context, _ string, again bool) (string, error) {
		next++
		if !again {
			next = 0
		}
		return append(passwords, "")[next], nil
	}
}

func (x *trial) must(err error) {
	x.Helper()
	if err != nil {
		x.Fatal(err)
	}
}

func (x *trial) sendTo(url string) {
	var err error
	x.opts.To, err = ParseAddress(url)
	x.must(err)
}

// fill gives the file new content.
func (x *trial) fill(size int) {
	x.content = make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(rand.Int()), byte(rand.Int()), byte(rand.Int()), byte(rand.Int())}).Read(x.content)
	x.must(os.WriteFile(x.opts.File, x.content, 0o644))
}

func (x *trial) client() (*Client, error) {
	client, err := NewClient(x.opts)
	if err == nil {
		client.connector.timeout, client.connector.pause = x.timeout, 20*time.Millisecond
	}
	return client, err
}

// send uploads the file without verifying it.
func (x *trial) send(ctx context.Context) (Result, error) {
	client, err := x.client()
	if err != nil {
		return Result{}, err
	}
	source, err := openSource(x.opts.File)
	x.must(err)
	defer source.close()
	x.must(source.hash(ctx))
	x.job.Name = x.opts.Name()
	result, err := client.Send(ctx, &Archive{source: source}, x.job)
	if cause, isWorded := errors.AsType[finding.Finding](err); isWorded && errors.Is(err, finding.ErrInvalid) {
		result.Findings = append(result.Findings, cause)
	}
	return result, err
}

// succeeds sends, and expects the file whole on the server, and these warnings.
func (x *trial) succeeds(warnings ...string) Result {
	x.Helper()
	result, err := x.send(x.Context())
	x.must(err)
	x.holds(result.URL[strings.LastIndex(result.URL, "/")+1:], x.content)
	if got := codes(result.Findings); !slices.Equal(got, warnings) {
		x.Errorf("findings %v, want %v", result.Findings, warnings)
	}
	return result
}

// fails sends, and expects an error with the given code. It returns the message.
func (x *trial) fails(code string) (string, Result) {
	x.Helper()
	result, err := x.send(x.Context())
	var cause finding.Finding
	if !errors.As(err, &cause) || cause.Code != code {
		x.Fatalf("got %s: %v, want %s", cause.Code, err, code)
	}
	return cause.Error(), result
}

func codes(findings finding.List) (codes []string) {
	for _, f := range findings {
		if f.Code != unencrypted.Code {
			codes = append(codes, f.Code)
		}
	}
	return codes
}

func (x *trial) holds(name string, want []byte) {
	x.Helper()
	if got, err := os.ReadFile(filepath.Join(x.Inbox, name)); !bytes.Equal(got, want) {
		x.Fatalf("%s on the server has %d bytes, which are not the %d expected (%v)", name, len(got), len(want), err)
	}
}

// lists expects the server's folder to hold names that match these patterns, and no other.
func (x *trial) lists(patterns ...string) {
	x.Helper()
	entries, err := os.ReadDir(x.Inbox)
	x.must(err)
	if !slices.EqualFunc(entries, patterns, func(entry os.DirEntry, pattern string) bool {
		matches, _ := filepath.Match(pattern, entry.Name())
		return matches
	}) {
		x.Errorf("the server holds %v, want %v", entries, patterns)
	}
}

// plant puts someone else's file on the server.
func (x *trial) plant(name string, content []byte) {
	path := filepath.Join(x.Inbox, name)
	x.must(os.WriteFile(path, content, 0o666))
	x.must(os.Chmod(path, 0o666))
}
