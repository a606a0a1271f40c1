package upload

import (
	"context"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	badFingerprint = finding.Kind{
		Code:    "send-fingerprint",
		Message: finding.Text{En: "{0} is not a SHA-256 fingerprint.", Sv: "{0} är inte ett SHA-256-fingeravtryck."},
		Hint: finding.Text{
			En: `Give "SHA256:" and 43 characters, or 32 pairs of hexadecimal digits.`,
			Sv: `Ange "SHA256:" och 43 tecken, eller 32 par hexadecimala siffror.`,
		},
	}
	otherFingerprint = finding.Kind{
		Code: "send-other-fingerprint",
		Message: finding.Text{
			En: "{0} does not have the fingerprint that you gave; it showed {1}. Nothing was sent.",
			Sv: "{0} har inte det fingeravtryck som du angav, utan visade {1}. Inget har skickats.",
		},
		Hint: finding.Text{
			En: "Check the address, and ask the server's owner for the right fingerprint.",
			Sv: "Kontrollera adressen, och be den som driver servern om rätt fingeravtryck.",
		},
	}
	changedServer = finding.Kind{
		Code: "send-server-changed",
		Message: finding.Text{
			En: "{0} has another key than the one you trusted before, so someone may be posing as it. Its fingerprint is now {1}.",
			Sv: "{0} har en annan nyckel än den du litade på förut, så någon kan utge sig för att vara servern. Fingeravtrycket är nu {1}.",
		},
		Hint: finding.Text{
			En: "Ask the server's owner whether the key was replaced. If so, give the fingerprint that they tell you with --trust.",
			Sv: "Fråga den som driver servern om nyckeln har bytts. Ange i så fall det fingeravtryck som du får av dem med --trust.",
		},
	}
	trustNotSaved = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-trust-not-saved",
		Message: finding.Text{
			En: "The server's fingerprint could not be saved for next time: {0}",
			Sv: "Serverns fingeravtryck gick inte att spara till nästa gång: {0}",
		},
		Hint: finding.Text{En: "Set FGSPUBL_HOME to a folder that you can write to.", Sv: "Sätt FGSPUBL_HOME till en mapp som du kan skriva i."},
	}
)

// UnknownServer is a server that nothing vouches for, met for the first time.
type UnknownServer struct {
	Server      string          // the host, and the port if it is not the usual one
	Fingerprint string          // in the form that the server's owner would see
	Why         finding.Finding // what Send fails with unless the user trusts it

	shown credential
}

func (s UnknownServer) Error() string { return s.Why.Error() }
func (s UnknownServer) Unwrap() error { return s.Why }

// wrongFingerprint is a server without the fingerprint that the user gave.
type wrongFingerprint struct{ finding.Finding }

func (w wrongFingerprint) Unwrap() error { return w.Finding }

// credential is what a server proves itself with.
type credential struct {
	kind string // certificateKind, or the type of an SSH key
	sum  [sha256.Size]byte
}

// fingerprint has the form that OpenSSL shows for a certificate, and OpenSSH for a key.
func (c credential) fingerprint() string {
	if c.kind != certificateKind {
		return "SHA256:" + base64.RawStdEncoding.EncodeToString(c.sum[:])
	}
	pairs := make([]string, len(c.sum))
	for i := range c.sum {
		pairs[i] = strings.ToUpper(hex.EncodeToString(c.sum[i : i+1]))
	}
	return strings.Join(pairs, ":")
}

// parseFingerprint reads either form, and the spaced one of Windows' dialogs.
func parseFingerprint(text string) (sum [sha256.Size]byte, ok bool) {
	text = strings.TrimPrefix(strings.TrimSpace(text), "SHA256:")
	bytes, err := hex.DecodeString(strings.NewReplacer(":", "", " ", "").Replace(text))
	if err != nil {
		bytes, err = base64.RawStdEncoding.DecodeString(strings.TrimRight(text, "="))
	}
	copy(sum[:], bytes)
	return sum, err == nil && len(bytes) == len(sum)
}

// trust decides whether a server is the one that the user means.
type trust struct {
	to          Address
	pinned      *[sha256.Size]byte // the fingerprint that the user gave
	authorities *x509.CertPool     // the user's own; may be nil
	ask         func(context.Context, UnknownServer) (bool, error)

	remembered credential    // the zero value if there is none
	savedAt    finding.Place // where that stands
	findings   finding.List
}

func newTrust(opts Options) (*trust, error) {
	t := &trust{to: opts.To, ask: opts.Trust}
	if opts.Fingerprint != "" {
		sum, ok := parseFingerprint(opts.Fingerprint)
		if !ok {
			return nil, invalid(badFingerprint.With(opts.Fingerprint))
		}
		t.pinned = &sum
	}
	if err := t.readAuthorities(opts.CAFile); err != nil {
		return nil, err
	}
	return t, t.load()
}

// check judges a credential. unverified is nil if an authority or OpenSSH vouches for it.
func (t *trust) check(shown credential, unverified error) error {
	switch {
	case t.pinned != nil && *t.pinned != shown.sum:
		return wrongFingerprint{otherFingerprint.With(t.to.server(), shown.fingerprint())}
	case unverified == nil || shown == t.remembered:
		return nil
	case t.pinned != nil:
		t.remember(shown)
		return nil
	case t.remembered.kind != "":
		return changedServer.With(t.to.server(), shown.fingerprint()).At(t.savedAt)
	}
	return unverified
}

func (t *trust) unknownServer(shown credential, why finding.Kind, detail finding.Text) UnknownServer {
	server, fingerprint := t.to.server(), shown.fingerprint()
	return UnknownServer{Server: server, Fingerprint: fingerprint, Why: why.With(server, fingerprint, detail), shown: shown}
}

// askAbout lets the user decide, and reports whether they trust the server.
func (t *trust) askAbout(ctx context.Context, unknown UnknownServer) (bool, error) {
	if t.ask == nil {
		return false, nil
	}
	trusted, err := t.ask(ctx, unknown)
	if err != nil {
		return false, callbackError{err}
	}
	if trusted {
		t.remember(unknown.shown)
	}
	return trusted, nil
}

// trustFile has a line "server kind fingerprint" for each decision. A server's last line counts.
const trustFile = "trusted-servers.txt"

func (t *trust) serverKey() string { return t.to.scheme + "://" + t.to.hostPort() }

func (t *trust) load() error {
	text, err := readSetting(trustFile)
	for i, line := range strings.Split(text, "\n") {
		if words := strings.Fields(line); len(words) == 3 && words[0] == t.serverKey() {
			sum, _ := parseFingerprint(words[2]) // a damaged one matches no server
			t.remembered, t.savedAt = credential{words[1], sum}, finding.Place{File: settingPath(trustFile), Line: i + 1}
		}
	}
	return err
}

func (t *trust) remember(shown credential) {
	t.remembered = shown
	if err := appendSetting(trustFile, t.serverKey()+" "+shown.kind+" "+shown.fingerprint()); err != nil {
		t.findings = append(t.findings, trustNotSaved.With(err))
	}
}

// takeFindings returns those that have not been reported yet.
func (t *trust) takeFindings() finding.List {
	findings := t.findings
	t.findings = nil
	return findings
}
