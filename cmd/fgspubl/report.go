package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"

	"github.com/spf13/cobra"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sheet"
)

// The exit codes.
const (
	exitDone        = 0
	exitInvalid     = 1
	exitUsage       = 2
	exitSystem      = 3
	exitInterrupted = 130
)

// outcome is what a command has to tell, whether it succeeded or not.
type outcome struct {
	findings finding.List
	json     map[string]any  // the keys beside "ok" and "findings"
	print    func(io.Writer) // the same for people; may be nil
	columns  []sheet.Column  // of the spreadsheets that were read
}

// usageError is a command line that makes no sense.
type usageError struct{ cause finding.Text }

func (e usageError) Error() string { return e.cause.En }

// asUsageError takes a finding about a flag's value for a mistake in the command line. Any other error stays as it is.
func asUsageError(err error) error {
	english, ok := errors.AsType[finding.Finding](err)
	if !ok {
		return err
	}
	swedish := english.In(finding.Swedish)
	return usageError{finding.Text{En: english.Message + " " + english.Hint, Sv: swedish.Message + " " + swedish.Hint}}
}

var (
	wrongUsage = finding.Kind{
		Code:    "usage",
		Message: finding.Text{En: "{0}", Sv: "{0}"},
		Hint:    finding.Text{En: `See "{1} --help".`, Sv: `Se "{1} --help".`},
	}
	interrupted = finding.Kind{
		Code:    "interrupted",
		Message: finding.Text{En: "Interrupted.", Sv: "Avbrutet."},
		Hint:    finding.Text{En: "Run the command again to finish the work.", Sv: "Kör kommandot igen för att slutföra arbetet."},
	}
	systemFailed = finding.Kind{
		Code:    "system",
		Message: finding.Text{En: "The system failed: {0}", Sv: "Systemfel: {0}"},
		Hint: finding.Text{
			En: "Check the disk, the network and your permissions, and try again.",
			Sv: "Kontrollera disken, nätverket och dina behörigheter, och försök igen.",
		},
	}
)

// report tells the outcome and sets the exit code.
func (a *app) report(command *cobra.Command, result outcome, err error) {
	var failure finding.List
	a.exitCode, failure = explain(command, err, result.findings)
	findings := append(result.findings, failure...).In(a.language)

	if a.json {
		object := map[string]any{"ok": a.exitCode == exitDone, "findings": findings}
		maps.Copy(object, result.json)
		if result.columns != nil {
			object["columns"] = result.columns
		}
		encoder := json.NewEncoder(a.stdout)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		if err := encoder.Encode(object); err != nil {
			a.printFindings(finding.List{systemFailed.With(err).In(a.language)})
			a.exitCode = exitSystem
		}
		return
	}
	a.printColumns(a.stdout, result.columns)
	a.printFindings(findings)
	if result.print != nil {
		result.print(a.stdout)
	}
}

// explain gives an error its exit code, and a finding if those already made do not tell of it.
func explain(command *cobra.Command, err error, reported finding.List) (int, finding.List) {
	var usage usageError
	var cause finding.Finding
	switch {
	case err == nil:
		return exitDone, nil
	case errors.Is(err, context.Canceled):
		return exitInterrupted, finding.List{interrupted.With()}
	case errors.As(err, &usage):
		return exitUsage, finding.List{wrongUsage.With(usage.cause, command.CommandPath())}
	case errors.Is(err, finding.ErrInvalid):
		if reported.Err(true) == nil && errors.As(err, &cause) {
			return exitInvalid, finding.List{cause}
		}
		return exitInvalid, nil
	case errors.As(err, &cause):
		return exitSystem, finding.List{cause}
	default:
		return exitSystem, finding.List{systemFailed.With(err)}
	}
}

// say writes one line for people, in their language. The values are shown as text.
func (a *app) say(w io.Writer, text finding.Text, values ...any) {
	fmt.Fprintln(w, safetext.Line(text.With(values...).In(a.language)))
}
