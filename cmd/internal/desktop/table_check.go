package desktop

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/deliver"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sip"
)

// row is a publication in a table, as it was last checked.
type row struct {
	deliver.Publication       // with only its own findings; without Planned if its sheet cannot be read
	part                *work // nil if it is described in the table's file
}

func (r row) hasForm() bool { return r.part != nil && r.part.draft != nil }

// place is the same for a row from one check to the next.
func (r row) place() finding.Place { return rowPlace(r.Source, r.part != nil) }

func rowPlace(place finding.Place, hasOwnSheet bool) finding.Place {
	if hasOwnSheet {
		return finding.Place{File: place.File}
	}
	return finding.Place{File: place.File, Line: place.Line}
}

// checkTable gives each row its state, as deliver would. The files are opened afterwards, in the background.
func (in *inspector) checkTable(ctx context.Context, input sip.Input, wanted int) {
	a, w, t := in.app, in.work, in.work.table
	in.stop()
	output := locked(a, func() string { return w.checked.Output })
	if output == "" {
		checked, _ := sip.Check(ctx, sip.CheckOptions{Input: input}) // List finds the same faults
		output = checked.Output
	}
	options := deliver.Options{PackOptions: sip.PackOptions{Input: input}, Quick: true}
	listed, err := deliver.List(ctx, options)
	listed.Findings = withCause(listed.Findings, err)
	a.update(func() {
		w.checkedSheet = w.sheetName()
		w.checked = sip.Result{Output: output, Findings: append(w.arrange(listed), t.leftOver...)}
		for _, p := range listed.Publications {
			w.checked.Packages = append(w.checked.Packages, p.Planned.Package)
		}
		t.columns = listed.Columns
		w.checksDone, w.isInspected = wanted, false
		w.listing++
	})

	ctx, in.stop = context.WithCancel(ctx)
	options.Quick = false
	a.background.Go(func() {
		opened, _ := deliver.List(ctx, options) // the first List has told of its error
		a.update(func() {
			if ctx.Err() == nil {
				w.takeInspection(opened, listed)
			}
		})
	})
}

func (w *work) takeInspection(opened, listed deliver.Result) {
	known := listed.Findings
	added := map[finding.Place]finding.List{}
	fresh := without(slices.Clone(opened.Findings), known)
	isFresh := map[finding.Finding]bool{}
	for _, f := range fresh {
		isFresh[f] = true
	}
	for _, p := range opened.Publications {
		place := rowPlace(p.Source, w.table.parts != nil)
		added[place] = slices.DeleteFunc(slices.Clone(p.Findings), func(f finding.Finding) bool { return !isFresh[f] })
	}
	w.table.inspected, w.inspected.findings = added, without(fresh, ownFindings(opened))
	w.isInspected = true
	w.listing++
}

func ownFindings(listed deliver.Result) (all finding.List) {
	for _, p := range listed.Publications {
		all = append(all, p.Findings...)
	}
	return all
}

// current returns the row with what the latest inspection found, so that it does not flicker while the next one runs.
func (t *table) current(r row) row {
	if added := t.inspected[r.place()]; r.State == deliver.Due && len(added) > 0 {
		r.Findings = slices.Concat(r.Findings, added)
		if added.Err(false) != nil {
			r.State = deliver.Held
		}
	}
	return r
}

// arrange makes the rows, and returns the findings that belong to none of them.
func (w *work) arrange(listed deliver.Result) finding.List {
	t := w.table
	rest := without(slices.Clone(listed.Findings), ownFindings(listed))
	t.rows = nil
	bySheet := map[string][]*deliver.Publication{}
	for _, p := range listed.Publications {
		bySheet[p.Source.File] = append(bySheet[p.Source.File], p)
		if t.parts == nil {
			t.rows = append(t.rows, row{Publication: *p})
		}
	}
	for _, part := range t.parts {
		name := part.sheetName()
		part.checkedSheet = name
		for _, p := range bySheet[name] {
			t.rows = append(t.rows, row{*p, part})
		}
		if bySheet[name] == nil {
			unread := deliver.Publication{State: deliver.Held, Source: finding.Place{File: name}}
			unread.Findings = slices.DeleteFunc(slices.Clone(rest), func(f finding.Finding) bool { return f.File != name })
			rest = without(rest, unread.Findings)
			t.rows = append(t.rows, row{unread, part})
		}
	}
	t.titles = map[finding.Place]string{}
	for _, r := range t.rows {
		t.titles[r.place()] = r.name()
	}
	return append(w.liftShared(), rest...)
}

// liftShared takes from the rows what is wrong with the values that they share, and returns it once.
func (w *work) liftShared() (lifted finding.List) {
	rows := w.table.rows
	lacking := map[string]int{}
	for _, r := range rows {
		for _, f := range r.Findings {
			if isMissing(f) {
				lacking[f.Code]++
			}
		}
	}
	told := map[string]bool{}
	for i, r := range rows {
		rows[i].Findings = slices.DeleteFunc(slices.Clone(r.Findings), func(f finding.Finding) bool {
			field := sharedField(f.Field)
			allLack := lacking[f.Code] == len(rows) && slices.Contains(sharedByMost, controlOf(field))
			if !allLack && !r.inherits(f) {
				return false
			}
			if !told[f.Code+field] {
				told[f.Code+field] = true
				lifted = append(lifted, f.At(finding.Place{File: w.checkedSheet, Field: field}))
			}
			return true
		})
	}
	return lifted
}

// sharedByMost are the needed keys that one value can serve all rows for.
var sharedByMost = []string{"url", "access", "issued"}

// inherits reports whether a finding is about a value that the row has from the table, or should have.
func (r row) inherits(f finding.Finding) bool {
	if !r.hasForm() || f.File != r.part.checkedSheet || f.Code == "placeholder-without-value" || deliver.HoldsBack(f) {
		return false
	}
	d, path := r.part.draft, controlOf(f.Field)
	suggested := d.suggested()
	if suggested[path].origin == fromTable {
		return true
	}
	inheritsDelivery := suggested[archivistPath].origin == fromTable || !namesWhoDelivers(d.values())
	return isMissing(f) && isOfDelivery(path) && inheritsDelivery && d.profile() == deposit
}

// sharedField takes "resources[2]." off a field's path.
func sharedField(field string) string {
	if strings.HasPrefix(field, "resources[") {
		_, field, _ = strings.Cut(field, ".")
	}
	return field
}

// controlOf returns the path of the control that holds a field, such as "url" for "url[0].address".
func controlOf(field string) string {
	rest, inDelivery := strings.CutPrefix(field, "delivery.")
	key := rest[:strings.IndexAny(rest+".", ".[")]
	if inDelivery {
		return "delivery." + key
	}
	return key
}

// name is the row's title, or else what the user may know it by.
func (r row) name() string {
	if r.part != nil {
		return cmp.Or(r.Title, r.part.name())
	}
	return cmp.Or(r.Title, r.isbn())
}

func (r row) isbn() string {
	if r.Planned == nil {
		return ""
	}
	return isbnOf(r.Planned.Sheet.Identifiers)
}
