package main

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

func newCheckCommand(a *app) *cobra.Command {
	var options sip.PackOptions
	var inventory string
	command := &cobra.Command{
		Use: a.text("check DIR...", "check MAPP..."),
		Short: a.text(
			"List what is missing or wrong, and write nothing",
			"Visa vad som saknas eller är fel, utan att packa"),
		Long: a.text(
			`Check reports every problem that pack would, each with its place and a fix,
and tells what would be packed and what would be left out.

It takes what pack takes: folders, or a spreadsheet. A sheet for a research
profile (swepub, lup) describes a record, so only the sheet is checked.`,
			`Visar alla problem som pack skulle hitta, var de finns och hur de rättas, och vilka
filer som skulle packas eller utelämnas.

Ange mappar eller ett kalkylark, precis som för pack. En metadatafil med en
forskningsprofil (swepub, lup) beskriver bara en post, så då kontrolleras inga filer.`),
		Example: a.text(
			`  fgspubl check my-book
  fgspubl check my-book --strict   # warnings count as errors
  fgspubl check katalog.xlsx
  fgspubl check papers --html inventory.html   # for KB, before a donation`,
			`  fgspubl check min-bok
  fgspubl check min-bok --strict   # varningar räknas som fel
  fgspubl check katalog.xlsx
  fgspubl check brev --html förteckning.html   # till KB, inför en donation`),
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			options.Paths = expandFolders(args)
			return a.check(ctx, options, inventory)
		}),
	}
	a.inputFlags(command, &options)
	command.Flags().StringVar(&inventory, "html", "", a.text(
		"write an inventory of the folders and formats to this `file`, ending in .html",
		"skriv en förteckning över mappar och format till en `fil` som slutar på .html"))
	_ = command.MarkFlagFilename("html", "html") // fails only for a flag that does not exist
	return command
}

func (a *app) check(ctx context.Context, options sip.PackOptions, inventory string) (outcome, error) {
	tuneGC()
	if err := checkUsage(options); err != nil {
		return outcome{}, err
	}
	misplaced, err := checkPagePath(inventory, options)
	if err != nil {
		return outcome{findings: misplaced}, err
	}
	checkOptions := sip.CheckOptions{
		Input: options.Input, Strict: options.Strict, SafeNames: options.SafeNames, Folders: options.Folders,
		Formats: true, Engine: options.Engine, Jobs: options.Jobs,
	}
	result, err := sip.Check(ctx, checkOptions)
	written := ""
	if inventory != "" && (err == nil || errors.Is(err, finding.ErrInvalid)) {
		isWritten, failure := a.writeInventory(ctx, inventory, checkOptions, result)
		if isWritten {
			written = inventory
		}
		err = cmp.Or(failure, err)
	}
	keys := resultKeys(result)
	delete(keys, "size") // there is no archive yet
	keys["inventory"] = written
	return outcome{findings: append(result.Findings, misplaced...), columns: result.Columns, json: keys, print: func(w io.Writer) {
		if err == nil {
			a.printChecked(w, result)
		} else {
			a.printRefusal(notReady, result.Findings, err)
		}
		if written != "" {
			a.say(w, inventoryWritten, written)
		}
	}}, err
}
