package sheettree

import (
	"slices"
	"strings"
	"unicode"
)

// repaired is a sheet rewritten, line for line, into the YAML that its writer meant.
type repaired struct {
	lines      []string
	comments   map[int]string // what followed an unquoted value, by the line where the value began
	stacked    map[int]bool   // the lines where a value begins that is short, and yet goes on below
	hasTabs    bool
	hasAliases bool
}

// repairer walks the lines. People do not know YAML's rules, so a value that
// YAML would refuse or misread, such as "Rapport: del 2" or "*.jpg", is quoted.
// What is valid and unambiguous is left alone.
type repairer struct {
	repaired
	anchors   map[string]bool // those that an alias uses
	tabWidth  int
	inColumns bool // below the key whose own keys are a spreadsheet's headings

	open      span         // a quote or bracket that continues on the next line
	owner     int          // the column of the key whose value may continue on deeper lines
	continues continuation // why it may
	valueLine int

	plainFirst string // the first line of an unquoted value
	plainHead  string // what stands before it
	plainEnd   int    // the last line of that value so far
}

// wrapColumn is the least width at which people and programs wrap a long text.
const wrapColumn = 60

type continuation int

const (
	closed continuation = iota
	blockText
	plainText
	valueBelow
)

func repair(text string, tabWidth int) repaired {
	text = strings.Map(plainSpace, text)
	r := repairer{anchors: usedAnchors(text), tabWidth: tabWidth}
	r.lines, r.comments, r.hasAliases = strings.Split(text, "\n"), map[int]string{}, len(r.anchors) > 0
	r.stacked = map[int]bool{}
	for i, line := range r.lines {
		r.lines[i] = r.line(i+1, r.expandTabs(line))
	}
	return r.repaired
}

// plainSpace makes a space of what word processors put in for one, and of the
// control characters that YAML refuses.
func plainSpace(r rune) rune {
	switch {
	case r == '\n' || r == '\t' || r >= ' ' && r < 0x7F:
		return r
	case r == '\uFEFF' || r == '\u200B':
		return -1
	case unicode.IsSpace(r) || unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF:
		return ' '
	}
	return r
}

func (r *repairer) expandTabs(line string) string {
	content := strings.TrimLeft(line, " \t")
	indent := line[:len(line)-len(content)]
	if !strings.Contains(indent, "\t") {
		return line
	}
	r.hasTabs = true
	return strings.ReplaceAll(indent, "\t", strings.Repeat(" ", r.tabWidth)) + content
}

func (r *repairer) line(number int, line string) string {
	content := strings.TrimLeft(line, " ")
	indent := len(line) - len(content)
	deeper := indent > r.owner
	switch {
	case r.open.quote != 0 && r.open.depth == 0 && !deeper && beginsWithKey(content):
		return "---" // makes YAML refuse the open quote, which would else swallow keys up to the next such mark
	case r.open.isOpen():
		r.open.scan(line)
		return line
	case content == "" || r.continues == blockText && deeper:
		return line
	case content[0] == '#':
		r.commentLine(number, content, deeper)
		return line
	case r.continues == plainText && deeper:
		return r.continueText(number, line[:indent], content)
	case indent == 0 && strings.HasPrefix(content, "```"): // came along from a web page or a chat
		r.continues = closed
		return ""
	case indent == 0 && (strings.HasPrefix(content, "---") || content == "..." || strings.HasPrefix(content, "%YAML")):
		r.continues = closed
		return line
	}

	if indent == 0 {
		key, value, _ := cutKey(content, false)
		r.inColumns = IsColumnsKey(key) && isOnlyComment(value)
	} else if r.inColumns && strings.Contains(content, ": ") { // a heading may be any phrase, and YAML reads it well
		r.continues = closed
		return line
	}

	mayBeText := r.continues == valueBelow && deeper
	head, rest := line[:indent], content
	for item, isItem := cutDash(rest); isItem; item, isItem = cutDash(rest) {
		r.owner = len(head)
		rest = strings.TrimLeft(item, " \t")
		head += "- " + strings.Repeat(" ", len(item)-len(rest))
		mayBeText = true
	}
	if key, value, found := cutKey(rest, mayBeText); found {
		r.owner = len(head)
		head, rest = head+key+": ", value
	} else if !mayBeText {
		if content[0] == '{' { // the whole sheet is in brackets, as JSON is
			r.open.scan(content)
		}
		return line
	}
	r.valueLine, r.plainEnd = number, number
	r.plainHead = head
	fixed := head + r.value(rest)
	if strings.TrimRight(fixed, " ") != line {
		return fixed
	}
	return line
}

// continueText puts quotes round a text of several lines, so that any of them may hold a colon.
func (r *repairer) continueText(number int, indent, content string) string {
	if beginsWithKey(content) { // indented by mistake, which must not pass for text
		r.continues = closed
		return indent + content
	}
	last := &r.lines[r.plainEnd-1]
	if r.plainEnd == r.valueLine {
		*last = r.plainHead + Quote(r.plainFirst)
		r.stacked[r.valueLine] = len(*last) < wrapColumn && number == r.valueLine+1
	}
	*last = strings.TrimSuffix(*last, "'")
	r.plainEnd = number
	text, comment := cutComment(content)
	if comment != "" { // text may not follow it, or it would be moved to the end
		r.comments[r.valueLine] = comment
		r.continues = closed
	}
	return indent + Quote(text)[1:]
}

