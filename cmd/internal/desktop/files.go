package desktop

import (
	"encoding/json"
	"net/http"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/cmd/internal/filetree"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/formatcount"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

// filesView is the open part of the tree of files, or the first hits of a search. The page never gets it all at once.
type filesView struct {
	Files        []fileView    `json:"files"`
	MoreFiles    int           `json:"more_files"` // at the top level, or among the hits
	LeftOut      []leftOutView `json:"left_out"`
	LeftOutCount int           `json:"left_out_count"`
}

// fileView is a row of the tree.
type fileView struct {
	Path    string `json:"path"` // as a sheet names it
	Name    string `json:"name"` // as it is shown, from the top
	Depth   int    `json:"depth"`
	Size    string `json:"size"`
	Role    string `json:"role"`
	Format  string `json:"format"` // empty until it is known
	PUID    string `json:"puid"`
	IsImage bool   `json:"is_image"`

	Holds  int  `json:"holds,omitempty"` // files, if it is a folder
	IsOpen bool `json:"is_open,omitempty"`
	More   int  `json:"more,omitempty"` // the row only stands for so many more rows of the folder at Path
}

type leftOutView struct {
	Path       string `json:"path"`
	Name       string `json:"name"`
	Why        string `json:"why"`
	IsExcluded bool   `json:"is_excluded"`
}

// maxFilesOpen is the most files for which all folders are open from the start.
const maxFilesOpen = 12

// filesView takes the words to search for, the count of rows for each folder, and
// as "shown" the folders that the user has given another count: 0 closes one.
func (a *App) filesView(r *http.Request) filesView {
	search := fold(r.FormValue("search"))
	matches := func(name string) bool { return strings.Contains(strings.ToLower(name), search) }
	lister := fileLister{rows: []fileView{}}
	lister.count, _ = strconv.Atoi(r.FormValue("count"))
	_ = json.Unmarshal([]byte(r.FormValue("shown")), &lister.shown) // it may be absent

	a.mu.Lock()
	defer a.mu.Unlock()
	view := filesView{Files: lister.rows, LeftOut: []leftOutView{}}
	if a.work == nil || a.work.tree == nil {
		return view
	}
	lister.work, lister.language = a.work, a.language
	if search == "" {
		view.MoreFiles = lister.addFolder(a.work.tree, lister.count)
	} else {
		view.MoreFiles = lister.addHits(matches)
	}
	view.Files = lister.rows
	for _, left := range a.work.publication().LeftOut {
		if !matches(left.Path) {
			continue
		}
		view.LeftOutCount++
		if len(view.LeftOut) < lister.count {
			isExcluded := left.Reason == string(folder.Excluded)
			view.LeftOut = append(view.LeftOut, leftOutView{left.Path, safetext.Line(left.Path), whyLeftOut(left).In(a.language), isExcluded})
		}
	}
	return view
}

type fileLister struct {
	work     *work
	language finding.Language
	count    int
	shown    map[string]int
	rows     []fileView
}

// addFolder adds the first rows of a folder, and returns how many are left.
func (l *fileLister) addFolder(parent *filetree.Node, count int) (left int) {
	count = max(0, min(count, len(parent.Children)))
	for _, n := range parent.Children[:count] {
		row := l.row(n)
		inside, isChosen := l.shown[row.Path]
		if !isChosen && (l.work.tree.Files <= maxFilesOpen || len(parent.Children) == 1) {
			inside = l.count
		}
		row.Depth, row.IsOpen = n.Depth(), n.File == nil && inside > 0
		l.rows = append(l.rows, row)
		if !row.IsOpen {
			continue
		}
		if more := l.addFolder(n, inside); more > 0 {
			l.rows = append(l.rows, fileView{Path: row.Path, Depth: row.Depth + 1, More: more})
		}
	}
	return len(parent.Children) - count
}

func (l *fileLister) addHits(matches func(string) bool) (left int) {
	for n := range l.work.tree.All() {
		switch {
		case !matches(n.Path):
		case len(l.rows) >= l.count:
			left++
		default:
			l.rows = append(l.rows, l.row(n))
		}
	}
	return left
}

func (l *fileLister) row(n *filetree.Node) fileView {
	row := fileView{Path: l.work.sheetPath(n), Name: safetext.Line(n.Path), Size: human.Bytes(n.Size).In(l.language)}
	if n.File == nil {
		row.Holds = n.Files
		return row
	}
	row.Role, row.IsImage = n.File.Role, hasThumbnail(*n.File)
	if format, isKnown := l.work.inspected.formats[n.File.Source]; isKnown {
		row.Format, row.PUID = formatName(format).In(l.language), format.PUID
	}
	return row
}

// sheetPath is the name on disk, which a package may have had to change.
func (w *work) sheetPath(n *filetree.Node) string {
	first := n
	for first.File == nil {
		first = first.Children[0]
	}
	steps := strings.Split(filepath.ToSlash(first.File.Source), "/")
	start := len(steps) - 1 - first.Depth()
	if start < 0 {
		return n.Path
	}
	return norm.NFC.String(strings.Join(steps[start:start+n.Depth()+1], "/"))
}

// publication returns the form's publication as it was last checked.
func (w *work) publication() sip.Package {
	if w == nil || len(w.checked.Packages) == 0 {
		return sip.Package{}
	}
	return w.checked.Packages[0]
}

func formatName(format pronom.Format) finding.Text {
	format.Name, _, _ = strings.Cut(format.Name, " - ") // "Acrobat PDF 1.6 - Portable Document Format"
	return formatcount.Name(formatcount.Format(format))
}
