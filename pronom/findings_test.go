package pronom_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/pronom"
)

const (
	png    = "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR....\x00\x00\x00\x00IEND\xaeB`\x82"
	mp4    = "\x00\x00\x00\x18ftypmp42\x00\x00\x00\x00mp42isom....moov"
	binary = "\x03\x05\x07 nothing known \x00\x01"
)

func TestAnswersAndDoubt(t *testing.T) {
	id := identifier(t, pronom.Builtin)
	docx := string(zipOf(t, "[Content_Types].xml", wordTypes))
	for _, test := range []struct {
		name, content string
		puid, mime    string
		basis         pronom.Basis
		findings      string
	}{
		{"a.png", png, "fmt/11", "image/png", pronom.BySignature, ""},
		{"A.PNG", png, "fmt/11", "image/png", pronom.BySignature, ""},
		{"a.jpg", png, "fmt/11", "image/png", pronom.BySignature, "warning format-extension-mismatch"},
		{"a", png, "fmt/11", "image/png", pronom.BySignature, "note format-extension-unusual"},
		{"a.png", png[:20], "", "image/png", "", "warning format-not-as-named"},
		{"a.pdf", "<!DOCTYPE html><p>404", "fmt/471", "text/html", pronom.BySignature, "warning format-extension-mismatch"},
		{"a.eps", "%!PS-Adobe-3.0\n", "x-fmt/408", "application/postscript", pronom.BySignature, "note format-extension-unusual"},
		{"a.xsd", `<?xml version="1.0"?><a/>`, "fmt/101", "application/xml", pronom.BySignature, "note format-extension-unusual"},

		{"a.txt", "Räksmörgås\r\n", "x-fmt/111", "text/plain", pronom.ByText, ""},
		{"latin.txt", "R\xe4ksm\xf6rg\xe5s", "x-fmt/111", "text/plain", pronom.ByText, ""},
		{"wide.txt", "\xff\xfeR\x00\xe4\x00k\x00", "x-fmt/111", "text/plain", pronom.ByText, ""},
		{"dos.txt", "Text\r\n\x1a", "x-fmt/111", "text/plain", pronom.ByText, ""},
		{"a.txt", "eight ok" + "then DEL\x7f.......", "", "application/octet-stream", "", "warning format-not-as-named"},
		{"LÄSMIG", "Text", "x-fmt/111", "text/plain", pronom.ByText, "note format-text-only"},
		{"a.csv", "a,b\n", "x-fmt/18", "text/csv", pronom.ByExtension, "note format-extension-only"},
		{"a.json", "{}", "fmt/817", "application/json", pronom.ByExtension, "note format-extension-only"},
		{"a.py", "BM = 1", "fmt/938", "text/plain", pronom.ByExtension, "note format-extension-only"},
		{"part.html", "<p>Text</p>", "", "text/html", "", "note format-unknown-text"},
		{"icon.svg", "<svg></svg>", "", "image/svg+xml", "", "note format-unknown-text"},

		{"a.lodjur", binary, "", "application/octet-stream", "", "warning format-unknown"},
		{"empty.pdf", "", "", "application/octet-stream", "", ""},
		{"empty.txt", "", "x-fmt/111", "text/plain", pronom.ByExtension, ""},

		{"a.mp4", mp4, "fmt/199", "video/mp4", pronom.BySignature, ""},
		{"a.m4a", mp4, "fmt/199", "audio/mp4", pronom.BySignature, ""},
		{"a.xz", "\xfd7zXZ\x00..YZ", "fmt/1098", "application/x-xz", pronom.BySignature, ""},

		{"a.docx", docx, "fmt/412", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", pronom.ByContainer, ""},
		{"cut.docx", docx[:100], "", "application/zip", "", "warning format-damaged"},
		{"a.zip", string(zipOf(t, "a.txt", "Text")), "x-fmt/263", "application/zip", pronom.BySignature, ""},
	} {
		got := identify(t, id, test.name, []byte(test.content))
		if got.PUID != test.puid || got.MIME != test.mime || got.Basis != test.basis {
			t.Errorf("%s: %+v, want %s %s %s", test.name, got, test.puid, test.mime, test.basis)
		}
		findings := got.Findings(test.name)
		if codes(findings) != test.findings || len(findings) > 0 && findings[0].File != test.name {
			t.Errorf("%s: %v, want %q", test.name, findings, test.findings)
		}
	}
}

func TestSeveralMatches(t *testing.T) {
	id := identifier(t, pronom.Builtin)
	both := []byte("<!DOCTYPE html>\n\\documentclass{book}")
	for name, want := range map[string][]string{
		"a.html": {"fmt/471", "fmt/280"},
		"a.tex":  {"fmt/280", "fmt/471"},
		"a":      {"fmt/280", "fmt/471"}, // as much evidence for each: the table's order
	} {
		got := identify(t, id, name, both)
		if all := append([]string{got.PUID}, got.Alternatives...); !slices.Equal(all, want) {
			t.Errorf("%s: %v, want %v", name, all, want)
		}
		if findings := codes(got.Findings(name)); !strings.HasSuffix(findings, "note format-several-matches") {
			t.Errorf("%s: %s", name, findings)
		}
	}
}

func TestAdviceNamesTheUpdate(t *testing.T) {
	id := identifier(t, pronom.Builtin)
	if advice := id.Advice(3); len(advice) != 1 || !strings.Contains(advice[0].Hint, "signatures update") || advice.Err(true) != nil {
		t.Errorf("got %v", advice)
	}
	if advice := id.Advice(0); advice != nil {
		t.Errorf("with nothing unknown: %v", advice)
	}
}

func TestLookup(t *testing.T) {
	id := identifier(t, pronom.Builtin)
	want := pronom.Format{PUID: "fmt/199", Name: "MPEG-4 Media File", MIME: "video/mp4"}
	if got, ok := id.Lookup(" FMT/199"); !ok || got != want {
		t.Errorf("got %v", got)
	}
	if got, ok := id.Lookup("fmt/0"); ok {
		t.Errorf("got %v", got)
	}
}
