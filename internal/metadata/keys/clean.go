package keys

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Clean brings a typed mapping into its one full form, in place: each key by its
// English name, a list for each repeatable key, a mapping for each group, each
// text cleaned. What is empty or wrong is taken out, and the wrong is reported.
func (f *Field) Clean(mapping *sheettree.Node) finding.List {
	c := &cleaner{}
	c.cleanMapping(f, mapping)
	return c.findings
}

// CleanValue does the same for one value of the field, and reports whether anything is left of it.
func (f *Field) CleanValue(n *sheettree.Node) (bool, finding.List) {
	c := &cleaner{}
	isLeft := len(c.cleanValue(f, n)) > 0
	return isLeft, c.findings
}

type cleaner struct{ findings finding.List }

func (c *cleaner) report(at *sheettree.Node, findings ...finding.Finding) {
	for _, f := range findings {
		c.findings = append(c.findings, f.At(at.Place()))
	}
}

func (c *cleaner) cleanMapping(group *Field, mapping *sheettree.Node) {
	kept := mapping.Items[:0]
	var seen []*sheettree.Node
	for _, item := range mapping.Items {
		f := group.Child(item.Key)
		if f == nil {
			c.reportUnknown(group, item)
			continue
		}
		typedKey := item.Key
		item.Key = f.Key
		if item.IsEmpty() && !hashBelongsToText(f, item) {
			continue
		}
		if first := slices.IndexFunc(seen, func(other *sheettree.Node) bool { return other.Key == f.Key }); first >= 0 {
			c.reportRepeated(f, typedKey, seen[first], item)
			continue
		}
		seen = append(seen, item)
		isLeft := c.cleanValues(f, item)
		if isLeft {
			kept = append(kept, item)
		}
	}
	mapping.Items = kept
}

// cleanValues cleans all that stands after a key, and reports whether anything is left.
func (c *cleaner) cleanValues(f *Field, n *sheettree.Node) bool {
	if !f.Many {
		return len(c.cleanValue(f, n)) > 0
	}
	if n.Shape != sheettree.List {
		n.Wrap(sheettree.List, "")
	}
	c.warnOfSplitName(f, n)
	var items []*sheettree.Node
	for _, item := range n.Items {
		if item.Stacked && f.Plain().Kind.Name != "paragraphs" {
			c.report(item, linesJoined.With(vocab.Line(item.Text)))
		}
		for _, part := range splitValues(f, item) {
			items = append(items, c.cleanValue(f, part)...)
		}
	}
	n.Items = items
	return len(items) > 0
}

// splitValues splits "sv, en" into its values.
func splitValues(f *Field, item *sheettree.Node) []*sheettree.Node {
	if item.Shape != sheettree.Text || !strings.ContainsAny(item.Text, f.Separators) {
		return []*sheettree.Node{item}
	}
	var parts []*sheettree.Node
	for text := range strings.FieldsFuncSeq(item.Text, func(r rune) bool { return strings.ContainsRune(f.Separators, r) }) {
		part := *item
		part.Text, part.Comment = text, ""
		parts = append(parts, &part)
	}
	return parts
}

// cleanValue cleans a single value. A group's value may become several.
func (c *cleaner) cleanValue(f *Field, n *sheettree.Node) []*sheettree.Node {
	switch {
	case n.Shape == sheettree.List, n.Shape == sheettree.Map && f.Fields == nil:
		if !n.IsEmpty() {
			c.reportShape(f, n)
		}
		return nil
	case f.Fields != nil:
		return c.cleanGroup(f, n)
	}
	c.readComment(f, n)
	text, problems := f.read(n.Text)
	c.report(n, problems...)
	n.Text, n.Comment = text, ""
	if text == "" {
		return nil
	}
	return []*sheettree.Node{n}
}

func (c *cleaner) cleanGroup(f *Field, n *sheettree.Node) []*sheettree.Node {
	items := []*sheettree.Node{n}
	if f.expand != nil {
		items = f.expand(c, n)
	}
	var done []*sheettree.Node
	for _, item := range items {
		if item.Shape == sheettree.Text {
			item.Wrap(sheettree.Map, f.Fields[0].Key)
		}
		before := len(c.findings)
		c.cleanMapping(f, item)
		if item.IsEmpty() || !c.hasMandatory(f, item, c.findings[before:].Count(finding.Error) > 0) {
			continue
		}
		f.applyPreset(item)
		if f.Key != resourcesKey { // a resource is folded once it has its shared keys
			f.Fold(item)
		}
		if f.finish != nil {
			done = append(done, f.finish(c, item)...)
		} else {
			done = append(done, item)
		}
	}
	return done
}

func (c *cleaner) hasMandatory(group *Field, item *sheettree.Node, alreadyReported bool) bool {
	for _, f := range group.Fields {
		if f.mandatory && item.Get(f.Key) == nil {
			if !alreadyReported {
				c.report(item, incompleteGroup.With(group.Key, f.Key).WithHint(f.HowToAdd(group.Key)))
			}
			return false
		}
	}
	return true
}

// applyPreset gives a shorthand's value what its key stands for. A repeatable preset, such as a role, goes first.
func (f *Field) applyPreset(item *sheettree.Node) {
	key, preset := f.Preset[0], f.Preset[1]
	switch list := item.Get(key); {
	case key == "":
	case !f.Child(key).Many:
		if list == nil {
			item.Set(key, preset)
		}
	case list == nil:
		item.Add(sheettree.List, key, "").Add(sheettree.Text, "", preset)
	default:
		others := slices.DeleteFunc(list.Items, func(n *sheettree.Node) bool { return n.Text == preset })
		list.Items = nil
		list.Add(sheettree.Text, "", preset)
		list.Items = append(list.Items, others...)
	}
}

// hashBelongsToText tells "Serien #12" from "Serien # a comment".
func hashBelongsToText(f *Field, n *sheettree.Node) bool {
	_, after, _ := strings.Cut(n.Comment, "#")
	if after == "" || !f.takesFreeText() {
		return false
	}
	words := strings.TrimLeft(after, " ")
	return words == after && after[0] != '#' || words != "" && words[0] >= '0' && words[0] <= '9' && n.Text != ""
}

func (f *Field) takesFreeText() bool {
	kind := f.Plain().Kind
	return kind.IsFreeText() || kind.Name == "path"
}

// readComment sees to it that a text is never silently cut at a "#".
func (c *cleaner) readComment(f *Field, n *sheettree.Node) {
	switch {
	case hashBelongsToText(f, n):
		n.Text = strings.TrimSpace(n.Text + n.Comment)
		c.report(n, hashKept.With(vocab.Line(n.Comment), sheettree.Quote(n.Text)))
	case n.Text != "" && strings.HasPrefix(n.Comment, " #") && f.takesFreeText():
		c.report(n, hashCut.With(vocab.Line(n.Comment), sheettree.Quote(n.Text+n.Comment)))
	}
}
