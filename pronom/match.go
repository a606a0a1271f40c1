package pronom

import "github.com/fgspubl/fgspubl/finding"

// Format is an entry in the PRONOM registry.
type Format struct {
	PUID    string `json:"puid"` // such as "fmt/20"; empty for an unknown format
	Name    string `json:"name"`
	Version string `json:"version"`
	MIME    string `json:"mime"` // one type; in a Match, never empty
}

// Basis is the evidence that a match rests on.
type Basis string

// The kinds of evidence, strongest first. An unknown format has none.
const (
	ByContainer Basis = "container" // the parts of a ZIP or OLE2 file
	BySignature Basis = "signature" // the file's bytes
	ByText      Basis = "text"      // it is text, and nothing more is known
	ByExtension Basis = "extension" // the file's name alone
)

// Match is a file's format, and what doubt there is about it.
type Match struct {
	Format
	Basis Basis `json:"basis"`
}

// Findings words the doubt about a match, for the file that the user knows by the given name.
func (m Match) Findings(_ string) finding.List { return nil }

// Advice returns the one hint for a run that left some files unknown, if there is any to give.
func (id *Identifier) Advice(_ int) finding.List { return nil }
