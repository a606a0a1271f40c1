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

func catalogueOf(t *testing.T, dir string, rows ...string) sip.Input {
	putFiles(t, dir, map[string]string{"katalog.csv": "Titel;Datum;Webbadress;Mapp;Filer\n" + strings.Join(rows, "\n")})
	return sip.Input{Paths: []string{filepath.Join(dir, "katalog.csv")}}
}

// season is a folder from which a catalogue is packed again and again.
type season struct {
	*testing.T
	dir     string
	options sip.EachOptions
}

func newSeason(t *testing.T) *season {
	s := &season{T: t, dir: t.TempDir()}
	s.options.Output, s.options.Engine, s.options.Tar = filepath.Join(s.dir, "ut"), pronom.Builtin, true
	s.put("metadata.yaml", catalogueShared)
	for _, name := range []string{"a.txt", "b.txt", "villkor.txt", "vår/bok.txt", "höst/bok.txt"} {
		s.put(name, name)
	}
	return s
}

func (s *season) put(name, text string) { putFiles(s, s.dir, map[string]string{name: text}) }

func (s *season) read(name string) string {
	data, err := os.ReadFile(filepath.Join(s.dir, name))
	if err != nil {
		s.Fatal(err)
	}
	return string(data)
}

// packs takes rows as "TITLE;FILES", and expects each archive's name and state, and the codes of the errors.
func (s *season) packs(want string, rows ...string) {
	s.Helper()
	for i, row := range rows {
		rows[i] = strings.Replace(row, ";", ";2026;https://example.org/{titel};;", 1)
	}
	s.options.Input = catalogueOf(s.T, s.dir, rows...)
	result, _ := sip.PackEach(s.Context(), s.options)
	var got []string
	for _, archive := range result.Archives {
		got = append(got, filepath.Base(archive.Output), string(archive.State))
	}
	for _, f := range result.Findings {
		if f.Severity == finding.Error {
			got = append(got, f.Code)
		}
	}
	if strings.Join(got, " ") != want {
		s.Errorf("got %v, want %s", got, want)
	}
}

func TestAPublicationKeepsItsArchive(t *testing.T) {
	s := newSeason(t)
	s.packs("bok.tar packed", "A;vår/bok.txt")
	s.packs("höst-bok.tar packed bok.tar unchanged", "B;höst/bok.txt", "A;vår/bok.txt")
	s.packs("höst-bok.tar unchanged", "B;höst/bok.txt")
	s.packs("bok.tar packed", "A, rättad;vår/bok.txt")
	s.packs("bok.tar packed", "A, rättad;vår/bok.txt|a.txt")

	s.packs("villkor.tar packed villkor_2.tar packed", "A;villkor.txt|a.txt", "B;villkor.txt|b.txt")
	s.packs("villkor_2.tar unchanged", "B;villkor.txt|b.txt")

	s.put("metadata.yaml", strings.Replace(catalogueShared, "delivery:", "delivery:\n  id: hosten", 1))
	s.packs("hosten.tar packed", "A;a.txt")
	s.packs("hosten.tar unchanged b.tar packed", "A;a.txt", "B;b.txt")
}

func TestAnArchiveIsKnownByWhatItHolds(t *testing.T) {
	s := newSeason(t)
	s.packs("a.tar packed b.tar packed", "A;a.txt", "B;b.txt")
	first := s.read("ut/a.tar")
	s.packs("a.tar packed", "Ä;a.txt")
	second := s.read("ut/a.tar")
	for _, step := range [][2]string{
		{first, "a.tar not-packed output-exists"},
		{s.read("ut/b.tar"), "a.tar not-packed output-exists"},
		{"en egen fil", "a.tar not-packed output-not-package"},
		{second, "a.tar unchanged"},
		{strings.Replace(second, "a.txt\x00", "x.txt\x00", 1), "a.tar packed"},
		{second[:600], "a.tar packed"},
		{"", "a.tar packed"},
	} {
		s.put("ut/a.tar", step[0])
		if err := os.Chtimes(filepath.Join(s.dir, "ut", "a.tar"), time.Time{}, time.Unix(0, 0)); err != nil {
			t.Fatal(err)
		}
		s.packs(step[1], "Ä;a.txt")
	}
}

func TestADoubtfulFormatIsTriedAgain(t *testing.T) {
	s := newSeason(t)
	s.put("okänd.xyz", "\x00\x01\x02\x03")
	s.packs("a.tar packed okänd.tar packed", "A;a.txt", "B;okänd.xyz")
	s.packs("a.tar unchanged okänd.tar unchanged", "A;a.txt", "B;okänd.xyz")
	s.put("ut/.fgspubl-journal", strings.ReplaceAll(s.read("ut/.fgspubl-journal"), "builtin", "other signatures"))
	s.packs("a.tar unchanged okänd.tar packed", "A;a.txt", "B;okänd.xyz")
	s.options.Strict = true
	s.packs("a.tar unchanged okänd.tar not-packed", "A;a.txt", "B;okänd.xyz")
}

