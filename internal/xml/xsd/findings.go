package xsd

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var takeItOut = finding.Text{En: "Take it out.", Sv: "Ta bort det."}

var (
	unknownElement = finding.Kind{
		Code:    "element-unknown",
		Message: finding.Text{En: "The element {0} cannot stand in {1}.", Sv: "Elementet {0} kan inte stå i {1}."},
		Hint:    finding.Text{En: "Check its spelling and its place. {1} can hold: {2}.", Sv: "Kontrollera stavningen och placeringen. {1} kan innehålla: {2}."},
	}
	laterElement = finding.Kind{
		Code:    "element-too-new",
		Message: finding.Text{En: "The element {0} belongs to a later version of MODS than 3.5.", Sv: "Elementet {0} hör till en senare version av MODS än 3.5."},
		Hint:    finding.Text{En: "Take it out: KB's archive refuses it.", Sv: "Ta bort det: KB:s arkiv tar inte emot det."},
	}
	wrongNamespace = finding.Kind{
		Code:    "element-namespace",
		Message: finding.Text{En: `The element {0} is in the namespace "{1}", unlike its parent {2}.`, Sv: `Elementet {0} ligger i namnrymden "{1}", till skillnad från {2} som det står i.`},
		Hint:    finding.Text{En: "Give it the same prefix as {2}.", Sv: "Ge det samma prefix som {2}."},
	}
	outOfOrder = finding.Kind{
		Code:    "element-order",
		Message: finding.Text{En: "In {2}, {0} must come before {1}.", Sv: "I {2} måste {0} stå före {1}."},
		Hint:    finding.Text{En: "Move {0} up.", Sv: "Flytta upp {0}."},
	}
	unusualOrder = finding.Kind{
		Severity: finding.Warning, Code: "location-order",
		Message: finding.Text{
			En: "In location, {0} comes after {1}. One of KB's two schemas refuses that.",
			Sv: "I location står {0} efter {1}. Det ena av KB:s två scheman godtar inte det.",
		},
		Hint: finding.Text{En: "Move {0} up.", Sv: "Flytta upp {0}."},
	}
	tooMany = finding.Kind{
		Code:    "element-repeated",
		Message: finding.Text{En: "{0} can hold only one {1}.", Sv: "{0} kan bara innehålla ett {1}."},
		Hint:    finding.Text{En: "Keep one.", Sv: "Behåll ett."},
	}
	together = finding.Kind{
		Code:    "element-conflict",
		Message: finding.Text{En: "{0} cannot hold both {1} and {2}.", Sv: "{0} kan inte innehålla både {1} och {2}."},
		Hint:    finding.Text{En: "Put them in a {0} each.", Sv: "Lägg dem i var sitt {0}."},
	}
	lacksElement = finding.Kind{
		Code:    "element-absent",
		Message: finding.Text{En: "{0} needs at least {2} {1}, and has {3}.", Sv: "{0} behöver minst {2} {1}, men har {3}."},
		Hint:    finding.Text{En: "Add what is missing.", Sv: "Lägg till det som saknas."},
	}
	emptyElement = finding.Kind{
		Code:    "element-empty",
		Message: finding.Text{En: "{0} is empty.", Sv: "{0} är tomt."},
		Hint:    finding.Text{En: "Fill it in, or take it out.", Sv: "Fyll i det eller ta bort det."},
	}
	strayText = finding.Kind{
		Code:    "text-misplaced",
		Message: finding.Text{En: `{0} cannot hold text of its own, not even "{1}".`, Sv: `{0} kan inte innehålla egen text, inte ens "{1}".`},
		Hint:    finding.Text{En: "Move the text into the element that it belongs to, or take it out.", Sv: "Flytta texten till det element den hör till, eller ta bort den."},
	}
	unknownAttribute = finding.Kind{
		Code:    "attribute-unknown",
		Message: finding.Text{En: "{0} cannot have the attribute {1}.", Sv: "{0} kan inte ha attributet {1}."},
		Hint:    finding.Text{En: "Check its spelling, or take it out. {0} can have: {2}.", Sv: "Kontrollera stavningen eller ta bort det. {0} kan ha: {2}."},
	}
	lacksAttribute = finding.Kind{
		Code:    "attribute-absent",
		Message: finding.Text{En: "{0} lacks the attribute {1}.", Sv: "{0} saknar attributet {1}."},
		Hint:    finding.Text{En: "Add it: KB's schema demands it.", Sv: "Lägg till det: KB:s schema kräver det."},
	}
	badValue = finding.Kind{
		Code:    "value-invalid",
		Message: finding.Text{En: `{0} cannot be "{1}".`, Sv: `{0} kan inte vara "{1}".`},
		Hint:    finding.Text{En: "It must be {2}.", Sv: "Det ska vara {2}."},
	}
	paddedValue = finding.Kind{
		Code: "value-padded",
		Message: finding.Text{
			En: `{0} has spaces or line breaks round "{1}", which a schema validator refuses there.`,
			Sv: `{0} har mellanslag eller radbrytningar runt "{1}", vilket en schemavalidator inte godtar just där.`,
		},
		Hint: finding.Text{En: "Take them out.", Sv: "Ta bort dem."},
	}
	wrongType = finding.Kind{
		Code:    "xsi-type",
		Message: finding.Text{En: `{0} cannot have the xsi:type "{1}".`, Sv: `{0} kan inte ha xsi:type "{1}".`},
		Hint: finding.Text{
			En: "Name a type that extends the element's own, with a prefix that is declared for MODS.",
			Sv: "Ange en typ som bygger på elementets egen, med ett prefix som är deklarerat för MODS.",
		},
	}
)

// refuse says why an element has no slot in its parent.
func refuse(e, parent *xmltree.Element, r *rule, edition Edition) finding.Finding {
	switch _, known := r.slotOf[e.Name]; {
	case known:
		return wrongNamespace.With(e.Name, xmltree.Excerpt(e.Space), parent.Name)
	case e.Space == xmltree.MODS && edition != MODS38 && slices.Contains(laterThan35, e.Name):
		return laterElement.With(e.Name)
	case len(r.slots) == 0:
		return unknownElement.With(xmltree.Excerpt(e.Name), parent.Name).WithHint(takeItOut)
	}
	var names []string
	for _, s := range r.slots {
		names = append(names, s.names...)
	}
	return unknownElement.With(xmltree.Excerpt(e.Name), parent.Name, strings.Join(names, ", "))
}

// lack says that a slot has too few elements.
func (s slot) lack(parent string, count int) finding.Finding {
	if len(s.names) > 1 || s.names[0] == "any" {
		return emptyElement.With(parent)
	}
	return lacksElement.With(parent, s.names[0], s.min, count)
}
