package verify

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// maxDescribed is how many records of a collection a receipt tells of.
const maxDescribed = 100

var (
	unknownInput = finding.Kind{
		Code:    "not-a-package",
		Message: finding.Text{En: "This is neither a zip, a tar, a sip.xml nor a MODS record.", Sv: "Det här är varken en zip-fil, en tar-fil, en sip.xml eller en MODS-post."},
		Hint: finding.Text{
			En: `Give verify a finished package. For a folder that is yet to be packed, use "fgspubl check".`,
			Sv: `Ange ett färdigt paket. För en mapp som inte är packad än använder du "fgspubl check".`,
		},
	}
	otherArchive = finding.Kind{
		Code:    "archive-other",
		Message: finding.Text{En: "This file is compressed with {0}, and a delivery is a plain tar or a zip.", Sv: "Filen är komprimerad med {0}, men en leverans ska vara en vanlig tar-fil eller zip-fil."},
		Hint:    finding.Text{En: "Unpack it, and verify the tar or the folder that comes out.", Sv: "Packa upp den och verifiera den tar-fil eller mapp som kommer ut."},
	}
	noRecords = finding.Kind{
		Code: "xml-other",
		Message: finding.Text{
			En: `This XML is not METS and holds no MODS record: its root is {0}, in the namespace "{1}".`,
			Sv: `Den här XML-filen är inte METS och innehåller ingen MODS-post: roten är {0}, i namnrymden "{1}".`,
		},
		Hint: finding.Text{
			En: "Check that it is the right file, and the namespace: mets is in " + xmltree.METS + " and mods in " + xmltree.MODS + ".",
			Sv: "Kontrollera att det är rätt fil, och namnrymden: mets ligger i " + xmltree.METS + " och mods i " + xmltree.MODS + ".",
		},
	}
	filesUnchecked = finding.Kind{
		Severity: finding.Note, Code: "files-unchecked",
		Message: finding.Text{En: "Only sip.xml was checked, not the files that it lists.", Sv: "Bara sip.xml kontrollerades, inte filerna som den räknar upp."},
		Hint:    finding.Text{En: "Verify the archive or the folder to check them too.", Sv: "Verifiera arkivfilen eller mappen för att kontrollera dem också."},
	}
	noProfile = finding.Kind{
		Severity: finding.Note, Code: "profile-unchecked",
		Message: finding.Text{En: "Only MODS {1} was checked, and no profile.", Sv: "Bara MODS {1} kontrollerades, ingen profil."},
		Hint:    finding.Text{En: "Name one with --profile: {0}.", Sv: "Ange en med --profile: {0}."},
	}
)

var otherArchives = []struct{ mark, name string }{
	{"\x1f\x8b", "gzip"}, {"BZh", "bzip2"}, {"\xfd7zXZ", "xz"}, {"\x28\xb5\x2f\xfd", "zstd"}, {"7z\xbc\xaf", "7-Zip"}, {"Rar!", "RAR"},
}

// verifyDocument takes a file that is no archive of ours.
func (r *run) verifyDocument(file io.Reader, size int64) error {
	meter := &meter{report: r.Progress, total: size}
	source := bufio.NewReader(io.TeeReader(archiveread.Cancellable(r.ctx, file), meter))
	head, err := source.Peek(8)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	for _, other := range otherArchives {
		if bytes.HasPrefix(head, []byte(other.mark)) {
			r.addAt("", otherArchive.With(other.name))
			return nil
		}
	}

	reader := r.startDocument(source)
	switch root := reader.Root(); {
	case root == nil && !strings.EqualFold(filepath.Ext(r.path), ".xml") && slices.ContainsFunc(reader.Findings(), xmltree.IsNotXML):
		r.addAt("", unknownInput.With())
		return nil
	case root == nil, r.refuseSize(r.path, size):
	case root.Is(xmltree.METS, "mets"):
		r.verifyLoneManifest(reader, root, alone)
	case root.Name == "mets", root.Space == xmltree.METS, filepath.Base(r.path) == fgs.Manifest && root.Space != xmltree.MODS:
		// The MODS in a broken sip.xml must not pass as a record.
		r.refuseRoot(r.path, root)
	default:
		r.verifyRecords(reader, root)
	}
	err = r.endDocument(r.path, reader)
	r.sortByLine(0)
	if r.result.Form == FormManifest {
		r.addAt("", r.uncheckedFilesNote())
	}
	return err
}

