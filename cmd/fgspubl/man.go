package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
	"github.com/spf13/pflag"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/version"
)

// escapeMarkdown keeps the help's own marks, since cobra makes the pages by way of Markdown.
var escapeMarkdown = strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "<", `\<`, "[", `\[`, "~", `\~`, "`", "\\`").Replace

var swedishManWords = strings.NewReplacer(
	".SH NAME", ".SH NAMN",
	".SH DESCRIPTION", ".SH BESKRIVNING",
	".SH OPTIONS", ".SH FLAGGOR",
	".SH EXAMPLE", ".SH EXEMPEL",
	".SH SEE ALSO", ".SH SE ÄVEN",
	"[flags]", "[flaggor]",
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
	for _, path := range documentedCommands(a.manRoot()) {
		// Making a page alters the commands, so each has its own.
		command, _, err := a.manRoot().Find(path[1:])
		if err != nil {
			return err
		}
		page, err := a.manPage(command)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, strings.Join(path, "-")+".1"), []byte(page), 0o666); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) manRoot() *cobra.Command {
	root := newApp(a.stdout, a.stderr).rootCommand()
	root.DisableAutoGenTag = true
	root.InitDefaultVersionFlag()
	for _, command := range root.Commands() {
		if command.Name() == "completion" { // a package installs the completion
			command.Hidden = true
		}
	}
	return root
}

// documentedCommands returns the words of the command, and of those under it.
func documentedCommands(command *cobra.Command) [][]string {
	paths := [][]string{strings.Fields(command.CommandPath())}
	for _, subcommand := range command.Commands() {
		if subcommand.IsAvailableCommand() {
			paths = append(paths, documentedCommands(subcommand)...)
		}
	}
	return paths
}

func (a *app) manPage(command *cobra.Command) (string, error) {
	command.Long = escapeMarkdown(cmp.Or(command.Long, command.Short+".")) + "\n\n# OPTIONS\n" + a.manOptions(command)
	command.Flags().VisitAll(func(flag *pflag.Flag) { flag.Hidden = true }) // from cobra's own list
	command.Use += " [flags]"

	var page strings.Builder
	page.WriteString(`.\" -*- coding: UTF-8 -*-` + "\n") // or groff guesses
	err := doc.GenMan(command, &doc.GenManHeader{Source: "fgspubl " + version.String(), Manual: "fgspubl"}, &page)
	if a.language == finding.Swedish {
		return swedishManWords.Replace(page.String()), err
	}
	return page.String(), err
}

// manOptions lists the flags as the help does. cobra's own list has "--force[=false]", and no names for values.
func (a *app) manOptions(command *cobra.Command) string {
	var list strings.Builder
	command.InitDefaultHelpFlag()
	command.Flags().VisitAll(func(flag *pflag.Flag) {
		if flag.Hidden {
			return
		}
		term := "**--" + flag.Name + "**"
		if flag.Shorthand != "" {
			term = "**-" + flag.Shorthand + "**, " + term
		}
		value, usage := pflag.UnquoteUsage(flag)
		if value != "" {
			term += " *" + value + "*"
		}
		if !slices.Contains([]string{"", "0", "0s", "false", "[]"}, flag.DefValue) {
			usage += fmt.Sprintf(a.text(" (default %s)", " (standard: %s)"), flag.DefValue)
		}
		fmt.Fprintf(&list, "%s\n: %s\n\n", term, escapeMarkdown(usage))
	})
	return list.String()
}
