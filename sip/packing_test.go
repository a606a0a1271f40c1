package sip

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"crypto/md5"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/pronom"
)

// These are the helpers that the tests of Pack and Check share.

const leastSheet = `delivery:
  archivist: {name: Exempelförlaget, id: 559999-9991}
  agreement: 31-KB123-2026
title: En bok
url: https://example.org/bok
issued: 2025
access: gratis
`

// layFolder makes a folder "bok" with these files, and the least sheet unless they have one.
func layFolder(t testing.TB, files map[string]string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "bok")
	all := map[string]string{"metadata.yaml": leastSheet}
	maps.Copy(all, files)
	for name, content := range all {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func packOptions(t testing.TB, archive string, paths ...string) PackOptions {
	return PackOptions{Input: Input{Paths: paths}, Output: filepath.Join(t.TempDir(), archive), Engine: pronom.Builtin}
}

func noise(size int) string {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(size)}).Read(data)
	return string(data)
}

func prose(size int) string {
	var text strings.Builder
	for random := rand.New(rand.NewPCG(1, uint64(size))); text.Len() < size; {
		fmt.Fprintf(&text, "rad %d i boken\n", random.IntN(1000))
	}
	return text.String()[:size]
}

// unpacked is an archive's entries, as the standard library reads them.
type unpacked map[string]string

// mustPack packs, and holds every sip.xml against the files beside it.
func mustPack(t *testing.T, options PackOptions) (Result, unpacked) {
	t.Helper()
	result, err := Pack(t.Context(), options)
	if err != nil {
		t.Fatalf("%v\n%v", err, result.Findings)
	}
	entries, listed := unpack(t, result.Output), 0
	for _, p := range result.Packages {
		files := entries.manifest(t, p.Folder).All("fileSec", "fileGrp", "file")
		listed += len(files) + 1
		for _, file := range files {
			name, _ := fgs.Name(file.First("FLocat").Attr("xlink:href"))
			content, found := entries[path.Join(p.Folder, name)]
			if !found || file.Attr("CHECKSUM") != fmt.Sprintf("%x", md5.Sum([]byte(content))) || file.Attr("SIZE") != fmt.Sprint(len(content)) {
				t.Errorf("%s is not as sip.xml says", name)
			}
		}
	}
	if info, err := os.Stat(result.Output); err != nil || info.Size() != result.Size || listed != len(entries) {
		t.Errorf("%d entries, of which %d are listed, in what is said to be %d bytes: %v", len(entries), listed, result.Size, err)
	}
	return result, entries
}

func unpack(t *testing.T, archive string) unpacked {
	t.Helper()
	data := readWhole(t, archive)
	entries := unpacked{}
	add := func(name string, content io.Reader, err error) {
		var text bytes.Buffer
		if err == nil {
			_, err = text.ReadFrom(content)
		}
		if _, repeated := entries[name]; err != nil || repeated {
			t.Fatalf("%s is repeated or damaged: %v", name, err)
		}
		entries[name] = text.String()
	}
	if strings.HasSuffix(archive, ".tar") {
		reader := tar.NewReader(strings.NewReader(data))
		for header, err := reader.Next(); err != io.EOF; header, err = reader.Next() {
			if err != nil {
				t.Fatal(err)
			}
			add(header.Name, reader, nil)
		}
		return entries
	}
	reader, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range reader.File {
		content, err := file.Open()
		add(file.Name, content, err)
	}
	return entries
}

func (u unpacked) manifest(t *testing.T, folder string) *xmltree.Element {
	t.Helper()
	root, err := xmltree.Parse(strings.NewReader(u[path.Join(folder, "sip.xml")]))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func (u unpacked) expectNames(t *testing.T, want ...string) {
	t.Helper()
	if got := slices.Sorted(maps.Keys(u)); !slices.Equal(got, want) {
		t.Errorf("the archive holds %q, want %q", got, want)
	}
}

func (u unpacked) expectInManifest(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(u["sip.xml"], text) {
			t.Errorf("sip.xml lacks %s:\n%s", text, u["sip.xml"])
		}
	}
}

// mustRefuse fails unless Pack blames the input, with exactly these errors, and writes nothing.
func mustRefuse(t *testing.T, options PackOptions, codes ...string) finding.List {
	t.Helper()
	before, _ := os.ReadDir(filepath.Dir(options.Output))
	result, err := Pack(t.Context(), options)
	errs := slices.DeleteFunc(slices.Clone(result.Findings), func(f finding.Finding) bool { return f.Severity != finding.Error })
	if !errors.Is(err, finding.ErrInvalid) || !slices.Equal(codesOf(errs), codes) {
		t.Fatalf("got %v with %v, want %q", err, result.Findings, codes)
	}
	if after, _ := os.ReadDir(filepath.Dir(options.Output)); len(after) != len(before) || result.Output != "" {
		t.Errorf("something was written: %v", after)
	}
	return errs
}

func codesOf(findings finding.List) []string {
	var codes []string
	for _, f := range findings {
		codes = append(codes, f.Code)
	}
	return codes
}

func readWhole(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// againstKB is a subtest, so that the rest of a test counts where the schemas are missing.
func againstKB(t *testing.T, archive string) {
	t.Run("KB's schemas", func(t *testing.T) { testenv.CheckSIP(t, archive, "--fast") })
}
