package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	packing     = finding.Text{En: "Packing", Sv: "Packar"}
	wrongEnding = finding.Text{
		En: `The output "{0}" must end in .zip or .tar.`,
		Sv: `Namnet "{0}" måste sluta på .zip eller .tar.`,
	}
	onlyZipCompresses = finding.Text{En: "--compress needs a .zip: KB takes a tar as it is.", Sv: "--compress går bara att använda med zip-filer: KB tar emot tar-filer okomprimerade."}
	sheetForMany      = finding.Text{En: "--sheet describes one folder, and several were given.", Sv: "--sheet beskriver en mapp, men flera har angetts."}
	receiptForMany    = finding.Text{En: "--html needs one archive, not a folder of them.", Sv: "--html går bara att använda med en enda arkivfil, inte med en mapp."}
	negativeJobs      = finding.Text{En: "--jobs must be 1 or more.", Sv: "--jobs måste vara 1 eller mer."}
)

func newPackCommand(a *app) *cobra.Command {
	var options sip.PackOptions
	var tar bool
	var receipt string
	command := &cobra.Command{
		Use: a.text("pack DIR...", "pack MAPP..."),
		Short: a.text(
			"Make a package of a folder and its metadata.yaml",
			"Gör ett paket av en mapp och dess metadata.yaml"),
		Long: a.text(
			`Pack makes a zip or a tar that holds the folder's files and their sip.xml.

Several folders, or a spreadsheet with a row for each publication, become one
delivery with a folder for each. Every problem is reported before anything is
written, and the folders are never changed.

With -o FOLDER/, each publication gets an archive of its own. Faulty ones are
reported and the rest packed, and a second run packs only what has changed.

With SOURCE_DATE_EPOCH set, the same input gives the same bytes.`,
			`Skapar en zip- eller tar-fil med mappens filer och deras sip.xml.

Flera mappar, eller ett kalkylark med en rad per publikation, blir en leverans med en mapp
för varje publikation. Alla problem visas innan något skrivs, och dina mappar ändras aldrig.

Med -o MAPP/ får varje publikation en egen arkivfil. De som har fel redovisas och resten
packas. Nästa gång packas bara det som har ändrats.

Om SOURCE_DATE_EPOCH är satt ger samma underlag alltid exakt samma arkivfil.`),
		Example: a.text(
			`  fgspubl pack my-book                       # makes my-book.zip
  fgspubl pack my-book -o leverans-17.tar    # KB asks for tar over FTP
  fgspubl pack my-book --html kvitto.html    # with a receipt to keep or print
  fgspubl pack book-1 book-2 -o autumn.tar   # one delivery, two publications
  fgspubl pack katalog.xlsx -o autumn.tar    # a publication for each row
  fgspubl pack katalog.xlsx -o out/ --tar    # an archive for each row`,
			`  fgspubl pack min-bok                       # skapar min-bok.zip
  fgspubl pack min-bok -o leverans-17.tar    # över FTP ska leveransen vara en tar-fil
  fgspubl pack min-bok --html kvitto.html    # med ett kvitto att spara eller skriva ut
  fgspubl pack bok-1 bok-2 -o hösten.tar     # en leverans med två publikationer
  fgspubl pack katalog.xlsx -o hösten.tar    # en publikation per rad
  fgspubl pack katalog.xlsx -o ut/ --tar     # en arkivfil per rad`),
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			options.Paths = expandFolders(args)
			return a.pack(ctx, options, tar, receipt)
		}),
	}
	flags := command.Flags()
	flags.StringVarP(&options.Output, "output", "o", "", a.text(
		"the `archive` to write, ending in .zip or .tar, or a folder/ (default: a zip beside the folder)",
		"den `arkivfil` som ska skapas, .zip eller .tar, eller en mapp/ (standard: en zip-fil bredvid mappen)"))
	flags.BoolVarP(&options.Force, "force", "f", false, a.text("replace the archive if it exists", "skriv över arkivfilen om den redan finns"))
	flags.BoolVar(&options.Compress, "compress", false, a.text(
		"compress the files that gain from it (zip only)",
		"komprimera de filer som blir mindre av det (bara zip)"))
	flags.BoolVar(&tar, "tar", false, a.text(
		"with -o FOLDER/, write tars in place of zips",
		"skapa tar-filer i stället för zip-filer, med -o MAPP/"))
	a.receiptFlag(command, &receipt)
	a.inputFlags(command, &options)
	_ = command.MarkFlagFilename("output", "zip", "tar") // fails only for a flag that does not exist
	return command
}

