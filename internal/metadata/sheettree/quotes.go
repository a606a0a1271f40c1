package sheettree

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"
)

// span follows quotes and brackets, from line to line.
type span struct {
	quote byte
	depth int
}

func (s *span) isOpen() bool { return s.quote != 0 || s.depth > 0 }

// scan reads on until all is closed, and returns the rest of the line.
func (s *span) scan(line string) string {
	atValue := true // a quote opens only at the start of a value: "O'Brien" has none
	for i := 0; i < len(line); i++ {
		c := line[i]
		switch {
		case s.quote == '"' && c == '\\', s.quote == '\'' && strings.HasPrefix(line[i:], "''"):
			i++
		case s.quote != 0:
			if c == s.quote {
				s.quote = 0
			}
		case atValue && (c == '"' || c == '\''):
			s.quote = c
		case c == '[' || c == '{':
			s.depth++
		case c == ']' || c == '}':
			s.depth--
		case c == '#' && (i == 0 || line[i-1] == ' '):
			return ""
		}
		if !s.isOpen() {
			return line[i+1:]
		}
		if c != ' ' {
			atValue = strings.IndexByte("[{,:", c) >= 0
		}
	}
	return ""
}

// cutCurlyQuotes returns what stands between the quotes that a word processor made of straight ones.
func cutCurlyQuotes(text string) (inner string, found bool) {
	first, size := utf8.DecodeRuneInString(text)
	for _, marks := range []string{"“”„", "‘’"} {
		if !strings.ContainsRune(marks, first) {
			continue
		}
		if end := strings.IndexAny(text[size:], marks); end >= 0 {
			_, closing := utf8.DecodeRuneInString(text[size+end:])
			return text[size : size+end], isOnlyComment(text[size+end+closing:])
		}
	}
	return "", false
}

var patterns = sync.OnceValue(func() (p struct{ curly, glob, windowsPath, anchor, alias *regexp.Regexp }) {
	p.curly = regexp.MustCompile(`([\[{,:] *)(?:[“”„]([^“”„]*)[“”]|[‘’]([^‘’]*)[‘’])`)
	p.glob = regexp.MustCompile(`([\[{,] *|: +)(\*[^,\]}]*)`)
	p.windowsPath = regexp.MustCompile(`"[^"\\]*[^"\\ ](?:\\[^"\\]+)+\.\w{1,5}"`)
	p.anchor = regexp.MustCompile(`[\s\[{,]&([\w-]+)`)
	p.alias = regexp.MustCompile(`[\s\[{,]\*([\w-]+)`)
	return p
})

// repairBrackets quotes the globs in "[*.tmp, *.bak]", and straightens curly quotes.
func repairBrackets(text string, anchors map[string]bool) string {
	if strings.ContainsAny(text, `"'`) || !strings.ContainsAny(text, "*“”„‘’") {
		return text
	}
	p := patterns()
	text = p.glob.ReplaceAllStringFunc(text, func(match string) string {
		parts := p.glob.FindStringSubmatch(match)
		if glob := strings.TrimSpace(parts[2]); !anchors[glob[1:]] {
			return parts[1] + Quote(glob)
		}
		return match
	})
	return p.curly.ReplaceAllStringFunc(text, func(match string) string {
		parts := p.curly.FindStringSubmatch(match)
		return parts[1] + Quote(parts[2]+parts[3])
	})
}

// repairBackslashes keeps YAML from reading "bilder\ny.jpg" as two lines.
func repairBackslashes(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return patterns().windowsPath.ReplaceAllStringFunc(text, func(path string) string {
		if hasCharacterCode(path) {
			return path
		}
		return Quote(path[1 : len(path)-1])
	})
}

// hasCharacterCode looks for "\u00e5" and "\xe5", which programs that write JSON or YAML mean as escapes.
func hasCharacterCode(text string) bool {
	for _, part := range strings.Split(text, `\`)[1:] {
		digits := map[byte]int{'x': 2, 'u': 4, 'U': 8}[part[0]]
		if digits > 0 && len(part) > digits && strings.Trim(part[1:1+digits], "0123456789abcdefABCDEF") == "" {
			return true
		}
	}
	return false
}

// usedAnchors returns the names that stand both as "&name" and as "*name". Any other & or * is text.
func usedAnchors(text string) map[string]bool {
	if !strings.Contains(text, "&") || !strings.Contains(text, "*") {
		return nil
	}
	declared, used := map[string]bool{}, map[string]bool{}
	for _, match := range patterns().anchor.FindAllStringSubmatch(text, -1) {
		declared[match[1]] = true
	}
	for _, match := range patterns().alias.FindAllStringSubmatch(text, -1) {
		if declared[match[1]] {
			used[match[1]] = true
		}
	}
	return used
}
