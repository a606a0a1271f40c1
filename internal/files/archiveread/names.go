package archiveread

import (
	"path"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// MaxNameLength is the longest path that any common system can unpack, in bytes.
const MaxNameLength = 4096

// IsUnsafe reports whether a name could be unpacked outside the folder that it is meant for.
func IsUnsafe(name string) bool {
	name = strings.ReplaceAll(name, `\`, "/")
	hasDrive := len(name) > 2 && name[1:3] == ":/"
	return hasDrive || strings.HasPrefix(name, "/") || strings.Contains(name, "\x00") ||
		strings.Contains(name, "..") && strings.Contains("/"+name+"/", "/../")
}

// cleanName returns a name in UTF-8 and in its plainest spelling, or reports why it cannot be used.
func (c *Contents) cleanName(name string) (clean string, usable bool) {
	if len(name) > MaxNameLength {
		c.report(strings.ToValidUTF8(name[:100], "")+"…", nameTooLong.With(MaxNameLength))
		return "", false
	}
	if !utf8.ValidString(name) {
		// These are what Windows uses in Sweden: the first in zips, the second elsewhere.
		legacy := charmap.CodePage850
		if c.Form != Zip {
			legacy = charmap.Windows1252
		}
		name, _ = legacy.NewDecoder().String(name) // it replaces what it cannot decode
		c.report(name, legacyName.With())
	}
	if c.Form != Folder && IsUnsafe(name) {
		c.report("", unsafeName.With(name))
		return "", false
	}
	if c.Form == Zip && strings.Contains(name, `\`) {
		c.report(name, backslashes.With())
		name = strings.ReplaceAll(name, `\`, "/")
	}
	return path.Clean(name), true
}

// add takes a file in under a name that cleanName has returned.
func (c *Contents) add(name string, e *Entry) {
	e.Name = norm.NFC.String(name)
	if e.Stored == "" {
		e.Stored = name
	}
	if c.byName[e.Name] != nil {
		c.report(e.Name, repeatedName.With())
		return
	}
	c.byName[e.Name] = e
	c.Entries = append(c.Entries, e)
}
