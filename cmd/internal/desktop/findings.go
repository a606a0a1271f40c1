package desktop

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/modsgen"
)

var systemFailed = finding.Kind{
	Code:    "desktop-system",
	Message: finding.Text{En: "The system failed: {0}", Sv: "Systemfel: {0}"},
	Hint: finding.Text{
		En: "Check that the disk is there and that you may write to it, and try again.",
		Sv: "Kontrollera att disken är ansluten och att du får skriva på den, och försök igen.",
	},
}

// withCause adds a finding for an error that the others do not tell of.
func withCause(findings finding.List, err error) finding.List {
	if err == nil || errors.Is(err, context.Canceled) || errors.Is(err, finding.ErrInvalid) && findings.Err(false) != nil {
		return findings
	}
	worded, isWorded := errors.AsType[finding.Finding](err)
	if !isWorded {
		worded = systemFailed.With(err)
	}
	return append(findings, worded)
}

// asWarnings is for what failed beside a delivery that went well.
func asWarnings(findings finding.List) finding.List {
	for i := range findings {
		findings[i].Severity = finding.Warning
	}
	return findings
}

// errorsOf lists what made an action fail.
func errorsOf(findings finding.List, err error) finding.List {
	return slices.DeleteFunc(withCause(slices.Clone(findings), err), func(f finding.Finding) bool { return f.Severity != finding.Error })
}

// without returns the findings that are not among the known ones.
func without(findings, known finding.List) finding.List {
	isKnown := make(map[finding.Finding]bool, len(known))
	for _, f := range known {
		isKnown[f] = true
	}
	return slices.DeleteFunc(findings, func(f finding.Finding) bool { return isKnown[f] })
}

// findingView is a finding as the page shows it.
type findingView struct {
	Severity  finding.Severity `json:"severity"`
	Code      string           `json:"code"`
	Message   string           `json:"message"`
	Hint      string           `json:"hint"`
	Where     string           `json:"where"`
	Of        string           `json:"of,omitempty"` // the publication, among several
	HoldsBack bool             `json:"holds_back,omitempty"`
	Field     string           `json:"field,omitempty"` // of the form
	Line      int              `json:"line,omitempty"`
	InSheet   bool             `json:"in_sheet,omitempty"`
	IsMissing bool             `json:"is_missing,omitempty"`
	Path      string           `json:"path,omitempty"` // of a file or folder that the form can leave out
	More      int              `json:"more,omitempty"` // others of its kind that are not shown
}

// How many findings of one kind are shown.
const (
	maxPerCodeInForm = 20  // about files, beside the form
	maxPerCode       = 100 // anywhere else
)

// findingViews words findings, the gravest first. Given work, it shortens their places and ties them to its form.
func findingViews(findings finding.List, language finding.Language, w *work) []findingView {
	findings = slices.Clone(findings)
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return cmp.Compare(a.Severity, b.Severity) })
	views, shown, last := []findingView{}, map[string]int{}, map[string]int{}
	for _, f := range findings {
		kind := f.Severity.String() + f.Code // an accepted warning is a note
		shown[kind]++
		if shown[kind] > maxPerCode || shown[kind] > maxPerCodeInForm && w.isForm() && f.File != w.checkedSheet {
			views[last[kind]].More++
			continue
		}
		last[kind] = len(views)
		views = append(views, w.findingView(f, language))
	}
	return views
}

// isForm is true of one publication with a form.
func (w *work) isForm() bool { return w != nil && w.draft != nil && w.table == nil }

func (w *work) findingView(f finding.Finding, language finding.Language) findingView {
	view := findingView{Severity: f.Severity, Code: f.Code, HoldsBack: deliver.HoldsBack(f)}
	isInPart := false
	if w != nil && w.table != nil {
		title, isOfRow := w.table.titles[rowPlace(f.Place, w.table.parts != nil)]
		view.Of, isInPart = safetext.Line(title), isOfRow && w.table.parts != nil
	}
	view.InSheet = w != nil && w.draft != nil && f.File == w.checkedSheet && !strings.HasPrefix(f.Field, "resources")
	isInForm := view.InSheet || isInPart
	f = reword(f, language, isInForm)
	view.Message, view.Hint = safetext.Line(f.Message), safetext.Line(f.Hint)
	if view.InSheet {
		view.Field, view.Line, view.IsMissing = f.Field, f.Line, isMissing(f)
	}
	if path, isInside := w.relative(f.File); isInside {
		f.File = path
		if w.isForm() && !view.InSheet {
			view.Path = path
		}
	}
	if w != nil && f.File == w.source() {
		f.File = filepath.Base(f.File)
	}
	if isInPart || view.InSheet && w.input.Sheet == "" { // there may be no such file
		f.File, f.Line = "", 0
	}
	isDonation := w != nil && w.draft != nil && w.draft.profile() == string(modsgen.Donation)
	view.Where = safetext.Line(where(f.Place, isInForm, isDonation).In(language))
	return view
}

// relative returns the path of something among the work's files, as a sheet would name it.
func (w *work) relative(path string) (string, bool) {
	if w == nil || !filepath.IsAbs(path) {
		return "", false
	}
	for _, top := range slices.Concat(w.input.Paths, w.input.Files) {
		if w.takesFiles() && path != top && !strings.HasPrefix(path, top+string(filepath.Separator)) {
			continue
		}
		if w.takesFiles() || w.draft == nil || w.table != nil {
			top = filepath.Dir(top)
		}
		if below, err := filepath.Rel(top, path); err == nil && filepath.IsLocal(below) && below != "." {
			return filepath.ToSlash(below), true
		}
	}
	return "", false
}

func where(place finding.Place, isInForm, isDonation bool) finding.Text {
	if label, found := form.DonorLabel(place.Field); found && isInForm && isDonation {
		return label
	}
	switch known := keys.Sheet().Lookup(place.Field); {
	case isInForm && known != nil:
		return known.Label
	case place.Column != "":
		return bilingual("{0}, row {1}, column {2}", "{0}, rad {1}, kolumn {2}").With(place.File, place.Line, place.Column)
	case place.Line > 0 && isSpreadsheetName(place.File):
		return bilingual("{0}, row {1}", "{0}, rad {1}").With(place.File, place.Line)
	case place.Line > 0:
		return bilingual("{0}, line {1}", "{0}, rad {1}").With(place.File, place.Line)
	}
	return bilingual(place.File, place.File)
}
