package modsgen

import (
	"cmp"
	"strings"
)

func typedName(n Name) *element {
	switch {
	case n.Person != "":
		return newElement("name").Set("type", "personal")
	case len(n.Organisation) > 0:
		return newElement("name").Set("type", "corporate")
	}
	return newElement("name")
}

// splitName has the family name and the given name apart, as research records want them.
func splitName(n Name) *element {
	name := typedName(n)
	if family, given, _ := strings.Cut(n.Person, ","); family != "" && strings.TrimSpace(given) != "" {
		name.Add(namePart("family", strings.TrimSpace(family)), namePart("given", strings.TrimSpace(given)))
	} else {
		name.Add(leaf("namePart", n.Person), leaf("namePart", n.Text))
	}
	return name.Add(otherNameParts(n)...)
}

func namePart(kind, text string) *element { return leaf("namePart", text).Set("type", kind) }

func otherNameParts(n Name) []*element {
	return append(leaves("organisation", "namePart", n.Organisation), namePart("date", n.Dates), namePart("termsOfAddress", n.Honorific))
}

// orcid is in the form that SwePub found for it within MODS 3.5.
func orcid(n Name) *element {
	return from("orcid", leaf("description", n.ORCID).Set("xsi:type", "mods:identifierDefinition").Set("type", "orcid"))
}

// plainAffiliation is one text: "University, Department".
func plainAffiliation(a Affiliation) *element {
	var names []string
	for _, unit := range append([]Unit{a.Unit}, a.Units...) {
		if name := cmp.Or(unit.Name, unit.English); name != "" {
			names = append(names, name)
		}
	}
	return leaf("affiliation", strings.Join(names, ", "))
}

// affiliations maps sections 13.1.3 to 13.1.5 of SwePub 2.6. A level that two affiliations share is written once.
func affiliations(all []Affiliation, levels func(Affiliation) *element) []*element {
	var written []*element
	seen := map[string]bool{}
	for _, group := range each("affiliation", all, levels) {
		for _, level := range group.Children {
			if markup := string(level.Append(nil, 0)); !seen[markup] {
				seen[markup] = true
				level.Field = group.Field
				written = append(written, level)
			}
		}
	}
	return written
}

// swepub2Affiliation gives each level a type that has the attributes that MODS 3.5 denies an affiliation.
func swepub2Affiliation(a Affiliation) *element {
	group := affiliationLevels(a, "mods:stringPlusLanguagePlusAuthority")
	if a.Collaboration != "" {
		group.Add(codedAffiliation("collaboration", "kb.se", a.Collaboration))
	}
	return group
}

// affiliationLevels gathers an element for each level and language. The id of a level is the authority of the next.
func affiliationLevels(a Affiliation, xsiType string) *element {
	group := newElement("name")
	authority := cmp.Or(a.Authority, "kb.se")
	if a.ID == "" && a.Country != "" {
		a.ID, authority = "unknown_"+a.Country, "kb.se"
		if a.Name == "" {
			a.English = cmp.Or(a.English, "unknown")
		}
	}
	levels := append([]Unit{a.Unit}, a.Units...)
	language := chainLanguage(levels)
	for len(levels) > 0 && levels[0].ID != "" {
		unit := levels[0]
		if unit.English != "" {
			unit.Language = cmp.Or(unit.Language, "swe")
		} else {
			unit.Name, unit.Language = cmp.Or(unit.Name, unit.ID), cmp.Or(unit.Language, language)
		}
		for _, e := range []*element{leaf("affiliation", unit.Name).Set("lang", unit.Language), leaf("affiliation", unit.English).Set("lang", "eng")} {
			group.Add(e.Set("authority", authority).Set("xsi:type", xsiType).Set("valueURI", asURI(unit.ID)))
		}
		authority, levels = asURI(unit.ID), levels[1:]
	}
	// Levels without ids cannot be chained, so they stand together as an address.
	if len(levels) == 1 && levels[0].English != "" {
		group.Add(leaf("affiliation", levels[0].Name).Set("lang", cmp.Or(levels[0].Language, "swe")), leaf("affiliation", levels[0].English).Set("lang", "eng"))
	} else if len(levels) > 0 {
		group.Add(plainAffiliation(Affiliation{Units: levels}).Set("lang", levels[0].Language))
	}
	return group
}

// chainLanguage is the language of the levels that state none. SwePub links a level only to one
// in the same language, so without it a department would be cut off from its university.
func chainLanguage(levels []Unit) string {
	language := ""
	for _, unit := range levels {
		switch {
		case unit.ID == "":
			return language
		case unit.Language != "":
			return unit.Language
		case unit.English != "":
			language = "swe"
		}
	}
	return language
}

// codedAffiliation ties a name or a work to something that is no organisation.
func codedAffiliation(code, authority, id string) *element {
	return leaf("affiliation", code).Set("xsi:type", "mods:roleTermDefinition").
		Set("authority", authority).Set("valueURI", asURI(id)).Set("type", "code")
}
