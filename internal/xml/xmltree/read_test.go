package xmltree

import (
	"bytes"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/fgspubl/fgspubl/finding"
)

const sample = `<?xml version="1.0"?>
<!-- a <comment> -->
<m:mods xmlns:m="http://www.loc.gov/mods/v3" xmlns:l="http://www.w3.org/1999/xlink">
  <m:note l:href = 'a&amp;b>' type="one
two&#10;">R&#xE4;k<!-- -->sm&#246;rg<![CDATA[å<s>]]> &lt;3</m:note >
  <?page 2?><name xmlns="http://www.loc.gov/mods/v3"><etal/></name>
</m:mods>
`

func TestParse(t *testing.T) {
	want := &Element{Space: MODS, Name: "mods", Line: 3, Attrs: []Attr{}, Children: []*Element{
		{Space: MODS, Name: "note", Line: 4, Text: "Räksmörgå<s> <3", Attrs: []Attr{{XLink, "href", "a&b>"}, {"", "type", "one two\n"}}},
		{Space: MODS, Name: "name", Line: 6, Attrs: []Attr{}, Children: []*Element{{Space: MODS, Name: "etal", Line: 6}}},
	}}
	// The padding moves each byte of the sample over the end of a chunk.
	for padding := chunkSize - len(sample) - 40; padding < chunkSize; padding++ {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			text := strings.Replace(strings.ReplaceAll(sample, "\n", lineEnd), "<comment>", strings.Repeat("x", padding), 1)
			if got, err := Parse(iotest.DataErrReader(strings.NewReader(text))); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("padding %d, line end %q: got %+v, %v", padding, lineEnd, got, err)
			}
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct {
		text, code string
		line       int
		says       string
	}{
		{"", "not-xml", 1, ""},
		{"%PDF-1.4\n<<>>", "not-xml", 1, ""},
		{"\xff\xd8\xff\xe0<", "not-xml", 1, ""},
		{"</a>", "not-xml", 1, ""},
		{"<a>\n<b>\n</a>", "xml-malformed", 3, "<b> from line 2"},
		{"<a>\n<b>text", "xml-malformed", 2, "ends inside <b>"},
		{"<a/>\n<a/>", "xml-malformed", 2, "after the last"},
		{"<a/>x", "xml-malformed", 1, "after the last"},
		{"\n<?xml version='1.0'?><a/>", "xml-malformed", 2, "must come first"},
		{"<?xml encoding='UTF-8'?><a/>", "xml-malformed", 1, "first line"},
		{"<a b='1' b='2'/>", "xml-malformed", 1, "b is given twice"},
		{"<a xmlns:x='u' xmlns:y='u' x:b='1' y:b='2'/>", "xml-malformed", 1, "y:b is given twice"},
		{"<a xmlns='u' xmlns='v'/>", "xml-malformed", 1, "xmlns is given twice"},
		{"<a b='1'c='2'/>", "xml-malformed", 1, "proper tag"},
		{"<a b=1/>", "xml-malformed", 1, "proper tag"},
		{"<a b='1/>\n<c d='2'/>", "xml-malformed", 1, "proper tag"},
		{"<a>\n1 < 2</a>", "xml-malformed", 2, "&lt;"},
		{"<a><x:b xmlns:x='u'/>\n<x:b/></a>", "xml-malformed", 2, "prefix x"},
		{"<1a/>", "xml-malformed", 1, "cannot be the name"},
		{"<a>\nA & B\n</a>", "xml-malformed", 2, "&amp;"},
		{"<a>\n]]></a>", "xml-malformed", 2, "]]&gt;"},
		{"<a>\n\v</a>", "xml-malformed", 2, "U+000B"},
		{"<a><!-- a -- b --></a>", "xml-malformed", 1, "hyphens"},
		{"<a>\n<!-- a\n\n", "xml-malformed", 2, "-->"},
		{"<a>\n\n&nbsp;</a>", "xml-entity", 3, "&nbsp;"},
		{"<a>&#1;</a>", "xml-entity", 1, ""},
		{"<a>&#xD800;</a>", "xml-entity", 1, ""},
		{"<a>\nr\xe4k</a>", "xml-not-utf8", 2, ""},
		{"<?xml version='1.0' encoding='runes'?><a/>", "xml-encoding-unknown", 1, "runes"},
		{"<!DOCTYPE a [<!ENTITY x SYSTEM 'secret.txt'>]><a>&x;</a>", "xml-doctype", 1, ""},
		{"<!DOCTYPE a [\n<!ENTITY a 'ha'><!ENTITY b '&a;&a;'>]><a>&b;</a>", "xml-doctype", 1, ""},
		{"<!DOCTYPE a SYSTEM 'a.dtd'><a>&x;</a>", "xml-entity", 1, ""},
		{strings.Repeat("<a>", maxDepth+1), "xml-limit", 1, "deep"},
		{"<a" + strings.Repeat(" b='1'", maxAttributes+1) + "/>", "xml-limit", 1, "attributes"},
		{strings.Repeat("<a xmlns:b='u' xmlns:c='u'>", maxAttributes), "xml-limit", 1, "prefixes"},
	} {
		root, err := Parse(strings.NewReader(c.text))
		var got finding.Finding
		if root != nil || !errors.Is(err, finding.ErrInvalid) || !errors.As(err, &got) ||
			got.Code != c.code || got.Line != c.line || !strings.Contains(got.Message, c.says) {
			t.Errorf("%.60q: got %s on line %d (%v), want %s on line %d with %q", c.text, got.Code, got.Line, err, c.code, c.line, c.says)
		}
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		declared string
		saved    encoding.Encoding
		misnamed bool
	}{
		{"UTF-8", unicode.UTF8BOM, false},
		{"utf8", unicode.UTF8, false},
		{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), false},
		{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM), false},
		{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), false},
		{"UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), false},
		{"ISO-8859-1", charmap.ISO8859_1, false},
		{"windows-1252", charmap.Windows1252, false},
		{"macintosh", charmap.Macintosh, false},
		{"IBM850", charmap.CodePage850, false},
		{"UTF-8", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), true},
		{"utf-16", unicode.UTF8, true},
		{"ISO-8859-1", unicode.UTF8, true},
	} {
		saved, err := c.saved.NewEncoder().String(`<?xml version="1.0" encoding="` + c.declared + `"?><a>Räksmörgås</a>`)
		if err != nil {
			t.Fatal(err)
		}
		r := NewReader(strings.NewReader(saved))
		if got := r.Fill(r.Root()).Value(); got != "Räksmörgås" || (len(r.Findings()) > 0) != c.misnamed {
			t.Errorf("%s saved as %v: got %q, %v", c.declared, c.saved, got, r.Findings())
		}
	}
}

