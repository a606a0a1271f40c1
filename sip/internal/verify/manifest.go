package verify

import (
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/text/human"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/internal/xml/xsd"
)

// maxKept bounds the names, IDs and descriptions that are kept of a delivery, in bytes.
const maxKept = 300_000_000

var (
	tooMuchText = finding.Kind{
		Code: "too-much-text",
		Message: finding.Text{
			En: "The delivery's names, IDs and descriptions take more than {0}, so sip.xml was not read to its end.",
			Sv: "Leveransens namn, ID:n och beskrivningar tar mer än {0}, så sip.xml lästes inte till slut.",
		},
		Hint: finding.Text{En: "Split it into several deliveries.", Sv: "Dela upp den i flera leveranser."},
	}
	noDescription = finding.Kind{
		Code:    "description-absent",
		Message: finding.Text{En: "sip.xml does not describe the publication.", Sv: "sip.xml beskriver inte publikationen."},
		Hint:    finding.Text{En: "It needs a mods element, in dmdSec/mdWrap/xmlData.", Sv: "Den behöver ett mods-element, i dmdSec/mdWrap/xmlData."},
	}
	secondDescription = finding.Kind{
		Code:    "description-repeated",
		Message: finding.Text{En: "sip.xml describes a second publication, and a package holds one.", Sv: "sip.xml beskriver en publikation till, men ett paket innehåller bara en."},
		Hint: finding.Text{
			En: `Give each publication its own package. A file is described with relatedItem type="constituent".`,
			Sv: `Ge varje publikation ett eget paket. En fil beskrivs med relatedItem type="constituent".`,
		},
	}
	oddDescription = finding.Kind{
		Code:    "description-element",
		Message: finding.Text{En: "A description cannot begin with the MODS element {0}.", Sv: "En beskrivning kan inte börja med MODS-elementet {0}."},
		Hint:    finding.Text{En: "Write mods for the publication, and relatedItem for a file.", Sv: "Skriv mods för publikationen och relatedItem för en fil."},
	}
	notMarkedMODS = finding.Kind{
		Severity: finding.Warning, Code: "description-not-marked",
		Message: finding.Text{En: `The description is MODS, but is marked as "{0}".`, Sv: `Beskrivningen är MODS men är märkt som "{0}".`},
		Hint:    finding.Text{En: `Write MDTYPE="MODS".`, Sv: `Skriv MDTYPE="MODS".`},
	}
	noFiles = finding.Kind{
		Code:    "files-absent",
		Message: finding.Text{En: "sip.xml lists no files.", Sv: "sip.xml räknar inte upp några filer."},
		Hint:    finding.Text{En: "List each of the publication's files in fileSec.", Sv: "Räkna upp publikationens alla filer i fileSec."},
	}
)

// manifest is one sip.xml while it is read. What grows with the number of files
// is read piece by piece, and only the facts of each file are kept.
type manifest struct {
	*Package
	run     *run
	file    string // for findings
	source  source
	reader  *xmltree.Reader
	checker *xsd.Checker
	header  header
	links   links
	records int
	// whole is false if the reading stopped early, when nothing can be called missing.
	whole bool
}

func (r *run) newChecker(file string) *xsd.Checker {
	return &xsd.Checker{Report: func(_ []*xmltree.Element, f finding.Finding) {
		r.add(finding.Place{File: file, Line: f.Line}, f)
	}}
}

func (r *run) readManifest(file string, reader *xmltree.Reader, root *xmltree.Element, from source) *manifest {
	m := &manifest{Package: &Package{}, run: r, file: file, source: from, reader: reader, checker: r.newChecker(file)}
	m.links.targets = map[string]*target{}
	m.checker.Edition, m.checker.Skip = xsd.KB, isDescription
	m.checkRoot(root)
	m.stream(root, scope{})
	m.whole = reader.Err() == nil
	if !m.whole {
		return m
	}
	if m.records == 0 {
		m.add(root.Line, noDescription.With())
	}
	if len(m.Files) == 0 && m.isHarvested() {
		m.add(root.Line, nothingToFetch.With())
	} else if len(m.Files) == 0 {
		m.add(root.Line, noFiles.With())
	}
	m.checkLinks()
	return m
}

