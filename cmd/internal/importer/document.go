package importer

import (
	"cmp"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/modsread"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

const oaiSpace = "http://www.openarchives.org/OAI/2.0/"

// document is an XML file that is being searched for records.
type document struct {
	*Importer
	name      string
	reader    *xmltree.Reader
	harvested bool // the harvest itself tells of errors and further pages
	answered  bool // there was a record, or a reason why not
}

// document imports every record in a file, up to any fault in its XML.
func (im *Importer) document(ctx context.Context, name string, source io.Reader, harvested bool) error {
	d := &document{Importer: im, name: name, reader: xmltree.NewReader(source), harvested: harvested, answered: harvested}
	var err error
	switch root := d.reader.Root(); {
	case root == nil:
	case root.Is(xmltree.METS, "mets"):
		d.answered = true
		err = im.manifestAlone(ctx, name, d.reader, root)
	default:
		err = d.search(ctx, root)
	}
	if !d.answered && err == nil && d.reader.Err() == nil {
		im.report(finding.Place{File: name}, noRecords.With())
	}
	readErr := im.endDocument(name, d.reader)
	return cmp.Or(err, readErr)
}

// endDocument takes the reader's findings, and returns an error that is not the document's fault.
func (im *Importer) endDocument(name string, reader *xmltree.Reader) error {
	for _, f := range reader.Findings() {
		im.report(finding.Place{File: name, Line: f.Line}, f)
	}
	if err := reader.Err(); !errors.Is(err, finding.ErrInvalid) {
		return err
	}
	return nil
}

// search finds records in any wrapping: a collection, OAI-PMH, SRU. It takes a mods element in any namespace.
func (d *document) search(ctx context.Context, e *xmltree.Element) error {
	switch {
	case e.Name == "mods":
		return d.record(ctx, d.reader.Fill(e), "", "")
	case e.Is(oaiSpace, "record"):
		return d.oaiRecord(ctx, d.reader.Fill(e))
	case e.Is(oaiSpace, "error") && !d.harvested:
		d.answered = true
		d.report(d.place(e), savedError.With(xmltree.Excerpt(vocab.Line(e.Attr("code")+" "+d.reader.Fill(e).Value()))))
	case e.Is(oaiSpace, "resumptionToken") && !d.harvested && d.answered:
		if d.reader.Fill(e).Value() != "" {
			d.report(d.place(e), listGoesOn.With())
		}
	default:
		for child := range d.reader.Children(e) {
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := d.search(ctx, child); err != nil {
				return err
			}
		}
	}
	return nil
}

func (d *document) oaiRecord(ctx context.Context, record *xmltree.Element) error {
	if record == nil {
		return nil
	}
	id := vocab.Line(record.First("header", "identifier").Value())
	if record.First("header").Attr("status") == "deleted" {
		d.answered = true
		d.result.Deleted = append(d.result.Deleted, id)
		d.summary.add(deletedRecord, "", xmltree.Excerpt(id), d.place(record))
		return nil
	}
	found := modsBelow(record)
	if found == nil {
		d.summary.add(notMODS, "", xmltree.Excerpt(id), d.place(record))
	}
	for _, mods := range found {
		if err := d.record(ctx, mods, id, record.First("header", "datestamp").Value()); err != nil {
			return err
		}
	}
	return nil
}

func modsBelow(e *xmltree.Element) (found []*xmltree.Element) {
	for _, child := range e.Children {
		if child.Name == "mods" {
			found = append(found, child)
		} else {
			found = append(found, modsBelow(child)...)
		}
	}
	return found
}

func (d *document) record(ctx context.Context, mods *xmltree.Element, oaiID, datestamp string) error {
	if mods == nil {
		return nil
	}
	d.answered = true
	record := modsread.Read(mods, modsread.Options{IsOwnHost: d.options.Hosts.Allow})
	return d.add(ctx, &item{
		publication: sheet.Publication{Profile: record.Profile, Description: record.Description},
		leftovers:   record.Leftovers, hadMarkup: record.HadMarkup,
		fullTexts: record.FullTexts, isEmbargoed: record.IsEmbargoed, datestamp: datestamp,
		place: d.place(mods), origin: cmp.Or(oaiID, recordOrigin(record.Research)),
		// An identifier gives the same name at the next harvest.
		name: slug(cmp.Or(strings.TrimPrefix(oaiID, "oai:"), record.Research.RecordID, record.Title)),
	})
}

// recordOrigin has the source too, since each university numbers its own records.
func recordOrigin(research modsgen.Research) string {
	if research.RecordID == "" {
		return ""
	}
	return strings.TrimPrefix(strings.Join(research.Sources, ",")+":"+research.RecordID, ":")
}

func (d *document) place(e *xmltree.Element) finding.Place {
	return finding.Place{File: d.name, Line: e.Line}
}
