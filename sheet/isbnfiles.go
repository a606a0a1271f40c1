package sheet

import (
	"cmp"
	"context"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/byproduct"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/natural"
)

var (
	foundByISBN = finding.Kind{
		Severity: finding.Note,
		Code:     "files-found-by-isbn",
		Message: finding.Text{
			En: "Rows that name no files get those with their ISBN in the name, or in the folder's. Row {0} gets {1}.",
			Sv: "Rader som inte anger några filer får dem som har radens ISBN i sitt eller mappens namn. Rad {0} får {1}.",
		},
		Hint: finding.Text{
			En: `A lone picture among them is the cover. To choose others, name them in a column "files".`,
			Sv: `En ensam bild bland dem blir omslag. Vill du välja andra, ange dem i en kolumn "filer".`,
		},
	}
	severalVersions = finding.Kind{
		Severity: finding.Warning,
		Code:     "several-versions-found",
		Message: finding.Text{
			En: "The row gets both {0} and {1} by its ISBN, and they may be two versions of one book.",
			Sv: "Raden får både {0} och {1} genom sitt ISBN, och de kan vara två versioner av samma bok.",
		},
		Hint: finding.Text{
			En: `Move the one that is out of date, or list it under "exclude" in metadata.yaml. If both belong, name them in a column "files".`,
			Sv: `Flytta den som är inaktuell, eller ange den under "exclude" i metadata.yaml. Om båda hör dit, ange dem i en kolumn "filer".`,
		},
	}
	noFileWithISBN = finding.Text{
		En: `No file or folder below the spreadsheet's has {0} in its name. Put the files there, or name them in a column "files".`,
		Sv: `Ingen fil eller mapp under kalkylarkets har {0} i namnet. Lägg filerna där, eller ange dem i en kolumn "filer".`,
	}
	onlyPictures = finding.Text{
		En: `Only pictures have its ISBN in their names: {0}. Add the book itself or, if they are the publication, name them in a column "files".`,
		Sv: `Bara bilder har dess ISBN i namnet: {0}. Lägg dit själva boken, eller ange bilderna i en kolumn "filer" om de är publikationen.`,
	}
	takenByNoRow = finding.Text{
		En: `Give them a row, or a name with a row's ISBN in it. If they are not to be delivered, list them under "exclude" in metadata.yaml.`,
		Sv: `Ge dem en rad, eller ett namn som innehåller en rads ISBN. Om de inte ska levereras, ange dem under "exclude" i metadata.yaml.`,
	}
)

// isbnIndex is the files below a spreadsheet, by the ISBNs of its rows.
type isbnIndex struct {
	shared    *sheettree.Node
	dir       string
	sheets    *folder.Own
	wanted    map[string]bool // the ISBNs of all rows, with thirteen digits
	selection *folder.Selection
	files     map[string][]string // paths from dir
	example   finding.List        // of what the first row got
}

func newISBNIndex(spreadsheet string, a *assembler, entries []*entry) *isbnIndex {
	x := &isbnIndex{shared: a.shared, dir: filepath.Dir(spreadsheet), sheets: folder.NewOwn(spreadsheet, a.shared.Key), wanted: map[string]bool{}}
	if below := a.shared.Value("folder"); below != "" {
		x.dir = folder.NewTree(x.dir).Locate(below)
	}
	for _, e := range entries {
		for _, isbn := range isbnsOf(e.own) {
			x.wanted[isbn] = true
		}
	}
	return x
}

func isbnsOf(row *sheettree.Node) []string {
	folded := *row
	keys.Sheet().Fold(&folded)
	var isbns []string
	for _, id := range folded.Get("identifier").List() {
		if slices.Contains([]string{"isbn", "ismn", "ean"}, id.Value("type")) {
			isbns = append(isbns, vocab.ISBN13(id.Value("value")))
		}
	}
	return isbns
}

// read goes through the folder, once, when the first row needs it.
func (x *isbnIndex) read() {
	if x.selection != nil {
		return
	}
	rules := folder.Rules{Sheets: x.sheets}
	for _, pattern := range x.shared.Get("exclude").List() {
		rules.Exclude = append(rules.Exclude, pattern.Text)
	}
	x.selection, _ = folder.NewTree(x.dir).Select(context.Background(), rules) // it fails only when cancelled
	x.files = map[string][]string{}
	for i := range x.selection.Files {
		x.add(x.selection.Files[i].Path())
	}
	// A book that is still in the cloud, or behind a broken link, goes to its row all the same, to be reported there.
	for _, problem := range x.selection.Findings {
		x.add(problem.File)
	}
}

// add gives a file to the rows whose ISBN is in its name or, failing that, in the nearest folder's.
func (x *isbnIndex) add(onDisk string) {
	file := x.relative(onDisk)
	for _, name := range slices.Backward(strings.Split(file, "/")) {
		isbns := slices.DeleteFunc(vocab.ISBNsInName(name), func(isbn string) bool { return !x.wanted[isbn] })
		if len(isbns) == 0 {
			continue
		}
		if !byproduct.Is(context.Background(), onDisk) {
			for _, isbn := range isbns {
				x.files[isbn] = append(x.files[isbn], file)
			}
		}
		return
	}
}

