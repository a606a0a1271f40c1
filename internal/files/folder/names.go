package folder

import (
	"path"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// maxNameBytes is the longest name that common file systems can unpack.
const maxNameBytes = 255

// storableName is the renaming rule, for one name in a path: bytes that are not
// UTF-8 are read as Windows-1252, what neither XML nor an archive can hold
// becomes "_", and the result is in NFC.
func storableName(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return r < ' ' || r > '~' || r == '\\' || r == ':' }) {
		return name
	}
	var out strings.Builder
	for len(name) > 0 {
		r, size := utf8.DecodeRuneInString(name)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(name[0])
			if r == utf8.RuneError {
				r = '_'
			}
		}
		if r == '\\' || r == 0xFFFE || r == 0xFFFF || unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) {
			r = '_'
		}
		out.WriteRune(r)
		name = name[size:]
	}
	name = norm.NFC.String(out.String())
	if len(name) == 2 && name[1] == ':' {
		return name[:1] + "_" // as a folder, it would begin an absolute path on Windows
	}
	return withSuffix(name, "")
}

// safeName returns a name in plain ASCII that every system can unpack and no address needs to escape.
func safeName(name string) string {
	var out strings.Builder
	for _, r := range norm.NFKD.String(storableName(name)) {
		switch {
		case r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r) || r == '.' || r == '-'):
			out.WriteRune(r)
		case !unicode.Is(unicode.Mn, r): // the ring of å, and other marks, are dropped
			out.WriteString(spelling(r))
		}
	}
	safe := out.String()
	if trimmed := strings.TrimRight(safe, "."); trimmed != safe || safe == "" {
		safe = trimmed + "_"
	}
	if stem, _, _ := strings.Cut(safe, "."); isDevice(stem) {
		safe = stem + "_" + safe[len(stem):]
	}
	return withSuffix(safe, "")
}

// spelling covers the Latin letters that are not a plain letter with a mark.
func spelling(r rune) string {
	const letters, spellings = "æÆœŒøØßðÐđĐþÞłŁŋŊŧŦı–—", "ae AE oe OE o O ss d D d D th TH l L n N t T i - -"
	if i := strings.IndexRune(letters, r); i >= 0 {
		return strings.Fields(spellings)[utf8.RuneCountInString(letters[:i])]
	}
	return "_"
}

// unpacksOnWindows reports whether Windows can give a file this name.
func unpacksOnWindows(name string) bool {
	stem, _, _ := strings.Cut(name, ".")
	return !strings.ContainsAny(name, `<>:"|?*`) && !strings.HasSuffix(name, ".") && !strings.HasSuffix(name, " ") &&
		!isDevice(strings.TrimRight(stem, " "))
}

// isDevice knows the names that Windows keeps for itself, with any ending.
func isDevice(stem string) bool {
	if len(stem) > len("conout$") {
		return false
	}
	stem = fold(stem)
	switch strings.TrimRight(stem, "0123456789¹²³") {
	case "com", "lpt":
		return utf8.RuneCountInString(stem) == 4
	case "con", "prn", "aux", "nul", "conin$", "conout$":
		return !strings.ContainsAny(stem, "0123456789¹²³")
	}
	return false
}

// withSuffix puts a suffix before the name's ending, and cuts the name so that all of it fits.
func withSuffix(name, suffix string) string {
	ending := path.Ext(name)
	if ending == name || len(ending) > maxNameBytes/2 {
		ending = ""
	}
	stem := name[:len(name)-len(ending)]
	if room := maxNameBytes - len(suffix) - len(ending); len(stem) > room {
		stem = strings.ToValidUTF8(stem[:room], "")
	}
	return stem + suffix + ending
}

// OwnName returns a name for something that we name ourselves after one of the user's
// files, such as a package's folder: that name if it unpacks everywhere, or else its safeName.
func OwnName(name string, safe bool) string {
	if holdable := storableName(name); !safe && holdable != "" && unpacksOnWindows(holdable) && !strings.Contains(holdable, "/") {
		return holdable
	}
	return safeName(name)
}
