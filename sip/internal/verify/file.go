package verify

import (
	"crypto"
	"encoding/hex"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/pronom"
)

var (
	noAddress = finding.Kind{
		Code:    "href-absent",
		Message: finding.Text{En: "A file is listed without a name.", Sv: "En fil i sip.xml saknar namn."},
		Hint:    finding.Text{En: `Give its FLocat an address, such as xlink:href="file:book.pdf".`, Sv: `Ge filens FLocat en adress, till exempel xlink:href="file:bok.pdf".`},
	}
	outsideAddress = finding.Kind{
		Code:    "href-outside",
		Message: finding.Text{En: `The address "{0}" leads out of the package.`, Sv: `Adressen "{0}" leder ut ur paketet.`},
		Hint:    finding.Text{En: `Put the file in the package, and write "file:" and its path from sip.xml.`, Sv: `Lägg filen i paketet och skriv "file:" och dess sökväg från sip.xml.`},
	}
	oddAddress = finding.Kind{
		Severity: finding.Warning, Code: "href-form",
		Message: finding.Text{En: `KB may not find the file by the address "{0}".`, Sv: `KB hittar kanske inte filen med adressen "{0}".`},
		Hint:    finding.Text{En: `Write "{1}".`, Sv: `Skriv "{1}".`},
	}
	noChecksum = finding.Kind{
		Severity: finding.Warning, Code: "checksum-absent",
		Message: finding.Text{En: `"{0}" has no checksum, so nothing shows that it is unchanged.`, Sv: `"{0}" saknar kontrollsumma, så inget visar att filen är oförändrad.`},
		Hint:    finding.Text{En: `Add CHECKSUM, and CHECKSUMTYPE="MD5".`, Sv: `Lägg till CHECKSUM, och CHECKSUMTYPE="MD5".`},
	}
	untypedChecksum = finding.Kind{
		Severity: finding.Warning, Code: "checksum-without-type",
		Message: finding.Text{En: `The checksum of "{0}" does not say what kind it is. It was read as {1}.`, Sv: `Det framgår inte vad för slags kontrollsumma "{0}" har. Den lästes som {1}.`},
		Hint:    finding.Text{En: `Add CHECKSUMTYPE="{1}".`, Sv: `Lägg till CHECKSUMTYPE="{1}".`},
	}
	badChecksum = finding.Kind{
		Code:    "checksum-form",
		Message: finding.Text{En: `"{1}" cannot be the {2} checksum of "{0}".`, Sv: `"{1}" kan inte vara {2}-kontrollsumman för "{0}".`},
		Hint:    finding.Text{En: "It must be {3} hexadecimal digits.", Sv: "Den ska bestå av {3} hexadecimala siffror."},
	}
	negativeSize = finding.Kind{
		Code:    "size-negative",
		Message: finding.Text{En: `The size of "{0}" is given as {1}.`, Sv: `Storleken på "{0}" anges som {1}.`},
		Hint:    finding.Text{En: "Write its size in bytes.", Sv: "Skriv storleken i byte."},
	}
	noFormat = finding.Kind{
		Severity: finding.Warning, Code: "format-absent",
		Message: finding.Text{En: `{1} is empty for "{0}".`, Sv: `{1} är tomt för "{0}".`},
		Hint: finding.Text{
			En: `Name the format, or write USE="unknown" and MIMETYPE="application/octet-stream".`,
			Sv: `Ange formatet, eller skriv USE="unknown" och MIMETYPE="application/octet-stream".`,
		},
	}
)

// unknownSize stands for a SIZE that has been reported as missing or wrong.
const unknownSize = -1

