package main

import (
	"context"
	"os"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var (
	tryingAgain     = finding.Text{En: "The transfer was broken off. Trying again shortly…", Sv: "Överföringen bröts. Försöker strax igen …"}
	passwordPrompt  = finding.Text{En: "Password for {0}: ", Sv: "Lösenord för {0}: "}
	passwordRefused = finding.Text{En: "That password was refused.", Sv: "Det lösenordet godtogs inte."}
	trustPrompt     = finding.Text{
		En: "Is that the fingerprint that the server's owner gave you? (yes/no) ",
		Sv: "Är det samma fingeravtryck som du har fått av den som driver servern? (ja/nej) ",
	}
	negativeRetries = finding.Text{En: "--retries cannot be less than 0.", Sv: "--retries kan inte vara mindre än 0."}
	sendStages      = map[upload.Stage]finding.Text{
		upload.Verifying: {En: "Verifying", Sv: "Kontrollerar"},
		upload.Sending:   {En: "Sending", Sv: "Skickar"},
	}
)

// serverFlags adds the flags that send and deliver share.
func (a *app) serverFlags(command *cobra.Command, opts *upload.Options) {
	flags := command.Flags()
	flags.BoolVar(&opts.NoTempName, "no-temp-name", false, a.text(
		"write the file under its own name at once, for a server that takes every finished file",
		"ge filen dess riktiga namn direkt, för en server som hämtar undan alla färdiga filer"))
	flags.StringVar(&opts.Fingerprint, "trust", "", a.text(
		"accept only a server with this SHA-256 `fingerprint`, and remember it",
		"godta bara en server med detta `fingeravtryck` (SHA-256), och spara det"))
	flags.StringVar(&opts.CAFile, "ca", "", a.text(
		"check an ftps server against the authority's certificate in this `file`",
		"kontrollera en ftps-server mot utfärdarens certifikat i denna `fil`"))
	flags.StringVar(&opts.KeyFile, "key", "", a.text(
		"log in to an sftp server with the private key in this `file`",
		"logga in på en sftp-server med den privata nyckeln i denna `fil`"))
	flags.IntVar(&opts.Retries, "retries", upload.DefaultRetries, a.text(
		"give up after this `number` of new tries that get no further",
		"ge upp efter detta `antal` nya försök som inte kommer längre"))
	// These fail only for a flag that does not exist.
	_ = command.MarkFlagFilename("ca", "pem", "crt", "cer")
	_ = command.RegisterFlagCompletionFunc("trust", cobra.NoFileCompletions)
	_ = command.RegisterFlagCompletionFunc("retries", cobra.NoFileCompletions)
}

// sendConsole shares the terminal between progress and questions.
type sendConsole struct {
	*app
	bar *progressBar
	to  upload.Address
}

func newSendConsole(a *app) *sendConsole { return &sendConsole{app: a, bar: &progressBar{}} }

// attach completes the options with the server, which is the saved one if url is empty.
func (d *sendConsole) attach(opts *upload.Options, url string) error {
	if url == "" {
		settings, err := deliver.LoadSettings()
		if err != nil {
			return err
		}
		url = settings.Server
	}
	if url == "" {
		return asUsageError(deliver.CheckServer(upload.Address{}))
	}
	if opts.Retries < 0 {
		return usageError{negativeRetries}
	}
	to, err := upload.ParseAddress(url)
	d.to = to
	opts.To, opts.Password, opts.Trust, opts.Progress = to, d.password, d.trust, d.progress
	return asUsageError(err)
}

func (d *sendConsole) clear() {
	d.bar.clear()
	d.bar = &progressBar{}
}

func (d *sendConsole) show(label finding.Text, done, total int64) {
	if label != d.bar.label {
		d.clear()
		d.bar = &progressBar{app: d.app, label: label}
	}
	d.bar.show(done, total)
}

func (d *sendConsole) progress(p upload.Progress) {
	if p.Stage != upload.Waiting {
		d.show(sendStages[p.Stage], p.Done, p.Total)
		return
	}
	d.clear()
	d.say(d.stderr, tryingAgain)
}

func (d *sendConsole) password(ctx context.Context, owner string, again bool) (string, error) {
	if password := os.Getenv("FGSPUBL_PASSWORD"); password != "" {
		if again {
			return "", nil
		}
		return password, nil
	}
	if !again {
		saved, err := d.savedPassword(ctx)
		if saved != "" || !d.canAsk() {
			return saved, err
		}
	}
	if !d.canAsk() {
		return "", nil
	}
	d.clear()
	if again {
		d.say(d.stderr, passwordRefused)
	}
	return d.askSecret(ctx, passwordPrompt.With(owner))
}

func (d *sendConsole) savedPassword(ctx context.Context) (string, error) {
	settings, err := deliver.LoadSettings()
	if err != nil {
		return "", err
	}
	return settings.Password(ctx, d.to)
}

func (d *sendConsole) trust(ctx context.Context, unknown upload.UnknownServer) (bool, error) {
	if !d.canAsk() {
		return false, nil
	}
	d.clear()
	d.say(d.stderr, finding.Text{En: "{0}"}, unknown.Why.In(d.language).Message)
	return d.askYesNo(ctx, trustPrompt)
}
