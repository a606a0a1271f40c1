package importer

import (
	"bytes"
	"os"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/text/textenc"
)

// sheetText is a sheet as its lines, so that all that an import does not change stays as it was typed.
type sheetText struct {
	lines   []string
	lineEnd string
}

func newSheetText(data []byte) *sheetText {
	text, _ := textenc.Decode(data)
	s := &sheetText{lines: splitLines(text), lineEnd: "\n"}
	if bytes.Contains(data, []byte("\r\n")) {
		s.lineEnd = "\r\n"
	}
	return s
}

func readSheetText(path string) (*sheetText, error) {
	data, err := os.ReadFile(path)
	return newSheetText(data), err
}

func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}

func (s *sheetText) bytes() []byte { return []byte(strings.Join(s.lines, s.lineEnd) + s.lineEnd) }

// parse returns nil for a sheet that cannot be read.
func (s *sheetText) parse() *node {
	root, _ := sheettree.ReadYAML("", strings.Join(s.lines, "\n")+"\n")
	return root
}

// removeImported takes out the comments of an earlier import, and any that are about to be written again.
func (s *sheetText) removeImported(comments []string) {
	if earlier, at := findStamp(s.lines); at >= 0 {
		from := at - earlier.CommentLines
		if from < 0 || from > at || checksum(strings.Join(s.lines[from:at], "\n")) != earlier.Comments {
			from = at // the user has written among them
		}
		s.lines = slices.Delete(s.lines, from, at+1)
	}
	s.lines = slices.DeleteFunc(s.lines, func(line string) bool { return sourceIn(line) != "" || slices.Contains(comments, line) })
}

// replaceItems rewrites the keys that differ between the parsed items and the merged ones.
// It reports whether the text then says just what the merged items do.
func (s *sheetText) replaceItems(parsed, merged []*node) bool {
	var lines []string
	done := 0
	for i, item := range parsed {
		from, to := int(item.Line)-1, len(s.lines)
		if i+1 < len(parsed) {
			to = int(parsed[i+1].Line) - 1
		}
		if merged[i] == item {
			continue
		}
		if from < done || to <= from || to > len(s.lines) {
			return false // the keys do not have lines of their own
		}
		for to > from+1 && (strings.HasPrefix(s.lines[to-1], "#") || strings.TrimSpace(s.lines[to-1]) == "") {
			to--
		}
		lines = slices.Concat(lines, s.lines[done:from], commentsIn(item, s.lines[from:to]), linesOf(merged[i]))
		done = to
	}
	lines = append(lines, s.lines[done:]...)
	for _, added := range merged[len(parsed):] {
		lines = append(lines, linesOf(added)...)
	}
	s.lines = lines
	root := s.parse()
	return root != nil && root.YAML() == yamlOf(slices.DeleteFunc(slices.Clone(merged), func(item *node) bool { return item == nil })...)
}

func linesOf(item *node) []string {
	if item == nil {
		return nil
	}
	return splitLines(yamlOf(item))
}

// commentsIn returns the user's comments from the lines of a value that is replaced.
func commentsIn(value *node, lines []string) (comments []string) {
	written := yamlOf(value)
	for _, line := range lines {
		_, comment, found := strings.Cut(" "+line, " #")
		if found && !strings.Contains(written, "#"+strings.TrimRight(comment, ` '"`)) {
			comments = append(comments, "#"+comment)
		}
	}
	return comments
}

// frame puts the import's own lines round the keys.
func (s *sheetText) frame(header string, comments []string, next stamp) {
	for len(s.lines) > 0 && strings.TrimSpace(s.lines[len(s.lines)-1]) == "" {
		s.lines = s.lines[:len(s.lines)-1]
	}
	if len(comments) > 0 {
		next.CommentLines = len(comments)
		next.Comments = checksum(strings.Join(comments, "\n"))
	}
	s.lines = slices.Concat([]string{header}, s.lines, []string{""}, comments, []string{next.line()})
}
