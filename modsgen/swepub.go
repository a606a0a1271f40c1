package modsgen

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// swepubFormat is what differs between SwePub's formats.
type swepubFormat struct {
	version         string // of MODS
	types           []*element
	origin          *element
	subjects        []*element
	notes           []*element
	locations       []*element
	identifier      func(Identifier) *element
	name            func(Name) *element
	responsibleRole string
	language        func(Language) *element
}

// swepubRecord maps SwePub 2.6.
func swepubRecord(d *Description) *element {
	return swepub2Format(d, typesOf(&d.Research)).record(d).Add(each("research.project", d.Research.Projects, project)...)
}

// swepub2Format is format 2.6, which the others are told from.
func swepub2Format(d *Description, t workTypes) swepubFormat {
	r := &d.Research
	format := swepubFormat{
		version:  "3.5",
		types:    []*element{outputType(t.output), publicationType(t.publication), contentType(t.content), artisticType(t)},
		origin:   originInfo(d, []*element{swepubIssued(d)}),
		subjects: researchSubjects(r),
		notes: []*element{
			statusNote(r),
			from("research.creator_count", note(Note{Type: "creatorCount", Text: cmp.Or(r.CreatorCount, countCreators(d.Names, t))})),
		},
		locations: each("url", d.URLs, func(l Link) *element {
			return branch("location", swepubLink(l).Set("note", freeFrom(withAccess(l, d))).Set("usage", usage(l)))
		}),
		identifier: identifier,
		name: func(n Name) *element {
			return swepubName(n, r).Add(orcid(n)).Add(affiliations(n.Affiliations, swepub2Affiliation)...)
		},
		responsibleRole: "org",
		language:        language,
	}
	if r.Unverified {
		format.notes = append(format.notes, from("research.unverified", note(Note{Type: "verificationStatus", Text: vocab.Unverified})))
	}
	return format
}

// swepub1Record maps SwePub 1.0.
func swepub1Record(d *Description) *element {
	r, t := &d.Research, typesOf(&d.Research)
	format := swepub2Format(d, t)
	format.types, format.notes = nil, nil
	format.name = func(n Name) *element {
		return swepubName(n, r).Add(each("affiliation", n.Affiliations, plainAffiliation)...)
	}
	format.responsibleRole = "pbl"
	format.locations = each("url", d.URLs, func(l Link) *element { return branch("location", swepubLink(l)) })
	format.language = func(l Language) *element {
		if l.ISO6393 != "" {
			l.Code, l.ISO6393 = cmp.Or(l.Code, "mis"), "" // the code for a language that has none
		}
		return language(l)
	}
	// Artistic work is always a second type here.
	if t.publication == vocab.ArtisticPublication {
		t.publication = "ovr"
	}
	if t.artistic {
		format.types = append(format.types, publicationType("kfa"))
	}
	format.types = append(format.types, publicationType(t.publication), contentType(t.content))
	// The format has no status, but SwePub needs one to take a record that has no date or host yet.
	if r.Status != "published" {
		format.notes = []*element{statusNote(r)}
	}
	return format.record(d)
}

func (f swepubFormat) record(d *Description) *element {
	r := &d.Research
	return newElement("mods").Set("version", f.version).
		Add(recordInfo(r, leaves("research.source", "recordContentSource", r.Sources))).
		Add(f.identifiers(d)...).
		Add(mainTitle(d)).
		Add(each("other_title", d.OtherTitles, otherTitle)...).
		Add(f.types...).
		Add(each("genre", d.Genres, genre)...).
		Add(from("type", leaf("typeOfResource", d.Type))).
		Add(each("name", d.Names, f.name)...).
		Add(responsible(r, f.responsibleRole)...).
		Add(each("research.conference", r.Conferences, conferenceName)...).
		Add(f.origin).
		Add(each("language", d.Languages, f.language)...).
		Add(branch("physicalDescription", form(d), from("extent", leaf("extent", d.Extent)))).
		Add(each("abstract", d.Abstracts, abstract)...).
		Add(f.subjects...).
		Add(svepSubjects(r)...).
		Add(keywords(d)...).
		Add(f.notes...).
		Add(each("note", d.Notes, note)...).
		Add(eachRelated(d, f.related)...).
		Add(f.locations...).
		Add(each("license", d.Licenses, license)...)
}

func recordInfo(r *Research, sources []*element) *element {
	return branch("recordInfo", append(sources,
		from("research.record_id", leaf("recordIdentifier", r.RecordID)),
		from("research.created", date("recordCreationDate", r.Created)),
		from("research.changed", date("recordChangeDate", r.Changed)))...)
}

// identifiers include the link that SwePub demands: a Swedish URN is
// written as one, and failing all else a handle or the web address serves.
func (f swepubFormat) identifiers(d *Description) []*element {
	var handle string
	hasLink := false
	written := each("identifier", d.Identifiers, func(id Identifier) *element {
		switch {
		case id.Type == "urn" && strings.HasPrefix(strings.ToLower(id.Value), "urn:nbn:se:"):
			id = Identifier{Type: "uri", Value: "https://urn.kb.se/resolve?urn=" + id.Value}
		case id.Type == "hdl":
			handle = "https://hdl.handle.net/" + id.Value
		}
		hasLink = hasLink || id.Type == "uri"
		return f.identifier(id)
	})
	if hasLink {
		return written
	}
	return append(written, from("url", identifier(Identifier{Type: "uri", Value: cmp.Or(handle, mainAddress(d))})))
}

