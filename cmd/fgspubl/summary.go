package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/text/formatcount"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sip"
)

// A summary fits a screen, whatever the delivery; --json has the rest.
const summaryFormats, summaryNames = 8, 5

var (
	packedInto     = finding.Text{En: "Packed {0} into {1} ({2}).", Sv: "Packade {0} i {1} ({2})."}
	readyToPack    = finding.Text{En: "Ready to pack: {0}.", Sv: "Klart att packa: {0}."}
	mayBeWrong     = finding.Text{En: "Can be packed, but may be the wrong delivery: {0}.", Sv: "Går att packa, men leveransen kan bli fel: {0}."}
	sheetIsGood    = finding.Text{En: "The sheet has no errors.", Sv: "Metadatafilen har inga fel."}
	nothingWritten = finding.Text{En: "{0}. Nothing was written.", Sv: "{0}. Inget har skrivits."}
	notReady       = finding.Text{En: "{0}. Not ready yet.", Sv: "{0}. Det går inte att packa än."}
	andMore        = finding.Text{En: "{0} and {1} more", Sv: "{0} och {1} till"}
	formatsHeading = finding.Text{En: "Formats ({0}, {1}):", Sv: "Format ({0}, {1}):"}
	leftOutHeading = finding.Text{En: "Left out:", Sv: "Tas inte med:"}
	weighFirst     = finding.Text{
		En: "Do not send it yet: fix what the warnings tell of, or add their codes to accept ({0}).",
		Sv: "Skicka inte än: åtgärda det som varningarna gäller, eller ange deras koder under godta ({0}).",
	}
	tarOverFTP = finding.Text{
		En: "KB asks for tar when a delivery goes by FTP: pack with -o NAME.tar for that.",
		Sv: "Om du ska leverera via FTP kräver KB en tar-fil. Packa i så fall med -o NAMN.tar.",
	}
)

func (a *app) printPacked(w io.Writer, result sip.Result) {
	a.say(w, packedInto, describePackages(result.Packages), result.Output, human.Bytes(result.Size))
	a.printDoubts(w, result.Findings)
	a.printTestNotice(w, statusesOf(result.Packages))
	a.printFormats(w, result)
	a.printLeftOut(w, result.Packages)
	if archivefmt.ByEnding(result.Output) == (archivefmt.Zip{}) {
		a.say(w, tarOverFTP)
	}
}

func (a *app) printChecked(w io.Writer, result sip.Result) {
	if !slices.ContainsFunc(result.Packages, func(p sip.Package) bool { return len(p.Files) > 0 }) {
		a.say(w, sheetIsGood)
		return
	}
	verdict := readyToPack
	if slices.ContainsFunc(result.Findings, deliver.HoldsBack) {
		verdict = mayBeWrong
	}
	a.say(w, verdict, describePackages(result.Packages))
	a.printDoubts(w, result.Findings)
	a.printTestNotice(w, statusesOf(result.Packages))
	a.printFormats(w, result)
	a.printLeftOut(w, result.Packages)
}

// printDoubts names the warnings that mean a wrong deposit. Findings are printed without their codes, which accept needs.
func (a *app) printDoubts(w io.Writer, findings finding.List) {
	var codes []string
	for _, f := range findings {
		if deliver.HoldsBack(f) && !slices.Contains(codes, f.Code) {
			codes = append(codes, f.Code)
		}
	}
	if len(codes) > 0 {
		a.say(w, weighFirst, strings.Join(codes, ", "))
	}
}

func (a *app) printTestNotice(w io.Writer, statuses []string) {
	if notice, hasTests := fgs.TestNotice(statuses); hasTests {
		a.say(w, notice)
	}
}

func statusesOf(packages []sip.Package) []string {
	statuses := make([]string, len(packages))
	for i, p := range packages {
		statuses[i] = p.Status
	}
	return statuses
}

// printRefusal closes a list of findings that stopped the work.
func (a *app) printRefusal(verdict finding.Text, findings finding.List, err error) {
	count := human.Count(findings.Count(finding.Error), finding.Text{En: "error", Sv: "fel"}, finding.Text{En: "errors", Sv: "fel"})
	if findings.Count(finding.Error) == 0 {
		count = human.Count(findings.Count(finding.Warning),
			finding.Text{En: "warning under --strict", Sv: "varning med --strict"},
			finding.Text{En: "warnings under --strict", Sv: "varningar med --strict"})
	}
	if errors.Is(err, finding.ErrInvalid) && findings.Err(true) != nil {
		a.say(a.stderr, verdict, count)
	}
}

func describePackages(packages []sip.Package) finding.Text {
	files, title := 0, ""
	for _, p := range packages {
		files += len(p.Files)
		title = p.Title
	}
	return describeContents(len(packages), title, files)
}

// describeContents says what a delivery holds, such as `"Title", 2 files` or "3 publications, 7 files".
func describeContents(publications int, title string, files int) finding.Text {
	if publications == 1 {
		return finding.Text{En: `"{0}", {1}`, Sv: `"{0}", {1}`}.With(title, human.Files(files))
	}
	return finding.Text{En: "{0} publications, {1}", Sv: "{0} publikationer, {1}"}.With(publications, human.Files(files))
}

func (a *app) printFormats(w io.Writer, result sip.Result) {
	var formats formatcount.Tally
	for _, p := range result.Packages {
		for i := range p.Files {
			formats.Add(formatcount.Format(p.Files[i].Format), p.Files[i].Size)
		}
	}
	a.say(w, formatsHeading, result.Engine, result.Signatures)
	for _, row := range formats.Rows(summaryFormats) {
		name := row.Name.In(a.language)
		if row.PUID != "" {
			name += " (" + row.PUID + ")"
		}
		fmt.Fprintf(w, "  %6d  %9s  %s\n", row.Files, human.Bytes(row.Size).In(a.language), safetext.Line(name))
	}
}

// printLeftOut writes a line for each reason. That the sheet is not packed goes without saying.
func (a *app) printLeftOut(w io.Writer, packages []sip.Package) {
	var reasons []finding.Text
	paths := map[finding.Text][]string{}
	for _, p := range packages {
		for _, left := range p.LeftOut {
			if left.Reason == "sheet" {
				continue
			}
			if paths[left.Why()] == nil {
				reasons = append(reasons, left.Why())
			}
			if len(packages) > 1 {
				left.Path = p.Folder + "/" + left.Path
			}
			paths[left.Why()] = append(paths[left.Why()], left.Path)
		}
	}
	if len(reasons) > 0 {
		a.say(w, leftOutHeading)
	}
	for _, why := range reasons {
		all := paths[why]
		list := strings.Join(all[:min(len(all), summaryNames)], ", ")
		if len(all) > summaryNames {
			list = andMore.With(list, len(all)-summaryNames).In(a.language)
		}
		a.say(w, finding.Text{En: "  {0} ({1})", Sv: "  {0} ({1})"}, list, why)
	}
}
