package verify

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// maxLinks bounds the IDs of one sip.xml, with the references that come before their ID.
const maxLinks = 4 * fgs.MaxFiles

var (
	idRepeated = finding.Kind{
		Code:    "id-repeated",
		Message: finding.Text{En: `The ID "{0}" is used on line {1} too.`, Sv: `ID:t "{0}" används också på rad {1}.`},
		Hint:    finding.Text{En: "Give each element an ID of its own.", Sv: "Ge varje element ett eget ID."},
	}
	dangling = finding.Kind{
		Code:    "reference-dangling",
		Message: finding.Text{En: `{0} points at "{1}", but no {2} has that ID.`, Sv: `{0} pekar på "{1}", men inget {2} har det ID:t.`},
		Hint:    finding.Text{En: "Fix the reference, or add what it points at.", Sv: "Rätta hänvisningen, eller lägg till det som den pekar på."},
	}
	unplaced = finding.Kind{
		Code:    "file-unplaced",
		Message: finding.Text{En: `The file "{0}" has no place in the package's structure.`, Sv: `Filen "{0}" har ingen plats i paketets struktur.`},
		Hint:    finding.Text{En: "Point at it with an fptr in structMap.", Sv: "Peka på den med en fptr i structMap."},
	}
	placedTwice = finding.Kind{
		Severity: finding.Warning, Code: "file-placed-twice",
		Message: finding.Text{En: `The file "{0}" has more than one place in the package's structure.`, Sv: `Filen "{0}" har mer än en plats i paketets struktur.`},
		Hint:    finding.Text{En: "Keep one fptr for each file.", Sv: "Behåll en fptr för varje fil."},
	}
	oddStructure = finding.Kind{
		Severity: finding.Warning, Code: "structure-type",
		Message: finding.Text{En: `This {0} has the type "{1}", where KB's specifications have "{2}".`, Sv: `Denna {0} har typen "{1}", där KB:s specifikationer har "{2}".`},
		Hint:    finding.Text{En: `Write TYPE="{2}".`, Sv: `Skriv TYPE="{2}".`},
	}
	tooManyLinks = finding.Kind{
		Code:    "too-many-ids",
		Message: finding.Text{En: "sip.xml has more than {0} IDs, and was not read to its end.", Sv: "sip.xml har fler än {0} ID:n och lästes inte till slut."},
		Hint:    finding.Text{En: "Split the publication into several packages.", Sv: "Dela upp publikationen i flera paket."},
	}
)

// links are the IDs of a sip.xml, and the references to them.
type links struct {
	targets    map[string]*target
	forward    []reference
	structures int // structMaps so far
}

type target struct {
	kind string // "file", "dmdSec", or empty for any other element
	line int
	file int // its index in Package.Files
}

type reference struct {
	attribute, id string
	line          int
	role          string
}

// referenceKinds say what each attribute points at; "" is any element.
var referenceKinds = map[string]string{"FILEID": "file", "DMDID": "dmdSec", "ADMID": "", "STRUCTID": "", "TRANSFORMBEHAVIOR": ""}

func (m *manifest) visitAll(e *xmltree.Element, outer scope) {
	inner := m.visit(e, outer)
	for _, child := range e.Children {
		m.visitAll(child, inner)
	}
}

// visit notes an element's ID and references, and returns the scope of its children.
func (m *manifest) visit(e *xmltree.Element, s scope) scope {
	isMETS := e.Space == xmltree.METS
	if isMETS {
		s = m.checkStructure(e, s)
	}
	defined := target{line: e.Line}
	if isMETS && e.Name == "dmdSec" {
		defined.kind = "dmdSec"
	} else if isMETS && e.Name == "file" && !s.embedded {
		defined.kind, defined.file = "file", len(m.Files)
		m.addFile(e)
	}
	for _, attr := range e.Attrs {
		if attr.Space == "" && attr.Name == "ID" && (isMETS || e.Space == xmltree.MODS) || attr.Space == xmltree.XML && attr.Name == "id" {
			m.define(xmltree.Trim(attr.Value), defined)
		} else if _, refers := referenceKinds[attr.Name]; refers && isMETS && attr.Space == "" {
			for id := range strings.FieldsSeq(attr.Value) {
				m.refer(reference{attr.Name, id, e.Line, s.role}, e.Name == "fptr")
			}
		}
	}
	return s
}

func (m *manifest) checkStructure(e *xmltree.Element, s scope) scope {
	wantType := func(want string) {
		if kind := e.Attr("TYPE"); kind != want && m.links.structures == 1 {
			m.add(e.Line, oddStructure.With(e.Name, xmltree.Excerpt(kind), want))
		}
	}
	switch {
	case s.embedded:
	case e.Name == "xmlData":
		s.embedded = true
	case e.Name == "structMap":
		m.links.structures++
		wantType("physical")
	case e.Name == "div" && s.divs == 0:
		s.divs++
		wantType("files")
	case e.Name == "div":
		s.divs++
		s.role = m.roleOf(e)
	}
	return s
}

// roleOf returns a div's type. Only the first structMap is KB's concern.
func (m *manifest) roleOf(div *xmltree.Element) string {
	kind := div.Attr("TYPE")
	for _, role := range [...]string{"publication", "coverpicture", "supplement"} {
		if kind == role {
			return role
		}
	}
	kind = strings.Clone(xmltree.Excerpt(kind))
	if m.links.structures == 1 {
		m.add(div.Line, fgs.UnconfirmedRole.With(kind, ""))
	}
	return kind
}

func (m *manifest) define(id string, t target) {
	if earlier := m.links.targets[id]; earlier != nil {
		m.add(t.line, idRepeated.With(xmltree.Excerpt(id), earlier.line))
	} else if m.reserveLink(id) {
		m.links.targets[strings.Clone(id)] = &t
	}
}

func (m *manifest) refer(ref reference, places bool) {
	if m.links.targets[ref.id] != nil {
		m.follow(ref, places)
	} else if m.reserveLink(ref.id) {
		ref.attribute, ref.id = strings.Clone(ref.attribute), strings.Clone(ref.id)
		m.links.forward = append(m.links.forward, ref)
	}
}

func (m *manifest) reserveLink(id string) bool {
	if len(m.links.targets)+len(m.links.forward) >= maxLinks {
		m.reader.Stop(tooManyLinks.With(maxLinks))
	}
	return m.reserve(len(id))
}

// follow checks a reference. One that places a file is an fptr, not an area within one.
func (m *manifest) follow(ref reference, places bool) {
	want, t := referenceKinds[ref.attribute], m.links.targets[ref.id]
	if t == nil || want != "" && t.kind != want {
		if want == "" {
			want = "element"
		}
		m.add(ref.line, dangling.With(ref.attribute, xmltree.Excerpt(ref.id), want))
		return
	}
	if want != "file" || t.file >= len(m.Files) {
		return
	}
	file := &m.Files[t.file]
	if file.pointedAt == 0 {
		file.Role = ref.role
	} else if places && file.pointedAt == m.links.structures {
		m.add(ref.line, placedTwice.With(file.Name))
	}
	file.pointedAt = max(m.links.structures, 1)
}

func (m *manifest) checkLinks() {
	for _, ref := range m.links.forward {
		m.follow(ref, false)
	}
	for i := range m.Files {
		if file := &m.Files[i]; file.pointedAt == 0 && m.links.structures > 0 {
			m.add(file.line, unplaced.With(file.Name))
		}
	}
	m.links = links{}
}
