package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/sip"
)

func newCheckCommand(a *app) *cobra.Command {
	var options sip.PackOptions
	command := &cobra.Command{
		Use:   "check DIR...",
		Short: "List what is missing or wrong, and write nothing",
		Long: `Check reports every problem that pack would, each with its place and a fix,
and tells what would be packed and what would be left out.

It takes what pack takes: folders, or a spreadsheet. A sheet for a research
profile (swepub, lup) describes a record, so only the sheet is checked.`,
		Example: `  fgspubl check my-book
  fgspubl check my-book --strict   # warnings count as errors
  fgspubl check katalog.xlsx`,
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			options.Paths = expandFolders(args)
			return a.check(ctx, options)
		}),
	}
	inputFlags(command, &options)
	return command
}

func (a *app) check(ctx context.Context, options sip.PackOptions) (outcome, error) {
	tuneGC()
	if err := checkUsage(options); err != nil {
		return outcome{}, err
	}
	result, err := sip.Check(ctx, sip.CheckOptions{
		Input: options.Input, Strict: options.Strict, SafeNames: options.SafeNames, Folders: options.Folders,
		Formats: true, Engine: options.Engine, Jobs: options.Jobs,
	})
	keys := resultKeys(result)
	delete(keys, "size") // there is no archive yet
	return outcome{findings: result.Findings, json: keys, print: func(w io.Writer) {
		if err == nil {
			a.printChecked(w, result)
		} else {
			a.printRefusal(notReady, result.Findings, err)
		}
	}}, err
}
