package form

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Value is what a control holds, as it was typed: a text, the items of a
// repeatable field, or the keys of a group by their English names. Nil is empty.
type Value struct {
	Text  string            `json:"text,omitempty"`
	Items []*Value          `json:"items,omitempty"`
	Keys  map[string]*Value `json:"keys,omitempty"`
	// KeepsKey marks a group whose first key was spelt out, and whose text would mean something else without it.
	KeepsKey bool `json:"keeps_key,omitempty"`
}

// Values are the controls' values, by paths such as "title" and "delivery.agreement".
type Values map[string]*Value

// Equal reports whether two values say the same.
func Equal(a, b *Value) bool { return reflect.DeepEqual(a.pruned(), b.pruned()) }

// pruned returns the value without its empty parts.
func (v *Value) pruned() *Value {
	if v == nil {
		return nil
	}
	kept := &Value{KeepsKey: v.KeepsKey}
	if strings.TrimSpace(v.Text) != "" {
		kept.Text = v.Text
	}
	for _, item := range v.Items {
		if pruned := item.pruned(); pruned != nil {
			kept.Items = append(kept.Items, pruned)
		}
	}
	for key, inner := range v.Keys {
		kept.set(key, inner.pruned())
	}
	return kept.orNil()
}

func (v *Value) orNil() *Value {
	if v.Text == "" && len(v.Items) == 0 && len(v.Keys) == 0 {
		return nil
	}
	return v
}

func (v *Value) get(key string) *Value {
	if v == nil {
		return nil
	}
	return v.Keys[key]
}

func (v *Value) set(key string, inner *Value) {
	if inner == nil {
		delete(v.Keys, key)
		return
	}
	if v.Keys == nil {
		v.Keys = map[string]*Value{}
	}
	v.Keys[key] = inner
}

// with returns a copy of a group in which the path has another value.
func (v *Value) with(path string, inner *Value) *Value {
	changed := &Value{}
	if v != nil {
		changed.Keys = maps.Clone(v.Keys)
	}
	key, rest, isDeeper := strings.Cut(path, ".")
	if isDeeper {
		inner = v.get(key).with(rest, inner)
	}
	changed.set(key, inner)
	return changed.orNil()
}

// unknown stands for a key that the table does not have. Its value is carried along as it is.
var unknown = &keys.Field{}

func childOf(group *keys.Field, key string) *keys.Field {
	if child := group.Child(key); child != nil {
		return child
	}
	return unknown
}

// read brings all that stands after a key into its full form.
func read(f *keys.Field, n *sheettree.Node) *Value {
	switch {
	case n.Shape == sheettree.List:
		list := &Value{}
		for _, item := range n.Items {
			list.Items = append(list.Items, readItem(f, item)...)
		}
		return list.orNil()
	case f.Many:
		return (&Value{Items: readItem(f, n)}).orNil()
	}
	return readOne(f, n)
}

// readItem reads one item of a list. It may hold several identifiers, with their types as keys.
func readItem(f *keys.Field, n *sheettree.Node) []*Value {
	item := readOne(f, n)
	if item == nil {
		return nil
	}
	var typed []*Value
	for _, key := range slices.Sorted(maps.Keys(item.Keys)) {
		if idType, isType := vocab.IdentifierType(key); isType && f.OpenKeys() != nil && item.Keys[key].Text != "" {
			typed = append(typed, &Value{Keys: map[string]*Value{"value": item.Keys[key], "type": {Text: idType}}})
			delete(item.Keys, key)
		}
	}
	if item.orNil() == nil {
		return typed
	}
	return append([]*Value{item}, typed...)
}

func readOne(f *keys.Field, n *sheettree.Node) *Value {
	group := &Value{}
	switch {
	case n.Shape == sheettree.List:
		return read(unknown, n)
	case n.Shape == sheettree.Map:
		for i, key := range keysOf(f, n) {
			group.set(key, read(childOf(f, key), n.Items[i]))
		}
		group.KeepsKey = needsKey(f, plainText(f, group))
	case f.Fields != nil:
		group.set(f.Fields[0].Key, read(f.Fields[0], n))
	case strings.TrimSpace(n.Text) != "":
		if code, found := f.Choices.Find(n.Text); found {
			return &Value{Text: code}
		}
		return &Value{Text: n.Text}
	}
	return group.orNil()
}

