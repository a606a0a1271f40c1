package importer

import (
	"archive/tar"
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func write(t testing.TB, path, text string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644)); err != nil {
		t.Fatal(err)
	}
}

func run(t testing.TB, options Options, source string) Result {
	t.Helper()
	im := New(options)
	if err := im.Path(t.Context(), source); err != nil {
		t.Fatal(err)
	}
	result, err := im.Finish(t.Context())
	if err != nil && !errors.Is(err, finding.ErrInvalid) {
		t.Fatal(err)
	}
	return result
}

// readBack fails the test if a sheet has any value that is refused. It may lack things, or break a profile's rules.
func readBack(t *testing.T, text []byte) *sheet.Publication {
	t.Helper()
	s := sheet.Parse("metadata.yaml", text, sheet.Options{Profile: modsgen.LUP, IgnoreDefaults: true})
	for _, f := range s.AllFindings() {
		if f.Severity == finding.Error && !strings.HasPrefix(f.Code, "missing-") && f.Code != "lup-value" {
			t.Fatalf("%v\n%s", f, text)
		}
	}
	if len(s.Publications) == 0 {
		return &sheet.Publication{}
	}
	return s.Publications[0]
}

func codes(result Result) string {
	var all []string
	for _, f := range result.Findings {
		all = append(all, f.Code)
	}
	return strings.Join(all, " ")
}

func listing(t *testing.T, dir string) string {
	t.Helper()
	var names []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(names, " ")
}

const describedPackage = `profile: donation
delivery: {donor: Donna Donator, archivist: {name: Förlaget, id: 559999-9991}, status: test}
package_id: brev-1
title: Om <b>fet</b> stil &amp; annat
author: {person: 'Exempelsson, Eva', orcid: 0000-0002-1825-0097, affiliation: Lunds universitet}
identifier: A1
issued: 1996-1998
access: restricted
restriction: Bara i läsesalen
acquisition: 1.1-2026-100
abstract: "Första raden\nAndra raden"
type: text
temporal: 1960-01-01/1969-12-31
series: {title: Brev, number: 4}
files:
  - {path: 'bilder/å #1.txt', role: coverpicture, title: Omslag, photographer: 'Bild, Bo', license: CC BY 4.0}
  - {path: hemlig.txt, encryption: {algorithm: AES-256, key: nyckel}}
`

func TestOurOwnPackageComesBackAsItWas(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"metadata.yaml": describedPackage, "brev.txt": "Hej", "bilder/å #1.txt": "Bild", "hemlig.txt": "x"} {
		write(t, filepath.Join(dir, "source", name), text)
	}
	want := readBack(t, []byte(describedPackage))
	for _, archive := range []string{"a.zip", "a.tar"} {
		packed, out := filepath.Join(dir, archive), filepath.Join(dir, "from-"+archive)
		if _, err := sip.Pack(t.Context(), sip.PackOptions{Input: sip.Input{Paths: []string{filepath.Join(dir, "source")}}, Output: packed}); err != nil {
			t.Fatal(err)
		}
		result := run(t, Options{Output: out}, packed)
		if got := listing(t, out); got != "bilder/å #1.txt brev.txt hemlig.txt metadata.yaml" || result.Files != 3 || codes(result) != "" {
			t.Fatalf("%s: %s; %v", archive, got, result.Findings)
		}
		text := read(t, filepath.Join(out, folder.SheetName))
		got := readBack(t, text)
		slices.SortFunc(got.Files, func(a, b sheet.File) int { return strings.Compare(a.Path, b.Path) })
		if !reflect.DeepEqual(got.Description, want.Description) || !reflect.DeepEqual(got.Files, want.Files) ||
			got.Delivery != want.Delivery || got.PackageID != "brev-1" || !bytes.Contains(text, []byte("profile: donation")) {
			t.Errorf("%s came back as\n%s", archive, text)
		}
	}
}

func manifestOf(files ...string) string {
	text := `<mets xmlns="` + xmltree.METS + `" xmlns:xlink="` + xmltree.XLink + `"><dmdSec><mdWrap><xmlData><mods xmlns="` + xmltree.MODS +
		`"><titleInfo><title>T</title></titleInfo></mods></xmlData></mdWrap></dmdSec><fileSec><fileGrp>`
	for _, name := range files { // each holds "x"
		text += `<file CHECKSUMTYPE="MD5" CHECKSUM="9DD4E461268C8034F5C8564E155C67A6"><FLocat xlink:href="file:` + name + `"/></file>`
	}
	return text + `</fileGrp></fileSec></mets>`
}

