package keys

import (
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
			merged.Items = append(merged.Items, item)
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
