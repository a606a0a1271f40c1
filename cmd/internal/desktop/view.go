package desktop

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/sip"
)

// view is the state as the page draws it, in the user's language. page/types.js mirrors it.
type view struct {
	Version     int              `json:"version"`
	Release     string           `json:"release"`
	Language    finding.Language `json:"language"`
	Server      server           `json:"server"`
	HasPassword bool             `json:"has_password"` // for that server
	Proposal    *proposalView    `json:"proposal"`
	Delivered   *deliveredView   `json:"delivered"`
	Work        *workView        `json:"work"`
	Result      *resultView      `json:"result"`
	Job         *jobView         `json:"job"`
	Question    *questionView    `json:"question"`
	Document    *documentView    `json:"document"`
	NoticeID    int              `json:"notice_id"`
	Notice      string           `json:"notice"`
}

type workView struct {
	ID          int           `json:"id"`
	Name        string        `json:"name"`
	IsLoose     bool          `json:"is_loose"`
	IsChecked   bool          `json:"is_checked"`   // at least once
	IsCurrent   bool          `json:"is_current"`   // since the last change
	IsInspected bool          `json:"is_inspected"` // the files have been opened, too
	Listing     int           `json:"listing"`
	Files       int           `json:"files"`
	Size        string        `json:"size"`
	Errors      int           `json:"errors"`
	Warnings    int           `json:"warnings"`
	Findings    []findingView `json:"findings"`
	Output      string        `json:"output"`
	Tar         bool          `json:"tar"`
	Draft       *draftView    `json:"draft"`
	Table       *tableView    `json:"table"`
	IsRow       bool          `json:"is_row"`
	Tests       int           `json:"tests"`       // how many of its publications are
	CanBeReal   bool          `json:"can_be_real"` // it is a form that makes them so
}

type draftView struct {
	Revision  int               `json:"revision"`
	IsUnsaved bool              `json:"is_unsaved"`
	Suggested map[string]string `json:"suggested"` // where each suggestion is from, by path
	Emptied   []string          `json:"emptied"`   // the paths that were emptied on the user's behalf
}

type documentView struct {
	ID    int    `json:"id"`
	Title string `json:"title"`
}

type jobView struct {
	Title    string  `json:"title"`
	Fraction float64 `json:"fraction"` // negative if it is not known
	Detail   string  `json:"detail"`
}

type questionView struct {
	ID       int           `json:"id"`
	Title    string        `json:"title"`
	Text     string        `json:"text"`
	Detail   string        `json:"detail"`
	Findings []findingView `json:"findings"`
	Answers  []answerView  `json:"answers"`
}

type answerView struct {
	ID    string `json:"id"`
	Label string `json:"label"`
}

// maxRows is as many archives as are listed.
const maxRows = 2000

func (a *App) view() view {
	v := view{
		Version: a.version, Release: version.String(), Language: a.language, Server: a.lastServer(), HasPassword: a.knowsPassword(),
		NoticeID: a.notice.id, Notice: safetext.Line(a.notice.text.In(a.language)),
	}
	if a.work != nil {
		v.Work = a.work.view(a.language, a.settings.Tar)
	}
	if a.result != nil && a.result.delivered != nil {
		v.Delivered = a.result.deliveredView(a.language)
	} else if a.result != nil {
		v.Result = a.result.view(a.language)
	}
	if a.proposal != nil {
		v.Proposal = a.proposal.view(a.language)
	}
	if a.document != nil {
		v.Document = &documentView{a.document.id, a.document.title.In(a.language)}
	}
	if a.job != nil {
		v.Job = a.job.view(a.language)
	}
	if n := len(a.questions); n > 0 {
		v.Question = a.questions[n-1].view(a.language, a.work)
	}
	return v
}

func (w *work) view(language finding.Language, isTar bool) *workView {
	findings := w.findings()
	v := &workView{
		ID: w.id, Name: safetext.Line(w.name()), IsRow: w.parent != nil, IsLoose: w.takesFiles(),
		IsChecked: w.checksDone > 0, IsCurrent: w.checksDone == w.checksWanted, IsInspected: w.isInspected, Listing: w.listing,
		Errors: findings.Count(finding.Error), Warnings: findings.Count(finding.Warning), Findings: findingViews(findings, language, w),
		Output: safetext.Line(w.archivePath(isTar)), Tar: isTar,
	}
	var size int64
	for _, p := range w.checked.Packages {
		v.Files += len(p.Files)
		size += sizeOf(p)
		if isTest(p.Status) {
			v.Tests++
		}
	}
	v.Size = human.Bytes(size).In(language)
	v.CanBeReal = v.Tests > 0 && slices.ContainsFunc(w.top().drafts(), (*draft).isTest)
	if w.table != nil {
		v.Table = w.tableView()
	}
	v.Draft = &draftView{w.draft.revision, w.isUnsaved(), map[string]string{}, []string{}}
	for path, typed := range w.draft.typed {
		if typed == nil {
			v.Draft.Emptied = append(v.Draft.Emptied, path)
		}
	}
	for path, s := range w.draft.suggested() {
		if s.value != nil {
			v.Draft.Suggested[path] = s.source.In(language)
		}
	}
	return v
}

func sizeOf(p sip.Package) (size int64) {
	for i := range p.Files {
		size += p.Files[i].Size
	}
	return size
}

func (j *job) view(language finding.Language) *jobView {
	v := &jobView{Title: safetext.Line(j.title.In(language)), Fraction: -1}
	if j.total > 0 {
		v.Fraction = float64(j.done) / float64(j.total)
		v.Detail = bilingual("{0} of {1}", "{0} av {1}").With(human.Bytes(j.done), human.Bytes(j.total)).In(language)
	}
	return v
}

func (q *question) view(language finding.Language, w *work) *questionView {
	v := &questionView{
		ID: q.id, Title: q.title.In(language), Text: q.text.In(language), Detail: safetext.Line(q.detail),
		Findings: findingViews(q.findings, language, w),
	}
	for _, given := range q.answers {
		v.Answers = append(v.Answers, answerView{given.id, given.label.In(language)})
	}
	return v
}
