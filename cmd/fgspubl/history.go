package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
)

// shownPerDelivery keeps a backlist from burying the other deliveries. A search shows all that it finds.
const shownPerDelivery = 10

var (
	historyEmpty  = finding.Text{En: "The history has no deliveries.", Sv: "Det finns inga leveranser i historiken."}
	nothingFound  = finding.Text{En: `No delivery in the history has "{0}".`, Sv: `Ingen leverans i historiken innehåller "{0}".`}
	anotherWay    = finding.Text{En: "delivered in another way", Sv: "levererad på annat sätt"}
	mayNotArrived = finding.Text{
		En: `  It may not have arrived. Ask the receiver, and run "fgspubl history confirm" or "fgspubl history forget".`,
		Sv: `  Det är osäkert om den kom fram. Fråga mottagaren, och kör "fgspubl history confirm" eller "fgspubl history forget".`,
	}
	morePublications = finding.Text{En: "  … and {0} more", Sv: "  … och {0} till"}
	csvOrJSON        = finding.Text{En: "Choose --csv or --json, not both.", Sv: "Välj antingen --csv eller --json."}
	badDay           = finding.Text{En: "--date needs a day that has come, written as 2026-03-05.", Sv: "--date ska vara ett datum som har varit, skrivet som 2026-03-05."}
	entered          = finding.Text{En: "{0} is in the history, with {1}.", Sv: "{0} finns i historiken, med {1}."}
	confirmed        = finding.Text{En: "{0} counts as delivered, with {1}.", Sv: "{0} räknas som levererad, med {1}."}
	forgotten        = finding.Text{
		En: "{0} is forgotten, with {1}. The next deliver sends what is due, under a new name.",
		Sv: "{0} är struken ur historiken, med {1}. Nästa deliver skickar det som saknas, under ett nytt namn.",
	}
)

func newHistoryCommand(a *app) *cobra.Command {
	var asCSV bool
	command := &cobra.Command{
		Use:   a.text("history [TEXT]", "history [SÖKTEXT]"),
		Short: a.text("List or search what has been delivered", "Visa eller sök bland det som har levererats"),
		Long: a.text(
			`History lists your deliveries, newest first. With a text, it lists those that have
it in their name, or in a publication's title or identifier.`,
			`Visar dina leveranser, den senaste först. Anger du en text visas de som har den i sitt namn,
eller i en publikations titel eller identifikator.`),
		Example: `  fgspubl history
  fgspubl history 978-91-00-00001-1
  fgspubl history --csv > leveranser.csv`,
		Args:              cobra.ArbitraryArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		Run: a.run(func(_ context.Context, args []string) (outcome, error) {
			return a.searchHistory(strings.Join(args, " "), asCSV)
		}),
	}
	command.Flags().BoolVar(&asCSV, "csv", false, a.text("write a table with a row for each publication", "skriv en tabell med en rad per publikation"))
	command.AddCommand(newHistoryAddCommand(a), &cobra.Command{
		Use:   a.text("forget NAME", "forget NAMN"),
		Short: a.text("Take out a delivery that KB refused or never got", "Stryk en leverans som KB avvisade eller aldrig fick"),
		Args:  cobra.ExactArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			return a.changeHistory(ctx, (*history.History).Forget, args[0], forgotten)
		}),
	}, &cobra.Command{
		Use:   a.text("confirm NAME", "confirm NAMN"),
		Short: a.text("Say that an uncertain delivery did arrive", "Tala om att en osäker leverans kom fram"),
		Args:  cobra.ExactArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			return a.changeHistory(ctx, (*history.History).Confirm, args[0], confirmed)
		}),
	})
	return command
}

