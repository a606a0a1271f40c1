package importer

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/sheet"
)

// reimport is one record that is imported again and again to the same folder.
type reimport struct {
	*testing.T
	source, sheet string
}

func newReimport(t *testing.T) reimport {
	r := reimport{T: t, source: filepath.Join(t.TempDir(), "record.xml"), sheet: filepath.Join(t.TempDir(), "metadata.yaml")}
	r.importing()
	return r
}

const firstVersion = `<mods><titleInfo><title>Fyrar</title></titleInfo><abstract>Om fyrar.
# 1 av 2</abstract><originInfo><publisher>Förlaget</publisher><dateIssued>2020</dateIssued></originInfo><classification>551</classification>
<recordInfo><recordIdentifier>7</recordIdentifier><recordChangeDate>2021-01-01</recordChangeDate></recordInfo></mods>`

// importing takes pairs of old and new text in the record, and returns what is said beside the leftover.
func (r reimport) importing(changes ...string) string {
	r.Helper()
	write(r, r.source, strings.NewReplacer(changes...).Replace(firstVersion))
	said := codes(run(r, Options{Output: filepath.Dir(r.sheet), Force: true}, r.source))
	return strings.TrimSpace(strings.Replace(said, "import-leftover", "", 1))
}

func (r reimport) text() string { return string(read(r, r.sheet)) }

func (r reimport) edit(changes ...string) {
	write(r, r.sheet, strings.NewReplacer(changes...).Replace(r.text()))
}

func (r reimport) values() *sheet.Publication { return readBack(r.T, read(r, r.sheet)) }

func TestALaterImportKeepsTheUsersWork(t *testing.T) {
	r := newReimport(t)
	r.edit("title: Fyrar", "titel: Fyrar på Gotland  # min", "publisher: Förlaget\n", "", "issued: 2020", "# Osäkert\nissued: 2020 # enligt Eva",
		"research:\n", "research:\n  group: Fyrgruppen\n")
	write(t, r.sheet, "\ufeff"+strings.ReplaceAll(r.text()+"# Till KB\ndelivery: {agreement: 31-KB123-2026}\n", "\n", "\r\n"))

	changes := []string{"2020", "2019", "2021-01-01", "2022-02-02", "551", "552", "Om fyrar", "Nytt", "</mods>", "<note>Ny</note></mods>"}
	said := r.importing(changes...)
	p, text := r.values(), r.text()
	if said != "" || p.Title != "Fyrar på Gotland" || p.Publishers != nil || p.Research.Groups == nil || p.Delivery.Agreement == "" {
		t.Errorf("said %q, and lost an edit:\n%s", said, text)
	}
	if p.Issued != "2019" || p.Research.Changed != "2022-02-02" || p.Notes == nil || strings.Contains(text, ": 551") || strings.Count(text, "# 1 av 2") != 1 {
		t.Errorf("missed a change:\n%s", text)
	}
	for _, typed := range []string{"titel: Fyrar på Gotland  # min\r\n", "# Osäkert\r\n", "# enligt Eva\r\n", "# Till KB\r\ndelivery: {"} {
		if !strings.Contains(text, typed) {
			t.Errorf("lost %q:\n%s", typed, text)
		}
	}
	if said := r.importing(changes...); said != "" || r.text() != text {
		t.Errorf("the same record again: said %q, and wrote\n%s", said, r.text())
	}
}

func TestAValueThatBothHaveChangedStaysTheUsers(t *testing.T) {
	r := newReimport(t)
	r.edit("title: Fyrar", "title: Mina fyrar")
	for _, want := range []string{"import-edit-kept", ""} {
		if said := r.importing("Fyrar", "Deras fyrar"); said != want || r.values().Title != "Mina fyrar" || strings.Count(r.text(), "# title: Deras fyrar") != 1 {
			t.Errorf("said %q, and wrote\n%s", said, r.text())
		}
	}
	r.edit("title: Mina fyrar\n", "")
	if said := r.importing("Fyrar", "Deras fyrar"); said != "" || r.values().Title != "Deras fyrar" || strings.Contains(r.text(), "# title") {
		t.Errorf("without the key: said %q, and wrote\n%s", said, r.text())
	}
}

func TestASheetThatCannotBeUpdatedIsLeft(t *testing.T) {
	for want, test := range map[string]struct{ added, changes []string }{
		"import-sheet-not-updated": {[]string{"issued: 2020", "issued: [2020"}, []string{"2020", "2019"}},
		"import-would-lose-edits":  {[]string{"issued:", "isbn: 9789100000004\nissued:"}, []string{">7<", ">8<", "Fyrar", "Annat"}},
	} {
		r := newReimport(t)
		r.edit(test.added...)
		before := r.text()
		if said := r.importing(test.changes...); said != want || r.text() != before {
			t.Errorf("said %q, want %s, and wrote\n%s", said, want, r.text())
		}
	}
}

func TestStoredImportsAreUpdated(t *testing.T) {
	const values = "# Importerat från 7\ntitle: Fyrar\nissued: 2018\nurl: https://example.org/min\n\n"
	for stamp, want := range map[string][2]string{
		"": {"import-edit-kept", "2018"}, // as the first release wrote it
		`# fgspubl import, keep this line: {"version":1,"keys":{"issued":"d9c5ce42"}}`: {"", "2020"},
		`# fgspubl import, keep this line: {"version":2,"keys":{"issued":"d9c5ce42"}}`: {"import-edit-kept", "2018"},
	} {
		r := newReimport(t)
		write(t, r.sheet, values+stamp)
		said := r.importing()
		if p := r.values(); said != want[0] || p.Issued != want[1] || p.URLs == nil || p.Publishers == nil {
			t.Errorf("said %q, and wrote\n%s", said, r.text())
		}
	}
}

// FuzzUpdate demands that whatever a sheet holds, an update keeps each of the user's values or leaves the sheet.
func FuzzUpdate(f *testing.F) {
	f.Add("title: A # b\nresearch:\n  group: G\nnote:\n- |\n  # c\n" + sheettree.ImportStamp + `{"version":1,"comment_lines":2}`)
	f.Add("{title: A, issued: 2020}")
	f.Fuzz(func(t *testing.T, typed string) {
		text := newSheetText([]byte(typed))
		mine := text.parse()
		if mine == nil {
			return
		}
		record := newSheetText([]byte("title: B\nresearch:\n  status: accepted\n")).parse()
		before := yamlOf(mine.Items...)
		merged := newMerger(stamp{}).mergeMapping(keys.Sheet(), "", mine, record)
		if !text.replaceItems(mine.Items, merged) {
			return
		}
		text.removeImported(nil)
		text.frame((&item{}).header(finding.English), nil, stamp{Version: stampVersion})
		if after := text.parse(); after != nil && mine.Value("note") != after.Value("note") {
			t.Fatalf("%s became\n%s", before, text.bytes())
		}
	})
}
