package oai

import (
	"bytes"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// coarsestClock is FAT's: two edits within it may leave a file with the same time.
const coarsestClock = 2 * time.Second

// loadedSheet is a sheet as it was last read.
type loadedSheet struct {
	info    fs.FileInfo // nil if it should be read again whatever it looks like
	records []*record
	faults  finding.List
}

func (s *loadedSheet) isCurrent(path string) bool {
	if s == nil || s.info == nil {
		return false
	}
	now, err := os.Stat(path)
	return err == nil && now.Size() == s.info.Size() && now.ModTime().Equal(s.info.ModTime()) && now.Mode() == s.info.Mode()
}

// loadSheet makes a record of each publication that has no errors.
func (r *Repository) loadSheet(path string) *loadedSheet {
	began := time.Now()
	info, err := os.Stat(path)
	var read *sheet.Sheet
	if err == nil {
		// What is served must not depend on whose account the server runs under.
		read, err = sheet.Read(path, sheet.Options{Profile: r.identity.profile(), IgnoreDefaults: true})
	}
	if err != nil {
		return &loadedSheet{faults: finding.List{unreadablePath.With(err).At(finding.Place{File: path})}}
	}
	s := &loadedSheet{faults: slices.DeleteFunc(read.AllFindings(), func(f finding.Finding) bool { return f.Severity != finding.Error })}
	if began.Sub(info.ModTime()).Abs() > coarsestClock && len(read.Publications) > 0 {
		s.info = info
	}
	for i, identifier := range r.identifiers(path, read.Publications) {
		if p := read.Publications[i]; read.Findings.Err(false) == nil && p.Findings.Err(false) == nil {
			s.records = append(s.records, &record{
				identifier: identifier,
				sheet:      path,
				datestamp:  info.ModTime().Truncate(time.Second),
				sets:       setsOf(&p.Description),
				mods:       bytes.Clone(bytes.TrimPrefix(modsgen.Marshal(&p.Description, r.identity.profile()), []byte(xmltree.Declaration))),
				dc:         bytes.Clone(dublinCore(&p.Description).Append(nil, 0)),
			})
		}
	}
	return s
}

// identifiers come from the folders' names, so they last through any edit of the
// description: oai:domain:2026/article, and ...:2026/reports;first for a resource.
func (r *Repository) identifiers(sheetPath string, publications []*sheet.Publication) []string {
	dir, _ := filepath.Rel(r.dir, filepath.Dir(sheetPath)) // it was made by joining
	identifiers, seen := make([]string, len(publications)), map[string]int{}
	for i, p := range publications {
		identifier := "oai:" + r.identity.Domain + ":" + escapePath(filepath.ToSlash(dir))
		if p.Folder != "" {
			identifier += ";" + escapePath(p.Folder)
		}
		seen[identifier]++
		if seen[identifier] > 1 {
			identifier += "," + strconv.Itoa(seen[identifier])
		}
		identifiers[i] = identifier
	}
	return identifiers
}

// escapePath gives a folder the same identifier on macOS as elsewhere.
func escapePath(path string) string {
	return strings.ReplaceAll(url.PathEscape(norm.NFC.String(path)), "%2F", "/")
}

// setsOf puts a record in the set of each organisation that answers for it.
func setsOf(d *modsgen.Description) []string {
	return slices.DeleteFunc(slices.Clone(d.Research.Sources), func(source string) bool { return !prefixShape().MatchString(source) })
}
