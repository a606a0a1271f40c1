package modsread

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// conditionType folds away the difference between "restriction on access" and "restrictionOnAccess".
func conditionType(condition *element) string { return vocab.Fold(condition.Attr("type")) }

// access takes KB's word for who may read a work, or LUP's answer to whether that is restricted.
func access(item *element) string {
	for _, condition := range item.All("accessCondition") {
		words := map[string]string{
			" gratis": "gratis", " restricted": "restricted",
			"restrictiononaccess no": "gratis", "restrictiononaccess yes": "restricted", "restrictiononaccess lulth": vocab.LUPCampus,
		}
		if found := words[conditionType(condition)+" "+vocab.Fold(condition.Text)]; found != "" {
			Take(condition, "type")
			return found
		}
	}
	return ""
}

func (r *reader) readConditions(mods *element) {
	r.Access = access(mods)
	if r.Access == vocab.LUPCampus {
		r.Access, r.Research.CampusOnly = "restricted", true
	}
	for _, condition := range mods.All("accessCondition") {
		switch kind := conditionType(condition); {
		case kind == "allowoadate":
			Clean(&r.Research.Embargo, condition, date, "type")
		case kind == "restrictiononaccess" && r.Restriction == "":
			r.Restriction = r.paragraphs(condition, "type")
		}
	}
	r.Licenses = collect(mods.All("accessCondition"), r.license)
}

func (r *reader) license(condition *element) (l modsgen.License) {
	kind := conditionType(condition)
	if !slices.Contains([]string{"", "useandreproduction", "rightownersstatement"}, kind) || slices.Contains([]string{"gratis", "restricted"}, condition.Value()) {
		return l
	}
	l.URL, _ = vocab.URL(attr(condition, "xlink:href"))
	if l.URL != "" {
		TakeAttrs(condition, "xlink:href")
	}
	l.Text = r.paragraphs(condition, "type")
	if address, _ := vocab.URL(l.Text); address == l.Text && cmp.Or(l.URL, address) == address {
		l.URL, l.Text = address, ""
	}
	return l
}

func (r *reader) readLocations(mods *element) {
	r.URLs = collect(mods.All("location", "url"), func(e *element) (l modsgen.Link) {
		if !Clean(&l.Address, unwrapped(e), vocab.URL) {
			return l
		}
		l.Primary = strings.HasPrefix(TakeAttrs(e, "usage"), "primary")
		l.Label = TakeAttrs(e, "displayLabel")
		if strings.EqualFold(l.Label, "fulltext") {
			l.Label = ""
		}
		if note := attr(e, "note"); note == "free" {
			l.Access = "gratis"
		} else if end, embargoed := strings.CutPrefix(note, "free/"); embargoed {
			l.Embargo, _ = date(end)
		}
		if l.Access != "" || l.Embargo != "" {
			TakeAttrs(e, "note")
		}
		return l
	})
	// A free full text makes the publication free, unless the record says otherwise of any link.
	isClosed := func(l modsgen.Link) bool { return l.Access != "gratis" }
	isFullText := func(l modsgen.Link) bool {
		return l.Label == "" || strings.HasPrefix(strings.ToLower(l.Label), "fulltext")
	}
	if r.Access != "restricted" && r.Research.Embargo == "" && !slices.ContainsFunc(r.URLs, isClosed) && slices.ContainsFunc(r.URLs, isFullText) {
		r.Access = "gratis"
		for i := range r.URLs {
			r.URLs[i].Access = ""
		}
	}
	r.ShelfMarks = r.lines(mods.All("location", "physicalLocation"))
}
