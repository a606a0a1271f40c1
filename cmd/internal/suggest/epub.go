package suggest

import (
	"archive/zip"
	"cmp"
	"io"
	"strings"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// maxMetadata bounds what a part with metadata may inflate to.
const maxMetadata = 8 << 20

func readEPUB(path string) facts {
	book, err := zip.OpenReader(path)
	if err != nil {
		return facts{}
	}
	defer func() { _ = book.Close() }()
	rootFile := parsePart(book, "META-INF/container.xml").First("rootfiles", "rootfile").Attr("full-path")
	metadata := parsePart(book, rootFile).First("metadata")

	var f facts
	for _, e := range descendants(metadata, dublinCore) {
		// EPUB 2 qualifies an element by an attribute, and EPUB 3 by a meta element that refines it.
		qualifier := func(name string) string { return cmp.Or(attribute(e, name), refinement(metadata, e, name)) }
		switch e.Name {
		case "title":
			if qualifier("title-type") == "subtitle" {
				f.subtitle = e.Text
			} else {
				f.title = cmp.Or(f.title, e.Text)
			}
		case "creator":
			if role := qualifier("role"); role == "" || role == "aut" {
				f.authors = append(f.authors, sortedName(e.Text, qualifier("file-as")))
			}
		case "identifier":
			f.identifiers = append(f.identifiers, e.Text)
		case "language":
			f.languages = append(f.languages, e.Text)
		case "publisher":
			f.publisher = cmp.Or(f.publisher, e.Text)
		case "date":
			if event := qualifier("event"); event == "" || event == "publication" {
				f.date = cmp.Or(f.date, e.Text)
			}
		}
	}
	return f
}

// sortedName prefers "Family, Given", which is what KB asks for.
func sortedName(name, fileAs string) string {
	if strings.Count(fileAs, ",") == 1 && !strings.Contains(fileAs, "&") {
		return fileAs
	}
	return name
}

func parsePart(book *zip.ReadCloser, name string) *xmltree.Element {
	part, err := book.Open(name)
	if err != nil {
		return nil
	}
	defer func() { _ = part.Close() }()
	root, _ := xmltree.Parse(io.LimitReader(part, maxMetadata)) // what cannot be read suggests nothing
	return root
}

func refinement(metadata, e *xmltree.Element, property string) string {
	for _, meta := range metadata.All("meta") {
		if meta.Attr("refines") == "#"+e.Attr("id") && meta.Attr("property") == property {
			return meta.Value()
		}
	}
	return ""
}
