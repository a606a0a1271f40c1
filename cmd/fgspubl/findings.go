package main

import (
	"bufio"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
)

// shownPerCode keeps a thousand like warnings from burying the rest. No error is left out.
const shownPerCode = 10

var (
	severityWords = map[finding.Severity]finding.Text{
		finding.Error:   {En: "error", Sv: "fel"},
		finding.Warning: {En: "warning", Sv: "varning"},
		finding.Note:    {En: "note", Sv: "obs"},
	}
	severityColours = map[finding.Severity]string{finding.Error: "1;31", finding.Warning: "1;33", finding.Note: "1;36"}
	moreOfTheKind   = finding.Text{
		En: "… and {0} more of the kind {1}; --json lists them all.",
		Sv: "… och {0} till av typen {1}. --json visar alla.",
	}
)

// printFindings writes "file:line: severity: cause", which editors can follow, and the hint below.
func (a *app) printFindings(findings finding.List) {
	out := bufio.NewWriter(a.stderr)
	defer func() { _ = out.Flush() }() // there is nowhere left to report a failure

	coloured := supportsColour(a.stderr)
	seen := map[string]int{}
	repeated := repeatedErrors(findings)
	var cut []string
	for _, f := range findings {
		if f.Severity != finding.Error {
			seen[f.Code]++
			if seen[f.Code] == shownPerCode+1 {
				cut = append(cut, f.Code)
			}
			if seen[f.Code] > shownPerCode {
				continue
			}
		}
		rows, isRepeated := repeated[asRowError(f)]
		if isRepeated && rows == nil {
			continue
		}
		a.printFinding(out, f, coloured)
		if isRepeated {
			a.say(out, sameOnRows, spans(rows[1:]))
			repeated[asRowError(f)] = nil // told
		}
	}
	for _, code := range cut {
		a.say(out, moreOfTheKind, seen[code]-shownPerCode, code)
	}
}

func (a *app) printFinding(out io.Writer, f finding.Finding, coloured bool) {
	if place := f.Place.String(); place != "" {
		fmt.Fprintf(out, "%s: ", safetext.Line(place))
	}
	severity := severityWords[f.Severity].In(a.language)
	if coloured {
		severity = "\x1b[" + severityColours[f.Severity] + "m" + severity + "\x1b[0m"
	}
	fmt.Fprintf(out, "%s: %s", severity, safetext.Line(f.Message))
	if f.Rule != "" {
		fmt.Fprintf(out, " [%s]", f.Rule)
	}
	fmt.Fprintln(out)
	if f.Hint != "" {
		fmt.Fprintf(out, "    %s\n", safetext.Line(f.Hint))
	}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// supportsColour asks for a sign of a modern terminal: the old Windows console prints the codes.
func supportsColour(w io.Writer) bool {
	modern := os.Getenv("TERM") != "" && os.Getenv("TERM") != "dumb" || os.Getenv("WT_SESSION") != ""
	return modern && os.Getenv("NO_COLOR") == "" && isTerminal(w)
}
