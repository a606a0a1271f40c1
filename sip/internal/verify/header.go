package verify

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	notFGS = finding.Kind{
		Code:    "not-fgs-publ",
		Message: finding.Text{En: `{0} is "{1}", so this is not a package under FGS-PUBL.`, Sv: `{0} är "{1}", så det här är inte ett paket enligt FGS-PUBL.`},
		Hint:    finding.Text{En: `Write {0}="{2}".`, Sv: `Skriv {0}="{2}".`},
	}
	emptyPackageID = finding.Kind{
		Code:    "package-id-empty",
		Message: finding.Text{En: "The package's id, OBJID, is empty.", Sv: "Paketets id, OBJID, är tomt."},
		Hint:    finding.Text{En: "Give it an id of its own, such as a UUID.", Sv: "Ge det ett eget id, till exempel ett UUID."},
	}
	recordProfile = finding.Kind{
		Code:    "profile-not-for-packages",
		Message: finding.Text{En: "The profile {0} is for MODS records, and this is a package.", Sv: "Profilen {0} gäller MODS-poster, men det här är ett paket."},
		Hint:    finding.Text{En: "Leave the profile out: a package names its own.", Sv: "Utelämna profilen: ett paket anger sin egen."},
	}
	agentAbsent = finding.Kind{
		Code:    "agent-absent",
		Message: finding.Text{En: "The header does not name {0}.", Sv: "metsHdr anger inte {0}."},
		Hint:    finding.Text{En: "Add an agent with {1} and a name.", Sv: "Lägg till en agent med {1} och ett namn."},
	}
	deliveryAbsent = finding.Kind{
		Code:    "delivery-detail-absent",
		Message: finding.Text{En: "The header does not give {0}.", Sv: "metsHdr anger inte {0}."},
		Hint:    finding.Text{En: `Add an altRecordID with TYPE="{1}".`, Sv: `Lägg till ett altRecordID med TYPE="{1}".`},
	}
	deliveryRepeated = finding.Kind{
		Code:    "delivery-detail-repeated",
		Message: finding.Text{En: "The header gives {0} more than once.", Sv: "metsHdr anger {0} mer än en gång."},
		Hint:    finding.Text{En: `Keep one altRecordID with TYPE="{1}".`, Sv: `Behåll ett altRecordID med TYPE="{1}".`},
	}
	deliveryType = finding.Kind{
		Code:    "delivery-type",
		Message: finding.Text{En: `"{0}" is not a type of delivery that KB knows.`, Sv: `"{0}" är inte en leveranstyp som KB känner till.`},
		Hint: finding.Text{
			En: "Write DEPOSIT for a legal deposit, and AGREEMENT for a donation or another agreement.",
			Sv: "Skriv DEPOSIT för en pliktleverans och AGREEMENT för en donation eller annan överenskommelse.",
		},
	}
	addOrganisationNote = finding.Text{
		En: "Give the agent a note with URI:http://id.kb.se/organisations/SE and the ten digits. A private donor needs none.",
		Sv: "Ge agenten en note med URI:http://id.kb.se/organisations/SE och de tio siffrorna. En privat donator behöver ingen.",
	}
)

var (
	theArchivist     = finding.Text{En: "the organisation whose material it is", Sv: "organisationen som materialet kommer från"}
	theSender        = finding.Text{En: "the organisation that delivers it", Sv: "organisationen som levererar"}
	theSoftware      = finding.Text{En: "the program that made the package", Sv: "programmet som skapade paketet"}
	theType          = finding.Text{En: "the type of delivery", Sv: "leveranstypen"}
	theSpecification = finding.Text{En: "the delivery specification", Sv: "leveransspecifikationen"}
	theAgreement     = finding.Text{En: "the submission agreement", Sv: "leveransöverenskommelsen"}
)

// header is what the rest of sip.xml is judged by.
type header struct{ deliveryType, specification, agreement string }

func (m *manifest) checkRoot(root *xmltree.Element) {
	m.ID, m.Title = oneLine(root.Attr("OBJID")), oneLine(root.Attr("LABEL"))
	if _, present := root.LookUp("OBJID"); present && m.ID == "" {
		m.add(root.Line, emptyPackageID.With())
	}
	for _, attr := range [][2]string{{"TYPE", "SIP"}, {"PROFILE", fgs.Profile}} {
		if value, present := root.LookUp(attr[0]); present && xmltree.Trim(value) != attr[1] {
			m.add(root.Line, notFGS.With(attr[0], xmltree.Excerpt(value), attr[1]))
		}
	}
	if asked := m.run.Profile; asked == rules.Deposit || asked == rules.Donation {
		m.Profile = asked
	} else if asked != "" {
		m.add(0, recordProfile.With(asked))
	}
}