// keysOf names a mapping's items. A repeated key gains a space, which a sheet ignores, so that its value is not lost.
func keysOf(group *keys.Field, mapping *sheettree.Node) []string {
	names, taken := make([]string, len(mapping.Items)), map[string]bool{}
	for i, item := range mapping.Items {
		key := item.Key
		if child := group.Child(key); child != nil {
			key = child.Key
		}
		for taken[key] {
			key += " "
		}
		names[i] = key
		taken[key] = true
	}
	return names
}

// joinHashes gives each text the "#12" that the sheet's reader would take for a part of it.
func joinHashes(group *keys.Field, f *keys.Field, n *sheettree.Node) {
	for _, item := range n.Items {
		if n.Shape == sheettree.Map {
			joinHashes(f, childOf(f, item.Key), item)
		} else {
			joinHashes(group, f, item)
		}
	}
	if n.Comment == "" || f == unknown {
		return
	}
	probe := sheettree.Root("", 0)
	probe.Add(sheettree.Text, f.Key, n.Text).Comment = n.Comment
	if slices.ContainsFunc(group.Clean(probe), func(found finding.Finding) bool { return found.Code == "hash-in-text" }) {
		n.Text, n.Comment = strings.TrimSpace(n.Text+n.Comment), ""
	}
}

// write turns a pruned value into the node that a person would have typed under the key.
func write(group *keys.Field, key string, v *Value) *sheettree.Node {
	f := childOf(group, key)
	n := writeOne(group, f, v)
	if f.Many && len(n.Items) == 1 && n.Shape == sheettree.List && n.Items[0].Shape == sheettree.Text {
		n = n.Items[0]
	}
	n.Key = key
	return n
}

func writeOne(group, f *keys.Field, v *Value) *sheettree.Node {
	n := &sheettree.Node{}
	switch {
	case v == nil:
	case v.Items != nil:
		n.Shape = sheettree.List
		for _, item := range v.Items {
			n.Adopt(writeOne(group, f, item))
		}
	case v.Keys == nil:
		n.Text = v.Text
	case len(v.Keys) == 1 && plainText(f, v) != "" && !v.KeepsKey:
		n.Text = plainText(f, v)
	default:
		n.Shape = sheettree.Map
		for _, key := range inOrder(f, v) {
			n.Adopt(write(f, key, v.Keys[key]))
		}
		if key := keyOfPlainText(group, f, plainText(f, v)); key != "" && v.get(key) == nil && !v.KeepsKey {
			n.Items[0].Key = key
		}
	}
	return n
}

// plainText returns the text in a group's first field, which can stand for the group.
func plainText(f *keys.Field, v *Value) string {
	if f.Fields == nil || v.get(f.Fields[0].Key) == nil {
		return ""
	}
	return v.get(f.Fields[0].Key).Text
}

// needsKey reports whether a text that stands alone is read otherwise than under the group's first key.
func needsKey(f *keys.Field, text string) bool {
	if text == "" {
		return false
	}
	alone, keyed := &sheettree.Node{Text: text}, &sheettree.Node{Text: text}
	keyed.Wrap(sheettree.Map, f.Fields[0].Key)
	f.CleanValue(alone)
	f.CleanValue(keyed)
	return strings.ContainsAny(text, f.Separators) || alone.YAML() != keyed.YAML()
}

// keyOfPlainText asks the table where a text would end up if it stood alone, so that
// an ISBN typed as "other format" stays an identifier when details are added to it.
func keyOfPlainText(group, f *keys.Field, text string) string {
	if text == "" || !f.Many || f.Into != "" {
		return ""
	}
	probe := sheettree.Root("", 0)
	probe.Add(sheettree.Text, f.Key, text)
	if problems := group.Clean(probe); problems != nil || len(probe.Items) == 0 || len(probe.Items[0].Items) != 1 {
		return ""
	}
	return probe.Items[0].Items[0].Items[0].Key
}

// inOrder lists a group's keys as the table does, and those that it does not know last.
func inOrder(group *keys.Field, v *Value) []string {
	if v == nil {
		return nil
	}
	var names []string
	for _, f := range group.Fields {
		if v.Keys[f.Key] != nil {
			names = append(names, f.Key)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(v.Keys)) {
		if childOf(group, key).Key != key {
			names = append(names, key)
		}
	}
	return names
}
