// Package sample makes small documents for tests, with no help from the code that reads them.
package sample

import (
	"archive/zip"
	"maps"
	"slices"
	"strings"
)

// Parts is a zip's entries by name.
type Parts map[string]string

// With returns a copy with one more part.
func (p Parts) With(name, content string) Parts {
	changed := maps.Clone(p)
	changed[name] = content
	return changed
}

// Without returns a copy that lacks a part.
func (p Parts) Without(name string) Parts {
	changed := maps.Clone(p)
	delete(changed, name)
	return changed
}

// Zip stores the parts uncompressed, with any mimetype first.
func (p Parts) Zip() string {
	names := slices.Sorted(maps.Keys(p.Without("mimetype")))
	if _, hasType := p["mimetype"]; hasType {
		names = slices.Insert(names, 0, "mimetype")
	}
	var out strings.Builder
	writer := zip.NewWriter(&out)
	for _, name := range names { // writing to memory cannot fail
		part, _ := writer.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = part.Write([]byte(p[name]))
	}
	_ = writer.Close()
	return out.String()
}

// EPUB is an e-book with a chapter and a picture, whose package document has the given metadata.
func EPUB(metadata string) Parts {
	return Parts{
		"mimetype": "application/epub+zip",
		"META-INF/container.xml": `<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">` +
			`<rootfiles><rootfile full-path="text/book.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`,
		"text/book.opf": `<package version="3.0" xmlns="http://www.idpf.org/2007/opf" xmlns:opf="http://www.idpf.org/2007/opf" ` +
			`xmlns:dc="http://purl.org/dc/elements/1.1/" unique-identifier="main"><metadata>` + metadata + `</metadata><manifest>` +
			`<item id="one" href="kapitel%201.xhtml" media-type="application/xhtml+xml"/><item id="map" href="../karta.png" media-type="image/png"/>` +
			`<item id="style" href="stil.css" media-type="text/css"/></manifest><spine><itemref idref="one"/></spine></package>`,
		"text/kapitel 1.xhtml": `<html xmlns="http://www.w3.org/1999/xhtml"><body>Det var en gång.</body></html>`,
		"text/stil.css":        "body {}",
		"karta.png":            "karta",
	}
}

// Book is an EPUB with a title and an ISBN.
func Book(title, isbn string) string {
	return EPUB(`<dc:title>` + title + `</dc:title><dc:identifier id="main">urn:isbn:` + isbn + `</dc:identifier>`).Zip()
}

// Word is a docx with the given core properties.
func Word(properties string) Parts {
	return Parts{
		"[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>`,
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" ` +
			`Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="/word/document.xml"/></Relationships>`,
		"word/document.xml": "<document/>",
		"docProps/core.xml": `<coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/">` + properties + `</coreProperties>`,
	}
}

// OpenDocument is an odt with the given properties.
func OpenDocument(properties string) Parts {
	return Parts{
		"mimetype":              "application/vnd.oasis.opendocument.text",
		"META-INF/manifest.xml": "<manifest/>",
		"content.xml":           "<document-content/>",
		"meta.xml": `<document-meta xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:meta="urn:oasis:names:tc:opendocument:xmlns:meta:1.0">` +
			properties + `</document-meta>`,
	}
}
