package sip

import (
	"archive/zip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

func TestPackAcceptanceDeposits(t *testing.T) {
	for _, name := range []string{"report", "clip", "article", "donation"} {
		for _, archive := range []string{"out.zip", "out.tar"} {
			t.Run(name+" "+archive, func(t *testing.T) {
				t.Parallel()
				result, _ := mustPack(t, packOptions(t, archive, testenv.Reference(t, "acceptance", name)))
				testenv.CheckSIP(t, result.Output, "--expect", testenv.Reference(t, "acceptance", name+".xpath"))
			})
		}
	}
}

// everyWay has files for each way of hashing, writing and compressing.
func everyWay() map[string]string {
	files := map[string]string{"film.mp4": noise(4<<20 + 1), "lång.txt": prose(1<<20 + 3), "brus.bin": noise(600_000), "hel.txt": prose(512 << 10)}
	for i := range 70 {
		files[fmt.Sprintf("små/%02d.txt", i)] = prose(i * 97)
	}
	for i := range 33 {
		files[fmt.Sprintf("sidor/%02d.jpg", i)] = noise(132_000 + i)
	}
	return files
}

func TestPackGivesTheSameBytesEveryTime(t *testing.T) {
	t.Setenv("SOURCE_DATE_EPOCH", "1700000000")
	files := everyWay()
	here, there := layFolder(t, files), layFolder(t, files)
	for _, archive := range []string{"out.zip", "out.tar", "compressed.zip"} {
		options := packOptions(t, archive, here)
		options.Compress = archive == "compressed.zip"
		first, entries := mustPack(t, options)
		for name, content := range files {
			if entries[name] != content {
				t.Errorf("%s: %s is not the file", archive, name)
			}
		}
		entries.expectInManifest(t, `CREATEDATE="2023-11-14T22:13:20Z"`, `CREATED="2023-11-14T22:13:20Z"`)

		options.Paths, options.Jobs, options.Output = []string{there}, 1, filepath.Join(t.TempDir(), archive)
		if second, err := Pack(t.Context(), options); err != nil || readWhole(t, first.Output) != readWhole(t, second.Output) {
			t.Errorf("%s differs between two runs: %v", archive, err)
		}
	}
	t.Setenv("SOURCE_DATE_EPOCH", "yesterday")
	mustRefuse(t, packOptions(t, "out.zip", here), "bad-source-date-epoch")
}

func TestPackCompressesOnlyWhatGains(t *testing.T) {
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{
		"a.txt": prose(700_000), "b.txt": prose(3000), "c.JPG": prose(3000), "d.bin": noise(300_000), "e.txt": "e",
	}))
	options.Compress = true
	result, _ := mustPack(t, options)
	reader, err := zip.OpenReader(result.Output)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = reader.Close() }()
	for _, file := range reader.File {
		gains := slices.Contains([]string{"a.txt", "b.txt", "sip.xml"}, file.Name)
		if (file.Method == zip.Deflate) != gains || gains && file.CompressedSize64 > file.UncompressedSize64/2 {
			t.Errorf("%s: method %d, %d of %d bytes", file.Name, file.Method, file.CompressedSize64, file.UncompressedSize64)
		}
	}
}

func TestPackIDs(t *testing.T) {
	id := func(date time.Time, files map[string]string) string {
		options := packOptions(t, "out.zip", layFolder(t, files))
		options.Date = date
		result, entries := mustPack(t, options)
		entries.expectInManifest(t, `OBJID="`+result.Packages[0].ID+`"`)
		return result.Packages[0].ID
	}
	version := func(id string) uuid.Version { return uuid.MustParse(strings.TrimPrefix(id, "UUID:")).Version() }
	day, files := time.Unix(1e9, 0), map[string]string{"a.txt": "a"}

	if a, b := id(time.Time{}, files), id(time.Time{}, files); a == b || version(a) != 4 {
		t.Errorf("random ids: %s and %s", a, b)
	}
	fixed := id(day, files)
	if version(fixed) != 5 || fixed != id(day.Add(time.Hour), files) || fixed == id(day, map[string]string{"a.txt": "b"}) ||
		fixed == id(day, map[string]string{"a.txt": "a", "metadata.yaml": leastSheet + "note: ny\n"}) {
		t.Errorf("%s does not follow from the description and the checksums", fixed)
	}
	if given := id(day, map[string]string{"a.txt": "a", "metadata.yaml": leastSheet + "package_id: bok-17\n"}); given != "bok-17" {
		t.Errorf("the sheet's id became %s", given)
	}
}

