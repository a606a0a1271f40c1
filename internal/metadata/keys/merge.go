package keys

import (
	"cmp"
	"slices"

	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// Merge lays a publication's own keys over the shared ones. Both are clean, and
// neither is changed. A block such as "delivery" is merged key by key.
func (f *Field) Merge(shared, own *sheettree.Node) *sheettree.Node {
	merged := *own
	merged.Items = slices.Clone(own.Items)
	for _, item := range shared.Items {
		at := slices.IndexFunc(own.Items, func(mine *sheettree.Node) bool { return mine.Key == item.Key })
		switch child := f.Child(item.Key); {
		case at < 0:
			if kept := f.withoutReplaced(item, own); !kept.IsEmpty() {
				merged.Items = append(merged.Items, kept)
			}
		case child.Adds && shared != own: // a sheet of one publication is its own shared part
			joined := *own.Items[at]
			joined.Items = slices.Concat(item.Items, joined.Items)
			merged.Items[at] = &joined
		case f.Key == "" && child.Fields != nil && !child.Many:
			merged.Items[at] = child.Merge(item, own.Items[at])
		}
	}
	return &merged
}

// withoutReplaced takes out of a shared list what the publication gives under another
// spelling of its key: an ISBN under "identifier" replaces a shared "isbn", but no other identifier.
func (f *Field) withoutReplaced(shared, own *sheettree.Node) *sheettree.Node {
	family := cmp.Or(f.Child(shared.Key).Into, shared.Key)
	at := slices.IndexFunc(f.Fields, func(child *Field) bool { return child.Into == family })
	if at < 0 || f.Child(shared.Key).Adds {
		return shared
	}
	distinction := f.Fields[at].Preset[0]
	var given []string
	for _, list := range own.Items {
		if cmp.Or(f.Child(list.Key).Into, list.Key) == family {
			for _, item := range list.Items {
				given = append(given, texts(item.Get(distinction))...)
			}
		}
	}
	kept := *shared
	kept.Items = slices.DeleteFunc(slices.Clone(shared.Items), func(item *sheettree.Node) bool {
		kinds := texts(item.Get(distinction))
		return len(kinds) > 0 && slices.Contains(given, kinds[0])
	})
	return &kept
}

// texts lists a text, or those of a list.
func texts(n *sheettree.Node) []string {
	if n != nil && n.Shape == sheettree.Text {
		return []string{n.Text}
	}
	var all []string
	for _, item := range n.List() {
		all = append(all, item.Text)
	}
	return all
}

// FirstIn returns the field's first value in a clean and folded mapping, or nil.
func (f *Field) FirstIn(mapping *sheettree.Node) *sheettree.Node {
	if !f.Many {
		return mapping.Get(f.Key)
	}
	for _, item := range mapping.Get(cmp.Or(f.Into, f.Key)).List() {
		if f.Into == "" || slices.Contains(texts(item.Get(f.Preset[0])), f.Preset[1]) {
			return item
		}
	}
	return nil
}

// Fold moves the values of a clean mapping's shorthands to the keys that they
// stand for, in the table's order, so that authors come before other names.
// It changes only the mapping itself, whose items may be shared with others.
func (f *Field) Fold(mapping *sheettree.Node) {
	isShorthand := func(item *sheettree.Node) bool { return f.Child(item.Key).Into != "" }
	if !slices.ContainsFunc(mapping.Items, isShorthand) {
		return
	}
	var folded []*sheettree.Node
	for _, child := range f.Fields {
		item := mapping.Get(child.Key)
		if item == nil {
			continue
		}
		key := child.Key
		if child.Into != "" {
			key = child.Into
		}
		if at := slices.IndexFunc(folded, func(n *sheettree.Node) bool { return n.Key == key }); at >= 0 {
			folded[at].Items = slices.Concat(folded[at].Items, item.Items)
		} else {
			list := *item
			list.Key = key
			folded = append(folded, &list)
		}
	}
	mapping.Items = folded
}
