package desktop

import (
	"cmp"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// remember keeps what was filled in for a delivery, for the next. With no publications given, all the work's went.
func (a *App) remember(w *work, publications []*deliver.Publication) finding.List {
	var deposits []*sheet.Publication
	sent := map[string]bool{}
	for _, p := range publications {
		if p.State != deliver.Sent {
			continue
		}
		sent[p.Source.File] = true
		if p.Planned.Sheet.Profile == modsgen.Deposit {
			deposits = append(deposits, p.Planned.Sheet)
		}
	}
	memories := map[*work]memory{}
	a.update(func() {
		for _, part := range w.forms() {
			if part.memoryKey != "" && part.input.Sheet == "" && (publications == nil || sent[part.sheetName()]) {
				memories[part] = part.draft.memory()
			}
		}
	})
	var failure error
	for part, kept := range memories {
		err := kept.write(part.memoryKey)
		failure = cmp.Or(failure, err)
		a.update(func() { part.draft.isKept = err == nil })
	}
	if deposits != nil {
		a.changeSettings(func(s *settings) { s.Last = habitsOf(deposits) })
	}
	if deposits != nil && locked(a, func() bool { return w.draft.typed[archivistPath] != nil }) {
		failure = cmp.Or(failure, saveFirstOrganisation(deposits[0].Delivery))
	}
	a.update(func() {
		if w.table != nil && len(memories) > 0 && deposits != nil && !slices.ContainsFunc(publications, staysBehind) {
			w.draft.isKept = failure == nil
		}
	})
	return asWarnings(withCause(nil, failure))
}

func staysBehind(p *deliver.Publication) bool {
	return p.State == deliver.Held || p.State == deliver.Waiting
}

// saveFirstOrganisation never replaces one that is saved.
func saveFirstOrganisation(d sheet.Delivery) error {
	if saved, faults := sheet.Defaults(); saved != (sheet.Delivery{}) || len(faults) > 0 {
		return nil
	}
	return sheet.SaveDefaults(d)
}
