package sheet

import (
	"reflect"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// longList is the number of described files from which memory matters more than the line of each key within an entry.
const longList = 1000

// fileList is a long "files", read ahead of the other keys.
type fileList struct {
	files   []File
	entries *sheettree.Node // one node a file, for its place
}

// takeLongFileList cleans and binds a long "files" an entry at a time, and lets
// each entry's nodes go. In their full form they would take more memory than all the rest of a pack.
func takeLongFileList(root *sheettree.Node) (fileList, finding.List) {
	files := keys.Sheet().Child("files")
	at := slices.IndexFunc(root.Items, func(item *sheettree.Node) bool {
		return keys.Sheet().Child(item.Key) == files && item.Shape == sheettree.List && len(item.Items) >= longList
	})
	if at < 0 {
		return fileList{}, nil
	}
	list := root.Items[at]
	list.Key = files.Key
	root.Items = slices.Delete(root.Items, at, at+1)

	var findings finding.List
	bound := make([]File, 0, len(list.Items))
	list.Items = slices.DeleteFunc(list.Items, func(entry *sheettree.Node) bool {
		isLeft, problems := files.CleanValue(entry)
		findings = append(findings, problems...)
		if isLeft {
			bound = append(bound, File{})
			bind(entry, reflect.ValueOf(&bound[len(bound)-1]).Elem())
			entry.Items = nil
		}
		return !isLeft
	})
	return fileList{bound, list}, findings
}

// joinTo puts the list before the publication's other files, such as its cover.
func (l fileList) joinTo(p *Publication) {
	if l.entries == nil {
		return
	}
	if others := p.typed.Get("files"); others != nil {
		l.entries.Items = append(l.entries.Items, others.Items...)
	}
	p.Files = append(l.files, p.Files...)
	p.typed.Items = slices.Insert(p.typed.Items, 0, l.entries)
}
