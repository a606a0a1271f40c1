package modsgen

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xsd"
)

// These are the elements that the profiles write alike.

func titleInfo(title, subtitle string) *element {
	return branch("titleInfo", leaf("title", title), leaf("subTitle", subtitle))
}

func mainTitle(d *Description) *element {
	return from("title", titleInfo(d.Title, d.Subtitle).Set("lang", d.TitleLanguage))
}

// otherTitle always has a type: KB takes a title without one for the main title.
func otherTitle(t Title) *element {
	return titleInfo(t.Text, t.Subtitle).Set("type", cmp.Or(t.Type, TitleAlternative)).Set("lang", t.Language)
}

func identifier(id Identifier) *element {
	return leaf("identifier", id.Value).Set("type", id.Type)
}

func abstract(t Text) *element {
	return leaf("abstract", t.Text).Set("type", t.Type).Set("lang", t.Language)
}

func note(n Note) *element { return leaf("note", n.Text).Set("type", n.Type).Set("lang", n.Language) }

func genre(t Term) *element { return withTerm(leaf("genre", t.Text), t) }

func date(name, text string) *element {
	return leaf(name, text).Set("encoding", vocab.DateEncoding(text))
}

func roleCode(code string) *element {
	return branch("role", leaf("roleTerm", code).Set("type", "code").Set("authority", "marcrelator"))
}

func language(l Language) *element {
	return branch("language",
		leaf("languageTerm", l.Code).Set("type", "code").Set("authority", "iso639-2b"),
		leaf("languageTerm", l.ISO6393).Set("type", "code").Set("authority", "iso639-3"),
		leaf("languageTerm", l.Text).Set("type", "text"),
	).Set("objectPart", l.Part)
}

func license(l License) *element {
	if l == (License{}) {
		return nil
	}
	condition := newElement("accessCondition").Set("type", "use and reproduction").Set("xlink:href", l.URL)
	condition.Text = l.Text
	return condition
}

func withTerm(e *element, t Term) *element {
	return e.Set("authority", t.Authority).Set("lang", t.Language)
}

func subject(s Subject) *element {
	return withTerm(branch("subject",
		leaf("topic", s.Text),
		branch("name", leaf("namePart", s.Person)).Set("type", "personal"),
		branch("name", leaf("namePart", s.Organisation)).Set("type", "corporate"),
		titleInfo(s.Title, ""),
	), s.Term)
}

func geographic(t Term) *element {
	return withTerm(branch("subject", leaf("geographic", t.Text)), t)
}

func temporal(t Term) *element {
	start, end, _ := strings.Cut(t.Text, "/")
	if vocab.DateEncoding(start) == "" || vocab.DateEncoding(end) == "" {
		return withTerm(branch("subject", date("temporal", t.Text)), t)
	}
	return withTerm(branch("subject", date("temporal", start).Set("point", "start"), date("temporal", end).Set("point", "end")), t)
}

func detail(kind, number string) *element {
	return branch("detail", leaf("number", number)).Set("type", kind)
}

func pages(text string) *element {
	start, end := vocab.Pages(text)
	if first, last, _ := strings.Cut(text, "-"); end == "" && first != "" && last != "" && strings.Trim(last, "0123456789") == "" {
		start, end = first, last // such as "s. 41-52"
	}
	return branch("extent", leaf("start", start), leaf("end", end))
}

// partInHost is the publication's place in another.
func partInHost(r Related, pageUnit string) *element {
	return branch("part",
		detail("volume", r.Volume), detail("issue", r.Issue), detail("", r.Number), detail("artNo", r.ArticleNumber),
		branch("detail", leaf("caption", r.Citation)).Set("type", "citation"),
		pages(r.Pages).Set("unit", pageUnit), from("date", date("date", r.Date)))
}

func places(d *Description) []*element {
	return each("place", d.Places, func(place string) *element {
		return branch("place", leaf("placeTerm", place).Set("type", "text"))
	})
}

func usage(l Link) string {
	if l.Primary {
		return "primary"
	}
	return ""
}

func mediaType(text string) *element { return from("media_type", leaf("internetMediaType", text)) }

// relatedItem gives a relation that MODS lacks the nearest type, and its own name as a label.
func relatedItem(relation string) *element {
	item := newElement("relatedItem")
	if known := vocab.RelationOf(relation); known.Code != "" && known.Type != relation {
		return item.Set("type", known.Type).Set("displayLabel", relation)
	}
	return item.Set("type", relation)
}

// eachRelated maps every related publication, with the name of its relation.
func eachRelated(d *Description, build func(relation string, r Related) *element) []*element {
	as := func(relation string) func(Related) *element {
		return func(r Related) *element { return build(cmp.Or(relation, r.Relation), r) }
	}
	return slices.Concat(
		each("series", d.Series, as("series")),
		each("host", d.Hosts, as("host")),
		each("other_format", d.OtherFormats, as("otherFormat")),
		each("other_version", d.OtherVersions, as("otherVersion")),
		each("original", d.Originals, as("original")),
		each("related", d.Related, as("")))
}

// aboutRelated is what every profile says of a related publication beside its title and its numbers.
func aboutRelated(r Related) []*element {
	return slices.Concat(
		[]*element{branch("physicalDescription", mediaType(r.MediaType)), branch("location", leaves("url", "url", r.URLs)...)},
		each("abstract", r.Abstracts, abstract))
}

func thesisNote(r Related) *element {
	if r.Thesis {
		return from("thesis", leaf("note", "thesis"))
	}
	return nil
}

func conferenceName(c Conference) *element {
	return branch("name", leaf("namePart", c.Name)).Set("type", "conference")
}

// asURI escapes an id that would not do as an address, which MODS demands of every id in an attribute.
func asURI(id string) string {
	if xsd.IsURI(id) {
		return id
	}
	return strings.ReplaceAll(url.PathEscape(id), ":", "%3A")
}
