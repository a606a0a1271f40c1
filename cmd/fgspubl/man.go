package main

import (
	"context"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
	"github.com/spf13/pflag"

	"github.com/fgspubl/fgspubl/internal/version"
)

// newManCommand is hidden: it serves those who make packages of the program.
func newManCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:    a.text("man DIR", "man MAPP"),
		Short:  a.text("Write the help as man pages", "Skriv hjälpen som man-sidor"),
		Hidden: true,
		Args:   cobra.ExactArgs(1),
		Run: a.run(func(_ context.Context, args []string) (outcome, error) {
			return outcome{}, a.writeManPages(args[0])
		}),
	}
}

func (a *app) writeManPages(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	root := newApp(a.stdout, a.stderr).rootCommand()
	root.DisableAutoGenTag = true
	for _, command := range root.Commands() {
		command.Hidden = command.Hidden || command.Name() == "completion" // a package installs the completion
	}
	escapeMarkdown(root)
	return doc.GenManTree(root, &doc.GenManHeader{Source: "fgspubl " + version.String(), Manual: "fgspubl"}, dir)
}

// escapeMarkdown keeps the help's own marks, since cobra makes the pages by way of Markdown.
func escapeMarkdown(command *cobra.Command) {
	escape := strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "<", `\<`, "[", `\[`, "~", `\~`, "`", "").Replace
	command.Short, command.Long = escape(command.Short), escape(command.Long)
	command.LocalFlags().VisitAll(func(flag *pflag.Flag) { flag.Usage = escape(flag.Usage) })
	for _, child := range command.Commands() {
		escapeMarkdown(child)
	}
}
