package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
)

var (
	dueBy          = finding.Text{En: "deadline {0}", Sv: "senast {0}"}
	lateSince      = finding.Text{En: "LATE, deadline {0}", Sv: "FÖRSENAD, senast {0}"}
	deliveredCount = finding.Text{En: "Sent {0} ({1}) to {2}", Sv: "Skickade {0} ({1}) till {2}"}
	keptAs         = finding.Text{En: "Kept as {0}", Sv: "Sparad som {0}"}
	nothingDue     = finding.Text{En: "Nothing is due.", Sv: "Det finns inget att leverera."}
	nothingSent    = finding.Text{En: "Nothing was sent.", Sv: "Inget har skickats."}
	notCompleted   = finding.Text{En: "The delivery was not completed. Run the command again to finish it.", Sv: "Leveransen blev inte klar. Kör kommandot igen för att slutföra den."}

	// stateCounts are in the order of the summary.
	stateCounts = []struct {
		state deliver.State
		text  finding.Text
	}{
		{deliver.Due, finding.Text{En: "Due: {0}.", Sv: "Att leverera: {0}."}},
		{deliver.Held, finding.Text{En: "Held back: {0}.", Sv: "Hålls kvar: {0}."}},
		{deliver.Uncertain, finding.Text{En: "Uncertain: {0}.", Sv: "Osäkra: {0}."}},
		{deliver.Waiting, finding.Text{En: "Not yet published: {0}.", Sv: "Inte utgivna än: {0}."}},
		{deliver.Tested, finding.Text{En: "Sent only as a TEST: {0}.", Sv: "Bara skickade som TEST: {0}."}},
		{deliver.Delivered, finding.Text{En: "Delivered before: {0}.", Sv: "Redan levererade: {0}."}},
	}
)

func newDeliverCommand(a *app) *cobra.Command {
	var options deliver.Options
	var url string
	var dryRun bool
	command := &cobra.Command{
		Use:   a.text("deliver SOURCE...", "deliver KÄLLA..."),
		Short: a.text("Pack and send what is new or has changed, and remember it", "Packa och skicka det som är nytt eller ändrat, och kom ihåg det"),
		Long: a.text(
			`Deliver compares your publications with the history, packs those that are due
into one tar, verifies it, sends it, and keeps its receipt. It takes what pack
takes, and is made to be run every night.

A new publication goes as NEW, and one whose files have changed as VERSION. One
that is not published yet waits. One that has errors, or seems to be the wrong
thing, is held back: the rest go, and the exit code is 1.`,
			`Jämför dina publikationer med historiken, packar dem som inte är levererade i en tar-fil,
verifierar och skickar den, och sparar kvittot. Kommandot tar samma källor som pack och är
gjort för att köras varje natt.

En ny publikation skickas som NEW, och en vars filer har ändrats som VERSION. En som inte är
utgiven än får vänta. En som har fel, eller verkar vara fel sak, hålls kvar: de övriga
skickas, och slutkoden blir 1.`),
		Example: a.text(
			`  fgspubl deliver books --dry-run          # what is due, and by when
  fgspubl deliver books --to ftps://publisher@ftp.example.org/incoming
  fgspubl deliver katalog.xlsx --keep sent # to the saved server
  fgspubl deliver books --again 978-91-00-00001-1`,
			`  fgspubl deliver böcker --dry-run             # vad som ska levereras, och när
  fgspubl deliver böcker --to ftps://forlag@ftp.example.org/incoming
  fgspubl deliver katalog.xlsx --keep skickat  # till den sparade servern
  fgspubl deliver böcker --again 978-91-00-00001-1`),
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			options.Paths = expandFolders(args)
			return a.deliver(ctx, options, url, dryRun)
		}),
	}
	flags := command.Flags()
	flags.StringVar(&url, "to", "", a.text("the `URL` of the server's folder (default: the saved one)", "`URL` till mappen på servern (standard: den sparade)"))
	flags.BoolVarP(&dryRun, "dry-run", "n", false, a.text("only list what is due", "visa bara vad som ska levereras"))
	flags.StringVar(&options.Keep, "keep", "", a.text("keep the tar in this `folder`", "spara tar-filen i denna `mapp`"))
	flags.StringArrayVar(&options.Again, "again", nil, a.text(
		"send the publication with this `identifier` again, as REPLACEMENT",
		"skicka publikationen med denna `identifikator` igen, som REPLACEMENT"))
	a.namePatternFlag(command, &options.NamePattern)
	a.serverFlags(command, &options.Upload)
	a.inputFlags(command, &options.PackOptions)
	// These fail only for a flag that does not exist.
	_ = flags.MarkHidden("safe-names") // names are always safe here
	_ = command.MarkFlagDirname("keep")
	_ = command.RegisterFlagCompletionFunc("to", cobra.NoFileCompletions)
	_ = command.RegisterFlagCompletionFunc("again", cobra.NoFileCompletions)
	return command
}

