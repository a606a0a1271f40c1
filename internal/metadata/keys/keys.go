// Package keys is the one table of the sheet's keys. The parser, the starter
// sheets, the JSON Schema, spreadsheet columns, the desktop form and the
// reference page all come from it.
package keys

import (
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Field is one key of the sheet.
type Field struct {
	Key     string
	Swedish string
	Aliases []string // other names; plurals of Key are known without being listed
	Label   finding.Text
	Help    finding.Text
	Example string // a value, as it would stand after the key
	Rule    string // its number in KB's deposit specification

	Kind       Kind          // of a field that holds a text
	Choices    vocab.Choices // all that it can hold or, if it also has a Kind, what to suggest
	Fields     []*Field      // of a group; a plain text fills the first of them
	Many       bool
	Adds       bool   // a publication's own values are added to the shared ones, where they would replace them
	Separators string // characters that part several values in one text

	Needs     []string // the profiles that demand it
	Suggested []string // the profiles whose starter sheet and short form also offer it
	Only      []string // the only profiles that use it; empty for all

	// A shorthand's values join those of the key Into, with Preset set: "isbn" is an "identifier" of that type.
	Into   string
	Preset [2]string

	// expand rewrites a group's value before its keys are read; finish completes it after.
	expand, finish func(c *cleaner, item *sheettree.Node) []*sheettree.Node
	mandatory      bool // within its group, when the group is given at all
	openKeys       []string
	byName         map[string]*Field
}

// Kind is a way to read a text.
type Kind struct {
	Name  string // for a form: "text", "paragraphs", "date", "url", "path", "code" or "yes-no"
	clean func(string) (string, finding.List)
}

// IsFreeText reports whether any words may stand in the field.
func (k Kind) IsFreeText() bool { return k.Name == "text" || k.Name == "paragraphs" }

// Sheet returns the root of the table.
func Sheet() *Field { return sheet() }

var sheet = sync.OnceValue(func() *Field {
	shared := slices.Concat(headFields(), descriptionFields(), []*Field{researchField()}, fileFields())
	root := &Field{Fields: append(slices.Clone(shared), resourcesField(shared))}
	root.index()
	return root
})

// index prepares the lookup of names. A key wins over another field's alias or plural.
func (f *Field) index() {
	if f.byName != nil || f.Fields == nil {
		return
	}
	f.byName = map[string]*Field{}
	for _, child := range f.Fields {
		for _, name := range append(child.names(), child.Key+"s", strings.TrimSuffix(child.Key, "s")) {
			f.byName[vocab.Fold(name)] = child
		}
		child.index()
	}
	for _, child := range f.Fields {
		f.byName[child.Key], f.byName[vocab.Fold(child.Key)] = child, child
	}
}

func (f *Field) names() []string { return append([]string{f.Key, f.Swedish}, f.Aliases...) }

// Child returns the group's field that a typed key names, or nil.
func (f *Field) Child(name string) *Field {
	if child, exact := f.byName[name]; exact {
		return child
	}
	return f.byName[vocab.Fold(name)]
}

// Names lists all names of the group's fields.
func (f *Field) Names() []string {
	names := slices.Clone(f.openKeys)
	for _, child := range f.Fields {
		names = append(names, child.names()...)
	}
	return names
}

// OpenKeys lists the keys that a group takes beside its fields, such as the types of an identifier.
func (f *Field) OpenKeys() []string { return f.openKeys }

// Lookup returns the field at a path such as "host[0].title", or nil.
func (f *Field) Lookup(path string) *Field {
	for step := range strings.SplitSeq(path, ".") {
		key, _, _ := strings.Cut(step, "[")
		f = f.Child(key)
		if f == nil {
			return nil
		}
	}
	return f
}

// Plain returns the field that a plain text ends up in: f itself, or a group's first.
func (f *Field) Plain() *Field {
	if f.Fields != nil {
		return f.Fields[0].Plain()
	}
	return f
}

// UsedBy reports whether the profile has a use for the field.
func (f *Field) UsedBy(profile string) bool { return f.Only == nil || slices.Contains(f.Only, profile) }

// NeededBy reports whether the profile demands the field.
func (f *Field) NeededBy(profile string) bool { return slices.Contains(f.Needs, profile) }

// OfferedTo reports whether the field belongs among the profile's first few.
func (f *Field) OfferedTo(profile string) bool {
	return f.NeededBy(profile) || slices.Contains(f.Suggested, profile)
}
