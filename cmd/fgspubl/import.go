package main

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/importer"
	"github.com/fgspubl/fgspubl/cmd/internal/oai"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

var (
	needsOutputFolder = finding.Text{En: "Name the folder to import to, with -o.", Sv: "Ange med -o vilken mapp det ska importeras till."}
	outputIsNoFolder  = finding.Text{En: `"{0}" is a file, and -o takes a folder.`, Sv: `"{0}" är en fil, men -o ska vara en mapp.`}
	onlyForHarvest    = finding.Text{
		En: "--set, --from, --until and --prefix go with a repository's address, not with a file.",
		Sv: "--set, --from, --until och --prefix hör till ett arkivs adress, inte till en fil.",
	}
	importedRecords = finding.Text{En: "Imported {0} to {1}.", Sv: "Importerade {0} till {1}."}
	importedPackage = finding.Text{En: "Imported {0} and {2} to {1}.", Sv: "Importerade {0} och {2} till {1}."}
	afterImport     = finding.Text{En: "See what a sheet still lacks with: fgspubl check {0}", Sv: "Se vad en metadatafil fortfarande saknar med: fgspubl check {0}"}
	repositoryWaits = finding.Text{En: "The repository is busy; trying again in {0}.", Sv: "Arkivet är upptaget; försöker igen om {0}."}
)

func newImportCommand(a *app) *cobra.Command {
	var options importer.Options
	var harvest oai.HarvestOptions
	var fullTexts fullTextFlags
	command := &cobra.Command{
		Use: a.text("import SOURCE... -o DIR", "import KÄLLA... -o MAPP"),
		Short: a.text(
			"Make sheets of MODS records or packages, to edit and pack",
			"Gör metadatafiler av MODS-poster eller paket"),
		Long: a.text(
			`Import makes a metadata.yaml of each record in a MODS file, a saved OAI-PMH
response or a package (zip, tar, folder or sip.xml), whoever made it. A package's
files come with it. Given the address of an OAI-PMH repository, it harvests that;
nothing else but --files makes it use the network.

With --files, each record's own free full texts are fetched too, ready for pack
or deliver. A rerun fetches only what is new, and keeps your edits to the sheets.

A lone record goes in DIR itself, and several in a folder each. What a sheet has
no key for is reported, and kept as a comment at the end of the sheet.`,
			`Gör en metadata.yaml av varje post i en MODS-fil, ett sparat OAI-PMH-svar eller ett paket
(zip, tar, mapp eller sip.xml), oavsett vem som har skapat det. Ett pakets filer följer
med. Anger du adressen till ett OAI-PMH-arkiv hämtas posterna därifrån. Nätet används
bara då, och med --files.

Med --files hämtas också varje posts egna fria fulltexter, klara för pack eller deliver.
Nästa gång hämtas bara det som är nytt, och dina ändringar i metadatafilerna behålls.

En ensam post hamnar direkt i MAPP, flera i var sin undermapp. Uppgifter som inte har
någon plats i metadatafilen redovisas och sparas som en kommentar sist i den.`),
		Example: `  fgspubl import record.xml -o article
  fgspubl import leverans-17.tar -o leverans-17
  fgspubl import https://repository.example.org/oai --from 2026-01-01 -o harvest
  fgspubl import https://repository.example.org/oai --files -o harvest`,
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			if err := checkImportUsage(args, options, harvest); err != nil {
				return outcome{}, err
			}
			if err := fullTexts.apply(&options, args); err != nil {
				return outcome{}, err
			}
			return a.importSources(ctx, expandAll(args), options, harvest)
		}),
	}
	flags := command.Flags()
	flags.StringVarP(&options.Output, "output", "o", "", a.text("the `folder` to import to", "den `mapp` som importen ska hamna i"))
	flags.BoolVarP(&options.Force, "force", "f", false, a.text(
		"replace files that exist, and update sheets but for your edits",
		"skriv över filer som redan finns, och uppdatera metadatafilerna men behåll dina ändringar"))
	flags.BoolVar(&options.Folders, "folders", false, a.text("give even a lone record a folder of its own", "lägg även en ensam post i en egen mapp"))
	flags.StringVar(&harvest.Set, "set", "", a.text("harvest only this `set`", "hämta bara posterna i detta `set`"))
	flags.StringVar(&harvest.From, "from", "", a.text(
		"harvest only what has changed since this `date`",
		"hämta bara det som har ändrats sedan detta `datum`"))
	flags.StringVar(&harvest.Until, "until", "", a.text(
		"harvest only what was last changed by this `date`",
		"hämta bara det som ändrades senast detta `datum`"))
	flags.StringVar(&harvest.Prefix, "prefix", "", a.text(
		"harvest this metadata `format` (default: swepub_mods, or another MODS)",
		"hämta metadata i detta `format` (standard: swepub_mods eller annan MODS)"))
	fullTexts.addTo(a, flags)
	_ = command.MarkFlagDirname("output") // this fails only for a flag that does not exist
	return command
}

