package mets

import (
	"time"

	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// schemas are the pairs of namespace and schema that KB's own examples name.
const schemas = xmltree.METS + " http://www.kb.se/namespace/mets/fgs/eARD_Paket_FGS-PUBL_mets.xsd " +
	xmltree.MODS + " http://www.kb.se/namespace/mods/v3/kbse_mods_0_0.xsd"

func element(name, text string) *xmltree.Element {
	return &xmltree.Element{Space: xmltree.METS, Name: name, Text: text}
}

func (d *Document) root() *xmltree.Element {
	return element("mets", "").
		Set("xmlns:mets", xmltree.METS).Set("xmlns:mods", xmltree.MODS).
		Set("xmlns:xlink", xmltree.XLink).Set("xmlns:xsi", xmltree.XSI).
		Set("xsi:schemaLocation", schemas).
		Set("OBJID", d.ID).Set("LABEL", d.Label).Set("TYPE", "SIP").Set("PROFILE", fgs.Profile)
}

func (d *Document) header() *xmltree.Element {
	header := element("metsHdr", "").Set("CREATEDATE", string(appendTime(nil, d.Created))).Set("RECORDSTATUS", d.Status).Add(
		d.Archivist.element("ARCHIVIST", "ORGANIZATION"),
		d.Sender.element("CREATOR", "ORGANIZATION"),
		d.Software.element("ARCHIVIST", "OTHER").Set("OTHERTYPE", "SOFTWARE"),
	)
	if d.Donor.Name != "" {
		header.Add(d.Donor.element("OTHER", "INDIVIDUAL").Set("OTHERROLE", "DONOR"))
	}
	return header.Add(
		element("altRecordID", d.DeliveryType).Set("TYPE", "DELIVERYTYPE"),
		element("altRecordID", d.Specification).Set("TYPE", "DELIVERYSPECIFICATION"),
		element("altRecordID", d.Agreement).Set("TYPE", "SUBMISSIONAGREEMENT"),
	)
}

func (a Agent) element(role, kind string) *xmltree.Element {
	agent := element("agent", "").Set("ROLE", role).Set("TYPE", kind).Add(element("name", a.Name))
	if a.ID != "" {
		agent.Add(element("note", "URI:"+a.ID))
	}
	for _, note := range a.Notes {
		agent.Add(element("note", note))
	}
	return agent
}

// appendTime writes whole seconds in UTC, within the years that every schema validator takes.
func appendTime(out []byte, t time.Time) []byte {
	const startOfYear1, endOfYear9999 = -62135596800, 253402300799
	return time.Unix(min(max(t.Unix(), startOfYear1), endOfYear9999), 0).UTC().AppendFormat(out, time.RFC3339)
}
