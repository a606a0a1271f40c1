package importer

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/modsread"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

var researchProfiles = []modsgen.Profile{modsgen.SwePub, modsgen.SwePub1, modsgen.LUP}

// FuzzRecord demands that any record can be checked, that it gives a sheet with
// no refused value, and that the sheet gives valid MODS under every profile.
func FuzzRecord(f *testing.F) {
	everything := sheet.Parse("", read(f, testenv.Root("modsgen", "testdata", "everything.yaml")), sheet.Options{}).Publications[0]
	for _, profile := range append(researchProfiles, modsgen.Deposit) {
		f.Add(modsgen.Marshal(&everything.Description, profile))
	}
	untidy, _ := filepath.Glob(testenv.Root("cmd", "internal", "importer", "modsread", "testdata", "*.xml"))
	for _, path := range untidy {
		f.Add(read(f, path))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		mods, err := xmltree.Parse(bytes.NewReader(data))
		if err != nil {
			return
		}
		for _, profile := range researchProfiles {
			rules.Check(string(profile), mods)
		}
		record := modsread.Read(mods, modsread.Options{})
		it := item{publication: sheet.Publication{Profile: modsgen.SwePub, Description: record.Description}, leftovers: record.Leftovers}
		text := it.compose(finding.English).bytes()
		p := readBack(t, text)
		if p.Title != record.Title || len(p.Names) != len(record.Names) {
			t.Fatalf("%q with %d names came back from\n%s", p.Title, len(p.Names), text)
		}
		for _, profile := range researchProfiles {
			written := modsgen.Marshal(&p.Description, profile)
			again, err := xmltree.Parse(bytes.NewReader(written))
			if err != nil {
				t.Fatal(err)
			}
			if faults := rules.Check("", again); len(faults) > 0 && len(again.Children) > 0 {
				t.Fatalf("%s: %v\n%s", profile, faults, written)
			}
		}
	})
}
