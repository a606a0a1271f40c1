package modsgen

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// donationRecord differs from a deposit's in two things: a span of years is also
// given by its ends, and a host has a genre: the Swedish "projekt", unless another is given.
func donationRecord(d *Description) *element {
	issued := []*element{from("issued", date("dateIssued", d.Issued))}
	if start, end, isSpan := vocab.Years(d.Issued); isSpan {
		issued = append(issued,
			from("issued", leaf("dateIssued", start)).Set("encoding", "marc").Set("point", "start"),
			from("issued", leaf("dateIssued", end)).Set("encoding", "marc").Set("point", "end"))
	}
	mods := packageRecord(d, issued...)
	for _, item := range mods.All("relatedItem") {
		if item.Attr("type") != "host" {
			continue
		}
		if item.First("genre") == nil {
			item.Children = slices.Insert(item.Children, 0, leaf("genre", "projekt"))
		}
		for _, genre := range item.All("genre") {
			if slices.Contains([]string{"project", "projekt"}, strings.ToLower(genre.Text)) {
				genre.Text = "projekt"
			}
		}
	}
	return mods
}
