package modsgen

import (
	"cmp"
	"strconv"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// The builders return nil for an element with nothing in it, and nil is never added.

type element = xmltree.Element

func newElement(name string) *element { return &element{Space: xmltree.MODS, Name: name} }

// leaf is an element with text.
func leaf(name, text string) *element {
	if text == "" {
		return nil
	}
	return &element{Space: xmltree.MODS, Name: name, Text: text}
}

// branch is an element with others in it.
func branch(name string, children ...*element) *element {
	if e := newElement(name).Add(children...); len(e.Children) > 0 {
		return e
	}
	return nil
}

// from notes the sheet's key that an element was made from. Keys already noted inside it become paths below that key.
func from(key string, e *element) *element {
	if e != nil {
		prefixFields(key+".", e.Children)
		e.Field = key
	}
	return e
}

func prefixFields(prefix string, elements []*element) {
	for _, e := range elements {
		if e.Field != "" {
			e.Field = prefix + e.Field
		}
		prefixFields(prefix, e.Children)
	}
}

// completeFields gives a key to every element below parent that lacks one: that of
// the element around it or, for a mere container, that of the first element inside it.
func completeFields(parent *element) {
	for _, e := range parent.Children {
		e.Field = cmp.Or(e.Field, parent.Field)
		completeFields(e)
		if e.Field == "" && len(e.Children) > 0 {
			e.Field = e.Children[0].Field
		}
	}
}

// each maps the values of a repeatable key.
func each[T any](key string, values []T, build func(T) *element) []*element {
	elements := make([]*element, len(values))
	for i, v := range values {
		elements[i] = from(indexed(key, i), build(v))
	}
	return elements
}

// leaves maps a repeatable key whose values are plain texts.
func leaves(key, name string, texts []string) []*element {
	return each(key, texts, func(text string) *element { return leaf(name, text) })
}

// texts makes an element of each text, where one key stands for them all.
func texts(name string, all []string) []*element {
	elements := make([]*element, len(all))
	for i, text := range all {
		elements[i] = leaf(name, text)
	}
	return elements
}

func indexed(key string, i int) string { return key + "[" + strconv.Itoa(i) + "]" }
