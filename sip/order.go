package sip

import (
	"cmp"
	"slices"

	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/natural"
)

// orderFiles settles the order in which sip.xml lists the files: natural order,
// but the sheet's own for a role whose every file it names one by one.
func (p *publication) orderFiles(selection *folder.Selection) {
	p.order = make([]int, len(p.files))
	for i := range p.order {
		p.order[i] = i
	}
	slices.SortFunc(p.order, func(a, b int) int { return natural.Compare(p.files[a].Name, p.files[b].Name) })

	// A list in the order of the names' bytes was written by a program, and says nothing.
	if !slices.IsSorted(p.Include) {
		p.followList(selection, p.Include)
	}
	paths := make([]string, len(p.Files))
	for i := range p.Files {
		paths[i] = p.Files[i].Path
	}
	p.followList(selection, paths)
}

func (p *publication) followList(selection *folder.Selection, patterns []string) {
	if len(patterns) < 2 {
		return
	}
	positions := map[int]int{} // in the list, from 1, by file
	for i, pattern := range patterns {
		if matched := selection.Match(pattern); len(matched) == 1 {
			positions[matched[0]] = cmp.Or(positions[matched[0]], i+1)
		}
	}
	filesByRole := map[string][]int{}
	for _, file := range p.order {
		role := p.notesOn(file).role()
		filesByRole[role] = append(filesByRole[role], file)
	}
	for _, files := range filesByRole {
		if !slices.ContainsFunc(files, func(file int) bool { return positions[file] == 0 }) {
			slices.SortFunc(files, func(a, b int) int { return positions[a] - positions[b] })
		}
	}
	// Each role keeps its places among the others.
	for i, file := range p.order {
		role := p.notesOn(file).role()
		p.order[i] = filesByRole[role][0]
		filesByRole[role] = filesByRole[role][1:]
	}
}
