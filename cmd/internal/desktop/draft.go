package desktop

import (
	"encoding/json"
	"maps"
	"os"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/text/textenc"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip"
)

// draft is the form's content, in three layers: a sheet, suggestions for what that lacks, and what is typed.
type draft struct {
	onDisk         []byte // the sheet's file as it was last seen; nil if there is none
	sheet          *form.Sheet
	suggestions    suggestions
	shared         *draft      // of the table that it is a row of
	typed          form.Values // nil for what was emptied on the user's behalf
	otherAgreement *form.Value // that of the profile that is not chosen
	namesFiles     bool        // saving writes which the loose files are
	isRewritten    bool        // as text, or by more such files, since it was saved
	isKept         bool        // in a workbook or the app's memory, since it was last changed
	revision       int         // goes up when the page must draw the form anew
}

// unusable are the findings of a file that is no sheet at all, not even one to correct.
var unusable = []string{"sheet-unreadable", "sheet-too-large", "sheet-not-text"}

func emptyDraft() *draft {
	return &draft{sheet: form.Parse(""), suggestions: suggestions{}, typed: form.Values{}}
}

func newDraft(input sip.Input) (*draft, error) {
	d := emptyDraft()
	d.namesFiles = input.Sheet == ""
	if input.Sheet != "" {
		read, err := sheet.Read(input.Sheet, sheet.Options{IgnoreDefaults: true})
		if err == nil && len(read.Findings) > 0 && slices.Contains(unusable, read.Findings[0].Code) {
			err = finding.ErrInvalid
		}
		if err == nil {
			d.onDisk, err = os.ReadFile(input.Sheet)
		}
		if err != nil {
			return nil, failed(cannotOpen, read.Findings, err)
		}
	}
	text, _ := textenc.Decode(d.onDisk)
	d.sheet = form.Parse(text)
	if input.Files != nil {
		d.dropSelection()
	}
	return d, nil
}

func (d *draft) listsSeveral() bool { return d.sheet.Values()["resources"] != nil }

// suggested returns the suggestions that stand: those that suit the profile, and are not typed over.
func (d *draft) suggested() suggestions {
	standing, profile := maps.Clone(d.suggestions), d.profile()
	if d.shared != nil {
		d.inherit(standing)
	}
	maps.DeleteFunc(standing, func(path string, s suggestion) bool {
		_, isTyped := d.typed[path]
		return isTyped || s.onlyFor != "" && s.onlyFor != profile
	})
	return standing
}

// changes returns all that goes over the sheet's values. What was typed for the
// other profile is held back, to be there again if the user returns to it.
func (d *draft) changes() form.Values {
	changes, profile, inSheet := form.Values{}, d.profile(), d.sheet.Values()
	for path, s := range d.suggested() {
		changes[path] = s.value
	}
	for path, v := range d.typed {
		if known := keys.Sheet().Lookup(path); known == nil || known.UsedBy(profile) || inSheet[path] != nil {
			changes[path] = v
		}
	}
	return changes
}

func (d *draft) values() form.Values {
	values := d.sheet.Values()
	maps.Copy(values, d.changes())
	return values
}

func (d *draft) text() string { return d.sheet.With(d.changes()) }

func (d *draft) isUnsaved() bool {
	if d.isKept || len(d.typed) == 0 && !d.isRewritten {
		return false
	}
	inSheet := d.sheet.Values()
	for path, v := range d.changes() {
		if _, isTyped := d.typed[path]; isTyped && !form.Equal(v, inSheet[path]) {
			return true
		}
	}
	return d.isRewritten
}

// applyText makes a text, which holds the changes, the sheet.
func (d *draft) applyText(text string) {
	for path := range d.changes() {
		delete(d.typed, path)
	}
	d.sheet, d.suggestions = form.Parse(text), suggestions{}
}

// bearingOnFiles is different whenever the form says something else that the files' contents are held against.
func (d *draft) bearingOnFiles() string {
	values := d.values()
	given := []*form.Value{values["profile"], values["accept"]}
	if d.profile() == string(modsgen.Deposit) {
		given = append(given, values["title"], values["isbn"], values["identifier"])
	}
	for _, list := range []*form.Value{values["files"], values["cover"]} {
		for i := 0; list != nil && i < len(list.Items); i++ {
			for _, key := range []string{"role", "format", "encryption", "accept"} {
				if entry := list.Items[i]; entry != nil && entry.Keys[key] != nil {
					given = append(given, entry.Keys["path"], entry.Keys[key])
				}
			}
		}
	}
	text, _ := json.Marshal(given) // texts, lists and maps cannot fail
	return string(text)
}

// changeDraft changes the draft of the given work, unless other work has taken its place.
func (a *App) changeDraft(workID int, change func(*draft)) {
	a.update(func() {
		if w := a.work; w != nil && w.id == workID && w.draft != nil {
			w.draft.isKept = false
			change(w.draft)
			w.recheck()
		}
	})
}

// editRequest gives controls new values.
type editRequest struct {
	Work   int         `json:"work"`
	Values form.Values `json:"values"`
}

func (a *App) edit(request editRequest) {
	a.changeDraft(request.Work, func(d *draft) {
		// These two go first, since they may empty what the rest fills in.
		if v, isGiven := request.Values["profile"]; isGiven {
			d.setProfile(v)
		}
		if v, isGiven := request.Values[archivistPath]; isGiven {
			d.setArchivist(v)
		}
		for path, v := range request.Values {
			if keys.Sheet().Lookup(path) != nil {
				d.typed[path] = v
			}
		}
	})
}

// rewriteRequest gives the whole sheet a new text.
type rewriteRequest struct {
	Work   int    `json:"work"`
	Text   string `json:"text"`
	IsDone bool   `json:"is_done"` // the form is drawn anew only then
}

func (a *App) rewrite(request rewriteRequest) {
	a.changeDraft(request.Work, func(d *draft) {
		if request.Text != d.text() {
			d.applyText(request.Text)
			d.isRewritten = true
		}
		if request.IsDone {
			d.revision++
		}
	})
}

// formView is the form as the page draws it.
type formView struct {
	Profile  string         `json:"profile"`
	Readable bool           `json:"readable"`
	Controls []form.Control `json:"controls"`
	Values   form.Values    `json:"values"`
}

// viewOfDraft answers with a view of the draft, or with nothing if there is none.
func viewOfDraft[T any](a *App, view func(*draft) T) *T {
	return locked(a, func() *T {
		if a.work == nil || a.work.draft == nil {
			return nil
		}
		return new(view(a.work.draft))
	})
}

func (a *App) formView() *formView {
	return viewOfDraft(a, func(d *draft) formView {
		values := d.values()
		controls := form.Controls(d.profile(), a.language)
		if a.work.table != nil {
			controls = form.SharedControls(d.profile(), a.language)
		}
		if d.namesProfile() {
			values["profile"] = &form.Value{Text: d.profile()}
		}
		return formView{d.profile(), d.sheet.IsReadable(), controls, values}
	})
}
