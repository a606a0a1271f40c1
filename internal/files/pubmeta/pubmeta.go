// Package pubmeta reads what a PDF or an EPUB says of itself, for the checks
// and for suggestions alike. What cannot be read is left empty: damage is no error.
package pubmeta

import (
	"bytes"
	"strings"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// Metadata is a file's own words. Only the title has been cleaned.
type Metadata struct {
	Title       string // empty if it is a program's placeholder or a work file's name
	Subtitle    string
	Publisher   string
	Description string // which may be HTML
	Series      string
	SeriesPart  string
	Issued      string // the date of publication
	Pages       int    // of a PDF

	Contributors []Contributor
	ISBNs        []string // of 13 digits; only the file's main identifier, if that is one
	Languages    []string
	Subjects     []string
}

// Contributor is a name, or several that were typed as one.
type Contributor struct {
	Name     string
	SortName string   // such as "Family, Given"
	Roles    []string // as the file has them
}

// Authors returns the names as contributors.
func Authors(names ...string) []Contributor {
	var authors []Contributor
	for _, name := range names {
		authors = append(authors, Contributor{Name: name, Roles: []string{"aut"}})
	}
	return authors
}

// DublinCore is the namespace in which most formats keep a title.
const DublinCore = "http://purl.org/dc/elements/1.1/"

// ParseXML returns nil for what cannot be read, which an element's methods take for empty.
func ParseXML(data []byte) *xmltree.Element {
	if len(data) == 0 {
		return nil
	}
	root, _ := xmltree.Parse(bytes.NewReader(bytes.TrimRight(data, "\x00")))
	return root
}

// Elements finds the elements with a name, in a namespace that begins as given, at any depth.
func Elements(e *xmltree.Element, space, name string) []*xmltree.Element {
	if e == nil {
		return nil
	}
	if strings.EqualFold(e.Name, name) && strings.HasPrefix(e.Space, space) {
		return []*xmltree.Element{e}
	}
	var found []*xmltree.Element
	for _, child := range e.Children {
		found = append(found, Elements(child, space, name)...)
	}
	return found
}

// Texts returns the texts in and below those elements.
func Texts(root *xmltree.Element, space, name string) []string {
	return leafTexts(Elements(root, space, name))
}

func leafTexts(elements []*xmltree.Element) []string {
	var texts []string
	for _, e := range elements {
		if len(e.Children) > 0 {
			texts = append(texts, leafTexts(e.Children)...)
		} else if e.Value() != "" {
			texts = append(texts, e.Value())
		}
	}
	return texts
}

// attribute returns an attribute's value, whatever its namespace.
func attribute(e *xmltree.Element, name string) string {
	for _, attr := range e.Attrs {
		if attr.Name == name {
			return attr.Value
		}
	}
	return ""
}
