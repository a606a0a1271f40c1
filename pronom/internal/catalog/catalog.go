// Package catalog describes formats and their signatures, wherever they come from.
// Its JSON form is how an installed release is stored.
package catalog

// Catalog is a release of PRONOM, or a selection from one.
type Catalog struct {
	Release          int      `json:"release"`
	ContainerRelease int      `json:"container_release"`
	Formats          []Format `json:"formats"`
}

// Format is a file format. Any one of its signatures or containers identifies it.
type Format struct {
	PUID       string      `json:"puid"`
	Name       string      `json:"name"`
	Version    string      `json:"version,omitempty"`
	MIME       []string    `json:"mime,omitempty"`
	Extensions []string    `json:"extensions,omitempty"` // in lower case, without the dot
	Outranks   []string    `json:"outranks,omitempty"`   // the PUIDs that give way to this one
	Signatures []Signature `json:"signatures,omitempty"`
	Containers []Container `json:"containers,omitempty"`
}

// Signature is patterns that must all be found, in the notation of package pattern.
type Signature []string

// Kind is a kind of file that holds named parts.
type Kind string

// The kinds of container.
const (
	ZIP  Kind = "ZIP"
	OLE2 Kind = "OLE2"
)

// Container is parts that must all be present.
type Container struct {
	Kind  Kind   `json:"kind"`
	Parts []Part `json:"parts"`
}

// Part is a file in a container. If it has signatures, one of them must match.
type Part struct {
	Path       string      `json:"path"`
	Signatures []Signature `json:"signatures,omitempty"`
}