func (a *app) namePatternFlag(command *cobra.Command, pattern *string) {
	command.Flags().StringVar(pattern, "name-pattern", "", a.text(
		"name deliveries by this `pattern`, such as "+deliver.DefaultPattern,
		"namnge leveranserna efter detta `mönster`, till exempel "+deliver.DefaultPattern))
	_ = command.RegisterFlagCompletionFunc("name-pattern", cobra.NoFileCompletions) // fails only for a flag that does not exist
}

func (a *app) deliver(ctx context.Context, options deliver.Options, url string, dryRun bool) (outcome, error) {
	tuneGC()
	if err := cmp.Or(checkUsage(options.PackOptions), serverDefaults{url: url, pattern: options.NamePattern}.check()); err != nil {
		return outcome{}, err
	}
	options.Language = a.language
	console := newSendConsole(a)
	defer console.clear()
	do := deliver.List
	if !dryRun {
		if err := console.attach(&options.Upload, url); err != nil {
			return outcome{}, err
		}
		options.Progress = func(done, total int64) { console.show(packing, done, total) }
		do = deliver.Run
	}
	result, err := do(ctx, options)
	return outcome{
		findings: result.Findings,
		json: map[string]any{
			"dry_run": dryRun, "publications": append([]*deliver.Publication{}, result.Publications...), "delivery": result.Delivery, "kept": result.Kept,
		},
		print: func(w io.Writer) {
			a.printPublications(w, result.Publications)
			a.printDelivered(w, result, dryRun, err)
		},
	}, err
}

// printPublications leaves out those that are delivered, which would bury the rest.
func (a *app) printPublications(w io.Writer, publications []*deliver.Publication) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	defer func() { _ = table.Flush() }() // a closed pipe is the reader's choice
	for _, p := range publications {
		if p.State == deliver.Delivered {
			continue
		}
		var deadline finding.Text
		if p.Late {
			deadline = lateSince.With(p.Deadline)
		} else if p.Deadline != "" {
			deadline = dueBy.With(p.Deadline)
		}
		title := cmp.Or(p.Title, p.Source.String())
		fmt.Fprintf(table, "  %s\t%s\t%s\n", p.Label().In(a.language), deadline.In(a.language), titleWithIdentifier(title, p.Identifiers))
	}
}

func titleWithIdentifier(title string, identifiers []history.Identifier) string {
	if len(identifiers) > 0 {
		title += " (" + identifiers[0].Value + ")"
	}
	return safetext.Line(title)
}

func (a *app) printDelivered(w io.Writer, result deliver.Result, dryRun bool, err error) {
	if d := result.Delivery; d != nil {
		a.say(w, deliveredCount, countPublications(len(d.Publications)), human.Bytes(d.Size), d.URL)
		a.say(w, receiptWritten, d.Receipt)
		if result.Kept != "" {
			a.say(w, keptAs, result.Kept)
		}
		a.printSentTest(w, d.Status)
	}
	var summary []string
	for _, row := range stateCounts {
		if count := result.Count(row.state); count > 0 {
			summary = append(summary, row.text.With(count).In(a.language))
		}
	}
	switch {
	case result.Delivery != nil:
	case err == nil && result.Count(deliver.Due) == 0:
		summary = append([]string{nothingDue.In(a.language)}, summary...)
	case dryRun || errors.Is(err, finding.ErrInvalid) || len(result.Publications) == 0:
		summary = append(summary, nothingSent.In(a.language))
	default:
		summary = append(summary, notCompleted.In(a.language))
	}
	if len(summary) > 0 {
		fmt.Fprintln(w, strings.Join(summary, " "))
	}
}

func countPublications(n int) finding.Text {
	return human.Count(n, finding.Text{En: "publication", Sv: "publikation"}, finding.Text{En: "publications", Sv: "publikationer"})
}
