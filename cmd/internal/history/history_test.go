package history

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func openEmpty(t *testing.T) *History {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	h, err := Open()
	must(t, err)
	t.Cleanup(h.Close)
	return h
}

func sample(name, title string, id Identifier) *Delivery {
	d := &Delivery{
		Name: name, Sent: time.Date(2026, 12, 23, 3, 0, 0, 0, time.UTC), Size: 10240, SHA256: strings.Repeat("ab", 32),
		URL: "ftps://forlag@example.org/in/" + name, Server: "ftp://forlag@example.org:21/in/",
		Publications: []*Publication{{
			Title: title, Identifiers: []Identifier{id}, URL: "https://example.org/bok", Issued: "2026", Status: "NEW", PackageID: "UUID:1",
			Organisation: "Förlaget", OrganisationID: "http://id.kb.se/organisations/SE5599999991",
			Files: []File{{"bok.pdf", 5, strings.Repeat("0", 32)}, {"omslag.jpg", 7, strings.Repeat("1", 32)}},
		}},
	}
	d.SummariseStatus()
	return d
}

func TestSearch(t *testing.T) {
	h := openEmpty(t)
	must(t, h.Add(sample("vår.tar", "Åsas 100% ö", Identifier{"isbn", "9170001502"})))
	must(t, h.Add(sample("höst.tar", "Bo's bok", Identifier{"doi", "10.1234/ABC"})))
	must(t, h.Begin(sample("ofärdig.tar", "Bo's bok", Identifier{"local", "7"})))
	for text, want := range map[string]string{
		"": "höst.tar vår.tar", "VÅR": "vår.tar", "a\u030asas  100%": "vår.tar", "978-91-7000-150-5": "vår.tar", "91-7000": "vår.tar",
		"bo's": "höst.tar", "https://doi.org/10.1234/abc": "höst.tar", "_": "", "-": "",
	} {
		found, err := h.Search(text)
		must(t, err)
		var names []string
		for _, d := range found {
			names = append(names, d.Name)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%q finds %q, want %q", text, got, want)
		}
	}
}

func TestAForgottenNameStaysUsed(t *testing.T) {
	h := openEmpty(t)
	must(t, h.Add(sample("a.tar", "A", Identifier{"local", "1"})))
	_, err := h.Forget("A")
	must(t, err)
	if used, err := h.NameIsUsed("A.TAR"); !used {
		t.Errorf("the name is free (%v)", err)
	}
	if _, err := h.Forget("a.tar"); !errors.Is(err, finding.ErrInvalid) {
		t.Errorf("forgetting it again gave %v", err)
	}
}

func TestDamagedOrNewerIsRefusedAndLeft(t *testing.T) {
	const pageSize, userVersionAt = 4096, 63
	for name, test := range map[string]struct {
		spoil func([]byte) []byte
		code  string
	}{
		"emptied":     {func([]byte) []byte { return nil }, "history-damaged"},
		"cut":         {func(b []byte) []byte { return b[:len(b)/2] }, "history-damaged"},
		"text":        {func([]byte) []byte { return []byte("en helt annan fil\n") }, "history-damaged"},
		"a page lost": {func(b []byte) []byte { clear(b[3*pageSize : 4*pageSize]); return b }, "history-damaged"},
		"newer":       {func(b []byte) []byte { b[userVersionAt]++; return b }, "history-newer"},
	} {
		t.Run(name, func(t *testing.T) {
			h := openEmpty(t)
			must(t, h.Add(sample("a.tar", "A", Identifier{"local", "1"})))
			h.Close()
			whole, err := os.ReadFile(h.path())
			must(t, err)
			spoilt := test.spoil(whole)
			must(t, os.WriteFile(h.path(), spoilt, 0o600))

			_, err = Open()
			if f, _ := errors.AsType[finding.Finding](err); f.Code != test.code || f.File != h.path() {
				t.Errorf("got %v", err)
			}
			if left, _ := os.ReadFile(h.path()); !bytes.Equal(left, spoilt) {
				t.Error("the file was changed")
			}
		})
	}
}

// testdata/version-1.sql is a history as the first release with one stored it.
func TestStoredHistoryStillCounts(t *testing.T) {
	h := openEmpty(t)
	dump, err := os.ReadFile(filepath.Join("testdata", "version-1.sql"))
	must(t, err)
	must(t, os.WriteFile(h.path(), nil, 0o600))
	db, err := connect(h.path())
	must(t, err)
	_, err = db.Exec(string(dump))
	must(t, errors.Join(err, db.Close(), h.open()))

	want := sample("a.tar", "Åsas bok", Identifier{"isbn", "9170001502"})
	all, err := h.All()
	must(t, err)
	must(t, h.LoadFiles(all[0]))
	if got := all[0]; got.State != Delivered || got.URL != want.URL || !got.Sent.Equal(want.Sent) || !reflect.DeepEqual(got.Publications[0].Files, want.Publications[0].Files) {
		t.Errorf("got %+v", got)
	}
	if found, _ := NewIndex(all).Find(want.Publications[0], nil); len(found) != 1 || !found[0].SameFiles {
		t.Errorf("found %+v", found)
	}
}

func TestDescribesAnotherProgramsPackage(t *testing.T) {
	examples, _ := filepath.Glob(testenv.Reference(t, "schemas", "kb-examples", "*.xml"))
	if len(examples) == 0 {
		t.Fatal("KB's examples are missing")
	}
	for _, path := range examples {
		file, err := os.Open(path)
		must(t, err)
		p, err := readManifest(file)
		_ = file.Close()
		if err != nil || p.Title == "" || p.Organisation == "" || len(p.Files) == 0 || p.Files[0].Size == 0 {
			t.Errorf("%s: %+v", path, p)
		}
	}
}

func TestAnotherKindOfChecksumGivesAnMD5(t *testing.T) {
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "a b.txt"), []byte("abc"), 0o644))
	must(t, os.WriteFile(filepath.Join(dir, "sip.xml"), []byte(`<mets xmlns="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink">
		<fileSec><fileGrp><fileGrp><file SIZE="3" CHECKSUMTYPE="SHA-1" CHECKSUM="a9993e364706816aba3e25717850c26c9cd0d89d">
		<FLocat x:href="file:a%20b.txt"/></file></fileGrp></fileGrp></fileSec></mets>`), 0o644))
	publications, err := Describe(t.Context(), dir)
	must(t, err)
	if want := []File{{"a b.txt", 3, "900150983cd24fb0d6963f7d28e17f72"}}; !reflect.DeepEqual(publications[0].Files, want) {
		t.Errorf("files %v", publications[0].Files)
	}
}

func TestAnUnchangedFileIsNotReadAgain(t *testing.T) {
	h := openEmpty(t)
	path := filepath.Join(t.TempDir(), "bok.txt")
	must(t, os.WriteFile(path, []byte("abc"), 0o644))
	checksums, err := h.Checksums()
	must(t, err)
	stamp, err := StampOf(path)
	must(t, err)
	checksums.Add(stamp, "as it was saved")
	must(t, checksums.Save())

	checksums, err = h.Checksums()
	must(t, err)
	if sum, err := checksums.MD5(t.Context(), path); sum != "as it was saved" {
		t.Errorf("got %q, %v", sum, err)
	}
	must(t, os.Chtimes(path, time.Time{}, time.Now().Add(time.Hour)))
	if sum, err := checksums.MD5(t.Context(), path); sum != "900150983cd24fb0d6963f7d28e17f72" {
		t.Errorf("got %q, %v", sum, err)
	}
}
