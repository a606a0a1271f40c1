package xmltree

import "unicode/utf8"

// Declaration opens every document that we write.
const Declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// Append writes the element after out, indented by depth, with our own prefixes.
// The caller declares them, on this element or above it.
func (e *Element) Append(out []byte, depth int) []byte {
	out = e.appendTag(out, depth)
	if len(e.Children) > 0 {
		out = append(out, ">\n"...)
		for _, child := range e.Children {
			out = child.Append(out, depth+1)
		}
		return e.AppendEnd(out, depth)
	}
	if e.Text == "" {
		return append(out, "/>\n"...)
	}
	out = AppendEscaped(append(out, '>'), e.Text, false)
	return e.AppendEnd(out, 0)
}

// AppendStart writes only the start tag, for an element too large to hold whole.
func (e *Element) AppendStart(out []byte, depth int) []byte {
	return append(e.appendTag(out, depth), ">\n"...)
}

// AppendEnd writes only the end tag.
func (e *Element) AppendEnd(out []byte, depth int) []byte {
	out = append(appendIndent(out, depth), "</"...)
	return append(appendName(out, e.Space, e.Name), ">\n"...)
}

func (e *Element) appendTag(out []byte, depth int) []byte {
	out = appendName(append(appendIndent(out, depth), '<'), e.Space, e.Name)
	for _, attr := range e.Attrs {
		out = appendName(append(out, ' '), attr.Space, attr.Name)
		out = append(AppendEscaped(append(out, '=', '"'), attr.Value, true), '"')
	}
	return out
}

func appendIndent(out []byte, depth int) []byte {
	for range depth {
		out = append(out, ' ', ' ')
	}
	return out
}

func appendName(out []byte, space, name string) []byte {
	if space != "" {
		if prefix := prefixes[space]; prefix != "" {
			out = append(append(out, prefix...), ':')
		}
	}
	return append(out, name...)
}

// AppendEscaped writes text after out. A character that XML cannot hold becomes a
// space: the document stays well-formed, and no U+FFFD poses as the user's text.
func AppendEscaped(out []byte, text string, inAttribute bool) []byte {
	plain := 0
	for plain < len(text) && isPlain(text[plain]) {
		plain++
	}
	out = append(out, text[:plain]...)
	for _, r := range text[plain:] {
		switch {
		case r == '&':
			out = append(out, "&amp;"...)
		case r == '<':
			out = append(out, "&lt;"...)
		case r == '>':
			out = append(out, "&gt;"...)
		case r == '\r':
			out = append(out, "&#13;"...)
		case inAttribute && r == '"':
			out = append(out, "&quot;"...)
		case inAttribute && r == '\n':
			out = append(out, "&#10;"...)
		case inAttribute && r == '\t':
			out = append(out, "&#9;"...)
		case !IsLegal(r):
			out = append(out, ' ')
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}

func isPlain(c byte) bool {
	return c >= ' ' && c < utf8.RuneSelf && c != '&' && c != '<' && c != '>' && c != '"'
}

// IsLegal reports whether XML 1.0 can hold the character.
func IsLegal(r rune) bool {
	return r >= ' ' && r != 0xFFFE && r != 0xFFFF || r == '\t' || r == '\n' || r == '\r'
}
