package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	notInLUP = finding.Kind{
		Code:    "lup-value",
		Message: finding.Text{En: `"{0}" is not {1} that LUP has.`, Sv: `"{0}" är inte {1} i LUP.`},
		Hint:    finding.Text{En: "Its values are: {2}.", Sv: "Tillåtna värden: {2}."},
	}
	noLUPGenre = finding.Kind{
		Severity: finding.Warning, Code: "missing-lup-genre",
		Message: finding.Text{En: "The record does not say what kind of document it is.", Sv: "Posten anger inte vilket slags dokument det är."},
		Hint:    finding.Text{En: "Add a genre, such as article or book.", Sv: "Lägg till en genre, till exempel article eller book."},
	}
	codedRole = finding.Kind{
		Severity: finding.Warning, Code: "lup-role-code",
		Message: finding.Text{En: `LUP has no word for the role "{0}", and may pass it by.`, Sv: `LUP har inget ord för rollen "{0}" och kan komma att hoppa över den.`},
		Hint:    finding.Text{En: "If one of these fits, use it: {1}.", Sv: "Om någon av dessa passar, använd den: {1}."},
	}
)

// checkLUP applies the profile of Lund University Publications, both as it is
// specified and in the valid forms that we write. Only a missing title and a
// value outside its lists are errors.
func checkLUP(r *report, mods *xmltree.Element) {
	if !hasContent(mods.All("titleInfo", "title")) {
		r.missingInSection("", mods, "title", missingTitle.With())
	}
	if !has(mods, "genre") {
		r.missingInSection("", mods, "research.output_type", noLUPGenre.With())
	}
	for _, genre := range filled(mods.All("genre")) {
		checkLUPGenre(r, genre)
	}
	for _, date := range filled(mods.All("originInfo", "dateIssued")) {
		layout := yearForm
		if strings.EqualFold(mods.First("genre").Value(), "newspaper article") {
			layout = dayForm
		}
		checkDateForm(r, "", date, date.Value(), layout)
	}
	checkLanguages(r, "", mods)
	walk(mods, func(e *xmltree.Element) { checkLUPElement(r, e) })
}

// checkLUPList ignores case, as LUP's own examples do.
func checkLUPList(r *report, at *xmltree.Element, text string, what finding.Text, list ...string) {
	text = strings.TrimSpace(text)
	if text != "" && !slices.ContainsFunc(list, func(word string) bool { return strings.EqualFold(word, text) }) {
		r.add(at, notInLUP.With(text, what, strings.Join(list, " | ")))
	}
}

func checkLUPGenre(r *report, genre *xmltree.Element) {
	subtypes := slices.DeleteFunc(vocab.LUPSubtypes.Codes(), func(subtype string) bool {
		return !strings.EqualFold(vocab.LUPGenreOfSubtype(subtype), genre.Value())
	})
	checkLUPList(r, genre, genre.Text, finding.Text{En: "a document type", Sv: "en dokumenttyp"}, vocab.LUPGenres.Codes()...)
	if len(subtypes) == 0 {
		subtypes = []string{"–"}
	}
	checkLUPList(r, genre, genre.Attr("type"), finding.Text{En: `a subtype of "{0}"`, Sv: `en undertyp till "{0}"`}.With(genre.Value()), subtypes...)
}

func checkLUPElement(r *report, e *xmltree.Element) {
	kind := strings.TrimSpace(e.Attr("type"))
	switch e.Name + " " + kind {
	case "note publicationStatus":
		checkLUPList(r, e, e.Text, aStatus, "Unpublished", "Submitted", "Accepted", "Published")
	case "note qualityControlled", "note nonLU", "note non-LU":
		checkLUPList(r, e, e.Text, aValue, "Yes", "No")
	case "accessCondition restrictionOnAccess":
		checkLUPList(r, e, e.Text, aValue, "Yes", "No", vocab.LUPCampus)
	case "accessCondition allowOAdate", "dateOther defenceDate":
		checkDateForm(r, "", e, e.Value(), dayForm)
	case "dateOther defenceTime":
		checkDateForm(r, "", e, e.Value(), "15:04")
	}
	switch e.Name {
	case "accessCondition":
		checkLUPList(r, e, kind, finding.Text{En: "a kind of condition", Sv: "ett slags villkor"}, "allowOAdate", "restrictionOnAccess", "rightOwnersStatement")
	case "detail":
		checkLUPList(r, e, kind, finding.Text{En: "a kind of number", Sv: "ett slags nummer"}, "volume", "issue", "reportNumber")
	case "identifier":
		checkLUPList(r, e, kind, anIdentifierType, vocab.LUPIdentifierTypes...)
		checkIdentifierForm(r, "", e, kind)
	case "targetAudience":
		checkLUPList(r, e, e.Text, finding.Text{En: "an audience", Sv: "en målgrupp"}, "general")
	case "name":
		checkLUPRoles(r, e)
	case "relatedItem", "relatedInfo":
		checkLUPRelation(r, e)
	}
}

func checkLUPRoles(r *report, name *xmltree.Element) {
	var words []string
	if name.Attr("type") != "corporate" {
		for _, role := range vocab.LUPRoles {
			words = append(words, role.Label.En)
		}
	}
	if name.Attr("type") != "personal" {
		words = append(words, vocab.LUPDepartment, vocab.LUPFunder, vocab.LUPProject, vocab.LUPGroup)
	}
	for _, role := range filled(append(name.All("role", "roleTerm"), name.All("role", "rolePart")...)) {
		if role.Attr("type") == "code" {
			r.add(role, codedRole.With(role.Value(), strings.Join(words, " | ")))
		} else {
			checkLUPList(r, role, role.Text, finding.Text{En: "a role", Sv: "en roll"}, words...)
		}
	}
}

func checkLUPRelation(r *report, item *xmltree.Element) {
	known := []string{"host", vocab.LUPThesis}
	for _, code := range vocab.Relations().Codes() {
		if vocab.RelationOf(code).InLUP {
			known = append(known, code)
		}
	}
	if !slices.Contains(known, item.Attr("displayLabel")) {
		checkLUPList(r, item, cmp.Or(item.Attr("otherType"), item.Attr("type")), finding.Text{En: "a relation", Sv: "en relation"}, known...)
	}
}
