package modsread

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

const tagNames = `p|div|br|ul|ol|li|h[1-6]|blockquote|em|i|b|u|strong|span|font|small|sub|sup|a|it|inf|italic|bold|sc`

func lazy(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	htmlTag     = lazy(`(?i)</?(` + tagNames + `)(?:\s+[a-z:-]+=(?:"[^"]*"|'[^']*'))*\s*/?>`)
	certainHTML = lazy(`(?i)</(?:` + tagNames + `)>|<br\s*/?>|^\s*<p>`)
	layoutTag   = lazy(`(?i)</?(?:p|div|br|ul|ol|li|h[1-6]|blockquote)[\s/>]`)
	htmlLink    = lazy(`(?is)<a\s[^>]*href="(https?://[^"]+)"[^>]*>(.*?)</a>`)
	htmlIndex   = lazy(`(?i)<(sub|inf|sup)>([-−+\d]+)</(?:sub|inf|sup)>`)
	htmlEntity  = lazy(`&#?\w+;`)
	wrappedLine = lazy(`([^\n])\n[ \t]+`)
	blankLines  = lazy(`\n(?:[ \t\r]*\n)+`)
)

// markup returns an element's text with the elements inside it as HTML tags, in their places.
func markup(e *element) string {
	if len(e.Children) == 0 {
		return e.Text
	}
	var out strings.Builder
	done := 0
	for _, child := range e.Children {
		at := min(max(child.At, done), len(e.Text))
		out.WriteString(e.Text[done:at])
		done = at
		if e.Text == "" {
			out.WriteString(" ") // a space between two elements is not kept in the tree
		}
		tag := "span"
		if htmlTag().FindString("<"+child.Name+">") != "" {
			tag = child.Name
		}
		out.WriteString("<" + tag)
		if address := child.Attr("href"); address != "" && !strings.Contains(address, `"`) {
			out.WriteString(` href="` + address + `"`)
		}
		out.WriteString(">" + markup(child) + "</" + tag + ">")
	}
	return out.String() + e.Text[done:]
}

// plainText returns an element's text with that of the elements inside it.
func plainText(e *element) string {
	if len(e.Children) == 0 {
		return e.Text
	}
	return withoutHTML(markup(e))
}

// withoutHTML makes plain text of HTML: paragraphs become lines, a link keeps its address, and CO<sub>2</sub> is CO₂.
func withoutHTML(text string) string {
	text = htmlLink().ReplaceAllStringFunc(text, func(link string) string {
		m := htmlLink().FindStringSubmatch(link)
		if strings.Contains(m[2], m[1]) {
			return m[2]
		}
		return m[2] + " (" + m[1] + ")"
	})
	text = htmlIndex().ReplaceAllStringFunc(text, func(index string) string {
		m := htmlIndex().FindStringSubmatch(index)
		small := []rune("₀₁₂₃₄₅₆₇₈₉₊₋₋")
		if strings.EqualFold(m[1], "sup") {
			small = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
		}
		return strings.Map(func(r rune) rune { return small[slices.Index([]rune("0123456789+-−"), r)] }, m[2])
	})
	return htmlTag().ReplaceAllStringFunc(text, func(tag string) string {
		name, closes := strings.ToLower(htmlTag().FindStringSubmatch(tag)[1]), tag[1] == '/'
		switch {
		case name == "li" && !closes:
			return "\n- "
		case name == "br" && !closes:
			return "\n"
		case name[0] == 'h' || slices.Contains([]string{"p", "div", "ul", "ol", "blockquote"}, name):
			return "\n\n"
		}
		return ""
	})
}

// reflowed keeps the paragraphs that blank lines make. Within one, an indented line
// goes on from the one above, and so does every line where tags make the breaks.
func reflowed(text string, tagsBreakLines bool) string {
	paragraphs := blankLines().Split(text, -1)
	for i, paragraph := range paragraphs {
		if tagsBreakLines {
			paragraphs[i] = vocab.Line(paragraph)
		} else {
			paragraphs[i] = wrappedLine().ReplaceAllString(paragraph, "$1 ")
		}
	}
	return strings.Join(paragraphs, "\n\n")
}

// prose returns a text that may hold markup, real or escaped. A lone "<b>" is taken for text.
func (r *reader) prose(e *element) string {
	text := markup(e)
	if len(e.Children) > 0 || !r.Literal && strings.Contains(text, "<") && certainHTML().MatchString(text) {
		text = withoutHTML(reflowed(text, layoutTag().MatchString(text)))
		r.HadMarkup = true
	} else if !r.Literal && strings.Contains(text, "\n") {
		text = reflowed(text, false)
	}
	if !r.Literal && strings.Contains(text, "&") {
		text = htmlEntity().ReplaceAllStringFunc(text, func(entity string) string {
			if letter := html.UnescapeString(entity); !strings.HasSuffix(letter, ";") {
				return letter
			}
			return entity
		})
	}
	return text
}

// line takes an element's text, as one line.
func (r *reader) line(e *element, attrs ...string) string {
	if e == nil {
		return ""
	}
	defer Take(e, attrs...)
	return vocab.Line(r.prose(e))
}

func (r *reader) lines(elements []*element, attrs ...string) []string {
	return collect(elements, func(e *element) string { return r.line(e, attrs...) })
}

// paragraphs takes an element's text with its line breaks.
func (r *reader) paragraphs(e *element, attrs ...string) string {
	defer Take(e, attrs...)
	text := vocab.Paragraphs(r.prose(e))
	if !r.Literal && strings.Contains(text, "\n\n\n") {
		return blankLines().ReplaceAllString(text, "\n\n")
	}
	return text
}

// first takes an element's text into a field that holds one value, unless that is filled.
func (r *reader) first(field *string, e *element, attrs ...string) {
	if *field == "" {
		*field = r.line(e, attrs...)
	}
}

type cleaner func(string) (string, finding.List)

// Clean takes an element's text into an empty field, if the cleaner can make sense of it.
func Clean(field *string, e *element, as cleaner, attrs ...string) bool {
	if *field != "" || e == nil || len(e.Children) > 0 {
		return false
	}
	*field, _ = as(vocab.Line(e.Text))
	if *field == "" {
		return false
	}
	Take(e, attrs...)
	return true
}

// unwrapped joins an address that was broken over several lines.
func unwrapped(e *element) *element {
	if strings.Contains(e.Value(), "\n") {
		var joined strings.Builder
		for line := range strings.Lines(e.Text) {
			joined.WriteString(strings.TrimSpace(line))
		}
		e.Text = joined.String()
	}
	return e
}

// languageOf takes the language that an element says it is in.
func languageOf(e *element) string {
	for _, name := range []string{"lang", "xml:lang"} {
		if typed := attr(e, name); typed != "" {
			if code, _ := vocab.Language(typed); code != "" {
				TakeAttrs(e, "lang", "xml:lang")
				return code
			}
		}
	}
	return ""
}

// collect maps elements, and leaves out those that give nothing.
func collect[T comparable](elements []*element, read func(*element) T) []T {
	var all []T
	var nothing T
	for _, e := range elements {
		if v := read(e); v != nothing {
			all = append(all, v)
		}
	}
	return all
}
