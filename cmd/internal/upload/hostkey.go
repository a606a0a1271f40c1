package upload

import (
	"crypto/ed25519"
	"crypto/sha256"
	"errors"
	"net"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/knownhosts"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	unknownHostKey = finding.Kind{
		Code: "send-unknown-host-key",
		Message: finding.Text{
			En: "This computer does not know the server {0}. The fingerprint of its {2} key is {1}.",
			Sv: "Den här datorn känner inte igen servern {0}. Fingeravtrycket för serverns {2}-nyckel är {1}.",
		},
		Hint: finding.Text{
			En: "Ask the server's owner for the fingerprint, and give it with --trust.",
			Sv: "Be den som driver servern om fingeravtrycket, och ange det med --trust.",
		},
	}
	revokedHostKey = finding.Kind{
		Code:    "send-revoked-host-key",
		Message: finding.Text{En: "The key of {0} is marked as revoked.", Sv: "Nyckeln för {0} är märkt som återkallad."},
		Hint:    finding.Text{En: "Send nothing, and tell the server's owner.", Sv: "Skicka inget, och meddela den som driver servern."},
	}
)

// askOpenSSH looks the server up in the user's known_hosts, which we never write to.
func (t *trust) askOpenSSH(key ssh.PublicKey) error {
	home, err := os.UserHomeDir()
	if err != nil {
		return err
	}
	check, err := knownhosts.New(filepath.Join(home, ".ssh", "known_hosts"))
	if err != nil {
		return err
	}
	return check(t.to.hostPort(), &net.TCPAddr{}, key)
}

// hostKeyCallback checks the server's key, and leaves it in shown.
func (t *trust) hostKeyCallback(shown *ssh.PublicKey) ssh.HostKeyCallback {
	return func(_ string, _ net.Addr, key ssh.PublicKey) error {
		*shown = key
		return t.checkHostKey(key)
	}
}

func (t *trust) checkHostKey(key ssh.PublicKey) error {
	shown := credential{key.Type(), sha256.Sum256(key.Marshal())}
	var revoked *knownhosts.RevokedError
	var other *knownhosts.KeyError
	switch err := t.askOpenSSH(key); {
	case err == nil:
		return t.check(shown, nil)
	case errors.As(err, &revoked):
		return revokedHostKey.With(t.to.server()).At(placeOf(revoked.Revoked))
	case errors.As(err, &other) && len(other.Want) > 0:
		return t.check(shown, changedServer.With(t.to.server(), shown.fingerprint()).At(placeOf(other.Want[0])))
	}
	return t.check(shown, t.unknownServer(shown, unknownHostKey, finding.Text{En: key.Type()}))
}

func placeOf(key knownhosts.KnownKey) finding.Place {
	return finding.Place{File: key.Filename, Line: key.Line}
}

// hostKeyAlgorithms puts first the types of key that we know the server by.
// Otherwise it might show another of its keys, and seem to have changed.
func (t *trust) hostKeyAlgorithms() []string {
	known := []string{t.remembered.kind}
	// No server has this key, so the answer lists those that it does have.
	if blank, err := ssh.NewPublicKey(make(ed25519.PublicKey, ed25519.PublicKeySize)); err == nil {
		if other, ok := errors.AsType[*knownhosts.KeyError](t.askOpenSSH(blank)); ok {
			for _, want := range other.Want {
				known = append(known, want.Key.Type())
			}
		}
	}
	var first, rest []string
	for _, algorithm := range []string{
		ssh.KeyAlgoED25519, ssh.KeyAlgoECDSA256, ssh.KeyAlgoECDSA384, ssh.KeyAlgoECDSA521, ssh.KeyAlgoRSASHA512, ssh.KeyAlgoRSASHA256,
	} {
		if slices.Contains(known, keyType(algorithm)) {
			first = append(first, algorithm)
		} else {
			rest = append(rest, algorithm)
		}
	}
	return append(first, rest...)
}

// keyType names the type of key that signs with an algorithm.
func keyType(algorithm string) string {
	if algorithm == ssh.KeyAlgoRSASHA256 || algorithm == ssh.KeyAlgoRSASHA512 {
		return ssh.KeyAlgoRSA
	}
	return algorithm
}
