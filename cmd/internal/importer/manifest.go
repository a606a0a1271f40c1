package importer

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/modsread"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// manifest is what a sip.xml says.
type manifest struct {
	item
	reader    *xmltree.Reader
	isOurs    bool // so its texts are as they were typed
	described bool
	parts     map[string]modsgen.Part // by the ID of a dmdSec
	files     []*listedFile
	byID      map[string]*listedFile
}

// listedFile is a file that a sip.xml lists.
type listedFile struct {
	sheet.File
	line                int
	created             time.Time
	algorithm, checksum string
	descriptions        []string
}

// readManifest reads piece by piece, since a package may list a million files.
func readManifest(name string, reader *xmltree.Reader, root *xmltree.Element) *manifest {
	m := &manifest{reader: reader, parts: map[string]modsgen.Part{}, byID: map[string]*listedFile{}}
	m.place = finding.Place{File: name, Line: root.Line}
	m.publication.PackageID = vocab.Line(root.Attr("OBJID"))
	m.origin = m.publication.PackageID
	for section := range reader.Children(root) {
		switch section.Name {
		case "fileSec":
			m.readFiles(section)
		case "structMap":
			m.readStructure(section, "", nil)
		case "metsHdr":
			m.readHeader(reader.Fill(section))
		case "dmdSec":
			m.readDescription(reader.Fill(section))
		default:
			m.addLeftovers(reader.Fill(section))
		}
	}
	p := &m.publication
	p.Profile = modsgen.Deposit
	if fgs.IsDonation(p.Delivery.Type, p.Delivery.Specification, p.Acquisition+p.Delivery.Donor.Name != "") {
		p.Profile = modsgen.Donation
	}
	return m
}

// addLeftovers reports what is still in an element.
func (m *manifest) addLeftovers(e *xmltree.Element) {
	if e != nil {
		m.leftovers = append(m.leftovers, modsread.Leftovers(&xmltree.Element{Children: []*xmltree.Element{e}})...)
	}
}

func (m *manifest) readHeader(header *xmltree.Element) {
	delivery := &m.publication.Delivery
	delivery.Status, _ = keys.Sheet().Lookup("delivery.status").Choices.Find(header.Attr("RECORDSTATUS"))
	if delivery.Status != "" {
		modsread.TakeAttrs(header, "RECORDSTATUS")
	}
	modsread.TakeAttrs(header, "CREATEDATE")
	for _, agent := range header.All("agent") {
		switch role := agent.Attr("ROLE"); {
		case agent.Attr("OTHERTYPE") == "SOFTWARE" && strings.HasPrefix(agent.First("name").Value(), "fgspubl"):
			m.isOurs = true
			*agent = xmltree.Element{}
		case agent.Attr("OTHERTYPE") == "SOFTWARE":
		case agent.Attr("OTHERROLE") == "DONOR":
			readAgent(&delivery.Donor, agent, vocab.PersonID)
		case role == "ARCHIVIST":
			readAgent(&delivery.Archivist, agent, vocab.OrganisationID)
		case role == "CREATOR":
			readAgent(&delivery.Sender, agent, vocab.OrganisationID)
		}
	}
	for _, id := range header.All("altRecordID") {
		switch id.Attr("TYPE") {
		case "DELIVERYTYPE":
			modsread.Clean(&delivery.Type, id, keys.Sheet().Lookup("delivery.type").Choices.Clean, "TYPE")
		case "DELIVERYSPECIFICATION":
			modsread.Clean(&delivery.Specification, id, vocab.URL, "TYPE")
		case "SUBMISSIONAGREEMENT":
			modsread.Clean(&delivery.Agreement, id, vocab.Agreement, "TYPE")
		}
	}
	m.addLeftovers(header)
}

func readAgent(into *sheet.Agent, agent *xmltree.Element, cleanID func(string) (string, finding.List)) {
	name := vocab.Line(agent.First("name").Value())
	if into.Name != "" || name == "" {
		return
	}
	into.Name = name
	modsread.Take(agent.First("name"))
	modsread.TakeAttrs(agent, "ROLE", "TYPE", "OTHERROLE")
	for _, note := range agent.All("note") {
		modsread.Clean(&into.ID, note, cleanID)
	}
}

