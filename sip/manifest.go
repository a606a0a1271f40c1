package sip

import (
	"cmp"
	"crypto/sha256"
	"fmt"

	"github.com/google/uuid"

	"github.com/fgspubl/fgspubl/internal/version"
	"github.com/fgspubl/fgspubl/mets"
	"github.com/fgspubl/fgspubl/modsgen"
)

// document is a publication's sip.xml.
func (d *delivery) document(p *publication) *mets.Document {
	given := &p.Delivery
	return &mets.Document{
		ID: p.id, Label: p.Title, Created: d.created, Status: given.Status,
		Archivist: mets.Agent{Name: given.Archivist.Name, ID: given.Archivist.ID},
		Sender:    mets.Agent{Name: given.Sender.Name, ID: given.Sender.ID},
		Donor:     mets.Agent{Name: given.Donor.Name, ID: given.Donor.ID},
		Software: mets.Agent{Name: "fgspubl", Notes: []string{
			"Version " + version.String(),
			fmt.Sprintf("Formats identified by the %s engine, with %s", d.identifier.Engine(), d.identifier.Signatures()),
		}},
		DeliveryType: given.Type, Specification: given.Specification, Agreement: given.Agreement,
		Description: modsgen.Embed(&p.Description, p.Profile),
		Files: func(yield func(mets.File) bool) {
			for _, i := range p.order {
				if !yield(p.metsFile(i)) {
					return
				}
			}
		},
	}
}

func (p *publication) metsFile(i int) mets.File {
	source, item, notes, format := &p.files[i], &p.items[i], p.notesOn(i), p.format(i)
	file := mets.File{
		Name: source.Name, Size: source.Size, Created: item.Entry.Modified, MD5: item.MD5, Role: notes.role(),
		MIME: format.MIME, PUID: format.PUID, FormatName: format.Name, FormatVersion: format.Version,
	}
	if notes.encryption != nil {
		file.Algorithm, file.Key = notes.encryption.Algorithm, notes.encryption.Key
	}
	if notes.part != nil || source.Original != "" {
		file.Describe = func() []byte { return modsgen.EmbedPart(cmp.Or(notes.part, &modsgen.Part{}), source.Original) }
	}
	return file
}

// assignIDs gives an OBJID to each publication whose sheet has none.
func (d *delivery) assignIDs() {
	taken := map[string]bool{}
	for _, p := range d.publications {
		taken[p.id] = true
	}
	for _, p := range d.publications {
		if p.id != "" {
			continue
		}
		id := uuid.New()
		if !d.options.Date.IsZero() {
			id = p.contentID()
		}
		if taken["UUID:"+id.String()] { // the same publication twice
			id = uuid.NewSHA1(id, []byte(p.archiveFolder))
		}
		p.id = "UUID:" + id.String()
		taken[p.id] = true
	}
}

// contentID is a version 5 UUID of the description and the files' names and checksums.
func (p *publication) contentID() uuid.UUID {
	content := sha256.New()
	content.Write(modsgen.Embed(&p.Description, p.Profile))
	for i := range p.files {
		file := p.metsFile(i)
		fmt.Fprintf(content, "\x00%s\x00%x", file.Name, file.MD5)
		if file.Describe != nil {
			content.Write(file.Describe())
		}
	}
	return uuid.NewSHA1(uuid.NameSpaceURL, fmt.Appendf(nil, "https://github.com/fgspubl/fgspubl#%x", content.Sum(nil)))
}
