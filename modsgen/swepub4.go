package modsgen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// swepub4Record maps SwePub 4.0. Its specification was not to be had, so the
// forms are those that KB's converter reads; docs/research.md lists them.
func swepub4Record(d *Description) *element {
	r, t := &d.Research, typesOf(&d.Research)
	format := swepub2Format(d, t)
	format.version = "3.8"
	format.types = []*element{outputType(t.output), contentType(t.content), artisticType(t)}
	format.name = func(n Name) *element { return swepub4Name(n, r) }
	format.identifier = swepub4Identifier
	format.origin = publicationEvent(d)
	format.subjects = classifications(r)
	format.locations = withConditions(format.locations, d)
	return format.record(d).
		Add(each("research.group", r.Groups, researchGroup)...).
		Add(each("research.project", r.Projects, projectAsHost)...)
}

func swepub4Name(n Name, r *Research) *element {
	name := splitName(n).
		Add(each("role", n.Roles, roleCode)...).
		Add(from("orcid", leaf("nameIdentifier", n.ORCID).Set("type", "orcid"))).
		Add(from("local_id", leaf("nameIdentifier", n.LocalID).Set("type", r.authority(n.Authority)))).
		Add(affiliations(n.Affiliations, swepub4Affiliation)...)
	if n.LocalID != "" && len(n.Organisation) > 0 {
		return name.Set("authority", r.authority(n.Authority)) // without it, SwePub takes no organisation for a creator
	}
	return name.Set("authority", n.Authority)
}

// swepub4Affiliation needs no xsi:type, since MODS 3.8 gives an affiliation the attributes.
func swepub4Affiliation(a Affiliation) *element {
	if a.Authority == "" && strings.HasPrefix(a.ID, "https://ror.org/") {
		a.Authority = vocab.ROR
	}
	collaboration := leaf("affiliation", a.Collaboration).Set("authority", vocab.Collaboration).Set("valueURI", asURI(a.Collaboration))
	return affiliationLevels(a, "").Add(collaboration)
}

func swepub4Identifier(id Identifier) *element {
	id.Type = cmp.Or(vocab.SwePub4IdentifierTypes[id.Type], id.Type)
	return identifier(id)
}

func publicationEvent(d *Description) *element {
	publishers := each("publisher", d.Publishers, func(publisher string) *element {
		if publisher == "" {
			return nil
		}
		return branch("agent", leaf("namePart", publisher), roleCode("pbl"))
	})
	defenceDay, _, _ := strings.Cut(d.Research.Defence.Date, "T")
	return branch("originInfo", slices.Concat(places(d), publishers, []*element{
		swepubIssued(d),
		from("research.defence.date", date("dateOther", defenceDay).Set("type", "defence")),
		from("edition", leaf("edition", d.Edition)),
	})...).Set("eventType", "publication")
}

// classifications makes the first subject the main one.
func classifications(r *Research) []*element {
	elements := each("research.subject", r.Subjects, func(s ResearchSubject) *element {
		return leaf("classification", s.Code).Set("authority", "ssif")
	})
	if len(elements) > 0 {
		elements[0].Set("usage", "primary")
	}
	return elements
}

func researchGroup(name string) *element {
	if name == "" {
		return nil
	}
	return branch("name", leaf("namePart", name), leaf("description", vocab.ResearchGroup), roleCode("ctb")).Set("type", "corporate")
}

func projectAsHost(p Project) *element {
	register := cmp.Or(p.Authority, "swecris.se")
	return relatedItem("host").Add(
		leaf("genre", cmp.Or(p.Type, "project")),
		titleInfo(p.Name, ""),
		identifier(Identifier{Type: cmp.Or(vocab.ProjectRegisters[register], register), Value: p.ID}))
}

// withConditions follows each link's location with its access, as repositories do in
// the later formats. A record without links gets the publication's.
func withConditions(locations []*element, d *Description) []*element {
	if len(locations) == 0 {
		return []*element{from("access", accessOrEmbargo(withAccess(Link{}, d)))}
	}
	var elements []*element
	for i, location := range locations {
		elements = append(elements, location, from(indexed("url", i), accessOrEmbargo(withAccess(d.URLs[i], d))))
	}
	return elements
}

// accessOrEmbargo does not call a work free while it is under embargo.
func accessOrEmbargo(l Link) *element {
	if l.Embargo == "" {
		return leaf("accessCondition", l.Access)
	}
	return leaf("accessCondition", l.Embargo).Set("type", "restriction on access").Set("displayLabel", "embargo")
}
