package sip

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

func TestCheckForetellsPack(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a\n", "tom.txt": "", "spel.lodjur": noise(300), "Thumbs.db": "x"})
	checked, err := Check(t.Context(), CheckOptions{Input: Input{Paths: []string{dir}}, Formats: true, Engine: pronom.Builtin})
	if beside, _ := os.ReadDir(filepath.Dir(dir)); err != nil || len(beside) != 1 || checked.Output != dir+".zip" {
		t.Fatalf("%v, with %v beside the folder and the output %s", err, beside, checked.Output)
	}
	packed, _ := mustPack(t, packOptions(t, "out.zip", dir))
	packed.Packages[0].ID = ""
	for i := range packed.Packages[0].Files {
		packed.Packages[0].Files[i].MD5 = ""
	}
	if !reflect.DeepEqual(checked.Packages, packed.Packages) || !slices.Equal(checked.Findings, packed.Findings) || len(checked.Findings) < 2 {
		t.Errorf("checked %+v\npacked  %+v", checked, packed)
	}
}

func TestCheckListsTheFilesOfAnUnfinishedSheet(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a", "Thumbs.db": "x"})
	result, err := Check(t.Context(), CheckOptions{Input: Input{Paths: []string{dir}, SheetData: []byte("title: En bok\n")}})
	want := []Package{{
		Title:   "En bok",
		Status:  "NEW",
		Files:   []File{{Name: "a.txt", Source: filepath.Join(dir, "a.txt"), Size: 1, Role: "publication"}},
		LeftOut: []LeftOut{{"Thumbs.db", "system"}, {"metadata.yaml", "sheet"}},
	}}
	if !errors.Is(err, finding.ErrInvalid) || !reflect.DeepEqual(result.Packages, want) {
		t.Errorf("got %v with %+v", err, result.Packages)
	}
}

func TestCheckHelpsToFindTheSheet(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a", "metadata.yml": leastSheet})
	mustRefuse(t, packOptions(t, "out.zip", dir), "two-sheets")
	err := errors.Join(os.Remove(filepath.Join(dir, "metadata.yml")), os.Rename(filepath.Join(dir, "metadata.yaml"), filepath.Join(dir, "metadata.yaml.txt")))
	if found := mustRefuse(t, packOptions(t, "out.zip", dir), "no-sheet"); err != nil || !strings.Contains(found[0].Hint, "metadata.yaml.txt") {
		t.Errorf("the hint is %q (%v)", found[0].Hint, err)
	}
}

func TestAMissingEngineIsAmongTheFindings(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{"tom.txt": ""}))
	options.Engine = pronom.Registry
	packed, packErr := Pack(t.Context(), options)
	checked, checkErr := Check(t.Context(), CheckOptions{Input: options.Input, Formats: true, Engine: options.Engine})
	if !errors.Is(packErr, finding.ErrInvalid) || !errors.Is(checkErr, finding.ErrInvalid) ||
		packed.Findings.Count(finding.Error) != 1 || !slices.Equal(packed.Findings, checked.Findings) {
		t.Errorf("pack finds %v, check %v", packed.Findings, checked.Findings)
	}
}

func TestAResearchSheetNeedsNoFilesUntilItIsPacked(t *testing.T) {
	dir := layFolder(t, map[string]string{"metadata.yaml": "profile: swepub\n" + leastSheet})
	if result, _ := Check(t.Context(), CheckOptions{Input: Input{Paths: []string{dir}}}); slices.Contains(codesOf(result.Findings), "nothing-to-pack") {
		t.Errorf("the folder was checked: %v", result.Findings)
	}
	mustRefuse(t, packOptions(t, "out.zip", dir), "nothing-to-pack")
}
