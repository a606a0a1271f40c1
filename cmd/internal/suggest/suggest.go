// Package suggest reads what an EPUB or a PDF says of itself, to spare its
// publisher the typing. It passes on only what stands in the file.
package suggest

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// maxCandidates keeps a folder of a thousand PDFs from being read through.
const maxCandidates = 5

// Suggestion is a title, authors, ISBN, language, publisher and date, as far as a file has them.
type Suggestion struct {
	File string // the name of the file that they are from; empty if there is nothing to suggest
	modsgen.Description
}

// facts are a file's own words, before they are cleaned.
type facts struct {
	title, subtitle, date, publisher string
	authors, identifiers, languages  []string
}

// FromFolder looks at the files in a folder and in those directly below it.
func FromFolder(dir string) Suggestion {
	var paths []string
	for _, pattern := range []string{"*", "*/*"} {
		names, _ := fs.Glob(os.DirFS(dir), pattern) // the patterns are well-formed
		for _, name := range names {
			paths = append(paths, filepath.Join(dir, name))
		}
	}
	return FromFiles(paths)
}

// FromFiles takes the file most likely to be the publication itself: an EPUB
// before a PDF, a larger before a smaller. Files are never mixed, since two may be two works.
func FromFiles(paths []string) Suggestion {
	type candidate struct {
		path, ending string
		size         int64
	}
	var candidates []candidate
	for _, path := range paths {
		ending := strings.ToLower(filepath.Ext(path))
		if ending != ".epub" && ending != ".pdf" || strings.HasPrefix(filepath.Base(path), "._") {
			continue
		}
		if info, err := os.Lstat(path); err == nil && info.Mode().Type()&^fs.ModeIrregular == 0 {
			candidates = append(candidates, candidate{path, ending, info.Size()})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.ending, b.ending), cmp.Compare(b.size, a.size))
	})
	for _, c := range candidates[:min(len(candidates), maxCandidates)] {
		read := readPDF
		if c.ending == ".epub" {
			read = readEPUB
		}
		if d := read(c.path).clean(); d.Title != "" || d.Issued != "" || len(d.Names)+len(d.Identifiers)+len(d.Languages)+len(d.Publishers) > 0 {
			return Suggestion{File: filepath.Base(c.path), Description: d}
		}
	}
	return Suggestion{}
}

func (f facts) clean() modsgen.Description {
	d := modsgen.Description{Title: meant(f.title), Subtitle: meant(f.subtitle)}
	if publisher := meant(f.publisher); publisher != "" {
		d.Publishers = []string{publisher}
	}
	// Calibre writes the year 101 for a date that it does not know.
	if day, _, _ := strings.Cut(vocab.Line(f.date), "T"); day > "1000" {
		d.Issued, _ = vocab.Date(day)
	}
	for _, list := range f.authors {
		for author := range strings.SplitSeq(list, ";") {
			if author = meant(author); author != "" {
				d.Names = append(d.Names, modsgen.Name{Text: author, Roles: []string{"aut"}})
			}
		}
	}
	for _, typed := range f.identifiers {
		ids, problems := vocab.Identifiers("", strings.TrimPrefix(strings.ToLower(vocab.Line(typed)), "urn:"))
		if problems != nil || len(ids) != 1 || ids[0].Type != "isbn" {
			continue
		}
		if isbn := (modsgen.Identifier{Type: "isbn", Value: ids[0].Value}); !slices.Contains(d.Identifiers, isbn) {
			d.Identifiers = append(d.Identifiers, isbn)
		}
	}
	for _, typed := range f.languages {
		code, problems := vocab.Language(vocab.Line(typed))
		if language := (modsgen.Language{Code: code}); problems == nil && code != "und" && !slices.Contains(d.Languages, language) {
			d.Languages = append(d.Languages, language)
		}
	}
	return d
}

// meant drops what a program put in because nobody typed anything.
func meant(text string) string {
	text = vocab.Line(text)
	placeholders := []string{
		"", "unknown", "okand", "untitled", "namnlos", "utannamn", "title", "titel", "document", "dokument",
		"admin", "administrator", "user", "anvandare", "author", "microsoftofficeuser", "microsoftofficeanvandare",
		"powerpointpresentation", "presentation",
	}
	workFiles := []string{".doc", ".docx", ".indd", ".qxd", ".qxp", ".odt", ".rtf", ".pdf", ".txt", ".tex", ".dvi", ".pages", ".ppt", ".pptx", ".xls", ".xlsx"}
	if slices.Contains(placeholders, strings.TrimRight(vocab.Fold(text), "0123456789")) && strings.Trim(text, "0123456789") != "" ||
		slices.Contains(workFiles, strings.ToLower(filepath.Ext(text))) || strings.HasPrefix(text, "Microsoft Word - ") || vocab.Damage(text) != nil {
		return ""
	}
	return text
}
