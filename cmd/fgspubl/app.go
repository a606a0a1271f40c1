package main

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/locale"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/version"
)

// The help lists the commands in the order of the work.
func init() { cobra.EnableCommandSorting = false }

// app is one run of the program.
type app struct {
	stdout, stderr io.Writer
	language       finding.Language
	json           bool
	exitCode       int
}

func newApp(stdout, stderr io.Writer) *app {
	return &app{stdout: stdout, stderr: stderr, language: locale.Language()}
}

// main runs a command line and returns the exit code.
func (a *app) main(ctx context.Context, args []string) int {
	root := a.rootCommand()
	root.SetArgs(args)
	command, err := root.ExecuteContextC(ctx)
	if err != nil {
		// Commands report their own failures, so this is cobra refusing the
		// command line, perhaps before it came to --json.
		a.json = a.json || slices.Contains(args, "--json") || slices.Contains(args, "--json=true")
		a.report(command, outcome{}, explainRefusal(err))
	}
	return a.exitCode
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use: "fgspubl",
		Short: a.text(
			"Make deposit packages for the National Library of Sweden (KB)",
			"Gör leveranspaket till Kungliga biblioteket (KB)"),
		Long: a.text(
			`fgspubl turns a folder of files and a short description, metadata.yaml, into a
package for the National Library of Sweden (KB): a legal deposit or a donation,
under KB's FGS-PUBL specification.`,
			`fgspubl gör ett paket till Kungliga biblioteket (KB) av en mapp med filer och en kort
beskrivning, metadata.yaml. Paketet följer KB:s specifikation FGS-PUBL och kan vara
en pliktleverans eller en donation.`),
		Example: a.text(
			`  fgspubl init my-book     # writes my-book/metadata.yaml for you to fill in
  fgspubl check my-book    # lists what is missing or wrong
  fgspubl pack my-book     # makes my-book.zip`,
			`  fgspubl init min-bok     # skapar min-bok/metadata.yaml, som du fyller i
  fgspubl check min-bok    # visar vad som saknas eller är fel
  fgspubl pack min-bok     # skapar min-bok.zip`),
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.PersistentFlags().BoolVar(&a.json, "json", false, a.text("write the result as one JSON object", "skriv resultatet som ett JSON-objekt"))
	a.addGroup(root, finding.Text{En: "Making a delivery:", Sv: "Göra en leverans:"},
		newInitCommand(a), newCheckCommand(a), newPackCommand(a), newVerifyCommand(a))
	a.addGroup(root, finding.Text{En: "Delivering:", Sv: "Leverera:"},
		newDeliverCommand(a), newSendCommand(a), newHistoryCommand(a))
	a.addGroup(root, finding.Text{En: "File formats:", Sv: "Filformat:"},
		newIdentifyCommand(a), newSignaturesCommand(a))
	a.addGroup(root, finding.Text{En: "Research records:", Sv: "Forskningsposter:"},
		newModsCommand(a), newImportCommand(a), newServeCommand(a))
	root.AddCommand(newDefaultsCommand(a), newSchemaCommand(a), newManCommand(a))
	root.AddCommand(installerCommands(a)...)
	if a.language == finding.Swedish {
		translateBuiltIns(root)
	}
	return root
}

func (a *app) addGroup(root *cobra.Command, title finding.Text, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title.En, Title: title.In(a.language)})
	for _, command := range commands {
		command.GroupID = title.En
	}
	root.AddCommand(commands...)
}

// optionalArgument returns "" for one that was not given.
func optionalArgument(args []string, i int) string {
	if i >= len(args) {
		return ""
	}
	return args[i]
}

// run makes a job into a command's action.
func (a *app) run(job func(ctx context.Context, args []string) (outcome, error)) func(*cobra.Command, []string) {
	return func(command *cobra.Command, args []string) {
		for i, arg := range args {
			args[i] = withoutStrayQuote(arg)
		}
		result, err := job(command.Context(), args)
		if err != nil && command.Context().Err() != nil {
			// Whatever failed after a Ctrl-C failed because of it.
			err = errors.Join(context.Canceled, err)
		}
		a.report(command, result, err)
	}
}
