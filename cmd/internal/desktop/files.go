package desktop

import (
	"io"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/formatcount"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

// filesView is the first of the files whose names hold a search's words. The page never gets them all at once.
type filesView struct {
	Files        []fileView    `json:"files"`
	MoreFiles    int           `json:"more_files"`
	LeftOut      []leftOutView `json:"left_out"`
	LeftOutCount int           `json:"left_out_count"`
}

type fileView struct {
	Path    string `json:"path"` // as a sheet names it
	Name    string `json:"name"` // as it is shown
	Size    string `json:"size"`
	Role    string `json:"role"`
	Format  string `json:"format"` // empty until it is known
	PUID    string `json:"puid"`
	IsImage bool   `json:"is_image"`
}

type leftOutView struct {
	Path       string `json:"path"`
	Name       string `json:"name"`
	Why        string `json:"why"`
	IsExcluded bool   `json:"is_excluded"`
}

func (a *App) filesView(r *http.Request) filesView {
	search := strings.ToLower(norm.NFC.String(strings.TrimSpace(r.FormValue("search"))))
	count, _ := strconv.Atoi(r.FormValue("count"))
	matches := func(name string) bool { return search == "" || strings.Contains(strings.ToLower(name), search) }

	a.mu.Lock()
	defer a.mu.Unlock()
	view := filesView{Files: []fileView{}, LeftOut: []leftOutView{}}
	for _, file := range a.publication().Files {
		switch {
		case !matches(file.Name):
		case len(view.Files) >= count:
			view.MoreFiles++
		default:
			view.Files = append(view.Files, a.fileView(file))
		}
	}
	for _, left := range a.publication().LeftOut {
		if !matches(left.Path) {
			continue
		}
		view.LeftOutCount++
		if len(view.LeftOut) < count {
			isExcluded := left.Reason == string(folder.Excluded)
			view.LeftOut = append(view.LeftOut, leftOutView{left.Path, safetext.Line(left.Path), whyLeftOut(left).In(a.language), isExcluded})
		}
	}
	return view
}

// publication returns the form's publication as it was last checked.
func (a *App) publication() sip.Package {
	if a.work == nil || len(a.work.checked.Packages) == 0 {
		return sip.Package{}
	}
	return a.work.checked.Packages[0]
}

func (a *App) fileView(file sip.File) fileView {
	view := fileView{Path: file.Name, Name: safetext.Line(file.Name), Size: human.Bytes(file.Size).In(a.language), Role: file.Role}
	if format, isKnown := a.work.identified.formats[file.Source]; isKnown {
		view.Format, view.PUID, view.IsImage = formatName(format).In(a.language), format.PUID, strings.HasPrefix(format.MIME, "image/")
	}
	return view
}

func formatName(format pronom.Format) finding.Text {
	format.Name, _, _ = strings.Cut(format.Name, " - ") // "Acrobat PDF 1.6 - Portable Document Format"
	return formatcount.Name(formatcount.Format(format))
}

// maxPicture keeps a scan of hundreds of megabytes from being decoded for a thumbnail.
const maxPicture = 30_000_000

// servePicture serves one of the publication's files, if it is a picture that can hold no script.
func (a *App) servePicture(w http.ResponseWriter, r *http.Request) {
	files := locked(a, a.publication).Files
	at := slices.IndexFunc(files, func(file sip.File) bool { return file.Name == r.FormValue("path") && file.Size <= maxPicture })
	if at < 0 {
		http.NotFound(w, r)
		return
	}
	file, err := os.Open(files[at].Source)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer func() { _ = file.Close() }() // nothing was written
	head, _ := io.ReadAll(io.LimitReader(file, 512))
	mediaType := http.DetectContentType(head)
	if !strings.HasPrefix(mediaType, "image/") {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", mediaType)
	http.ServeContent(w, r, "", time.Time{}, file)
}