func TestPackSeveralFolders(t *testing.T) {
	files := map[string]string{"a.txt": "a", "old/sip.xml": "<old/>"}
	options := packOptions(t, "out.tar", layFolder(t, files), layFolder(t, files))
	options.Date = time.Unix(1e9, 0)
	result, entries := mustPack(t, options)
	entries.expectNames(t, "bok/a.txt", "bok/old/sip.xml", "bok/sip.xml", "bok_2/a.txt", "bok_2/old/sip.xml", "bok_2/sip.xml")
	if result.Packages[0].ID == result.Packages[1].ID {
		t.Error("two packages have one id")
	}
	againstKB(t, result.Output)

	options = packOptions(t, "out.zip", options.Paths[0])
	options.Folders = true
	_, entries = mustPack(t, options)
	entries.expectNames(t, "bok/a.txt", "bok/old/sip.xml", "bok/sip.xml")
}

func TestPackResources(t *testing.T) {
	_, entries := mustPack(t, packOptions(t, "out.zip", layFolder(t, map[string]string{
		"metadata.yaml": leastSheet + `exclude: "*.bak"
resources:
  - {folder: höst\ett, title: Ett}
  - {folder: två, title: Två}
  - {include: lösa/tre.*, title: Tre}
`,
		"höst/ett/a.txt": "a", "höst/ett/a.bak": "a", "två/b.txt": "b", "lösa/tre.txt": "c", "lösa/fyra.txt": "d",
	})))
	entries.expectNames(t, "ett/a.txt", "ett/sip.xml", "tre/lösa/tre.txt", "tre/sip.xml", "två/b.txt", "två/sip.xml")
	if label := entries.manifest(t, "två").Attr("LABEL"); label != "Två" {
		t.Errorf("två is called %q", label)
	}
}

func TestOneBadPublicationStopsAll(t *testing.T) {
	same := map[string]string{"a.txt": "a", "metadata.yaml": leastSheet + "package_id: 17\n"}
	good := layFolder(t, same)
	lost := layFolder(t, map[string]string{"metadata.yaml": leastSheet + "resources:\n  - folder: borta\n"})
	mustRefuse(t, packOptions(t, "out.tar", good, layFolder(t, same), layFolder(t, nil), lost, good, t.TempDir(), good+"x", filepath.Join(good, "a.pdf")),
		"path-given-twice", "no-sheet", "path-not-found", "path-not-found", "package-id-repeated", "nothing-to-pack", "folder-not-found")
}

func TestPackLooseFilesWithAnUnsavedSheet(t *testing.T) {
	dir := layFolder(t, map[string]string{"a/bok.txt": "a", "b/omslag.txt": "b"})
	options := packOptions(t, "out.zip")
	options.Files = []string{filepath.Join(dir, "a", "bok.txt"), filepath.Join(dir, "b", "omslag.txt")}
	mustRefuse(t, options, "no-sheet")
	options.SheetData = []byte(leastSheet + "files: {path: omslag.txt, role: coverpicture}\n")
	_, entries := mustPack(t, options)
	entries.expectNames(t, "bok.txt", "omslag.txt", "sip.xml")
	entries.expectInManifest(t, `TYPE="coverpicture"`)
}

func TestEachPartHasItsOwnUnsavedSheet(t *testing.T) {
	dir := layFolder(t, map[string]string{"ett/a.txt": "a", "två.txt": "b"})
	options := packOptions(t, "out.zip")
	options.Parts = []Input{
		{Paths: []string{filepath.Join(dir, "ett")}, SheetData: []byte(leastSheet + "isbn: 978-91-7999-999-5\n")},
		{Files: []string{filepath.Join(dir, "två.txt")}, SheetData: []byte(leastSheet + "isbn: 978-91-7999-997-1\nsubtitle: Andra\n")},
	}
	result, entries := mustPack(t, options)
	entries.expectNames(t, "bok/sip.xml", "bok/två.txt", "ett/a.txt", "ett/sip.xml")
	againstKB(t, result.Output)
	plan, err := NewPlan(t.Context(), options)
	if err != nil || len(plan.Publications) != 2 || plan.Publications[1].Sheet.Subtitle != "Andra" {
		t.Errorf("%+v, %v", plan, err)
	}
}

