package history

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Publication is one package of a delivery, as its sip.xml describes it.
type Publication struct {
	Title          string       `json:"title"`
	Identifiers    []Identifier `json:"identifiers"`
	URL            string       `json:"url"` // the main one
	Issued         string       `json:"issued"`
	Organisation   string       `json:"organisation"` // whose material it is
	OrganisationID string       `json:"organisation_id"`
	Status         string       `json:"status"`
	PackageID      string       `json:"package_id"`
	Files          []File       `json:"files"`

	id             int64
	sizes, content string // digests of Files, as stored
}

// Identifier is a number or an address that names a publication.
type Identifier struct {
	Type  string `json:"type"`
	Value string `json:"value"`
}

// File is a file of a publication.
type File struct {
	Name string `json:"name"`
	Size int64  `json:"size"`
	MD5  string `json:"md5"`
}

// IsCalled reports whether a user who typed the text could mean this very publication:
// by one of its own identifiers or its address, or by its title if it has neither.
func (p *Publication) IsCalled(text string) bool {
	own := p.identity()
	switch {
	case p.hasKey(keysOfTyped(text)):
		return true
	case own.address != "" && own.address == addressKey(text):
		return true
	case len(own.keys) == 0 && own.title == fold(text):
		return true
	}
	return slices.ContainsFunc(p.Identifiers, func(id Identifier) bool { return id.key() != "" && fold(id.Value) == fold(text) })
}

func (p *Publication) hasKey(keys []string) bool {
	return slices.ContainsFunc(p.Identifiers, func(id Identifier) bool { return slices.Contains(keys, id.key()) })
}

// keysOfTyped reads an identifier as a sheet would, with or without its type before a colon.
func keysOfTyped(text string) []string {
	text = vocab.Line(text)
	ids, _ := vocab.Identifiers("", text)
	if name, value, found := strings.Cut(text, ":"); found {
		if code, known := vocab.IdentifierType(name); known {
			typed, _ := vocab.Identifiers(code, strings.TrimSpace(value))
			ids = append(ids, typed...)
		}
	}
	var keys []string
	for _, id := range ids {
		if key := Identifier(id).key(); key != "" {
			keys = append(keys, key)
		}
	}
	return keys
}

// key is the same for all spellings of an identifier, and empty for one that may
// name more than this publication: a journal's ISSN, or a web address.
func (id Identifier) key() string {
	kind, value := strings.ToLower(id.Type), fold(id.Value)
	if clean, _ := vocab.Identifiers(kind, id.Value); len(clean) == 1 { // another program may have written it
		kind, value = clean[0].Type, fold(clean[0].Value)
	}
	switch {
	case kind == "uri" || strings.HasPrefix(kind, "issn") || value == "":
		return ""
	case kind == "isbn" || kind == "ismn" || kind == "ean":
		return "ean:" + vocab.ISBN13(strings.ToUpper(value))
	}
	return kind + ":" + value
}

// addressKey leaves out what a site changes without moving a page.
func addressKey(address string) string {
	_, rest, found := strings.Cut(address, "://")
	if !found {
		rest = address
	}
	host, page, _ := strings.Cut(strings.TrimSpace(rest), "/")
	return strings.TrimSuffix(strings.TrimPrefix(strings.ToLower(host), "www.")+"/"+page, "/")
}

// identity is what tells a publication from others of its organisation.
type identity struct {
	keys                   []string
	address, title, issued string
	isSerial               bool
}

func (p *Publication) identity() identity {
	own := identity{title: fold(p.Title), issued: p.Issued}
	for _, id := range p.Identifiers {
		switch key := id.key(); {
		case key != "":
			own.keys = append(own.keys, key)
		case strings.HasPrefix(strings.ToLower(id.Type), "issn"):
			own.isSerial = true
		case own.address == "":
			own.address = addressKey(id.Value)
		}
	}
	if own.address == "" {
		own.address = addressKey(p.URL)
	}
	return own
}

func (p *Publication) hasOrganisationOf(other *Publication) bool {
	if p.OrganisationID != "" && other.OrganisationID != "" {
		return addressKey(p.OrganisationID) == addressKey(other.OrganisationID)
	}
	return fold(p.Organisation) == fold(other.Organisation)
}

// A version is its files' content, whatever their names and order.

func sizesDigest(files []File) string {
	return digest(files, func(file File) string { return strconv.FormatInt(file.Size, 10) })
}

func contentDigest(files []File) string {
	return digest(files, func(file File) string { return file.MD5 })
}

func digest(files []File, value func(File) string) string {
	values := make([]string, len(files))
	for i, file := range files {
		values[i] = value(file)
	}
	slices.Sort(values)
	return fmt.Sprintf("%.16x", sha256.Sum256([]byte(strings.Join(values, " "))))
}