func TestTypeNamesAreResolved(t *testing.T) {
	for attributes, want := range map[string]string{
		`xmlns:m="` + MODS + `" i:type="m:name"`: "mods:name",
		`xmlns="` + MODS + `" i:type="name"`:     "mods:name",
		`xmlns="` + METS + `" i:type="name"`:     "mets:name",
		`xmlns:mods="other" i:type="mods:name"`:  "{other}name",
		`i:type="mods:name"`:                     "{}name",
	} {
		root, err := Parse(strings.NewReader(`<a xmlns:i="` + XSI + `" ` + attributes + `/>`))
		if got := root.Attr("xsi:type"); got != want {
			t.Errorf("%s: got %q, %v, want %q", attributes, got, err, want)
		}
	}
}

func TestChildrenMayBeFilledEnteredOrPassed(t *testing.T) {
	r := NewReader(strings.NewReader("<r><pass><x/></pass>stray<fill>a<x/></fill><enter><x/><y/></enter><last/></r>"))
	root := r.Root()
	var seen []string
	for child := range r.Children(root) {
		seen = append(seen, child.Name)
		switch child.Name {
		case "fill":
			seen = append(seen, r.Fill(child).Text)
		case "enter":
			for inner := range r.Children(child) {
				seen = append(seen, inner.Name)
				break
			}
		}
	}
	if got := strings.Join(seen, " "); got != "pass fill a enter x last" || root.Text != "stray" || root.Children != nil || r.Err() != nil {
		t.Errorf("saw %q, root %+v, %v", got, root, r.Err())
	}
}

// endless repeats a text for ever.
type endless struct {
	text []byte
	at   int
}

func repeating(head, text string) io.Reader {
	return io.MultiReader(strings.NewReader(head), &endless{text: bytes.Repeat([]byte(text), 4096)})
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestFindHoldsOneRecordAtATime(t *testing.T) {
	r := NewReader(repeating("<list>", "<record><mods><title>A</title></mods></record>\n"))
	r.Root()
	count := 0
	for record := range r.Find("", "mods") {
		if count++; count == 20_000 {
			if record.Line != count || record.First("title").Value() != "A" || cap(r.buf) > 2*chunkSize {
				t.Errorf("record %+v, buffer of %d bytes", record, cap(r.buf))
			}
			return
		}
	}
	t.Fatal(r.Err())
}

func TestEndlessPiecesAreRefused(t *testing.T) {
	for head, text := range map[string]string{"<a>": "x", "<a><!--": "x", "<a b='": "x", "<c>": "<b a='' b='' c='' d=''/>"} {
		var got finding.Finding
		if _, err := Parse(repeating(head, text)); !errors.As(err, &got) || got.Code != "xml-limit" {
			t.Errorf("%s%s…: got %v", head, text, err)
		}
	}
}

func TestSourceErrorIsNotTheDocumentsFault(t *testing.T) {
	broken := errors.New("disk")
	for _, size := range []int{0, 10, 2 * chunkSize} {
		r := NewReader(io.MultiReader(io.LimitReader(repeating("<a>", "<b/>"), int64(size)), iotest.ErrReader(broken)))
		if r.Fill(r.Root()); !errors.Is(r.Err(), broken) || errors.Is(r.Err(), finding.ErrInvalid) || len(r.Findings()) > 0 {
			t.Errorf("after %d bytes: %v, %v", size, r.Err(), r.Findings())
		}
	}
}

func TestMixedContentKeepsItsOrder(t *testing.T) {
	title, err := Parse(strings.NewReader("<title>CO<sub>2</sub> i <i>luft</i></title>"))
	if err != nil || title.Text != "CO i " || title.Children[0].At != 2 || title.Children[1].At != 5 {
		t.Errorf("got %+v, %v", title, err)
	}
}
