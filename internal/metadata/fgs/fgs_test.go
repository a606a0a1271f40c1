package fgs

import "testing"

func TestHrefLeadsBackToItsName(t *testing.T) {
	for name, want := range map[string]string{
		"50% rea #1 [a].pdf": "file:50%25%20rea%20%231%20%5Ba%5D.pdf",
		"a%20b.pdf":          "file:a%2520b.pdf",
		"del 1/Å+2.pdf":      "file:del%201/Å+2.pdf",
	} {
		href := Href(name)
		if back, proper := Name(href); href != want || back != name || !proper {
			t.Errorf("%q: got %q, and back %q, %v", name, href, back, proper)
		}
	}
}

func TestNameReadsOtherMakersAddresses(t *testing.T) {
	for _, c := range []struct {
		href, name string
		proper     bool
	}{
		{"file:%C3%85.pdf", "Å.pdf", true},
		{"file:./a.pdf", "a.pdf", true},
		{"file:///a.pdf", "a.pdf", false},
		{"a.pdf", "a.pdf", false},
		{"/a.pdf", "/a.pdf", false},
		{"file:a b.pdf", "a b.pdf", false},
		{"file:50%.pdf", "50%.pdf", false},
	} {
		if name, proper := Name(c.href); name != c.name || proper != c.proper {
			t.Errorf("%q: got %q, %v", c.href, name, proper)
		}
	}
}
