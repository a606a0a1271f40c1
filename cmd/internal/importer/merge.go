package importer

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

type node = sheettree.Node

// merger makes a three-way merge, key by key, of a sheet and the record that it was imported from.
// The stamp stands for the record as it was. A value that the user has touched always stays.
type merger struct {
	earlier stamp
	next    stamp

	edited    []string // keys whose values are the user's
	conflicts []string // those of them that the record has changed too
	passedBy  []*node  // the record's values for them, each under its whole key
}

func newMerger(earlier stamp) *merger {
	return &merger{earlier: earlier, next: stamp{Version: stampVersion, Keys: map[string]string{}, Files: earlier.Files}}
}

// mergeMapping returns what each of the sheet's items becomes, which is nil if it goes, and then the new items.
func (m *merger) mergeMapping(group *keys.Field, prefix string, mine, record *node) []*node {
	var merged []*node
	seen := map[*keys.Field]bool{nil: true}
	for _, item := range itemsOf(mine) {
		field := group.Child(item.Key)
		if seen[field] { // unknown or repeated, which no import writes
			m.edited = append(m.edited, prefix+item.Key)
			merged = append(merged, item)
			continue
		}
		seen[field] = true
		merged = append(merged, m.mergeValue(field, prefix+field.Key, item, record.Get(field.Key)))
	}
	for _, item := range itemsOf(record) {
		if field := group.Child(item.Key); !seen[field] {
			merged = append(merged, m.mergeValue(field, prefix+field.Key, nil, item))
		}
	}
	return merged
}

func (m *merger) mergeValue(field *keys.Field, key string, mine, record *node) *node {
	if isBlock := field.Fields != nil && !field.Many; isBlock && isMapping(mine) && isMapping(record) {
		return m.mergeBlock(field, key, mine, record)
	}
	was, inSheet, inRecord := m.earlier.Keys[key], checksumOf(mine), checksumOf(record)
	if inRecord != "" {
		m.next.Keys[key] = inRecord
	}
	switch {
	case inSheet == inRecord:
		return mine
	case inSheet == "" && inRecord == was && !slices.Contains(m.earlier.Kept, key):
		return mine // the user has removed it
	case inSheet == "" || inSheet == was:
		return record
	}
	m.edited = append(m.edited, key)
	if inRecord != was {
		m.conflicts = append(m.conflicts, key)
	}
	if inRecord != "" {
		m.next.Kept = append(m.next.Kept, key)
		shown := *record
		shown.Key = key
		m.passedBy = append(m.passedBy, &shown)
	}
	return mine
}

// mergeBlock merges the keys under "research" or "delivery" one by one.
func (m *merger) mergeBlock(field *keys.Field, key string, mine, record *node) *node {
	items := m.mergeMapping(field, key+".", mine, record)
	items = slices.DeleteFunc(items, func(item *node) bool { return item == nil })
	switch {
	case slices.Equal(items, itemsOf(mine)):
		return mine
	case len(items) == 0:
		return nil
	}
	return &node{Key: field.Key, Shape: sheettree.Map, Items: items}
}

func isMapping(n *node) bool { return n.IsEmpty() || n.Shape == sheettree.Map }

func itemsOf(n *node) []*node {
	if n == nil {
		return nil
	}
	return n.Items
}

// checksumOf is the same however the value is quoted and indented, and "" if there is none.
func checksumOf(value *node) string {
	if value.IsEmpty() {
		return ""
	}
	// The key is left out, since it has a Swedish name too. The sum is stored, so the rest must stay as it is.
	renamed := *value
	renamed.Key = "key"
	return checksum(strings.TrimPrefix(yamlOf(&renamed), renamed.Key))
}

func yamlOf(items ...*node) string { return (&node{Shape: sheettree.Map, Items: items}).YAML() }
