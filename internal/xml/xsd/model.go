// Package xsd knows what METS and MODS 3.5 and 3.8 may hold, with KB's additions, and
// holds elements against that without any schema file.
package xsd

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
)

// model says what some elements may hold. The tables in mets.go, mods.go, mods38.go and kb.go are made of these.
type model struct {
	// of names the elements; "part/extent" is extent only where it stands in part.
	of string
	// name is what xsi:type and extends call the model.
	name string
	// extends names a model whose text and attributes this one has too.
	extends string
	// amends lets each element keep all that its earlier model says, but for what this one does.
	amends bool

	// children lists slots, in order. A slot is names joined by "|", or "any", and
	// then "?", "*", "+", "2+" or "3+" unless it takes exactly one element.
	children string
	order    order
	// apart names two slots' worth of children that may not stand together.
	apart [2]string

	// text is the form of the text, and empty if there may be none.
	text string
	// attrs lists attributes between commas: a name, "!" if it is required, and
	// "=" and a form unless any text will do.
	attrs string
}

type order int

const (
	strictOrder order = iota
	advisedOrder
	anyOrder
)

// rule is a model made ready for use.
type rule struct {
	name     string
	base     *rule
	slots    []slot
	slotOf   map[string]int
	order    order
	apart    [2]map[string]bool
	text     *form
	attrs    map[string]*form
	required []string
}

type slot struct {
	names    []string
	min, max int
}

// grammar is the rules of one namespace.
type grammar struct {
	elements map[string]*rule
	within   map[[2]string]*rule // by parent and element
	types    map[string]*rule
}

// Edition is a set of demands on MODS. METS is always as KB has it.
type Edition int

// The editions. Each of the first three is stricter than the one before.
const (
	Plain     Edition = iota // MODS 3.5 as the Library of Congress has it
	KB                       // with the additions of KB's XSD 1.0 schema
	KBDeposit                // and those of its XSD 1.1 schema, which only a legal deposit meets
	MODS38                   // MODS 3.8, as SwePub uses it; it also takes 3.6 and 3.7
)

var (
	metsGrammar  = sync.OnceValue(func() *grammar { return compile(metsModels) })
	modsGrammars = [...]func() *grammar{
		Plain:     sync.OnceValue(func() *grammar { return compile(modsModels) }),
		KB:        sync.OnceValue(func() *grammar { return compile(modsModels, kbModels) }),
		KBDeposit: sync.OnceValue(func() *grammar { return compile(modsModels, kbModels, depositModels) }),
		MODS38:    sync.OnceValue(func() *grammar { return compile(modsModels, mods38Models) }),
	}
)

// compile lets a later model take an element over from an earlier one.
func compile(tables ...[]model) *grammar {
	g := &grammar{elements: map[string]*rule{}, within: map[[2]string]*rule{}, types: map[string]*rule{}}
	for _, m := range slices.Concat(tables...) {
		g.add(m)
	}
	return g
}

func (g *grammar) add(m model) {
	r := m.compile(g.types[m.extends])
	if m.name != "" && !m.amends {
		g.types[m.name] = r
	}
	for element := range strings.FieldsSeq(strings.ReplaceAll(m.of, "|", " ")) {
		parent, child, local := strings.Cut(element, "/")
		path := [2]string{parent, child}
		if m.amends {
			r = m.amend(cmp.Or(g.within[path], g.elements[element]))
		}
		if local {
			g.within[path] = r
		} else {
			g.elements[element] = r
		}
	}
}

func (m model) amend(earlier *rule) *rule {
	r := m.compile(earlier)
	r.name = cmp.Or(m.name, earlier.name)
	if m.children == "" {
		r.slots, r.slotOf, r.order, r.apart = earlier.slots, earlier.slotOf, earlier.order, earlier.apart
	}
	return r
}

func (m model) compile(base *rule) *rule {
	r := &rule{name: m.name, base: base, order: m.order, slotOf: map[string]int{}, attrs: map[string]*form{}}
	if base != nil {
		r.text = base.text
		maps.Copy(r.attrs, base.attrs)
	}
	if m.text != "" {
		r.text = parseForm(m.text)
	}
	for attr := range strings.SplitSeq(m.attrs, ",") {
		name, form, _ := strings.Cut(strings.TrimSpace(attr), "=")
		name, required := strings.CutSuffix(name, "!")
		if required {
			r.required = append(r.required, name)
		}
		if name != "" {
			r.attrs[name] = parseForm(form)
		}
	}
	for written := range strings.FieldsSeq(m.children) {
		s := parseSlot(written)
		for _, name := range s.names {
			r.slotOf[name] = len(r.slots)
		}
		r.slots = append(r.slots, s)
	}
	for side, names := range m.apart {
		r.apart[side] = map[string]bool{}
		for name := range strings.SplitSeq(names, "|") {
			r.apart[side][name] = true
		}
	}
	return r
}

func parseSlot(written string) slot {
	names := strings.TrimRight(written, "?*+23")
	s := slot{names: strings.Split(names, "|"), min: 1, max: math.MaxInt}
	switch count := written[len(names):]; count {
	case "":
		s.max = 1
	case "?":
		s.min, s.max = 0, 1
	case "*":
		s.min = 0
	case "2+", "3+":
		s.min = int(count[0] - '0')
	}
	return s
}

// isOrExtends reports whether xsi:type may put r in the place of declared.
func (r *rule) isOrExtends(declared *rule) bool {
	return r != nil && (r == declared || r.name != "" && r.name == declared.name || r.base.isOrExtends(declared))
}
