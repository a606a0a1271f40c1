package desktop

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sip"
)

type tableView struct {
	Each          bool `json:"each"`
	HasFile       bool `json:"has_file"` // that lists the publications
	IsSpreadsheet bool `json:"is_spreadsheet"`
	Count         int  `json:"count"`
	Due           int  `json:"due"`
	Held          int  `json:"held"`
	Faulty        int  `json:"faulty"` // those of the held that have findings of their own
}

func (w *work) tableView() *tableView {
	t := w.table
	v := &tableView{Each: w.each, HasFile: t.file != "", IsSpreadsheet: t.file != "" && isSpreadsheetName(t.file), Count: len(t.rows)}
	for _, r := range t.rows {
		r = t.current(r)
		if r.State == deliver.Due {
			v.Due++
		}
		if r.State == deliver.Held {
			v.Held++
		}
		if r.isFaulty() {
			v.Faulty++
		}
	}
	return v
}

func (r row) isFaulty() bool { return r.State == deliver.Held && r.Findings.Err(false) != nil }

// rowsView is the first rows of a table, or of a search in it. The page never gets them all at once.
type rowsView struct {
	Rows []rowView `json:"rows"`
	More int       `json:"more"`
}

type rowView struct {
	Number   int           `json:"number"`
	Name     string        `json:"name"`
	HasTitle bool          `json:"has_title"`
	Line     int           `json:"line"` // in the file that lists it
	ISBN     string        `json:"isbn"`
	Files    int           `json:"files"`
	Size     string        `json:"size"`
	First    string        `json:"first"` // the name of its first file
	Cover    string        `json:"cover"` // changes with the picture; empty if there is none
	Mood     string        `json:"mood"`  // "due", "test", "done", "idle" or "faulty"
	State    string        `json:"state"`
	Deadline string        `json:"deadline"`
	IsLate   bool          `json:"is_late"`
	HasForm  bool          `json:"has_form"`
	Findings []findingView `json:"findings"`
}

// rowsView takes the words to search for, a count of rows, and whether to show only the faulty.
func (a *App) rowsView(r *http.Request) rowsView {
	search := fold(r.FormValue("search"))
	count, _ := strconv.Atoi(r.FormValue("count"))
	onlyFaulty := r.FormValue("faulty") != ""

	a.mu.Lock()
	defer a.mu.Unlock()
	view, w := rowsView{Rows: []rowView{}}, a.work
	if w == nil || w.table == nil {
		return view
	}
	for number, listed := range w.table.rows {
		listed = w.table.current(listed)
		switch {
		case onlyFaulty && !listed.isFaulty(), !listed.matches(search):
		case len(view.Rows) >= count:
			view.More++
		default:
			shown := w.rowView(listed, a.language)
			shown.Number = number
			view.Rows = append(view.Rows, shown)
		}
	}
	return view
}

func fold(text string) string { return strings.ToLower(norm.NFC.String(strings.TrimSpace(text))) }

func (r row) matches(search string) bool {
	digits := strings.ReplaceAll(search, "-", "")
	return strings.Contains(fold(r.name()), search) || digits != "" && strings.Contains(r.isbn(), digits)
}

func (w *work) rowView(r row, language finding.Language) rowView {
	v := rowView{
		Name: safetext.Line(r.name()), HasTitle: r.Title != "", ISBN: safetext.Line(r.isbn()), HasForm: r.hasForm(),
		Mood: r.mood(), State: r.Label().In(language), Deadline: r.Deadline, IsLate: r.Late,
	}
	if r.State == deliver.Held && !r.isFaulty() {
		v.State = bilingual("not ready yet", "inte klar än").In(language)
	}
	owner := r.part
	if owner == nil {
		owner, v.Line = w, r.Source.Line
	}
	v.Findings = findingViews(r.Findings, language, owner)
	if r.Planned != nil && len(r.Planned.Files) > 0 {
		files := r.Planned.Files
		v.Files, v.Size, v.First = len(files), human.Bytes(sizeOf(r.Planned.Package)).In(language), safetext.Line(files[0].Name)
	}
	if cover := r.cover(); cover != nil && hasThumbnail(*cover) {
		v.Cover = r.name() + "/" + cover.Name + "/" + strconv.FormatInt(cover.Size, 10)
	}
	return v
}

func (r row) mood() string {
	switch {
	case r.isFaulty() || r.State == deliver.Uncertain:
		return "faulty"
	case r.State == deliver.Delivered:
		return "done"
	case r.State == deliver.Held || r.State == deliver.Waiting:
		return "idle"
	case isTest(r.Status):
		return "test"
	}
	return "due"
}

func (r row) cover() *sip.File {
	if r.Planned == nil {
		return nil
	}
	if at := slices.IndexFunc(r.Planned.Files, func(f sip.File) bool { return f.Role == "coverpicture" }); at >= 0 {
		return &r.Planned.Files[at]
	}
	return nil
}
