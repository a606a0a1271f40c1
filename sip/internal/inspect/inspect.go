// Package inspect finds the files that make a valid package a wrong deposit:
// locked ones, cut ones, stand-ins, and books that are not the one described.
//
// It reads a file's head, tail and small parts, and says only what the file's
// own structure shows. In doubt it says nothing: a false alarm teaches users to ignore the true ones.
package inspect

import (
	"bytes"
	"path"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
)

// Report is what is of note in one file.
type Report struct {
	// Problem is nil for a sound file. It has no place yet.
	Problem *finding.Finding
	// UnpaddedSize is where the format's own content ends, if something follows it.
	UnpaddedSize int64
	// Title, ISBNs and Pages are what a PDF or an EPUB says of itself, if that was asked for.
	Title string
	ISBNs []string
	Pages int
}

const headSize = 1024

// File inspects the file with the given name. It returns nil if there is nothing to note, as for most files.
func File(name string, f *peek.File, describe bool) *Report {
	i := inspection{file: f, head: f.At(0, headSize), extension: extension(name), describe: describe}
	i.run()
	if f.Err() != nil || i.Problem == nil && i.UnpaddedSize == 0 && i.Title == "" && i.ISBNs == nil {
		return nil
	}
	return new(i.Report)
}

func extension(name string) string {
	return strings.ToLower(strings.TrimPrefix(path.Ext(name), "."))
}

// inspection is the work on one file.
type inspection struct {
	Report
	file      *peek.File
	head      []byte
	extension string
	describe  bool
}

// run goes by the content, so that a misnamed file is checked as what it is.
func (i *inspection) run() {
	if len(i.head) == 0 {
		return // an empty file has a warning of its own
	}
	if problem, found := i.standIn(); found {
		i.report(problem)
		return
	}
	f := i.file
	switch {
	case i.isPDF():
		i.pdf()
	case i.begins("PK\x03\x04"):
		i.zip()
	case i.begins("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"):
		i.compoundFile()
	case i.begins("\xff\xd8\xff"):
		i.endsAt(jpegEnd(f))
	case i.begins("\x89PNG\r\n\x1a\n"):
		i.endsAt(pngEnd(f))
	case i.begins("II*\x00", "MM\x00*", "II+\x00", "MM\x00+"):
		i.cutIf(isTIFFCut(f))
	case i.begins("\xff\x4f\xff\x51"):
		i.endsAt(codestreamEnd(f))
	case i.begins("\x00\x00\x00\x0cjP  "):
		i.endsAt(jp2End(f))
	case i.begins("RIFF", "RIFX", "RF64", "BW64", "FORM"):
		i.cutIf(isRIFFCut(f))
	case i.begins("\x1a\x45\xdf\xa3"):
		i.cutIf(isMatroskaCut(f))
	case f.Has(mobiMarkAt, "BOOKMOBI"):
		i.mobi()
	case i.isMovie():
		i.movie()
	case i.extension == "mp3":
		i.cutIf(isMP3Cut(f))
	}
}

func (i *inspection) begins(marks ...string) bool {
	for _, mark := range marks {
		if len(i.head) >= len(mark) && string(i.head[:len(mark)]) == mark {
			return true
		}
	}
	return false
}

func (i *inspection) report(problem finding.Finding) { i.Problem = &problem }

func (i *inspection) cutIf(isCut bool) {
	if isCut {
		i.report(cutOff.With())
	}
}

func (i *inspection) endsAt(end int64, isWhole bool) {
	i.cutIf(!isWhole)
	const lineEnd = 2
	if isWhole && end < i.file.Size()-lineEnd {
		i.UnpaddedSize = end
	}
}

func (i *inspection) keep(m pubmeta.Metadata) { i.Title, i.ISBNs, i.Pages = m.Title, m.ISBNs, m.Pages }

// isPDF allows for something before the header, and for a damaged header, as readers do.
func (i *inspection) isPDF() bool {
	if i.extension != "pdf" || i.begins("PK") {
		return i.begins("%PDF-")
	}
	return bytes.Contains(i.head, []byte("%PDF-")) || bytes.Contains(i.head, []byte(" 0 obj"))
}

func (i *inspection) pdf() {
	i.endsAt(pubmeta.PDFEnd(i.file))
	switch {
	case i.Problem != nil:
	case pubmeta.IsPDFLocked(i.file):
		i.report(locked.With())
	case i.describe:
		if document := pubmeta.OpenPDF(i.file); document != nil {
			i.keep(document.Metadata())
		}
	}
}
