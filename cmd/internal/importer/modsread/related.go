package modsread

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

func (r *reader) readRelated(mods *element) {
	lists := map[string]*[]modsgen.Related{
		"series": &r.Series, "host": &r.Hosts, vocab.LUPThesis: &r.Hosts,
		"otherFormat": &r.OtherFormats, "otherVersion": &r.OtherVersions, "original": &r.Originals,
	}
	for _, item := range mods.All("relatedItem") {
		relation := relationOf(item, lists)
		related := r.related(item, relation)
		if reflect.ValueOf(related).IsZero() {
			continue
		}
		list := lists[relation]
		if list == nil {
			list = &r.Related
			related.Relation = relation
		}
		related.Thesis = related.Thesis || relation == vocab.LUPThesis
		*list = append(*list, related)
		takeRelation(item, relation)
	}
	r.readOwnPart(mods)
}

// relationOf reads LUP's relations both as its profile has them and as valid MODS must.
func relationOf(item *element, lists map[string]*[]modsgen.Related) string {
	for _, name := range []string{"displayLabel", "otherType", "type"} {
		word := attr(item, name)
		isKnown := lists[word] != nil || vocab.RelationOf(word).Code != ""
		if isKnown && (word != "otherRelation" || name == "type" || attr(item, "type") == "") {
			return word
		}
	}
	return ""
}

func takeRelation(item *element, relation string) {
	if relation != "" {
		TakeAttrs(item, "type")
	}
	for _, name := range []string{"displayLabel", "otherType"} {
		if word := attr(item, name); word == relation || word == "otherRelation" {
			TakeAttrs(item, name)
		}
	}
}

func (r *reader) related(item *element, relation string) (related modsgen.Related) {
	if title := mainTitle(item); title != nil {
		related.Number = r.line(title.First("partNumber"))
		related.Title, related.Subtitle = r.title(title)
	}
	for _, number := range withType(item.All("identifier"), "issue number") {
		r.first(&related.Number, number, "type")
	}
	for _, note := range withType(item.All("note"), "") {
		if relation == "host" && note.Value() == "thesis" {
			related.Thesis = true
			Take(note)
		}
	}
	related.Identifiers = identifiers(item)
	related.Genres = r.genres(item)
	related.Names = r.names(item.All("name"))
	related.Abstracts = r.abstracts(item)
	related.Notes = r.notes(item)
	related.Access = access(item)
	related.URLs = collect(item.All("location", "url"), func(e *element) (address string) {
		Clean(&address, unwrapped(e), vocab.URL)
		return address
	})
	Clean(&related.MediaType, item.First("physicalDescription", "internetMediaType"), vocab.MediaType)
	for _, part := range item.All("part") {
		r.readPlaceInHost(&related, part)
	}
	return related
}

func (r *reader) readPlaceInHost(related *modsgen.Related, part *element) {
	fields := map[string]*string{
		"volume": &related.Volume, "issue": &related.Issue, "artNo": &related.ArticleNumber, "citation": &related.Citation,
		"": &related.Number, "number": &related.Number, "reportNumber": &related.Number,
	}
	for _, detail := range part.All("detail") {
		if field := fields[attr(detail, "type")]; field != nil && *field == "" {
			*field = r.detail(detail)
			if *field != "" {
				TakeAttrs(detail, "type")
			}
		}
	}
	for _, text := range withType(part.All("text"), "artNo", "citation", "") {
		r.first(fields[cmp.Or(attr(text, "type"), "citation")], text, "type")
	}
	for _, extent := range part.All("extent") {
		if countsPages(extent) && related.Pages == "" && extent.First("start") != nil {
			related.Pages = strings.Join(appendFilled(appendFilled(nil, r.line(extent.First("start"))), r.line(extent.First("end"))), "-")
			TakeAttrs(extent, "unit")
		}
	}
	Clean(&related.Date, part.First("date"), date)
}

// detail also takes a number that stands directly in the element, as in LUP.
func (r *reader) detail(detail *element) string {
	switch {
	case attr(detail, "type") == "citation" && detail.First("caption") != nil:
		return r.line(detail.First("caption"))
	case len(detail.Children) == 0:
		return r.line(detail)
	}
	return r.line(detail.First("number"))
}

func countsPages(extent *element) bool {
	return slices.Contains([]string{"", "page", "pages"}, attr(extent, "unit"))
}

// readOwnPart takes the report number and the count of pages that LUP has at the top level.
func (r *reader) readOwnPart(mods *element) {
	for _, detail := range withType(mods.All("part", "detail"), "reportNumber") {
		number := r.detail(detail)
		if number == "" {
			continue
		}
		TakeAttrs(detail, "type")
		if len(r.Series) == 0 || r.Series[0].Number != "" {
			r.Series = slices.Insert(r.Series, 0, modsgen.Related{})
		}
		r.Series[0].Number = number
	}
	for _, extent := range mods.All("part", "extent") {
		if countsPages(extent) && Clean(&r.Extent, cmp.Or(extent.First("total"), extent), vocab.Count) {
			r.Extent += " s."
			TakeAttrs(extent, "unit")
		}
	}
}
