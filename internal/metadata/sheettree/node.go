// Package sheettree holds a sheet as it was typed: texts, lists and mappings that
// know their place, whether they came from YAML or from a spreadsheet's cells.
package sheettree

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Shape tells the three kinds of node apart.
type Shape uint8

// The shapes of a node.
const (
	Text Shape = iota
	List
	Map
)

// Node is one value. It is kept small: a sheet may describe 200,000 files.
type Node struct {
	Key     string  // its key in a mapping; the file's name, for a root
	Text    string  // exactly as typed, never retyped as a number or a date
	Comment string  // what followed an unquoted text on its line, from the space before "#"
	Items   []*Node // of a list or a mapping

	parent *Node // where it was typed, also after it has been merged into another tree
	Line   int32
	index  int32
	Column int16 // of a spreadsheet, counted from 1
	Shape  Shape

	Stacked bool // an unquoted text of several short lines, which may be a list without its dashes
}

// Root returns an empty mapping that stands for a file, or for one row of it.
func Root(file string, line int) *Node {
	return &Node{Key: file, Line: int32(line), Shape: Map}
}

// Add appends a new item at the same place as n, and returns it.
func (n *Node) Add(shape Shape, key, text string) *Node {
	item := &Node{Shape: shape, Key: key, Text: text, Line: n.Line, Column: n.Column}
	n.Adopt(item)
	return item
}

// Adopt appends an item and makes n the place where it was typed.
func (n *Node) Adopt(item *Node) {
	item.parent, item.index = n, int32(len(n.Items))
	n.Items = append(n.Items, item)
}

// Wrap turns n into a list or a mapping whose only item is what n held, and returns that item.
func (n *Node) Wrap(shape Shape, key string) *Node {
	inner := *n
	inner.Key = key
	for _, item := range inner.Items {
		item.parent = &inner
	}
	n.Shape, n.Text, n.Comment, n.Items, n.Stacked = shape, "", "", nil, false
	n.Adopt(&inner)
	return &inner
}

// Get returns a mapping's item, or nil. A nil node has no items.
func (n *Node) Get(key string) *Node {
	if n != nil {
		for _, item := range n.Items {
			if item.Key == key {
				return item
			}
		}
	}
	return nil
}

// Value returns the text of a mapping's item, or "".
func (n *Node) Value(key string) string {
	if item := n.Get(key); item != nil {
		return item.Text
	}
	return ""
}

// Set gives a mapping's item a text, adding the item if need be.
func (n *Node) Set(key, text string) {
	if item := n.Get(key); item != nil {
		item.Text = text
	} else {
		n.Add(Text, key, text)
	}
}

// List returns the items. A nil node has none.
func (n *Node) List() []*Node {
	if n == nil {
		return nil
	}
	return n.Items
}

// All yields the node and all below it, each before its items.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	return yield(n) && !slices.ContainsFunc(n.Items, func(item *Node) bool { return !item.walk(yield) })
}

// Clone returns a copy that has the same place, and shares no items.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Items = nil
	for _, item := range n.Items {
		clone.Adopt(item.Clone())
	}
	return &clone
}

// IsEmpty reports whether the node holds nothing.
func (n *Node) IsEmpty() bool { return n == nil || n.Text == "" && len(n.Items) == 0 }

// Find follows a path such as "host[0].title" as far as it leads, and returns
// the last node on the way and what is left of the path.
func (n *Node) Find(path string) (last *Node, rest string) {
	for path != "" {
		var next *Node
		var after string
		if path[0] == '[' {
			var number string
			number, after, _ = strings.Cut(path[1:], "]")
			if i, err := strconv.Atoi(number); err == nil && i >= 0 && i < len(n.Items) && n.Shape == List {
				next = n.Items[i]
			}
		} else {
			key := strings.TrimPrefix(path, ".")
			if end := strings.IndexAny(key, ".["); end >= 0 {
				key, after = key[:end], key[end:]
			}
			next = n.Get(key)
		}
		if next == nil {
			break
		}
		n, path = next, after
	}
	return n, path
}

// Place says where the node was typed.
func (n *Node) Place() finding.Place {
	place := finding.Place{Line: int(n.Line), Column: ColumnName(int(n.Column))}
	for ; n.parent != nil; n = n.parent {
		if n.parent.Shape == List {
			place.Field = "[" + strconv.Itoa(int(n.index)) + "]" + place.Field
		} else {
			place.Field = "." + n.Key + place.Field
		}
	}
	place.File, place.Field = n.Key, strings.TrimPrefix(place.Field, ".")
	return place
}

// ColumnName returns a spreadsheet's letters for a column counted from 1, or "" for 0.
func ColumnName(column int) string {
	if column <= 0 {
		return ""
	}
	return ColumnName((column-1)/26) + string(rune('A'+(column-1)%26))
}
