package xsd

import (
	"maps"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// Checker holds elements against the models. Give it a whole element with Check,
// or one that is read piece by piece with Enter, its children, and Leave.
// Whether IDs are unique and references lead anywhere is the caller's concern.
type Checker struct {
	Edition Edition
	// Report gets each finding, with the elements from the first one down to the one at fault.
	Report func(path []*xmltree.Element, f finding.Finding)
	// Skip, if set, picks by their paths the elements that the caller checks by other means.
	Skip func(path []*xmltree.Element) bool

	path   []*xmltree.Element
	frames []frame
	counts []int // of the children in each slot of each frame
}

// frame is how far the check of one open element has come.
type frame struct {
	rule    *rule // nil for an element that we have no model of
	ignored bool  // it is reported or skipped, so what it holds is of no interest
	counts  int   // where its slots begin in Checker.counts
	slot    int   // the furthest that has been used
	latest  string
	apart   [2]string // the first child on each side
}

// Check holds an element, with all that is in it, in its place under those that are entered.
func (c *Checker) Check(e *xmltree.Element) {
	c.Enter(e)
	if !c.frames[len(c.frames)-1].ignored {
		for _, child := range e.Children {
			c.Check(child)
		}
	}
	c.Leave()
}

// Enter checks an element's place and its attributes.
func (c *Checker) Enter(e *xmltree.Element) {
	c.path = append(c.path, e)
	f := frame{counts: len(c.counts)}
	f.rule, f.ignored = c.admit(e)
	if c.Skip != nil && c.Skip(c.path) {
		f.rule, f.ignored = nil, true
	}
	if !f.ignored {
		f.rule = c.retype(e, f.rule)
	}
	if f.rule != nil {
		c.checkAttributes(e, f.rule)
		c.counts = append(c.counts, make([]int, len(f.rule.slots))...)
	}
	c.frames = append(c.frames, f)
}

// Leave checks the text of the element that was entered last, and that it lacks no child.
func (c *Checker) Leave() {
	last := len(c.frames) - 1
	if e, f := c.path[last], c.frames[last]; f.rule != nil {
		if f.rule.text != nil {
			c.checkValue(e.Name, e.Text, f.rule.text)
		} else if text := xmltree.Trim(e.Text); text != "" || e.Text != "" && len(f.rule.slots) == 0 {
			c.report(strayText.With(e.Name, xmltree.Excerpt(text)))
		}
		for i, slot := range f.rule.slots {
			if count := c.counts[f.counts+i]; count < slot.min {
				c.report(slot.lack(e.Name, count))
			}
		}
	}
	c.counts = c.counts[:c.frames[last].counts]
	c.frames = c.frames[:last]
	c.path = c.path[:last]
}

func (c *Checker) report(f finding.Finding) {
	f.Line = c.path[len(c.path)-1].Line
	c.Report(c.path, f)
}

func (c *Checker) grammar(space string) *grammar {
	if space == xmltree.METS {
		return metsGrammar()
	}
	return modsGrammars[c.Edition]()
}

// admit finds an element its slot in its parent, and its rule.
func (c *Checker) admit(e *xmltree.Element) (r *rule, ignored bool) {
	if len(c.frames) == 0 {
		return c.ruleAnywhere(e), false
	}
	parent, f := c.path[len(c.frames)-1], &c.frames[len(c.frames)-1]
	if f.ignored {
		return nil, true
	}
	if f.rule == nil {
		return c.ruleAnywhere(e), false
	}
	if _, takesAny := f.rule.slotOf["any"]; takesAny {
		c.counts[f.counts]++
		return c.ruleAnywhere(e), false
	}
	slot, known := f.rule.slotOf[e.Name]
	if !known || e.Space != parent.Space {
		c.report(refuse(e, parent, f.rule, c.Edition))
		return nil, true
	}
	c.count(e, parent, f, slot)
	if local := c.grammar(e.Space).within[[2]string{parent.Name, e.Name}]; local != nil {
		return local, false
	}
	return c.ruleOf(e), false
}

// ruleAnywhere is for a place that takes any element: there, those of MODS must
// still be right, and others are let be.
func (c *Checker) ruleAnywhere(e *xmltree.Element) *rule {
	if e.Space == xmltree.MODS || e.Is(xmltree.METS, "mets") {
		return c.ruleOf(e)
	}
	return nil
}

func (c *Checker) ruleOf(e *xmltree.Element) *rule {
	if c.Edition == KBDeposit && e.Is(xmltree.MODS, "accessCondition") {
		if _, typed := e.LookUp("type"); !typed {
			return c.grammar(e.Space).elements[untypedAccess]
		}
	}
	return c.grammar(e.Space).elements[e.Name]
}

func (c *Checker) count(e, parent *xmltree.Element, f *frame, slot int) {
	c.counts[f.counts+slot]++
	switch {
	case c.counts[f.counts+slot] > f.rule.slots[slot].max:
		c.report(tooMany.With(parent.Name, strings.Join(f.rule.slots[slot].names, "/")))
	case slot >= f.slot:
		f.slot, f.latest = slot, e.Name
	case f.rule.order == strictOrder:
		c.report(outOfOrder.With(e.Name, f.latest, parent.Name))
	case f.rule.order == advisedOrder:
		c.report(unusualOrder.With(e.Name, f.latest))
	}
	for side, names := range f.rule.apart {
		if f.apart[side] == "" && names[e.Name] {
			f.apart[side] = e.Name
			if f.apart[1-side] != "" {
				c.report(together.With(parent.Name, f.apart[0], f.apart[1]))
			}
		}
	}
}

// retype follows xsi:type, by which SwePub gives elements more attributes than they have.
func (c *Checker) retype(e *xmltree.Element, declared *rule) *rule {
	i := slices.IndexFunc(e.Attrs, func(a xmltree.Attr) bool { return a.Name == "type" && a.Space == xmltree.XSI })
	if i < 0 {
		return declared
	}
	var named *rule
	if name, found := strings.CutPrefix(e.Attrs[i].Value, "mods:"); found {
		named = c.grammar(xmltree.MODS).types[name]
	} else if name, found := strings.CutPrefix(e.Attrs[i].Value, "mets:"); found {
		named = c.grammar(xmltree.METS).types[name]
	}
	if declared != nil && !named.isOrExtends(declared) {
		c.report(wrongType.With(e.Name, xmltree.Excerpt(e.Attrs[i].Value)))
		return nil // its attributes were meant for that type
	}
	return named
}

func (c *Checker) checkAttributes(e *xmltree.Element, r *rule) {
	required := 0
	for _, attr := range e.Attrs {
		name := attr.Written()
		switch form, known := r.attrs[name]; {
		case known:
			if !form.holds(attr.Value) {
				c.checkValue(e.Name+"/@"+name, attr.Value, form)
			}
			if slices.Contains(r.required, name) {
				required++
			}
		case attr.Space == xmltree.XMLNS, name == "xsi:type", name == "xsi:schemaLocation", name == "xsi:noNamespaceSchemaLocation":
		case len(r.attrs) == 0:
			c.report(unknownAttribute.With(e.Name, xmltree.Excerpt(name), "").WithHint(takeItOut))
		default:
			c.report(unknownAttribute.With(e.Name, xmltree.Excerpt(name), strings.Join(slices.Sorted(maps.Keys(r.attrs)), ", ")))
		}
	}
	if required == len(r.required) {
		return
	}
	for _, name := range r.required {
		if _, present := e.LookUp(name); !present {
			c.report(lacksAttribute.With(e.Name, name))
		}
	}
}

func (f *form) holds(value string) bool {
	if f.padded {
		value = xmltree.Trim(value)
	}
	return f.accepts(value)
}

func (c *Checker) checkValue(of, value string, f *form) {
	switch trimmed := strings.TrimSpace(value); {
	case f.holds(value):
	case trimmed != "" && f.accepts(trimmed):
		c.report(paddedValue.With(of, xmltree.Excerpt(trimmed)))
	default:
		c.report(badValue.With(of, xmltree.Excerpt(trimmed), f.wanted))
	}
}
