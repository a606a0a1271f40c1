package importer

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/modsread"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/sheet"
)

var leftoversHeading = finding.Text{En: "The record also had these, which a sheet has no keys for:", Sv: "Posten hade också detta, som ett blad saknar nycklar för:"}

// item is a record on its way to a folder.
type item struct {
	publication sheet.Publication
	leftovers   []modsread.Leftover
	hadMarkup   bool
	place       finding.Place
	origin      string // its identifier at the source, if it has one
	name        string // for its folder
	payload     *payload
}

// source tells a record from others of the same name: by its identifier, or else by its file.
func (it *item) source() string { return oneLine(cmp.Or(it.origin, filepath.Base(it.place.File))) }

func oneLine(text string) string { return vocab.Line(strings.ToValidUTF8(text, "")) }

// add writes a record to a folder of its own, unless it may be the only one.
func (im *Importer) add(ctx context.Context, it *item) error {
	im.count++
	if im.count == 1 && !im.options.Folders && it.payload == nil {
		im.held = it
		return nil
	}
	if first := im.held; first != nil {
		im.held = nil
		if err := im.write(ctx, first, im.folders.take(first.name, first.source())); err != nil {
			return err
		}
	}
	return im.write(ctx, it, im.folders.take(it.name, it.source()))
}

// write puts the sheet last, so that a folder with a sheet is whole.
func (im *Importer) write(ctx context.Context, it *item, dir string) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	target := cmp.Or(sheet.Find(dir), filepath.Join(dir, folder.SheetName))
	if it.payload.wouldReplaceSource(dir) {
		im.report(finding.Place{File: it.payload.source}, replacesSource.With())
		return nil
	}
	if !im.options.Force {
		if existing := cmp.Or(ifExists(target), it.payload.firstExisting(dir)); existing != "" {
			im.summary.add(alreadyThere, "", existing, it.place)
			return nil
		}
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	if err := im.unpack(ctx, it.payload, dir); err != nil {
		return err
	}
	if ifExists(target) != "" {
		im.reportFilesLeft(it.payload, dir)
	}
	if err := atomicfile.WriteFile(target, it.marshal(im.options.Language), im.writing()); err != nil {
		return err
	}
	im.noteWritten(it, target)
	return nil
}

func ifExists(path string) string {
	if _, err := os.Lstat(path); err != nil {
		return ""
	}
	return path
}

func (im *Importer) noteWritten(it *item, path string) {
	im.result.Sheets = append(im.result.Sheets, Sheet{
		Path: path, Title: it.publication.Title, Profile: string(it.publication.Profile), Leftovers: len(it.leftovers),
	})
	if it.origin != "" && im.written[it.origin] {
		im.summary.add(comesTwice, "", xmltree.Excerpt(it.origin), it.place)
	}
	im.written[it.origin] = true
	if it.hadMarkup {
		im.summary.add(markupRemoved, "", xmltree.Excerpt(it.publication.Title), it.place)
	}
	reported := map[string]bool{}
	for _, left := range it.leftovers {
		if !reported[left.Kind] {
			reported[left.Kind] = true
			im.summary.add(leftOver, xmltree.Excerpt(left.Kind), xmltree.Excerpt(left.Text), finding.Place{File: it.place.File, Line: left.Line})
		}
	}
	if im.options.Progress != nil {
		im.options.Progress(len(im.result.Sheets))
	}
}

func (it *item) marshal(language finding.Language) []byte {
	comment := func(text string) string { return "# " + oneLine(text) + "\n" }
	text := []byte(comment(importedFrom.With(it.source()).In(language)))
	text = append(text, sheet.Marshal(&it.publication)...)
	if len(it.leftovers) > 0 {
		text = append(text, "\n"+comment(leftoversHeading.In(language))...)
	}
	for _, left := range it.leftovers {
		text = append(text, comment(left.Path+": "+left.Text)...)
	}
	return text
}