func (r *run) refuseRoot(file string, root *xmltree.Element) {
	r.add(finding.Place{File: file, Line: root.Line}, notMETS.With(xmltree.Excerpt(root.Name), xmltree.Excerpt(root.Space)))
}

func (r *run) refuseSize(file string, size int64) bool {
	refusal := xmltree.CheckSize(size)
	r.addFrom(file, refusal)
	return refusal != nil
}

func (r *run) startDocument(source io.Reader) *xmltree.Reader {
	r.reader = xmltree.NewReader(source)
	return r.reader
}

// endDocument takes the reader's findings, and returns an error that is not the document's fault.
func (r *run) endDocument(file string, reader *xmltree.Reader) error {
	r.reader = nil
	r.addFrom(file, reader.Findings())
	if err := reader.Err(); !errors.Is(err, finding.ErrInvalid) {
		return err
	}
	return nil
}

// addFrom takes findings that have their lines. Their Field, a key of the sheet, means nothing here.
func (r *run) addFrom(file string, findings finding.List) {
	for _, f := range findings {
		r.add(finding.Place{File: file, Line: f.Line}, f)
	}
}

// verifyRecords takes one record, a collection, or any wrapping of records, such as OAI-PMH's.
func (r *run) verifyRecords(reader *xmltree.Reader, root *xmltree.Element) {
	switch {
	case root.Is(xmltree.MODS, "mods"):
		r.verifyRecord(reader.Fill(root))
	case root.Is(xmltree.MODS, "modsCollection"):
		r.verifyCollection(reader, root)
	default:
		r.verifyWrapped(reader)
	}
	if r.result.Records > 0 {
		r.result.Form = cmp.Or(r.result.Form, FormRecords)
		if r.Profile == "" {
			r.addAt("", noProfile.With(strings.Join(rules.Profiles(), ", "), cmp.Or(r.laterMODS, "3.5")))
		}
	} else if reader.Err() == nil && r.result.Packages == nil {
		r.add(finding.Place{File: r.path, Line: root.Line}, noRecords.With(xmltree.Excerpt(root.Name), xmltree.Excerpt(root.Space)))
	}
}

func (r *run) verifyCollection(reader *xmltree.Reader, collection *xmltree.Element) {
	checker := r.newChecker(r.path)
	checker.Skip = func(path []*xmltree.Element) bool { return len(path) > 1 }
	checker.Enter(collection)
	for child := range reader.Children(collection) {
		if reader.Fill(child) == nil {
			return
		}
		checker.Check(child)
		if child.Is(xmltree.MODS, "mods") {
			r.verifyRecord(child)
		}
	}
	if reader.Err() == nil && r.result.Records > 0 {
		checker.Leave()
	}
}

func (r *run) verifyRecord(record *xmltree.Element) {
	if record == nil {
		return
	}
	r.addFrom(r.path, rules.Check(r.Profile, record))
	r.addFrom(r.path, rules.CheckValues(r.Profile, record))
	r.checkRecordIDs(record, map[string]int{})
	if xmltree.Trim(record.Attr("version")) == "3.8" {
		r.laterMODS = "3.8"
	}
	r.result.Records++
	if r.result.Records <= maxDescribed {
		r.result.Described = append(r.result.Described, &Package{Title: mainTitle(record), Profile: r.Profile, Description: describe(record)})
	}
}

// checkRecordIDs takes the lines of the IDs that the record has had so far.
func (r *run) checkRecordIDs(e *xmltree.Element, lines map[string]int) {
	if id := xmltree.Trim(e.Attr("ID")); id != "" && e.Space == xmltree.MODS {
		if earlier, taken := lines[id]; taken {
			f := idRepeated.With(xmltree.Excerpt(id), earlier)
			f.Severity = rules.SchemaSeverity(r.Profile)
			r.add(finding.Place{File: r.path, Line: e.Line}, f)
		}
		lines[id] = e.Line
	}
	for _, child := range e.Children {
		r.checkRecordIDs(child, lines)
	}
}
