package folder

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/finding"
)

// These serve those who search a folder for publications, and then tell a sheet what they found.

var notTaken = finding.Kind{
	Severity: finding.Warning,
	Code:     "files-not-taken",
	Message:  finding.Text{En: "These belong to no publication, and are left out: {0}.", Sv: "De här hör inte till någon publikation och tas inte med: {0}."},
	Hint: finding.Text{
		En: `If they are to be delivered, give each publication a folder, and run "fgspubl init" on it.`,
		Sv: `Om de ska levereras, ge varje publikation en mapp och kör "fgspubl init" på den.`,
	},
}

// NotTaken warns of the files and folders that a search has left over.
func NotTaken(paths []string) finding.Finding { return notTaken.With(Some(paths)) }

// Some lists as many paths as a message has room for, and counts the rest.
func Some(paths []string) finding.Text {
	const room = 20
	list := strings.Join(paths[:min(len(paths), room)], ", ")
	if len(paths) <= room {
		return finding.Text{En: list, Sv: list}
	}
	return finding.Text{En: "{0} and {1} more", Sv: "{0} och {1} till"}.With(list, len(paths)-room)
}

// PatternFor returns what a sheet calls a file, given its path with forward slashes as the disk spells it.
func PatternFor(file string) string {
	names := strings.Split(file, "/")
	for i, name := range names {
		if name != "." && name != ".." {
			names[i] = storableName(name)
		}
	}
	return strings.Join(names, "/")
}

// IsPicture goes by the ending of a name.
func IsPicture(name string) bool {
	return slices.Contains([]string{".jpg", ".jpeg", ".png", ".gif", ".tif", ".tiff", ".webp", ".jp2", ".bmp", ".heic", ".avif"}, fold(path.Ext(name)))
}

// IsCoverWord reports whether a word in a name says that the file is a cover.
func IsCoverWord(word string) bool {
	return slices.Contains([]string{"omslag", "omslagsbild", "framsida", "cover", "covers", "front"}, fold(word))
}

// CoverAmong returns the lone picture among other files or, of several, the only one that is called a cover. Else it returns "".
func CoverAmong(files []string) string {
	pictures := slices.DeleteFunc(slices.Clone(files), func(file string) bool { return !IsPicture(file) })
	if len(pictures) == len(files) {
		return ""
	}
	if len(pictures) > 1 {
		pictures = slices.DeleteFunc(pictures, func(file string) bool {
			words := strings.FieldsFunc(fold(path.Base(file)), func(r rune) bool { return !unicode.IsLetter(r) })
			return !slices.ContainsFunc(words, IsCoverWord) || slices.Contains(words, "back") || slices.Contains(words, "baksida")
		})
	}
	if len(pictures) != 1 {
		return ""
	}
	return pictures[0]
}

// IsLitterEntry is [IsLitter] for an entry of a listed folder.
func IsLitterEntry(entry fs.DirEntry) bool {
	info, err := entry.Info()
	if err != nil || entry.IsDir() {
		return IsLitter(entry.Name(), -1)
	}
	return IsLitter(entry.Name(), info.Size())
}
