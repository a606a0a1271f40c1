package sheettree

import (
	"errors"
	"io"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/fgspubl/fgspubl/finding"
)

// Limits on a sheet, far above real use.
const (
	maxDepth        = 32
	maxAliasedNodes = 2_000_000
)

var (
	notKeys = finding.Kind{
		Code:    "sheet-not-keys",
		Message: finding.Text{En: "The sheet does not consist of keys and values.", Sv: "Metadatafilen består inte av nycklar och värden."},
		Hint: finding.Text{
			En: `Write one "key: value" a line. "fgspubl init" writes a sheet to start from.`,
			Sv: `Skriv en "nyckel: värde" per rad. "fgspubl init" skapar en metadatafil att utgå från.`,
		},
	}
	secondDocument = finding.Kind{
		Code:    "sheet-second-document",
		Message: finding.Text{En: `A line of "---" begins a second sheet in this file.`, Sv: `Raden med "---" delar metadatafilen i två dokument.`},
		Hint: finding.Text{
			En: `Remove that line. List several publications under "resources".`,
			Sv: `Ta bort den raden. Flera publikationer listas under "resources".`,
		},
	}
	tooDeep = finding.Kind{
		Code:    "sheet-too-deep",
		Message: finding.Text{En: "The sheet is nested more than {0} levels deep.", Sv: "Metadatafilen har fler än {0} nivåer."},
		Hint:    finding.Text{En: "Look for a bracket that is never closed, or an alias inside itself.", Sv: "Leta efter en parentes som aldrig stängs, eller ett alias inuti sig självt."},
	}
	tooManyAliases = finding.Kind{
		Code:    "sheet-too-many-aliases",
		Message: finding.Text{En: "The sheet's aliases (*name) stand for more than {0} values.", Sv: "Metadatafilens alias (*namn) står för fler än {0} värden."},
		Hint:    finding.Text{En: `Write shared values once, above "resources".`, Sv: `Skriv gemensamma värden en gång, ovanför "resources".`},
	}
)

// ReadYAML reads a sheet as it was meant. The root is nil if nothing could be read.
func ReadYAML(file, text string) (*Node, finding.List) {
	var first finding.List
	// A tab's width is not written down, so take the first that makes sense of the sheet.
	for _, tabWidth := range []int{2, 4, 8} {
		source := repair(text, tabWidth)
		r := reader{file: file, comments: source.comments, stacked: source.stacked}
		if root := r.read(source); root != nil {
			return root, nil
		}
		if first == nil {
			first = finding.List{r.failure}
		}
		if !source.hasTabs {
			break
		}
	}
	return nil, first
}

// reader turns the YAML library's nodes into ours.
type reader struct {
	file       string
	comments   map[int]string // by line
	stacked    map[int]bool   // by line
	lineOffset int            // of the chunk being read
	aliased    int
	failure    finding.Finding
}

func (r *reader) fail(line int, f finding.Finding) {
	if r.failure.Code == "" {
		r.failure = f.At(finding.Place{File: r.file, Line: line})
	}
}

func (r *reader) read(source repaired) *Node {
	if root := r.readInChunks(source); root != nil {
		return root
	}
	r.failure, r.lineOffset = finding.Finding{}, 0
	return r.readMapping(source.lines)
}

func (r *reader) readMapping(lines []string) *Node {
	root := r.parse(lines)
	switch {
	case root == nil:
		return nil
	case root.Shape == Map, root.IsEmpty():
		root.Key, root.Line, root.Shape = r.file, 0, Map
		return root
	}
	r.fail(int(root.Line), notKeys.With())
	return nil
}

// parse reads the one document in the lines, or returns nil.
func (r *reader) parse(lines []string) *Node {
	decoder := yaml.NewDecoder(strings.NewReader(strings.Join(lines, "\n")))
	root := &Node{}
	for r.failure.Code == "" {
		var document yaml.Node
		err := decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF):
			return root
		case err != nil:
			r.failSyntax(err, len(lines))
		case len(document.Content) > 0:
			if next := r.convert(document.Content[0], 0, false); root.IsEmpty() {
				root = next
			} else if !next.IsEmpty() {
				r.fail(document.Line, secondDocument.With())
			}
		}
	}
	return nil
}

func (r *reader) convert(from *yaml.Node, depth int, inAlias bool) *Node {
	line := from.Line + r.lineOffset
	n := &Node{Line: int32(line)}
	if inAlias {
		r.aliased++
	}
	switch {
	case r.failure.Code != "":
	case depth > maxDepth:
		r.fail(line, tooDeep.With(maxDepth))
	case r.aliased > maxAliasedNodes:
		r.fail(line, tooManyAliases.With(maxAliasedNodes))
	case from.Kind == yaml.AliasNode:
		return r.convert(from.Alias, depth+1, true)
	case from.Kind == yaml.ScalarNode:
		n.Text, n.Comment, n.Stacked = from.Value, r.comments[line], r.stacked[line]
	case from.Kind == yaml.SequenceNode:
		n.Shape = List
		for _, item := range from.Content {
			n.Adopt(r.convert(item, depth+1, inAlias))
		}
	default:
		r.convertMapping(n, from.Content, depth+1, inAlias)
	}
	return n
}

func (r *reader) convertMapping(n *Node, pairs []*yaml.Node, depth int, inAlias bool) {
	n.Shape, n.Items = Map, make([]*Node, 0, len(pairs)/2)
	var merged []*Node
	for i := 0; i+1 < len(pairs); i += 2 {
		key, item := pairs[i], r.convert(pairs[i+1], depth, inAlias)
		item.Key, item.Line = key.Value, int32(key.Line+r.lineOffset)
		switch {
		case key.Value == "<<" && item.Shape == Map:
			merged = append(merged, item)
		case key.Value == "<<" && item.Shape == List:
			merged = append(merged, item.Items...)
		default:
			n.Adopt(item)
		}
	}
	if len(merged) == 0 {
		return
	}
	given := map[string]bool{}
	for _, item := range n.Items {
		given[item.Key] = true
	}
	for _, mapping := range merged {
		for _, item := range mapping.Items {
			if !given[item.Key] {
				given[item.Key] = true
				n.Adopt(item)
			}
		}
	}
}

// SetFlow makes n the mapping that a cell's text spells as "{key: value, …}", and reports whether it does.
func (n *Node) SetFlow(text string) bool {
	if !strings.HasPrefix(text, "{") || !strings.HasSuffix(text, "}") || !strings.Contains(text, ": ") {
		return false
	}
	root, _ := ReadYAML("", "cell: "+text)
	mapping := root.Get("cell")
	if mapping == nil || mapping.Shape != Map {
		return false
	}
	n.copyItems(mapping)
	return true
}

// copyItems gives n what another node holds, all at n's own place.
func (n *Node) copyItems(from *Node) {
	n.Shape = from.Shape
	for _, item := range from.Items {
		n.Add(Text, item.Key, item.Text).copyItems(item)
	}
}
