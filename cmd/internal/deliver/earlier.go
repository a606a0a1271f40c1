package deliver

import (
	"context"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sheet"
)

var (
	deliveredBefore = finding.Kind{
		Severity: finding.Note,
		Code:     "delivered-before",
		Message: finding.Text{
			En: `"{0}" was delivered on {1}, in {2}, with the same files.`,
			Sv: `"{0}" levererades {1}, i {2}, med samma filer.`,
		},
		Hint: finding.Text{En: `"fgspubl deliver" sends only what is due.`, Sv: `"fgspubl deliver" skickar bara det som inte är levererat.`},
	}
	versionDeliveredBefore = finding.Kind{
		Severity: finding.Note,
		Code:     "delivered-before-with-other-files",
		Message: finding.Text{
			En: `Another version of "{0}" was delivered on {1}, in {2}.`,
			Sv: `En annan version av "{0}" levererades {1}, i {2}.`,
		},
		Hint: finding.Text{
			En: `A new version should have the status VERSION. "fgspubl deliver" sets that by itself.`,
			Sv: `En ny version ska ha status VERSION. "fgspubl deliver" sätter den av sig självt.`,
		},
	}
)

// DeliveredBefore notes which publications in the archives or unpacked folders have been
// delivered. It is only a help, so it says nothing where the history or an archive cannot be read.
func DeliveredBefore(ctx context.Context, paths ...string) finding.List {
	if len(paths) == 0 {
		return nil
	}
	h, err := history.Open()
	if err != nil {
		return nil
	}
	defer h.Close()
	deliveries, _ := h.All()
	if len(deliveries) == 0 {
		return nil
	}
	index := history.NewIndex(deliveries)
	var notes finding.List
	for _, path := range paths {
		if publications, err := history.Describe(ctx, path); err == nil {
			notes = append(notes, notesOnEarlier(index, publications, path)...)
		}
	}
	return notes
}

func notesOnEarlier(index *history.Index, publications []*history.Publication, path string) finding.List {
	var notes finding.List
	for _, p := range publications {
		earlier, _ := index.Find(p, nil) // it has its checksums
		earlier = slices.DeleteFunc(earlier, func(m history.Match) bool {
			return m.Status == sheet.StatusTest || m.Delivery.State != history.Delivered
		})
		if len(earlier) == 0 {
			continue
		}
		kind, d := versionDeliveredBefore, earlier[0].Delivery
		if same := slices.IndexFunc(earlier, func(m history.Match) bool { return m.SameFiles }); same >= 0 {
			kind, d = deliveredBefore, earlier[same].Delivery
		}
		notes = append(notes, kind.With(p.Title, day(d.Sent), d.Name).At(finding.Place{File: path}))
	}
	return notes
}
