package desktop

import (
	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// What in a draft holds for only one profile, or only one organisation.

const (
	archivistPath = "delivery.archivist"
	senderPath    = "delivery.sender"
	agreementPath = "delivery.agreement"
)

// own returns what is typed or in the sheet, and never a suggestion.
func (d *draft) own(path string) *form.Value {
	if v, isTyped := d.typed[path]; isTyped {
		return v
	}
	return d.sheet.Values()[path]
}

// profile is the one that is packed.
func (d *draft) profile() string {
	if chosen := d.own("profile"); chosen != nil && chosen.Text == string(modsgen.Donation) {
		return chosen.Text
	}
	return string(modsgen.Deposit)
}

// namesProfile reports whether the draft has a known profile. That may be a research profile, which is packed as a deposit.
func (d *draft) namesProfile() bool {
	chosen := d.own("profile")
	if chosen == nil {
		return false
	}
	_, isKnown := keys.Sheet().Child("profile").Choices.Find(chosen.Text)
	return isKnown
}

// setProfile changes agreements too, since a deposit's is not a donation's.
func (d *draft) setProfile(v *form.Value) {
	before, agreement := d.profile(), d.own(agreementPath)
	d.typed["profile"] = v
	d.revision++
	if d.profile() == before {
		return
	}
	if agreement != nil || d.otherAgreement != nil { // a suggestion knows its profile already
		d.typed[agreementPath], d.otherAgreement = d.otherAgreement, agreement
	}
}

// hasOtherProfileValues reports whether anything is filled in for the other profile, which no sheet gets.
func (d *draft) hasOtherProfileValues() bool {
	changes := d.changes()
	for path, v := range d.typed {
		if _, isWritten := changes[path]; !isWritten && !form.Equal(v, nil) {
			return true
		}
	}
	return !form.Equal(d.otherAgreement, nil)
}

// setArchivist empties the saved organisation's agreement and sender when another organisation takes its place.
func (d *draft) setArchivist(v *form.Value) {
	saved, _ := sheet.Defaults() // the check tells what is wrong with them
	before := d.own(archivistPath)
	d.typed[archivistPath] = v
	isSaved := func(archivist *form.Value) bool { // with none, the saved one is used
		named := deliveryWith(archivistPath, archivist).Archivist
		return named.Name == "" || isSame(named, saved.Archivist)
	}
	if saved.Archivist.Name == "" || !isSaved(before) || isSaved(v) {
		return
	}
	isSavedAgreement := func(agreement *form.Value) bool {
		return agreement != nil && deliveryWith(agreementPath, agreement).Agreement == saved.Agreement
	}
	if isSavedAgreement(d.otherAgreement) {
		d.otherAgreement = nil
	}
	values := d.values()
	if isSavedAgreement(values[agreementPath]) {
		d.typed[agreementPath] = nil
	}
	if sender := values[senderPath]; sender != nil && deliveryWith(senderPath, sender).Sender == saved.Sender {
		d.typed[senderPath] = nil
	}
	delete(d.suggestions, agreementPath) // also where the profile hides them
	delete(d.suggestions, senderPath)
}

// deliveryWith reads one of a delivery's values as a sheet's reader does.
func deliveryWith(path string, v *form.Value) sheet.Delivery {
	text := form.Parse("").With(form.Values{path: v})
	if read := sheet.Parse("", []byte(text), sheet.Options{IgnoreDefaults: true}); len(read.Publications) > 0 {
		return read.Publications[0].Delivery
	}
	return sheet.Delivery{}
}

// isSame goes by the numbers where both have one, as the saved defaults do.
func isSame(a, b sheet.Agent) bool {
	if a.ID != "" && b.ID != "" {
		return a.ID == b.ID
	}
	return a.Name == b.Name
}
