package sip

import (
	"bytes"
	"os"
	"slices"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	recordsPassedOver = finding.Kind{
		Severity: finding.Note,
		Code:     "records-passed-over",
		Message: finding.Text{
			En: "Imported records that have no file are passed over: {0} with no free full text of their own, and {1} under embargo.",
			Sv: "Importerade poster som saknar fil hoppas över: {0} utan egen fri fulltext, och {1} under embargo.",
		},
		Hint: finding.Text{En: "To deliver one of them, put its file in its folder.", Sv: "Om någon av dem ska levereras lägger du filen i dess mapp."},
	}
	fullTextMissing = finding.Kind{
		Severity: finding.Warning,
		Code:     "full-text-missing",
		Message: finding.Text{
			En: `"{0}" is passed over: it has a free full text at {1}, but no file in its folder.`,
			Sv: `"{0}" hoppas över: den har en fri fulltext på {1}, men ingen fil i sin mapp.`,
		},
		Hint: finding.Text{
			En: `Fetch it with "fgspubl import --files", or put it beside the sheet.`,
			Sv: `Hämta den med "fgspubl import --files", eller lägg den bredvid metadatafilen.`,
		},
	}
)

// withoutBareRecords drops the folders that hold only an imported record, as most of a harvest's do, and tells of them.
func (in Input) withoutBareRecords(options sheet.Options) (Input, finding.List) {
	var findings finding.List
	var noFile, embargoed int
	today := time.Now().Format(time.DateOnly)
	in.Paths = slices.DeleteFunc(slices.Clone(in.Paths), func(dir string) bool {
		record := bareRecord(dir, options)
		if record == nil {
			return false
		}
		link := primaryLink(record)
		switch {
		case max(link.Embargo, record.Research.Embargo) > today:
			embargoed++
		case link.Primary && isFree(link, record):
			findings = append(findings, fullTextMissing.With(record.Title, link.Address).At(finding.Place{File: dir}))
		default:
			noFile++
		}
		return true
	})
	if noFile+embargoed > 0 {
		findings = append(findings, recordsPassedOver.With(noFile, embargoed))
	}
	return in, findings
}

// bareRecord returns the publication of a folder that holds nothing but a sheet that import has made of a record.
func bareRecord(dir string, options sheet.Options) *sheet.Publication {
	entries, _ := os.ReadDir(dir) // what cannot be read is reported later
	entries = slices.DeleteFunc(entries, folder.IsLitterEntry)
	if len(entries) != 1 {
		return nil
	}
	path := sheet.Find(dir)
	text, _ := os.ReadFile(path)
	if !bytes.Contains(text, []byte(sheettree.ImportStamp)) {
		return nil
	}
	read := sheet.Parse(path, text, options)
	if len(read.Publications) != 1 {
		return nil
	}
	record := read.Publications[0]
	namesFiles := record.Folder != "" || len(record.Include) > 0 || len(record.Files) > 0 || record.PackageID != ""
	if namesFiles || !(&publication{Publication: record}).isPackage() {
		return nil
	}
	return record
}

// primaryLink returns the link that import has marked as the record's own full text, if any.
func primaryLink(record *sheet.Publication) modsgen.Link {
	for _, link := range record.URLs {
		if link.Primary {
			return link
		}
	}
	return modsgen.Link{}
}

// isFree takes an embargo to be over.
func isFree(link modsgen.Link, record *sheet.Publication) bool {
	if link.Embargo != "" || record.Research.Embargo != "" {
		return true
	}
	return link.Access == modsgen.AccessGratis || link.Access == "" && record.Access == modsgen.AccessGratis
}
