package upload

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"

	"golang.org/x/crypto/ssh"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	noPassword = finding.Kind{
		Code:    "send-no-password",
		Message: finding.Text{En: "No password was given for {0}.", Sv: "Inget lösenord angavs för {0}."},
		Hint: finding.Text{
			En: "Type it when asked, or set FGSPUBL_PASSWORD for a run without a terminal.",
			Sv: "Skriv det när du får frågan, eller sätt FGSPUBL_PASSWORD för en körning utan terminal.",
		},
	}
	loginRefused = finding.Kind{
		Code:    "send-login",
		Message: finding.Text{En: "The login to {0} was refused.{1}", Sv: "Inloggningen på {0} nekades.{1}"},
		Hint: finding.Text{
			En: "Check the user name in the address, the password or key, and whether the server wants ftp, ftps or sftp.",
			Sv: "Kontrollera användarnamnet i adressen, lösenordet eller nyckeln, och om servern använder ftp, ftps eller sftp.",
		},
	}
	badKey = finding.Kind{
		Code:    "send-key",
		Message: finding.Text{En: "The private key cannot be used: {0}", Sv: "Den privata nyckeln går inte att använda: {0}"},
		Hint: finding.Text{
			En: "Give the file without .pub, in OpenSSH's format (PuTTYgen can export it), and its password if it has one.",
			Sv: "Ange filen utan .pub, i OpenSSH-format (PuTTYgen kan exportera det), och dess lösenord om den har ett.",
		},
	}

	serverSaid = finding.Text{En: " The server said: {0}", Sv: " Servern svarade: {0}"}
)

// login holds what the user logs in with, so that a new connection asks for nothing.
type login struct {
	account string
	keyFile string
	ask     func(ctx context.Context, owner string, again bool) (string, error)

	secret string
	key    ssh.Signer
}

// refusedLogin is a failure that another password could fix.
type refusedLogin struct{ finding.Finding }

func (r refusedLogin) Unwrap() error { return r.Finding }

// password returns the key's password if there is a key, or else the account's.
func (l *login) password(ctx context.Context) (string, error) {
	if l.secret == "" {
		if given, err := l.askFor(ctx, false); err != nil {
			return "", err
		} else if !given {
			return "", noPassword.With(l.owner())
		}
	}
	return l.secret, nil
}

func (l *login) owner() string {
	if l.keyFile != "" {
		return l.keyFile
	}
	return l.account
}

// askFor asks the user, and reports whether there was an answer.
func (l *login) askFor(ctx context.Context, again bool) (given bool, err error) {
	if l.ask == nil {
		return false, nil
	}
	l.secret, err = l.ask(ctx, l.owner(), again)
	if err != nil {
		return false, callbackError{err}
	}
	return l.secret != "", nil
}

func (l *login) refused(said string) error {
	var quote finding.Text
	// A server may repeat what it was sent.
	if said != "" && (l.secret == "" || !strings.Contains(said, l.secret)) {
		quote = serverSaid.With(said)
	}
	refused := loginRefused.With(l.account, quote)
	if l.secret == "" || l.key != nil {
		return refused
	}
	return refusedLogin{refused}
}

// sshMethod tries as few ways to log in as it can, since each failure counts towards a locked account.
func (l *login) sshMethod(ctx context.Context, server *ssh.ClientAuthContext) (ssh.AuthMethod, error) {
	tried := slices.ContainsFunc(server.TriedMethods, func(method string) bool { return method != "none" })
	isOpen := func(method string) bool {
		return slices.Contains(server.AllowedMethods, method) && !slices.Contains(server.TriedMethods, method)
	}
	switch {
	case len(server.PartialSuccessMethods) > 0 || tried && l.key != nil:
		return nil, l.refused("")
	case l.key != nil:
		return ssh.PublicKeys(l.key), nil
	case isOpen("password"):
		password, err := l.password(ctx)
		return ssh.Password(password), err
	case isOpen("keyboard-interactive"): // some servers list both, and take only this
		password, err := l.password(ctx)
		return ssh.KeyboardInteractive(func(_, _ string, questions []string, _ []bool) ([]string, error) {
			return slices.Repeat([]string{password}, len(questions)), nil
		}), err
	case tried:
		return nil, l.refused("")
	}
	return nil, l.refused(strings.Join(server.AllowedMethods, ", "))
}

func (l *login) readKey(ctx context.Context) error {
	if l.keyFile == "" || l.key != nil {
		return nil
	}
	place := finding.Place{File: l.keyFile}
	text, err := os.ReadFile(l.keyFile)
	if err == nil {
		l.key, err = ssh.ParsePrivateKey(text)
	}
	if errors.As(err, new(*ssh.PassphraseMissingError)) {
		secret, err := l.password(ctx)
		if err != nil {
			return err
		}
		l.key, err = ssh.ParsePrivateKeyWithPassphrase(text, []byte(secret))
		if err != nil {
			return refusedLogin{badKey.With(err).At(place)}
		}
	} else if err != nil {
		return invalid(badKey.With(err).At(place))
	}
	return nil
}
