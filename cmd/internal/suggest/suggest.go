// Package suggest offers what a publication's files say of themselves, to spare
// its publisher the typing. A wrong value is worse than none, so in doubt it offers nothing.
//
// Its functions read small parts of a few files, and may be called from many goroutines at once.
package suggest

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
	"github.com/fgspubl/fgspubl/modsgen"
)

// maxCandidates keeps a folder of a thousand PDFs from being read through.
const maxCandidates = 5

// Suggestion is a description, as far as one file gives it, and a cover.
type Suggestion struct {
	File string // the name of the file that the description is from; empty if there is none
	modsgen.Description
	Cover string // one of the files' paths, or ""
}

// FromFolder looks at the files in a folder and in those directly below it.
func FromFolder(dir string) Suggestion { return FromFiles(pathsIn(dir)) }

// FromFiles describes the publication by the file most likely to be it. Files are never mixed, since two may be two works.
func FromFiles(paths []string) Suggestion {
	files := listFiles(paths)
	suggestion := Suggestion{Cover: findCover(files)}
	if main := findMain(files); main != nil {
		suggestion.File, suggestion.Description = filepath.Base(main.path), describe(main.metadata)
	}
	return suggestion
}

// DonationFromFolder is DonationFromFiles for a folder.
func DonationFromFolder(dir string) Suggestion {
	if deeper, _ := fs.Glob(os.DirFS(dir), "*/*/*"); len(deeper) > 0 { // the pattern is well-formed
		return Suggestion{}
	}
	return fromOneWork(pathsIn(dir))
}

// DonationFromFiles suggests something only if the donation is one work: a stray book does not describe a life's papers.
func DonationFromFiles(paths []string) Suggestion {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return Suggestion{}
		}
	}
	return fromOneWork(paths)
}

func fromOneWork(paths []string) Suggestion {
	files := listFiles(paths)
	cover := findCover(files)
	files = slices.DeleteFunc(files, func(f *file) bool { return f.path == cover })
	if slices.ContainsFunc(files, func(f *file) bool { return f.stem != files[0].stem }) {
		return Suggestion{}
	}
	return FromFiles(paths)
}

func pathsIn(dir string) []string {
	var paths []string
	for _, pattern := range []string{"*", "*/*"} {
		names, _ := fs.Glob(os.DirFS(dir), pattern) // the patterns are well-formed
		for _, name := range names {
			if subfolder, _, isBelow := strings.Cut(name, "/"); !isBelow || !folder.IsLitter(subfolder, -1) {
				paths = append(paths, filepath.Join(dir, name))
			}
		}
	}
	return paths
}

// file is a file that would be packed.
type file struct {
	path            string
	stem, extension string // in lower case
	size            int64
	metadata        pubmeta.Metadata // once it has been read
}

func listFiles(paths []string) []*file {
	var files []*file
	for _, path := range paths {
		name := strings.ToLower(filepath.Base(path))
		info, err := os.Lstat(path)
		if err != nil || info.Mode().Type()&^fs.ModeIrregular != 0 { // OneDrive's files are irregular
			continue
		}
		if name != folder.SheetName && name != folder.ShortSheetName && !folder.IsLitter(name, info.Size()) {
			extension := filepath.Ext(name)
			files = append(files, &file{path: path, stem: strings.TrimSuffix(name, extension), extension: extension, size: info.Size()})
		}
	}
	return files
}

func (f *file) isCalled(words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(f.stem, word) })
}

// findMain returns the file that speaks for the publication, or nil.
func findMain(files []*file) *file {
	candidates := readCandidates(files)
	works := make([]pubmeta.Work, len(candidates))
	for i, c := range candidates {
		works[i] = pubmeta.NewWork(filepath.Base(c.path), c.metadata.Title, c.metadata.ISBNs, c.metadata.Pages)
	}
	at := slices.IndexFunc(candidates, func(c *file) bool { return c.metadata.Title != "" })
	if at < 0 {
		at = slices.IndexFunc(candidates, func(c *file) bool { return len(c.metadata.ISBNs) > 0 })
	}
	if at < 0 || len(pubmeta.DifferentWorks(works, nil)) > 1 {
		return nil
	}
	main := candidates[at]
	// Files of like size with different titles are chapters, or different works.
	isRival := func(c *file) bool {
		return c.extension == main.extension && c.size > main.size/2 && !pubmeta.IsSameTitle(c.metadata.Title, main.metadata.Title)
	}
	if slices.ContainsFunc(candidates, isRival) {
		return nil
	}
	return main
}

// readCandidates reads the likeliest files: by format, and a larger before a smaller.
func readCandidates(files []*file) []*file {
	candidates := slices.DeleteFunc(slices.Clone(files), func(f *file) bool { return !slices.Contains(readable, f.extension) })
	isAside := func(f *file) bool { return pubmeta.IsAside(f.stem) }
	if slices.ContainsFunc(candidates, func(f *file) bool { return !isAside(f) }) {
		candidates = slices.DeleteFunc(candidates, isAside)
	}
	slices.SortStableFunc(candidates, func(a, b *file) int {
		return cmp.Or(slices.Index(readable, a.extension)-slices.Index(readable, b.extension), cmp.Compare(b.size, a.size))
	})
	alike := map[string]int{}
	for _, c := range candidates {
		alike[c.extension]++
	}
	candidates = candidates[:min(len(candidates), maxCandidates)]
	for _, c := range candidates {
		c.metadata = read(c, alike[c.extension] > 1)
	}
	return candidates
}

// findCover returns the one picture that is called a cover, or else the only picture beside a book.
func findCover(files []*file) string {
	var paths []string
	hasBook := false
	for _, f := range files {
		hasBook = hasBook || slices.Contains(readable, f.extension)
		showsSomethingElse := folder.IsPicture(f.path) && f.isCalled("baksida", "back", "logo", "författar", "author", "porträtt", "figur", "diagram")
		if !showsSomethingElse {
			paths = append(paths, filepath.ToSlash(f.path))
		}
	}
	cover := folder.CoverAmong(paths)
	at := slices.IndexFunc(files, func(f *file) bool { return filepath.ToSlash(f.path) == cover })
	if at < 0 || !hasBook && !pubmeta.IsAside(cover) {
		return ""
	}
	return files[at].path
}
