package sip_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

func packEach(t *testing.T, dir string, input sip.Input) ([]sip.Archive, error) {
	t.Helper()
	result, err := sip.PackEach(t.Context(), sip.EachOptions{
		PackOptions: sip.PackOptions{Input: input, Output: filepath.Join(dir, "ut"), Engine: pronom.Builtin},
	})
	if len(result.Archives) == 0 {
		t.Fatalf("no archives: %v, %v", err, result.Findings)
	}
	return result.Archives, err
}

func TestOnePublicationNeverTakesOverAnothersArchive(t *testing.T) {
	const header, described = "Titel;Datum;Webbadress;Mapp;Filer\n", "title: Boken\nissued: 2026\nurl: https://example.org/\n"
	row := func(cells string) func(dir string) sip.Input {
		return func(dir string) sip.Input {
			putFiles(t, dir, map[string]string{"katalog.csv": header + "Boken;2026;https://example.org/;" + cells + "\n"})
			return sip.Input{Paths: []string{filepath.Join(dir, "katalog.csv")}}
		}
	}
	loose := func(name string) func(dir string) sip.Input {
		return func(dir string) sip.Input {
			return sip.Input{Files: []string{filepath.Join(dir, name)}, SheetData: []byte(catalogueShared + described)}
		}
	}
	for name, inputs := range map[string][2]func(dir string) sip.Input{
		"one name in two folders": {row(";vår/bok.txt"), row(";höst/bok.txt")},
		"one name, two endings":   {row(";vår/bok.txt"), row(";vår/bok.md")},
		"two files of one folder": {row("vår;bok.txt"), row("vår;bok.md")},
		"a folder and a part":     {row("vår;"), row("vår;bok.md")},
		"loose files":             {loose("vår/bok.txt"), loose("vår/bok.md")},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			putFiles(t, dir, map[string]string{"metadata.yaml": catalogueShared, "vår/bok.txt": "Vår\n", "vår/bok.md": "Maj\n", "höst/bok.txt": "Höst\n"})
			if _, err := packEach(t, dir, inputs[0](dir)); err != nil {
				t.Fatal(err)
			}
			if other, err := packEach(t, dir, inputs[1](dir)); !errors.Is(err, finding.ErrInvalid) || other[0].State != sip.NotPacked {
				t.Errorf("the other is %s, with %v", other[0].State, err)
			}
			if first, err := packEach(t, dir, inputs[0](dir)); err != nil || first[0].State != sip.Unchanged {
				t.Errorf("the first is %s, with %v", first[0].State, err)
			}
			putFiles(t, dir, map[string]string{"vår/bok.txt": "En ny vår\n"})
			if first, err := packEach(t, dir, inputs[0](dir)); err != nil || first[0].State != sip.Packed {
				t.Errorf("once changed, the first is %s, with %v", first[0].State, err)
			}
		})
	}
}