func (m *manifest) add(line int, f finding.Finding) {
	m.run.add(finding.Place{File: m.file, Line: line}, f)
}

// reserve counts text that is to be kept, and stops the reading if there is no room for it.
func (m *manifest) reserve(bytes int) bool {
	m.run.kept += bytes
	if m.run.kept > maxKept {
		m.reader.Stop(tooMuchText.With(human.Bytes(maxKept)))
	}
	return m.reader.Err() == nil
}

// scope is what an element takes from those round it.
type scope struct {
	divs int    // how many
	role string // the innermost div's type
	// embedded METS, in xmlData, says nothing of this package.
	embedded bool
}

// stream takes an element whose children are yet to be read.
func (m *manifest) stream(e *xmltree.Element, outer scope) {
	m.checker.Enter(e)
	inner := m.visit(e, outer)
	for child := range m.reader.Children(e) {
		if isLong(child) {
			m.stream(child, inner)
		} else if m.reader.Fill(child) != nil {
			m.take(child, inner)
		}
	}
	if m.reader.Err() == nil {
		m.checker.Leave()
	}
}

// isLong picks the elements that grow with the number of files.
func isLong(e *xmltree.Element) bool {
	switch e.Name {
	case "amdSec", "fileSec", "fileGrp", "structMap", "div", "structLink":
		return e.Space == xmltree.METS
	}
	return false
}

// take takes an element that has been read whole.
func (m *manifest) take(e *xmltree.Element, outer scope) {
	switch {
	case e.Is(xmltree.METS, "metsHdr"):
		m.readHeader(e)
	case e.Is(xmltree.METS, "dmdSec"):
		m.readDescriptions(e)
	}
	m.checker.Check(e)
	m.visitAll(e, outer)
}

// isDescription picks what readDescriptions checks: the MODS in mets/dmdSec/mdWrap/xmlData.
func isDescription(path []*xmltree.Element) bool {
	return len(path) == 5 && path[1].Name == "dmdSec" && path[4].Space == xmltree.MODS
}

func (m *manifest) readDescriptions(section *xmltree.Element) {
	for _, data := range section.All("mdWrap", "xmlData") {
		for _, e := range data.Children {
			switch {
			case e.Space != xmltree.MODS:
				continue
			case e.Name == "mods":
				m.readPublication(e)
			case e.Name == "relatedItem":
				m.run.addFrom(m.file, rules.CheckPart(m.profileFor(nil), e))
				m.run.addFrom(m.file, rules.CheckValues(m.profileFor(nil), e))
			default:
				m.add(e.Line, oddDescription.With(xmltree.Excerpt(e.Name)))
			}
			if wrap := section.First("mdWrap"); wrap.Attr("MDTYPE") != "MODS" {
				m.add(wrap.Line, notMarkedMODS.With(xmltree.Excerpt(wrap.Attr("MDTYPE"))))
			}
		}
	}
}

func (m *manifest) readPublication(mods *xmltree.Element) {
	m.records++
	if m.records == 1 {
		m.Profile = m.profileFor(mods)
		m.Description = describe(mods)
		m.checker.Edition = rules.Edition(m.Profile)
		if title := mainTitle(mods); title != "" {
			m.Title = title
		}
		m.reserve(len(m.Title) + size(m.Description))
	} else {
		m.add(mods.Line, secondDescription.With())
	}
	m.run.addFrom(m.file, rules.Check(m.Profile, mods))
	m.run.addFrom(m.file, rules.CheckValues(m.Profile, mods))
}

// profileFor takes a record with a donation's reference number for a sign of one.
// Before any record is read, it prefers the milder rules.
func (m *manifest) profileFor(mods *xmltree.Element) string {
	switch {
	case m.Profile != "":
		return m.Profile
	case fgs.IsDonation(m.header.deliveryType, m.header.specification, mods == nil || acquisition(mods) != ""):
		return rules.Donation
	}
	return rules.Deposit
}
