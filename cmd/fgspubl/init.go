package main

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/suggest"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/templates"
)

var sheetExists = finding.Kind{
	Code:    "sheet-exists",
	Message: finding.Text{En: "This file exists already, and is left as it is.", Sv: "Filen finns redan och lämnas som den är."},
	Hint:    finding.Text{En: "Edit it, or move it away to start afresh.", Sv: "Redigera den, eller flytta undan den för att börja om."},
}

var (
	notATarget = finding.Text{
		En: `"{0}" is neither a folder nor the name of an .xlsx workbook.`,
		Sv: `"{0}" är varken en mapp eller namnet på en .xlsx-arbetsbok.`,
	}
	fromNeedsWorkbook = finding.Text{
		En: "--from fills in a workbook. Name one, as in: fgspubl init catalogue.xlsx --from {0}",
		Sv: "--from fyller i en arbetsbok. Ange en, som i: fgspubl init katalog.xlsx --from {0}",
	}
	fillIn = finding.Text{En: "Fill in what is empty, and then run: fgspubl check {0}", Sv: "Fyll i det som är tomt och kör sedan: fgspubl check {0}"}
)

func newInitCommand(a *app) *cobra.Command {
	var from string
	var options templates.Options
	command := &cobra.Command{
		Use: a.text("init [DIR | FILE.xlsx]", "init [MAPP | FIL.xlsx]"),
		Short: a.text(
			"Write a metadata.yaml, or a workbook, to fill in",
			"Skapa en metadata.yaml eller en arbetsbok att fylla i"),
		Long: a.text(
			`Init writes a commented metadata.yaml in the folder, never over an existing one. What
a book, a document or an audiobook there says of itself is filled in, marked as a suggestion.

Given a name that ends in .xlsx, it writes a workbook, and beside it a metadata.yaml for
what the rows share, if there is none. With --from, the workbook gets a row for each
publication in that folder: each subfolder, and each set of files that share a name.`,
			`Skapar en metadata.yaml med förklaringar i mappen, men skriver aldrig över en som finns.
Uppgifter ur en bok, ett dokument eller en ljudbok i mappen fylls i och märks som förslag.

Slutar namnet på .xlsx skapas i stället en arbetsbok, och bredvid den en metadata.yaml
för det som är gemensamt, om den saknas. Med --from får arbetsboken en rad för varje
publikation i den mappen: varje undermapp, och varje grupp av filer med samma namn.`),
		Example: `  fgspubl init my-book
  fgspubl init letters --profile donation
  fgspubl init autumn/catalogue.xlsx
  fgspubl init catalogue.xlsx --from autumn`,
		Args: cobra.MaximumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			options.Language = a.language
			options.Defaults, _ = sheet.Defaults() // pack reports a faulty file, when it needs it
			return a.initialise(ctx, append(args, ".")[0], from, options)
		}),
	}
	a.profileFlag(command, &options.Profile, string(modsgen.Deposit))
	command.Flags().BoolVar(&options.All, "all", false, a.text("offer every key, not only the usual ones", "ta med alla nycklar, inte bara de vanligaste"))
	command.Flags().StringVar(&from, "from", "", a.text(
		"fill the workbook with the publications in this `folder`",
		"fyll arbetsboken med publikationerna i en `mapp`"))
	_ = command.MarkFlagDirname("from") // fails only for a flag that does not exist
	return command
}

func (a *app) initialise(ctx context.Context, target, from string, options templates.Options) (outcome, error) {
	if strings.EqualFold(filepath.Ext(target), ".xlsx") {
		return a.initWorkbook(ctx, target, from, options)
	}
	if from != "" {
		return outcome{}, usageError{fromNeedsWorkbook.With(shellQuote(from))}
	}
	if info, err := os.Stat(target); err == nil && !info.IsDir() || err != nil && sheet.IsSpreadsheet(target) {
		return outcome{}, usageError{notATarget.With(target)}
	}
	written, err := writeStarter(target, &options)
	return outcome{
		json: map[string]any{"written": append([]string{}, written...), "suggested_from": options.SuggestedFrom},
		print: func(w io.Writer) {
			a.printWritten(w, written)
			if err != nil {
				return
			}
			if options.SuggestedFrom != "" {
				a.say(w, finding.Text{En: "Some values are suggested from {0}: check them.", Sv: "Några värden är förslag från {0}: kontrollera dem."}, options.SuggestedFrom)
			}
			a.say(w, fillIn, shellQuote(target))
		},
	}, err
}

func (a *app) printWritten(w io.Writer, paths []string) {
	for _, path := range paths {
		a.say(w, finding.Text{En: "Wrote {0}", Sv: "Skapade {0}"}, path)
	}
}

func writeStarter(dir string, options *templates.Options) ([]string, error) {
	if existing := sheet.Find(dir); existing != "" {
		return nil, existsError(existing)
	}
	fromFolder := suggest.FromFolder
	if options.Profile == modsgen.Donation {
		fromFolder = suggest.DonationFromFolder
	}
	suggestion := fromFolder(dir)
	if cover, err := filepath.Rel(dir, suggestion.Cover); err == nil && suggestion.Cover != "" {
		options.SuggestedCover = filepath.ToSlash(cover)
	}
	options.Suggested, options.SuggestedFrom = &suggestion.Description, suggestion.File
	return writeNew(filepath.Join(dir, folder.SheetName), templates.Sheet(*options))
}

func writeNew(path string, data []byte) ([]string, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return nil, err
	}
	switch err := atomicfile.WriteFile(path, data, atomicfile.Options{}); {
	case errors.Is(err, fs.ErrExist):
		return nil, existsError(path)
	case err != nil:
		return nil, err
	}
	return []string{path}, nil
}

func existsError(path string) error {
	return finding.List{sheetExists.With().At(finding.Place{File: path})}.Err(false)
}
