package deliver

import (
	"os"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// The Act (2012:492) gives three months, and applies to what was made available from 2015 on.
const (
	monthsAllowed = 3
	firstYear     = 2015
)

// period returns the first and the last day that a date such as "2026" or "2026-03" may mean.
func period(date string) (first, last time.Time, ok bool) {
	if start, end, isSpan := vocab.Years(date); isSpan {
		first, _, ok = period(start)
		_, last, _ = period(end)
		return first, last, ok
	}
	length := min(len(date), len(time.DateOnly))
	first, err := time.Parse(time.DateOnly[:length], date[:length])
	switch {
	case err != nil || date == "":
		return first, last, false
	case length == len("2006"):
		return first, first.AddDate(1, 0, -1), true
	case length == len("2006-01"):
		return first, first.AddDate(0, 1, -1), true
	}
	return first, first, true
}

// availableFrom returns the first day on which a publication may have been made available, or "".
func availableFrom(s *sheet.Publication) string {
	var from string
	for _, date := range []string{s.Issued, s.Research.Embargo} {
		if first, _, ok := period(date); ok {
			from = max(from, first.Format(time.DateOnly))
		}
	}
	return from
}

// setDeadline counts from the last day that the date may mean, so that nothing is called late that may not be.
func (p *Publication) setDeadline(earlier []history.Match, now time.Time) {
	s := p.Planned.Sheet
	_, published, ok := period(s.Issued)
	if !ok || s.Profile != modsgen.Deposit {
		return
	}
	for _, m := range earlier {
		if m.SameFiles && m.Delivery.State == history.Delivered {
			return
		}
	}
	if _, free, ok := period(s.Research.Embargo); ok && free.After(published) {
		published = free
	}
	if len(earlier) > 0 && !earlier[0].SameFiles {
		// Only its files tell when a new version came.
		if changed := p.lastChange(); changed.After(published) {
			published = changed
		}
	}
	if published.Year() >= firstYear {
		p.Deadline = addMonths(published, monthsAllowed).Format(time.DateOnly)
		p.Late = p.Deadline < day(now)
	}
}

func (p *Publication) lastChange() time.Time {
	var last time.Time
	for _, file := range p.Planned.Files {
		if info, err := os.Stat(file.Source); err == nil && info.ModTime().After(last) {
			last = info.ModTime()
		}
	}
	return last
}

// addMonths ends on the month's last day where it lacks the same day, as Swedish law counts time.
func addMonths(t time.Time, months int) time.Time {
	later := t.AddDate(0, months, 0)
	if later.Day() != t.Day() {
		return later.AddDate(0, 0, -later.Day())
	}
	return later
}