func TestALooseZipIsNotItsOwnOutput(t *testing.T) {
	spel := filepath.Join(layFolder(t, map[string]string{"spel.zip": zipOf(t, "a", "a")}), "spel.zip")
	options := packOptions(t, "")
	options.Output, options.Files, options.SheetData = "", []string{spel}, []byte(leastSheet)
	result, entries := mustPack(t, options)
	if entries.expectNames(t, "sip.xml", "spel.zip"); filepath.Base(result.Output) != "spel-paket.zip" {
		t.Errorf("the output is %s", result.Output)
	}
}

func TestASpreadsheetAndItsSheetsAreNeverPacked(t *testing.T) {
	shared, _, _ := strings.Cut(leastSheet, "title:")
	const header = "title;url;issued;access;files;cover\n"
	dir := layFolder(t, map[string]string{
		"metadata.yaml": "title: [", "gemensamt.yaml": shared, "a.txt": "a", "~$katalog.csv": "lock",
		"katalog.csv": header + "Ett;https://example.org/1;2025;gratis;*;\n",
	})
	options := packOptions(t, "out.tar", filepath.Join(dir, "katalog.csv"))
	options.Sheet = filepath.Join(dir, "gemensamt.yaml")
	_, entries := mustPack(t, options)
	entries.expectNames(t, "a.txt", "sip.xml")

	rows := header + "Ett;https://example.org/1;2025;gratis;a.txt;\nTvå;https://example.org/2;2025;gratis;a.txt;borta.jpg\n"
	if err := errors.Join(os.WriteFile(options.Paths[0], []byte(rows), 0o666), os.Remove(options.Output)); err != nil {
		t.Fatal(err)
	}
	if found := mustRefuse(t, options, "no-such-file"); found[0].Line != 3 || found[0].Column != "F" {
		t.Errorf("got %v", found[0])
	}
}

func TestPackDefaultOutput(t *testing.T) {
	named := strings.Replace(leastSheet, "delivery:\n", "delivery:\n  id: höst/17\n", 1)
	for _, c := range []struct{ sheet, from, path, want string }{
		{leastSheet, "..", "bok", "bok.zip"},
		{leastSheet, "..", "bok/", "bok.zip"},
		{leastSheet, ".", ".", "../bok.zip"},
		{leastSheet, ".", "metadata.yaml", "../bok.zip"},
		{named, "..", "bok", "host_17.zip"},
	} {
		t.Chdir(filepath.Join(layFolder(t, map[string]string{"a.txt": "a", "metadata.yaml": c.sheet}), c.from))
		options := packOptions(t, "", c.path)
		options.Output = ""
		if result, _ := mustPack(t, options); filepath.ToSlash(result.Output) != c.want {
			t.Errorf("%s gives %s, want %s", c.path, result.Output, c.want)
		}
	}
}

func TestPackRefusesAnImpossibleOutput(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a"})
	mustRefuse(t, packOptions(t, "out.7z", dir), "output-ending")
	mustRefuse(t, packOptions(t, "missing/out.zip", dir), "output-folder-missing")
	options := packOptions(t, "out.tar", dir)
	options.Compress, options.Force = true, true
	if err := os.Mkdir(options.Output, 0o777); err != nil {
		t.Fatal(err)
	}
	mustRefuse(t, options, "output-not-compressible", "output-is-folder")
}

func TestPackProgress(t *testing.T) {
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{"a.txt": prose(1000), "b.txt": prose(900_000), "c.jpg": noise(99_000)}))
	var told []int64
	options.Compress, options.Progress = true, func(done, total int64) {
		if told = append(told, done); total != 1_000_000 {
			t.Errorf("the total is %d", total)
		}
	}
	mustPack(t, options)
	if !slices.IsSorted(told) || len(told) < 5 || told[0] != 0 || told[len(told)-1] != 1_000_000 {
		t.Errorf("progress went %v", told)
	}
}

func TestPackStrictAlsoCountsWhatThePassFinds(t *testing.T) {
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{"spel.lodjur": noise(500)}))
	options.Strict = true
	mustRefuse(t, options)
	if _, err := os.Stat(options.Output); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}
