package pronom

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

	// Alternatives are the PUIDs that match as well. For an unknown format they
	// are those that have the file's extension.
	Alternatives []string `json:"alternatives,omitempty"`
	// ExtensionMismatch says that the file's extension is not one of the format's.
	ExtensionMismatch bool `json:"extension_mismatch,omitempty"`
	// Damaged says that the file begins as a ZIP or OLE2 container, but cannot be read as one.
	Damaged bool `json:"damaged,omitempty"`
	// TooLarge says that such a container went past the limits on looking into it.
	TooLarge bool `json:"too_large,omitempty"`

	isText, isEmpty bool
	misleads        bool // the extension is that of another format, which the content refutes

	siegfriedFailure string // why the built-in table gave this answer
}
