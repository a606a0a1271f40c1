package sheet

import (
	"reflect"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// Marshal writes a publication as a YAML sheet that a person can read and edit,
// in the short forms wherever they say the same. Parse gives the values back.
func Marshal(p *Publication) []byte {
	root := p.asTyped()
	keys.Sheet().Shorten(root)
	return []byte(root.YAML())
}

// asTyped returns the values as if they had been typed in a sheet, each in its full form.
func (p *Publication) asTyped() *sheettree.Node {
	typed := *p
	typed.Delivery = p.Delivery.withoutDefaults(profileDeliveries[p.Profile])
	root := sheettree.Root("", 0)
	unbindFields(keys.Sheet(), reflect.ValueOf(&typed).Elem(), root)
	return root
}

// withoutDefaults takes out what complete would fill in again.
func (d Delivery) withoutDefaults(given Delivery) Delivery {
	unless := func(text, usual string) string {
		if text == usual {
			return ""
		}
		return text
	}
	if d.Sender == d.Archivist {
		d.Sender = Agent{}
	}
	if d.Archivist == (Agent{Name: d.Donor.Name}) && given.Agreement != "" {
		d.Archivist = Agent{}
	}
	d.Status, d.Type = unless(d.Status, StatusNew), unless(d.Type, given.Type)
	d.Specification, d.Agreement = unless(d.Specification, given.Specification), vocab.Short(unless(d.Agreement, given.Agreement))
	for _, agent := range []*Agent{&d.Archivist, &d.Sender, &d.Donor} {
		agent.ID = vocab.Short(agent.ID)
	}
	return d
}
