package modsread

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// KB's two words for who may read a work.
const (
	gratis     = "gratis"
	restricted = "restricted"
)

// conditionType folds away the difference between "restriction on access" and "restrictionOnAccess".
func conditionType(condition *element) string { return vocab.Fold(condition.Attr("type")) }

// accessWords holds KB's words, and LUP's answers to whether access is restricted, by type and text.
var accessWords = map[[2]string]string{
	{"", gratis}: gratis, {"", restricted}: restricted,
	{"restrictiononaccess", "no"}: gratis, {"restrictiononaccess", "yes"}: restricted, {"restrictiononaccess", "lulth"}: vocab.LUPCampus,
}

func accessWord(condition *element) string {
	return accessWords[[2]string{conditionType(condition), vocab.Fold(condition.Text)}]
}

// access takes the first condition that says who may read a work.
func access(item *element) string {
	for _, condition := range item.All("accessCondition") {
		if word := accessWord(condition); word != "" {
			Take(condition, "type")
			return word
		}
	}
	return ""
}

// accessStatuses holds the terms of Eprints, OpenAIRE and COAR, folded, and COAR's codes for them.
var accessStatuses = map[string]string{
	"openaccess": gratis, "cabf2": gratis,
	"restrictedaccess": restricted, "c16ec": restricted,
	"embargoedaccess": restricted, "cf1cf": restricted,
	"closedaccess": restricted, "metadataonlyaccess": restricted, "c14cb": restricted,
}

// statusOf reads such a term, alone or at the end of an address.
func statusOf(text string) string {
	text = strings.TrimSpace(text)
	if !strings.Contains(text, " ") {
		text = path.Base(text)
	}
	return accessStatuses[vocab.Fold(text)]
}

// readAccessStatus takes a status that agrees with what is known. Records give one under any type, also a licence's.
func (r *reader) readAccessStatus(condition *element) {
	byAddress, byText := statusOf(condition.Attr("xlink:href")), statusOf(condition.Text)
	status := cmp.Or(byAddress, byText)
	if status == "" || status != cmp.Or(r.Access, status) {
		return
	}
	r.Access = status
	if byAddress != "" {
		TakeAttrs(condition, "xlink:href", "displayLabel")
	}
	if byText == status {
		Take(condition, "displayLabel")
	}
	if condition.Value() == "" && attr(condition, "xlink:href") == "" {
		TakeAttrs(condition, "type")
	}
}

func (r *reader) readConditions(mods *element) {
	r.Access = access(mods)
	if r.Access == vocab.LUPCampus {
		r.Access = restricted
		r.Research.CampusOnly = true
	}
	conditions := mods.All("accessCondition")
	if !r.Literal {
		for _, condition := range conditions {
			r.readAccessStatus(condition)
		}
	}
	// Licences go before the rest, which lose their types as they are read.
	r.Licenses = collect(conditions, r.license)
	for _, condition := range conditions {
		switch kind := conditionType(condition); {
		case kind == "allowoadate", kind == "embargo":
			Clean(&r.Research.Embargo, condition, date, "type")
		case kind == "restrictiononaccess" && r.Restriction == "":
			r.Restriction = r.paragraphs(condition, "type")
		}
	}
}

func (r *reader) license(condition *element) (l modsgen.License) {
	if !slices.Contains([]string{"", "useandreproduction", "rightownersstatement"}, conditionType(condition)) {
		return l
	}
	isStatus := !r.Literal && (statusOf(condition.Attr("xlink:href")) != "" || statusOf(condition.Text) != "")
	if word := vocab.Fold(condition.Text); isStatus || word == gratis || word == restricted {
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
