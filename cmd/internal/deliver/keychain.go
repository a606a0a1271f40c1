package deliver

import (
	"context"
	"errors"
	"time"

	"github.com/zalando/go-keyring"

	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var keychainFailed = finding.Kind{
	Code:    "keychain-failed",
	Message: finding.Text{En: "The system's keychain cannot be used: {0}", Sv: "Systemets nyckelring går inte att använda: {0}"},
	Hint: finding.Text{
		En: "It must be unlocked, and is often out of reach from cron or over SSH. Set FGSPUBL_PASSWORD there.",
		Sv: "Den måste vara upplåst, och går ofta inte att nå från cron eller via SSH. Sätt FGSPUBL_PASSWORD där.",
	},
}

const (
	keychainService = "fgspubl"
	// keychainWait is time enough to unlock it, and keeps a nightly run from waiting for ever.
	keychainWait = time.Minute
)

// SavePassword puts a login's password in the system's keychain, in place of any earlier one. Save the settings after it.
func (s *Settings) SavePassword(ctx context.Context, to upload.Address, password string) error {
	_, err := useKeychain(ctx, func() (string, error) { return "", keyring.Set(keychainService, to.Login(), password) })
	if err == nil && s.PasswordFor != to.Login() {
		err = s.ForgetPassword(ctx)
	}
	if err == nil {
		s.PasswordFor = to.Login()
	}
	return err
}

// ForgetPassword takes the saved password, if any, out of the keychain. Save the settings after it.
func (s *Settings) ForgetPassword(ctx context.Context) error {
	login := s.PasswordFor
	if login == "" {
		return nil
	}
	_, err := useKeychain(ctx, func() (string, error) { return "", keyring.Delete(keychainService, login) })
	if err == nil {
		s.PasswordFor = ""
	}
	return err
}

// Password returns the saved password, or "". It is never given to another host or user, or over another protocol.
func (s Settings) Password(ctx context.Context, to upload.Address) (string, error) {
	if s.PasswordFor != to.Login() {
		return "", nil
	}
	return useKeychain(ctx, func() (string, error) { return keyring.Get(keychainService, s.PasswordFor) })
}

// useKeychain stops waiting for a call that cannot itself be cancelled. An entry that is missing is no error.
func useKeychain(ctx context.Context, call func() (string, error)) (string, error) {
	var secret string
	done := make(chan error, 1)
	go func() {
		var err error
		secret, err = call()
		done <- err
	}()
	select {
	case err := <-done:
		if err != nil && !errors.Is(err, keyring.ErrNotFound) {
			return "", keychainFailed.With(err)
		}
		return secret, nil
	case <-time.After(keychainWait):
		return "", keychainFailed.With(finding.Text{En: "it does not answer", Sv: "den svarar inte"})
	case <-ctx.Done():
		return "", ctx.Err()
	}
}
