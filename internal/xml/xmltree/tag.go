package xmltree

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// binding ties a prefix to a namespace. The empty prefix is the default one.
type binding struct{ prefix, space string }

// readStartTag makes one string of the tag, which names and values are parts of.
// Clone a value that is to outlive its element.
func (r *Reader) readStartTag() token {
	e := &Element{Line: r.line}
	whole := string(r.take(r.tagLength()))
	if r.err != nil {
		return noToken
	}
	inside, finished := strings.CutSuffix(whole[1:], ">")
	inside, r.closing = strings.CutSuffix(inside, "/")
	name, attributes := cutAtSpace(inside)
	r.open = append(r.open, openElement{e, name, len(r.bindings)})

	switch {
	case !finished || !r.readAttributes(e, attributes):
		r.failAt(e.Line, malformed.With(badTag.With(Excerpt(whole[1:]))))
	case len(r.open) > maxDepth:
		r.fail(pastLimit.With(tooDeep.With(maxDepth)))
	default:
		r.resolveNames(e, name)
	}
	if r.err != nil {
		return noToken
	}
	return startToken
}

func cutAtSpace(text string) (before, from string) {
	for i := range len(text) {
		if isSpace(text[i]) {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

func skipSpace(text string) string {
	for text != "" && isSpace(text[0]) {
		text = text[1:]
	}
	return text
}

// readAttributes leaves the names as they were written, and reports whether the syntax is right.
func (r *Reader) readAttributes(e *Element, text string) bool {
	if text != "" {
		e.Attrs = make([]Attr, 0, min(strings.Count(text, "="), 16))
	}
	for skipSpace(text) != "" {
		name, rest, _ := strings.Cut(text, "=")
		rest = skipSpace(rest)
		if !isSpace(text[0]) || rest == "" || rest[0] != '"' && rest[0] != '\'' {
			return false
		}
		value, rest, closed := strings.Cut(rest[1:], rest[:1])
		name, blank := cutAtSpace(skipSpace(name))
		if !closed || skipSpace(blank) != "" {
			return false
		}
		if len(e.Attrs) == maxAttributes {
			r.failAt(e.Line, pastLimit.With(tooManyAttributes.With(maxAttributes)))
			break
		}
		e.Attrs = append(e.Attrs, Attr{Name: name, Value: r.attributeValue(value, e.Line)})
		text = rest
	}
	return true
}

// resolveNames takes the declarations of prefixes out of the attributes, and puts them to use.
func (r *Reader) resolveNames(e *Element, name string) {
	outer := len(r.bindings)
	e.Attrs = slices.DeleteFunc(e.Attrs, func(attr Attr) bool {
		switch prefix, declares := strings.CutPrefix(attr.Name, "xmlns:"); {
		case attr.Name == "xmlns":
			r.bind(e, outer, "", attr.Value)
		case declares && IsName(prefix) && attr.Value != "":
			r.bind(e, outer, prefix, attr.Value)
		default:
			return false
		}
		return true
	})
	e.Space, e.Name = r.resolve(e, name, true)
	for i := range e.Attrs {
		attr := &e.Attrs[i]
		written := attr.Name
		attr.Space, attr.Name = r.resolve(e, written, false)
		for _, earlier := range e.Attrs[:i] {
			if earlier.Name == attr.Name && earlier.Space == attr.Space {
				r.failAt(e.Line, malformed.With(attributeTwice.With(Excerpt(written))))
			}
		}
		if attr.Space == XSI && attr.Name == "type" {
			attr.Value = r.typeName(attr.Value)
		}
	}
}

func (r *Reader) bind(e *Element, outer int, prefix, space string) {
	if slices.ContainsFunc(r.bindings[outer:], func(b binding) bool { return b.prefix == prefix }) {
		r.failAt(e.Line, malformed.With(attributeTwice.With(strings.TrimSuffix("xmlns:"+prefix, ":"))))
	}
	if len(r.bindings) == maxAttributes {
		r.failAt(e.Line, pastLimit.With(tooManyPrefixes.With(maxAttributes)))
	}
	r.bindings = append(r.bindings, binding{prefix, space})
}

func (r *Reader) lookUp(prefix string) (space string, declared bool) {
	for _, b := range slices.Backward(r.bindings) {
		if b.prefix == prefix {
			return b.space, true
		}
	}
	if prefix == "xml" {
		return XML, true
	}
	return "", prefix == ""
}

// resolve splits a name. Only an element's falls into the default namespace.
func (r *Reader) resolve(e *Element, written string, isElement bool) (space, name string) {
	prefix, name, prefixed := strings.Cut(written, ":")
	if !prefixed {
		prefix, name = "", written
	}
	if !IsName(name) || prefixed && (prefix == "" || prefix == "xmlns") {
		r.failAt(e.Line, malformed.With(badName.With(Excerpt(written))))
	}
	if !prefixed && !isElement {
		return "", name
	}
	space, declared := r.lookUp(prefix)
	if !declared {
		r.failAt(e.Line, malformed.With(undeclaredPrefix.With(Excerpt(prefix))))
	}
	return space, name
}

// typeName rewrites the value of xsi:type with our own prefix, as in "mods:name",
// whichever the document used. Any other type comes out as "{namespace}name".
func (r *Reader) typeName(written string) string {
	prefix, name, prefixed := strings.Cut(written, ":")
	if !prefixed {
		prefix, name = "", written
	}
	space, _ := r.lookUp(prefix)
	if ours := prefixes[space]; ours != "" {
		return ours + ":" + name
	}
	return "{" + space + "}" + name
}

// IsName reports whether the text can be an ID, or a name without its prefix.
func IsName(text string) bool {
	for i, r := range text {
		switch {
		case r|0x20 >= 'a' && r|0x20 <= 'z', r == '_':
		case r >= '0' && r <= '9', r == '-', r == '.', r == 0xB7, r >= 0x300 && r <= 0x36F, r == 0x203F, r == 0x2040:
			if i == 0 {
				return false
			}
		case r < utf8.RuneSelf || !isWideNameStart(r):
			return false
		}
	}
	return text != ""
}

func isWideNameStart(r rune) bool {
	for _, span := range [...][2]rune{
		{0xC0, 0xD6}, {0xD8, 0xF6}, {0xF8, 0x2FF}, {0x370, 0x37D}, {0x37F, 0x1FFF}, {0x200C, 0x200D},
		{0x2070, 0x218F}, {0x2C00, 0x2FEF}, {0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF},
	} {
		if r >= span[0] && r <= span[1] {
			return true
		}
	}
	return false
}
