package form

import (
	"cmp"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
)

// The table of keys speaks of publications. A donor has papers, pictures and recordings.

// wording takes the place of a field's own label, help or example, where it has them.
type wording struct {
	label, help finding.Text
	example     string
}

// donorWording is by path.
var donorWording = map[string]wording{
	"title": {
		help:    finding.Text{En: "A name for the whole collection.", Sv: "Ett namn på hela samlingen."},
		example: "Fyrvaktarens papper",
	},
	"identifier": {
		label:   finding.Text{En: "Short name", Sv: "Beteckning"},
		help:    finding.Text{En: "A name or number of your own, which tells this gift from any other of yours.", Sv: "Ett eget namn eller nummer som skiljer den här gåvan från andra som du ger."},
		example: "fyrvaktarens-papper-1",
	},
	"issued": {
		label:   finding.Text{En: "Time", Sv: "Tid"},
		help:    finding.Text{En: "When the material was made: a year, or the first and the last.", Sv: "När materialet kom till: ett år, eller det första och det sista."},
		example: "1961-1968",
	},
	"abstract": {
		label:   finding.Text{En: "Content", Sv: "Innehåll"},
		help:    finding.Text{En: "A few sentences on what the collection holds.", Sv: "Några meningar om vad samlingen innehåller."},
		example: "Brev, dagböcker och fotografier från åren på fyrplatsen.",
	},
	"access": {
		help: finding.Text{En: "Free if anyone may see the material, and restricted if you and KB agree on conditions.", Sv: "Fri om vem som helst får ta del av materialet, begränsad om du och KB kommer överens om villkor."},
	},
	"acquisition": {
		help: finding.Text{En: "KB gives you this once it has seen your inventory and accepted the gift.", Sv: "Det får du när KB har sett din förteckning och tackat ja till gåvan."},
	},
	"type": {
		help: finding.Text{En: "What most of it is. Choose mixed material if there is some of everything.", Sv: "Vad det mesta är. Välj blandat material om det är lite av varje."},
	},
	"host": {
		label: finding.Text{En: "Part of", Sv: "Ingår i"},
		help:  finding.Text{En: "A larger collection or a project that the material belongs to.", Sv: "En större samling eller ett projekt som materialet hör till."},
	},
	"files.role": {
		help: finding.Text{En: "What the file is in the collection.", Sv: "Vad filen är i samlingen."},
	},
}

// notForDonors are the fields that only something published has. One that has a value is shown all the same.
var notForDonors = []string{"isbn", "issn", "doi", "edition", "other_format", "other_version"}

var donorsMainRole = finding.Text{En: "material", Sv: "material"}

// DonorLabel returns what a donor's form calls the field at a path, if it has a name of its own there.
func DonorLabel(path string) (finding.Text, bool) {
	label := donorWording[path].label
	return label, label != finding.Text{}
}

func (c *Control) wordForDonor(path string, language finding.Language) {
	own := donorWording[path]
	c.Label, c.Help = cmp.Or(own.label.In(language), c.Label), cmp.Or(own.help.In(language), c.Help)
	c.Example = cmp.Or(own.example, c.Example)
	c.Unused = c.Unused || slices.Contains(notForDonors, path)
	for i := range c.Choices {
		if path == "files.role" && c.Choices[i].Code == "publication" {
			c.Choices[i].Label = donorsMainRole.In(language)
		}
	}
	for i := range c.Fields {
		c.Fields[i].wordForDonor(path+"."+c.Fields[i].Key, language)
	}
}
