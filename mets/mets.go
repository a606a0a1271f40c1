// Package mets writes sip.xml: the METS document that describes a package under
// KB's FGS-PUBL specification.
//
// Most programs want package sip, which makes the whole package. Use this one
// where the files are hashed and stored by other means: fill in a [Document] and
// call its WriteTo. Values are written as they are given, and are not checked.
package mets

import (
	"iter"
	"time"
)

// Document is one publication and its files.
type Document struct {
	ID      string // OBJID
	Label   string // the publication's title
	Created time.Time
	Status  string // NEW, VERSION, REPLACEMENT, SUPPLEMENT, TEST or OTHER

	Archivist Agent // the organisation whose material it is
	Sender    Agent // the organisation that delivers it
	Software  Agent // the program that made the package
	Donor     Agent // a person; left out if it has no name

	DeliveryType  string // DEPOSIT or AGREEMENT
	Specification string // the address of the delivery specification
	Agreement     string // the address of the submission agreement

	// Description is a mods:mods element, as package modsgen embeds it. It may
	// use the prefixes mods, xlink and xsi without declaring them.
	Description []byte
	// Files is read twice, so that no document is ever held whole.
	Files iter.Seq[File]
}

// Agent is an organisation, a person or a program.
type Agent struct {
	Name  string
	ID    string // an address, such as "http://id.kb.se/organisations/SE2021001710"
	Notes []string
}

// File is one file of a publication.
type File struct {
	Name    string // its path from sip.xml, with forward slashes
	Size    int64
	Created time.Time
	MD5     [16]byte
	Role    string // publication (the default), coverpicture or supplement

	MIME          string
	PUID          string // such as "fmt/20"
	FormatName    string // with neither this nor a PUID, the format is "unknown"
	FormatVersion string

	// Algorithm and Key tell how to decrypt an encrypted file.
	Algorithm, Key string

	// Describe, if set, is called once for a mods:relatedItem element that
	// describes this file alone. It may return nil.
	Describe func() []byte
}