func (x *isbnIndex) relative(onDisk string) string {
	file, _ := filepath.Rel(x.dir, onDisk) // it lies below
	return folder.PatternFor(filepath.ToSlash(file))
}

// give adds the files with a row's ISBN to it, or returns why there are none.
func (x *isbnIndex) give(e *entry) (isGiven bool, hint finding.Text) {
	isbns := isbnsOf(e.own)
	if isbns == nil {
		return false, rowWithoutFiles.Hint
	}
	x.read()
	var files []string
	for _, isbn := range isbns {
		files = append(files, x.files[isbn]...)
	}
	slices.SortFunc(files, natural.Compare)
	files = slices.Compact(files)
	switch {
	case len(files) == 0:
		return false, noFileWithISBN.With(isbns[0])
	case !slices.ContainsFunc(files, func(file string) bool { return !folder.IsPicture(file) }):
		return false, onlyPictures.With(folder.Some(files))
	case x.example == nil:
		x.example = finding.List{foundByISBN.With(e.own.Line, folder.Some(files)).At(finding.Place{File: e.own.Key})}
	}
	if first, second := twoVersions(files); second != "" {
		e.problems = append(e.problems, severalVersions.With(first, second).At(e.own.Place()))
	}
	x.name(e, files)
	return true, finding.Text{}
}

// twoVersions finds two EPUBs, or one name with an ISBN in two folders. Two PDFs may be a book and its supplement.
func twoVersions(files []string) (first, second string) {
	seen := map[string]string{}
	for _, file := range files {
		name := strings.ToLower(path.Base(file))
		if path.Ext(name) == ".epub" {
			name = ".epub"
		} else if vocab.ISBNsInName(name) == nil {
			continue
		}
		if seen[name] != "" {
			return seen[name], file
		}
		seen[name] = file
	}
	return "", ""
}

// name writes the files into the row, as if it had named them.
func (x *isbnIndex) name(e *entry, files []string) {
	described := joined(joined(x.shared, e.filled), e.own)
	hasPaths := cmp.Or(described.Get("cover"), described.Get("files"), described.Get("exclude"), described.Get("folder")) != nil
	if home := ownFolder(files, isbnsOf(e.own)[0]); home != "" && !hasPaths { // the sheet's other paths would count from it too
		e.own.Set("folder", home)
		for i := range files {
			files[i] = strings.TrimPrefix(files[i], home+"/")
		}
	}
	keys.Sheet().Fold(described)
	cover := ""
	if keys.Sheet().Child("cover").FirstIn(described) == nil {
		cover = folder.CoverAmong(files)
	}
	include := e.own.Add(sheettree.List, "include", "")
	for _, file := range files {
		if file != cover {
			include.Add(sheettree.Text, "", file)
			continue
		}
		picture := e.own.Add(sheettree.List, "cover", "").Add(sheettree.Map, "", "")
		picture.Set("path", cover)
		picture.Set("role", "coverpicture")
	}
}

// ownFolder returns the folder that is named after the ISBN and holds all the files, or "".
func ownFolder(files []string, isbn string) string {
	for dir := path.Dir(files[0]); dir != "."; dir = path.Dir(dir) {
		isOutside := func(file string) bool { return !strings.HasPrefix(file, dir+"/") }
		if slices.Contains(vocab.ISBNsInName(path.Base(dir)), isbn) && !slices.ContainsFunc(files, isOutside) {
			return dir
		}
	}
	return ""
}

// report says that files were found by ISBN, and lists those that no row took.
func (x *isbnIndex) report(spreadsheet string, publications []*Publication) finding.List {
	if x.selection == nil {
		return nil
	}
	isTaken := x.taken(publications)
	var left []string
	for i := range x.selection.Files {
		onDisk := x.selection.Files[i].Path()
		if !isTaken[i] && !isList(onDisk) && !strings.HasPrefix(x.relative(onDisk), ".") && !byproduct.Is(context.Background(), onDisk) {
			left = append(left, x.relative(onDisk))
		}
	}
	if left == nil {
		return x.example
	}
	return append(x.example, folder.NotTaken(left).WithHint(takenByNoRow).At(finding.Place{File: spreadsheet}))
}

// taken tells, for each file, whether a publication has it.
func (x *isbnIndex) taken(publications []*Publication) []bool {
	isTaken := make([]bool, len(x.selection.Files))
	for _, p := range publications {
		below := strings.TrimPrefix(p.Folder, x.shared.Value("folder"))
		patterns := p.Include
		if len(patterns) == 0 && below != "" {
			patterns = []string{"."}
		}
		for _, pattern := range patterns {
			for _, i := range x.selection.Match(path.Join(below, pattern)) {
				isTaken[i] = true
			}
		}
	}
	return isTaken
}
