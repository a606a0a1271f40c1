package modsread

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

func (r *reader) readSubjects(mods *element) {
	for _, subject := range mods.All("subject") {
		code, authority := vocab.Line(subject.Attr("xlink:href")), attr(subject, "authority")
		switch {
		case (authority == "uka.se" || authority == "hsv") && vocab.SubjectLevels(code) != nil:
			r.classify(&r.Research.Subjects, code, subject, ownName(code, r.lines(subject.All("topic"))))
		case authority == "svep" && code != "":
			r.classify(&r.Research.SVEPSubjects, code, subject, r.lines(subject.All("topic")))
		default:
			r.readKeywords(subject)
		}
	}
}

// ownName leaves out the names of the two top levels, which are known.
func ownName(code string, topics []string) []string {
	if len(code) < 5 || len(topics) == 0 {
		return nil
	}
	last, above := topics[len(topics)-1], vocab.SubjectLevels(code)[1]
	if len(topics) == 2 && (last == above.Sv || last == above.En) {
		return nil
	}
	return []string{last}
}

// classify adds a subject's names in one language to those that it has in the other.
func (r *reader) classify(all *[]modsgen.ResearchSubject, code string, subject *element, names []string) {
	at := slices.IndexFunc(*all, func(s modsgen.ResearchSubject) bool { return s.Code == code })
	if at < 0 {
		at = len(*all)
		*all = append(*all, modsgen.ResearchSubject{Code: code})
	}
	into := &(*all)[at].Name
	if languageOf(subject) == "eng" {
		into = &(*all)[at].English
	}
	if *into == nil {
		*into = names
	} else if names != nil && !slices.Equal(*into, names) {
		subject.Text = strings.Join(names, ", ") // a second name, to be reported
		return
	}
	TakeAttrs(subject, "authority", "xlink:href")
}

// readKeywords gives each term of a subject a line of its own, unless they make one heading.
func (r *reader) readKeywords(subject *element) {
	term := modsgen.Term{Authority: vocab.Line(subject.Attr("authority")), Language: languageOf(subject)}
	count := len(r.Subjects) + len(r.Geographic) + len(r.Temporal)
	named := func(text string) modsgen.Term { t := term; t.Text = text; return t }

	if isHeading(subject) {
		r.readHeading(subject, term)
	}
	for _, topic := range r.lines(subject.All("topic")) {
		r.Subjects = append(r.Subjects, modsgen.Subject{Term: named(topic)})
	}
	for _, name := range subject.All("name") {
		if s := r.withName(modsgen.Subject{Term: term}, name); s.Person+s.Organisation != "" {
			r.Subjects = append(r.Subjects, s)
		}
	}
	for _, title := range r.lines(subject.All("titleInfo", "title")) {
		r.Subjects = append(r.Subjects, modsgen.Subject{Term: term, Title: title})
	}
	places := r.lines(subject.All("geographic"))
	for _, hierarchy := range subject.All("hierarchicalGeographic") {
		places = appendFilled(places, strings.Join(r.lines(hierarchy.Children), ", "))
	}
	for _, place := range places {
		r.Geographic = append(r.Geographic, named(place))
	}
	for _, period := range periods(subject.All("temporal")) {
		r.Temporal = append(r.Temporal, named(period))
	}
	if len(r.Subjects)+len(r.Geographic)+len(r.Temporal) > count {
		TakeAttrs(subject, "authority")
	}
}

func isHeadingTerm(e *element) bool {
	if e.Name == "genre" { // DiVA names the kind of subject there
		return !slices.Contains([]string{"researchsubject", "educationalprogram"}, vocab.Fold(e.Text))
	}
	return slices.Contains([]string{"topic", "geographic", "temporal", "name", "titleInfo", "occupation"}, e.Name)
}

// isHeading tells a heading with subdivisions from a list of keywords, which has one kind of term and no vocabulary.
func isHeading(subject *element) bool {
	terms := slices.DeleteFunc(slices.Clone(subject.Children), func(e *element) bool {
		return !isHeadingTerm(e) || attr(e, "point") == "end"
	})
	isControlled := !slices.Contains([]string{"", "lup", "local"}, attr(subject, "authority"))
	return len(terms) > 1 && (isControlled || slices.ContainsFunc(terms, func(e *element) bool { return e.Name != terms[0].Name }))
}

// readHeading joins the terms as catalogues print them: Fyrar -- historia -- Gotland.
func (r *reader) readHeading(subject *element, term modsgen.Term) {
	if name := subject.First("name"); len(subject.Children) == 2 && name != nil && subject.First("titleInfo") != nil {
		work := modsgen.Subject{Term: term}
		work.Title, _ = r.title(subject.First("titleInfo"))
		work = r.withName(work, name)
		if work != (modsgen.Subject{Term: term}) {
			r.Subjects = append(r.Subjects, work)
		}
		return
	}
	var parts []string
	for _, e := range subject.Children {
		switch {
		case e.Name == "name":
			parts = appendFilled(parts, r.wholeName(e))
		case e.Name == "titleInfo":
			title, subtitle := r.title(e)
			parts = appendFilled(parts, strings.Join(appendFilled(appendFilled(nil, title), subtitle), " : "))
		case attr(e, "point") == "end" && parts != nil:
			parts[len(parts)-1] += "-" + r.line(e, "point")
		case isHeadingTerm(e):
			parts = appendFilled(parts, r.line(e, "point"))
		}
	}
	term.Text = strings.Join(parts, " -- ")
	switch {
	case term.Text == "":
	case subject.Children[0].Name == "geographic":
		r.Geographic = append(r.Geographic, term)
	default:
		r.Subjects = append(r.Subjects, modsgen.Subject{Term: term})
	}
}

func (r *reader) withName(s modsgen.Subject, name *element) modsgen.Subject {
	if attr(name, "type") == "corporate" {
		s.Organisation = r.wholeName(name)
	} else {
		s.Person = r.wholeName(name)
	}
	return s
}

func periods(times []*element) []string {
	if len(times) == 2 && attr(times[0], "point") == "start" && attr(times[1], "point") == "end" {
		if period, _ := vocab.Period(vocab.Line(times[0].Value() + "/" + times[1].Value())); period != "" {
			Take(times[0], "point")
			Take(times[1], "point")
			return []string{period}
		}
	}
	return collect(times, func(e *element) (period string) {
		Clean(&period, e, vocab.Period)
		return period
	})
}
