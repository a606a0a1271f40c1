package xmltree

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

// outline lists the start tags and then the text of each element, without white space.
func (e *Element) outline() string {
	out := "<" + e.Name
	for _, attr := range e.Attrs {
		if out += " " + attr.Name; attr.Space != XSI {
			out += "=" + strings.Join(strings.Fields(attr.Value), "")
		}
	}
	for _, child := range e.Children {
		out += child.outline()
	}
	return out + ">" + strings.Join(strings.Fields(e.Text), "")
}

// parseWithStandardLibrary gives a second opinion.
func parseWithStandardLibrary(document []byte) (*Element, error) {
	open := []*Element{{}}
	for decoder := xml.NewDecoder(bytes.NewReader(document)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0].Children[0], nil
		} else if err != nil {
			return nil, err
		}
		switch parent := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			e := &Element{Name: token.Name.Local}
			for _, attr := range token.Attr {
				if attr.Name.Space != "xmlns" && attr.Name != (xml.Name{Local: "xmlns"}) {
					e.Attrs = append(e.Attrs, Attr{attr.Name.Space, attr.Name.Local, attr.Value})
				}
			}
			parent.Add(e)
			open = append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.Text += string(token)
		}
	}
}

// FuzzParse holds what we accept against encoding/xml, which accepts more.
func FuzzParse(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte("\xff\xfe<\x00a\x00/\x00>\x00"))
	f.Add([]byte("<?xml version='1.0' encoding='latin1'?><!DOCTYPE a SYSTEM 'a'><a>\xe5</a>"))
	f.Fuzz(func(t *testing.T, document []byte) {
		ours, err := Parse(bytes.NewReader(document))
		if err != nil {
			if fault, _ := errors.AsType[finding.Finding](err); fault.Line < 1 || !errors.Is(err, finding.ErrInvalid) {
				t.Errorf("a fault without a line: %v", err)
			}
			return
		}
		// It knows only UTF-8 and XML 1.0's older letters, and reads declarations its own way.
		bothKnow := !bytes.ContainsFunc(document, func(r rune) bool { return r == 0 || r > 'ö' }) &&
			!bytes.Contains(document, []byte("<!D")) && !bytes.Contains(document, []byte("encoding")) &&
			bytes.Count(document, []byte("version")) == bytes.Count(document, []byte(`version="1.0"`))
		if !bothKnow {
			return
		}
		if theirs, err := parseWithStandardLibrary(document); err != nil {
			t.Errorf("only we accept it: %v", err)
		} else if ours.outline() != theirs.outline() {
			t.Errorf("we read %s\nand they %s", ours.outline(), theirs.outline())
		}
	})
}
