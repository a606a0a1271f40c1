package inspect

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
)

// zip inspects a zip, and the formats that are built on it.
func (i *inspection) zip() {
	archive, err := i.file.Zip()
	if err != nil && i.endsInDirectory() {
		return // it is odd, as some zips of over 4 GB are, but not cut
	}
	if err != nil || !i.listsFirstEntry(archive) {
		i.report(cutOff.With())
		return
	}
	const encrypted = 1
	if slices.ContainsFunc(archive.Entries, func(entry *zip.File) bool { return entry.Flags&encrypted != 0 }) {
		i.report(locked.With())
		return
	}
	mediaType := string(archive.Part("mimetype"))
	switch {
	case i.extension == "epub" || strings.HasPrefix(mediaType, "application/epub+zip"):
		i.epub(archive)
	case slices.Contains([]string{"odt", "ods", "odp", "odg"}, i.extension) || strings.HasPrefix(mediaType, "application/vnd.oasis.opendocument"):
		i.openDocument(archive)
	case slices.Contains([]string{"docx", "docm", "xlsx", "xlsm", "pptx", "pptm"}, i.extension):
		i.officeOpenXML(archive)
	}
}

// listsFirstEntry is false for a cut zip in which the directory of a zip inside it was taken for its own.
func (i *inspection) listsFirstEntry(archive *peek.Zip) bool {
	const nameLengthAt, nameAt = 26, 30
	if len(i.head) < nameAt {
		return false
	}
	name := string(i.file.At(nameAt, int64(binary.LittleEndian.Uint16(i.head[nameLengthAt:]))))
	if slices.ContainsFunc(archive.Entries, func(entry *zip.File) bool { return entry.Name == name }) {
		return true
	}
	// A zip that was changed in place may begin with an entry that has been deleted. Its directory still ends the file.
	return i.endsInDirectory()
}

func (i *inspection) endsInDirectory() bool {
	const endRecordSize = 22
	return i.file.Has(i.file.Size()-endRecordSize, "PK\x05\x06")
}

func (i *inspection) epub(archive *peek.Zip) {
	book := pubmeta.OpenEPUB(archive)
	missing := book.MissingPart()
	isContainerInFolder := func(entry *zip.File) bool { return strings.HasSuffix(entry.Name, "/META-INF/container.xml") }
	switch {
	case missing != "" && slices.ContainsFunc(archive.Entries, isContainerInFolder):
		i.report(zippedWithFolder.With())
	case missing != "":
		i.report(partMissing.With(missing))
	case book.HasDRM():
		i.report(hasDRM.With())
	}
	if i.describe {
		i.keep(book.Metadata())
	}
}

func (i *inspection) openDocument(archive *peek.Zip) {
	if bytes.Contains(archive.Part("META-INF/manifest.xml"), []byte("encryption-data")) {
		i.report(locked.With())
	} else if !archive.Has("content.xml") {
		i.report(partMissing.With("content.xml"))
	}
}

func (i *inspection) officeOpenXML(archive *peek.Zip) {
	needed := []string{"[Content_Types].xml", "_rels/.rels"}
	for _, relationship := range pubmeta.ParseXML(archive.Part("_rels/.rels")).All("Relationship") {
		if strings.HasSuffix(relationship.Attr("Type"), "/officeDocument") {
			needed = append(needed, strings.TrimLeft(relationship.Attr("Target"), "./"))
		}
	}
	if at := slices.IndexFunc(needed, archive.Lacks); at >= 0 {
		i.report(partMissing.With(needed[at]))
	}
}