func outputType(code string) *element {
	return from("research.output_type", leaf("genre", code).Set("authority", "kb.se").Set("type", "outputType"))
}

// artisticType is the second output type of a book or other text that is also artistic work.
func artisticType(t workTypes) *element {
	if !t.artistic || strings.HasPrefix(t.output, vocab.ArtisticOutput) {
		return nil
	}
	return outputType(vocab.ArtisticOutput)
}

func publicationType(code string) *element {
	return from("research.publication_type", leaf("genre", code).Set("authority", "svep").Set("type", "publicationType"))
}

func contentType(code string) *element {
	return from("research.content_type", leaf("genre", code).Set("authority", "svep").Set("type", "contentType"))
}

func statusNote(r *Research) *element {
	return from("research.status", note(Note{Type: "publicationStatus", Text: cmp.Or(vocab.StatusWords[r.Status].SwePub, r.Status)}))
}

func countCreators(names []Name, t workTypes) string {
	count := 0
	for _, n := range names {
		if vocab.IsCreator(t.publication, n.Roles...) {
			count++
		}
	}
	if count == 0 {
		return ""
	}
	return strconv.Itoa(count)
}

func swepubName(n Name, r *Research) *element {
	name := splitName(n).Add(each("role", n.Roles, roleCode)...)
	if n.LocalID == "" {
		return name.Set("authority", n.Authority)
	}
	return name.Set("authority", r.authority(n.Authority)).Set("xlink:href", asURI(n.LocalID))
}

// authority returns the given one, or else the organisation that reports.
func (r *Research) authority(given string) string {
	if given != "" || len(r.Sources) == 0 {
		return given
	}
	return r.Sources[0]
}

// responsible maps section 13.3: a name for each organisation, and another if it has one in English.
func responsible(r *Research, role string) []*element {
	name := func(parts []string, language string, d Department) *element {
		if len(parts) == 0 {
			return nil
		}
		return newElement("name").Add(texts("namePart", parts)...).Add(roleCode(role)).
			Set("type", "corporate").Set("lang", language).Set("authority", r.authority(d.Authority)).Set("xlink:href", asURI(d.ID))
	}
	names := []*element{from("research.organisation", name(r.Organisation, "", Department{}))}
	for i, d := range r.Departments {
		key := indexed("research.department", i)
		if len(d.English) == 0 {
			names = append(names, from(key, name(d.Name, "", d)))
		} else {
			names = append(names, from(key, name(d.Name, "swe", d)), from(key, name(d.English, "eng", d)))
		}
	}
	return names
}

func swepubIssued(d *Description) *element {
	return from("issued", leaf("dateIssued", yearOrDay(d.Issued)))
}

// yearOrDay cuts a date to one of the two forms that SwePub takes.
func yearOrDay(date string) string {
	switch {
	case vocab.DateEncoding(date) == "":
		return date
	case len(date) < len(time.DateOnly):
		return date[:len("2006")]
	}
	return date[:len(time.DateOnly)]
}

// form takes a primary link for a full text in the local repository, as section 18.1 defines it.
func form(d *Description) *element {
	text := d.Research.Form
	if text == "" && slices.ContainsFunc(d.URLs, func(l Link) bool { return l.Primary }) {
		text = "electronic"
	}
	return from("research.form", leaf("form", text).Set("authority", "marcform"))
}

func swepubLink(l Link) *element {
	return labelledLink(l, "FULLTEXT")
}

func labelledLink(l Link, usual string) *element {
	if l.Label == vocab.NoLabel {
		return leaf("url", l.Address)
	}
	return leaf("url", l.Address).Set("displayLabel", cmp.Or(l.Label, usual))
}

// withAccess gives a link the publication's access and embargo, unless it has its own.
func withAccess(l Link, d *Description) Link {
	if l.Access == "" && l.Embargo == "" {
		l.Access, l.Embargo = d.Access, d.Research.Embargo
	}
	return l
}

// freeFrom says whether the link is free, and from when.
func freeFrom(l Link) string {
	switch {
	case l.Embargo != "":
		return "free/" + l.Embargo
	case l.Access == AccessGratis:
		return "free"
	}
	return ""
}

// related maps section 17. A series has its number as an identifier.
func (f swepubFormat) related(relation string, r Related) *element {
	var number *element
	if relation == "series" {
		number = from("number", identifier(Identifier{Type: "issue number", Value: r.Number}))
		r.Number = ""
	}
	return relatedItem(relation).
		Add(from("title", titleInfo(r.Title, r.Subtitle))).
		Add(each("genre", r.Genres, genre)...).
		Add(each("name", r.Names, f.name)...).
		Add(each("identifier", r.Identifiers, f.identifier)...).
		Add(number, partInHost(r, ""), thesisNote(r)).
		Add(aboutRelated(r)...).
		Add(each("note", r.Notes, note)...)
}

// project maps section 15.
func project(p Project) *element {
	link := leaf("affiliation", cmp.Or(p.Type, "project"))
	if p.ID != "" {
		link = codedAffiliation(link.Text, cmp.Or(p.Authority, "swecris.se"), p.ID)
	}
	return branch("extension", link).Set("displayLabel", p.Name)
}
