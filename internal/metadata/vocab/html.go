package vocab

import (
	"html"
	"strings"
)

const (
	blockElements  = `p|div|h[1-6]|ul|ol|li|blockquote|table|tbody|thead|tr|section|hr`
	inlineElements = `a|b|i|u|em|strong|span|font|sub|sup|small|big|cite|img|td|th|html|body|o:p`
	// An attribute has a value, which tells "<b class=x>" from "a<b och c>d".
	tagEnd = `(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s<>]+))*\s*/?>`
)

var (
	// An opening tag or an "&amp;" alone may be what the text is about, so neither is a sign.
	htmlSign    = lazyRegexp(`(?i)</(?:` + blockElements + `|` + inlineElements + `)>|<br\s*/?>|^<p` + tagEnd + `|&(?:[aou]uml|aring|eacute|nbsp|[nm]dash|[lr][sd]quo|hellip|#\d{2,5}|#x[\da-f]{2,4});`)
	htmlUnseen  = lazyRegexp(`(?is)<!--.*?-->|<style\b.*?</style>|<script\b.*?</script>`)
	htmlBreak   = lazyRegexp(`(?i)</?(?:br|` + blockElements + `)` + tagEnd)
	htmlInline  = lazyRegexp(`(?i)</?(?:` + inlineElements + `)` + tagEnd)
	htmlCellEnd = lazyRegexp(`(?i)</t[dh]>`)
)

// PlainText turns the HTML of a web shop's text into what a browser shows of it, with a line for each paragraph.
// Any other text is returned as it is, also one with < and & in it.
func PlainText(text string) (plain string, wasHTML bool) {
	if strings.HasPrefix(text, "&lt;p") && strings.Contains(text, "&lt;/p&gt;") && !strings.Contains(text, "<") {
		text = html.UnescapeString(text) // an export has escaped it once more
	}
	if !strings.ContainsAny(text, "<&") || !htmlSign.matches(text) {
		return text, false
	}
	text = htmlUnseen().ReplaceAllString(text, "")
	if htmlBreak.matches(text) { // then its own line breaks are only spaces
		text = htmlBreak().ReplaceAllString(strings.ReplaceAll(text, "\n", " "), "\n")
	}
	text = htmlCellEnd().ReplaceAllString(text, " ")
	text = htmlInline().ReplaceAllString(text, "")
	lines := strings.FieldsFunc(Paragraphs(html.UnescapeString(text)), func(r rune) bool { return r == '\n' })
	return strings.Join(lines, "\n"), true
}
