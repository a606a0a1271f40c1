package modsgen

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// donationRecord differs from a deposit's in two things: a span of years is also
// given by its ends, and a host's genre is the Swedish "projekt".
func donationRecord(d *Description) *element {
	issued := []*element{from("issued", date("dateIssued", d.Issued))}
	if start, end, isSpan := vocab.Years(d.Issued); isSpan {
		issued = append(issued,
			from("issued", leaf("dateIssued", start)).Set("encoding", "marc").Set("point", "start"),
			from("issued", leaf("dateIssued", end)).Set("encoding", "marc").Set("point", "end"))
	}
	mods := packageRecord(d, issued...)
	for _, item := range mods.All("relatedItem") {
		for _, genre := range item.All("genre") {
			if item.Attr("type") == "host" && slices.Contains([]string{"project", "projekt"}, strings.ToLower(genre.Text)) {
				genre.Text = "projekt"
			}
		}
	}
	return mods
}
