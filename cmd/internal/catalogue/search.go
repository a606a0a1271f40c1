package catalogue

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/internal/files/byproduct"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/natural"
	"github.com/fgspubl/fgspubl/sheet"
)

// shelfDepth is how many shelves may lie in one another. A shelf is a folder that sorts the files of several publications.
const shelfDepth = 3

var (
	// shelfNames are those of folders that sort files by their kind. They are folded.
	shelfNames = []string{"epub", "epubs", "pdf", "pdfer", "omslag", "omslagsbilder", "cover", "covers", "filer", "files", "bocker", "books", "ebok", "ebocker", "ebooks", "ljudbocker"}
	// partWords tell one file of a publication from another, as in "fyrar-bilaga.pdf".
	partWords = []string{"baksida", "back", "bilaga", "appendix", "supplement", "inlaga", "ebok", "ebook", "epub", "pdf"}
)

// item is a file, or a folder that belongs to one publication.
type item struct {
	path, stem string
	isFolder   bool
	sheet      string
	isbn       string // the first in its name
}

func (i item) isPicture() bool { return !i.isFolder && folder.IsPicture(i.path) }

type search struct{ items []item }

// list leaves out what is hidden, and what the system has made.
func list(dir string) ([]fs.DirEntry, error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return nil, nil // it may be a pipe, which cannot be opened without waiting
	}
	entries, err := os.ReadDir(dir)
	return slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return strings.HasPrefix(e.Name(), ".") || folder.IsLitterEntry(e) }), err
}

func (s *search) addAll(ctx context.Context, dir string, entries []fs.DirEntry, depth int) {
	for _, entry := range entries {
		path, isFolder := filepath.Join(dir, entry.Name()), entry.IsDir()
		if !isFolder && !entry.Type().IsRegular() { // a link to a folder serves as a row's folder
			info, err := os.Stat(path)
			isFolder = err == nil && info.IsDir()
		}
		if ctx.Err() == nil {
			s.add(ctx, path, isFolder, depth)
		}
	}
}

func (s *search) add(ctx context.Context, path string, isFolder bool, depth int) {
	name := filepath.Base(path)
	found := item{path: path, stem: name, isFolder: isFolder, isbn: firstISBN(name)}
	if !isFolder {
		found.stem = strings.TrimSuffix(name, filepath.Ext(name))
		if isList := sheet.IsSpreadsheet(name) && !strings.EqualFold(filepath.Ext(name), ".txt"); !isList && !byproduct.Is(ctx, path) {
			s.items = append(s.items, found)
		}
		return
	}
	found.sheet = sheet.Find(path)
	entries, err := list(path)
	isContent := func(e fs.DirEntry) bool { return e.IsDir() || !byproduct.Is(ctx, filepath.Join(path, e.Name())) }
	switch {
	case found.sheet == "" && found.isbn == "" && depth > 0 && isShelf(path, entries):
		s.addAll(ctx, path, entries, depth-1)
	case err != nil || slices.ContainsFunc(entries, isContent): // one that cannot be read gets its row, and its error there
		s.items = append(s.items, found)
	}
}

func firstISBN(name string) string { return append(vocab.ISBNsInName(name), "")[0] }

// isShelf knows a folder by its name, by its folders with sheets, or by files of one kind that bear different ISBNs.
func isShelf(dir string, entries []fs.DirEntry) bool {
	if slices.Contains(shelfNames, vocab.Fold(filepath.Base(dir))) {
		return true
	}
	holdsOnlyPictures := !slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return !folder.IsPicture(e.Name()) })
	isbnByEnding := map[string]string{}
	for _, entry := range entries {
		ending, isbn := strings.ToLower(filepath.Ext(entry.Name())), firstISBN(entry.Name())
		if entry.IsDir() && sheet.Find(filepath.Join(dir, entry.Name())) != "" {
			return true
		}
		if isbn == "" || folder.IsPicture(entry.Name()) && !holdsOnlyPictures {
			continue
		}
		if other := isbnByEnding[ending]; other != "" && other != isbn {
			return true
		}
		isbnByEnding[ending] = isbn
	}
	return false
}

// group joins the items that share an ISBN or a name, and returns the pictures that have nothing to join.
func (s *search) group() (publications []Publication, pictures []item) {
	slices.SortStableFunc(s.items, func(a, b item) int { return natural.Compare(a.stem, b.stem) })
	byKey := map[string]int{}
	for _, found := range s.items {
		if found.isPicture() {
			pictures = append(pictures, found)
			continue
		}
		at, isKnown := byKey[found.key()]
		if isKnown && publications[at].takes(found) {
			publications[at].join(found)
			continue
		}
		if found.sheet == "" {
			byKey[found.key()] = len(publications)
		}
		publications = append(publications, Publication{Name: found.stem, Paths: []string{found.path}, Sheet: found.sheet, isFolder: found.isFolder, isbn: found.isbn})
	}
	pictures = slices.DeleteFunc(pictures, func(picture item) bool {
		at, isKnown := byKey[picture.key()]
		if !isKnown { // "fyrar-2.jpg"
			picture.stem = strings.TrimRight(picture.stem, "0123456789")
			at, isKnown = byKey[picture.key()]
		}
		if isKnown {
			publications[at].join(picture)
		}
		return isKnown
	})
	return publications, pictures
}

// takes reports whether an item with the publication's key belongs to it.
// Two folders or two EPUBs of one name are two books, and a described one stays as its sheet has it.
func (p *Publication) takes(found item) bool {
	switch {
	case found.sheet != "":
		return false
	case found.isbn != "":
		return true
	case found.isFolder:
		return !p.isFolder
	}
	return !isEPUB(found.path) || !slices.ContainsFunc(p.Paths, isEPUB)
}

func isEPUB(path string) bool { return strings.EqualFold(filepath.Ext(path), ".epub") }

func (p *Publication) join(found item) {
	p.Paths = append(p.Paths, found.path)
	p.isFolder = false
}

// key is what the files of one publication have in common: an ISBN, or the words of their name but for those that tell them apart.
func (i item) key() string {
	if i.isbn != "" {
		return i.isbn
	}
	partsWords := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-–_.,()[]", r) } // not the signs of "C#" and "C++"
	words := strings.FieldsFunc(strings.ToLower(norm.NFC.String(i.stem)), partsWords)
	isPartWord := func(word string) bool { return folder.IsCoverWord(word) || slices.Contains(partWords, word) }
	switch last := len(words) - 1; {
	case last < 0:
		return i.stem
	case last > 0 && isPartWord(words[last]):
		words = words[:last]
	case last > 0 && i.isPicture() && isPartWord(words[0]):
		words = words[1:]
	}
	return strings.Join(words, " ")
}
