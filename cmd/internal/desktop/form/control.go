// Package form stands between a sheet and the desktop app's form. It makes the
// form's controls of the table of fields, reads a sheet's values into them, and
// writes what was changed back into the sheet's own lines.
package form

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
)

// deliveryKey is the one block whose keys are controls of their own, with paths such as "delivery.agreement".
const deliveryKey = "delivery"

// Control is a field as the page draws it, for one profile and in one language.
type Control struct {
	Key        string    `json:"key"`
	Label      string    `json:"label"`
	Help       string    `json:"help"`
	Example    string    `json:"example"`
	Group      string    `json:"group"` // its heading among the optional fields
	GroupOrder int       `json:"group_order"`
	Kind       string    `json:"kind"` // as in the table; empty for a group, or where only the choices will do
	Choices    []Choice  `json:"choices,omitempty"`
	Fields     []Control `json:"fields,omitempty"`
	Many       bool      `json:"many,omitempty"`
	Needed     bool      `json:"needed,omitempty"`
	Offered    bool      `json:"offered,omitempty"`
	Unused     bool      `json:"unused,omitempty"` // shown only if it has a value, so that it can be cleared
}

// Choice is one of a control's values.
type Choice struct {
	Code  string `json:"code"`
	Label string `json:"label"`
}

// Controls lists the form's controls. Their keys are paths, as in [Values].
func Controls(profile string, language finding.Language) []Control {
	var controls []Control
	for _, f := range keys.Sheet().Fields {
		switch {
		case f.Key == deliveryKey:
			for _, inner := range ownFirst(f.Fields) {
				control := newControl(inner, profile, language)
				control.Key = deliveryKey + "." + inner.Key
				control.Offered = control.Offered && inner.Key != "status" // a test is chosen for one delivery, so that it does not stick
				controls = append(controls, control)
			}
		case f.Key != "resources" && (f.UsedBy("deposit") || f.UsedBy("donation")):
			control := newControl(f, profile, language)
			control.Unused = control.Unused || f.Key == "folder" || f.Key == "include" // the drop says which files
			controls = append(controls, control)
		}
	}
	for i := range controls {
		if profile == "donation" {
			controls[i].wordForDonor(controls[i].Key, language)
		}
	}
	return controls
}

// ownFirst puts a profile's own fields first: the donor before the donor's organisation.
func ownFirst(fields []*keys.Field) []*keys.Field {
	return slices.SortedStableFunc(slices.Values(fields), func(a, b *keys.Field) int { return len(b.Only) - len(a.Only) })
}

func newControl(f *keys.Field, profile string, language finding.Language) Control {
	control := Control{
		Key: f.Key, Label: f.Label.In(language), Help: f.Help.In(language), Example: example(f), Kind: f.Kind.Name,
		Many: f.Many, Needed: f.NeededBy(profile), Offered: f.OfferedTo(profile), Unused: !f.UsedBy(profile),
		Group: groups[groupOf(f)].heading.In(language), GroupOrder: groupOf(f),
	}
	for _, choice := range f.Choices {
		control.Choices = append(control.Choices, Choice{choice.Code, choice.Label.In(language)})
	}
	for _, inner := range f.Fields {
		added := newControl(inner, profile, language)
		// An author's role goes without saying, and a person's name goes in the first box.
		added.Unused = added.Unused || inner.Key == f.Preset[0] || inner.Key == "person" && f.Child("role") != nil
		control.Fields = append(control.Fields, added)
	}
	return control
}

// example gives one plain text, where the table's may be a mapping or a list.
func example(f *keys.Field) string {
	if strings.HasPrefix(f.Example, "{") && f.Fields != nil {
		return example(f.Fields[0])
	}
	if list, isList := strings.CutPrefix(f.Example, "["); isList {
		first, _, _ := strings.Cut(list, ",")
		return first
	}
	return f.Example
}

// ownToEach are the keys that no two publications can share a value for.
var ownToEach = []string{"title", "subtitle", "other_title", "identifier", "isbn", "doi", "package_id", "abstract", "other_format", "other_version", "original"}

var addressPattern = finding.Text{
	En: "Where each is published. Write {isbn} where its ISBN goes.",
	Sv: "Var de är publicerade. Skriv {isbn} där varje titels ISBN ska stå.",
}

// SharedControls lists the controls for the values that a table's rows share.
func SharedControls(profile string, language finding.Language) []Control {
	controls := Controls(profile, language)
	for i := range controls {
		c := &controls[i]
		c.Unused = c.Unused || slices.Contains(ownToEach, c.Key)
		c.Offered = c.Offered && strings.HasPrefix(c.Key, deliveryKey+".")
		if c.Key == "url" {
			c.Help, c.Example = addressPattern.In(language), "https://www.example.org/bok/{isbn}"
		}
	}
	return controls
}
