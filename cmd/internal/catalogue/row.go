package catalogue

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/natural"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/templates"
)

// Rows returns the [Publication.Row] of each.
func (f Found) Rows(base string) []templates.Row {
	rows := make([]templates.Row, len(f.Publications))
	for i := range rows {
		rows[i] = f.Publications[i].Row(base)
	}
	return rows
}

// Row describes the publication for a workbook or a sheet that lies in the folder base.
func (p *Publication) Row(base string) templates.Row {
	if p.typed != nil {
		typed := *p.typed
		typed.Folder = path.Join(relative(base, p.Paths[0]), typed.Folder)
		return templates.Row{Publication: &typed}
	}
	described := &sheet.Publication{Description: p.Description}
	home := p.home(base)
	if below := relative(base, home); below != "." {
		described.Folder = below
	}
	if !p.isFolder || described.Folder == "" {
		for _, file := range p.Paths {
			described.Include = append(described.Include, folder.PatternFor(relative(home, file)))
		}
		slices.SortFunc(described.Include, natural.Compare)
	}
	if p.Cover != "" {
		described.Files = []sheet.File{{Path: folder.PatternFor(relative(home, p.Cover)), Role: sheet.RoleCover}}
	}
	return templates.Row{Publication: described, Suggested: true}
}

// home is the folder that the files count from: their own, or else base, or else the nearest that holds them all.
func (p *Publication) home(base string) string {
	holdsAll := func(dir string) bool {
		return !slices.ContainsFunc(p.Paths, func(file string) bool { return !filepath.IsLocal(filepath.FromSlash(relative(dir, file))) })
	}
	switch {
	case p.isFolder:
		return p.Paths[0]
	case holdsAll(base):
		return base
	}
	dir := filepath.Dir(absolute(p.Paths[0]))
	for !holdsAll(dir) && filepath.Dir(dir) != dir {
		dir = filepath.Dir(dir)
	}
	return dir
}

// relative returns a path with forward slashes. It is the whole path for one on another drive.
func relative(base, target string) string {
	if below, found := strings.CutPrefix(target, base+string(filepath.Separator)); found && filepath.IsLocal(below) {
		return filepath.ToSlash(below)
	}
	below, err := filepath.Rel(absolute(base), absolute(target))
	if err != nil {
		below = absolute(target)
	}
	return filepath.ToSlash(below)
}

func absolute(file string) string {
	if whole, err := filepath.Abs(file); err == nil {
		return whole
	}
	return file
}
