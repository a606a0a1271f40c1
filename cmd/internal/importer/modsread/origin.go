package modsread

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// date also takes the padding and the closing stop of catalogue records.
func date(text string) (string, finding.List) { return vocab.Date(strings.TrimRight(text, "^. ")) }

// readRecordInfo also looks at the top level, where LUP has its dates.
func (r *reader) readRecordInfo(mods *element) {
	research := &r.Research
	research.Sources = r.lines(mods.All("recordInfo", "recordContentSource"))
	r.first(&research.RecordID, mods.First("recordInfo", "recordIdentifier"))
	for _, holder := range append(mods.All("recordInfo"), mods) {
		Clean(&research.Created, holder.First("recordCreationDate"), date)
		Clean(&research.Changed, holder.First("recordChangeDate"), date)
		Clean(&research.Approved, holder.First("recordDateApproved"), func(text string) (string, finding.List) {
			if at := len(text) - len("+2:00"); at > 0 && text[at] == '+' && text[at+2] == ':' { // as in LUP's example
				text = text[:at+1] + "0" + text[at+1:]
			}
			return date(text)
		})
	}
}

func (r *reader) readOrigin(mods *element) {
	r.readIssued(issueDates(mods))
	conferences := 0
	for _, origin := range mods.All("originInfo") {
		// In LUP, a place beside a conference's date is the conference's.
		dates := withType(origin.All("dateOther"), "conferenceDate")
		if len(dates) > 0 || attr(origin, "eventType") == "conference" {
			r.readConference(conferences, origin, dates)
			conferences++
		}
		if event := attr(origin, "eventType"); event != "" && event != "publication" {
			continue
		}
		TakeAttrs(origin, "eventType")
		r.Publishers = append(r.Publishers, r.publishers(origin)...)
		r.Places = append(r.Places, r.lines(placeNames(origin), "type")...)
		r.first(&r.Edition, origin.First("edition"))
	}
	r.readOtherDates(append(mods.All("originInfo", "dateOther"), mods.All("dateOther")...))
}

// issueDates are those of the publication, or else those of any event but a copy's making.
func issueDates(mods *element) []*element {
	var ofPublication, ofOthers []*element
	for _, origin := range mods.All("originInfo") {
		switch event := attr(origin, "eventType"); {
		case copying().MatchString(event + " " + attr(origin, "displayLabel")):
		case event == "" || strings.EqualFold(event, "publication"):
			ofPublication = append(ofPublication, origin.All("dateIssued")...)
		default:
			ofOthers = append(ofOthers, origin.All("dateIssued")...)
		}
	}
	if ofPublication == nil {
		return ofOthers
	}
	return ofPublication
}

var copying = lazy(`(?i)digiti[sz]|digitalis|capture|reproduction|scan`)

func placeNames(origin *element) []*element {
	return slices.DeleteFunc(origin.All("place", "placeTerm"), func(term *element) bool { return attr(term, "type") == "code" })
}

func (r *reader) readConference(number int, origin *element, dates []*element) {
	var c modsgen.Conference
	for _, e := range dates {
		r.first(&c.Date, e, "type")
	}
	for _, e := range placeNames(origin) {
		r.first(&c.Place, e, "type")
	}
	TakeAttrs(origin, "eventType")
	if known := r.Research.Conferences; number < len(known) {
		known[number].Date, known[number].Place = c.Date, c.Place
	} else if c != (modsgen.Conference{}) {
		r.Research.Conferences = append(known, c)
	}
}

// readIssued takes the first date that can be read, or else a span by its ends, and then those that only repeat it.
func (r *reader) readIssued(dates []*element) {
	var start, end string
	for _, e := range dates {
		switch read, _ := date(vocab.Line(e.Text)); attr(e, "point") {
		case "":
			Clean(&r.Issued, e, date)
		case "start":
			start = cmp.Or(start, read)
		case "end":
			end = cmp.Or(end, read)
		}
	}
	if span, _ := vocab.Date(start + "-" + end); r.Issued == "" && len(span) == len("1996-1998") && end != "9999" {
		r.Issued = span
	}
	r.Issued = cmp.Or(r.Issued, start)
	from, to, _ := vocab.Years(r.Issued)
	for _, e := range dates {
		if read, _ := date(vocab.Line(e.Text)); read != "" && (strings.HasPrefix(r.Issued, read) || read == from || read == to) {
			Take(e, "point")
		}
	}
}

func (r *reader) readOtherDates(dates []*element) {
	defence := &r.Research.Defence
	for _, e := range withType(dates, "defenceDate", "defence") {
		Clean(&defence.Date, e, date, "type")
	}
	for _, e := range withType(dates, "defenceTime") {
		if moment, _ := vocab.Date(defence.Date + "T" + e.Value()); strings.Contains(moment, "T") {
			defence.Date = moment
			Take(e, "type")
		}
	}
	for _, e := range withType(dates, "recordDateApproved") {
		Clean(&r.Research.Approved, e, date, "type")
	}
}

// withType returns the elements that have one of the types; "" stands for none.
func withType(elements []*element, types ...string) []*element {
	return slices.DeleteFunc(slices.Clone(elements), func(e *element) bool { return !slices.Contains(types, attr(e, "type")) })
}
