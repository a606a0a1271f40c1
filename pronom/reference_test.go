package pronom_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
)

// These tests hold the engines against siegfried's recorded answers.

func installReference(t testing.TB, release string) *pronom.Installation {
	t.Helper()
	files, _ := filepath.Glob(testenv.Reference(t, "pronom", release, "*.xml"))
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	installed, findings, err := pronom.Install(t.Context(), files...)
	if err != nil || len(findings) > 0 {
		t.Fatalf("installing %s: %v %v", release, err, findings)
	}
	return installed
}

// recordedAnswers returns siegfried's PUID for each file in a table; "" for an unknown format.
func recordedAnswers(t testing.TB, table ...string) map[string]string {
	t.Helper()
	text, err := os.ReadFile(testenv.Reference(t, table...))
	if err != nil {
		t.Fatal(err)
	}
	answers := map[string]string{}
	for _, line := range strings.Split(strings.TrimSpace(string(text)), "\n")[1:] {
		cells := strings.Split(line, "\t")
		answers[cells[0]] = strings.TrimPrefix(cells[1], "UNKNOWN")
	}
	return answers
}

type skeleton struct {
	name    string // such as "fmt/fmt-20-signature-id-21.pdf"
	puid    string // the one in its name
	content []byte
}

func skeletons(t testing.TB) []skeleton {
	t.Helper()
	packed, err := os.ReadFile(testenv.Reference(t, "pronom", "skeleton-suite.tar.gz"))
	if err != nil {
		t.Fatal(err)
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	var all []skeleton
	for archive := tar.NewReader(unpacked); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return all
		} else if err != nil {
			t.Fatal(err)
		}
		prefix, rest, ok := strings.Cut(path.Base(header.Name), "fmt-")
		if !ok || header.Typeflag != tar.TypeReg {
			continue
		}
		content, err := io.ReadAll(archive)
		if err != nil {
			t.Fatal(err)
		}
		number, _, _ := strings.Cut(rest, "-")
		all = append(all, skeleton{strings.TrimPrefix(header.Name, "skeleton-suite/"), prefix + "fmt/" + number, content})
	}
}

func TestRealFilesGetSiegfriedsAnswer(t *testing.T) {
	answers := recordedAnswers(t, "formats", "siegfried.tsv")
	if len(answers) != 61 {
		t.Fatalf("%d answers, want 61", len(answers))
	}
	for _, engine := range []string{"builtin", "v118", "v122"} {
		t.Run(engine, func(t *testing.T) {
			id := identifier(t, pronom.Builtin)
			if engine != "builtin" {
				installReference(t, engine)
				id = identifier(t, pronom.Registry)
			}
			for name, want := range answers {
				got, err := id.Identify(t.Context(), testenv.Reference(t, "formats", "files", name))
				if err != nil || got.PUID != want || len(got.Alternatives) > 0 {
					t.Errorf("%s: %+v, %v; want %s", name, got, err, want)
				}
				if err := got.Findings(name).Err(true); err != nil {
					t.Errorf("a sound file fails a strict run: %v", err)
				}
			}
		})
	}
}

func TestSkeletonsGetSiegfriedsAnswerOrTheirOwn(t *testing.T) {
	installReference(t, "v118")
	id, answers, all := identifier(t, pronom.Registry), recordedAnswers(t, "pronom", "skeleton-siegfried.tsv"), skeletons(t)
	if len(all) != 2447 {
		t.Fatalf("%d skeletons, want 2447", len(all))
	}
	same := 0
	for _, s := range all {
		got := identify(t, id, s.name, s.content)
		switch want := answers[s.name]; got.PUID {
		case want:
			same++
		case s.puid:
			t.Logf("%s: its own PUID; siegfried says %q", s.name, want)
		default:
			t.Errorf("%s: %+v; siegfried says %q", s.name, got, want)
		}
	}
	t.Logf("%d of %d get siegfried's answer", same, len(all))
}

func TestReleasesLoadWhole(t *testing.T) {
	for _, release := range []string{"v118", "v122"} {
		installed := installReference(t, release)
		var xml []byte
		files, _ := filepath.Glob(testenv.Reference(t, "pronom", release, "*.xml"))
		for _, file := range files {
			data, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			xml = append(xml, data...)
		}
		for tag, got := range map[string]int{
			"<FileFormat ":          installed.Formats,
			"<InternalSignatureID>": installed.Signatures,
			"<FileFormatMapping ":   installed.ContainerSignatures,
		} {
			if want := bytes.Count(withoutComments(xml), []byte(tag)); got != want {
				t.Errorf("%s: %d of %s, want %d", release, got, tag, want)
			}
		}
	}
}

func withoutComments(xml []byte) []byte {
	before, rest, found := bytes.Cut(xml, []byte("<!--"))
	if !found {
		return xml
	}
	_, after, _ := bytes.Cut(rest, []byte("-->"))
	return slices.Concat(before, withoutComments(after))
}

func TestBuiltinAgreesWithTheRegistryOnSkeletons(t *testing.T) {
	installReference(t, "v122")
	builtin, registry := identifier(t, pronom.Builtin), identifier(t, pronom.Registry)
	agreed := 0
	for _, s := range skeletons(t) {
		got, want := identify(t, builtin, s.name, s.content), identify(t, registry, s.name, s.content)
		_, inTable := builtin.Lookup(s.puid)
		switch {
		case !inTable:
		case got.PUID == want.PUID:
			agreed++
		default:
			t.Errorf("%s: %+v; the registry says %+v", s.name, got, want)
		}
	}
	t.Logf("%d skeletons of built-in formats", agreed)
	if agreed < 250 {
		t.Errorf("only %d skeletons were compared", agreed)
	}
}
