package suggest

import (
	"cmp"
	"io"
	"os"
	"strconv"

	"github.com/dhowden/tag"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
)

// readable is the formats that can describe themselves, those that do it best first.
var readable = []string{".epub", ".m4b", ".pdf", ".docx", ".odt", ".m4a", ".mp3", ".flac", ".ogg", ".opus"}

// read returns nothing for a file that cannot be read.
func read(f *file, isOneOfSeveral bool) pubmeta.Metadata {
	content, err := os.Open(f.path)
	if err != nil {
		return pubmeta.Metadata{}
	}
	defer func() { _ = content.Close() }() // it was only read
	return readContent(content, f, isOneOfSeveral)
}

func readContent(content io.ReaderAt, f *file, isOneOfSeveral bool) pubmeta.Metadata {
	parts := peek.Open(content, f.size)
	switch f.extension {
	case ".pdf":
		return readPDF(content, parts)
	case ".epub", ".docx", ".odt":
		return readZipped(parts, f.extension)
	}
	return readAudio(parts, isOneOfSeveral)
}

func readPDF(content io.ReaderAt, parts *peek.File) pubmeta.Metadata {
	document := pubmeta.OpenPDF(parts)
	if document == nil || document.NeedsLoading() {
		document = pubmeta.LoadPDF(content, parts.Size())
	}
	if document == nil {
		return pubmeta.Metadata{}
	}
	return asDocument(document.Metadata())
}

func readZipped(parts *peek.File, extension string) pubmeta.Metadata {
	archive, err := parts.Zip()
	switch {
	case err != nil:
		return pubmeta.Metadata{}
	case extension == ".epub":
		return pubmeta.OpenEPUB(archive).Metadata()
	case extension == ".docx":
		return readProperties(archive.Part("docProps/core.xml"), pubmeta.DublinCore, "creator")
	}
	// In OpenDocument, Dublin Core's creator is whoever saved it last.
	return readProperties(archive.Part("meta.xml"), "urn:oasis:names:tc:opendocument:xmlns:meta:", "initial-creator")
}

func readProperties(part []byte, authorSpace, authorName string) pubmeta.Metadata {
	root := pubmeta.ParseXML(part)
	return asDocument(pubmeta.Metadata{
		Title:        pubmeta.DocumentTitle(cmp.Or(pubmeta.Texts(root, pubmeta.DublinCore, "title")...)),
		Contributors: pubmeta.Authors(pubmeta.Texts(root, authorSpace, authorName)...),
		Languages:    pubmeta.Texts(root, pubmeta.DublinCore, "language"),
	})
}

// readAudio takes the album for the title of a book in several files, whose own titles are those of chapters.
func readAudio(parts *peek.File, isOneOfSeveral bool) pubmeta.Metadata {
	defer func() { _ = recover() }() // the reader is other people's, and the file may be damaged
	tags, err := tag.ReadFrom(io.NewSectionReader(parts, 0, parts.Size()))
	if err != nil {
		return pubmeta.Metadata{}
	}
	m := pubmeta.Metadata{Title: pubmeta.Meant(tags.Album()), Contributors: pubmeta.Authors(cmp.Or(tags.AlbumArtist(), tags.Artist()))}
	if track, _ := tags.Track(); !isOneOfSeveral && track <= 1 {
		m.Title = cmp.Or(pubmeta.DocumentTitle(tags.Title()), m.Title)
	}
	if tags.Year() > 0 {
		m.Issued = strconv.Itoa(tags.Year())
	}
	return m
}