// tarOf takes names and contents in turn. A content that begins with "->" makes a link.
func tarOf(t *testing.T, entries ...string) string {
	t.Helper()
	var data bytes.Buffer
	w := tar.NewWriter(&data)
	for pair := range slices.Chunk(entries, 2) {
		header, content := &tar.Header{Name: pair[0], Mode: 0o644, Size: int64(len(pair[1]))}, pair[1]
		if target, isLink := strings.CutPrefix(content, "->"); isLink {
			header.Typeflag, header.Linkname, header.Size, content = tar.TypeSymlink, target, 0, ""
		}
		err := w.WriteHeader(header)
		if _, more := w.Write([]byte(content)); errors.Join(err, more) != nil {
			t.Fatal(err, more)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "delivery.tar")
	write(t, path, data.String())
	return path
}

func TestAwkwardPackages(t *testing.T) {
	for name, c := range map[string]struct {
		entries       []string
		files, reason string
	}{
		"a name that climbs out": {[]string{"../up.txt", "x", "sip.xml", manifestOf("../up.txt")}, "out/metadata.yaml", "import-file-absent"},
		"a link to elsewhere":    {[]string{"a", "->..", "a/b.txt", "x", "sip.xml", manifestOf("a/b.txt")}, "out/a/b.txt out/metadata.yaml", "entry-not-a-file"},
		"a file named as the sheet": {
			[]string{"metadata.yaml", "x", "sip.xml", manifestOf("metadata.yaml")}, "out/metadata.yaml out/metadata_2.yaml", "import-file-renamed",
		},
		"names that differ in case": {[]string{"A.txt", "x", "a.txt", "x", "sip.xml", manifestOf("A.txt", "a.txt")}, "out/A.txt out/a_2.txt out/metadata.yaml", "import-file-renamed"},
		"a device's name":           {[]string{"nul.txt", "x", "sip.xml", manifestOf("nul.txt")}, "out/metadata.yaml out/nul_.txt", "import-file-renamed"},
		"a changed file":            {[]string{"a.txt", "y", "sip.xml", manifestOf("a.txt")}, "out/a.txt out/metadata.yaml", "import-file-damaged"},
		"an unlisted file":          {[]string{"a.txt", "x", "sip.xml", manifestOf()}, "out/a.txt out/metadata.yaml", "import-file-unlisted"},
		"two packages and a stray": {
			[]string{"p/sip.xml", manifestOf(), "q/a.txt", "x", "q/sip.xml", manifestOf("a.txt"), "stray.txt", "x"},
			"out/p/metadata.yaml out/q/a.txt out/q/metadata.yaml", "import-file-outside",
		},
		"an archive among records": {[]string{"a.xml", "<mods/>", "b.zip", "x"}, "out/metadata.yaml", "import-archive-inside"},
		"a broken sip.xml":         {[]string{"a.txt", "x", "sip.xml", "<mets>"}, "", "xml"},
	} {
		dir := t.TempDir()
		result := run(t, Options{Output: filepath.Join(dir, "out")}, tarOf(t, c.entries...))
		if got := listing(t, dir); got != c.files || !strings.Contains(codes(result), c.reason) {
			t.Errorf("%s: wrote %q and said %q", name, got, codes(result))
		}
	}
}

func TestAFileGetsTheDateThatItIsListedWith(t *testing.T) {
	for created, want := range map[string]time.Time{
		"2013-05-06T07:08:09Z": time.Date(2013, 5, 6, 7, 8, 9, 0, time.UTC),
		"2013-05-06T07:08:09":  time.Date(2013, 5, 6, 7, 8, 9, 0, time.Local),
	} {
		out := t.TempDir()
		run(t, Options{Output: out}, tarOf(t, "a.txt", "x", "sip.xml", strings.Replace(manifestOf("a.txt"), "<file ", `<file CREATED="`+created+`" `, 1)))
		if info, err := os.Stat(filepath.Join(out, "a.txt")); err != nil || !info.ModTime().Equal(want) {
			t.Errorf("%s: %v %v", created, info, err)
		}
	}
}

func TestKBsExamplesPackAgain(t *testing.T) {
	examples, _ := filepath.Glob(testenv.Reference(t, "schemas", "kb-examples", "*.xml"))
	for _, example := range examples {
		out := filepath.Join(t.TempDir(), "out")
		result := run(t, Options{Output: out}, example)
		write(t, filepath.Join(out, "main.txt"), "x")
		for _, file := range readBack(t, read(t, result.Sheets[0].Path)).Files {
			write(t, filepath.Join(out, file.Path), "x")
		}
		if _, err := sip.Pack(t.Context(), sip.PackOptions{Input: sip.Input{Paths: []string{out}}, Output: out + ".zip"}); err != nil {
			t.Fatalf("%s: %v", example, err)
		}
		testenv.CheckSIP(t, out+".zip", "--fast")
	}
	if len(examples) != 4 {
		t.Errorf("found %d examples", len(examples))
	}
}

func BenchmarkImport(b *testing.B) {
	source := testenv.Reference(b, "records", "swepub", "gih.xml")
	records := 0
	for b.Loop() {
		records += len(run(b, Options{Output: b.TempDir()}, source).Sheets)
	}
	b.ReportMetric(float64(records)/b.Elapsed().Seconds(), "records/s")
}
