package desktop

import (
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sheet"
)

func (tr *trial) saveDefaults() {
	saved := sheet.Parse("", []byte(leastDelivery+"  sender: {name: Exempeldistribution AB, id: 559999-9983}\n"), sheet.Options{})
	tr.must(sheet.SaveDefaults(saved.Publications[0].Delivery))
}

func TestTheSavedAgreementStaysWithTheSavedOrganisation(t *testing.T) {
	for _, steps := range [][]string{{}, {"save"}, {"profile: donation"}, {"save", "profile: donation"}} {
		for archivist, keeps := range map[string]bool{"{name: Annat AB, id: 556036-0793}": false, "{name: Exempelförlaget, id: 5599999991}": true} {
			tr := newTrial(t, finding.English)
			tr.saveDefaults()
			tr.drop(tr.folder("bok.txt"))
			for _, step := range steps {
				if step == "save" {
					tr.post(step)
				} else {
					tr.fill(step)
				}
			}
			tr.fill("delivery: {archivist: " + archivist + "}")
			tr.fill("profile: deposit")
			if text := fetch[string](tr, "text"); strings.Contains(text, "KB123") != keeps || strings.Contains(text, "Exempeldistribution") != keeps {
				t.Errorf("%s after %q:\n%s", archivist, steps, text)
			}
		}
	}
}

func TestThePageEmptiesTheAgreementOfAnotherOrganisation(t *testing.T) {
	v := newVisit(t, finding.English)
	v.saveDefaults()
	dir := v.folder("bok.txt")
	v.write(dir, folder.SheetName, leastDescription)
	v.drag(dir)
	v.await(`[data-field="delivery.agreement"] input`, "KB123")
	v.fillIn("name", "Annat AB")
	v.fillIn("id", "556036-0793")
	v.awaitTrue(`document.querySelector('[data-field="delivery.agreement"] input').value === ""`)
	v.await(`[data-field="id"] input:focus`)
	v.fillIn("delivery.agreement", "31-KB111-2020")
	v.await(".status .good")
	v.click("#pack")
	if manifest := v.packed(dir+".zip", "Annat AB", "KB111"); strings.Contains(manifest, "KB123") || strings.Contains(manifest, "Exempeldistribution") {
		t.Errorf("packed:\n%s", manifest)
	}
}

func TestADepositsAgreementIsNotADonations(t *testing.T) {
	tr := newTrial(t, finding.English)
	tr.saveDefaults()
	tr.drop(tr.folder("bok.txt"))
	tr.post("save")
	for _, step := range []struct{ typed, has, lacks string }{
		{"profile: donation", "donation", "KB123"},
		{"delivery: {agreement: 31-KB111-2020}", "KB111", "KB123"},
		{"profile: deposit", "KB123", "KB111"},
		{"profile: donation", "KB111", "KB123"},
	} {
		tr.fill(step.typed)
		if text := fetch[string](tr, "text"); !strings.Contains(text, step.has) || strings.Contains(text, step.lacks) {
			t.Errorf("after %s:\n%s", step.typed, text)
		}
	}
}

func TestWhatWasTypedForTheOtherProfileIsNotLostUnasked(t *testing.T) {
	for reply, closes := range map[string]bool{"": false, "discard": true} {
		tr := newTrial(t, finding.English)
		tr.drop(tr.example("deposit"))
		tr.fill("profile: donation\nacquisition: 1.1-2026-100")
		tr.fill("profile: deposit")
		if tr.post("save"); tr.app.MayClose() {
			t.Fatal("it closes unasked")
		}
		tr.answer(reply)
		if tr.app.Stop(); len(tr.window.closed) > 0 != closes {
			t.Errorf("%q: closes is not %v", reply, closes)
		}
	}
}

func TestAResearchSheetIsCheckedAsTheDepositThatIsPacked(t *testing.T) {
	tr := newTrial(t, finding.English)
	dir := tr.folder("bok.txt", "privat.txt")
	path := tr.write(dir, folder.SheetName, "profile: swepub\n"+leastSheet)
	if w := tr.drop(dir).Work; w.Files != 2 || w.Errors != 0 || w.Draft.IsUnsaved || fetch[formView](tr, "form").Values["profile"].Text != "deposit" {
		t.Errorf("%+v", w)
	}
	tr.fill("title: Min")
	if tr.post("save"); !strings.HasPrefix(tr.read(path), "profile: swepub\n") {
		t.Errorf("saved:\n%s", tr.read(path))
	}
	if w := tr.fill("profile: okänd").Work; w.Errors == 0 {
		t.Error("an unknown profile passes")
	}
}
