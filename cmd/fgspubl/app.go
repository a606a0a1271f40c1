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
		a.report(command, outcome{}, usageError{finding.Text{En: err.Error(), Sv: err.Error()}})
	}
	return a.exitCode
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "fgspubl",
		Short: "Make deposit packages for the National Library of Sweden (KB)",
		Long: `fgspubl turns a folder of files and a short description, metadata.yaml, into a
package for the National Library of Sweden (KB): a legal deposit or a donation,
under KB's FGS-PUBL specification.`,
		Example: `  fgspubl init my-book     # writes my-book/metadata.yaml for you to fill in
  fgspubl check my-book    # lists what is missing or wrong
  fgspubl pack my-book     # makes my-book.zip`,
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.PersistentFlags().BoolVar(&a.json, "json", false, "write the result as one JSON object")
	addGroup(root, "Making a delivery:", newInitCommand(a), newCheckCommand(a), newPackCommand(a), newVerifyCommand(a), newSendCommand(a))
	addGroup(root, "File formats:", newIdentifyCommand(a), newSignaturesCommand(a))
	addGroup(root, "Research records:", newModsCommand(a), newImportCommand(a), newServeCommand(a))
	root.AddCommand(newDefaultsCommand(a), newSchemaCommand(a))
	return root
}

func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title})
	for _, command := range commands {
		command.GroupID = title
	}
	root.AddCommand(commands...)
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
