package importer

import (
	"cmp"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

// maxSlug leaves room within Windows' 260 characters for the path above and the files below.
const maxSlug = 64

// importedFrom is a sheet's first line. Later imports read it, so its words must stay.
var importedFrom = finding.Text{En: "Imported from {0}", Sv: "Importerat från {0}"}

// folders gives each record the folder that it had at an earlier import, and never another's.
type folders struct {
	below  string
	names  folder.Names
	passed map[claim][]string // the folders that were found to be another record's
}

type claim struct{ name, source string }

// take returns the folder for a record that asks for a name.
func (f *folders) take(name, source string) string {
	own := claim{strings.ToLower(name), source}
	if waiting := f.passed[own]; len(waiting) > 0 {
		f.passed[own] = waiting[1:]
		return waiting[0]
	}
	for {
		dir := filepath.Join(f.below, f.names.Take(name))
		holder := claim{own.name, sourceOf(sheet.Find(dir))}
		if holder.source == "" || holder == own {
			return dir
		}
		f.passed[holder] = append(f.passed[holder], dir)
	}
}

// sourceOf returns what a sheet says that it was imported from, or "".
func sourceOf(sheetPath string) string {
	text, _ := readSheetText(sheetPath) // one that cannot be read has no lines
	for _, line := range text.lines {
		if source := sourceIn(line); source != "" {
			return source
		}
	}
	return ""
}

func sourceIn(line string) string {
	for _, words := range []string{importedFrom.En, importedFrom.Sv} {
		if source, found := strings.CutPrefix(line, "# "+strings.TrimSuffix(words, "{0}")); found {
			return strings.TrimSpace(source)
		}
	}
	return ""
}

// slug makes a folder's name of an identifier or a title. A long identifier keeps its end, where it differs from others.
func slug(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	name := []rune(strings.Join(words, "-"))
	if len(name) > maxSlug && strings.Contains(text, " ") {
		name = name[:maxSlug]
	}
	name = name[max(0, len(name)-maxSlug):]
	return folder.OwnName(cmp.Or(strings.Trim(string(name), "-"), "record"), false)
}
