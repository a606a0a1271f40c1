// Package importer makes folders with sheets out of MODS records and packages,
// whoever wrote them. It uses the network only to fetch full texts, and only if asked to.
package importer

import (
	"context"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/download"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archivefmt"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

// Options say where the sheets go.
type Options struct {
	Output string
	// Folders gives a lone record a folder of its own under Output, as several have.
	Folders  bool
	Force    bool
	Language finding.Language // of the sheets' comments
	// Progress, if set, is told how many sheets have been written.
	Progress func(sheets int)

	// Hosts are the repository's. A full text on one of them is its record's own.
	Hosts download.Hosts
	// Files, if set, fetches the records' own free full texts. Earlier sheets of the same records are then updated without Force.
	Files *download.Client
	// FetchProgress, if set, is told how many of the records with full texts are done, and how much has been fetched.
	FetchProgress func(done, records int, bytes int64)
}

// Result is what an import has done.
type Result struct {
	Sheets    []Sheet
	Deleted   []string // the identifiers of records that the source says are gone
	Files     int      // taken out of packages, or fetched
	FullTexts FullTexts
	Findings  finding.List
}

// Sheet is one that was written.
type Sheet struct {
	Path      string `json:"path"`
	Title     string `json:"title"`
	Profile   string `json:"profile"`
	Leftovers int    `json:"leftovers"` // values that it holds only as comments
}

// Importer gathers records from any number of sources. Its methods return only
// the system's errors: what is wrong with a source is among the findings.
type Importer struct {
	options Options
	result  Result
	folders folders
	written map[string]bool // by origin
	held    *item           // the first record, until it is known whether more follow
	count   int
	summary summary

	jobs          []fetchJob
	bytesFetched  int64
	hostsReported map[string]bool
}

// New returns an importer that has written nothing.
func New(options Options) *Importer {
	return &Importer{
		options: options, result: Result{Sheets: []Sheet{}, Deleted: []string{}},
		folders: folders{below: options.Output, passed: map[claim][]string{}}, written: map[string]bool{}, hostsReported: map[string]bool{},
	}
}

// Path imports an XML file, or an archive or a folder of packages or XML files.
func (im *Importer) Path(ctx context.Context, source string) error {
	if _, err := os.Stat(source); err != nil {
		im.report(finding.Place{File: source}, folder.Unreadable(err))
		return nil
	}
	delivery, err := archiveread.Open(ctx, source, func(name string, f finding.Finding) {
		im.report(finding.Place{File: inside(source, name)}, f)
	})
	if errors.Is(err, archiveread.ErrNotArchive) {
		return im.file(ctx, source)
	} else if errors.Is(err, os.ErrPermission) {
		im.report(finding.Place{File: source}, folder.Unreadable(err))
		return nil
	} else if err != nil {
		return err
	}
	defer func() { _ = delivery.Close() }() // it was only read
	if manifests := delivery.Manifests(); len(manifests) > 0 {
		return im.packages(ctx, source, delivery, manifests)
	}
	return im.documents(ctx, source, delivery)
}

func (im *Importer) file(ctx context.Context, source string) error {
	file, err := os.Open(source)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	return im.document(ctx, source, file, false)
}

// Page imports one response of a harvest.
func (im *Importer) Page(ctx context.Context, address string, body io.Reader) error {
	return im.document(ctx, address, body, true)
}

// documents imports each XML file of a folder or an archive that holds no package.
func (im *Importer) documents(ctx context.Context, source string, delivery *archiveread.Contents) error {
	found := false
	for _, entry := range delivery.Entries {
		name := inside(source, entry.Name)
		if archivefmt.ByEnding(name) != nil && !entry.IsLitter() {
			im.report(finding.Place{File: name}, archiveInside.With())
		}
		if !strings.EqualFold(path.Ext(name), ".xml") || entry.IsLitter() {
			continue
		}
		found = true
		if err := im.withEntry(delivery, entry, name, func(content io.Reader) error { return im.document(ctx, name, content, false) }); err != nil {
			return err
		}
	}
	if !found && !delivery.Cut {
		im.report(finding.Place{File: source}, nothingInside.With())
	}
	return nil
}

// withEntry reads an entry, and makes a finding of a fault in the archive.
func (im *Importer) withEntry(delivery *archiveread.Contents, entry *archiveread.Entry, name string, read func(io.Reader) error) error {
	content, err := delivery.Open(entry)
	if err == nil {
		err = read(content)
		_ = content.Close() // it was only read
	}
	if fault, isFault := archiveread.Fault(err); isFault {
		im.report(finding.Place{File: name}, fault)
		return nil
	}
	return err
}

// Finish writes what is left to write, and fetches the full texts.
// The error wraps [finding.ErrInvalid] if there is an error among the findings.
func (im *Importer) Finish(ctx context.Context) (Result, error) {
	var err error
	if im.held != nil {
		err = im.write(ctx, im.held, im.options.Output)
	}
	if err == nil {
		err = im.fetchAll(ctx)
	}
	im.result.Findings = append(im.result.Findings, im.summary.findings()...)
	if err == nil {
		err = im.result.Findings.Err(false)
	}
	return im.result, err
}

func (im *Importer) report(place finding.Place, f finding.Finding) {
	im.result.Findings = append(im.result.Findings, f.At(place))
}

func inside(source, name string) string { return filepath.Join(source, filepath.FromSlash(name)) }
