package pronom

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/h2non/filetype/matchers"
)

const unknownType = "application/octet-stream"

// specificTypes are the ones to choose where PRONOM lists a vaguer type before them.
var specificTypes = []string{
	"video/mp4", "video/3gpp", "image/fits", "image/x-sld", "model/vnd.dwf",
	"application/vnd.lotus-1-2-3", "application/vnd.lotus-wordpro",
}

// bestType picks one of a format's MIME types, or none. The built-in table has
// the first word, so that all engines agree: it fills some of PRONOM's gaps.
func bestType(puid string, types []string) string {
	if table, err := builtinMatcher(); err == nil {
		if known := table.Lookup(puid); known != nil && len(known.MIME) > 0 {
			types = known.MIME
		}
	}
	best := ""
	for _, t := range types {
		// Some of PRONOM's entries have parameters, and some are not types at all.
		t, _, _ = strings.Cut(t, ";")
		if strings.Contains(t, "/") && t != unknownType && (best == "" || slices.Contains(specificTypes, t)) {
			best = t
		}
	}
	return best
}

// mimeType returns the best type of a file's format, or else what the file's start shows.
func mimeType(best, extension string, start []byte, isText bool) string {
	switch {
	case best == "video/mp4" && (matchers.M4a(start) || slices.Contains([]string{"m4a", "m4b", "f4a"}, extension)):
		return "audio/mp4" // PRONOM has one format for both
	case best == "video/x-matroska" && extension == "mka":
		return "audio/x-matroska"
	case best != "":
		return best
	case isText:
		return cmp.Or(markupTypes[extension], "text/plain")
	case bytes.HasPrefix(start, []byte("\xd0\xcf\x11\xe0")):
		return "application/x-ole-storage"
	}
	for _, s := range sniffers() {
		if s.matches(start) {
			return s.mime
		}
	}
	return unknownType
}

type sniffer struct {
	mime    string
	matches matchers.Matcher
}

// sniffers puts filetype's tests in a fixed order. Its own order changes from
// run to run, and so would the answer for a file that passes two. Its tests for
// office documents are left out: they need more than the start.
var sniffers = sync.OnceValue(func() []sniffer {
	var all []sniffer
	for _, group := range []matchers.Map{matchers.Image, matchers.Audio, matchers.Video, matchers.Archive, matchers.Font, matchers.Application} {
		byExtension := map[string]sniffer{}
		for kind, matches := range group {
			if kind == matchers.TypeM4a {
				kind.MIME.Value = "audio/mp4" // the registered name
			}
			byExtension[kind.Extension] = sniffer{kind.MIME.Value, matches}
		}
		for _, extension := range slices.Sorted(maps.Keys(byExtension)) {
			all = append(all, byExtension[extension])
		}
	}
	return all
})

// markupTypes serve text that lacks the opening line that PRONOM asks for, such
// as a fragment of HTML or an SVG icon without an XML declaration.
var markupTypes = map[string]string{
	"html": "text/html", "htm": "text/html", "svg": "image/svg+xml", "xml": "application/xml",
}
