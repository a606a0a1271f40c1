package modsgen

import "slices"

// depositRecord maps R101 to R123.
func depositRecord(d *Description) *element {
	// KB's schema allows a deposit exactly one dateIssued, so a span of years stays one text.
	return packageRecord(d, from("issued", date("dateIssued", d.Issued)))
}

// packageRecord is the record that a deposit and a donation share.
func packageRecord(d *Description, issued ...*element) *element {
	return newElement("mods").Set("version", "3.5").
		Add(mainTitle(d)).
		Add(each("other_title", d.OtherTitles, otherTitle)...).
		Add(each("name", d.Names, packageName)...).
		Add(each("research.conference", d.Research.Conferences, conferenceName)...).
		Add(identifiers(d)...).
		Add(from("type", leaf("typeOfResource", d.Type))).
		Add(each("genre", d.Genres, genre)...).
		Add(originInfo(d, issued)).
		Add(each("language", d.Languages, language)...).
		Add(branch("physicalDescription",
			mediaType(d.MediaType),
			from("extent", leaf("extent", d.Extent)),
			from("digital_origin", leaf("digitalOrigin", d.DigitalOrigin)))).
		Add(each("abstract", d.Abstracts, abstract)...).
		Add(from("acquisition", note(Note{Text: d.Acquisition, Type: "acquisition"}))).
		Add(each("note", d.Notes, note)...).
		Add(keywords(d)...).
		Add(researchSubjects(&d.Research)...).
		Add(eachRelated(d, packageRelated)...).
		Add(location(d)).
		Add(from("access", leaf("accessCondition", d.Access))).
		Add(from("restriction", leaf("accessCondition", d.Restriction).Set("type", "restriction on access"))).
		Add(each("license", d.Licenses, license)...)
}

// identifiers lets the web address serve where there is no other (R101).
func identifiers(d *Description) []*element {
	if len(d.Identifiers) > 0 || len(d.URLs) == 0 {
		return each("identifier", d.Identifiers, identifier)
	}
	return []*element{from("url", identifier(Identifier{Type: "uri", Value: mainAddress(d)}))}
}

func mainAddress(d *Description) string {
	if len(d.URLs) == 0 {
		return ""
	}
	return d.URLs[max(0, slices.IndexFunc(d.URLs, func(l Link) bool { return l.Primary }))].Address
}

func originInfo(d *Description, issued []*element) *element {
	edition := []*element{from("edition", leaf("edition", d.Edition))}
	return branch("originInfo", slices.Concat(places(d), leaves("publisher", "publisher", d.Publishers), issued, edition)...)
}

// location is a single element, since KB demands a url in each, after any shelf mark.
func location(d *Description) *element {
	urls := each("url", d.URLs, func(l Link) *element {
		return leaf("url", l.Address).Set("usage", usage(l))
	})
	return branch("location", append(leaves("shelf_mark", "physicalLocation", d.ShelfMarks), urls...)...)
}

// packageName gives an ORCID as the name's address: KB's archive refuses the element that later MODS has for it.
func packageName(n Name) *element {
	name := typedName(n).Add(leaf("namePart", n.Person), leaf("namePart", n.Text)).
		Add(otherNameParts(n)...).
		Add(each("role", n.Roles, roleCode)...).
		Add(each("affiliation", n.Affiliations, plainAffiliation)...)
	if n.ORCID != "" {
		name.Set("valueURI", asURI("https://orcid.org/"+n.ORCID))
	}
	return name
}

// packageRelated maps R110 to R114. A series has its number in its title; the others have it in their part.
func packageRelated(relation string, r Related) *element {
	title := titleInfo(r.Title, r.Subtitle)
	if relation == "series" && title != nil {
		title.Add(leaf("partNumber", r.Number))
		r.Number = ""
	}
	return relatedItem(relation).
		Add(each("genre", r.Genres, genre)...).
		Add(from("title", title)).
		Add(each("name", r.Names, packageName)...).
		Add(each("identifier", r.Identifiers, identifier)...).
		Add(aboutRelated(r)...).
		Add(partInHost(r, "page"), thesisNote(r)).
		Add(each("note", r.Notes, note)...)
}

// constituent maps F307 to F311.
func constituent(part *Part, originalName string) *element {
	if part == nil {
		part = &Part{}
	}
	return newElement("relatedItem").Set("type", "constituent").
		Add(each("title", part.Titles, func(title string) *element { return titleInfo(title, "") })...).
		Add(each("name", part.Names, packageName)...).
		Add(each("abstract", part.Abstracts, abstract)...).
		Add(each("language", part.Languages, language)...).
		Add(each("license", part.Licenses, license)...).
		Add(note(Note{Text: originalName, Type: "original file name"}))
}
