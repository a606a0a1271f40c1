package archiveread

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// zipOf stores "data" under each header, with true sizes and checksum unless it has its own.
func zipOf(t testing.TB, headers ...zip.FileHeader) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, header := range headers {
		if header.CRC32 == 0 {
			header.CRC32, header.CompressedSize64, header.UncompressedSize64 = crc32.ChecksumIEEE([]byte("data")), 4, 4
		}
		w, err := archive.CreateRaw(&header)
		must(t, err)
		_, _ = w.Write([]byte("data")) // a folder takes none
	}
	must(t, archive.Close())
	return out.Bytes()
}

func tarOf(t testing.TB, headers ...tar.Header) []byte {
	var out bytes.Buffer
	archive := tar.NewWriter(&out)
	for _, header := range headers {
		header.Format = tar.FormatGNU
		must(t, archive.WriteHeader(&header))
	}
	must(t, archive.Close())
	return out.Bytes()
}

// readAll tells of each finding's code, and then each entry that could be read.
func readAll(t testing.TB, open func(report func(string, finding.Finding)) (*Contents, error)) string {
	var told []string
	c, err := open(func(_ string, f finding.Finding) { told = append(told, f.Code) })
	if errors.Is(err, ErrNotArchive) {
		return "no archive"
	}
	must(t, err)
	for _, entry := range c.Entries {
		if c.Cut {
			break
		}
		size := int64(0)
		source, err := c.Open(entry)
		if err == nil {
			size, err = io.Copy(io.Discard, source)
			must(t, source.Close())
		}
		if size > entry.Size || c.Form != Folder && IsUnsafe(entry.Name) {
			t.Errorf("%q gave %d bytes of %d", entry.Name, size, entry.Size)
		}
		if fault, isFault := Fault(err); isFault {
			told = append(told, fault.Code)
		} else {
			must(t, err)
			told = append(told, entry.Name)
		}
	}
	return strings.Join(told, " | ")
}

func readArchive(t testing.TB, archive []byte) string {
	return readAll(t, func(report func(string, finding.Finding)) (*Contents, error) {
		return Read(t.Context(), bytes.NewReader(archive), int64(len(archive)), report)
	})
}

func TestNames(t *testing.T) {
	for names, want := range map[string]string{
		"a ./b c//d ..e/f.. a:b":             "a | b | c/d | ..e/f.. | a:b",
		"../a":                               "entry-unsafe",
		"a/../../b":                          "entry-unsafe",
		`a\..\..\b`:                          "entry-unsafe",
		"/etc/a":                             "entry-unsafe",
		`C:\a C:/b \\host\a`:                 "entry-unsafe | entry-unsafe | entry-unsafe",
		"a a":                                "entry-repeated | a",
		"a ./a":                              "entry-repeated | a",
		"å a\u030a":                          "entry-repeated | å",
		strings.Repeat("a", MaxNameLength+1): "entry-name-too-long",
	} {
		var zipped []zip.FileHeader
		var tarred []tar.Header
		for name := range strings.FieldsSeq(names) {
			zipped, tarred = append(zipped, zip.FileHeader{Name: name}), append(tarred, tar.Header{Name: name})
		}
		if inZip, inTar := readArchive(t, zipOf(t, zipped...)), readArchive(t, tarOf(t, tarred...)); inZip != want || inTar != want {
			t.Errorf("%.40s: got %q in a zip and %q in a tar, want %q", names, inZip, inTar, want)
		}
	}
}

func unicodeName(raw, name string) []byte {
	field := le.AppendUint16(le.AppendUint16(nil, unicodeNameField), uint16(5+len(name)))
	return append(le.AppendUint32(append(field, 1), crc32.ChecksumIEEE([]byte(raw))), name...)
}

// swelling is a zip whose file inflates to far more than the directory says.
func swelling(t testing.TB) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	w, err := archive.Create("a")
	must(t, err)
	_, err = w.Write(make([]byte, 1<<20))
	must(t, errors.Join(err, archive.Close()))
	le.PutUint32(out.Bytes()[bytes.Index(out.Bytes(), []byte(centralMark))+24:], 10)
	return out.Bytes()
}

