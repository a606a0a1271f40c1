package main

import (
	"context"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/inventory"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

var (
	inventoryWritten = finding.Text{
		En: "Inventory: {0}. It can be sent to KB before the description is complete.",
		Sv: "Förteckning: {0}. Den kan skickas till KB innan beskrivningen är klar.",
	}
	inventoryFailed = finding.Kind{
		Code:    "inventory-not-written",
		Message: finding.Text{En: "The inventory could not be written: {0}", Sv: "Förteckningen gick inte att skriva: {0}"},
		Hint: finding.Text{
			En: "Check that the disk has room and that you may write there.",
			Sv: "Kontrollera att det finns plats på disken och att du får skriva där.",
		},
	}
)

// writeInventory lists the files that were checked, and reports whether there were any.
// A donor makes the list first of all, so a folder needs no sheet for it.
func (a *app) writeInventory(ctx context.Context, path string, options sip.CheckOptions, checked sip.Result) (bool, error) {
	source, _ := filepath.Abs(options.Paths[0]) // it only names the list
	list := inventory.Inventory{Checked: checked, Name: filepath.Base(source)}
	sheetPath := options.Sheet
	if sheetPath == "" {
		sheetPath = sheet.Find(source)
	}
	isDescribed := func(path string) bool { return !isFolder(path) || sheet.Find(path) != "" }
	if list.IsEmpty() && sheetPath == "" && !slices.ContainsFunc(options.Paths, isDescribed) {
		options.SheetData = []byte("profile: donation\n")
		list.Checked, _ = sip.Check(ctx, options) // what that sheet lacks is of no interest
	}
	if ctx.Err() != nil || list.IsEmpty() {
		return false, ctx.Err()
	}
	if sheetPath != "" && len(checked.Packages) == 1 {
		if read, err := sheet.Read(sheetPath, sheet.Options{}); err == nil && len(read.Publications) == 1 {
			list.About = read.Publications[0]
		}
	}
	html, err := list.HTML(a.language)
	if err == nil {
		err = atomicfile.WriteFile(path, html, atomicfile.Options{Replace: true})
	}
	if err != nil {
		return false, inventoryFailed.With(err).At(finding.Place{File: path})
	}
	return true, nil
}
