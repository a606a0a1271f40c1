package sheet

import (
	"reflect"
	"slices"
	"sync"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// keyIndexes caches, for each struct type, where each "sheet" tag is.
var keyIndexes sync.Map

// tagIndexes says which field of a struct each key names.
func tagIndexes(target reflect.Type) map[string][]int {
	cached, known := keyIndexes.Load(target)
	if !known {
		indexes := map[string][]int{}
		for _, f := range reflect.VisibleFields(target) {
			if tag := f.Tag.Get("sheet"); tag != "" {
				indexes[tag] = f.Index
			}
		}
		cached, _ = keyIndexes.LoadOrStore(target, indexes)
	}
	return cached.(map[string][]int)
}

func structField(target reflect.Value, key string) (reflect.Value, bool) {
	index, found := tagIndexes(target.Type())[key]
	if !found {
		return reflect.Value{}, false
	}
	return target.FieldByIndex(index), true
}

// bind copies a clean node into the Go value whose tags name its keys.
func bind(from *sheettree.Node, target reflect.Value) {
	switch target.Kind() {
	case reflect.String:
		target.SetString(from.Text)
	case reflect.Bool:
		target.SetBool(from.Text == "yes")
	case reflect.Slice:
		target.Set(reflect.MakeSlice(target.Type(), len(from.Items), len(from.Items)))
		for i, item := range from.Items {
			bind(item, target.Index(i))
		}
	default:
		for _, item := range from.Items {
			if inner, found := structField(target, item.Key); found {
				bind(item, inner)
			}
		}
	}
}

// unbind is the reverse of bind: it adds the Go value to a node, in the table's order.
func unbind(f *keys.Field, key string, from reflect.Value, parent *sheettree.Node) {
	n := &sheettree.Node{Key: key}
	switch from.Kind() {
	case reflect.String:
		n.Text = from.String()
	case reflect.Bool:
		if from.Bool() {
			n.Text = "yes"
		}
	case reflect.Slice:
		n.Shape = sheettree.List
		for i := range from.Len() {
			unbind(f, "", from.Index(i), n)
		}
		dropEmpty(n)
	default:
		n.Shape = sheettree.Map
		unbindFields(f, from, n)
	}
	parent.Adopt(n)
}

func unbindFields(group *keys.Field, from reflect.Value, mapping *sheettree.Node) {
	for _, f := range group.Fields {
		if inner, found := structField(from, f.Key); found {
			unbind(f, f.Key, inner, mapping)
		}
	}
	dropEmpty(mapping)
}

// dropEmpty comes after the items have been adopted, so that the others' places keep the index that they had in Go.
func dropEmpty(n *sheettree.Node) {
	n.Items = slices.DeleteFunc(n.Items, (*sheettree.Node).IsEmpty)
}