func oddArchives(t testing.TB) map[string][]byte {
	link := zip.FileHeader{Name: "a"}
	link.SetMode(fs.ModeSymlink)
	shared := zipOf(t, zip.FileHeader{Name: "a"}, zip.FileHeader{Name: "b"})
	le.PutUint32(shared[bytes.LastIndex(shared, []byte(centralMark))+42:], 0)
	countless := zipOf(t, zip.FileHeader{Name: "a"})
	le.PutUint16(countless[len(countless)-12:], 2)
	damagedTar := tarOf(t, tar.Header{Name: "a"}, tar.Header{Name: "b"})
	damagedTar[tarBlock]++

	return map[string][]byte{
		"d/a":                            zipOf(t, zip.FileHeader{Name: "d/"}, zip.FileHeader{Name: "d/a"}),
		"entry-backslash | d/a":          zipOf(t, zip.FileHeader{Name: `d\a`}),
		"entry-name-encoding | räkning":  zipOf(t, zip.FileHeader{Name: "r\x84kning"}),
		"entry-name-encoding | åäö":      tarOf(t, tar.Header{Name: "\xe5\xe4\xf6"}),
		"Łódź":                           zipOf(t, zip.FileHeader{Name: "Lodz", Extra: unicodeName("Lodz", "Łódź")}),
		"entry-unsafe":                   zipOf(t, zip.FileHeader{Name: "../a", Extra: unicodeName("../a", "a")}),
		"entry-inconsistent":             bytes.Replace(zipOf(t, zip.FileHeader{Name: "dd/a"}), []byte("dd/a"), []byte("../a"), 1),
		"entry-encrypted":                zipOf(t, zip.FileHeader{Name: "a", Flags: encryptedFlag}),
		"entry-compression":              zipOf(t, zip.FileHeader{Name: "a", Method: 14}),
		"entry-damaged":                  swelling(t),
		"entry-damaged | b":              zipOf(t, zip.FileHeader{Name: "a", CRC32: 1, CompressedSize64: 4, UncompressedSize64: 4}, zip.FileHeader{Name: "b"}),
		"entry-not-a-file":               zipOf(t, link),
		"archive-overlap":                shared,
		"archive-damaged":                countless,
		"entry-unsafe | archive-damaged": append(tarOf(t, tar.Header{Name: "/a"})[:tarBlock], damagedTar...),
		"archive-cut":                    tarOf(t, tar.Header{Name: "a"})[:2*tarBlock],
		"archive-trailing-data | a":      append(tarOf(t, tar.Header{Name: "a"}), tarOf(t, tar.Header{Name: "../b"})...),
		"entry-not-a-file | entry-not-a-file | entry-not-a-file": tarOf(t,
			tar.Header{Name: "a", Typeflag: tar.TypeSymlink, Linkname: "/etc"},
			tar.Header{Name: "b", Typeflag: tar.TypeLink, Linkname: "a"}, tar.Header{Name: "c", Typeflag: tar.TypeFifo}),
		"no archive": []byte("%PDF-1.4"),
	}
}

func TestOddArchives(t *testing.T) {
	for want, archive := range oddArchives(t) {
		if got := readArchive(t, archive); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestZipPast65535Entries(t *testing.T) {
	headers := make([]zip.FileHeader, 1<<16+1)
	for i := range headers {
		headers[i].Name = fmt.Sprint(i)
	}
	archive := zipOf(t, headers...)
	if got := readArchive(t, archive); strings.Count(got, "|") != 1<<16 || !strings.HasSuffix(got, "| 65536") {
		t.Errorf("got %.100s", got)
	}
	le.PutUint64(archive[bytes.LastIndex(archive, []byte(end64Mark))+32:], MaxEntries+1)
	if got := readArchive(t, archive); got != "too-many-files" {
		t.Errorf("past the limit: got %.100s", got)
	}
}

func TestFolderFollowsOnlyTheLinkThatIsNamed(t *testing.T) {
	dir := t.TempDir()
	must(t, os.MkdirAll(filepath.Join(dir, "package", "d"), 0o777))
	must(t, os.WriteFile(filepath.Join(dir, "package", "d", "a"), nil, 0o666))
	testenv.Symlink(t, dir, filepath.Join(dir, "package", "up"))
	testenv.Symlink(t, "package", filepath.Join(dir, "link"))
	t.Chdir(filepath.Join(dir, "package"))
	for _, path := range []string{".", "./", "../link", filepath.Join(dir, "package")} {
		got := readAll(t, func(report func(string, finding.Finding)) (*Contents, error) { return Open(t.Context(), path, report) })
		if got != "entry-not-a-file | d/a" {
			t.Errorf("%s: got %q", path, got)
		}
	}
}

// readAll fails on a system error, an unsafe name, or a file that outgrows its size.
func FuzzArchive(f *testing.F) {
	for _, archive := range oddArchives(f) {
		f.Add(archive)
	}
	f.Fuzz(func(t *testing.T, archive []byte) { readArchive(t, archive) })
}
