package form

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// Sheet is a sheet's text, and the values in it. It never changes.
type Sheet struct {
	text   string
	root   *sheettree.Node // nil if the text cannot be read
	values *Value
}

// Parse reads a sheet's text, whose lines end in "\n".
func Parse(text string) *Sheet {
	s := &Sheet{text: text}
	s.root, _ = sheettree.ReadYAML("", text)
	if s.root != nil {
		joinHashes(nil, keys.Sheet(), s.root)
		s.values = readOne(keys.Sheet(), s.root)
	}
	return s
}

// IsReadable reports whether the text is keys and values. If not, it has no values and takes no changes.
func (s *Sheet) IsReadable() bool { return s.root != nil }

// Values returns the sheet's values, also those that no control shows.
func (s *Sheet) Values() Values {
	values := Values{}
	if s.values != nil {
		maps.Copy(values, s.values.Keys)
	}
	if delivery := values[deliveryKey]; delivery != nil {
		delete(values, deliveryKey)
		for key, v := range delivery.Keys {
			values[deliveryKey+"."+key] = v
		}
	}
	return values
}

// With returns the text with other values. Only the lines of what differs are
// touched, and their comments are kept.
func (s *Sheet) With(changes Values) string {
	wanted := s.values
	for path, v := range changes {
		wanted = wanted.with(path, v.pruned())
	}
	if !s.IsReadable() || reflect.DeepEqual(wanted, s.values) {
		return s.text
	}
	rewritten := sheettree.Root("", 0)
	for _, key := range inOrder(keys.Sheet(), wanted) {
		rewritten.Adopt(write(keys.Sheet(), key, wanted.get(key)))
	}

	lines := splitLines(s.text)
	if patched, ok := patchMapping(keys.Sheet(), block{s.root, lines, 0}, s.values, wanted); ok {
		text := strings.Join(patched, "\n") + "\n"
		if result := Parse(text); result.IsReadable() && reflect.DeepEqual(result.values, readOne(keys.Sheet(), rewritten)) {
			return text
		}
	}
	// Aliases, or braces around it all, tie the lines together: the sheet is written anew, below its comments.
	var kept []string
	for _, found := range commentsIn(block{s.root, lines, 0}) {
		kept = append(kept, found.text+"\n")
	}
	return strings.Join(kept, "") + rewritten.YAML()
}

func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return slices.Clip(strings.Split(strings.TrimSuffix(text, "\n"), "\n"))
}
