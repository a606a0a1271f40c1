// Package xmltree holds XML as a tree of elements that remember where they came
// from. The same rules can then check a record that we are about to write and
// one that we have read.
package xmltree

import "strings"

// The namespaces that packages and records use.
const (
	METS  = "http://www.loc.gov/METS/"
	MODS  = "http://www.loc.gov/mods/v3"
	XLink = "http://www.w3.org/1999/xlink"
	XSI   = "http://www.w3.org/2001/XMLSchema-instance"
	XML   = "http://www.w3.org/XML/1998/namespace"
	XMLNS = "http://www.w3.org/2000/xmlns/"
)

// prefixes are the ones that we write, and that Set and Attr understand.
var prefixes = map[string]string{METS: "mets", MODS: "mods", XLink: "xlink", XSI: "xsi", XML: "xml", XMLNS: "xmlns"}

// Element is an XML element. Its reading methods take a nil element as an empty
// one, so that a path can be followed without a test at each step.
type Element struct {
	Space, Name string
	Attrs       []Attr
	Text        string // all the text directly inside, white space included, unless it only indents children
	Children    []*Element
	At          int // how many bytes of its parent's Text stood before it

	Line  int    // where it was read
	Field string // the sheet's key that it was made from, such as "host[0]"
}

// Attr is an attribute. Space is empty for one without a prefix.
type Attr struct{ Space, Name, Value string }

// Written returns the attribute's name as Set and Attr take it, such as "xlink:href".
func (a Attr) Written() string {
	if a.Space == "" {
		return a.Name
	}
	if prefix := prefixes[a.Space]; prefix != "" {
		return prefix + ":" + a.Name
	}
	return "{" + a.Space + "}" + a.Name
}

// splitName turns "xlink:href" into its namespace and local name.
func splitName(name string) (space, local string) {
	if prefix, local, found := strings.Cut(name, ":"); found {
		if prefix == "xlink" { // the common case, at no cost
			return XLink, local
		}
		for space, known := range prefixes {
			if known == prefix {
				return space, local
			}
		}
	}
	return "", name
}

// Set adds an attribute, such as "type" or "xlink:href", unless the value is empty.
func (e *Element) Set(name, value string) *Element {
	if e != nil && value != "" {
		space, local := splitName(name)
		e.Attrs = append(e.Attrs, Attr{space, local, value})
	}
	return e
}

// Add appends the children that are not nil.
func (e *Element) Add(children ...*Element) *Element {
	for _, child := range children {
		if child != nil {
			e.Children = append(e.Children, child)
		}
	}
	return e
}

// Attr returns the value of an attribute, such as "type" or "xlink:href", or "".
func (e *Element) Attr(name string) string {
	value, _ := e.LookUp(name)
	return value
}

// LookUp is Attr for a caller who must tell an empty attribute from none.
func (e *Element) LookUp(name string) (value string, present bool) {
	if e == nil {
		return "", false
	}
	space, local := splitName(name)
	for _, attr := range e.Attrs {
		if attr.Name == local && attr.Space == space {
			return attr.Value, true
		}
	}
	return "", false
}

// Is reports whether the element has the given namespace and name.
func (e *Element) Is(space, name string) bool {
	return e != nil && e.Name == name && e.Space == space
}

// Value returns the element's text without the white space round it.
func (e *Element) Value() string {
	if e == nil {
		return ""
	}
	return strings.TrimSpace(e.Text)
}

// All returns the elements at the end of a path of names in e's own namespace.
func (e *Element) All(path ...string) []*Element {
	if e == nil {
		return nil
	}
	if len(path) == 0 {
		return []*Element{e}
	}
	var found []*Element
	for _, child := range e.Children {
		if child.Name == path[0] && child.Space == e.Space {
			found = append(found, child.All(path[1:]...)...)
		}
	}
	return found
}

// First returns the first element that All would, or nil.
func (e *Element) First(path ...string) *Element {
	if e == nil || len(path) == 0 {
		return e
	}
	for _, child := range e.Children {
		if child.Is(e.Space, path[0]) {
			if found := child.First(path[1:]...); found != nil {
				return found
			}
		}
	}
	return nil
}
