package main

import (
	"cmp"
	"context"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var noPasswordToSave = finding.Text{
	En: "There is no password to save. Type it when asked at a terminal, or set FGSPUBL_PASSWORD.",
	Sv: "Det finns inget lösenord att spara. Skriv det när du får frågan i en terminal, eller sätt FGSPUBL_PASSWORD.",
}

// serverDefaults are the flags of "defaults set" that concern delivering.
type serverDefaults struct {
	url, pattern                 string
	savePassword, forgetPassword bool
}

func (a *app) serverDefaultsFlags(command *cobra.Command, server *serverDefaults) {
	flags := command.Flags()
	flags.StringVar(&server.url, "to", "", a.text("the `URL` of the server's folder that deliveries go to", "`URL` till den mapp på servern som leveranserna går till"))
	a.namePatternFlag(command, &server.pattern)
	flags.BoolVar(&server.savePassword, "save-password", false, a.text(
		"ask for the server's password, and put it in the system's keychain",
		"fråga efter serverns lösenord och lägg det i systemets nyckelring"))
	flags.BoolVar(&server.forgetPassword, "forget-password", false, a.text("take the password out of the keychain", "ta bort lösenordet ur nyckelringen"))
	_ = command.RegisterFlagCompletionFunc("to", cobra.NoFileCompletions) // fails only for a flag that does not exist
}

func (s serverDefaults) check() error {
	if s.url != "" {
		if _, err := parseServer(s.url); err != nil {
			return err
		}
	}
	return asUsageError(deliver.CheckPattern(cmp.Or(s.pattern, deliver.DefaultPattern)))
}

func parseServer(url string) (to upload.Address, err error) {
	if url != "" {
		to, err = upload.ParseAddress(url)
	}
	return to, asUsageError(cmp.Or(err, deliver.CheckServer(to)))
}

func (a *app) saveServerDefaults(ctx context.Context, flags serverDefaults) error {
	if err := flags.check(); err != nil || flags == (serverDefaults{}) {
		return err
	}
	settings, err := deliver.LoadSettings()
	if err != nil {
		return err
	}
	settings.Server = cmp.Or(strings.TrimSpace(flags.url), settings.Server)
	settings.NamePattern = cmp.Or(flags.pattern, settings.NamePattern)
	if err := settings.Save(); err != nil { // that much stands, should the keychain fail
		return err
	}
	to, err := parseServer(settings.Server)
	switch {
	case flags.savePassword && err != nil:
		return err
	case flags.savePassword:
		err = a.savePassword(ctx, &settings, to)
	case flags.forgetPassword || settings.PasswordFor != to.Login():
		err = settings.ForgetPassword(ctx)
	default:
		return nil
	}
	return cmp.Or(err, settings.Save())
}

func (a *app) savePassword(ctx context.Context, settings *deliver.Settings, to upload.Address) (err error) {
	password := os.Getenv("FGSPUBL_PASSWORD")
	if password == "" && a.canAsk() {
		password, err = a.askSecret(ctx, passwordPrompt.With(to.Login()))
	}
	if password == "" {
		return cmp.Or(err, error(usageError{noPasswordToSave}))
	}
	return settings.SavePassword(ctx, to, password)
}

func clearServerDefaults(ctx context.Context) error {
	settings, _ := deliver.LoadSettings() // what could not be read is removed
	err := settings.ForgetPassword(ctx)
	return cmp.Or(err, deliver.Settings{PasswordFor: settings.PasswordFor}.Save())
}

func (a *app) printServerDefaults(w io.Writer, settings deliver.Settings) {
	if settings.Server != "" {
		a.say(w, finding.Text{En: "Deliveries go to {0}", Sv: "Leveranserna går till {0}"}, settings.Server)
	}
	if settings.NamePattern != "" {
		a.say(w, finding.Text{En: "Deliveries are named {0}", Sv: "Leveranserna får namn efter mönstret {0}"}, settings.NamePattern)
	}
	if settings.PasswordFor != "" {
		a.say(w, finding.Text{En: "The password for {0} is in the system's keychain.", Sv: "Lösenordet för {0} ligger i systemets nyckelring."}, settings.PasswordFor)
	}
}
