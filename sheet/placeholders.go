package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/sheet/internal/heading"
)

var (
	emptyPlaceholder = finding.Kind{
		Code:    "placeholder-without-value",
		Message: finding.Text{En: `This publication has no value for {0} in "{1}".`, Sv: `Publikationen saknar värde för {0} i "{1}".`},
		Hint:    finding.Text{En: `Give it one, or its own "{2}".`, Sv: `Ge den ett, eller ett eget värde för "{2}".`},
	}
	misspeltPlaceholder = finding.Kind{
		Severity: finding.Warning,
		Code:     "placeholder-misspelt",
		Message:  finding.Text{En: "{0} names no key, and stays as it is typed.", Sv: "{0} är ingen nyckel, och står kvar som det är skrivet."},
		Hint:     finding.Text{En: "Did you mean {{1}}?", Sv: "Menade du {{1}}?"},
	}
)

// The keys whose values may hold placeholders such as "{isbn}". A publication's own paths
// may not: a file's name can have braces in it, and there is no typing to save.
var (
	ownPatternKeys    = []string{"url"}
	sharedPatternKeys = []string{"url", "files", "cover", "folder", "include"}
)

var placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{\pL[\pL\d_. ]*\}`) })

// takePatterns takes the values with placeholders out of a mapping that is not yet clean.
func takePatterns(mapping *sheettree.Node, among []string) (patterns []*sheettree.Node, findings finding.List) {
	mapping.Items = slices.DeleteFunc(mapping.Items, func(item *sheettree.Node) bool {
		f := keys.Sheet().Child(item.Key)
		if f == nil || !slices.Contains(among, f.Key) {
			return false
		}
		isPattern := false
		for n := range item.All() {
			restoreBraces(n, f)
			for _, name := range placeholder().FindAllString(n.Text, -1) {
				if heading.KeyPath(name) != nil {
					isPattern = true
				} else if nearest := vocab.Nearest(name, keys.Sheet().Names()); nearest != "" && f.Key == "url" {
					findings = append(findings, misspeltPlaceholder.With(name, nearest).At(n.Place()))
				}
			}
		}
		if isPattern {
			item.Key = f.Key
			patterns = append(patterns, item)
		}
		return isPattern
	})
	return patterns, findings
}

// restoreBraces makes a text of "folder: {isbn}", which YAML reads as a mapping with one empty key.
func restoreBraces(n *sheettree.Node, f *keys.Field) {
	if n.Shape != sheettree.Map || len(n.Items) != 1 {
		return
	}
	if only := n.Items[0]; only.IsEmpty() && only.Line == n.Line && f.Child(only.Key) == nil && heading.KeyPath(only.Key) != nil {
		n.Shape, n.Text, n.Items = sheettree.Text, "{"+only.Key+"}", nil
	}
}

// fillPatterns returns a clean mapping of the patterns, with a publication's values in them.
func fillPatterns(patterns []*sheettree.Node, shared, own *sheettree.Node) (*sheettree.Node, finding.List) {
	filled := &sheettree.Node{Shape: sheettree.Map}
	if len(patterns) == 0 {
		return filled, nil
	}
	values := keys.Sheet().Merge(shared, own)
	keys.Sheet().Fold(values)
	var findings finding.List
	for _, pattern := range patterns {
		item, problems := fillPattern(pattern, values)
		findings = append(findings, problems...)
		if problems == nil {
			filled.Items = append(filled.Items, item)
		}
	}
	return filled, append(findings, keys.Sheet().Clean(filled)...)
}

// inAddress keeps a value from ending the part of an address that it stands in.
var inAddress = strings.NewReplacer("%", "%25", "?", "%3F", "#", "%23", "&", "%26")

func fillPattern(pattern, values *sheettree.Node) (*sheettree.Node, finding.List) {
	var findings finding.List
	item := pattern.Clone()
	for n := range item.All() {
		typed := n.Text
		n.Text = placeholder().ReplaceAllStringFunc(typed, func(name string) string {
			path := heading.KeyPath(name)
			if path == nil {
				return name
			}
			value := valueAt(values, path)
			if path[0].Key == "issued" && slices.Contains([]string{"year", "ar", "utgivningsar"}, vocab.Fold(name)) {
				value = value[:min(len(value), 4)]
			}
			if value == "" {
				place := values.Place()
				place.Field = strings.TrimPrefix(place.Field+"."+pattern.Key, ".")
				findings = append(findings, emptyPlaceholder.With(name, typed, pattern.Key).At(place))
			}
			if pattern.Key == "url" && name != typed {
				return inAddress.Replace(value)
			}
			return value
		})
	}
	return item, findings
}

// valueAt returns the first text under a path in a clean and folded mapping, or "".
func valueAt(n *sheettree.Node, path []*keys.Field) string {
	for _, f := range path {
		n = f.FirstIn(n)
	}
	for !n.IsEmpty() && n.Shape != sheettree.Text {
		n = n.Items[0]
	}
	if n == nil {
		return ""
	}
	return n.Text
}

// joined returns a clean mapping with another's values after its own. Neither is changed.
func joined(mapping, more *sheettree.Node) *sheettree.Node {
	whole := *mapping
	whole.Items = slices.Clone(mapping.Items)
	for _, item := range more.Items {
		at := slices.IndexFunc(whole.Items, func(n *sheettree.Node) bool { return n.Key == item.Key })
		if at < 0 {
			whole.Items = append(whole.Items, item)
			continue
		}
		list := *whole.Items[at]
		list.Items = slices.Concat(list.Items, item.Items)
		whole.Items[at] = &list
	}
	return &whole
}
