package builtin

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
	"github.com/fgspubl/fgspubl/pronom/internal/droid"
	"github.com/fgspubl/fgspubl/pronom/internal/matcher"
)

func byPUID(t *testing.T, formats []catalog.Format) map[string]catalog.Format {
	t.Helper()
	index := map[string]catalog.Format{}
	for _, format := range formats {
		if _, twice := index[format.PUID]; twice {
			t.Errorf("%s stands twice", format.PUID)
		}
		index[format.PUID] = format
	}
	return index
}

func ours(t *testing.T) map[string]catalog.Format {
	t.Helper()
	c, err := Catalog()
	if err != nil {
		t.Fatal(err)
	}
	return byPUID(t, c.Formats)
}

func TestTableIsWhole(t *testing.T) {
	formats := ours(t)
	t.Logf("%d formats", len(formats))
	if len(formats) < 250 {
		t.Errorf("only %d formats", len(formats))
	}
	for _, format := range formats {
		for _, puid := range format.Outranks {
			if _, ok := formats[puid]; !ok {
				t.Errorf("%s outranks %s, which is not in the table", format.PUID, puid)
			}
		}
	}
}

func registry(t *testing.T) map[string]catalog.Format {
	t.Helper()
	var files []*droid.File
	paths, _ := filepath.Glob(testenv.Reference(t, "pronom", "v122", "*.xml"))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		file, err := droid.Read(data)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	if len(files) != 2 || files[0].Release != Release {
		t.Fatalf("want the two files of release %d in %v", Release, paths)
	}
	for i, format := range files[0].Formats {
		files[0].Formats[i].Containers = files[1].Containers[format.PUID]
	}
	return byPUID(t, files[0].Formats)
}

func TestEachEntryAgreesWithTheRegistry(t *testing.T) {
	theirs := registry(t)
	var outranks func(above, below string) bool
	outranks = func(above, below string) bool {
		return slices.ContainsFunc(theirs[above].Outranks, func(p string) bool { return p == below || outranks(p, below) })
	}
	hasSignature := func(f catalog.Format) bool { return len(f.Signatures)+len(f.Containers) > 0 }

	for puid, got := range ours(t) {
		want := theirs[puid]
		if got.Name != want.Name || got.Version != want.Version {
			t.Errorf("%s is %q, %q; the registry says %q, %q", puid, got.Name, got.Version, want.Name, want.Version)
		}
		if !slices.Equal(slices.Sorted(slices.Values(got.Extensions)), slices.Sorted(slices.Values(want.Extensions))) {
			t.Errorf("%s has the extensions %v; the registry says %v", puid, got.Extensions, want.Extensions)
		}
		if hasSignature(got) != hasSignature(want) {
			t.Errorf("%s has a signature in only one of the two", puid)
		}
		// The registry gives strict XLSX the type of a Word document, and InDesign none worth the name.
		if len(want.MIME) > 0 && puid != "fmt/1828" && puid != "x-fmt/450" &&
			(len(got.MIME) == 0 || !slices.Contains(want.MIME, got.MIME[0])) {
			t.Errorf("%s has the types %v; the registry says %v", puid, got.MIME, want.MIME)
		}
		for _, below := range got.Outranks {
			if !outranks(puid, below) {
				t.Errorf("%s outranks %s, but not in the registry", puid, below)
			}
		}
	}
}

func TestEveryKindOfPDFIsThere(t *testing.T) {
	formats := ours(t)
	for puid, format := range registry(t) {
		if _, ok := formats[puid]; !ok && strings.Contains(format.Name, "Portable Document Format") {
			t.Errorf("%s, %s %s, is missing", puid, format.Name, format.Version)
		}
	}
}

func readText(text string) (*catalog.Catalog, error) {
	return read(fstest.MapFS{"table/a.txt": {Data: []byte(text)}})
}

func TestNotation(t *testing.T) {
	got, err := readText(`
# A comment.
let mark 'AB' $1
[Thing $0]
type  a/b .x
bytes $mark & 00 END
fmt/1 | 1 | 01
fmt/1 | 1 | 02
x-fmt/2 | 2 | 03
  over fmt/1
  zip  a.xml: $mark + b.xml
`)
	if err != nil {
		t.Fatal(err)
	}
	want := []catalog.Format{{
		PUID: "fmt/1", Name: "Thing 1", Version: "1", MIME: []string{"a/b"}, Extensions: []string{"x"},
		Signatures: []catalog.Signature{{"'AB' 01", "00 END"}, {"'AB' 02", "00 END"}},
	}, {
		PUID: "x-fmt/2", Name: "Thing 2", Version: "2", MIME: []string{"a/b"}, Extensions: []string{"x"},
		Outranks:   []string{"fmt/1"},
		Signatures: []catalog.Signature{{"'AB' 03", "00 END"}},
		Containers: []catalog.Container{{Kind: catalog.ZIP, Parts: []catalog.Part{
			{Path: "a.xml", Signatures: []catalog.Signature{{"'AB' 03"}}}, {Path: "b.xml"},
		}}},
	}}
	if !reflect.DeepEqual(got.Formats, want) {
		t.Errorf("got  %+v\nwant %+v", got.Formats, want)
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"[A]\nfmt/1\nbyte 00":        `table/a.txt:3: unknown keyword "byte"`,
		"[A]\nfmt/1\nbytes $missing": "table/a.txt:3: there is no $missing",
		"[A $4]\nfmt/1":              "table/a.txt:2: there is no $4",
	} {
		if _, err := readText(text); err == nil || err.Error() != want {
			t.Errorf("%q: %v, want %s", text, err, want)
		}
	}
}

// BenchmarkLoad measures what the table adds to the start of every pack.
func BenchmarkLoad(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		c, err := Catalog()
		if err == nil {
			_, err = matcher.New(c)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}
