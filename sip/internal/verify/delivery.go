package verify

import (
	"errors"
	"io"
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	noManifest = finding.Kind{
		Code:    "sip-xml-absent",
		Message: finding.Text{En: "There is no sip.xml here, so this is not a package.", Sv: "Här finns ingen sip.xml, så det här är inte ett paket."},
		Hint: finding.Text{
			En: `The name must be in lower case. For a folder that is yet to be packed, use "fgspubl check".`,
			Sv: `Namnet ska ha små bokstäver. För en mapp som inte är packad än använder du "fgspubl check".`,
		},
	}
	notMETS = finding.Kind{
		Code:    "sip-xml-not-mets",
		Message: finding.Text{En: `sip.xml is not METS: its root is {0}, in the namespace "{1}".`, Sv: `sip.xml är inte METS: roten är {0}, i namnrymden "{1}".`},
		Hint:    finding.Text{En: "The root must be mets, in " + xmltree.METS + ".", Sv: "Roten ska vara mets, i " + xmltree.METS + "."},
	}
	deepManifest = finding.Kind{
		Severity: finding.Warning, Code: "sip-xml-deep",
		Message: finding.Text{En: "This package lies more than one folder down, where KB may not look.", Sv: "Paketet ligger mer än en mapp ned, där KB kanske inte letar."},
		Hint:    finding.Text{En: "Put each package's folder at the top of the delivery.", Sv: "Lägg varje pakets mapp överst i leveransen."},
	}
	packageIDRepeated = finding.Kind{
		Code:    "package-id-shared",
		Message: finding.Text{En: `The package has the same id, "{0}", as the one in "{1}".`, Sv: `Paketet har samma id, "{0}", som det i "{1}".`},
		Hint:    finding.Text{En: "Give each package an OBJID of its own.", Sv: "Ge varje paket ett eget OBJID."},
	}
	fileMissing = finding.Kind{
		Code:    "file-missing",
		Message: finding.Text{En: `"{0}" is listed, but is not in the package.`, Sv: `"{0}" står i sip.xml men finns inte i paketet.`},
		Hint: finding.Text{
			En: "It was removed or renamed after sip.xml was written. Put it back, or make the package anew.",
			Sv: "Filen har tagits bort eller bytt namn efter att sip.xml skrevs. Lägg tillbaka den, eller skapa paketet på nytt.",
		},
	}
	listedTwice = finding.Kind{
		Code:    "file-listed-twice",
		Message: finding.Text{En: `"{0}" is listed more than once.`, Sv: `"{0}" står mer än en gång i sip.xml.`},
		Hint:    finding.Text{En: "Keep one file element for each file.", Sv: "Behåll ett file-element för varje fil."},
	}
	unlisted = finding.Kind{
		Code:    "file-unlisted",
		Message: finding.Text{En: "No sip.xml lists this file.", Sv: "Filen finns inte med i någon sip.xml."},
		Hint:    finding.Text{En: "Take it out or, if it belongs to the publication, make the package anew.", Sv: "Ta bort den, eller skapa paketet på nytt om den hör till publikationen."},
	}
	litter = finding.Kind{
		Severity: finding.Warning, Code: "file-litter",
		Message: finding.Text{En: "The system has put this file here, and no sip.xml lists it.", Sv: "Systemet har lagt den här filen här, och den finns inte med i någon sip.xml."},
		Hint:    finding.Text{En: "Take it out before the package is sent.", Sv: "Ta bort den innan paketet skickas."},
	}
	otherSpelling = finding.Kind{
		Severity: finding.Warning, Code: "file-name-composition",
		Message: finding.Text{
			En: `sip.xml and the archive compose the letters of "{0}" in different ways, so KB may not find the file.`,
			Sv: `sip.xml och arkivfilen kodar bokstäverna i "{0}" på olika sätt, så KB hittar kanske inte filen.`,
		},
		Hint: finding.Text{En: "Make the package with a program that writes both in Unicode's form NFC.", Sv: "Skapa paketet med ett program som skriver båda i Unicode-formen NFC."},
	}
	wrongSize = finding.Kind{
		Code:    "size-mismatch",
		Message: finding.Text{En: "The file has {0} bytes, but sip.xml says {1}.", Sv: "Filen har {0} byte, men sip.xml anger {1}."},
		Hint:    changedSince,
	}
	changedSince = finding.Text{
		En: "It was changed or damaged after sip.xml was written. Copy the package again, or make it anew from the originals.",
		Sv: "Filen har ändrats eller skadats efter att sip.xml skrevs. Kopiera paketet igen, eller skapa det på nytt från originalen.",
	}
)

// delivery is an archive or a folder while its files are matched with their packages.
type delivery struct {
	*run
	*archiveread.Contents
	meter   *meter
	claimed map[*archiveread.Entry]*File // nil for a sip.xml, and for a file that is not to be read
	unread  map[string]bool              // the folders whose sip.xml could not be read to its end
}

