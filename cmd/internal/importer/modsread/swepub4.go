package modsread

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// readSwePub4 takes what format 4.0 gives as a kind of name, host or condition. It must
// go before the readers of those, which would take it for an ordinary one.
func (r *reader) readSwePub4(mods *element) {
	for _, name := range withType(mods.All("name"), "corporate") {
		if name.First("description").Value() == vocab.ResearchGroup && name.First("namePart") != nil {
			r.readGroup(name)
		}
	}
	r.readEmbargoes(mods)
	if r.Profile == modsgen.SwePub4 {
		for _, host := range withType(mods.All("relatedItem"), "host") {
			r.readProjectAsHost(host)
		}
	}
}

// readEmbargoes gives an embargo to the links that it follows, in the note that format
// 2.6 has for it. One that follows no link is the publication's.
func (r *reader) readEmbargoes(mods *element) {
	var links []*element
	for _, e := range mods.Children {
		if e.Name == "location" {
			links = e.All("url")
		}
		if e.Name != "accessCondition" || vocab.Fold(e.Attr("displayLabel")) != "embargo" {
			continue
		}
		if links == nil {
			Clean(&r.Research.Embargo, e, date, "type", "displayLabel")
			continue
		}
		var end string
		if !Clean(&end, e, date, "type", "displayLabel") {
			continue
		}
		for _, link := range links {
			if strings.HasPrefix(attr(link, "note"), "free") {
				TakeAttrs(link, "note")
			}
			if attr(link, "note") == "" {
				link.Set("note", "free/"+end)
			} else {
				r.Research.Embargo = max(r.Research.Embargo, end) // the link's note says something else
			}
		}
	}
}

// readGroup leaves a group that has a part of its own in the work, such as its author, among the names.
func (r *reader) readGroup(name *element) {
	if name.First("role") != nil && soleRole(name) != "ctb" {
		return
	}
	r.Research.Groups = appendFilled(r.Research.Groups, r.wholeName(name))
	Take(name.First("description"))
	Take(name.First("role"))
}

// readProjectAsHost leaves a project that has more than a name and an id, such as a funder, among the hosts.
func (r *reader) readProjectAsHost(host *element) {
	genre, title, id := host.First("genre"), host.First("titleInfo"), host.First("identifier")
	hasMore := slices.ContainsFunc(host.Children, func(e *element) bool { return e != genre && e != title && e != id })
	if hasMore || !slices.Contains(vocab.ProjectKinds.Codes(), genre.Value()) || title.First("title") == nil && id == nil {
		return
	}
	p := modsgen.Project{Name: r.line(title.First("title"))}
	if id != nil {
		register := TakeAttrs(id, "type")
		p.ID, p.Authority = r.line(id), cmp.Or(keyOf(vocab.ProjectRegisters, vocab.Fold(register)), register, "local")
	}
	if p.Authority == "swecris.se" {
		p.Authority = ""
	}
	if genre.Value() != "project" {
		p.Type = genre.Value()
	}
	Take(genre)
	TakeAttrs(host, "type")
	r.Research.Projects = append(r.Research.Projects, p)
}

// keyOf returns the key under which a value stands, or "".
func keyOf(table map[string]string, value string) string {
	for key, v := range table {
		if v == value {
			return key
		}
	}
	return ""
}

// readClassifications puts the main subject first, which is how a sheet marks it.
func (r *reader) readClassifications(mods *element) {
	for _, e := range mods.All("classification") {
		code := cmp.Or(attr(e, "xlink:href"), e.Value())
		if attr(e, "authority") != "ssif" || vocab.SubjectLevels(code) == nil {
			continue
		}
		subjects := r.Research.Subjects
		at := slices.IndexFunc(subjects, func(s modsgen.ResearchSubject) bool { return s.Code == code })
		if at < 0 {
			at = len(subjects)
			subjects = append(subjects, modsgen.ResearchSubject{Code: code})
		}
		if attr(e, "usage") == "primary" {
			main := subjects[at]
			subjects = slices.Insert(slices.Delete(subjects, at, at+1), 0, main)
		}
		r.Research.Subjects = subjects
		Take(e, "authority", "xlink:href", "usage", "lang")
	}
}

// publishers takes the agents that publish, and leaves printers, producers and distributors.
func (r *reader) publishers(origin *element) []string {
	publishers := r.lines(origin.All("publisher"))
	for _, agent := range origin.All("agent") {
		if agent.First("namePart") != nil && (agent.First("role") == nil || slices.ContainsFunc(agent.All("role", "roleTerm"), isPublisherRole)) {
			publishers = appendFilled(publishers, r.wholeName(agent))
			for _, term := range agent.All("role", "roleTerm") {
				if isPublisherRole(term) {
					Take(term, "type", "authority", "authorityURI", "valueURI")
				}
			}
		}
	}
	return publishers
}

func isPublisherRole(term *element) bool {
	code, _ := vocab.ResearchRole(vocab.Line(term.Text))
	return code == "pbl" || attr(term, "valueURI") == "http://id.loc.gov/vocabulary/relators/pbl"
}
