package modsgen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// lupRecord maps LUP's profile. Where that is not valid MODS it writes the
// nearest form that is; docs/research.md lists the differences.
func lupRecord(d *Description) *element {
	r, t := &d.Research, typesOf(&d.Research)
	pageCount, extent := pageCount(d.Extent)
	return newElement("mods").Set("version", "3.5").
		Add(mainTitle(d)).
		Add(each("other_title", d.OtherTitles, lupOtherTitle)...).
		Add(from("research.lup_genre", leaf("genre", t.lupGenre).Set("type", t.lupSubtype))).
		Add(each("name", d.Names, lupName)...).
		Add(lupOrganisations(r)...).
		Add(each("research.conference", r.Conferences, conferenceName)...).
		Add(each("identifier", d.Identifiers, lupIdentifier)...).
		Add(lupOrigin(d, t)...).
		Add(each("language", d.Languages, language)...).
		Add(branch("physicalDescription", mediaType(d.MediaType), from("extent", leaf("extent", extent)))).
		Add(from("extent", branch("part", branch("extent", leaf("total", pageCount)).Set("unit", "pages")))).
		Add(each("abstract", d.Abstracts, abstract)...).
		Add(keywords(d)...).
		Add(researchSubjects(r)...).
		Add(lupLevel(r)...).
		Add(lupNotes(d)...).
		Add(eachRelated(d, lupRelated)...).
		Add(each("url", d.URLs, func(l Link) *element { return branch("location", labelledLink(l, "")) })...).
		Add(lupConditions(d)...).
		Add(recordInfo(r, nil))
}

// lupOtherTitle is always an alternative title, the only kind that LUP has.
func lupOtherTitle(t Title) *element {
	t.Type = TitleAlternative
	return otherTitle(t)
}

// pageCount returns the number in "235 s.", or else the text as the rest.
func pageCount(extent string) (count, rest string) {
	number, unit, _ := strings.Cut(extent, " ")
	count, _ = vocab.Count(number)
	if count == "" || len(count) > 9 || !slices.Contains([]string{"", "s", "sid", "sidor", "p", "pp", "pages"}, vocab.Fold(unit)) {
		return "", extent
	}
	return count, ""
}

func lupRole(word string) *element { return branch("role", leaf("roleTerm", word).Set("type", "text")) }

// lupName keeps a role that LUP has no word for as its code. LUP's affiliation is a person's id in LUCAT.
func lupName(n Name) *element {
	return splitName(n).
		Add(from("local_id", leaf("affiliation", n.LocalID))).
		Add(each("role", n.Roles, func(code string) *element {
			if i := slices.Index(vocab.LUPRoles.Codes(), code); i >= 0 && len(n.Organisation) == 0 {
				return lupRole(vocab.LUPRoles[i].Label.En)
			}
			if code == "fnd" && n.Person == "" {
				return lupRole(vocab.LUPFunder)
			}
			return roleCode(code)
		})...).
		Add(orcid(n))
}

func lupOrganisations(r *Research) []*element {
	name := func(role, text string) *element {
		if text == "" {
			return nil
		}
		return branch("name", leaf("namePart", text), lupRole(role)).Set("type", "corporate")
	}
	department := func(d Department) *element {
		if len(d.Name) == 0 {
			return nil
		}
		e := name(vocab.LUPDepartment, d.Name[len(d.Name)-1])
		if d.ID != "" {
			e.Set("authority", "lucatorg").Set("xlink:href", asURI(d.ID))
		}
		return e
	}
	return slices.Concat(
		[]*element{from("research.organisation", department(Department{Name: r.Organisation}))},
		each("research.department", r.Departments, department),
		each("research.project", r.Projects, func(p Project) *element { return name(vocab.LUPProject, cmp.Or(p.Name, p.ID)) }),
		each("research.group", r.Groups, func(group string) *element { return name(vocab.LUPGroup, group) }))
}

func lupIdentifier(id Identifier) *element {
	switch {
	case id.Type == "patent_number":
		id.Type = "patentNumber"
	case !slices.Contains(vocab.LUPIdentifierTypes, id.Type):
		return leaf("identifier", id.Value).Set("type", "other").Set("displayLabel", id.Type)
	}
	return identifier(id)
}

