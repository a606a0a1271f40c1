package modsgen

import "slices"

// depositRecord maps R101 to R123.
func depositRecord(d *Description) *element {
	// KB's schema allows a deposit exactly one dateIssued, so a span of years stays one text.
	return packageRecord(d, date("dateIssued", d.Issued))
}

// packageRecord is the record that a deposit and a donation share.
func packageRecord(d *Description, issued ...*element) *element {
	for _, e := range issued {
		from("issued", e)
	}
	return newElement("mods").Set("version", "3.5").
		Add(from("title", titleInfo(d.Title, d.Subtitle))).
		Add(each("other_title", d.OtherTitles, otherTitle)...).
		Add(each("name", d.Names, packageName)...).
		Add(identifiers(d)...).
		Add(from("type", leaf("typeOfResource", d.Type))).
		Add(each("genre", d.Genres, genre)...).
		Add(originInfo(d, issued)).
		Add(each("language", d.Languages, language)...).
		Add(branch("physicalDescription",
			from("extent", leaf("extent", d.Extent)),
			from("digital_origin", leaf("digitalOrigin", d.DigitalOrigin)))).
		Add(each("abstract", d.Abstracts, abstract)...).
		Add(from("acquisition", note(Note{Text: d.Acquisition, Type: "acquisition"}))).
		Add(each("note", d.Notes, note)...).
		Add(each("subject", d.Subjects, subject)...).
		Add(each("geographic", d.Geographic, geographic)...).
		Add(each("temporal", d.Temporal, temporal)...).
		Add(each("series", d.Series, related("series"))...).
		Add(each("host", d.Hosts, related("host"))...).
		Add(each("other_format", d.OtherFormats, related("otherFormat"))...).
		Add(each("other_version", d.OtherVersions, related("otherVersion"))...).
		Add(each("original", d.Originals, related("original"))...).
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
	primary := max(0, slices.IndexFunc(d.URLs, func(l Link) bool { return l.Primary }))
	return []*element{from("url", identifier(Identifier{Type: "uri", Value: d.URLs[primary].Address}))}
}

func originInfo(d *Description, issued []*element) *element {
	places := each("place", d.Places, func(place string) *element {
		return branch("place", leaf("placeTerm", place).Set("type", "text"))
	})
	edition := []*element{from("edition", leaf("edition", d.Edition))}
	return branch("originInfo", slices.Concat(places, leaves("publisher", "publisher", d.Publishers), issued, edition)...)
}

// location is a single element, since KB demands a url in each, after any shelf mark.
func location(d *Description) *element {
	urls := each("url", d.URLs, func(l Link) *element {
		if l.Primary {
			return leaf("url", l.Address).Set("usage", "primary")
		}
		return leaf("url", l.Address)
	})
	e := branch("location", append(leaves("shelf_mark", "physicalLocation", d.ShelfMarks), urls...)...)
	if e != nil && len(urls) == 0 {
		e.Field = "shelf_mark"
	}
	return e
}

func packageName(n Name) *element {
	name := newElement("name").Add(leaf("namePart", n.Person), leaf("namePart", n.Text)).
		Add(leaves("organisation", "namePart", n.Organisation)...).
		Add(each("role", n.Roles, roleCode)...)
	switch {
	case n.Person != "":
		name.Set("type", "personal")
	case len(n.Organisation) > 0:
		name.Set("type", "corporate")
	}
	return name
}

// related maps R110 to R114. A series has its number in its title; the others have it in their part.
func related(relation string) func(Related) *element {
	return func(r Related) *element {
		title, number := titleInfo(r.Title, r.Subtitle), r.Number
		if relation == "series" && title != nil {
			title, number = title.Add(leaf("partNumber", number)), ""
		}
		return newElement("relatedItem").Set("type", relation).
			Add(each("genre", r.Genres, genre)...).
			Add(from("title", title)).
			Add(each("identifier", r.Identifiers, identifier)...).
			Add(branch("physicalDescription", from("media_type", leaf("internetMediaType", r.MediaType)))).
			Add(branch("part",
				detail("volume", r.Volume), detail("issue", r.Issue), detail("", number),
				pages(r.Pages).Set("unit", "page"), from("date", date("date", r.Date))))
	}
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