func isWebAddress(source string) bool {
	scheme, _, found := strings.Cut(strings.ToLower(source), "://")
	return found && (scheme == "http" || scheme == "https")
}

func checkImportUsage(sources []string, options importer.Options, harvest oai.HarvestOptions) error {
	switch info, err := os.Stat(options.Output); {
	case options.Output == "":
		return usageError{needsOutputFolder}
	case err == nil && !info.IsDir():
		return usageError{outputIsNoFolder.With(options.Output)}
	case harvest.Set+harvest.From+harvest.Until+harvest.Prefix != "" && !slices.ContainsFunc(sources, isWebAddress):
		return usageError{onlyForHarvest}
	}
	return nil
}

func (a *app) importSources(ctx context.Context, sources []string, options importer.Options, harvest oai.HarvestOptions) (outcome, error) {
	// A harvest always makes folders, so that a day with one new record is like any other.
	options.Folders = options.Folders || len(sources) > 1 || isWebAddress(sources[0])
	options.Language = a.language
	counter := &sheetCounter{app: a}
	bar := &fetchBar{app: a}
	if isTerminal(a.stderr) {
		options.Progress = counter.show
		options.FetchProgress = bar.show
	}
	harvest.Waiting = func(pause time.Duration) {
		counter.clear()
		if !a.json {
			a.say(a.stderr, repositoryWaits, pause.Round(time.Second))
		}
	}

	im := importer.New(options)
	var harvested finding.List
	var failure error
	for i := 0; i < len(sources) && failure == nil; i++ {
		if !isWebAddress(sources[i]) {
			failure = im.Path(ctx, sources[i])
			continue
		}
		harvest.URL = sources[i]
		var findings finding.List
		findings, failure = oai.Harvest(ctx, harvest, func(page oai.Page) error { return im.Page(ctx, page.URL, bytes.NewReader(page.Body)) })
		harvested = append(harvested, findings...)
	}
	counter.clear()
	result, err := im.Finish(ctx)
	counter.clear()
	bar.clear()
	values := map[string]any{"output": options.Output, "sheets": result.Sheets, "file_count": result.Files, "deleted": result.Deleted}
	if options.Files != nil {
		values["full_texts"] = result.FullTexts
	}
	return outcome{
		findings: append(harvested, result.Findings...),
		json:     values,
		print:    func(w io.Writer) { a.printImported(w, result, options) },
	}, cmp.Or(failure, err)
}

func (a *app) printImported(w io.Writer, result importer.Result, options importer.Options) {
	summary := importedRecords
	if result.Files > 0 {
		summary = importedPackage
	}
	a.say(w, summary, countRecords(len(result.Sheets)), options.Output, human.Files(result.Files))
	switch {
	case options.Files != nil:
		a.printFullTexts(w, result.FullTexts, options.Output)
	case len(result.Sheets) > 0:
		a.say(w, afterImport, shellQuote(filepath.Dir(result.Sheets[0].Path)))
	}
}

// sheetCounter shows how many records are done, since a file does not say how many it holds.
type sheetCounter struct {
	app   *app
	shown time.Time
	line  statusLine
}

func (c *sheetCounter) show(sheets int) {
	if time.Since(c.shown) > 100*time.Millisecond {
		c.shown = time.Now()
		c.line.show(c.app.stderr, countRecords(sheets).In(c.app.language))
	}
}

func (c *sheetCounter) clear() { c.line.clear() }
