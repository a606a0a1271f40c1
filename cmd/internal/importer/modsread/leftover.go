package modsread

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

type element = xmltree.Element

// Leftover is something in a record that a description has no place for.
type Leftover struct {
	Line int
	Kind string // such as "subject/geographicCode" or "url/@access"
	Path string // the same, with the attributes that give it its meaning
	Text string
}

// Leftovers lists what has not been taken out of the elements below e.
func Leftovers(e *element) []Leftover {
	var found []Leftover
	if text := vocab.Line(e.Text); text != "" {
		found = append(found, Leftover{e.Line, e.Name, e.Name, text})
	}
	for _, child := range e.Children {
		found = appendLeftovers(found, child, "", "")
	}
	return found
}

func appendLeftovers(found []Leftover, e *element, kind, path string) []Leftover {
	attrs := slices.DeleteFunc(slices.Clone(e.Attrs), isFormal)
	kind, bare := kind+e.Name, path+e.Name
	path = bare
	for _, attr := range attrs {
		path += "[" + attr.Written() + "=" + vocab.Line(attr.Value) + "]"
	}
	before := len(found)
	if text := vocab.Line(e.Text); text != "" {
		return append(found, Leftover{e.Line, kind, vocab.Line(path), vocab.Line(plainText(e))})
	}
	for _, child := range e.Children {
		found = appendLeftovers(found, child, kind+"/", path+"/")
	}
	if len(found) == before {
		for _, attr := range attrs {
			step := vocab.Line("/@" + attr.Written())
			found = append(found, Leftover{e.Line, kind + step, vocab.Line(bare) + step, vocab.Line(attr.Value)})
		}
	}
	return found
}

// isFormal reports whether an attribute only serves the XML, and says nothing of the publication.
func isFormal(attr xmltree.Attr) bool {
	return attr.Space == xmltree.XSI || vocab.Line(attr.Value) == "" ||
		slices.Contains([]string{"encoding", "keyDate", "ID", "xlink:type", "xml:space"}, attr.Written())
}

// Take removes an element's text, and the named attributes with it.
func Take(e *element, attrs ...string) {
	if e != nil {
		e.Text, e.Children = "", nil
		TakeAttrs(e, attrs...)
	}
}

// TakeAttrs removes attributes, and returns the first value among them.
func TakeAttrs(e *element, names ...string) (first string) {
	for _, name := range names {
		if text, present := e.LookUp(name); present {
			first = cmp.Or(first, vocab.Line(text))
			e.Attrs = slices.DeleteFunc(e.Attrs, func(attr xmltree.Attr) bool { return attr.Written() == name })
		}
	}
	return first
}

// attr returns an attribute without the stray spaces that some records have.
func attr(e *element, name string) string { return strings.TrimSpace(e.Attr(name)) }

// prune takes out the elements that say nothing, and corrects the two names that LUP's examples misspell.
func prune(e *element) {
	if slices.Contains([]string{"title", "subTitle", "abstract", "note", "topic"}, e.Name) {
		return // what is inside these is markup
	}
	e.Children = slices.DeleteFunc(e.Children, func(child *element) bool {
		child.Name = cmp.Or(misspelt[child.Name], child.Name)
		prune(child)
		return vocab.Line(child.Text) == "" && len(child.Children) == 0 && child.Name != "etal" &&
			attr(child, "xlink:href") == "" && attr(child, "valueURI") == "" && vocab.Line(e.Text) == ""
	})
}

var misspelt = map[string]string{"relatedInfo": "relatedItem", "rolePart": "roleTerm"}
