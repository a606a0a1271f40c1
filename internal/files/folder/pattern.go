package folder

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// find returns the files and folders that a path or a glob names.
func (t *Tree) find(pattern string) []*node {
	found := []*node{t.root}
	steps := t.steps(pattern)
	for i, step := range steps {
		if step == "**" && i < len(steps)-1 {
			found = t.withFoldersBelow(found)
			continue
		}
		var next []*node
		for _, folder := range found {
			next = append(next, t.matchChildren(folder, step)...)
		}
		found = next
	}
	return found
}

// steps splits a pattern as people type it: with either slash, and perhaps as
// the whole path that Explorer's "Copy as path" gives.
func (t *Tree) steps(pattern string) []string {
	if filepath.IsAbs(pattern) && !t.loose {
		if top, err := filepath.Abs(t.root.location); err == nil {
			if below, err := filepath.Rel(top, pattern); err == nil && filepath.IsLocal(below) {
				pattern = below
			}
		}
	}
	pattern = path.Clean(strings.ReplaceAll(norm.NFC.String(pattern), `\`, "/"))
	return slices.DeleteFunc(strings.Split(pattern, "/"), func(step string) bool { return step == "" || step == "." })
}

func (t *Tree) withFoldersBelow(folders []*node) []*node {
	var all []*node
	seen := map[*node]bool{}
	var add func(folders []*node)
	add = func(folders []*node) {
		for _, folder := range folders {
			if folder.kind == kindFolder && !seen[folder] {
				seen[folder] = true
				all = append(all, folder)
				add(t.children(folder))
			}
		}
	}
	add(folders)
	return all
}

// matchChildren takes the first reading of a step that matches anything: the very
// name, the name in another case, a glob, a glob whose brackets are only brackets.
// Case is ignored on every system, so that a sheet means the same on all of them.
func (t *Tree) matchChildren(folder *node, step string) []*node {
	children := t.children(folder)
	first, _ := slices.BinarySearchFunc(children, step, func(n *node, name string) int { return strings.Compare(n.name, name) })
	end := first
	for end < len(children) && children[end].name == step {
		end++
	}
	if end > first || len(children) == 0 {
		return children[first:end]
	}

	step = fold(strings.TrimSpace(step))
	fixed := step
	if wildcard := strings.IndexAny(step, "*?["); wildcard >= 0 {
		fixed = step[:wildcard]
	}
	candidates := folder.contents.startingWith(fixed)
	for _, glob := range []string{literal(step), strings.ReplaceAll(step, "[!", "[^"), strings.ReplaceAll(step, "[", `\[`)} {
		var found []*node
		for _, candidate := range candidates {
			if matches, _ := path.Match(glob, candidate.name); matches { // a malformed glob matches nothing
				found = append(found, candidate.node)
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// literal returns the glob that matches only the text itself.
func literal(text string) string {
	for _, wildcard := range []string{"*", "?", "["} {
		text = strings.ReplaceAll(text, wildcard, `\`+wildcard)
	}
	return text
}

// foldedNode is a node under its name without case, and without the spaces round it that a sheet cannot keep.
type foldedNode struct {
	name string
	node *node
}

// startingWith spares a glob such as 9789100123456* from trying every name in a large folder.
func (c *contents) startingWith(prefix string) []foldedNode {
	if c.folded == nil {
		for _, child := range c.children {
			c.folded = append(c.folded, foldedNode{fold(strings.TrimSpace(child.name)), child})
		}
		slices.SortStableFunc(c.folded, func(a, b foldedNode) int { return strings.Compare(a.name, b.name) })
	}
	first, _ := slices.BinarySearchFunc(c.folded, prefix, func(n foldedNode, name string) int { return strings.Compare(n.name, name) })
	end := first
	for end < len(c.folded) && strings.HasPrefix(c.folded[end].name, prefix) {
		end++
	}
	return c.folded[first:end]
}

// fold returns a name as a file system that ignores case sees it.
func fold(name string) string { return strings.ToLower(name) }

// Locate returns the path of what a sheet calls by a name, whichever slash, case
// and Unicode form that was typed in. It may lie outside the tree, or not exist.
func (t *Tree) Locate(typed string) string {
	asTyped := filepath.FromSlash(strings.ReplaceAll(typed, `\`, "/"))
	if !filepath.IsAbs(asTyped) {
		asTyped = filepath.Join(t.root.location, asTyped)
	}
	if _, err := os.Lstat(asTyped); err != nil {
		if found := t.find(typed); len(found) == 1 {
			return found[0].path()
		}
	}
	return asTyped
}
