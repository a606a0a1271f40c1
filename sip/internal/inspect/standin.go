package inspect

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
)

// content is what an extension says that a file holds.
type content int

const (
	anything content = iota
	aLink
	aToken
	binaryData
	// binaryOrText is the older office formats: their programs also save RTF, HTML and plain text under these names.
	binaryOrText
)

var contentByExtension = sync.OnceValue(func() map[string]content {
	byExtension := map[string]content{}
	for kind, extensions := range map[content]string{
		aLink:        "gdoc gsheet gslides gdraw gform gsite gmap gjam gscript gtable gnote glink lnk url webloc inetloc website",
		aToken:       "acsm lcpl",
		binaryOrText: "doc xls ppt",
		binaryData: "pdf epub mobi azw3 docx xlsx pptx odt ods odp pages zip gz 7z rar jpg jpeg png gif tif tiff jp2 webp heic avif " +
			"mp3 m4a m4b aac wav aif aiff flac ogg opus mp4 m4v mov mkv webm avi",
	} {
		for extension := range strings.FieldsSeq(extensions) {
			byExtension[extension] = kind
		}
	}
	return byExtension
})

var errorPage = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(^|<title>|<h1>)\s*((error )?[45]\d\d\W+(forbidden|not found|unauthorized|bad |internal|service)|access denied)|<Error>\s*<Code>`)
})

const (
	windowsShortcut = "L\x00\x00\x00\x01\x14\x02\x00"
	macAlias        = "book\x00\x00\x00\x00mark"
)

// standIn tells whether the file is something else in place of the thing.
func (i *inspection) standIn() (finding.Finding, bool) {
	expected := contentByExtension()[i.extension]
	switch {
	case i.begins("version https://") && bytes.Contains(i.head, []byte("\noid sha256:")):
		return lfsPointer.With(), true
	case expected == aLink || i.begins(windowsShortcut, macAlias):
		return link.With(), true
	case i.extension == "desktop" && bytes.Contains(i.head, []byte("\nType=Link")):
		return link.With(), true
	case expected == aToken:
		return token.With(), true
	case expected == anything || i.isPDF() || !isText(i.head):
		return finding.Finding{}, false
	case bytes.Contains(i.head, []byte("<fulfillmentToken")):
		return token.With(), true
	case i.begins("-----BEGIN PGP MESSAGE", "-----BEGIN AGE ENCRYPTED FILE"):
		return locked.With(), true
	case expected == binaryData || errorPage().Match(i.head):
		return textInstead.With(i.extension), true
	}
	return finding.Finding{}, false
}

// isText goes by control characters: every binary format has some in its first bytes.
func isText(head []byte) bool {
	if bytes.HasPrefix(head, []byte("\xff\xfe<\x00")) || bytes.HasPrefix(head, []byte("\xfe\xff\x00<")) {
		return true // markup in UTF-16
	}
	isBinary := func(b byte) bool { return b == 0xFF || b < ' ' && b != '\t' && b != '\n' && b != '\r' && b != '\f' }
	return !slices.ContainsFunc(head, isBinary)
}

// Bundle returns the problem with a folder of the given name, if a Mac shows it as one file.
func Bundle(folderName string) (finding.Finding, bool) {
	switch kind := extension(folderName); kind {
	case "epub", "ibooks", "pages", "numbers", "key", "rtfd":
		return bundle.With(kind), true
	}
	return finding.Finding{}, false
}
