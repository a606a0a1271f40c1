package verify

import (
	"crypto"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

// The forms of input, beside those of package archiveread.
const (
	FormManifest = "mets"
	FormRecords  = "mods"
)

// Result is what was found.
type Result struct {
	Form     string // empty if the input is none that we know
	Packages []*Package
	Records  int // MODS records outside any package
	// Described are the first of those records, as packages without files.
	Described []*Package
	Findings  finding.List
}

// Package is what one sip.xml says, and how its files stand.
type Package struct {
	ID, Title, Profile string
	Folder             string // in the delivery; empty for its top
	RecordStatus       string // such as "NEW" or "TEST"
	// Delivery and Description are what a receipt tells of the header and of the MODS record.
	Delivery, Description []Fact
	Files                 []File
}

// Fact is one value, under the sheet's key for it.
type Fact struct {
	Key, Value string
	Kind       string // an identifier's type, or the code of a person's role
}

// File is a file that sip.xml lists.
type File struct {
	Name                   string
	Size                   int64
	Role                   string
	ChecksumType, Checksum string         // the latter in lower case
	Format                 *pronom.Format // as sip.xml has it; files of one format share it
	Status                 Status

	algorithm crypto.Hash
	line      int
	unescaped string // its address as it stands, where that is not its name
	pointedAt int    // the last structMap that did, counted from 1
}

// Status says how a file stands against sip.xml.
type Status string

// The statuses.
const (
	Intact    Status = "intact"    // size and checksum are right
	Present   Status = "present"   // the size is right, and there is no checksum
	Changed   Status = "changed"   // size or checksum is wrong, or it cannot be read out
	Missing   Status = "missing"   // it is not there
	Unchecked Status = "unchecked" // there was only sip.xml, or the work stopped first
)
