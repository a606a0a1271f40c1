package main

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
)

// section is one table: the keys of a group, and of all groups that have the same.
type section struct {
	group *keys.Field
	paths []string
}

func keyTables() string {
	sections := collect(nil, "", keys.Sheet())
	var out strings.Builder
	for _, s := range sections {
		title := "Top level"
		if s.group != keys.Sheet() {
			title = "Under " + codeList(s.paths)
		}
		heading(&out, title, "Key", "Also", "Meaning", "Example", "Needed by")
		for _, f := range s.group.Fields {
			row(&out, keyCell(f), strings.Join(otherNames(f), ", "), meaning(f), "`"+f.Example+"`", strings.Join(f.Needs, ", "))
		}
	}
	return out.String()
}

func collect(sections []*section, path string, group *keys.Field) []*section {
	sameKeys := func(s *section) bool {
		return slices.EqualFunc(s.group.Fields, group.Fields, func(a, b *keys.Field) bool { return a.Key == b.Key && a.Help == b.Help })
	}
	if at := slices.IndexFunc(sections, sameKeys); at >= 0 {
		if s := sections[at]; group.Into == "" && !slices.ContainsFunc(s.paths, func(p string) bool { return p == group.Key }) {
			s.paths = append(s.paths, path)
		}
		return sections
	}
	if group.Into != "" {
		path = strings.TrimSuffix(path, group.Key) + group.Into
	}
	sections = append(sections, &section{group: group, paths: []string{path}})
	for _, f := range group.Fields {
		if f.Fields != nil && f.Key != "resources" {
			sections = collect(sections, strings.TrimPrefix(path+"."+f.Key, "."), f)
		}
	}
	return sections
}

func codeList(words []string) string {
	unique := slices.Compact(slices.Clone(words))
	return "`" + strings.Join(unique, "`, `") + "`"
}

func keyCell(f *keys.Field) string {
	if f.Many {
		return "`" + f.Key + "` +"
	}
	return "`" + f.Key + "`"
}

func otherNames(f *keys.Field) []string {
	return slices.DeleteFunc(append([]string{f.Swedish}, f.Aliases...), func(name string) bool { return name == f.Key })
}

func meaning(f *keys.Field) string {
	text := prose(f.Help.En)
	if f.Into != "" {
		text += " Short for `" + f.Into + "` with `" + f.Preset[0] + ": " + f.Preset[1] + "`."
	}
	if f.Choices != nil {
		text += " Values: " + codeList(f.Choices.Codes()) + "."
	}
	if f.Only != nil && f.Needs == nil {
		text += " For " + strings.Join(f.Only, ", ") + "."
	}
	if f.Rule != "" {
		text += " (" + f.Rule + ")"
	}
	return text
}
