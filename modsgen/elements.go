package modsgen

import (
	"cmp"
	"strings"

	"github.com/fgspubl/fgspubl/internal/value"
)

// These are the elements that the profiles write alike.

func titleInfo(title, subtitle string) *element {
	return branch("titleInfo", leaf("title", title), leaf("subTitle", subtitle))
}

// otherTitle always has a type: KB takes a title without one for the main title.
func otherTitle(t Title) *element {
	return titleInfo(t.Text, t.Subtitle).Set("type", cmp.Or(t.Type, "alternative")).Set("lang", t.Language)
}

func identifier(id Identifier) *element {
	return leaf("identifier", id.Value).Set("type", id.Type)
}

func abstract(t Text) *element { return leaf("abstract", t.Text).Set("lang", t.Language) }

func note(n Note) *element { return leaf("note", n.Text).Set("type", n.Type) }

func genre(t Term) *element { return withTerm(leaf("genre", t.Text), t) }

func date(name, text string) *element {
	return leaf(name, text).Set("encoding", value.DateEncoding(text))
}

func roleCode(code string) *element {
	return branch("role", leaf("roleTerm", code).Set("type", "code").Set("authority", "marcrelator"))
}

func language(l Language) *element {
	return branch("language",
		leaf("languageTerm", l.Code).Set("type", "code").Set("authority", "iso639-2b"),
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
	if value.DateEncoding(start) == "" || value.DateEncoding(end) == "" {
		return withTerm(branch("subject", date("temporal", t.Text)), t)
	}
	return withTerm(branch("subject", date("temporal", start).Set("point", "start"), date("temporal", end).Set("point", "end")), t)
}

func detail(kind, number string) *element {
	return branch("detail", leaf("number", number)).Set("type", kind)
}

func pages(text string) *element {
	start, end := value.Pages(text)
	return branch("extent", leaf("start", start), leaf("end", end))
}
