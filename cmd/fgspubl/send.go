package main

import (
	"context"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	sentSummary = finding.Text{En: "Sent {0} to {1}", Sv: "Skickade {0} till {1}"}
	notSent     = finding.Text{En: "Not delivered: {0}.", Sv: "Inte levererat: {0}."}
	sentTest    = finding.Text{
		En: `This was a TEST, which does not count as delivered. Remove "status: test" to deliver for real.`,
		Sv: `Det här var ett TEST och räknas inte som levererat. Ta bort "status: test" för att leverera på riktigt.`,
	}
	sentSomeTests = finding.Text{
		En: `Some of it went as a TEST, which does not count as delivered. Remove "status: test" to deliver for real.`,
		Sv: `En del skickades som TEST och räknas inte som levererat. Ta bort "status: test" för att leverera på riktigt.`,
	}
	resumedSummary = finding.Text{En: "The transfer was resumed after {0}.", Sv: "Överföringen återupptogs efter {0}."}
)

func newSendCommand(a *app) *cobra.Command {
	var opts upload.Options
	command := &cobra.Command{
		Use: a.text("send FILE [URL]", "send FIL [URL]"),
		Short: a.text(
			"Verify a delivery and upload it over ftp, ftps or sftp",
			"Verifiera en leverans och skicka den med ftp, ftps eller sftp"),
		Long: a.text(
			`Verify a delivery, then upload it to the folder that the URL names, or to the
saved server. It is entered in the history.

The file has a temporary name until it is whole and its size is checked. A lost
connection is made again, and the transfer goes on from where it stopped; so
does a new run. A file of the same name is replaced only with --force.

The password comes from FGSPUBL_PASSWORD or the keychain, or is asked for. A server
that this computer does not know is accepted by its fingerprint, which is then remembered.`,
			`Verifierar en leverans och laddar upp den till mappen som adressen pekar ut, eller till
den sparade servern. Leveransen förs in i historiken.

Filen har ett tillfälligt namn tills den är hel och storleken har kontrollerats. Om
förbindelsen bryts ansluter programmet igen och fortsätter där det slutade, och det gör
även en ny körning. En fil med samma namn skrivs bara över med --force.

Lösenordet tas från FGSPUBL_PASSWORD eller nyckelringen, eller så får du ange det. En server
som datorn inte känner igen godkänner du med dess fingeravtryck, som sedan sparas.`),
		Example: `  fgspubl send spring.tar ftp://publisher@ftp.example.org/incoming
  fgspubl send spring.tar ftps://publisher@ftp.example.org --ca authority.cer
  fgspubl send spring.tar sftp://publisher@example.org/~/incoming --trust SHA256:...`,
		Args: cobra.RangeArgs(1, 2),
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
			return a.send(ctx, opts, optionalArgument(args, 1))
		}),
	}
	flags := command.Flags()
	flags.BoolVarP(&opts.Force, "force", "f", false, a.text("replace a file of the same name on the server", "skriv över en fil med samma namn på servern"))
	a.serverFlags(command, &opts)
	return command
}

func (a *app) send(ctx context.Context, opts upload.Options, url string) (outcome, error) {
	console := newSendConsole(a)
	if err := console.attach(&opts, url); err != nil {
		return outcome{}, err
	}
	result, err := deliver.Send(ctx, opts, a.language)
	console.clear()
	if err != nil {
		return outcome{findings: result.Findings, print: func(io.Writer) { a.printRefusal(notSent, result.Findings, err) }}, err
	}
	return outcome{
		findings: result.Findings,
		json: map[string]any{
			"url": result.URL, "size": result.Size, "sha256": result.SHA256, "resumed_at": result.ResumedAt, "status": result.Status,
		},
		print: func(w io.Writer) {
			a.say(w, sentSummary, human.Bytes(result.Size), result.URL)
			if result.ResumedAt > 0 {
				a.say(w, resumedSummary, human.Bytes(result.ResumedAt))
			}
			a.printSentTest(w, result.Status)
		},
	}, nil
}

// printSentTest takes the status of a delivery in the history.
func (a *app) printSentTest(w io.Writer, status string) {
	switch {
	case status == sheet.StatusTest:
		a.say(w, sentTest)
	case strings.Contains(status, sheet.StatusTest):
		a.say(w, sentSomeTests)
	}
}
