package form

import (
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
)

// groups sort the many optional fields under headings. A shorthand goes with the key that it stands for.
var groups = []struct {
	heading finding.Text
	keys    []string
}{
	{finding.Text{En: "Titles", Sv: "Titlar"}, []string{"title", "subtitle", "other_title"}},
	{finding.Text{En: "People and organisations", Sv: "Personer och organisationer"}, []string{"name"}},
	{finding.Text{En: "Content", Sv: "Innehåll"}, []string{"abstract", "subject", "genre", "language", "type", "geographic", "temporal", "extent", "note"}},
	{finding.Text{En: "Publishing", Sv: "Utgivning"}, []string{"url", "issued", "publisher", "place", "edition", "digital_origin"}},
	{finding.Text{En: "Numbers", Sv: "Nummer"}, []string{"identifier", "package_id", "shelf_mark", "acquisition"}},
	{finding.Text{En: "Rights", Sv: "Rättigheter"}, []string{"access", "license", "restriction"}},
	{finding.Text{En: "Related works", Sv: "Samband med andra verk"}, []string{"series", "host", "other_format", "other_version", "original"}},
	{finding.Text{En: "Other", Sv: "Övrigt"}, nil},
}

// groupOf returns the index of a field's group. The last takes what no other has.
func groupOf(f *keys.Field) int {
	for i, group := range groups {
		if slices.Contains(group.keys, f.Key) || slices.Contains(group.keys, f.Into) {
			return i
		}
	}
	return len(groups) - 1
}
