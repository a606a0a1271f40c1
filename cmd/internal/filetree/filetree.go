// Package filetree arranges a publication's flat list of files in their folders.
package filetree

import (
	"iter"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/text/natural"
	"github.com/fgspubl/fgspubl/sip"
)

// Node is a file, or a folder with the sums of all that lies below it.
type Node struct {
	Name     string
	Path     string    // with forward slashes; empty for the top
	File     *sip.File // nil for a folder
	Children []*Node   // in natural order
	Files    int
	Size     int64
}

// New returns the folder at the top.
func New(files []sip.File) *Node {
	top := &Node{}
	folders := map[string]*Node{}
	for i := range files {
		file := &files[i]
		parent, start := top, 0
		for {
			parent.Files++
			parent.Size += file.Size
			length := strings.IndexByte(file.Name[start:], '/')
			if length < 0 {
				break
			}
			path := file.Name[:start+length]
			if folders[path] == nil {
				folders[path] = &Node{Name: path[start:], Path: path}
				parent.Children = append(parent.Children, folders[path])
			}
			parent, start = folders[path], len(path)+1
		}
		parent.Children = append(parent.Children, &Node{Name: file.Name[start:], Path: file.Name, File: file, Files: 1, Size: file.Size})
	}
	top.sort()
	return top
}

func (n *Node) sort() {
	slices.SortStableFunc(n.Children, func(a, b *Node) int { return natural.Compare(a.Name, b.Name) })
	for _, child := range n.Children {
		child.sort()
	}
}

// Depth is 0 for what lies directly in the top folder.
func (n *Node) Depth() int { return strings.Count(n.Path, "/") }

// All visits all that lies below the node, each folder before its content.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	for _, child := range n.Children {
		if !yield(child) || !child.walk(yield) {
			return false
		}
	}
	return true
}
