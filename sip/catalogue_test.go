package sip_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
)

const catalogueShared = "delivery:\n  archivist: {name: Exempelförlaget AB, id: 559999-9991}\n  agreement: 31-KB123-2026\naccess: gratis\n"

func putFiles(t testing.TB, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestWhatLibreOfficeSavesGivesThePackageOfTheEqualYAML(t *testing.T) {
	office, dir := testenv.Program(t, "soffice"), t.TempDir()
	putFiles(t, dir, map[string]string{
		"metadata.yaml": catalogueShared, "ett/bok.txt": "Ett\n", "två.txt": "Två\n",
		"typed.csv": "Höstens böcker\n\nTitel;Författare;ISBN;Datum;Webbadress;Beskrivning;Mapp;Filer;Pris\n" +
			"\"Smörgås; & <öl>\";Åberg, Märta | Öst, Per;9789179999995;2026-03-04;https://example.org/1;\"Rad ett\nRad två – slut\";ett;;129,50\n\n" +
			"1984;;;2013;https://example.org/2;;;två.txt;99\n",
		"equal.yaml": catalogueShared + `resources:
  - title: Smörgås; & <öl>
    author: ['Åberg, Märta', 'Öst, Per']
    isbn: 978-91-7999-999-5
    issued: 2026-03-04
    url: https://example.org/1
    abstract: "Rad ett\nRad två – slut"
    folder: ett
  - {title: 1984, issued: 2013, url: 'https://example.org/2', include: två.txt}
`,
	})
	convert := func(args ...string) {
		args = append([]string{"-env:UserInstallation=file://" + filepath.ToSlash(filepath.Join(dir, "profile")), "--headless"}, args...)
		command := exec.CommandContext(t.Context(), office, args...)
		command.Dir = dir
		if said, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, said)
		}
	}
	// Typed into a Swedish LibreOffice, the ISBN becomes a number and the day a date. 1053 is Swedish; 76 is UTF-8 and 1 Windows-1252.
	convert("--infilter=CSV:59,34,76,1,,1053,false,true", "--convert-to", "xlsx", "typed.csv")
	convert("--convert-to", "csv:Text - txt - csv (StarCalc):59,34,1", "typed.xlsx")
	book, err := excelize.OpenFile(filepath.Join(dir, "typed.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	if stored, _ := book.GetCellValue("typed", "D4", excelize.Options{RawCellValue: true}); stored != "46085" {
		t.Fatalf("the day is stored as %q, so this tests no date cell", stored)
	}

	var want []byte
	for _, name := range []string{"equal.yaml", "typed.xlsx", "typed.csv"} {
		output := filepath.Join(t.TempDir(), "leverans.tar")
		result, err := sip.Pack(t.Context(), sip.PackOptions{
			Input: sip.Input{Paths: []string{filepath.Join(dir, name)}}, Output: output, Engine: pronom.Builtin, Date: time.Unix(1e9, 0),
		})
		if err != nil {
			t.Fatalf("%s: %v", name, result.Findings)
		}
		testenv.CheckSIP(t, output)
		got, _ := os.ReadFile(output)
		if want == nil {
			want = got
		} else if !bytes.Equal(got, want) {
			t.Errorf("%s gives another package than the YAML", name)
		}
	}
}

// makeCatalogue writes a workbook and a small file for each of its rows.
func makeCatalogue(t testing.TB, rows int) string {
	t.Helper()
	dir, book := t.TempDir(), excelize.NewFile()
	files := map[string]string{"metadata.yaml": catalogueShared}
	for i := 0; i <= rows; i++ {
		row := []any{"titel", "författare", "datum", "webbadress", "identifikator", "filer"}
		if i > 0 {
			name := fmt.Sprintf("bok-%d.txt", i)
			files[name] = "Bok nummer " + fmt.Sprint(i)
			row = []any{fmt.Sprint("Bok ", i), "Ek, Anna", time.Date(2026, 1, i, 0, 0, 0, 0, time.UTC), fmt.Sprint("https://example.org/", i), 1000 + i, name}
		}
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	putFiles(t, dir, files)
	path := filepath.Join(dir, "katalog.xlsx")
	if err := book.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAThousandRowsEachGetTheirOwnMetadata(t *testing.T) {
	output := filepath.Join(t.TempDir(), "leverans.tar")
	result, err := sip.Pack(t.Context(), sip.PackOptions{Input: sip.Input{Paths: []string{makeCatalogue(t, 1000)}}, Output: output, Engine: pronom.Builtin})
	if err != nil || len(result.Packages) != 1000 {
		t.Fatalf("%d packages, %v", len(result.Packages), err)
	}
	data, _ := os.ReadFile(output)
	for i, document := range strings.Split(string(data), "<mets:mets ")[1:] {
		for _, own := range []string{">Bok %d<", ">https://example.org/%d<", `"file:bok-%d.txt"`} {
			if !strings.Contains(document, fmt.Sprintf(own, i+1)) {
				t.Fatalf("package %d lacks %s", i+1, own)
			}
		}
	}
	testenv.CheckSIP(t, output, "--fast")
}

func BenchmarkCatalogue(b *testing.B) {
	for _, rows := range []int{100, 1000, 10_000} {
		b.Run(fmt.Sprint(rows, " rows"), func(b *testing.B) {
			options := sip.PackOptions{
				Input: sip.Input{Paths: []string{makeCatalogue(b, rows)}}, Output: filepath.Join(b.TempDir(), "leverans.tar"), Force: true, Engine: pronom.Builtin,
			}
			for b.Loop() {
				if _, err := sip.Pack(b.Context(), options); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*rows), "µs/row")
		})
	}
}
