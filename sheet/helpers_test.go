package sheet_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sheet"
)

const delivery = "delivery:\n  archivist: {name: Exempelförlaget AB, id: 559999-9991}\n  agreement: 31-KB999-2013\n"

// untitled is six lines that lack only a title.
const untitled = delivery + "url: https://www.example.org/bok\nissued: 2013\naccess: gratis\n"

var alone = sheet.Options{IgnoreDefaults: true}

func parse(text string) *sheet.Sheet { return sheet.Parse("metadata.yaml", []byte(text), alone) }

// meaning is all that a sheet says, in one form.
func meaning(s *sheet.Sheet) string {
	var all []string
	for _, p := range s.Publications {
		all = append(all, string(sheet.Marshal(p)))
	}
	return strings.Join(all, "---\n")
}

// brief lists findings as "code@line", with the column before the line in a spreadsheet.
func brief(findings finding.List) string {
	var all []string
	for _, f := range findings {
		all = append(all, fmt.Sprintf("%s@%s%d", f.Code, f.Column, f.Line))
	}
	return strings.Join(all, " ")
}

func write(t testing.TB, dir, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644)); err != nil {
		t.Fatal(err)
	}
	return path
}

func read(t testing.TB, path string) *sheet.Sheet {
	t.Helper()
	s, err := sheet.Read(path, alone)
	if err != nil {
		t.Fatal(err)
	}
	return s
}
