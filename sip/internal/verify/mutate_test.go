package verify_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// oddValues lie at the edges of the schemas' types.
var oddValues = []string{
	"", " ", "x", "a b", "åäö", "0", "1", "-1", "+7", "1.5", "99999999999", "99999999999999999999", "1a", "a:b", "sv", "sv_SE", "en-GB",
	"2013", "201", "2013-01-29", "2013-02-30T10:00:00", "2013-01-29T24:00:00", "2013-01-29T10:11", "2013-01-29T10:11:60",
	"2013-01-29T10:11:24+15:00", "2013-01-29T10:11:24.Z", "2013-01-29T1:11:24Z", "0000-01-01T00:00:00", "2013-01-29 10:11:24",
	"http://a.se/", "http://a.se/a b", "http://a.se/50%", "http://a.se/?a[]=1", "http://a.se/#a#b", "http://a.se:x/", "http://[::1]/",
	"HTTP://a.se/a", "ftp://a", "mailto:a@b.se", ":a", "1:a", "file:a.pdf", "text/html", "Text/HTML", "a/b", "text/html; charset=utf-8",
	"aGVq", "aGV", "aGV=", "ID1", "dmdSec001", "ID1 ID2", "gratis", "mods:identifierDefinition", "mods:dateDefinition", "mets:divType",
}

// mutator makes one random change in a document, with words from KB's own schemas.
type mutator struct {
	*rand.Rand
	elements   map[string][]string // by namespace
	attributes map[string][]string
	values     map[string][]string // by the attribute that has them listed
	anyValue   []string
}

func newMutator(t *testing.T) *mutator {
	m := &mutator{elements: map[string][]string{}, attributes: map[string][]string{}, values: map[string][]string{}}
	for _, source := range [][2]string{{xmltree.METS, "eARD_Paket_FGS-PUBL_mets.xsd"}, {xmltree.MODS, "mods-3-7.xsd"}} {
		text, err := os.ReadFile(testenv.Reference(t, "schemas", source[1]))
		if err != nil {
			t.Fatal(err)
		}
		m.learn(source[0], "", parse(t, text))
		m.attributes[source[0]] = append(m.attributes[source[0]],
			"xlink:href", "xlink:type", "xlink:show", "xlink:label", "xlink:from", "xlink:role", "xml:lang", "xsi:type", "xsi:nil")
	}
	return m
}

func (m *mutator) learn(space, attribute string, e *xmltree.Element) {
	switch name, value := e.Attr("name"), e.Attr("value")+e.Attr("fixed"); {
	case e.Name == "element" && name != "":
		m.elements[space] = append(m.elements[space], name)
	case strings.HasSuffix(e.Name, "Type") && name != "":
		m.values["xsi:type"] = append(m.values["xsi:type"], map[string]string{xmltree.METS: "mets:", xmltree.MODS: "mods:"}[space]+name)
	case e.Name == "attribute" && name != "":
		attribute, m.attributes[space] = name, append(m.attributes[space], name)
		fallthrough
	case e.Name == "enumeration":
		m.values[attribute], m.anyValue = append(m.values[attribute], value), append(m.anyValue, value)
	}
	for _, child := range e.Children {
		m.learn(space, attribute, child)
	}
}

func pick[T any](m *mutator, from []T) T { return from[m.IntN(len(from))] }

func (m *mutator) value(attribute, old string) string {
	switch listed := m.values[attribute]; m.IntN(6) {
	case 0:
		return pick(m, []string{" " + old, old + "\n", strings.ToUpper(old), old + old, old[:len(old)/2]})
	case 1, 2:
		if len(listed) > 0 {
			return pick(m, listed)
		}
	case 3:
		return pick(m, m.anyValue)
	}
	return pick(m, oddValues)
}

