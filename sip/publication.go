package sip

import (
	"cmp"
	"path"
	"reflect"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip/internal/archiver"
)

// publication is what a sheet says about one publication, and its files on disk.
type publication struct {
	*sheet.Publication
	sheets   *folder.Own
	dir      string
	tree     *folder.Tree
	findings finding.List

	hasNoFolder bool     // and that has been reported
	chosen      []string // the names or patterns, where only some of dir's files are taken

	// From pickFiles.
	files   []folder.File
	notes   []*fileNotes // by file; nil if the sheet mentions none
	order   []int        // of the files, as sip.xml lists them
	leftOut []folder.LeftOut

	archiveFolder string // from arrange

	// From reading the files.
	id     string
	items  []archiver.Item // by file
	hashed bool
}

func (p *publication) report(field string, f finding.Finding) {
	p.findings = append(p.findings, f.At(p.Place(field)))
}

// forgetPlaces lets go of the sheet as it was typed, once nothing more can be
// wrong with it. Where every file is described, that is a third of all memory.
func (p *publication) forgetPlaces() {
	typed := reflect.ValueOf(p.Publication).Elem()
	p.Publication = &sheet.Publication{}
	for i := range typed.NumField() {
		if kept := reflect.ValueOf(p.Publication).Elem().Field(i); kept.CanSet() {
			kept.Set(typed.Field(i))
		}
	}
}

// isPackage is false for a research profile, which describes a record.
func (p *publication) isPackage() bool {
	return p.Profile == modsgen.Deposit || p.Profile == modsgen.Donation
}

// name is what the publication is called on disk: its folder, or its first file if it has no folder of its own.
func (p *publication) name() string {
	if len(p.Include) > 0 && p.Folder == "" && len(p.files) > 0 {
		return stem(path.Base(p.files[0].Name))
	}
	return folderName(p.dir)
}

func (p *publication) notesOn(file int) *fileNotes {
	if p.notes == nil || p.notes[file] == nil {
		return &noNotes
	}
	return p.notes[file]
}

// format is what was found, under what the sheet says.
func (p *publication) format(file int) pronom.Format {
	found, given := p.items[file].Match.Format, p.notesOn(file).format
	if given == nil {
		return found
	}
	if given.PUID != "" || given.Name != "" {
		return pronom.Format{PUID: given.PUID, Name: given.Name, Version: given.Version, MIME: cmp.Or(given.MIME, found.MIME)}
	}
	found.Version, found.MIME = cmp.Or(given.Version, found.Version), cmp.Or(given.MIME, found.MIME)
	return found
}
