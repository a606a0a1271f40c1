package sip

import (
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	mixedInput = finding.Kind{
		Code: "mixed-input",
		Message: finding.Text{
			En: "Publications are given together with other input, which would not be read.",
			Sv: "Publications anges tillsammans med andra indata, som inte skulle läsas.",
		},
		Hint: finding.Text{
			En: "Leave Sheet and SheetData empty. Give at most one folder in Paths, or else Files, and only if the publications lie there.",
			Sv: "Lämna Sheet och SheetData tomma. Ange högst en mapp i Paths, eller också Files, och bara om publikationerna ligger där.",
		},
	}
	setFolder = finding.Text{En: "Set {0} to the folder that holds its files.", Sv: "Sätt {0} till mappen där publikationens filer ligger."}
)

// addValues adds the publications that the caller has made in Go.
func (p *plan) addValues() {
	in := p.input
	dir, sources := ".", len(in.Paths)
	var loose *folder.Tree
	if len(in.Files) > 0 {
		dir, loose = filepath.Dir(in.Files[0]), folder.Loose(in.Files)
		sources++
	} else if len(in.Paths) > 0 {
		dir = in.Paths[0]
	}

	cleaned := sheet.Clean(in.Publications, p.sheetOptions)
	p.findings = append(p.findings, cleaned.Findings...)
	for _, described := range cleaned.Publications {
		added := p.addPublication(described, dir, loose)
		// Never take the whole working directory unasked.
		if sources == 0 && added.isPackage() && described.Folder == "" && len(described.Include) == 0 {
			added.report("folder", noInput.With().WithHint(setFolder.With(described.Place("folder").Field)))
			added.hasNoFolder = true
		}
	}

	usesSource := func(pub *publication) bool {
		if loose != nil {
			return pub.tree == loose
		}
		relative, err := filepath.Rel(absolutePath(dir), absolutePath(pub.dir))
		return err == nil && filepath.IsLocal(relative)
	}
	if in.Sheet != "" || in.SheetData != nil || sources > 1 || sources == 1 && !slices.ContainsFunc(p.publications, usesSource) {
		p.findings = append(p.findings, mixedInput.With().At(finding.Place{Field: "Publications"}))
	}
}
