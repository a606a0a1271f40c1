package deliver

import (
	"slices"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// State says how a publication stands.
type State string

// The states.
const (
	Due       State = "due"
	Sent      State = "sent"      // by this run
	Delivered State = "delivered" // by an earlier one, with the same files
	Tested    State = "tested"    // it is a test, and that has been sent
	Waiting   State = "waiting"   // it is not published yet
	Held      State = "held"      // by its findings
	Uncertain State = "uncertain" // it was in a delivery that may not have arrived
)

// Publication is one publication of the input.
type Publication struct {
	Title       string               `json:"title"`
	Identifiers []history.Identifier `json:"identifiers"`
	Source      finding.Place        `json:"source"` // where it is described
	State       State                `json:"state"`
	Status      string               `json:"status"`      // that it goes or went with, such as "NEW"
	WaitsUntil  string               `json:"waits_until"` // a day
	Deadline    string               `json:"deadline"`    // a day; empty if the law sets none, or it has been met
	Late        bool                 `json:"late"`
	Earlier     *Earlier             `json:"delivery"` // the last that had it, if any

	Findings finding.List `json:"-"` // its own
	Planned  *sip.Planned `json:"-"`
}

// Earlier names a delivery in the history.
type Earlier struct {
	Name string    `json:"name"`
	Sent time.Time `json:"sent"`
}

func earlierOf(d *history.Delivery) *Earlier { return &Earlier{d.Name, d.Sent} }

var statusLabels = map[string]finding.Text{
	sheet.StatusNew:         {En: "new", Sv: "ny"},
	sheet.StatusVersion:     {En: "new version", Sv: "ny version"},
	sheet.StatusReplacement: {En: "replacement", Sv: "ersättning"},
	sheet.StatusTest:        {En: "TEST", Sv: "TEST"},
	sheet.StatusSupplement:  {En: "supplement", Sv: "komplettering"},
	sheet.StatusOther:       {En: "other", Sv: "annat"},
}

// Label says in a few words how the publication stands. For one that is due or sent, that is its status.
func (p *Publication) Label() finding.Text {
	switch p.State {
	case Delivered:
		return finding.Text{En: "delivered {0}", Sv: "levererad {0}"}.With(day(p.Earlier.Sent))
	case Tested:
		return finding.Text{En: "sent as a test {0}", Sv: "skickad som test {0}"}.With(day(p.Earlier.Sent))
	case Waiting:
		return finding.Text{En: "waits until {0}", Sv: "väntar till {0}"}.With(p.WaitsUntil)
	case Held:
		return finding.Text{En: "needs attention", Sv: "behöver åtgärdas"}
	case Uncertain:
		return finding.Text{En: "may not have arrived", Sv: "osäkert om den kom fram"}
	}
	return statusLabels[p.Status]
}

func day(t time.Time) string { return t.Local().Format(time.DateOnly) }

func inState(publications []*Publication, state State) []*Publication {
	return slices.DeleteFunc(slices.Clone(publications), func(p *Publication) bool { return p.State != state })
}

func planned(publications []*Publication) []*sip.Planned {
	all := make([]*sip.Planned, len(publications))
	for i, p := range publications {
		all[i] = p.Planned
	}
	return all
}

// describe returns a publication as the history would have it, but for its files' checksums.
func describe(planned *sip.Planned) *history.Publication {
	s := planned.Sheet
	p := &history.Publication{
		Title: s.Title, Issued: s.Issued, Identifiers: []history.Identifier{},
		Organisation: s.Delivery.Archivist.Name, OrganisationID: s.Delivery.Archivist.ID,
	}
	for _, id := range s.Identifiers {
		p.Identifiers = append(p.Identifiers, history.Identifier{Type: id.Type, Value: id.Value})
	}
	if len(s.URLs) > 0 {
		primary := slices.IndexFunc(s.URLs, func(l modsgen.Link) bool { return l.Primary })
		p.URL = s.URLs[max(0, primary)].Address
	}
	for _, file := range planned.Files {
		p.Files = append(p.Files, history.File{Name: file.Name, Size: file.Size})
	}
	return p
}
