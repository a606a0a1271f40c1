// Package sheet reads the description that a user has typed: a metadata.yaml, or
// a spreadsheet with a row for each publication.
//
// Start with [Read]. It takes a sheet as people really write and save it, cleans
// each value, applies the profile's rules, and reports every problem with its
// place. [Clean] does the same for values made in Go, and [Marshal] writes them
// as a sheet. docs/keys.md lists the keys.
//
// Fields may be added to the structs, so write their literals with keys.
package sheet

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/modsgen"
)

// Options adjust how a sheet is read.
type Options struct {
	// Profile overrides the sheet's own.
	Profile modsgen.Profile
	// ForPackage reads a sheet that has a research profile as a legal deposit.
	ForPackage bool
	// Shared is the sheet with a spreadsheet's shared keys, if not the metadata.yaml beside it.
	Shared string
	// SharedText is that sheet, if it is not saved. Findings call it by the name in Shared.
	SharedText string
	// IgnoreDefaults leaves out the organisation and agreement that the user has saved.
	IgnoreDefaults bool
}

// Sheet is a sheet that has been read.
type Sheet struct {
	// Publications has one for a plain sheet, and one for each resource or row
	// of any other. It is empty if the file could not be read at all.
	Publications []*Publication
	// Findings are those that concern the whole sheet. Each publication has its own as well.
	Findings finding.List
	// Columns tells what each column of a spreadsheet was read as.
	Columns []Column
}

// AllFindings returns the findings of the sheet and of all its publications.
func (s *Sheet) AllFindings() finding.List {
	all := slices.Clone(s.Findings)
	for _, p := range s.Publications {
		all = append(all, p.Findings...)
	}
	return all
}

// Publication is all that a sheet says of one publication. Its values are clean, with defaults filled in.
type Publication struct {
	Profile   modsgen.Profile `sheet:"profile"`
	Delivery  Delivery        `sheet:"delivery"`
	PackageID string          `sheet:"package_id"`
	modsgen.Description

	// Paths use "/". Folder counts from the sheet's own folder, and the others from Folder.
	Folder  string   `sheet:"folder"`
	Include []string `sheet:"include"` // if any, only these paths or globs belong to the publication
	Exclude []string `sheet:"exclude"`
	Files   []File   `sheet:"files"`

	// Accept holds the codes of the warnings that the user has weighed. Package sip makes notes of them.
	Accept []string `sheet:"accept"`

	Findings finding.List

	typed  *sheettree.Node
	goName string // such as "Publications[2]", if it was made in Go
}

// File describes the files that its path or glob matches.
type File struct {
	Path string `sheet:"path"`
	Role string `sheet:"role"` // empty for RolePublication
	modsgen.Part
	Format     Format     `sheet:"format"`
	Encryption Encryption `sheet:"encryption"`
	Accept     []string   `sheet:"accept"` // as a publication's, for these files
}

// The values of File.Role that KB is known to take.
const (
	RolePublication = "publication"
	RoleCover       = "coverpicture"
	RoleSupplement  = "supplement"
)

// Format overrides what identification finds. Any of its fields may be empty.
type Format struct {
	PUID    string `sheet:"puid"`
	Name    string `sheet:"name"`
	Version string `sheet:"version"`
	MIME    string `sheet:"mime"`
}

// Encryption says how to open an encrypted file.
type Encryption struct {
	Algorithm string `sheet:"algorithm"`
	Key       string `sheet:"key"`
}

// Gives reports whether a value such as "delivery.status" was typed, as against filled in.
func (p *Publication) Gives(field string) bool {
	if p.typed == nil {
		return false
	}
	_, rest := p.typed.Find(field)
	return rest == ""
}

// Place says where a value such as "files[2].path" was typed. For one that was
// not typed, it gives the place of what should have held it.
func (p *Publication) Place(field string) finding.Place {
	if p.typed == nil {
		return finding.Place{Field: field}
	}
	at, rest := p.typed.Find(field)
	place := at.Place()
	if place.Field != "" && rest != "" && rest[0] != '.' && rest[0] != '[' {
		place.Field += "."
	}
	place.Field += rest
	if p.goName != "" {
		place.Field = p.goField(place.Field)
	}
	return place
}
