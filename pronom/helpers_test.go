package pronom_test

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

func identifier(t testing.TB, engine pronom.Engine) *pronom.Identifier {
	t.Helper()
	id, err := pronom.New(t.Context(), pronom.Options{Engine: engine})
	if err != nil {
		t.Fatal(err)
	}
	return id
}

func identify(t testing.TB, id *pronom.Identifier, name string, content []byte) pronom.Match {
	t.Helper()
	match, err := id.Scan(name, bytes.NewReader(content), int64(len(content))).Match(t.Context())
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return match
}

// identifyInPieces writes the file to a scan, as a packer does.
func identifyInPieces(t testing.TB, id *pronom.Identifier, name string, content []byte, size int) pronom.Match {
	scan := id.Scan(name, bytes.NewReader(content), int64(len(content)))
	for piece := range slices.Chunk(content, size) {
		_, _ = scan.Write(piece)
	}
	match, err := scan.Match(t.Context())
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return match
}

const jfif = "\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x01\x01\x2c\x01\x2c\x00\x00"

// zipOf makes a zip of names and contents, by turns.
func zipOf(t testing.TB, parts ...string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for part := range slices.Chunk(parts, 2) {
		w, err := archive.Create(part[0])
		if err == nil {
			_, err = io.WriteString(w, part[1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

const wordTypes = `<Types><Override ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`

func writeFile(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// codes returns "severity code" for each finding.
func codes(findings finding.List) string {
	var all []string
	for _, f := range findings {
		all = append(all, f.Severity.String()+" "+f.Code)
	}
	return strings.Join(all, ", ")
}
