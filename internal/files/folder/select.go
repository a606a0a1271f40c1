package folder

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

// Rules say what belongs to a publication. Patterns are paths or globs from the
// top of the tree; one that names a folder takes in all below it.
type Rules struct {
	Include         []string // if none, everything
	Exclude         []string
	Sheets, Outputs *Own
	SafeNames       bool
}

// File is a file to pack.
type File struct {
	Name     string // in the package
	Original string // the path that it had, as printable text, if it was renamed
	Source   string // the path to read it from
	Size     int64
	Modified time.Time

	node *node
}

// Path returns where the user finds the file. For a link, that is not its Source.
func (f *File) Path() string {
	if f.node.location == "" {
		return f.Source // the same text, without another copy of it
	}
	return f.node.path()
}

// Selection is the files of one publication, in the order of their names.
type Selection struct {
	Files    []File
	LeftOut  []LeftOut
	Findings finding.List
	// IdleIncludes and IdleExcludes are the indexes of the patterns that match nothing.
	IdleIncludes, IdleExcludes []int

	tree     *Tree
	excluded map[*node]bool
	rules    Rules
	packed   map[*node][]*node // by folder
	count    int
	indexes  map[*node]int // into Files; made when first needed
}

// Select picks and names a publication's files. The error is the context's.
func (t *Tree) Select(ctx context.Context, rules Rules) (*Selection, error) {
	s := &Selection{tree: t, rules: rules, packed: map[*node][]*node{}}
	s.excluded, s.IdleExcludes = t.findAll(rules.Exclude)
	tops := []*node{t.root}
	if len(rules.Include) > 0 {
		var included map[*node]bool
		included, s.IdleIncludes = t.findAll(rules.Include)
		tops = outermost(included)
	}
	if err := t.readAll(ctx, tops, func(n *node) bool { return s.skipReason(n) == "" }); err != nil {
		return nil, err
	}
	if t.read.Load() > t.limit {
		s.IdleIncludes, s.IdleExcludes = nil, nil
		s.report(t.root, fgs.TooManyFiles.With(t.limit))
		return s, nil
	}

	for _, top := range tops {
		if isUnder(top.parent, s.excluded) {
			s.leaveOut(top, Excluded)
		} else {
			s.visit(top)
		}
	}
	if s.count > 0 {
		s.Files = make([]File, 0, s.count)
		s.nameFiles(t.root, "", false)
	} else if len(s.IdleIncludes) == 0 && s.Findings.Count(finding.Error) == 0 {
		s.report(t.root, NothingToPack.With())
	}
	return s, nil
}

// Match returns the indexes of the Files that a pattern names.
func (s *Selection) Match(pattern string) []int {
	if s.indexes == nil {
		s.indexes = make(map[*node]int, len(s.Files))
		for i := range s.Files {
			s.indexes[s.Files[i].node] = i
		}
	}
	var matched []int
	var add func(nodes []*node)
	add = func(nodes []*node) {
		for _, n := range nodes {
			if i, isPacked := s.indexes[n]; isPacked {
				matched = append(matched, i)
			}
			add(s.packed[n])
		}
	}
	add(s.tree.find(pattern))
	slices.Sort(matched)
	return slices.Compact(matched)
}

// Exists reports whether a pattern names anything on disk, packed or not.
func (s *Selection) Exists(pattern string) bool { return len(s.tree.find(pattern)) > 0 }

func (t *Tree) findAll(patterns []string) (found map[*node]bool, idle []int) {
	found = map[*node]bool{}
	for i, pattern := range patterns {
		nodes := t.find(pattern)
		if len(nodes) == 0 {
			idle = append(idle, i)
		}
		for _, n := range nodes {
			found[n] = true
		}
	}
	return found, idle
}

// outermost returns the nodes that lie in no other, in the order of a walk.
func outermost(nodes map[*node]bool) []*node {
	var tops []*node
	order := map[*node]string{}
	for n := range nodes {
		if !isUnder(n.parent, nodes) {
			tops = append(tops, n)
			for step := n; step != nil; step = step.parent {
				order[n] = step.name + "\x00" + step.source() + "\x00" + order[n]
			}
		}
	}
	slices.SortFunc(tops, func(a, b *node) int { return strings.Compare(order[a], order[b]) })
	return tops
}

// isUnder reports whether the node or a folder above it is in the set.
func isUnder(n *node, set map[*node]bool) bool {
	return n != nil && (set[n] || isUnder(n.parent, set))
}

// skipReason returns why a node is left out without a warning, or "".
func (s *Selection) skipReason(n *node) Reason {
	name := fold(n.name)
	switch {
	case s.rules.Outputs.holds(n, name):
		return Output
	case s.rules.Sheets.holds(n, name), n.parent == s.tree.root && n.kind == kindFile && (name == SheetName || name == ShortSheetName):
		return Sheet
	case s.excluded[n]:
		return Excluded
	case isSystemFile(n):
		return System
	}
	return ""
}

func (s *Selection) visit(n *node) {
	if reason := s.skipReason(n); reason != "" {
		s.leaveOut(n, reason)
		return
	}
	children := s.tree.children(n)
	cloudName, isInCloud := inCloudOnly(n)
	switch {
	case n.err != nil:
		s.report(n, Unreadable(n.err))
	case n.parent == s.tree.root && n.name == fgs.Manifest:
		s.report(n, manifestInFolder.With())
	case n.kind == kindFolder:
		if n != s.tree.root && !slices.ContainsFunc(children, func(child *node) bool { return !isSystemFile(child) }) {
			s.leaveOut(n, EmptyFolder)
			s.report(n, emptyFolder.With())
		}
		for _, child := range children {
			s.visit(child)
		}
	case n.kind != kindFile:
		reason, kind := unpackable(n.kind)
		s.leaveOut(n, reason)
		s.report(n, kind.With())
	case isInCloud:
		s.report(n, notDownloaded.With(cloudName))
	default:
		if n.size == 0 {
			s.report(n, emptyFile.With())
		}
		s.count++
		s.pack(n)
	}
}

// pack adds a node, and the folders above it when it is their first.
func (s *Selection) pack(n *node) {
	siblings := s.packed[n.parent]
	if siblings == nil && n.parent != s.tree.root {
		s.pack(n.parent)
	}
	s.packed[n.parent] = append(siblings, n)
}

func (s *Selection) leaveOut(n *node, reason Reason) {
	if n.parent == nil {
		return
	}
	path := n.relative()
	if n.kind == kindFolder {
		path += "/"
	}
	s.LeftOut = append(s.LeftOut, LeftOut{path, reason})
}

func (s *Selection) report(n *node, f finding.Finding) {
	s.Findings = append(s.Findings, f.At(finding.Place{File: n.path()}))
}
