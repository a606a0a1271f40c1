package main

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	receiptWritten = finding.Text{En: "Receipt: {0}", Sv: "Kvitto: {0}"}
	receiptEnding  = finding.Text{En: `The receipt "{0}" must end in .html.`, Sv: `Kvittot "{0}" måste sluta på .html.`}
	receiptNowhere = finding.Text{En: `There is no folder "{0}" to put the receipt in.`, Sv: `Det finns ingen mapp "{0}" att lägga kvittot i.`}
	receiptInside  = finding.Text{
		En: `The receipt cannot lie in "{0}", where it would become one of the files. Put it beside that folder.`,
		Sv: `Kvittot kan inte ligga i "{0}", där det skulle bli en av filerna. Lägg det bredvid den mappen.`,
	}
	receiptTaken = finding.Text{
		En: `"{0}" exists and is not a receipt, so it will not be replaced. Choose another name.`,
		Sv: `"{0}" finns redan och är inte ett kvitto, så filen ersätts inte. Välj ett annat namn.`,
	}
	receiptElsewhere = finding.Text{
		En: "Check that you may write there and that no program has the file open, or choose another name.",
		Sv: "Kontrollera att du får skriva där och att inget program har filen öppen, eller välj ett annat namn.",
	}
	receiptFailed = finding.Kind{
		Code:    "receipt-not-written",
		Message: finding.Text{En: "The receipt could not be written: {0}", Sv: "Kvittot kunde inte skrivas: {0}"},
		Hint: finding.Text{
			En: "Check that the disk has room and that you may write there. Then run verify with --html.",
			Sv: "Kontrollera att det finns plats på disken och att du får skriva där. Kör sedan verify med --html.",
		},
	}
)

func (a *app) receiptFlag(command *cobra.Command, path *string) {
	command.Flags().StringVar(path, "html", "", a.text(
		"write a receipt to keep or print to this `file`, ending in .html",
		"skriv ett kvitto att spara eller skriva ut till en `fil` som slutar på .html"))
	_ = command.MarkFlagFilename("html", "html") // fails only for a flag that does not exist
}

// checkReceiptPath refuses, before any work, a receipt that cannot be written, or would change
// one of the inputs or replace anything but an older receipt. No path is no receipt.
func checkReceiptPath(path string, inputs ...string) error {
	if path == "" {
		return nil
	}
	if ending := strings.ToLower(filepath.Ext(path)); ending != ".html" && ending != ".htm" {
		return usageError{receiptEnding.With(path)}
	}
	if !isFolder(filepath.Dir(path)) {
		return usageError{receiptNowhere.With(filepath.Dir(path))}
	}
	for _, input := range inputs {
		if isInside(filepath.Dir(path), input) {
			return usageError{receiptInside.With(input)}
		}
	}
	if head, exists := readHead(path); exists && !version.WrotePage(head) {
		return usageError{receiptTaken.With(path)}
	}
	trial, err := atomicfile.Create(path, atomicfile.Options{Replace: true})
	if err != nil {
		return receiptFailed.With(err).WithHint(receiptElsewhere).At(finding.Place{File: path})
	}
	trial.Discard()
	return nil
}

// isInside reports whether a folder is the other one or lies below it, by whatever names.
func isInside(inner, outer string) bool {
	sought, err := os.Stat(outer)
	if err == nil {
		inner, err = filepath.Abs(inner)
	}
	if err == nil {
		inner, err = filepath.EvalSymlinks(inner)
	}
	for below := ""; err == nil && inner != below; inner, below = filepath.Dir(inner), inner {
		if info, err := os.Stat(inner); err == nil && os.SameFile(info, sought) {
			return true
		}
	}
	return false
}

// writeReceipt writes the page whole or not at all.
func (a *app) writeReceipt(path string, report sip.Report) error {
	file, err := atomicfile.Create(path, atomicfile.Options{Replace: true})
	if err == nil {
		defer file.Discard()
		if err = report.WriteHTML(file, a.language); err == nil {
			err = file.Commit()
		}
	}
	if err != nil {
		return receiptFailed.With(err).At(finding.Place{File: path})
	}
	return nil
}
