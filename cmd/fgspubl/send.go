package main

import (
	"context"
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

var (
	sentSummary     = finding.Text{En: "Sent {0} to {1}", Sv: "Skickade {0} till {1}"}
	notSent         = finding.Text{En: "Not delivered: {0}.", Sv: "Inte levererat: {0}."}
	resumedSummary  = finding.Text{En: "The transfer was resumed after {0}.", Sv: "Överföringen återupptogs efter {0}."}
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

func newSendCommand(a *app) *cobra.Command {
	var opts upload.Options
	command := &cobra.Command{
		Use: a.text("send FILE URL", "send FIL URL"),
		Short: a.text(
			"Verify a delivery and upload it over ftp, ftps or sftp",
			"Verifiera en leverans och skicka den med ftp, ftps eller sftp"),
		Long: a.text(
			`Verify a delivery, then upload it to the folder that the URL names.

The file has a temporary name until it is whole and its size is checked. A lost
connection is made again, and the transfer goes on from where it stopped; so
does a new run. A file of the same name is replaced only with --force.

The password comes from FGSPUBL_PASSWORD, or is asked for. A server that this
computer does not know is accepted by its fingerprint, which is then remembered.`,
			`Verifierar en leverans och laddar upp den till mappen som adressen pekar ut.

Filen har ett tillfälligt namn tills den är hel och storleken har kontrollerats. Om
förbindelsen bryts ansluter programmet igen och fortsätter där det slutade, och det gör
även en ny körning. En fil med samma namn skrivs bara över med --force.

Lösenordet tas från FGSPUBL_PASSWORD, eller så får du ange det. En server som datorn inte
känner igen godkänner du med dess fingeravtryck, som sedan sparas.`),
		Example: `  fgspubl send spring.tar ftp://publisher@ftp.example.org/incoming
  fgspubl send spring.tar ftps://publisher@ftp.example.org --ca authority.cer
  fgspubl send spring.tar sftp://publisher@example.org/~/incoming --trust SHA256:...`,
		Args: cobra.ExactArgs(2),
		ValidArgsFunction: func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(args) == 0 {
				return []string{"tar", "zip"}, cobra.ShellCompDirectiveFilterFileExt
			}
			return nil, cobra.ShellCompDirectiveNoFileComp
		},
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			file, err := expandToOne(args[0])
			if err != nil {
				return outcome{}, err
			}
			opts.File = file
			return a.send(ctx, opts, args[1])
		}),
	}
	flags := command.Flags()
	flags.BoolVarP(&opts.Force, "force", "f", false, a.text("replace a file of the same name on the server", "skriv över en fil med samma namn på servern"))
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
	return command
}

func (a *app) send(ctx context.Context, opts upload.Options, url string) (outcome, error) {
	to, err := upload.ParseAddress(url)
	if fault, ok := errors.AsType[finding.Finding](err); ok {
		fault = fault.In(a.language)
		return outcome{}, usageError{finding.Text{En: fault.Message + " " + fault.Hint}}
	}
	opts.To = to
	if opts.Retries < 0 {
		return outcome{}, usageError{negativeRetries}
	}
	console := &sendConsole{app: a, bar: &progressBar{}}
	opts.Password, opts.Trust, opts.Progress = console.password, console.trust, console.progress
	result, err := upload.Send(ctx, opts)
	console.clear()
	if err != nil {
		return outcome{findings: result.Findings, print: func(io.Writer) { a.printRefusal(notSent, result.Findings, err) }}, err
	}
	return outcome{
		findings: result.Findings,
		json:     map[string]any{"url": result.URL, "size": result.Size, "sha256": result.SHA256, "resumed_at": result.ResumedAt},
		print: func(w io.Writer) {
			a.say(w, sentSummary, human.Bytes(result.Size), result.URL)
			if result.ResumedAt > 0 {
				a.say(w, resumedSummary, human.Bytes(result.ResumedAt))
			}
		},
	}, nil
}

// sendConsole shares the terminal between progress and questions.
type sendConsole struct {
	*app
	bar *progressBar
}

func (d *sendConsole) clear() {
	d.bar.clear()
	d.bar = &progressBar{}
}

func (d *sendConsole) progress(p upload.Progress) {
	if label := sendStages[p.Stage]; label != d.bar.label {
		d.clear()
		d.bar = &progressBar{app: d.app, label: label}
	}
	if p.Stage == upload.Waiting {
		d.say(d.stderr, tryingAgain)
		return
	}
	d.bar.show(p.Done, p.Total)
}

func (d *sendConsole) password(ctx context.Context, owner string, again bool) (string, error) {
	if password := os.Getenv("FGSPUBL_PASSWORD"); password != "" {
		if again {
			return "", nil
		}
		return password, nil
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

func (d *sendConsole) trust(ctx context.Context, unknown upload.UnknownServer) (bool, error) {
	if !d.canAsk() {
		return false, nil
	}
	d.clear()
	d.say(d.stderr, finding.Text{En: "{0}"}, unknown.Why.In(d.language).Message)
	return d.askYesNo(ctx, trustPrompt)
}
