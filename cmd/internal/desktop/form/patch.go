package form

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// block is a node and the lines that it was typed on.
type block struct {
	*sheettree.Node
	lines []string
	first int // the index of lines[0] in the sheet
}

// entry is one item of a block. The blank lines and comments after it are no part of it.
type entry struct {
	block
	after []string
}

// entries parts a block into the lines before its first item, and its items.
// It fails unless each item begins a line of its own.
func (b block) entries() (head []string, entries []entry, ok bool) {
	end := len(b.lines)
	for _, item := range slices.Backward(b.Items) {
		start := int(item.Line) - 1 - b.first
		if start < 0 || start >= end || item.Line == b.Line {
			return nil, nil, false
		}
		last := end
		for last > start+1 && standsBetween(b.lines[last-1], b.lines[start]) {
			last--
		}
		entries = append(entries, entry{block{item, b.lines[start:last], b.first + start}, b.lines[last:end]})
		end = start
	}
	slices.Reverse(entries)
	return b.lines[:end], entries, true
}

// standsBetween reports whether a line is blank, or a comment that is no deeper than the entry's first line.
func standsBetween(line, first string) bool {
	content := strings.TrimSpace(line)
	return content == "" || content[0] == '#' && len(indentOf(line)) <= len(indentOf(first))
}

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

// patchMapping returns a mapping's lines with the wanted values. New keys go last.
func patchMapping(group *keys.Field, b block, old, wanted *Value) ([]string, bool) {
	head, entries, ok := b.entries()
	if !ok {
		return nil, false
	}
	lines, names, indent := slices.Clone(head), keysOf(group, b.Node), ""
	for i, e := range entries {
		indent = indentOf(e.lines[0])
		lines = append(lines, patchEntry(group, names[i], e.block, old.get(names[i]), wanted.get(names[i]))...)
		lines = append(lines, e.after...)
	}
	for _, key := range inOrder(group, wanted) {
		if !slices.Contains(names, key) {
			lines = append(lines, linesOf(sheettree.Map, write(group, key, wanted.get(key)), indent)...)
		}
	}
	return lines, true
}

// patchEntry returns the lines of one key. An emptied key stays, for the sake of the comments about it.
func patchEntry(group *keys.Field, key string, b block, old, wanted *Value) []string {
	if reflect.DeepEqual(old, wanted) {
		return b.lines
	}
	if wanted == nil && group == unknown { // an empty key may mean something there, as among a spreadsheet's columns
		return nil
	}
	var patched []string
	var ok bool
	switch f := childOf(group, key); {
	case len(b.Items) == 0 || wanted == nil:
	case b.Shape == sheettree.Map && !f.Many && wanted.Keys != nil:
		patched, ok = patchMapping(f, b, old, wanted)
	case b.Shape == sheettree.List && wanted.Items != nil:
		patched, ok = patchList(group, f, b, wanted.Items)
	}
	// What follows an opening bracket cannot be changed line by line.
	if ok && !strings.ContainsAny(withoutComment(b.lines[0]), "[{") {
		return patched
	}
	written := write(group, key, wanted)
	written.Key = b.Key // as it was typed, perhaps in Swedish
	return replace(b, linesOf(sheettree.Map, written, indentOf(b.lines[0])))
}

// patchList keeps the lines of each item that is still wanted.
func patchList(group, f *keys.Field, b block, wanted []*Value) ([]string, bool) {
	head, entries, ok := b.entries()
	if !ok {
		return nil, false
	}
	old := make([]string, len(entries))
	oldLeft, wantedLeft := map[string]int{}, map[string]int{}
	for i, e := range entries {
		old[i] = identity(readItem(f, e.Node)...)
		oldLeft[old[i]]++
	}
	for _, item := range wanted {
		wantedLeft[identity(item)]++
	}
	lines, indent := slices.Clone(head), indentOf(entries[0].lines[0])
	takeNext := func() []string {
		item := wanted[0]
		wanted = wanted[1:]
		wantedLeft[identity(item)]--
		return linesOf(sheettree.List, writeOne(group, f, item), indent)
	}
	for i, e := range entries {
		for wantedLeft[old[i]] > 0 && identity(wanted[0]) != old[i] {
			lines = append(lines, takeNext()...)
		}
		oldLeft[old[i]]--
		switch {
		case wantedLeft[old[i]] > 0:
			wanted = wanted[1:]
			wantedLeft[old[i]]--
			lines = append(lines, e.lines...)
		case len(wanted) > 0 && oldLeft[identity(wanted[0])] == 0:
			lines = append(lines, replace(e.block, takeNext())...)
		default:
			lines = append(lines, replace(e.block, nil)...)
		}
		lines = append(lines, e.after...)
	}
	for len(wanted) > 0 {
		lines = append(lines, takeNext()...)
	}
	return lines, true
}

// identity is equal for items that are equal.
func identity(items ...*Value) string {
	text, _ := json.Marshal(items) // texts, lists and maps cannot fail
	return string(text)
}

// linesOf writes one item of a mapping or a list.
func linesOf(shape sheettree.Shape, item *sheettree.Node, indent string) []string {
	lines := splitLines((&sheettree.Node{Shape: shape, Items: []*sheettree.Node{item}}).YAML())
	for i, line := range lines {
		if line != "" {
			lines[i] = indent + line
		}
	}
	return lines
}