// inputFlags adds the flags that pack and check share.
func (a *app) inputFlags(command *cobra.Command, options *sip.PackOptions) {
	flags := command.Flags()
	flags.StringVar(&options.Sheet, "sheet", "", a.text(
		"the `file` that describes the folder (default: its metadata.yaml)",
		"den `fil` som beskriver mappen (standard: metadata.yaml i mappen)"))
	a.strictFlag(command, &options.Strict)
	flags.BoolVar(&options.SafeNames, "safe-names", false, a.text(
		"give the files plain ASCII names in the package",
		"ge filerna enkla ASCII-namn i paketet, utan till exempel å, ä och ö"))
	flags.BoolVar(&options.Folders, "folders", false, a.text(
		"give even a single publication a folder in the archive",
		"lägg även en ensam publikation i en egen mapp i arkivfilen"))
	a.jobsFlag(command, &options.Jobs)
	a.engineFlag(command, &options.Engine)
	_ = command.MarkFlagFilename("sheet", "yaml", "yml", "csv", "xlsx", "ods") // fails only for a flag that does not exist
	command.ValidArgsFunction = cobra.FixedCompletions([]string{"xlsx", "ods", "csv", "yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt)
}

// checkUsage refuses the flags that contradict each other, whatever the folders hold.
func checkUsage(options sip.PackOptions) error {
	format := archivefmt.ByEnding(options.Output)
	switch {
	case options.Output != "" && format == nil && !isFolderOutput(options.Output):
		return usageError{wrongEnding.With(options.Output)}
	case options.Compress && format == archivefmt.Tar{}:
		return usageError{onlyZipCompresses}
	case options.Sheet != "" && len(options.Paths) > 1:
		return usageError{sheetForMany}
	case options.Jobs < 0:
		return usageError{negativeJobs}
	}
	return nil
}

func (a *app) pack(ctx context.Context, options sip.PackOptions, tar bool, receipt string) (outcome, error) {
	tuneGC()
	each := tar || isFolderOutput(options.Output)
	if each && receipt != "" {
		return outcome{}, usageError{receiptForMany}
	}
	if err := checkUsage(options); err != nil {
		return outcome{}, err
	}
	misplaced, err := checkPagePath(receipt, options)
	if err != nil {
		return outcome{findings: misplaced}, err
	}
	bar := &progressBar{app: a, label: packing}
	defer bar.clear()
	if isTerminal(a.stderr) {
		options.Progress = bar.show
	}
	if each {
		return a.packEach(ctx, sip.EachOptions{PackOptions: options, Tar: tar})
	}

	result, err := sip.Pack(ctx, options)
	out := outcome{findings: result.Findings, columns: result.Columns, json: resultKeys(result)}
	out.json["receipt"] = ""
	if err != nil {
		out.print = func(io.Writer) { a.printRefusal(nothingWritten, result.Findings, err) }
		return out, err
	}
	out.findings = append(out.findings, deliver.DeliveredBefore(ctx, result.Output)...)
	if receipt != "" {
		out.findings = append(out.findings, misplaced...)
		bar.clear()
		if err = a.packReceipt(ctx, receipt, result, options.Jobs); err == nil {
			out.json["receipt"] = receipt
		}
	}
	out.print = func(w io.Writer) {
		a.printPacked(w, result)
		if receipt != "" && err == nil {
			a.say(w, receiptWritten, receipt)
		}
	}
	return out, err
}

// packReceipt reads the archive back, so that the receipt tells what it holds and not what it should.
func (a *app) packReceipt(ctx context.Context, path string, packed sip.Result, jobs int) error {
	report, err := a.verifyWithProgress(ctx, packed.Output, sip.VerifyOptions{Jobs: jobs})
	if fault, ok := errors.AsType[finding.Finding](err); ok {
		return fault // the disk's fault, not the input's
	} else if err != nil {
		return err
	}
	report.Findings = packed.Findings
	return a.writeReceipt(path, report)
}

func resultKeys(result sip.Result) map[string]any {
	return map[string]any{
		"output": result.Output, "size": result.Size,
		"engine": result.Engine, "signatures": result.Signatures, "packages": result.Packages,
	}
}
