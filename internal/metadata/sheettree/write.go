package sheettree

import (
	"strconv"
	"strings"
	"unicode"
)

// ImportStamp begins the comment in which import notes what it wrote in a sheet.
const ImportStamp = "# fgspubl import, keep this line: "

// YAML writes a mapping for people to read and edit. ReadYAML gives the same texts back.
func (n *Node) YAML() string {
	var out strings.Builder
	n.writeItems(&out, "", "")
	return out.String()
}

// writeItems writes a line for each item. The first line may begin with a list's dash.
func (n *Node) writeItems(out *strings.Builder, first, indent string) {
	for _, item := range n.Items {
		switch {
		case n.Shape == Map:
			out.WriteString(first + writtenKey(item.Key) + ":")
			item.writeValue(out, indent+"  ")
		case item.Shape == Text || item.IsEmpty():
			out.WriteString(first + "-")
			item.writeValue(out, indent+"  ")
		default:
			item.writeItems(out, first+"- ", indent+"  ")
		}
		first = indent
	}
}

// writtenKey quotes a key that needs it, such as a column's heading. Spaces after a key mean nothing.
func writtenKey(key string) string {
	bare := strings.TrimRight(key, " ")
	return Scalar(bare) + key[len(bare):]
}

func (n *Node) writeValue(out *strings.Builder, indent string) {
	switch {
	case n.Shape != Text || n.Text == "":
		out.WriteString("\n")
		n.writeItems(out, indent, indent)
	case isParagraphs(n.Text):
		out.WriteString(" |-\n")
		for line := range strings.SplitSeq(n.Text, "\n") {
			out.WriteString(strings.TrimRight(indent+line, " ") + "\n")
		}
	default:
		out.WriteString(" " + Scalar(n.Text) + "\n")
	}
}

func isParagraphs(text string) bool {
	return strings.Contains(text, "\n") && text == strings.TrimSpace(text) && !strings.Contains(text, " \n") &&
		isPrintable(strings.ReplaceAll(text, "\n", ""))
}

func isPrintable(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r == '\t' || r == '\n' || plainSpace(r) != r })
}

// Scalar writes a text on one line, in quotes only where it needs them.
func Scalar(text string) string {
	if !isPrintable(text) {
		return strconv.Quote(text)
	}
	if text == "" {
		return "''"
	}
	first := []rune(text)[0]
	plain := (unicode.IsLetter(first) || unicode.IsDigit(first)) && !strings.HasSuffix(text, " ") &&
		!strings.HasSuffix(text, ":") && !strings.Contains(text, ": ") && !strings.Contains(text, " #")
	if plain {
		return text
	}
	return Quote(text)
}

// Flow writes a value on one line, as "{key: value, …}". SetFlow reads a mapping back.
func (n *Node) Flow() string {
	if n.Shape == Text {
		if isPrintable(n.Text) && strings.ContainsAny(n.Text, ",[]{}:?*\\“”„‘’") {
			return Quote(n.Text)
		}
		return Scalar(n.Text)
	}
	parts := make([]string, len(n.Items))
	for i, item := range n.Items {
		parts[i] = item.Flow()
		if n.Shape == Map {
			parts[i] = item.Key + ": " + parts[i]
		}
	}
	if n.Shape == Map {
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return "[" + strings.Join(parts, ", ") + "]"
}
