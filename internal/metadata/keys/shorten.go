package keys

import (
	"slices"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// Shorten is the reverse of Clean and Fold: it rewrites a mapping in full form
// as a person would type it, wherever that reads back the same.
func (f *Field) Shorten(mapping *sheettree.Node) {
	f.unfoldNames(mapping)
	for _, item := range mapping.Items {
		child := f.Child(item.Key)
		if !child.Many {
			child.shortenValue(item)
			continue
		}
		for _, one := range item.Items {
			child.shortenValue(one)
		}
		if only := item.Items[0]; len(item.Items) == 1 {
			item.Shape, item.Text, item.Items = only.Shape, only.Text, only.Items
		}
	}
}

// unfoldNames moves names to the shorthands for their roles, as far as their order survives it.
func (f *Field) unfoldNames(mapping *sheettree.Node) {
	names := mapping.Get("name")
	if names == nil || names.Shape != sheettree.List {
		return
	}
	var before, after []*sheettree.Node
	own := slices.Index(f.Fields, f.Child("name"))
	for _, child := range f.Fields[:own] {
		if child.Into == "name" {
			before = append(before, child.takeNames(names, false))
		}
	}
	for _, child := range slices.Backward(f.Fields[own+1:]) {
		if child.Into == "name" {
			after = slices.Insert(after, 0, child.takeNames(names, true))
		}
	}
	at := slices.Index(mapping.Items, names)
	lists := slices.DeleteFunc(slices.Concat(before, []*sheettree.Node{names}, after), (*sheettree.Node).IsEmpty)
	mapping.Items = slices.Replace(mapping.Items, at, at+1, lists...)
}

// takeNames takes the names with the shorthand's role from the start or the end of a list.
func (f *Field) takeNames(names *sheettree.Node, fromEnd bool) *sheettree.Node {
	taken := &sheettree.Node{Key: f.Key, Shape: sheettree.List}
	for len(names.Items) > 0 {
		at := 0
		if fromEnd {
			at = len(names.Items) - 1
		}
		name := names.Items[at]
		roles := name.Get("role")
		if roles == nil || roles.Items[0].Text != f.Preset[1] {
			break
		}
		roles.Items = roles.Items[1:]
		name.Items = slices.DeleteFunc(name.Items, (*sheettree.Node).IsEmpty)
		taken.Items = append(taken.Items, name)
		names.Items = slices.Delete(names.Items, at, at+1)
	}
	if fromEnd {
		slices.Reverse(taken.Items)
	}
	return taken
}

func (f *Field) shortenValue(n *sheettree.Node) {
	if f.Fields == nil {
		return
	}
	text := firstText(n)
	// A block such as "delivery" is clearest with its keys spelt out.
	isBlock := !f.Many && !f.Fields[0].mandatory
	if !isBlock && f.readsAs(text, n) {
		n.Shape, n.Text, n.Items = sheettree.Text, text, nil
		return
	}
	if idType := n.Value("type"); slices.Contains(f.openKeys, idType) {
		n.Items = []*sheettree.Node{{Key: idType, Text: text}}
		return
	}
	f.Shorten(n)
}

func firstText(n *sheettree.Node) string {
	for n.Shape != sheettree.Text && len(n.Items) > 0 {
		n = n.Items[0]
	}
	return n.Text
}

// readsAs reports whether the plain text, typed for this field, would give the value without a word of doubt.
func (f *Field) readsAs(text string, full *sheettree.Node) bool {
	plain := *f
	plain.Preset = [2]string{}
	c, typed := &cleaner{}, &sheettree.Node{Text: text}
	if len(splitValues(f, typed)) != 1 {
		return false
	}
	if f.expand == nil && len(full.Items) == 1 && full.Value(f.Fields[0].Key) == text {
		return true // the very key that a plain text fills
	}
	read := c.cleanValue(&plain, typed)
	return len(read) == 1 && c.findings == nil && read[0].YAML() == full.YAML()
}
