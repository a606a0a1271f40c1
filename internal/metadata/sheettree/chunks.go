package sheettree

import (
	"slices"
	"strings"
)

// chunkLines is about how much of a long list is parsed at once.
const chunkLines = 2000

// readInChunks reads a sheet whose bulk is one long list, such as "files", a
// chunk at a time: the YAML library's tree takes several times the memory of
// ours. It returns nil if the sheet has no such list or any chunk fails; the
// sheet is then read whole, which also words the failure.
func (r *reader) readInChunks(source repaired) *Node {
	keyLine, cuts := longList(source.lines)
	if cuts == nil || source.hasAliases {
		return nil
	}
	rest := slices.Clone(source.lines)
	clear(rest[cuts[0]:cuts[len(cuts)-1]])
	root := r.readMapping(rest)
	if root == nil {
		return nil
	}
	at := slices.IndexFunc(root.Items, func(item *Node) bool { return int(item.Line) == keyLine+1 && item.IsEmpty() })
	if at < 0 {
		return nil
	}
	list := root.Items[at]
	list.Shape = List
	for i, start := range cuts[:len(cuts)-1] {
		r.lineOffset = start
		chunk := r.parse(source.lines[start:cuts[i+1]])
		if chunk == nil || chunk.Shape != List {
			return nil
		}
		for _, item := range chunk.Items {
			list.Adopt(item)
		}
	}
	return root
}

// longList finds the first top-level key with a list of several chunks, and the
// lines where its chunks begin, followed by the line where it ends.
func longList(lines []string) (keyLine int, cuts []int) {
	dash := ""
	for i, line := range lines {
		content := strings.TrimLeft(line, " ")
		switch {
		case content == "" || content[0] == '#':
		case len(content) == len(line) && !strings.HasPrefix(content, "- "):
			if len(cuts) > 1 {
				return keyLine, append(cuts, i)
			}
			keyLine, cuts, dash = i, nil, ""
		case dash == "":
			dash, cuts = line[:len(line)-len(content)]+"- ", []int{i}
		case strings.HasPrefix(line, dash) && i-cuts[len(cuts)-1] >= chunkLines:
			cuts = append(cuts, i)
		}
	}
	if len(cuts) > 1 {
		return keyLine, append(cuts, len(lines))
	}
	return 0, nil
}
