package oai

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
)

const (
	dcNamespace          = "http://purl.org/dc/elements/1.1/"
	dcContainerNamespace = namespace + "oai_dc/"
	dcSchema             = namespace + "oai_dc.xsd"
)

// dcRecord is unqualified Dublin Core, which every repository must offer.
type dcRecord struct{ *xmltree.Element }

// add leaves out what is empty or has been said.
func (r dcRecord) add(name, value, lang string) {
	name = "dc:" + name
	if value != "" && !slices.ContainsFunc(r.Children, func(e *xmltree.Element) bool { return e.Text == value && e.Name == name }) {
		r.Add(text(name, value).Set("xml:lang", languageTag(lang)))
	}
}

func dublinCore(d *modsgen.Description) *xmltree.Element {
	r := dcRecord{group("oai_dc:dc").
		Set("xmlns:oai_dc", dcContainerNamespace).Set("xmlns:dc", dcNamespace).Set("xmlns:xsi", xmltree.XSI).
		Set("xsi:schemaLocation", dcContainerNamespace+" "+dcSchema)}
	r.add("title", join(": ", d.Title, d.Subtitle), "")
	for _, title := range d.OtherTitles {
		r.add("title", join(": ", title.Text, title.Subtitle), title.Language)
	}
	r.addNames(d)
	r.addContent(d)
	r.add("date", d.Issued, "")
	r.add("type", dcType(d.Type), "")
	r.add("type", d.Research.OutputType, "")
	for _, genre := range d.Genres {
		r.add("type", genre.Text, genre.Language)
	}
	r.add("format", d.Extent, "")
	r.addReferences(d)
	r.add("rights", d.Restriction, "")
	for _, license := range d.Licenses {
		r.add("rights", license.URL, "")
		r.add("rights", license.Text, "")
	}
	return r.Element
}

func (r dcRecord) addNames(d *modsgen.Description) {
	for _, name := range d.Names {
		element := "contributor"
		if len(name.Roles) == 0 || slices.Contains(name.Roles, "aut") || slices.Contains(name.Roles, "cre") {
			element = "creator"
		} else if slices.Contains(name.Roles, "pbl") {
			element = "publisher"
		}
		r.add(element, cmp.Or(name.Person, name.Text, join(", ", name.Organisation...)), "")
	}
	for _, publisher := range d.Publishers {
		r.add("publisher", publisher, "")
	}
}

func (r dcRecord) addContent(d *modsgen.Description) {
	for _, subject := range d.Subjects {
		r.add("subject", cmp.Or(subject.Text, subject.Person, subject.Organisation, subject.Title), subject.Language)
	}
	for _, subject := range slices.Concat(d.Research.Subjects, d.Research.SVEPSubjects) {
		r.add("subject", join(" -- ", subject.Name...), "swe")
		r.add("subject", join(" -- ", subject.English...), "eng")
	}
	for _, abstract := range d.Abstracts {
		r.add("description", abstract.Text, abstract.Language)
	}
	for _, term := range slices.Concat(d.Geographic, d.Temporal) {
		r.add("coverage", term.Text, term.Language)
	}
	for _, l := range d.Languages {
		if l.Part == "" {
			r.add("language", cmp.Or(l.Code, l.Text), "")
		}
	}
}

func (r dcRecord) addReferences(d *modsgen.Description) {
	for _, identifier := range d.Identifiers {
		r.add("identifier", asURI(identifier), "")
	}
	for _, link := range d.URLs {
		r.add("identifier", link.Address, "")
	}
	for _, source := range slices.Concat(d.Hosts, d.Originals) {
		r.add("source", citation(source), "")
	}
	for _, related := range slices.Concat(d.Series, d.OtherFormats, d.OtherVersions) {
		r.add("relation", citation(related), "")
	}
	for _, conference := range d.Research.Conferences {
		r.add("relation", join(", ", conference.Name, conference.Place, conference.Date), "")
	}
}

// asURI makes an identifier tell its own kind, for which Dublin Core has no attribute.
func asURI(id modsgen.Identifier) string {
	switch {
	case strings.Contains(id.Value, "://") || strings.HasPrefix(strings.ToLower(id.Value), "urn:"):
		return id.Value
	case id.Type == "doi":
		return "https://doi.org/" + escapeDOI(id.Value)
	case id.Type == "isbn" || id.Type == "issn":
		return "urn:" + id.Type + ":" + id.Value
	}
	return join(":", id.Type, id.Value)
}

func escapeDOI(doi string) string {
	return strings.TrimPrefix((&url.URL{Path: "/" + doi}).EscapedPath(), "/")
}

// citation reads like "Journal of Geodynamics, 31(3), 12-22, urn:issn:0264-3707".
func citation(r modsgen.Related) string {
	volume := r.Volume
	if r.Issue != "" {
		volume += "(" + r.Issue + ")"
	}
	parts := []string{join(": ", r.Title, r.Subtitle), volume, r.Number, r.Pages, r.Date}
	for _, identifier := range r.Identifiers {
		parts = append(parts, asURI(identifier))
	}
	return join(", ", parts...)
}

// dcType turns a typeOfResource into a term of the DCMI Type Vocabulary.
func dcType(typeOfResource string) string {
	kind, _, _ := strings.Cut(typeOfResource, "-") // "sound recording-musical"
	return map[string]string{
		"text": "Text", "notated music": "Text", "cartographic": "Image", "still image": "StillImage", "moving image": "MovingImage",
		"sound recording": "Sound", "three dimensional object": "PhysicalObject", "software, multimedia": "Software", "mixed material": "Collection",
	}[kind]
}

// languageTag turns "swe" into "sv": xml:lang takes the shortest code.
func languageTag(code string) string {
	tag, err := language.All.Parse(code)
	if err != nil {
		return ""
	}
	return tag.String()
}

func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), separator)
}