func TestAClaimCountsOnlyForAnArchiveThatWasWritten(t *testing.T) {
	s := newSeason(t)
	s.put("höst/bok.xyz", "\x00\x01\x02\x03")
	s.packs("bok.tar packed", "A;vår/bok.txt")
	s.options.Force, s.options.Strict = true, true
	s.packs("bok.tar not-packed", "B;höst/bok.xyz")
	s.options.Force, s.options.Strict = false, false
	s.packs("bok.tar not-packed output-exists", "B;höst/bok.xyz")
	s.packs("bok.tar unchanged", "A;vår/bok.txt")

	// The process died with the archive in place and its last line half written.
	s.packs("a.tar packed", "A;a.txt")
	journal := s.read("ut/.fgspubl-journal")
	s.put("ut/.fgspubl-journal", journal[:len(journal)-20])
	s.packs("a.tar packed", "A;a.txt")
	s.packs("a.tar unchanged", "A;a.txt")
}

func TestOnePublicationNeverTakesOverAnothersArchive(t *testing.T) {
	const described = "title: Boken\nissued: 2026\nurl: https://example.org/\n"
	dated := func(year, cells string) func(dir string) sip.Input {
		return func(dir string) sip.Input { return catalogueOf(t, dir, "Boken;"+year+";https://example.org/;"+cells) }
	}
	row := func(cells string) func(dir string) sip.Input { return dated("2026", cells) }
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
		"one first file":          {row(";vår/bok.md|vår/bok.txt"), dated("2027", ";vår/bok.md|höst/bok.txt")},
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
		"another row's file":     {one + ";a.txt\n" + other + ";b.txt|a.zip\n", ".", "[not-packed packed:b.txt,a.zip]"},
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
		"metadata.yaml": strings.Replace(catalogueShared, "31-KB123-2026", "31-KB999-2013", 1), "ett.txt": "Ett\n", "två.txt": "Två, i ny upplaga\n",
		"katalog.csv": "Titel;Författare;Datum;Webbadress;Filer\n" +
			"Ett;Exempelsson, Eva;2026-01-05;https://example.org/1;ett.txt\nTvå;;2026;https://example.org/2;två.txt\n",
		"ut/ett.zip": "packed", "ut/två.zip": "packed",
		"ut/.fgspubl-journal": `{"name":"ett.zip","work":"1804a017b7ab3015","choice":"8ae2583cd7e66679"}
{"name":"ett.zip","work":"1804a017b7ab3015","choice":"8ae2583cd7e66679","fingerprint":"a0271b77cae3d0eaca9aff9680ad1e335884e45ada988d997099e286f3f4a82c","manifest":"002c9921fbd20276717ec66eead03ade3b5385d150c542f6b91342b31ed811d1","id":"UUID:17902ea1-5abd-4a6e-aa0a-21c81fec94ec","size":6,"modified":"2026-01-05T12:00:00Z"}
{"name":"två.zip","work":"da93c3c5f2a7e64a","choice":"2878d83a04e4290a"}
{"name":"två.zip","work":"da93c3c5f2a7e64a","choice":"2878d83a04e4290a","fingerprint":"347742e87cb2ae7f8ad980149ae922449f875cf16701b0a37773fbb014b5c255","manifest":"0cf4decefe71a632a7f799cb6786b3b8596b3ecb05148b9e90ec1379362a5d39","id":"UUID:12c386c4-46e8-437c-8683-8eca41cf8c4f","size":6,"modified":"2026-01-05T12:00:00Z"}
`,
	})
	day := time.Date(2026, 1, 5, 12, 0, 0, 0, time.UTC)
	for _, name := range []string{"ett.txt", "ut/ett.zip", "ut/två.zip"} {
		if err := os.Chtimes(filepath.Join(dir, name), day, day); err != nil {
			t.Fatal(err)
		}
	}
	archives, err := packEach(t, dir, sip.Input{Paths: []string{filepath.Join(dir, "katalog.csv")}})
	if err != nil || archives[0].State != sip.Unchanged || archives[0].Package.ID != "UUID:17902ea1-5abd-4a6e-aa0a-21c81fec94ec" || archives[1].State != sip.Packed {
		t.Errorf("got %+v, %v", archives, err)
	}
}
