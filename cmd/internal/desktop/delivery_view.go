package desktop

import (
	"cmp"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/sheet"
)

// summaryView says what goes or went in a delivery, and what stays.
type summaryView struct {
	Count    int           `json:"count"`
	Tests    int           `json:"tests"` // of those
	Going    []goingView   `json:"going"` // the first of them
	Staying  []string      `json:"staying"`
	Held     int           `json:"held"`
	Findings []findingView `json:"findings"`
}

type goingView struct {
	Title  string `json:"title"`
	Terms  string `json:"terms"` // its access and address, which may have come from the last delivery
	Status string `json:"status"`
	IsTest bool   `json:"is_test"`
}

type proposalView struct {
	summaryView
	ID         int    `json:"id"`
	Kind       string `json:"kind"`
	CanSend    bool   `json:"can_send"`
	CanReplace bool   `json:"can_replace"`
}

type deliveredView struct {
	summaryView
	Name   string `json:"name"` // empty if nothing was due
	SHA256 string `json:"sha256"`
	URL    string `json:"url"`
	Size   string `json:"size"`
}

const maxGoing = 200

// stayingTexts are for one publication and for several.
var stayingTexts = []struct {
	state     deliver.State
	one, many finding.Text
}{
	{deliver.Held, bilingual("1 needs attention, and stays behind.", "1 behöver åtgärdas och följer inte med."),
		bilingual("{0} need attention, and stay behind.", "{0} behöver åtgärdas och följer inte med.")},
	{deliver.Uncertain, bilingual("1 was in a delivery that may not have arrived.", "1 ingick i en leverans som kanske inte kom fram."),
		bilingual("{0} were in a delivery that may not have arrived.", "{0} ingick i en leverans som kanske inte kom fram.")},
	{deliver.Waiting, bilingual("1 is not published yet, and waits.", "1 är inte utgiven än och får vänta."),
		bilingual("{0} are not published yet, and wait.", "{0} är inte utgivna än och får vänta.")},
	{deliver.Tested, bilingual("1 has been sent as a test already.", "1 är redan skickad som test."),
		bilingual("{0} have been sent as a test already.", "{0} är redan skickade som test.")},
	{deliver.Delivered, bilingual("1 is delivered already, with the same files.", "1 är redan levererad, med samma filer."),
		bilingual("{0} are delivered already, with the same files.", "{0} är redan levererade, med samma filer.")},
}

func summarise(listed deliver.Result, going deliver.State, w *work, language finding.Language) summaryView {
	v := summaryView{
		Count: listed.Count(going), Held: listed.Count(deliver.Held), Going: []goingView{}, Staying: []string{},
		Findings: findingViews(listed.Findings, language, w),
	}
	for _, p := range listed.Publications {
		if p.State != going {
			continue
		}
		if isTest(p.Status) {
			v.Tests++
		}
		v.Going = append(v.Going, goingView{safetext.Line(p.Title), termsOf(p.Planned.Sheet, language), p.Label().In(language), isTest(p.Status)})
	}
	v.Going = v.Going[:min(len(v.Going), maxGoing)]
	for _, staying := range stayingTexts {
		switch count := listed.Count(staying.state); {
		case count == 1:
			v.Staying = append(v.Staying, staying.one.In(language))
		case count > 1:
			v.Staying = append(v.Staying, staying.many.With(count).In(language))
		}
	}
	return v
}

func termsOf(p *sheet.Publication, language finding.Language) string {
	var terms []string
	access := keys.Sheet().Child("access")
	for _, choice := range access.Choices {
		if choice.Code == p.Access {
			terms = append(terms, access.Label.In(language)+": "+choice.Label.In(language))
		}
	}
	if len(p.URLs) > 0 {
		terms = append(terms, p.URLs[0].Address)
	}
	return safetext.Line(strings.Join(terms, " · "))
}

func (p *proposal) view(language finding.Language) *proposalView {
	return &proposalView{
		summaryView: summarise(p.listed, deliver.Due, p.work, language), ID: p.id, Kind: cmp.Or(p.kind, realDelivery),
		CanSend: p.listed.Count(deliver.Due)+p.listed.Count(deliver.Uncertain) > 0, CanReplace: p.canReplace(),
	}
}

func (r *result) deliveredView(language finding.Language) *deliveredView {
	v := &deliveredView{summaryView: summarise(*r.delivered, deliver.Sent, r.madeFrom, language)}
	if d := r.delivered.Delivery; d != nil {
		v.Name, v.SHA256, v.URL, v.Size = d.Name, d.SHA256, safetext.Line(d.URL), human.Bytes(d.Size).In(language)
	}
	return v
}
