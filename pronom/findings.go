package pronom

import (
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/pronom/internal/matcher"
)

// A doubt is a warning if the file may be broken or misnamed, and a note if
// sound, everyday files raise it too.
var (
	stateFormat = finding.Text{
		En: `If you know better, give the file a "format" under "files" in metadata.yaml.`,
		Sv: `Om du vet vilket format det är kan du ange filens "format" under "files" i metadata.yaml.`,
	}
	tryOpening = finding.Text{
		En: "Check that the file opens, and fetch a new copy if it does not.",
		Sv: "Kontrollera att filen går att öppna, och hämta annars en ny kopia.",
	}

	unknownFormat = finding.Kind{
		Severity: finding.Warning, Code: "format-unknown",
		Message: finding.Text{En: "The file's format is unknown.", Sv: "Filens format är okänt."},
		Hint:    stateFormat,
	}
	notAsNamed = finding.Kind{
		Severity: finding.Warning, Code: "format-not-as-named",
		Message: finding.Text{
			En: "The file's format is unknown: its content does not show it to be a .{0} file.",
			Sv: "Filens format är okänt: innehållet visar inte att det är en .{0}-fil.",
		},
		Hint: tryOpening,
	}
	unknownText = finding.Kind{
		Severity: finding.Note, Code: "format-unknown-text",
		Message: finding.Text{
			En: "The file is text, but lacks the marks by which PRONOM knows a .{0} file.",
			Sv: "Filen är text, men saknar de kännetecken som PRONOM har för en .{0}-fil.",
		},
		Hint: stateFormat,
	}
	textOnly = finding.Kind{
		Severity: finding.Note, Code: "format-text-only",
		Message: finding.Text{
			En: "The file is text, and nothing more is known of its format.",
			Sv: "Filen är text, och mer än så är inte känt om formatet.",
		},
		Hint: stateFormat,
	}
	extensionOnly = finding.Kind{
		Severity: finding.Note, Code: "format-extension-only",
		Message: finding.Text{
			En: "The format, {0}, is known from the extension alone.",
			Sv: "Formatet, {0}, framgår bara av filändelsen.",
		},
		Hint: finding.Text{
			En: "That is usual: the format has no marks of its own.",
			Sv: "Det är normalt: formatet har inga egna kännetecken.",
		},
	}
	misnamed = finding.Kind{
		Severity: finding.Warning, Code: "format-extension-mismatch",
		Message: finding.Text{
			En: "The file ends in .{1}, but its content is {0}.",
			Sv: "Filen slutar på .{1}, men innehållet är {0}.",
		},
		Hint: finding.Text{
			En: "Check that it is the right file, and rename it if the extension is wrong.",
			Sv: "Kontrollera att det är rätt fil, och byt namn om filändelsen är fel.",
		},
	}
	unusualExtension = finding.Kind{
		Severity: finding.Note, Code: "format-extension-unusual",
		Message: finding.Text{
			En: "The content is {0}, which usually has another extension.",
			Sv: "Innehållet är {0}, som brukar ha en annan filändelse.",
		},
		Hint: stateFormat,
	}
	severalMatches = finding.Kind{
		Severity: finding.Note, Code: "format-several-matches",
		Message: finding.Text{
			En: "The file is taken for {0}, but it also matches {1}.",
			Sv: "Filen räknas som {0}, men stämmer också med {1}.",
		},
		Hint: stateFormat,
	}
	damagedContainer = finding.Kind{
		Severity: finding.Warning, Code: "format-damaged",
		Message: finding.Text{
			En: "The file seems damaged or cut off: it begins as a zip or an office document, but its parts cannot be read.",
			Sv: "Filen verkar vara skadad eller ofullständig: den börjar som en zip-fil eller ett kontorsdokument, men delarna går inte att läsa.",
		},
		Hint: tryOpening,
	}
	containerTooLarge = finding.Kind{
		Severity: finding.Warning, Code: "format-container-too-large",
		Message: finding.Text{
			En: "The file has too many or too large parts to look into, so its format may be more specific than stated.",
			Sv: "Filen har för många eller för stora delar för att undersökas, så formatet kan vara mer specifikt än vad som anges.",
		},
		Hint: stateFormat,
	}
	moreFormats = finding.Kind{
		Severity: finding.Note, Code: "signatures-advice",
		Message: finding.Text{
			En: "The built-in table, which holds only common formats, left {0} unknown.",
			Sv: "Den inbyggda tabellen, som bara har vanliga format, kände inte igen {0}.",
		},
		Hint: finding.Text{
			En: `Run "fgspubl signatures update" to install all the formats of PRONOM.`,
			Sv: `Kör "fgspubl signatures update" för att installera alla format i PRONOM.`,
		},
	}
)

// carriers are the formats that others are built on. It is no fault in a file to
// be one of these under a name of its own: the marks of the more specific format
// are often optional.
var carriers = []string{
	"fmt/101", "fmt/1776", // XML
	"x-fmt/263", "x-fmt/266", // ZIP and gzip
	"fmt/353",              // TIFF
	"fmt/199", "x-fmt/386", // MPEG-4 and MPEG-2
	"fmt/131", "fmt/132", // Windows Media
}

// Findings puts the doubt about a match into words, for the file that the user
// knows by the given name. None of them is an error.
func (m Match) Findings(name string) finding.List {
	var found finding.List
	add := func(f finding.Finding) { found = append(found, f.At(finding.Place{File: name})) }
	if m.siegfriedFailure != "" {
		add(siegfriedReplaced.With(m.siegfriedFailure))
	}
	extension := matcher.Extension(name)
	switch {
	case m.Damaged:
		add(damagedContainer.With()) // which explains whatever else is odd
		return found
	case m.TooLarge:
		add(containerTooLarge.With())
	case m.isEmpty:
	case m.PUID == "" && m.isText:
		add(unknownText.With(extension))
	case m.PUID == "" && len(m.Alternatives) > 0:
		add(notAsNamed.With(extension))
	case m.PUID == "":
		add(unknownFormat.With())
	case m.Basis == ByExtension:
		add(extensionOnlyNote(m.Format))
	case !m.ExtensionMismatch:
	case m.Basis == ByText:
		add(textOnly.With())
	case m.misleads && !slices.Contains(carriers, m.PUID):
		add(misnamed.With(m.label(), extension))
	default:
		add(unusualExtension.With(m.label()))
	}
	if m.PUID != "" && len(m.Alternatives) > 0 {
		add(severalMatches.With(m.label(), strings.Join(m.Alternatives, ", ")))
	}
	return found
}

// extensionOnlyNotes lets a hundred thousand CSV files share one wording.
var extensionOnlyNotes sync.Map

func extensionOnlyNote(f Format) finding.Finding {
	note, ok := extensionOnlyNotes.Load(f)
	if !ok {
		note, _ = extensionOnlyNotes.LoadOrStore(f, extensionOnly.With(f.label()))
	}
	return note.(finding.Finding)
}

func (f Format) label() string { return f.Name + " (" + f.PUID + ")" }

// Advice returns the one hint for a run that left so many files unknown, if
// installing the whole registry might help.
func (id *Identifier) Advice(unknown int) finding.List {
	if unknown == 0 || id.Engine() != Builtin {
		return nil
	}
	return finding.List{moreFormats.With(human.Files(unknown))}
}
