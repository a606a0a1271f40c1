package sip

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

func importedRecord(name, lines string) string {
	return "profile: swepub\ndelivery: {archivist: {name: Universitetet, id: 559999-9991}, agreement: 31-KB123-2026}\n" +
		"title: " + name + "\nissued: 2025\n" + lines + "\n" + sheettree.ImportStamp + `{"version":1}` + "\n"
}

func layHarvest(t *testing.T, files map[string]string) string {
	dir := layFolder(t, files)
	if err := os.Remove(filepath.Join(dir, "metadata.yaml")); err != nil {
		t.Fatal(err)
	}
	return dir
}

func hasCode(findings finding.List, code string) bool {
	return slices.ContainsFunc(findings, func(f finding.Finding) bool { return f.Code == code })
}

func TestRecordsWithoutFilesArePassedOver(t *testing.T) {
	const free = "access: gratis\nurl: {address: 'https://example.org/a.pdf', primary: yes}"
	dir := layHarvest(t, map[string]string{
		"fetched/metadata.yaml": importedRecord("Hämtad", free), "fetched/a.txt": "Texten.",
		"rest/none/metadata.yaml": importedRecord("Utan fil", ""), "rest/none/.DS_Store": "x",
		"rest/paid/metadata.yaml":    importedRecord("Låst", "access: restricted\nurl: {address: 'https://example.org/b.pdf', primary: yes}"),
		"rest/embargo/metadata.yaml": importedRecord("Senare", free+"\nresearch: {embargo: 2999-01-01}"),
		"rest/failed/metadata.yaml":  importedRecord("Inte hämtad", free),
	})
	options := packOptions(t, "out.zip")
	options.Paths = []string{dir}
	result, entries := mustPack(t, options)
	entries.expectNames(t, "a.txt", "sip.xml")
	if !slices.Contains(result.Findings, recordsPassedOver.With(2, 1)) || !hasCode(result.Findings, "full-text-missing") {
		t.Errorf("findings %v", result.Findings)
	}

	options = packOptions(t, "none.zip")
	options.Paths = []string{filepath.Join(dir, "rest")}
	if plan, err := NewPlan(t.Context(), options); err != nil || len(plan.Publications) > 0 || plan.Findings.Err(false) != nil {
		t.Errorf("%+v, %v", plan, err)
	}
	for _, path := range []string{"rest", "rest/paid"} {
		options.Paths = []string{filepath.Join(dir, path)}
		if result, _ := Pack(t.Context(), options); !hasCode(result.Findings, "nothing-to-pack") {
			t.Errorf("%s: findings %v", path, result.Findings)
		}
	}
}

func TestChaptersAreNotKnownByTheirBooksISBN(t *testing.T) {
	const chapter = "isbn: 978-91-7999-999-5\nhost: {title: Boken}\naccess: gratis\nurl: https://example.org/"
	options := packOptions(t, "out.zip")
	options.Paths = []string{layHarvest(t, map[string]string{
		"1/metadata.yaml": importedRecord("Ett", chapter+"1"), "1/a.txt": "Ett.",
		"2/metadata.yaml": importedRecord("Två", chapter+"2"), "2/a.txt": "Två.",
	})}
	plan, err := NewPlan(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range plan.Publications {
		if hosts := p.Sheet.Hosts[0].Identifiers; len(p.Sheet.Identifiers) > 0 || len(hosts) != 1 || p.Findings.Err(true) != nil {
			t.Errorf("its own %v, its host's %v: %v", p.Sheet.Identifiers, hosts, p.Findings)
		}
	}
}
