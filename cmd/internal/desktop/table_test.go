package desktop

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sip"
)

const leastShared = leastDelivery + "access: gratis\nurl: 'https://www.example.org/bok/{isbn}'\n"

// states returns each row's name and state, once the files have been opened.
func (tr *trial) states() string {
	tr.until(func(v view) bool { return v.Work.IsCurrent && v.Work.IsInspected })
	var states []string
	for _, row := range fetch[rowsView](tr, "rows?count=100").Rows {
		states = append(states, row.Name+": "+row.State)
	}
	return strings.Join(states, ", ")
}

func (tr *trial) expectStates(want string) {
	tr.Helper()
	if got := tr.states(); got != want {
		tr.Errorf("the rows are %q\nwant %q\n%+v", got, want, fetch[rowsView](tr, "rows?count=100"))
	}
}

func TestOnlyWhatLooksLikeSeveralPublicationsIsAskedAbout(t *testing.T) {
	tr := newTrial(t, finding.English)
	for files, isSeveral := range map[string]bool{
		"a/0.epub b/1.epub":                                       true,
		"0.epub 1.epub omslag.jpg":                                true,
		"höst/a/0.epub höst/b/1.epub":                             true,
		"nr1.pdf nr2.pdf nr3.pdf":                                 true,
		"ett/text.pdf två/text.pdf":                               true,
		"ett/01.mp3 ett/02.mp3 två/01.mp3":                        true,
		"ett/metadata.yaml ett/a.txt två/metadata.yaml två/a.txt": true,
		"0.epub rättelser.pdf omslag.jpg":                         false,
		"epub/0.epub pdf/0.pdf":                                   false,
		"01.mp3 02.mp3 03.mp3 04.mp3":                             false,
		"Brev/a.pdf Foton/a.jpg Manus/a.txt Ljud/a.wav":           false,
	} {
		dir := tr.folder(strings.Fields(files)...)
		for name := range strings.FieldsSeq(files) {
			if filepath.Ext(name) == ".epub" {
				tr.write(dir, name, tr.epub(int(filepath.Base(name)[0]-'0'), "Text."))
			}
		}
		if asked := tr.drop(dir).Question != nil; asked != isSeveral {
			t.Errorf("%s: asked is %v", files, asked)
		}
		if tr.settled().Question != nil {
			tr.answer("")
		}
	}
}

func TestBooksThatArePackedAsOneGetNoGreenVerdict(t *testing.T) {
	v := newVisit(t, finding.English)
	dir, _ := v.season(3)
	v.drag(dir)
	v.click("dialog.question button:nth-child(2)")
	v.await("#pack")
	v.fill(leastSheet)
	v.await(".status .warning")
	v.click("#pack")
	v.await(".verdict.warning", "wrong thing")
	v.click(".result .top-bar button")
	v.click(".fold summary")
	v.click(".fold .fixes button")
	v.click("dialog.question button:nth-child(2)")
	v.await(".rows tbody:nth-of-type(3)")
}

func TestARowOpensItsFormAndKeepsWhatIsTyped(t *testing.T) {
	v := newVisit(t, finding.English)
	dir, _ := v.season(3)
	v.drag(dir)
	v.click("dialog.question .primary")
	v.await(".status", "4 things left")
	v.click("#deliver")
	v.await(`[data-field="url"] input[aria-invalid]:focus`)
	v.fillIn("url", "https://www.example.org/bok/{isbn}")
	v.fillInPublisher()
	v.await(".status .good", "3 to deliver")

	v.click(`[data-key="row 1"]`)
	v.await(`[data-field="access"] .suggested`, "The same for all")
	v.fillIn("issued", "i höst")
	v.click(`[data-key="to-table"]`)
	v.await("tbody.faulty", titleOf(1), "i höst")
	v.await(`[data-key="row 1"]:focus`)
	v.expectNoSheetTalk()
	v.pressCtrlEnter()
	v.await(".verdict.warning", "2 packages", "1 publication has errors")
	v.expectNoSheetTalk()
}

func TestRowsThatComeLateLeaveTheFocusWhereTheUserPutIt(t *testing.T) {
	v := newVisit(t, finding.English)
	dir, _ := v.season(3)
	v.drag(dir)
	v.click("dialog.question .primary")
	v.click(`[data-key="row 1"]`)
	v.await(".draft")
	v.eval(`((send, held) => window.fetch = async (address, options) => (address.startsWith("api/rows") && await held, send(address, options)))(
		fetch, new Promise(resolve => window.releaseRows = resolve))`)
	v.click(`[data-key="to-table"]`)
	v.focus("#deliver")
	v.eval("releaseRows()")
	v.await(`[data-key="row 1"]`)
	if focused := v.eval("document.activeElement.dataset.key"); focused != "deliver" {
		t.Errorf("the focus went to %q", focused)
	}
}

