package field

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/node"
	"github.com/fgspubl/fgspubl/internal/value"
)

// These hooks give the groups whose keys depend on each other their meaning.

var (
	nameOfTwoKinds = finding.Kind{
		Code:    "name-of-two-kinds",
		Message: finding.Text{En: "This name is given both as a person and as an organisation.", Sv: "Namnet står både som person och som organisation."},
		Hint: finding.Text{
			En: `Begin each name with "- " on a line of its own. A person's workplace is an "affiliation".`,
			Sv: `Börja varje namn med "- " på en egen rad. En persons arbetsplats anges med "affiliation".`,
		},
	}
	severalInOne = finding.Kind{
		Severity: finding.Warning,
		Code:     "several-names-in-one",
		Message:  finding.Text{En: `"{0}" is read as one name, but looks like several.`, Sv: `"{0}" läses som ett enda namn, men ser ut som flera.`},
		Hint: finding.Text{
			En: `Part them with semicolons, as in "Ek, Eva; Berg, Per". If it is one, write {person: {1}} or {organisation: {1}}.`,
			Sv: `Skilj dem åt med semikolon, som i "Ek, Eva; Berg, Per". Är det ett namn, skriv {person: {1}} eller {organisation: {1}}.`,
		},
	}
	nameNotInverted = finding.Kind{
		Severity: finding.Note,
		Code:     "name-order",
		Message:  finding.Text{En: `"{0}" is taken for a person, and KB asks for the family name first.`, Sv: `"{0}" tolkas som en person, och KB vill ha efternamnet först.`},
		Hint:     finding.Text{En: `Write "{1}", or "organisation: {0}" if it is one.`, Sv: `Skriv "{1}", eller "organisation: {0}" om det är en sådan.`},
	}
)

// expandIdentifier rewrites "isbn: 978…" as a type and a value. A mapping may hold several such keys.
func expandIdentifier(_ *cleaner, n *node.Node) []*node.Node {
	var typed []*node.Node
	n.Items = slices.DeleteFunc(n.Items, func(item *node.Node) bool {
		idType, known := value.IdentifierType(item.Key)
		if !known {
			return false
		}
		values := []*node.Node{item}
		if item.Shape == node.List {
			values = item.Items
		}
		for _, v := range values {
			if !v.IsEmpty() {
				v.Wrap(node.Map, "value")
				v.Set("type", idType)
				typed = append(typed, v)
			}
		}
		return true
	})
	return append([]*node.Node{n}, typed...)
}

func finishIdentifier(c *cleaner, item *node.Node) []*node.Node {
	idType, _ := value.IdentifierType(item.Value("type"))
	ids, problems := value.Identifiers(idType, item.Value("value"))
	c.report(item, problems...)
	items := make([]*node.Node, len(ids))
	for i, id := range ids {
		clone := *item
		clone.Items = nil
		clone.Set("value", id.Value)
		clone.Set("type", id.Type)
		items[i] = &clone
	}
	return items
}

// finishName decides whose a plain name is, where its words tell.
func finishName(c *cleaner, item *node.Node) []*node.Node {
	text := item.Get("text")
	given := slices.DeleteFunc([]*node.Node{text, item.Get("person"), item.Get("organisation")}, (*node.Node).IsEmpty)
	switch {
	case len(given) == 0:
		c.report(item, incompleteGroup.With("name", "person"))
		return nil
	case len(given) > 1:
		c.report(item, nameOfTwoKinds.With())
		return nil
	case text == nil:
		return []*node.Node{item}
	}
	switch kind := value.KindOfName(text.Text); {
	case kind == value.InvertedName || item.Get("orcid") != nil:
		text.Key = "person"
	case kind == value.SeveralNames:
		c.report(item, severalInOne.With(text.Text, node.Quote(text.Text)))
		text.Key = "person"
	case kind == value.NaturalName:
		c.report(item, nameNotInverted.With(text.Text, value.Inverted(text.Text)))
		text.Key = "person"
	case kind == value.OrganisationName:
		text.Key = "organisation"
		text.Wrap(node.List, "")
	}
	return []*node.Node{item}
}

// expandLicense takes a plain text for a licence's name or address if it is one, and else for words about the rights.
func expandLicense(_ *cleaner, n *node.Node) []*node.Node {
	if address, problems := value.License(value.Line(n.Text)); n.Shape == node.Text && address == "" && problems == nil {
		n.Wrap(node.Map, "text")
	}
	return []*node.Node{n}
}

func licenseAddress(typed string) (string, finding.List) {
	if address, problems := value.License(typed); address != "" || problems != nil {
		return address, problems
	}
	return value.URL(typed)
}

// expandRelated takes a plain text for an identifier if it has the shape of one, and else for a title.
func expandRelated(_ *cleaner, n *node.Node) []*node.Node {
	if ids, _ := value.Identifiers("", value.Line(n.Text)); n.Shape == node.Text && (len(ids) == 0 || ids[0].Type != "local") {
		n.Wrap(node.Map, "identifier")
	}
	return []*node.Node{n}
}

// needsOneOf refuses a value that has only such keys as qualify another.
func needsOneOf(group string, keys ...string) func(*cleaner, *node.Node) []*node.Node {
	return func(c *cleaner, item *node.Node) []*node.Node {
		if slices.ContainsFunc(keys, func(key string) bool { return item.Get(key) != nil }) {
			return []*node.Node{item}
		}
		c.report(item, incompleteGroup.With(group, keys[0]))
		return nil
	}
}
