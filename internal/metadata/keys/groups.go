package keys

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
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
	othersNotNamed = finding.Kind{
		Severity: finding.Note,
		Code:     "others-not-named",
		Message:  finding.Text{En: `"{0}" is read as "{1}" alone.`, Sv: `"{0}" läses som enbart "{1}".`},
		Hint:     finding.Text{En: "Name the others too, if KB should know of them.", Sv: "Skriv ut de övriga också, om KB ska få veta vilka de är."},
	}
	nameNotInverted = finding.Kind{
		Severity: finding.Note,
		Code:     "name-order",
		Message:  finding.Text{En: `"{0}" is taken for a person, and KB asks for the family name first.`, Sv: `"{0}" tolkas som en person, och hos KB ska efternamnet stå först.`},
		Hint:     finding.Text{En: `Write "{1}", or "organisation: {0}" if it is one.`, Sv: `Skriv "{1}", eller "organisation: {0}" om det är en sådan.`},
	}
)

// expandIdentifier rewrites "isbn: 978…" as a type and a value. A mapping may hold several such keys.
func expandIdentifier(_ *cleaner, n *sheettree.Node) []*sheettree.Node {
	var typed []*sheettree.Node
	n.Items = slices.DeleteFunc(n.Items, func(item *sheettree.Node) bool {
		idType, known := vocab.IdentifierType(item.Key)
		if !known {
			return false
		}
		values := []*sheettree.Node{item}
		if item.Shape == sheettree.List {
			values = item.Items
		}
		for _, v := range values {
			if !v.IsEmpty() {
				v.Wrap(sheettree.Map, "value")
				v.Set("type", idType)
				typed = append(typed, v)
			}
		}
		return true
	})
	return append([]*sheettree.Node{n}, typed...)
}

func finishIdentifier(c *cleaner, item *sheettree.Node) []*sheettree.Node {
	idType, _ := vocab.IdentifierType(item.Value("type"))
	ids, problems := vocab.Identifiers(idType, item.Value("value"))
	c.report(item, problems...)
	items := make([]*sheettree.Node, len(ids))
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
func finishName(c *cleaner, item *sheettree.Node) []*sheettree.Node {
	text := item.Get("text")
	given := slices.DeleteFunc([]*sheettree.Node{text, item.Get("person"), item.Get("organisation")}, (*sheettree.Node).IsEmpty)
	switch {
	case len(given) == 0:
		c.report(item, incompleteGroup.With("name", "person"))
		return nil
	case len(given) > 1:
		c.report(item, nameOfTwoKinds.With())
		return nil
	}
	c.readCredit(item, given[0])
	if text == nil {
		return []*sheettree.Node{item}
	}
	switch kind := vocab.KindOfName(text.Text); {
	case kind == vocab.InvertedName || item.Get("orcid") != nil:
		text.Key = "person"
	case kind == vocab.SeveralNames:
		c.report(item, severalInOne.With(text.Text, sheettree.Quote(text.Text)))
		text.Key = "person"
	case kind == vocab.NaturalName:
		c.report(item, nameNotInverted.With(text.Text, vocab.Inverted(text.Text)))
		text.Key = "person"
	case kind == vocab.OrganisationName:
		text.Key = "organisation"
		text.Wrap(sheettree.List, "")
	}
	return []*sheettree.Node{item}
}

// readCredit takes "(red.)" and "m.fl." out of a name. Lists credit everyone as an author, so a role given here replaces that one.
func (c *cleaner) readCredit(item, name *sheettree.Node) {
	credit := vocab.ParseCredit(name.Text)
	if credit.HasOthers {
		c.report(item, othersNotNamed.With(name.Text, credit.Name))
	}
	name.Text = credit.Name
	if credit.Roles == nil {
		return
	}
	roles := item.Get("role")
	if roles == nil {
		roles = item.Add(sheettree.List, "role", "")
	}
	roles.Items = slices.DeleteFunc(roles.Items, func(role *sheettree.Node) bool { return role.Text == "aut" || slices.Contains(credit.Roles, role.Text) })
	for _, role := range credit.Roles {
		roles.Add(sheettree.Text, "", role)
	}
}

// expandLicense takes a plain text for a licence's name or address if it is one, and else for words about the rights.
func expandLicense(_ *cleaner, n *sheettree.Node) []*sheettree.Node {
	if address, problems := vocab.License(vocab.Line(n.Text)); n.Shape == sheettree.Text && address == "" && problems == nil {
		n.Wrap(sheettree.Map, "text")
	}
	return []*sheettree.Node{n}
}

func licenseAddress(typed string) (string, finding.List) {
	if address, problems := vocab.License(typed); address != "" || problems != nil {
		return address, problems
	}
	return vocab.URL(typed)
}

// expandRelated takes a plain text for an identifier if it has the shape of one, and else for a title.
func expandRelated(_ *cleaner, n *sheettree.Node) []*sheettree.Node {
	if ids, _ := vocab.Identifiers("", vocab.Line(n.Text)); n.Shape == sheettree.Text && (len(ids) == 0 || ids[0].Type != "local") {
		n.Wrap(sheettree.Map, "identifier")
	}
	return []*sheettree.Node{n}
}

// needsOneOf refuses a value that has only such keys as qualify another.
func needsOneOf(group string, alternatives ...string) func(*cleaner, *sheettree.Node) []*sheettree.Node {
	return func(c *cleaner, item *sheettree.Node) []*sheettree.Node {
		if slices.ContainsFunc(alternatives, func(key string) bool { return item.Get(key) != nil }) {
			return []*sheettree.Node{item}
		}
		c.report(item, incompleteGroup.With(group, alternatives[0]))
		return nil
	}
}
