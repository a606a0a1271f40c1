package sheet

import (
	"cmp"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

var rowWithoutFiles = finding.Kind{
	Code:    "missing-files",
	Message: finding.Text{En: "The row does not say which files belong to it.", Sv: "Det framgår inte vilka filer som hör till raden."},
	Hint: finding.Text{
		En: `Give it an ISBN that their names hold, or name them in a column "files" or "folder", counted from the spreadsheet's own folder.`,
		Sv: `Ge den ett ISBN som står i filernas namn, eller ange dem i en kolumn "filer" eller "mapp", räknat från kalkylarkets egen mapp.`,
	},
}

func namesFiles(row *sheettree.Node) bool {
	return row.Get("files") != nil || row.Get("folder") != nil || row.Get("include") != nil
}

// hasFiles reports whether the row names its files, or the shared patterns have named them for it.
func (e *entry) hasFiles() bool { return namesFiles(e.own) || e.filled.Get("folder") != nil }

// onlyNames tells an entry under "files" that says nothing but its path.
func onlyNames(file *sheettree.Node) bool { return len(file.Items) == 1 }

// takeNamedFiles gives a row that names no files those that the shared patterns name for it.
// One that names its own keeps only what the patterns describe.
func (e *entry) takeNamedFiles() {
	named := &sheettree.Node{}
	e.filled.Items = slices.DeleteFunc(e.filled.Items, func(item *sheettree.Node) bool {
		switch {
		case item.Key == "include":
			named.Items = append(named.Items, item)
			return true
		case item.Key == "files" && slices.ContainsFunc(item.Items, onlyNames):
			paths := *item
			paths.Items = slices.DeleteFunc(slices.Clone(item.Items), func(file *sheettree.Node) bool { return !onlyNames(file) })
			named.Items = append(named.Items, &paths)
			item.Items = slices.DeleteFunc(item.Items, onlyNames)
		}
		return item.IsEmpty()
	})
	if !namesFiles(e.own) {
		e.own.Items = append(e.own.Items, named.Items...)
	}
}

// includeNamedFiles makes a clean row's "files" say what belongs to it, as they do in a spreadsheet.
func (e *entry) includeNamedFiles(shared *sheettree.Node) {
	files := e.own.Get("files")
	if files == nil && e.own.Get("include") == nil {
		return
	}
	if e.own.Get("include") == nil {
		e.own.Add(sheettree.List, "include", "").Column = files.Column
	}
	include := e.own.Get("include")
	for _, list := range []*sheettree.Node{files, e.filled.Get("files"), e.cover(shared)} {
		if list == nil {
			continue
		}
		for _, file := range list.Items {
			include.Items = append(include.Items, file.Get("path"))
		}
	}
	if files != nil {
		files.Items = slices.DeleteFunc(files.Items, onlyNames)
	}
}

func (e *entry) cover(shared *sheettree.Node) *sheettree.Node {
	return cmp.Or(e.own.Get("cover"), e.filled.Get("cover"), shared.Get("cover"))
}
