package upload

import (
	"context"
	"crypto/sha256"
	"crypto/x509"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
)

// newUntrustingTrial is a user who trusts no server yet.
func newUntrustingTrial(t *testing.T, server *testserver.Server) *trial {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	t.Setenv("HOME", t.TempDir())
	x := newTrial(t, server)
	x.opts.Fingerprint, x.opts.Force = "", true
	return x
}

// distrusts expects a failure before any password is asked for.
func (x *trial) distrusts(code string) string {
	x.Helper()
	password := x.opts.Password
	defer func() { x.opts.Password = password }()
	x.opts.Password = func(context.Context, string, bool) (string, error) {
		x.Error("it asked for the password")
		return "", nil
	}
	message, _ := x.fails(code)
	return message
}

func (x *trial) knownHost(marker, key string) {
	public, err := os.ReadFile(filepath.Join(x.Dir, key+".pub"))
	x.must(err)
	dir := filepath.Join(os.Getenv("HOME"), ".ssh")
	x.must(os.MkdirAll(dir, 0o700))
	line := marker + "[" + x.opts.To.host + "]:" + x.opts.To.port + " " + string(public)
	x.must(os.WriteFile(filepath.Join(dir, "known_hosts"), []byte("a damaged line\n"+line), 0o600))
}

func TestUnknownServers(t *testing.T) {
	for scheme, code := range map[string]string{"ftps": "send-untrusted-certificate", "sftp": "send-unknown-host-key"} {
		t.Run(scheme, func(t *testing.T) {
			x := newUntrustingTrial(t, protocols[scheme](t))
			if message := x.distrusts(code); !strings.Contains(message, x.Fingerprint) {
				t.Errorf("%q lacks %s", message, x.Fingerprint)
			}
			if _, err := x.send(x.Context()); !errors.As(err, new(UnknownServer)) {
				t.Errorf("got %#v", err)
			}
			x.opts.Trust = func(context.Context, UnknownServer) (bool, error) { return false, nil }
			x.distrusts(code)
			x.opts.Fingerprint = strings.Repeat("00", 32)
			x.distrusts("send-other-fingerprint")
			x.lists()

			x.opts.Fingerprint = ""
			x.opts.Trust = func(_ context.Context, s UnknownServer) (bool, error) { return s.Fingerprint == x.Fingerprint, nil }
			x.succeeds()
			x.opts.Trust = nil
			x.succeeds()

			// What is remembered does not outweigh what the user demands.
			x.opts.Fingerprint = strings.Repeat("00", 32)
			x.distrusts("send-other-fingerprint")
		})
	}
}

func TestChangedKeyIsNeverAQuestion(t *testing.T) {
	for scheme, kind := range map[string]string{"ftps": "certificate", "sftp": "ssh-ed25519"} {
		t.Run(scheme, func(t *testing.T) {
			x := newUntrustingTrial(t, protocols[scheme](t))
			path := settingPath(trustFile)
			earlier := scheme + "://" + x.opts.To.hostPort() + " " + kind + " " + strings.Repeat("ab", 32)
			x.must(os.WriteFile(path, []byte("\uFEFF"+earlier), 0o600))
			x.opts.Trust = func(context.Context, UnknownServer) (bool, error) { return true, nil }
			if message := x.distrusts("send-server-changed"); !strings.HasPrefix(message, path+":1: ") {
				t.Errorf("%q does not name the line", message)
			}

			x.opts.Fingerprint = x.Fingerprint
			x.succeeds()
			x.opts.Fingerprint = ""
			x.succeeds()
		})
	}
}

func TestOpenSSHKnownHosts(t *testing.T) {
	x := newUntrustingTrial(t, testserver.SFTP(t))
	for _, key := range []string{"ed25519", "ecdsa"} {
		x.knownHost("", key)
		x.succeeds()
	}
	x.Keygen("earlier", "ed25519", "")
	x.knownHost("", "earlier")
	if message := x.distrusts("send-server-changed"); !strings.Contains(message, "known_hosts:2: ") {
		t.Errorf("%q does not name the line", message)
	}
	x.knownHost("@revoked ", "ed25519")
	x.opts.Fingerprint = x.Fingerprint
	x.distrusts("send-revoked-host-key")
}

func TestFingerprintOfAnyHostKey(t *testing.T) {
	x := newUntrustingTrial(t, testserver.SFTP(t))
	x.opts.Fingerprint = x.KeyFingerprint("ecdsa")
	x.succeeds()
	x.opts.Fingerprint = ""
	x.succeeds()
}

func TestPrivateAuthority(t *testing.T) {
	x := newUntrustingTrial(t, testserver.FTPS(t, nil))
	for _, name := range []string{"ca.pem", "ca.cer"} {
		x.opts.CAFile = filepath.Join(x.Dir, name)
		x.succeeds()
	}
	x.opts.CAFile = filepath.Join(testserver.FTPS(t, nil).Dir, "ca.pem")
	x.distrusts("send-untrusted-certificate")
	x.opts.CAFile = x.opts.File
	x.distrusts("send-authority")
}

func TestSpoiledCertificates(t *testing.T) {
	for fault, spoil := range map[string]func(*x509.Certificate){
		"has expired":    func(c *x509.Certificate) { c.NotAfter = time.Now().Add(-time.Hour) },
		"another server": func(c *x509.Certificate) { c.IPAddresses, c.DNSNames = nil, []string{"ftp.example.org"} },
	} {
		t.Run(fault, func(t *testing.T) {
			x := newUntrustingTrial(t, testserver.FTPS(t, spoil))
			x.opts.CAFile = filepath.Join(x.Dir, "ca.pem")
			if message := x.distrusts("send-untrusted-certificate"); !strings.Contains(message, fault) {
				t.Error(message)
			}
			x.opts.Fingerprint = strings.ToLower(strings.ReplaceAll(x.Fingerprint, ":", " "))
			x.succeeds()
		})
	}
}

func TestMalformedFingerprint(t *testing.T) {
	x := newTrial(t, &testserver.Server{URL: "sftp://me@127.0.0.1:1", Fingerprint: "MD5:12:34"})
	x.fails("send-fingerprint")
}

// The lines are as the first release stored them: never edit them.
func TestStoredTrustStillCounts(t *testing.T) {
	const stored = "ftps://example.org:21 certificate " +
		"E3:B0:C4:42:98:FC:1C:14:9A:FB:F4:C8:99:6F:B9:24:27:AE:41:E4:64:9B:93:4C:A4:95:99:1B:78:52:B8:55\n" +
		"sftp://example.org:2222 ssh-ed25519 SHA256:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU\n"
	home := t.TempDir()
	t.Setenv("FGSPUBL_HOME", home)
	if err := os.WriteFile(filepath.Join(home, "trusted-servers.txt"), []byte(stored), 0o600); err != nil {
		t.Fatal(err)
	}
	for url, kind := range map[string]string{"ftps://me@example.org/in/": certificateKind, "sftp://me@example.org:2222": "ssh-ed25519"} {
		to, err := ParseAddress(url)
		if err != nil {
			t.Fatal(err)
		}
		recalled, err := newTrust(Options{To: to})
		if err != nil || recalled.remembered != (credential{kind, sha256.Sum256(nil)}) {
			t.Errorf("%s: got %+v, %v", url, recalled, err)
		}
	}
}