// commentLine ends a text above it. A line such as "#metoo kom 2017" may be that text's last.
func (r *repairer) commentLine(number int, content string, deeper bool) {
	if r.continues != plainText {
		return
	}
	r.continues = closed
	if words := content[1:]; deeper && number == r.plainEnd+1 && !strings.HasPrefix(words, " ") && !strings.HasPrefix(words, "-") && !beginsWithKey(words) {
		r.comments[r.valueLine] = " " + content
	}
}

// IsColumnsKey reports whether a top-level key is the one that says what a spreadsheet's columns are.
func IsColumnsKey(key string) bool {
	return slices.Contains([]string{"columns", "kolumner"}, strings.ToLower(strings.TrimSpace(key)))
}

func beginsWithKey(content string) bool {
	_, _, found := cutKey(content, true)
	return found
}

// cutDash takes a list's dash from the start of a line, also as Word retypes it or without its space.
func cutDash(content string) (item string, found bool) {
	for _, dash := range []string{"- ", "-\t", "– ", "— ", "• ", "•\t", "* "} {
		if rest, hasDash := strings.CutPrefix(content, dash); hasDash {
			return rest, true
		}
	}
	item, found = strings.CutPrefix(content, "-")
	return item, found && (item == "" || unicode.IsLetter([]rune(item)[0]))
}

// cutKey splits "key: value". Where the line cannot be a text of its own, as
// "urn:nbn:se" can, it also takes "key:value".
func cutKey(content string, mayBeText bool) (key, value string, found bool) {
	key, value, found = strings.Cut(content, ":")
	isWord := func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || strings.ContainsRune("_- .<", r)
	}
	bare := key
	if len(key) > 2 && (key[0] == '"' || key[0] == '\'') && key[len(key)-1] == key[0] {
		bare = key[1 : len(key)-1]
	}
	spaced := value == "" || value[0] == ' ' || value[0] == '\t'
	if !found || key == "" || strings.TrimFunc(bare, isWord) != "" || mayBeText && (!spaced || isPhrase(key)) {
		return "", "", false
	}
	return key, strings.TrimLeft(value, " \t"), true
}

// isPhrase tells the words before a colon in running text from a key, which is short.
func isPhrase(words string) bool {
	gaps := strings.Count(strings.TrimSpace(words), " ")
	return gaps > 2 || gaps == 2 && !strings.Contains(strings.ToLower(words), " of ") || strings.Contains(words, ". ")
}

// value repairs what follows a key or a dash, and notes whether it continues below.
func (r *repairer) value(text string) string {
	r.continues = closed
	word, after, _ := strings.Cut(text, " ")
	switch {
	case text == "" || text[0] == '#':
		r.continues = valueBelow
		if text != "" {
			r.comments[r.valueLine] = " " + text
		}
		return text
	case text[0] == '&' && (r.anchors[word[1:]] || after == "" && r.hasBlockBelow()), slices.Contains(yamlTags, word):
		r.plainHead += word + " "
		return word + " " + r.value(strings.TrimLeft(after, " \t"))
	case text[0] == '*' && r.anchors[word[1:]]:
		return text
	case (text[0] == '|' || text[0] == '>') && strings.Trim(word[1:], "+-123456789") == "" && isOnlyComment(after):
		r.continues = blockText
		return text
	}
	if inner, ok := cutCurlyQuotes(text); ok {
		return Quote(inner)
	}
	if strings.ContainsRune(`"'[{`, rune(text[0])) {
		if fixed, ok := r.enclosed(text); ok {
			return fixed
		}
	}
	return r.plain(text)
}

var yamlTags = []string{"!!str", "!!int", "!!float", "!!bool", "!!null", "!!timestamp", "!!seq", "!!map"}

// hasBlockBelow reports whether the line after the value's own holds something of its key's.
func (r *repairer) hasBlockBelow() bool {
	if r.valueLine >= len(r.lines) {
		return false
	}
	next := r.expandTabs(r.lines[r.valueLine])
	content := strings.TrimLeft(next, " ")
	indent := len(next) - len(content)
	return indent > r.owner || indent == r.owner && strings.HasPrefix(content, "- ")
}

// enclosed repairs a quoted value or one in brackets. It declines one that only begins so, as "[Utkast] Boken" does.
func (r *repairer) enclosed(text string) (string, bool) {
	if text[0] == '[' || text[0] == '{' {
		text = repairBrackets(text, r.anchors)
	}
	text = repairBackslashes(text)
	r.open = span{}
	after := r.open.scan(text)
	return text, r.open.isOpen() || isOnlyComment(after)
}

func (r *repairer) plain(text string) string {
	value, comment := cutComment(text)
	if comment != "" {
		r.comments[r.valueLine] = comment
	} else {
		r.continues, r.plainFirst = plainText, value
	}
	misread := strings.ContainsRune("\"'[]{},&*!|>%@`?:-", rune(value[0])) ||
		strings.Contains(value, ": ") || strings.Contains(value, ":\t") || strings.HasSuffix(value, ":")
	if misread {
		return Quote(value)
	}
	return text
}

// Quote puts a line of text in YAML's single quotes.
func Quote(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

// cutComment splits off a "#" that follows white space, together with that space.
func cutComment(text string) (value, comment string) {
	for i := 1; i < len(text); i++ {
		if text[i] == '#' && (text[i-1] == ' ' || text[i-1] == '\t') {
			value = strings.TrimRight(text[:i], " \t")
			return value, text[len(value):]
		}
	}
	return strings.TrimRight(text, " \t"), ""
}

func isOnlyComment(text string) bool {
	text = strings.TrimLeft(text, " \t")
	return text == "" || text[0] == '#'
}
