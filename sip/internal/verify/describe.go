package verify

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// facts is a list that takes only what has a value.
type facts []Fact

func (f *facts) add(key, value, kind string) {
	value = oneLine(value)
	if value != "" {
		*f = append(*f, Fact{key, value, oneLine(kind)})
	}
}

func (f *facts) addAll(key string, elements []*xmltree.Element) {
	for _, e := range elements {
		f.add(key, e.Text, "")
	}
}

// size is about the memory that facts take.
func size(facts []Fact) (bytes int) {
	const overhead = 64
	for _, f := range facts {
		bytes += overhead + len(f.Value) + len(f.Kind)
	}
	return bytes
}

// oneLine also makes a copy, so that the tree can be let go.
func oneLine(text string) string { return strings.Clone(strings.Join(strings.Fields(text), " ")) }

func joinFilled(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// relationKeys are the sheet's keys for the kinds of relatedItem.
var relationKeys = [][2]string{
	{"series", "series"}, {"host", "host"}, {"original", "original"}, {"otherFormat", "other_format"}, {"otherVersion", "other_version"},
}

// describe picks what a person wants to read of a record, but for its main title.
func describe(mods *xmltree.Element) []Fact {
	var f facts
	main := mainTitleInfo(mods)
	f.addAll("subtitle", main.All("subTitle"))
	for _, title := range mods.All("titleInfo") {
		if title != main {
			f.add("other_title", wholeTitle(title), "")
		}
	}
	for _, name := range mods.All("name") {
		f.add("name", wholeName(name), name.First("role", "roleTerm").Value())
	}
	f.addAll("publisher", mods.All("originInfo", "publisher"))
	for _, agent := range mods.All("originInfo", "agent") {
		if agent.First("role", "roleTerm").Value() == "pbl" {
			f.add("publisher", wholeName(agent), "")
		}
	}
	f.add("issued", mods.First("originInfo", "dateIssued").Value(), "")
	for _, identifier := range mods.All("identifier") {
		f.add("identifier", identifier.Text, identifier.Attr("type"))
	}
	f.addAll("url", mods.All("location", "url"))
	f.describeAccess(mods)
	f.addAll("type", mods.All("typeOfResource"))
	f.addAll("genre", mods.All("genre"))
	f.addAll("language", mods.All("language", "languageTerm"))
	f.addAll("abstract", mods.All("abstract"))
	f.addAll("subject", mods.All("subject", "topic"))
	f.addAll("geographic", mods.All("subject", "geographic"))
	for _, subject := range mods.All("subject") {
		f.add("temporal", joinFilled(" – ", values(subject.All("temporal"))...), "")
	}
	f.describeRelations(mods)
	f.addAll("digital_origin", mods.All("physicalDescription", "digitalOrigin"))
	f.addAll("shelf_mark", mods.All("location", "physicalLocation"))
	f.add("acquisition", acquisition(mods), "")
	f.addAll("note", slices.DeleteFunc(mods.All("note"), func(note *xmltree.Element) bool { return note.Attr("type") == "acquisition" }))
	return f
}

func (f *facts) describeAccess(mods *xmltree.Element) {
	for _, condition := range mods.All("accessCondition") {
		if condition.Attr("type") == "" {
			f.add("access", condition.Text, "")
		}
	}
	for _, condition := range mods.All("accessCondition") {
		if condition.Attr("type") == "use and reproduction" {
			f.add("license", joinFilled(" · ", condition.Attr("xlink:href"), condition.Value()), "")
		}
	}
}

func (f *facts) describeRelations(mods *xmltree.Element) {
	for _, relation := range relationKeys {
		for _, related := range mods.All("relatedItem") {
			if related.Attr("type") == relation[0] {
				f.add(relation[1], joinFilled(" · ", wholeTitle(related.First("titleInfo")), related.First("identifier").Value()), "")
			}
		}
	}
}

func values(elements []*xmltree.Element) []string {
	texts := make([]string, len(elements))
	for i, e := range elements {
		texts[i] = e.Value()
	}
	return texts
}

func mainTitleInfo(mods *xmltree.Element) *xmltree.Element {
	for _, title := range mods.All("titleInfo") {
		if title.Attr("type") == "" {
			return title
		}
	}
	return nil
}

func mainTitle(mods *xmltree.Element) string {
	title := mainTitleInfo(mods)
	return oneLine(title.First("nonSort").Value() + " " + title.First("title").Value())
}

func wholeTitle(title *xmltree.Element) string {
	return joinFilled(", ", joinFilled(": ", title.First("title").Value(), title.First("subTitle").Value()), title.First("partNumber").Value())
}

func wholeName(name *xmltree.Element) string {
	parts := name.All("namePart")
	if family := slices.IndexFunc(parts, func(part *xmltree.Element) bool { return part.Attr("type") == "family" }); family > 0 {
		parts[0], parts[family] = parts[family], parts[0]
	}
	return cmp.Or(joinFilled(", ", values(parts)...), name.First("displayForm").Value())
}

func acquisition(mods *xmltree.Element) string {
	for _, note := range mods.All("note") {
		if note.Attr("type") == "acquisition" {
			return note.Value()
		}
	}
	return ""
}