// readDescription takes the first record for the publication's, and any other for a file's.
func (m *manifest) readDescription(section *xmltree.Element) {
	data := section.First("mdWrap", "xmlData")
	if data == nil || len(data.Children) != 1 || !slices.Contains([]string{"mods", "relatedItem"}, data.Children[0].Name) {
		m.addLeftovers(section)
		return
	}
	var leftovers []modsread.Leftover
	if content := data.Children[0]; content.Name == "mods" && !m.described {
		record := modsread.Read(content, modsread.Options{Literal: m.isOurs, InPackage: true})
		m.publication.Description = record.Description
		m.hadMarkup = record.HadMarkup
		m.described = true
		leftovers = record.Leftovers
	} else {
		m.parts[section.Attr("ID")], leftovers = modsread.ReadPart(content, m.isOurs)
	}
	m.leftovers = append(m.leftovers, leftovers...)
}

func (m *manifest) readFiles(group *xmltree.Element) {
	for e := range m.reader.Children(group) {
		if e.Name != "file" {
			m.readFiles(e)
			continue
		}
		if m.reader.Fill(e) == nil {
			return
		}
		name, _ := fgs.Name(strings.TrimSpace(e.First("FLocat").Attr("xlink:href")))
		if name == "" {
			m.addLeftovers(e)
			continue
		}
		file := &listedFile{
			line: e.Line, algorithm: e.Attr("CHECKSUMTYPE"), checksum: strings.TrimSpace(e.Attr("CHECKSUM")),
			descriptions: strings.Fields(e.Attr("DMDID")),
		}
		file.Path = norm.NFC.String(name)
		file.created = readTime(strings.TrimSpace(e.Attr("CREATED")))
		if decryption := e.First("transformFile"); decryption.Attr("TRANSFORMTYPE") == "decryption" && decryption.Attr("TRANSFORMALGORITHM") != "" {
			file.Encryption = sheet.Encryption{Algorithm: decryption.Attr("TRANSFORMALGORITHM"), Key: decryption.Attr("TRANSFORMKEY")}
		} else {
			m.addLeftovers(decryption)
		}
		m.files = append(m.files, file)
		m.byID[e.Attr("ID")] = file
	}
}

// readTime takes a time without a zone for local. One that cannot be read is zero, and leaves the file as new.
func readTime(text string) time.Time {
	read, err := time.Parse(time.RFC3339, text)
	if err != nil {
		read, _ = time.ParseInLocation("2006-01-02T15:04:05", text, time.Local)
	}
	return read
}

// readStructure gives each file the role and the descriptions of the innermost div that points to it.
func (m *manifest) readStructure(div *xmltree.Element, role string, descriptions []string) {
	for e := range m.reader.Children(div) {
		if e.Name == "div" {
			if label := vocab.Line(e.Attr("LABEL")); label != "" {
				m.leftovers = append(m.leftovers, modsread.Leftover{Line: e.Line, Kind: "div/@LABEL", Path: "div/@LABEL", Text: label})
			}
			m.readStructure(e, vocab.Line(e.Attr("TYPE")), strings.Fields(e.Attr("DMDID")))
		} else if file := m.byID[e.Attr("FILEID")]; file != nil {
			if role != "publication" && role != "files" {
				file.Role = cmp.Or(file.Role, role)
			}
			file.descriptions = append(file.descriptions, descriptions...)
		}
	}
}

// describeFiles puts in the sheet the files that there is something to say of, under the names that pathOf gives.
func (m *manifest) describeFiles(pathOf func(name string) string) {
	used := map[string]bool{}
	for _, listed := range m.files {
		file := listed.File
		for _, id := range listed.descriptions {
			if part, found := m.parts[id]; found && reflect.ValueOf(file.Part).IsZero() {
				file.Part = part
				used[id] = true
			}
		}
		if !reflect.DeepEqual(file, sheet.File{Path: file.Path}) {
			file.Path = pathOf(file.Path)
			m.publication.Files = append(m.publication.Files, file)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(m.parts)) {
		if part := m.parts[id]; !used[id] && !reflect.ValueOf(part).IsZero() {
			text := vocab.Line(string(modsgen.EmbedPart(&part, "")))
			m.leftovers = append(m.leftovers, modsread.Leftover{Line: m.place.Line, Kind: "dmdSec", Path: "dmdSec[ID=" + id + "]", Text: text})
		}
	}
}