// lupOrigin keeps a conference's place with its date, and apart from the publisher's.
func lupOrigin(d *Description, t workTypes) []*element {
	r, issued := &d.Research, yearOrDay(d.Issued)
	if t.lupGenre != "newspaper article" && vocab.DateEncoding(issued) != "" {
		issued = issued[:len("2006")]
	}
	day, clock, _ := strings.Cut(r.Defence.Date, "T")
	origin := originInfo(d, []*element{
		from("issued", leaf("dateIssued", issued)),
		from("research.defence.date", date("dateOther", day).Set("type", "defenceDate")),
		from("research.defence.date", leaf("dateOther", clock[:min(len(clock), len("15:04"))]).Set("type", "defenceTime")),
		from("research.approved", date("dateOther", r.Approved).Set("type", "recordDateApproved")),
	})
	return append([]*element{origin}, each("research.conference", r.Conferences, func(c Conference) *element {
		return branch("originInfo",
			leaf("dateOther", c.Date).Set("type", "conferenceDate"),
			branch("place", leaf("placeTerm", c.Place).Set("type", "text")),
		).Set("eventType", "conference")
	})...)
}

func lupLevel(r *Research) []*element {
	reviewed := map[string]string{ContentRefereed: "Yes", ContentScholarly: "No", ContentPopular: "No"}[r.ContentType]
	level := []*element{from("research.content_type", note(Note{Type: "qualityControlled", Text: reviewed}))}
	if r.PeerReviewed {
		level[0] = from("research.peer_reviewed", note(Note{Type: "qualityControlled", Text: "Yes"}))
	}
	if r.ContentType == ContentPopular {
		level = append(level, from("research.content_type", leaf("targetAudience", "general")))
	}
	return level
}

func lupNotes(d *Description) []*element {
	r := &d.Research
	notes := []*element{
		from("research.status", note(Note{Type: "publicationStatus", Text: cmp.Or(vocab.StatusWords[r.Status].LUP, r.Status)})),
		from("research.defence.venue", note(Note{Type: "venue", Text: r.Defence.Venue})),
	}
	if r.External {
		notes = append(notes, from("research.external", note(Note{Type: "nonLU", Text: "Yes"})))
	}
	return append(notes, each("note", d.Notes, lupNote)...)
}

func lupNote(n Note) *element {
	if n.Type == "references" || n.Type == "reviewedWorks" {
		return note(n)
	}
	return note(Note{Text: n.Text, Type: "additionalInfo", Language: n.Language}).Set("displayLabel", n.Type)
}

func lupConditions(d *Description) []*element {
	access := d.Access
	if d.Research.CampusOnly {
		access = vocab.LUPCampus
	}
	return append([]*element{
		lupAccess(access),
		from("research.embargo", leaf("accessCondition", d.Research.Embargo).Set("type", "allowOAdate")),
	}, each("license", d.Licenses, func(l License) *element {
		return leaf("accessCondition", cmp.Or(l.Text, l.URL)).Set("type", "rightOwnersStatement").Set("xlink:href", l.URL)
	})...)
}

// lupAccess answers whether access is restricted.
func lupAccess(access string) *element {
	answer := cmp.Or(map[string]string{AccessGratis: "No", AccessRestricted: "Yes"}[access], access)
	return from("access", leaf("accessCondition", answer).Set("type", "restrictionOnAccess"))
}

// lupRelated labels what LUP has no relation for: a series is a host there.
func lupRelated(relation string, r Related) *element {
	var item *element
	switch {
	case r.Thesis:
		item = relatedItem("host").Set("displayLabel", vocab.LUPThesis)
	case relation == "series":
		item = relatedItem("host").Set("displayLabel", "series")
	case relation == "host" || vocab.RelationOf(relation).InLUP:
		item = relatedItem(relation)
	default:
		item = relatedItem(relation).Set("displayLabel", "otherRelation")
	}
	return item.
		Add(from("title", titleInfo(r.Title, r.Subtitle))).
		Add(each("name", r.Names, lupName)...).
		Add(each("identifier", r.Identifiers, lupIdentifier)...).
		Add(branch("part",
			detail("volume", r.Volume), detail("issue", r.Issue), detail("reportNumber", r.Number),
			pages(r.Pages).Set("unit", "pages"), from("date", date("date", r.Date)),
			leaf("text", r.ArticleNumber).Set("type", "artNo"), leaf("text", r.Citation).Set("type", "citation"))).
		Add(aboutRelated(r)...).
		Add(each("note", r.Notes, lupNote)...).
		Add(lupAccess(r.Access))
}