func TestArchivesAmongTheSourcesNeitherReplaceNorHideThem(t *testing.T) {
	const one, other = "A;2026;https://example.org/a;", "B;2026;https://example.org/b;"
	for name, c := range map[string]struct{ rows, output, want string }{
		"another row's file":     {one + ";a.txt\n" + other + ";b.txt|a.zip\n", ".", "[not-packed packed:a.zip,b.txt]"},
		"another folder's file":  {one + "bok;\n" + other + "två;\n", "bok", "[packed:bilagor/c.txt,två.zip not-packed]"},
		"a folder with files":    {one + "bok;\n", "bok/bilagor", "[packed:bilagor/c.txt,två.zip]"},
		"an empty folder":        {one + "två;\n", "två/ut", "[packed:d.txt]"},
		"a folder that is a row": {one + ";a.txt\n" + other + "två;\n", "två", "[packed:a.txt packed:d.txt]"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			sources := map[string]string{
				"metadata.yaml": catalogueShared, "katalog.csv": "Titel;Datum;Webbadress;Mapp;Filer\n" + c.rows,
				"a.txt": "A", "b.txt": "B", "a.zip": "B:s bilaga", "bok/två.zip": "A:s bilaga", "bok/bilagor/c.txt": "C", "två/d.txt": "D",
			}
			putFiles(t, dir, sources)
			options := sip.PackOptions{Output: filepath.Join(dir, c.output), Force: true, Engine: pronom.Builtin}
			options.Paths = []string{filepath.Join(dir, "katalog.csv")}
			if err := os.MkdirAll(options.Output, 0o755); err != nil {
				t.Fatal(err)
			}
			for run := range 2 {
				result, _ := sip.PackEach(t.Context(), sip.EachOptions{PackOptions: options})
				if got := outcomes(result.Archives); got != c.want {
					t.Errorf("run %d: got %s, want %s", run, got, c.want)
				}
				if slices.ContainsFunc(result.Findings, func(f finding.Finding) bool { return f.Code == "empty-folder" }) {
					t.Errorf("run %d: %v", run, result.Findings)
				}
			}
			for name, want := range sources {
				if got, _ := os.ReadFile(filepath.Join(dir, name)); string(got) != want {
					t.Errorf("%s is changed", name)
				}
			}
		})
	}
}

// outcomes gives each archive's state and, if it was packed, its files.
func outcomes(archives []sip.Archive) string {
	all := make([]string, len(archives))
	for i, archive := range archives {
		if all[i] = string(archive.State); archive.State == sip.Packed {
			var names []string
			for _, file := range archive.Package.Files {
				names = append(names, file.Name)
			}
			all[i] += ":" + strings.Join(names, ",")
		}
	}
	return fmt.Sprint(all)
}

// The journal is as the first release stored it: never edit it.
func TestAStoredJournalStillCounts(t *testing.T) {
	dir := t.TempDir()
	putFiles(t, dir, map[string]string{
		"metadata.yaml": catalogueShared, "ett.txt": "Ett\n", "två.txt": "Två, i ny upplaga\n",
		"katalog.csv": "Titel;Författare;Datum;Webbadress;Filer\n" +
			"Ett;Exempelsson, Eva;2026-01-05;https://example.org/1;ett.txt\nTvå;;2026;https://example.org/2;två.txt\n",
		"ut/ett.zip": "packed", "ut/två.zip": "packed",
		"ut/.fgspubl-journal": `{"name":"ett.zip","source":"cb7c62812e6b47c6"}
{"name":"ett.zip","source":"cb7c62812e6b47c6","fingerprint":"a0271b77cae3d0eaca9aff9680ad1e335884e45ada988d997099e286f3f4a82c","id":"UUID:2b0d7fd4-6d3a-45e8-a05d-9eacf3b6536a","size":6,"modified":"2026-01-05T12:00:00Z"}
{"name":"två.zip","source":"a54b4a32bd112954"}
{"name":"två.zip","source":"a54b4a32bd112954","fingerprint":"347742e87cb2ae7f8ad980149ae922449f875cf16701b0a37773fbb014b5c255","id":"UUID:f36e53c1-65d2-4fce-922c-6d2227e80a71","size":6,"modified":"2026-01-05T12:00:00Z"}
`,
	})
	day := time.Date(2026, 1, 5, 12, 0, 0, 0, time.UTC)
	for _, name := range []string{"ett.txt", "ut/ett.zip", "ut/två.zip"} {
		if err := os.Chtimes(filepath.Join(dir, name), day, day); err != nil {
			t.Fatal(err)
		}
	}
	archives, err := packEach(t, dir, sip.Input{Paths: []string{filepath.Join(dir, "katalog.csv")}})
	if err != nil || archives[0].State != sip.Unchanged || archives[0].Package.ID != "UUID:2b0d7fd4-6d3a-45e8-a05d-9eacf3b6536a" || archives[1].State != sip.Packed {
		t.Errorf("got %+v, %v", archives, err)
	}
}
