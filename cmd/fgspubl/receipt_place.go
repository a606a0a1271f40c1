package main

import (
	"cmp"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

var pageAmongFiles = finding.Kind{
	Severity: finding.Warning,
	Code:     "receipt-in-folder",
	Message: finding.Text{
		En: `This page lies in "{0}", and becomes one of that publication's files the next time it is packed.`,
		Sv: `Sidan ligger i "{0}" och blir en av den publikationens filer nästa gång den packas.`,
	},
	Hint: finding.Text{En: "Put it beside that folder.", Sv: "Lägg den bredvid den mappen."},
}

// checkPagePath is checkReceiptPath for a page about an input, whose sheets may name more folders than its paths do.
func checkPagePath(page string, options sip.PackOptions) (finding.List, error) {
	if err := checkReceiptPath(page, options.Paths...); err != nil || page == "" {
		return nil, err
	}
	for _, path := range options.Paths {
		for _, dir := range foldersNamedBy(path, options.Sheet) {
			if isInside(filepath.Dir(page), dir) {
				warning := finding.List{pageAmongFiles.With(dir).At(finding.Place{File: page})}
				return warning, warning.Err(options.Strict)
			}
		}
	}
	return nil, nil
}

// foldersNamedBy lists what the publications of a folder's sheet, or of a spreadsheet, take whole.
func foldersNamedBy(path, givenSheet string) []string {
	dir, described, shared := filepath.Dir(path), path, givenSheet
	if isFolder(path) {
		dir, described, shared = path, cmp.Or(givenSheet, sheet.Find(path)), ""
	}
	read, err := sheet.Read(described, sheet.Options{Shared: shared, IgnoreDefaults: true})
	if err != nil {
		return nil // the command itself reports it
	}
	var folders []string
	tree := folder.NewTree(dir)
	for _, p := range read.Publications {
		own := tree.Locate(p.Folder)
		if len(p.Include) == 0 && p.Findings.Err(false) == nil {
			folders = append(folders, own)
		}
		for _, included := range p.Include {
			folders = append(folders, filepath.Join(own, included))
		}
	}
	return folders
}