// mutate returns the changed document, and the change in words.
func (m *mutator) mutate(t *testing.T, document []byte) ([]byte, string) {
	root := parse(t, document)
	if m.IntN(12) == 0 {
		return m.mutateText(serialise(root))
	}
	var all []*xmltree.Element
	parents := map[*xmltree.Element]*xmltree.Element{}
	for queue := []*xmltree.Element{root}; len(queue) > 0; queue = queue[1:] {
		if e := queue[0]; e.Space == xmltree.METS || e.Space == xmltree.MODS {
			all, queue = append(all, e), append(queue, e.Children...)
			for _, child := range e.Children {
				parents[child] = e
			}
		}
	}
	e := pick(m, all)
	where := fmt.Sprintf("%s on line %d: ", e.Name, e.Line)
	if e == root || m.IntN(2) == 0 {
		where += m.mutateValue(e)
	} else {
		where += m.mutatePlace(e, parents[e], pick(m, all))
	}
	return serialise(root), where
}

func (m *mutator) mutateText(document []byte) ([]byte, string) {
	at, length := m.IntN(len(document)), m.IntN(2)
	text := pick(m, []string{"", "", "x", " ", "<", ">", "&", "\"", "/", ":", "=", "\x00", "\xe5", "<!-- -->", "&#229;", "]]>"})
	change := fmt.Sprintf("%q for %d bytes after %q", text, length, document[max(at-40, 0):at])
	return slices.Replace(document, at, at+length, []byte(text)...), change
}

func (m *mutator) mutateValue(e *xmltree.Element) string {
	switch i, kind := m.IntN(max(len(e.Attrs), 1)), m.IntN(6); {
	case kind == 0 && len(e.Attrs) > 0:
		name := e.Attrs[i].Name
		e.Attrs = slices.Delete(e.Attrs, i, i+1)
		return "removed @" + name
	case kind <= 2 && len(e.Attrs) > 0:
		e.Attrs[i].Value = m.value(e.Attrs[i].Written(), e.Attrs[i].Value)
		return fmt.Sprintf("set @%s=%q", e.Attrs[i].Name, e.Attrs[i].Value)
	case kind == 3:
		e.Children, e.Text = nil, m.value("", e.Text)
		return fmt.Sprintf("set its text to %q", e.Text)
	}
	name := pick(m, m.attributes[e.Space])
	value := m.value(name, "x")
	e.Set(name, "?").Attrs[len(e.Attrs)-1].Value = value
	return fmt.Sprintf("added @%s=%q", name, value)
}

func (m *mutator) mutatePlace(e, parent, other *xmltree.Element) string {
	i := slices.Index(parent.Children, e)
	switch m.IntN(8) {
	case 0:
		parent.Children = slices.Delete(parent.Children, i, i+1)
		return "removed"
	case 1:
		parent.Children = slices.Insert(parent.Children, i, e)
		return "doubled"
	case 2:
		j := m.IntN(len(parent.Children))
		parent.Children[i], parent.Children[j] = parent.Children[j], e
		return "swapped with " + parent.Children[i].Name
	case 3:
		e.Name = pick(m, m.elements[e.Space])
		return "renamed " + e.Name
	case 4:
		e.Space = pick(m, []string{xmltree.METS, xmltree.MODS, ""})
		return "moved to the namespace " + e.Space
	case 5:
		parent.Children = slices.Replace(parent.Children, i, i+1, e.Children...)
		return "replaced by its children"
	case 6:
		e.Children = slices.Insert(e.Children, m.IntN(len(e.Children)+1), clone(other))
		return fmt.Sprintf("given a copy of %s from line %d", other.Name, other.Line)
	}
	added := &xmltree.Element{Space: e.Space, Name: pick(m, m.elements[e.Space]), Text: pick(m, []string{"", "1999"})}
	parent.Children = slices.Insert(parent.Children, i, added)
	return fmt.Sprintf("put after a new %s with %q", added.Name, added.Text)
}

func clone(e *xmltree.Element) *xmltree.Element {
	copied := *e
	copied.Children = nil
	for _, child := range e.Children {
		copied.Add(clone(child))
	}
	return &copied
}

func parse(t *testing.T, document []byte) *xmltree.Element {
	t.Helper()
	root, err := xmltree.Parse(bytes.NewReader(document))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func serialise(root *xmltree.Element) []byte {
	root.Set("xmlns:mets", xmltree.METS).Set("xmlns:mods", xmltree.MODS).Set("xmlns:xlink", xmltree.XLink).Set("xmlns:xsi", xmltree.XSI)
	return root.Append([]byte(xmltree.Declaration), 0)
}
