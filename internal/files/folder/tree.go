// Package folder decides which files on disk belong to a publication and what
// they are called in its package, and opens them for reading. It never changes
// anything, and never reaches a file outside the folder.
package folder

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

var errTooMany = errors.New("too many files")

// kind is what a name on disk stands for.
type kind uint8

const (
	kindFile kind = iota
	kindFolder
	kindSpecial // a pipe, a socket or a device
	kindLink    // until it is followed
	kindBrokenLink
	kindOutsideLink
	kindFolderLink
)

// node is a name on disk.
type node struct {
	onDisk   string // the name, as the system spells it
	name     string // the name, as a package can hold it
	location string // the path, where that is not the parent's and the name: for tops, folders and links
	parent   *node
	kind     kind
	size     int64
	modified time.Time
	err      error // why it cannot be read

	contents *contents // a folder's, once read
}

// contents is what a folder holds.
type contents struct {
	children []*node      // by name
	folded   []foldedNode // by name without case; made when a pattern needs it
}

// Tree is a folder, read no further than selections need, and only once: a
// thousand rows of a spreadsheet may each pick their files from it. One
// goroutine at a time may use it.
type Tree struct {
	root      *node
	loose     bool
	realNames map[*node]string // of loose files that were numbered because an earlier one has the name
	limit     int64
	read      atomic.Int64
}

// NewTree returns the tree of the folder at path.
func NewTree(path string) *Tree {
	return &Tree{root: &node{kind: kindFolder, location: filepath.Clean(path)}, limit: fgs.MaxFiles}
}

// Loose returns a tree that holds the given files and folders side by side, wherever they lie.
// Those of the same name are numbered at once, so that a sheet can tell them apart.
func Loose(paths []string) *Tree {
	root := &node{kind: kindFolder, contents: &contents{}}
	seen, taken, realNames := map[string]bool{}, map[string]bool{}, map[*node]string{}
	for _, path := range paths {
		absolute, _ := filepath.Abs(path) // should this fail, so does Stat below
		if seen[absolute] {
			continue
		}
		seen[absolute] = true
		child := &node{onDisk: filepath.Base(absolute), location: filepath.Clean(path)}
		for own, number := child.onDisk, 2; taken[storableName(child.onDisk)]; number++ {
			realNames[child] = own
			child.onDisk = withSuffix(own, "_"+strconv.Itoa(number))
		}
		taken[storableName(child.onDisk)] = true
		// A link that the user points out is followed wherever it leads.
		if target, err := filepath.EvalSymlinks(path); err == nil && isLink(path) {
			child.location = target
		}
		if info, err := os.Stat(child.location); err != nil {
			child.err = err
		} else {
			child.setInfo(info)
		}
		root.addChild(child)
	}
	root.contents.sort()
	return &Tree{root: root, loose: true, realNames: realNames, limit: fgs.MaxFiles}
}

// children reads a folder if that is not yet done.
func (t *Tree) children(folder *node) []*node {
	if folder.kind != kindFolder {
		return nil
	}
	if folder.contents == nil {
		folder.contents = &contents{}
		folder.err = t.readFolder(folder)
		folder.contents.sort()
	}
	return folder.contents.children
}

func (t *Tree) readFolder(folder *node) error {
	opened, err := openFolder(folder.location)
	if err != nil {
		return err
	}
	defer func() { _ = opened.Close() }() // nothing was written
	for t.read.Load() <= t.limit {
		names, err := opened.Readdirnames(1024)
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		t.read.Add(int64(len(names)))
		nodes := make([]node, len(names))
		for i, name := range names {
			child := &nodes[i]
			child.onDisk, child.parent = name, folder
			child.err = child.stat(opened)
			switch child.kind {
			case kindLink:
				t.follow(child)
			case kindFolder:
				child.location = child.path()
			}
			folder.addChild(child)
		}
	}
	return errTooMany
}

// readAll reads every wanted folder below these, a level at a time. It starts a goroutine
// for each folder of a level, as many at once as there are cores, and waits for them all.
func (t *Tree) readAll(ctx context.Context, level []*node, wanted func(*node) bool) error {
	for len(level) > 0 {
		var group errgroup.Group
		group.SetLimit(runtime.GOMAXPROCS(0))
		for _, folder := range level {
			if folder.kind == kindFolder && folder.contents == nil && ctx.Err() == nil {
				group.Go(func() error { t.children(folder); return nil })
			}
		}
		if err := cmp.Or(group.Wait(), ctx.Err()); err != nil {
			return err
		}
		var next []*node
		for _, folder := range level {
			for _, child := range t.children(folder) {
				if child.kind == kindFolder && wanted(child) {
					next = append(next, child)
				}
			}
		}
		level = next
	}
	return nil
}

func (n *node) addChild(child *node) {
	child.parent, child.name = n, storableName(child.onDisk)
	n.contents.children = append(n.contents.children, child)
}

func (c *contents) sort() {
	slices.SortFunc(c.children, func(a, b *node) int {
		if order := strings.Compare(a.name, b.name); order != 0 {
			return order
		}
		return strings.Compare(a.onDisk, b.onDisk)
	})
}

// setInfo takes Windows's irregular files for files: that is how OneDrive's appear.
func (n *node) setInfo(info os.FileInfo) {
	n.size, n.modified = info.Size(), info.ModTime()
	switch mode := info.Mode().Type() &^ os.ModeIrregular; mode {
	case 0:
		n.kind = kindFile
	case os.ModeDir:
		n.kind = kindFolder
	default:
		n.kind = kindSpecial
	}
}

// source is the path to read the node's content from.
func (n *node) source() string {
	if n.location != "" {
		return n.location
	}
	return n.path()
}

// path is where the user finds the node: for a link, the link itself.
func (n *node) path() string {
	switch {
	case n.parent == nil || n.parent.location == "":
		return n.location
	case n.parent.location == ".":
		return n.onDisk
	case os.IsPathSeparator(n.parent.location[len(n.parent.location)-1]):
		return n.parent.location + n.onDisk
	}
	return n.parent.location + string(filepath.Separator) + n.onDisk
}

// relative is the node's path from the top of the tree, with forward slashes.
func (n *node) relative() string {
	if n.parent == nil || n.parent.parent == nil {
		return n.onDisk
	}
	return n.parent.relative() + "/" + n.onDisk
}

// original is as relative, but with a loose file's real name.
func (t *Tree) original(n *node) string {
	if n.parent.parent == nil {
		return cmp.Or(t.realNames[n], n.onDisk)
	}
	return t.original(n.parent) + "/" + n.onDisk
}