// addFile keeps copies of the values: each is a part of its whole tag.
func (m *manifest) addFile(e *xmltree.Element) {
	m.run.listed++
	if m.run.listed > fgs.MaxFiles {
		m.reader.Stop(fgs.TooManyFiles.With(fgs.MaxFiles))
		return
	}
	file := File{line: e.Line, Status: Unchecked, Size: unknownSize, Format: m.formatOf(e)}
	m.readAddress(&file, e.First("FLocat"))
	m.readChecksum(&file, e)
	if size, err := strconv.ParseInt(xmltree.Trim(e.Attr("SIZE")), 10, 64); err == nil && size >= 0 {
		file.Size = size
	} else if err == nil {
		m.add(e.Line, negativeSize.With(file.Name, size))
	}
	for _, name := range [...]string{"USE", "MIMETYPE"} {
		if value, present := e.LookUp(name); present && xmltree.Trim(value) == "" {
			m.add(e.Line, noFormat.With(file.Name, name))
		}
	}
	if m.reserve(len(file.Name) + len(file.unescaped)) {
		m.Files = append(m.Files, file)
	}
}

// readAddress leaves the name empty unless it may be looked for in the package.
func (m *manifest) readAddress(file *File, location *xmltree.Element) {
	href := xmltree.Trim(location.Attr("xlink:href"))
	name, proper := fgs.Name(href)
	switch {
	case location == nil: // the schema tells of it
	case name == "":
		m.add(location.Line, noAddress.With())
	case m.isHarvested() && (isWebAddress(href) || m.source == inResponse):
		m.readWebAddress(file, href, location.Line)
	case archiveread.IsUnsafe(name) || strings.Contains(name, "://"):
		m.add(location.Line, outsideAddress.With(xmltree.Excerpt(href)))
	case len(name) > archiveread.MaxNameLength:
		file.Name = xmltree.Excerpt(name) // no entry has such a name
	default:
		file.Name = strings.Clone(name)
		if !proper {
			m.add(location.Line, oddAddress.With(xmltree.Excerpt(href), fgs.Href(xmltree.Excerpt(name))))
		}
		if strings.Contains(href, "%") {
			file.unescaped = strings.Clone(strings.TrimPrefix(href, "file:"))
		}
	}
}

// readChecksum leaves the checksum empty unless it can be held against the file.
func (m *manifest) readChecksum(file *File, e *xmltree.Element) {
	sum, kind := strings.ToLower(xmltree.Trim(e.Attr("CHECKSUM"))), e.Attr("CHECKSUMTYPE")
	if sum == "" {
		if !m.isHarvested() {
			m.add(e.Line, noChecksum.With(file.Name))
		}
		return
	}
	algorithm, known := crypto.MD5, kind == ""
	for _, candidate := range fgs.Checksums {
		if kind == candidate.String() || kind == "" && len(sum) == 2*candidate.Size() {
			algorithm, known = candidate, true
		}
	}
	switch _, err := hex.DecodeString(sum); {
	case !known: // the schema tells of it
	case err != nil || len(sum) != 2*algorithm.Size():
		m.add(e.Line, badChecksum.With(file.Name, xmltree.Excerpt(sum), algorithm, 2*algorithm.Size()))
	default:
		file.ChecksumType, file.Checksum, file.algorithm = algorithm.String(), strings.Clone(sum), algorithm
		if kind == "" {
			m.add(e.Line, untypedChecksum.With(file.Name, algorithm))
		}
	}
}

// formatOf reads USE, which is "name;version;PRONOM:puid" or a part of that.
func (m *manifest) formatOf(e *xmltree.Element) *pronom.Format {
	key := [2]string{e.Attr("USE"), e.Attr("MIMETYPE")}
	if format := m.run.formats[key]; format != nil {
		return format
	}
	key = [2]string{strings.Clone(key[0]), strings.Clone(key[1])}
	format := &pronom.Format{MIME: oneLine(key[1])}
	named, puid, _ := strings.Cut(key[0], "PRONOM:")
	name, version, _ := strings.Cut(named, ";")
	format.PUID, format.Name, format.Version = oneLine(puid), oneLine(name), oneLine(strings.TrimRight(version, "; "))
	if format.Name == "unknown" {
		format.Name = ""
	}
	if m.reserve(2 * (len(key[0]) + len(key[1]))) {
		m.run.formats[key] = format
	}
	return format
}
