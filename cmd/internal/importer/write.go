package importer

import (
	"bytes"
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

// item is a record on its way to a folder.
type item struct {
	publication sheet.Publication
	leftovers   []modsread.Leftover
	hadMarkup   bool
	place       finding.Place
	origin      string // its identifier at the source, if it has one
	name        string // for its folder
	payload     *payload

	fullTexts   []modsread.FullText
	isEmbargoed bool
	datestamp   string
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
	isRerun := im.options.Files != nil && it.payload == nil && sourceOf(target) == it.source()
	if !im.options.Force && !isRerun {
		if existing := cmp.Or(ifExists(target), it.payload.firstExisting(dir)); existing != "" {
			im.summary.add(alreadyThere, "", existing, it.place)
			return nil
		}
	}
	text, err := im.sheetFor(it, target)
	if text == nil {
		return err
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
	if err := im.saveSheet(target, text.bytes()); err != nil {
		return err
	}
	im.noteWritten(it, target)
	if im.options.Files != nil && it.payload == nil {
		stamped, _ := findStamp(text.lines)
		im.planFetch(it, target, len(stamped.Files) > 0)
	}
	return nil
}

// sheetFor returns nil if the sheet that is there must be left as it is.
func (im *Importer) sheetFor(it *item, path string) (*sheetText, error) {
	if ifExists(path) == "" {
		return it.compose(im.options.Language), nil
	}
	return im.update(it, path)
}

// saveSheet leaves an unchanged sheet its date. It waits for the disk where it replaces one, which may hold the user's work.
func (im *Importer) saveSheet(path string, text []byte) error {
	earlier, err := os.ReadFile(path)
	switch {
	case err != nil:
		return atomicfile.WriteFile(path, text, im.writing())
	case bytes.Equal(earlier, text):
		return nil
	}
	return atomicfile.WriteFile(path, text, atomicfile.Options{Replace: true})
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