func TestARowThatMayBeTheWrongThingIsHeldUntilThatIsAccepted(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir, books := tr.season(3)
	whole := tr.epub(1, "Text.")
	tr.write(books[1], "bilaga.epub", whole[:len(whole)/2])
	tr.write(books[2], folder.SheetName, "title: [open")
	tr.drop(dir)
	tr.answer("several")
	id := tr.fill(leastShared).Work.ID
	tr.expectStates("Fyrar längs kusten: new, Hamnar i väster: needs attention, bok 3: needs attention")
	tr.post("accept-in-row", rowRequest{Work: id, Row: 1, Code: "file-incomplete"})
	tr.expectStates("Fyrar längs kusten: new, Hamnar i väster: new, bok 3: needs attention")
}

func TestASheetWithNoTitleAboveSeveralBooksIsWhatTheyShare(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir, _ := tr.season(2)
	tr.write(dir, folder.SheetName, leastShared)
	tr.drop(dir)
	tr.answer("several")
	tr.expectStates("Fyrar längs kusten: new, Hamnar i väster: new")
}

func TestTwoBooksWithOneISBNAreBothHeld(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir, books := tr.season(3)
	tr.write(books[2], "bok.epub", tr.epub(1, "En annan text."))
	tr.drop(dir)
	tr.answer("several")
	tr.fill(leastShared)
	tr.expectStates("Fyrar längs kusten: new, Hamnar i väster: needs attention, Hamnar i väster: needs attention")
	if shown := fmt.Sprintf("%+v", fetch[rowsView](tr, "rows?count=3")); strings.Contains(shown, ".yaml") || !strings.Contains(shown, "same-identifier") {
		t.Error(shown)
	}
}

func TestSharedValuesDoNotGoToAnotherOrganisationsRow(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir, books := tr.season(2)
	tr.write(books[1], folder.SheetName, leastDescription+"delivery: {archivist: {name: Provförlaget, id: 559999-9983}}")
	tr.drop(dir)
	tr.answer("several")
	if w := tr.fill(leastShared).Work; w.Errors != 0 {
		t.Errorf("%+v", w.Findings)
	}
	tr.expectStates("Fyrar längs kusten: new, Bok: needs attention")
}

func TestTheSavedWorkbookPacksWhatTheTableShowed(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir, _ := tr.season(1)
	tr.must(os.Mkdir(filepath.Join(dir, "omslag"), 0o755))
	tr.write(dir, isbn(1)+".epub", tr.epub(1, "Text."))
	tr.write(dir, "omslag/"+isbn(1)+".png", tr.cover(1))
	tr.drop(dir)
	tr.answer("several")
	id := tr.fill(leastShared).Work.ID
	tr.post("open-row", rowRequest{Work: id, Row: 0})
	tr.fill("title: =Ny titel\nissued: i höst")
	tr.post("close-row")

	path := filepath.Join(dir, "katalog.xlsx")
	tr.window.chosen <- []string{path}
	if told := tr.post("save").Question; told == nil || told.Findings[0].Of != "=Ny titel" {
		t.Fatalf("a date that cannot be read: %+v", told)
	}
	tr.answer("ok")
	tr.post("open-row", rowRequest{Work: id, Row: 0})
	tr.fill("issued: 2025")
	tr.post("close-row")
	tr.window.chosen <- []string{path}
	if v := tr.post("save"); v.Question != nil || v.Work.Draft.IsUnsaved {
		t.Fatalf("%+v", v.Question)
	}

	checked, err := sip.Check(t.Context(), sip.CheckOptions{Input: sip.Input{Paths: []string{path}}, Strict: true})
	var got []string
	for _, p := range checked.Packages {
		got = append(got, p.Title)
		for _, file := range p.Files {
			got = append(got, filepath.Base(file.Source)+":"+file.Role)
		}
	}
	want := fmt.Sprintf("=Ny titel %s.epub:publication %[1]s.png:coverpicture Fyrar längs kusten bok.epub:publication omslag.png:coverpicture", isbn(1))
	if err != nil || strings.Join(got, " ") != want {
		t.Errorf("%q, %v", got, checked.Findings)
	}
	if w := tr.drop(dir).Work; w.Table == nil || !w.Table.IsSpreadsheet || w.Table.Due != 2 {
		t.Errorf("the folder opens as %+v", w)
	}
}

func TestChosenColumnsAreSavedForTheCommandLine(t *testing.T) {
	tr := newTrial(t, finding.English)
	path := tr.list(2)
	tr.write(filepath.Dir(path), folder.SheetName, "# Vår lista\n"+leastShared+"kolumner:\n  A: ignore\n")
	id := tr.drop(path).Work.ID
	tr.post("column", columnRequest{id, "A", "title"})
	tr.post("column", columnRequest{id, "D", ignoreColumn})
	tr.post("save")
	checked, err := sip.Check(t.Context(), sip.CheckOptions{Input: sip.Input{Paths: []string{path}}, Strict: true})
	if saved := tr.read(filepath.Dir(path), folder.SheetName); err != nil || checked.Packages[1].Title != titleOf(1) || !strings.HasPrefix(saved, "# Vår lista") {
		t.Errorf("%v\n%s", checked.Findings, saved)
	}
}
