// Package finding holds problems as data, worded in English and Swedish.
//
// Every check in fgspubl reports all that it finds, as a [List]. Programs
// should act on a finding's Code and Severity, which are stable; the wording
// of Message and Hint may improve from one release to the next.
package finding

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// Severity says whether a finding stops the work.
type Severity int

// The severities, gravest first.
const (
	Error   Severity = iota // the work is not done
	Warning                 // the work is done, but someone should look
	Note                    // for information; never counts against the input
)

var severityNames = []string{"error", "warning", "note"}

// String returns "error", "warning" or "note".
func (s Severity) String() string {
	if s < Error || s > Note {
		return strconv.Itoa(int(s))
	}
	return severityNames[s]
}

// MarshalText writes the severity as its name.
func (s Severity) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText reads a severity from its name.
func (s *Severity) UnmarshalText(name []byte) error {
	i := slices.Index(severityNames, string(name))
	if i < 0 {
		return fmt.Errorf("unknown severity %q", name)
	}
	*s = Severity(i)
	return nil
}

// Place says where a problem lies. Parts that do not apply are zero.
type Place struct {
	File   string `json:"file"`
	Line   int    `json:"line"`             // counted from 1; the row, in a spreadsheet
	Column string `json:"column,omitempty"` // a spreadsheet's column, such as "C"
	Field  string `json:"field,omitempty"`  // the sheet's key, such as "host[0].title", or the Go field of a value made in Go
}

// String returns "file:line", or "file:C12" for a spreadsheet's cell.
func (p Place) String() string {
	if p.Line == 0 {
		return p.File
	}
	return p.File + ":" + p.Column + strconv.Itoa(p.Line)
}

// Finding is one problem: its cause, its place and its fix. It is also an
// error, so that a failure of the system can carry a hint.
type Finding struct {
	Severity Severity `json:"severity"`
	Code     string   `json:"code"`
	Rule     string   `json:"rule,omitempty"` // the specification's number, such as "R101"
	Message  string   `json:"message"`
	Hint     string   `json:"hint"`
	Place

	message, hint Text
}

// At returns the finding with its place set.
func (f Finding) At(place Place) Finding {
	f.Place = place
	return f
}

// WithHint returns the finding with another hint, for a caller who knows a better fix.
func (f Finding) WithHint(hint Text) Finding {
	f.hint, f.Hint = hint, hint.En
	return f
}

// In returns the finding with Message and Hint in the given language.
func (f Finding) In(language Language) Finding {
	if f.message != (Text{}) {
		f.Message, f.Hint = f.message.In(language), f.hint.In(language)
	}
	return f
}

// String is Error, so that a finding does not print as its place alone.
func (f Finding) String() string { return f.Error() }

// Error returns the place, or the field where there is no file, and the message.
func (f Finding) Error() string {
	if place := cmp.Or(f.Place.String(), f.Field); place != "" {
		return place + ": " + f.Message
	}
	return f.Message
}

// ErrInvalid marks an error as a fault of the input, not of the system.
var ErrInvalid = errors.New("the input has problems")

// List is all that a check found.
type List []Finding

// Count returns how many findings have the given severity.
func (l List) Count(severity Severity) int {
	n := 0
	for i := range l {
		if l[i].Severity == severity {
			n++
		}
	}
	return n
}

// Err returns an error that wraps [ErrInvalid] if the list holds an error or,
// when strict, a warning. Otherwise it returns nil.
func (l List) Err(strict bool) error {
	for _, severity := range []Severity{Error, Warning} {
		i := slices.IndexFunc(l, func(f Finding) bool { return f.Severity == severity })
		if i >= 0 && (severity == Error || strict) {
			return fmt.Errorf("%w: %w", ErrInvalid, l[i])
		}
	}
	return nil
}

// In returns a copy of the list in the given language. It is never nil.
func (l List) In(language Language) List {
	translated := make(List, len(l))
	for i, f := range l {
		translated[i] = f.In(language)
	}
	return translated
}