func newHistoryAddCommand(a *app) *cobra.Command {
	var date string
	command := &cobra.Command{
		Use:               a.text("add ARCHIVE...", "add ARKIVFIL..."),
		Short:             a.text("Enter an archive that reached KB in another way", "För in en arkivfil som har nått KB på annat sätt"),
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: cobra.FixedCompletions([]string{"tar", "zip"}, cobra.ShellCompDirectiveFilterFileExt),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			return a.addToHistory(ctx, expandAll(args), date)
		}),
	}
	command.Flags().StringVar(&date, "date", "", a.text("the `day` that it was delivered (default: today)", "den `dag` då den levererades (standard: i dag)"))
	_ = command.RegisterFlagCompletionFunc("date", cobra.NoFileCompletions) // fails only for a flag that does not exist
	return command
}

func (a *app) searchHistory(text string, asCSV bool) (outcome, error) {
	if asCSV && a.json {
		return outcome{}, usageError{csvOrJSON}
	}
	h, err := history.Open()
	if err != nil {
		return outcome{}, err
	}
	defer h.Close()
	deliveries, err := h.Search(text)
	for i := 0; err == nil && a.json && i < len(deliveries); i++ {
		err = h.LoadFiles(deliveries[i])
	}
	switch {
	case err != nil:
		return outcome{}, err
	case asCSV:
		return outcome{}, history.WriteCSV(a.stdout, deliveries, text, a.language)
	}
	return outcome{json: map[string]any{"deliveries": deliveries}, print: func(w io.Writer) {
		switch {
		case len(deliveries) == 0 && text == "":
			a.say(w, historyEmpty)
		case len(deliveries) == 0:
			a.say(w, nothingFound, text)
		}
		for _, d := range deliveries {
			a.printDelivery(w, d, text)
		}
	}}, nil
}

func (a *app) printDelivery(w io.Writer, d *history.Delivery, text string) {
	where := cmp.Or(strings.TrimSuffix(d.URL, d.Name), anotherWay.In(a.language))
	fmt.Fprintln(w, safetext.Line(strings.Join([]string{d.Sent.Local().Format("2006-01-02 15:04"), d.Name, human.Bytes(d.Size).In(a.language), where}, "  ")))
	if d.State == history.Uncertain {
		a.say(w, mayNotArrived)
	}
	publications := d.Matching(text)
	for i, p := range publications {
		if i == shownPerDelivery && text == "" {
			a.say(w, morePublications, len(publications)-i)
			break
		}
		fmt.Fprintf(w, "  %-11s  %s\n", safetext.Line(p.Status), titleWithIdentifier(p.Title, p.Identifiers))
	}
	if text != "" && d.Receipt != "" {
		fmt.Fprint(w, "  ")
		a.say(w, receiptWritten, d.Receipt)
	}
}

func (a *app) addToHistory(ctx context.Context, paths []string, date string) (outcome, error) {
	sent := time.Now().Truncate(time.Second)
	if date != "" {
		day, err := time.ParseInLocation(time.DateOnly, date, time.Local)
		if err != nil || day.After(sent) {
			return outcome{}, usageError{badDay}
		}
		sent = day
	}
	deliveries, findings, err := deliver.Record(ctx, paths, sent, a.language)
	result := a.changedDeliveries(deliveries, entered)
	result.findings = findings
	return result, err
}

func (a *app) changeHistory(
	ctx context.Context, change func(*history.History, string) ([]*history.Delivery, error), name string, summary finding.Text,
) (outcome, error) {
	unlock, err := history.Lock(ctx)
	if err != nil {
		return outcome{}, err
	}
	defer unlock()
	h, err := history.Open()
	if err != nil {
		return outcome{}, err
	}
	defer h.Close()
	deliveries, err := change(h, name)
	return a.changedDeliveries(deliveries, summary), err
}

func (a *app) changedDeliveries(deliveries []*history.Delivery, summary finding.Text) outcome {
	return outcome{json: map[string]any{"deliveries": append([]*history.Delivery{}, deliveries...)}, print: func(w io.Writer) {
		for _, d := range deliveries {
			a.say(w, summary, d.Name, countPublications(len(d.Publications)))
		}
	}}
}