func (m *manifest) readHeader(e *xmltree.Element) {
	archivist := m.needAgent(e, theArchivist, "ROLE", "ARCHIVIST", "TYPE", "ORGANIZATION")
	sender := m.needAgent(e, theSender, "ROLE", "CREATOR", "TYPE", "ORGANIZATION")
	software := m.needAgent(e, theSoftware, "OTHERTYPE", "SOFTWARE")
	donor := findAgent(e, "OTHERROLE", "DONOR")
	m.checkOrganisationNumbers(archivist, sender, donor)

	kind := m.needDetail(e, theType, "DELIVERYTYPE")
	specification := m.needDetail(e, theSpecification, "DELIVERYSPECIFICATION")
	agreement := m.needDetail(e, theAgreement, "SUBMISSIONAGREEMENT")
	m.header = header{kind.Value(), specification.Value(), agreement.Value()}
	if kind != nil && kind.Value() != "DEPOSIT" && kind.Value() != "AGREEMENT" {
		m.add(kind.Line, deliveryType.With(xmltree.Excerpt(kind.Value())))
	}

	m.RecordStatus = oneLine(e.Attr("RECORDSTATUS"))
	if fgs.IsExampleAgreement(agreement.Value(), m.RecordStatus) {
		m.add(agreement.Line, fgs.ExampleAgreement.With())
	}

	var told facts
	told.add("delivery.archivist", nameOfAgent(archivist), organisationNumber(archivist))
	if nameOfAgent(sender) != nameOfAgent(archivist) {
		told.add("delivery.sender", nameOfAgent(sender), organisationNumber(sender))
	}
	told.add("delivery.donor", nameOfAgent(donor), "")
	told.add("delivery.type", kind.Value(), "")
	told.add("delivery.agreement", agreement.Value(), "")
	told.add("delivery.status", m.RecordStatus, "")
	told.add("package_id", m.ID, "")
	told.add("created", e.Attr("CREATEDATE"), "")
	told.add("software", nameOfAgent(software), software.First("note").Value())
	m.Delivery = told
	m.reserve(size(told))
}

// findAgent returns the first named agent whose attributes have the given values, which come in pairs.
func findAgent(header *xmltree.Element, pairs ...string) *xmltree.Element {
	for _, agent := range header.All("agent") {
		fits := nameOfAgent(agent) != ""
		for pair := range slices.Chunk(pairs, 2) {
			fits = fits && agent.Attr(pair[0]) == pair[1]
		}
		if fits {
			return agent
		}
	}
	return nil
}

func (m *manifest) needAgent(header *xmltree.Element, who finding.Text, pairs ...string) *xmltree.Element {
	agent := findAgent(header, pairs...)
	if agent == nil {
		var attributes []string
		for pair := range slices.Chunk(pairs, 2) {
			attributes = append(attributes, pair[0]+`="`+pair[1]+`"`)
		}
		m.add(header.Line, agentAbsent.With(who, strings.Join(attributes, " ")))
	}
	return agent
}

func (m *manifest) needDetail(header *xmltree.Element, what finding.Text, kind string) *xmltree.Element {
	found := slices.DeleteFunc(header.All("altRecordID"), func(e *xmltree.Element) bool { return e.Attr("TYPE") != kind || e.Value() == "" })
	if len(found) == 0 {
		m.add(header.Line, deliveryAbsent.With(what, kind))
		return nil
	}
	if len(found) > 1 {
		m.add(found[1].Line, deliveryRepeated.With(what, kind))
	}
	return found[0]
}

func (m *manifest) checkOrganisationNumbers(archivist, sender, donor *xmltree.Element) {
	for i, agent := range []*xmltree.Element{archivist, sender} {
		switch name := nameOfAgent(agent); {
		case agent == nil, i > 0 && agentID(agent) != "" && agentID(agent) == agentID(archivist):
		case agentID(agent) != "":
			_, problems := vocab.OrganisationID(agentID(agent))
			for _, problem := range problems {
				problem.Severity = finding.Warning
				m.add(agent.Line, problem)
			}
		case i > 0 && name == nameOfAgent(archivist) && agentID(archivist) == "": // told already
		case name == nameOfAgent(donor) && i == 0:
			m.add(agent.Line, fgs.PrivateDonor.With().WithHint(addOrganisationNote))
		default:
			m.add(agent.Line, fgs.NoOrganisationNumber.With(xmltree.Excerpt(name)).WithHint(addOrganisationNote))
		}
	}
}

func nameOfAgent(agent *xmltree.Element) string { return oneLine(agent.First("name").Value()) }

// agentID takes any host: KB's older examples have mimer.kb.se.
func agentID(agent *xmltree.Element) string {
	for _, note := range agent.All("note") {
		if address, found := strings.CutPrefix(note.Value(), "URI:"); found {
			return strings.TrimSpace(address)
		}
	}
	return ""
}

// organisationNumber returns the last part of an organisation's id. A person's is not for a receipt.
func organisationNumber(agent *xmltree.Element) string {
	_, number, _ := strings.Cut(agentID(agent), "/organisations/")
	return number
}