func (r *run) verifyDelivery(c *archiveread.Contents) error {
	r.result.Form = string(c.Form)
	if c.Cut {
		return nil
	}
	d := &delivery{
		run: r, Contents: c, meter: &meter{report: r.Progress},
		claimed: make(map[*archiveread.Entry]*File, len(c.Entries)), unread: map[string]bool{},
	}
	for _, entry := range c.Entries {
		d.meter.total += entry.Size
	}
	manifests := c.Manifests()
	if len(manifests) == 0 {
		r.addAt("", noManifest.With())
		return nil
	}
	for _, entry := range manifests {
		if err := d.readPackage(entry); err != nil {
			return err
		}
	}
	d.checkPackageIDs()
	d.reportUnlisted()
	return d.checkFixity()
}

func (d *delivery) readPackage(entry *archiveread.Entry) error {
	d.claimed[entry] = nil
	if strings.Count(entry.Name, "/") > 1 {
		d.addAt(entry.Name, deepManifest.With())
	}
	defer d.sortByLine(len(d.result.Findings))

	m, err := d.readManifestEntry(entry)
	if fault, isFault := archiveread.Fault(err); isFault {
		d.addAt(entry.Name, fault)
	} else if err != nil {
		return err
	}
	if m != nil {
		m.Folder = strings.TrimSuffix(strings.TrimSuffix(entry.Name, fgs.Manifest), "/")
		d.result.Packages = append(d.result.Packages, m.Package)
	}
	if m == nil || !m.whole {
		d.unread[path.Dir(entry.Name)] = true
		return nil
	}
	for i := range m.Files {
		d.match(m, &m.Files[i])
	}
	return nil
}

func (d *delivery) readManifestEntry(entry *archiveread.Entry) (m *manifest, err error) {
	file := d.place(entry.Name)
	// The limit is on all of a delivery's sip.xml together, or many small ones could add up.
	d.manifestBytes += entry.Size
	if d.refuseSize(file, d.manifestBytes) {
		return nil, nil
	}
	source, err := d.Open(entry)
	if err != nil {
		return nil, err
	}
	reader := d.startDocument(io.TeeReader(archiveread.Cancellable(d.ctx, source), d.meter))
	if root := reader.Root(); root.Is(xmltree.METS, "mets") {
		m = d.readManifest(file, reader, root, inDelivery)
	} else if root != nil {
		d.refuseRoot(file, root)
	}
	return m, errors.Join(d.endDocument(file, reader), source.Close())
}

// match finds a listed file its entry.
func (d *delivery) match(m *manifest, file *File) {
	if file.Name == "" {
		return
	}
	name := path.Join(m.Folder, file.Name)
	entry := d.Find(norm.NFC.String(name))
	if entry == nil && file.unescaped != "" {
		// Some makers write a name as it is, also one with a % in it.
		name = path.Join(m.Folder, file.unescaped)
		entry = d.Find(norm.NFC.String(name))
		if entry != nil {
			file.Name = file.unescaped
			m.add(file.line, oddAddress.With("file:"+file.Name, fgs.Href(file.Name)))
		}
	}
	switch _, taken := d.claimed[entry]; {
	case entry == nil:
		file.Status = Missing
		m.add(file.line, fileMissing.With(file.Name))
		return
	case taken:
		m.add(file.line, listedTwice.With(file.Name))
		return
	case file.Size != entry.Size && file.Size != unknownSize:
		file.Status = Changed
		d.claimed[entry] = nil
		d.addAt(entry.Name, wrongSize.With(entry.Size, file.Size))
	default:
		file.Size = entry.Size
		d.claimed[entry] = file
	}
	// A disk may compose names in its own way, whatever the package had.
	if d.Form != archiveread.Folder && !strings.HasSuffix(entry.Stored, path.Clean(file.Name)) {
		m.add(file.line, otherSpelling.With(file.Name))
	}
}

func (d *delivery) checkPackageIDs() {
	folders := map[string]string{}
	for _, p := range d.result.Packages {
		if other, taken := folders[p.ID]; taken && p.ID != "" {
			d.addAt(path.Join(p.Folder, fgs.Manifest), packageIDRepeated.With(xmltree.Excerpt(p.ID), other))
		}
		folders[p.ID] = p.Folder
	}
}

func (d *delivery) reportUnlisted() {
	for _, entry := range d.Entries {
		switch _, listed := d.claimed[entry]; {
		case listed, d.isInUnreadPackage(entry.Name):
		case entry.IsLitter():
			d.addAt(entry.Name, litter.With())
		default:
			d.addAt(entry.Name, unlisted.With())
		}
	}
}

func (d *delivery) isInUnreadPackage(name string) bool {
	for name != "." && len(d.unread) > 0 {
		name = path.Dir(name)
		if d.unread[name] {
			return true
		}
	}
	return false
}
