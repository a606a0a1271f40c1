package form

import (
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// comment is a "#" and the rest of its line.
type comment struct {
	text string
	line int // in its block
}

// commentsIn finds a block's comments. A "#" is told from one inside a text by
// following the block's texts along, so it does not matter how they are quoted.
func commentsIn(b block) []comment {
	var all strings.Builder
	writeTexts(&all, b.Node)
	texts := all.String()

	var comments []comment
	for number, line := range b.lines {
		for at := range len(line) {
			if line[at] != '#' {
				continue
			}
			word := line[at+1:]
			word = strings.TrimRight(word[:strings.IndexAny(word+"#", "#'\"\\,]}\t")], " ")
			if _, after, found := strings.Cut(texts, "#"); found && strings.HasPrefix(after, word) {
				texts = after
			} else if at == 0 || line[at-1] == ' ' || line[at-1] == '\t' {
				comments = append(comments, comment{line[at:], number})
				break
			}
		}
	}
	return comments
}

func writeTexts(out *strings.Builder, n *sheettree.Node) {
	out.WriteString(n.Text + "\n")
	for _, item := range n.Items {
		writeTexts(out, item)
	}
}

// replace returns the new lines of a block, with the comments that its old ones had.
func replace(b block, lines []string) []string {
	var above []string
	for _, found := range commentsIn(b) {
		if found.line == 0 && len(lines) > 0 && canEndLine(found.text) {
			lines[0] += "  " + found.text
		} else {
			above = append(above, indentOf(b.lines[0])+found.text)
		}
	}
	return append(above, lines...)
}

// canEndLine reports whether a comment after a text would not be read as more of it, as "#12" would.
func canEndLine(comment string) bool {
	words, isSpaced := strings.CutPrefix(comment, "# ")
	return isSpaced && strings.IndexFunc(strings.TrimSpace(words), unicode.IsDigit) != 0
}

// withoutComment cuts a key's line that has no text of its own.
func withoutComment(line string) string {
	before, _, _ := strings.Cut(line, "#")
	return before
}
