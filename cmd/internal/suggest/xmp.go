package suggest

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

const (
	dublinCore = "http://purl.org/dc/elements/1.1/"
	prism      = "http://prismstandard.org/namespaces/"
)

// readXMP reads the Dublin Core, and PRISM's ISBN, in a PDF's packet of metadata.
func readXMP(packet []byte) facts {
	root, _ := xmltree.Parse(bytes.NewReader(bytes.TrimRight(packet, "\x00"))) // what cannot be read suggests nothing
	var f facts
	for _, e := range slices.Concat(descendants(root, dublinCore), descendants(root, prism)) {
		texts := leafTexts(e)
		switch e.Name {
		case "title":
			f.title = cmp.Or(texts...)
		case "creator":
			f.authors = texts
		case "identifier", "isbn":
			f.identifiers = append(f.identifiers, texts...)
		case "language":
			f.languages = texts
		case "publisher":
			f.publisher = cmp.Or(texts...)
		case "date":
			f.date = cmp.Or(texts...)
		}
	}
	return f
}

// descendants finds the elements of a namespace, or of any of its versions, at any depth.
func descendants(e *xmltree.Element, space string) []*xmltree.Element {
	if e == nil {
		return nil
	}
	if strings.HasPrefix(e.Space, space) {
		return []*xmltree.Element{e}
	}
	var found []*xmltree.Element
	for _, child := range e.Children {
		found = append(found, descendants(child, space)...)
	}
	return found
}

func leafTexts(e *xmltree.Element) []string {
	if len(e.Children) == 0 {
		return []string{e.Value()}
	}
	var texts []string
	for _, child := range e.Children {
		texts = append(texts, leafTexts(child)...)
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
