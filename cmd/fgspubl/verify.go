package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	verifying       = finding.Text{En: "Verifying", Sv: "Verifierar"}
	verified        = finding.Text{En: "{0} passed: {1}.", Sv: "{0} klarade kontrollen: {1}."}
	notVerified     = finding.Text{En: "{0}. It did not pass.", Sv: "{0}. Kontrollen gick inte igenom."}
	allIntact       = finding.Text{En: "Every file matches its size and checksum ({0}).", Sv: "Alla filer stämmer med sin storlek och kontrollsumma ({0})."}
	someUnprotected = finding.Text{En: "Every file has the right size ({0}); {1} had no checksum.", Sv: "Alla filer har rätt storlek ({0}); {1} saknade kontrollsumma."}
)

func newVerifyCommand(a *app) *cobra.Command {
	var options sip.VerifyOptions
	var receiptPath string
	command := &cobra.Command{
		Use: a.text("verify PATH...", "verify SÖKVÄG..."),
		Short: a.text(
			"Check a finished package, whoever made it",
			"Verifiera ett färdigt paket, oavsett vem som har gjort det"),
		Long: a.text(
			`Verify checks a zip, a tar, an unpacked folder or a bare sip.xml: the structure,
the description against KB's rules, and each file's size and checksum. It unpacks
nothing and needs no network.

It also checks a file of MODS records, against MODS and the --profile.`,
			`Kontrollerar en zip-fil, en tar-fil, en uppackad mapp eller enbart en sip.xml: strukturen,
att beskrivningen följer KB:s regler och varje fils storlek och kontrollsumma. Ingenting
packas upp, och nätet används inte.

Kontrollerar också en fil med MODS-poster, mot MODS och den profil som --profile anger.`),
		Example: a.text(
			`  fgspubl verify my-book.zip
  fgspubl verify leverans-17.tar --html kvitto.html   # a receipt to keep or print
  fgspubl verify out/*.tar
  fgspubl verify sip.xml --strict                     # warnings count as errors
  fgspubl verify record.xml --profile swepub`,
			`  fgspubl verify min-bok.zip
  fgspubl verify leverans-17.tar --html kvitto.html   # ett kvitto att spara eller skriva ut
  fgspubl verify ut/*.tar
  fgspubl verify sip.xml --strict                     # varningar räknas som fel
  fgspubl verify post.xml --profile swepub`),
		Args: cobra.MinimumNArgs(1),
		Run: a.run(func(ctx context.Context, args []string) (outcome, error) {
			paths := expandAll(args)
			switch {
			case len(paths) == 1:
				return a.verify(ctx, paths[0], receiptPath, options)
			case receiptPath != "":
				return outcome{}, usageError{receiptForSeveral}
			}
			return a.verifyEach(ctx, paths, options)
		}),
	}
	a.profileFlag(command, &options.Profile, a.text("those that a package names", "den som paketet anger"))
	a.strictFlag(command, &options.Strict)
	a.jobsFlag(command, &options.Jobs)
	a.receiptFlag(command, &receiptPath)
	command.ValidArgsFunction = cobra.FixedCompletions([]string{"zip", "tar", "xml"}, cobra.ShellCompDirectiveFilterFileExt)
	return command
}

func (a *app) verify(ctx context.Context, path, receiptPath string, options sip.VerifyOptions) (outcome, error) {
	if options.Jobs < 0 {
		return outcome{}, usageError{negativeJobs}
	}
	if err := checkReceiptPath(receiptPath, path); err != nil {
		return outcome{}, err
	}
	report, verdict := a.verifyWithProgress(ctx, path, options)
	err, written := verdict, ""
	// A package that fails gets its receipt too: that is the one to send to its maker.
	if receiptPath != "" && report.Form != "" && (verdict == nil || errors.Is(verdict, finding.ErrInvalid)) {
		if failure := a.writeReceipt(receiptPath, report); failure != nil {
			err = failure
		} else {
			written = receiptPath
		}
	}
	if verdict == nil && len(report.Packages) > 0 {
		report.Findings = append(report.Findings, deliver.DeliveredBefore(ctx, path)...)
	}
	keys := map[string]any{"path": report.Path, "form": report.Form, "packages": report.Packages, "records": report.Records, "receipt": written}
	return outcome{findings: report.Findings, json: keys, print: func(w io.Writer) {
		if verdict == nil {
			a.printVerified(w, report)
		}
		a.printRefusal(notVerified, report.Findings, verdict)
		if written != "" {
			a.say(w, receiptWritten, written)
		}
	}}, err
}

func (a *app) verifyWithProgress(ctx context.Context, path string, options sip.VerifyOptions) (sip.Report, error) {
	if isTerminal(a.stderr) {
		bar := &progressBar{app: a, label: verifying}
		defer bar.clear()
		options.Progress = bar.show
	}
	return sip.Verify(ctx, path, options)
}

func (a *app) printVerified(w io.Writer, report sip.Report) {
	var size int64
	files, byStatus := 0, map[string]int{}
	for _, p := range report.Packages {
		for _, file := range p.Files {
			files++
			size += file.Size
			byStatus[file.Status]++
		}
	}
	if len(report.Packages) == 0 {
		a.say(w, verified, report.Path, human.Count(report.Records,
			finding.Text{En: "MODS record", Sv: "MODS-post"}, finding.Text{En: "MODS records", Sv: "MODS-poster"}))
		return
	}
	a.say(w, verified, report.Path, describeContents(len(report.Packages), report.Packages[0].Title, files))
	if byStatus["intact"] == files {
		a.say(w, allIntact, human.Bytes(size))
	} else if byStatus["present"] > 0 {
		a.say(w, someUnprotected, human.Bytes(size), human.Files(byStatus["present"]))
	}
}
