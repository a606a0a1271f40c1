package desktop

import (
	"maps"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/cmd/internal/suggest"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/text/safetext"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// suggestion is a value that the user has not typed, and where it is from.
type suggestion struct {
	value   *form.Value // nil for one that the user emptied for an earlier delivery
	origin  origin
	source  finding.Text
	onlyFor string // a profile
}

type origin int

const (
	fromUser origin = iota // at an earlier time
	fromFiles
	fromTable
	fromEarlierTable // it gives way to what is filled in for this table
)

const deposit = string(modsgen.Deposit)

// suggestions are by path, as form.Values.
type suggestions map[string]suggestion

// readFiles returns what a publication's files say of it, and the profile that this is limited to, if any.
func readFiles(input sip.Input) (own suggest.Suggestion, onlyFor string) {
	var asDonation suggest.Suggestion
	if input.Files != nil {
		own, asDonation = suggest.FromFiles(input.Files), suggest.DonationFromFiles(input.Files)
	} else {
		own, asDonation = suggest.FromFolder(input.Paths[0]), suggest.DonationFromFolder(input.Paths[0])
	}
	if asDonation.File == "" {
		return own, deposit
	}
	return own, ""
}

// suggestFromFiles offers what the sheet lacks: from the publication's own file, and from an earlier delivery of it.
func (w *work) suggestFromFiles(own suggest.Suggestion, onlyFor string, language finding.Language) {
	d, hasSheet := w.draft, w.input.Sheet != ""
	if !d.sheet.IsReadable() {
		return
	}
	inSheet := d.sheet.Values()
	values := valuesOf(&sheet.Publication{Description: own.Description})
	if spoken := values["language"]; spoken != nil {
		nameLanguages(spoken, language)
	}
	source := bilingual("Suggested from {0}", "Förslag från {0}").With(safetext.Line(own.File))
	for path, v := range values {
		// What a sheet leaves out and can do without may be left out on purpose.
		if inSheet[path] == nil && (!hasSheet || keys.Sheet().Lookup(path).NeededBy(deposit)) {
			d.suggestions[path] = suggestion{v, fromFiles, source, onlyFor}
		}
	}
	if hasSheet {
		return
	}
	if path, isInside := w.relative(own.Cover); isInside {
		entry := &form.Value{Keys: map[string]*form.Value{"path": {Text: path}}}
		d.suggestions["cover"] = suggestion{&form.Value{Items: []*form.Value{entry}}, fromFiles, source, deposit}
	}
	w.memoryKey = memoryKey(w.source(), own.Description)
	w.recall()
}

// nameLanguages spells out codes, since "svenska" says more than "swe".
func nameLanguages(v *form.Value, language finding.Language) {
	for _, item := range v.Items {
		code := item
		if item.Keys != nil {
			code = item.Keys["code"]
		}
		code.Text = vocab.LanguageName(code.Text).In(language)
	}
}

// suggestOrganisation offers the saved organisation only where nobody is named, and its agreement only for its deposits.
func (d *draft) suggestOrganisation() {
	values := d.values()
	if !d.sheet.IsReadable() || namesWhoDelivers(values) {
		return
	}
	saved, _ := sheet.Defaults() // the check tells what is wrong with them
	for path, v := range valuesOf(&sheet.Publication{Delivery: saved}) {
		if values[path] == nil && isOfDelivery(path) {
			d.suggestions[path] = suggestion{v, fromUser, bilingual("Saved earlier", "Sparat sedan tidigare"), deposit}
		}
	}
}

// suggestHabits offers what the last deposit had, where the draft has nothing.
func (d *draft) suggestHabits(last habits) {
	if !d.sheet.IsReadable() {
		return
	}
	values := d.values()
	for path, v := range last.values() {
		if values[path] == nil {
			d.suggestions[path] = suggestion{v, fromUser, bilingual("As in your last delivery", "Som i din förra leverans"), deposit}
		}
	}
}

// inherit adds the values that a table's rows share, where the row has none of its own.
func (d *draft) inherit(standing suggestions) {
	own := d.sheet.Values()
	for path, s := range standing {
		if s.origin != fromEarlierTable || form.Equal(d.shared.own(path), nil) {
			own[path] = s.value
		}
	}
	maps.Copy(own, d.typed)
	isAnothers := namesWhoDelivers(own)
	for path, v := range d.shared.values() {
		_, isOwn := own[path]
		if !isOwn && !form.Equal(v, nil) && (!isAnothers || !isOfDelivery(path) || path == statusPath) {
			standing[path] = suggestion{v, fromTable, bilingual("The same for all", "Gemensamt för alla"), deposit}
		}
	}
}

func namesWhoDelivers(values form.Values) bool {
	return values[archivistPath] != nil || values["delivery.donor"] != nil
}

func isOfDelivery(path string) bool { return strings.HasPrefix(path, "delivery.") }

func valuesOf(p *sheet.Publication) form.Values { return form.Parse(string(sheet.Marshal(p))).Values() }
