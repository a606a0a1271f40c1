package modsread

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// readNames sorts the names that a sheet has keys of its own for from the rest.
func (r *reader) readNames(mods *element) {
	research := &r.Research
	var others, responsible []*element
	for _, name := range mods.All("name") {
		role := soleRole(name)
		switch kind := attr(name, "type"); {
		case name.First("namePart") == nil:
			others = append(others, name)
		case kind == "conference":
			research.Conferences = appendFilled(research.Conferences, modsgen.Conference{Name: r.wholeName(name)})
		case kind != "corporate" || r.Profile == "":
			others = append(others, name)
		case (role == "org" || role == "pbl") && attr(name, "authority") != "", role == vocab.LUPDepartment:
			responsible = append(responsible, name)
		case role == vocab.LUPProject:
			Take(name.First("role"))
			research.Projects = appendFilled(research.Projects, modsgen.Project{Name: r.wholeName(name)})
		case role == vocab.LUPGroup:
			Take(name.First("role"))
			research.Groups = appendFilled(research.Groups, r.wholeName(name))
		default:
			others = append(others, name)
		}
	}
	r.Names = r.names(others)
	r.readResponsible(responsible)
}

func appendFilled[T comparable](all []T, v T) []T {
	var nothing T
	if v == nothing {
		return all
	}
	return append(all, v)
}

func soleRole(name *element) string {
	if terms := name.All("role", "roleTerm"); len(terms) == 1 {
		return terms[0].Value()
	}
	return ""
}

func (r *reader) wholeName(name *element) string {
	TakeAttrs(name, "type")
	return strings.Join(r.lines(name.All("namePart"), "type"), ", ")
}

// readResponsible pairs an organisation's Swedish and English names.
func (r *reader) readResponsible(names []*element) {
	type half struct{ id, language string }
	var departments []modsgen.Department
	waiting := map[half]int{}
	for _, name := range names {
		d := modsgen.Department{Name: r.lines(name.All("namePart"), "type")}
		if d.Name == nil {
			continue
		}
		Take(name.First("role"))
		TakeAttrs(name, "type")
		d.ID, d.Authority = r.localID(name)
		if d.Authority == "lucatorg" || d.Authority == r.source() {
			d.Authority = ""
		}
		language := languageOf(name)
		other := half{d.ID, map[string]string{"swe": "eng", "eng": "swe"}[language]}
		at, paired := waiting[other]
		switch {
		case !paired || other.language == "":
			waiting[half{d.ID, language}] = len(departments)
			departments = append(departments, d)
			continue
		case language == "eng":
			departments[at].English = d.Name
		default:
			departments[at].Name, departments[at].English = d.Name, departments[at].Name
		}
		delete(waiting, other)
	}
	if len(departments) > 0 && departments[0].ID+departments[0].Authority == "" && departments[0].English == nil {
		r.Research.Organisation = departments[0].Name
		departments = departments[1:]
	}
	if len(departments) > 0 {
		r.Research.Departments = departments
	}
}

func (r *reader) source() string {
	if len(r.Research.Sources) == 0 {
		return ""
	}
	return r.Research.Sources[0]
}

// localID takes a name's id in the way of SwePub 2.6, of later formats or of LUP.
func (r *reader) localID(name *element) (id, authority string) {
	authority = TakeAttrs(name, "authority")
	id = TakeAttrs(name, "xlink:href")
	if id != "" {
		return id, authority
	}
	for _, e := range append(name.All("nameIdentifier"), name.All("identifier")...) {
		if kind := attr(e, "type"); kind != "orcid" && e.Value() != "" && attr(e, "invalid") == "" {
			return r.line(e, "type"), cmp.Or(vocab.Line(kind), authority)
		}
	}
	return "", authority
}

func (r *reader) names(elements []*element) []modsgen.Name {
	var names []modsgen.Name
	for _, e := range elements {
		if n, named := r.name(e); named {
			names = append(names, n)
		}
	}
	return names
}

func (r *reader) name(e *element) (n modsgen.Name, named bool) {
	parts := func(kind string) []string { return r.lines(withType(e.All("namePart"), kind), "type") }
	family, given, whole := strings.Join(parts("family"), " "), strings.Join(parts("given"), " "), parts("")
	kind := attr(e, "type")
	if family+given == "" && whole == nil {
		whole = r.lines(e.All("displayForm"))
	}
	if kind == "corporate" && whole == nil && e.First("affiliation") != nil { // section 13.2 of SwePub 2.6
		whole = appendFilled(whole, vocab.Line(e.First("affiliation").Text))
	}
	switch {
	case family+given != "" || kind == "personal":
		n.Person = personName(family, given, whole)
	case kind == "corporate":
		n.Organisation = whole
	default:
		n.Text = strings.Join(whole, ", ")
	}
	if n.Person+n.Text == "" && n.Organisation == nil {
		return n, false
	}
	if n.Text == "" {
		TakeAttrs(e, "type")
	}
	TakeAttrs(e, "usage")
	n.Dates = strings.Join(parts("date"), ", ")
	n.Honorific = strings.Join(parts("termsOfAddress"), ", ")
	n.Roles = roles(e)
	n.ORCID = orcid(e)
	n.LocalID, n.Authority = r.localID(e)
	if n.LocalID != "" && n.Authority == r.source() {
		n.Authority = ""
	}
	if lucat := e.First("affiliation"); r.Profile == modsgen.LUP && !strings.Contains(lucat.Value(), " ") {
		r.first(&n.LocalID, lucat)
	}
	n.Affiliations = r.affiliations(e)
	return n, true
}

// personName joins the parts of a name. An untyped part may be the whole name over again.
func personName(family, given string, untyped []string) string {
	typed := nameWords(family + " " + given)
	var others []string
	for _, part := range slices.Compact(untyped) {
		words := nameWords(part)
		switch {
		case len(typed) == 0:
			others = append(others, part)
		case containsAll(words, typed) && !containsAll(typed, words): // the fuller form
			if rest, endsInFamily := strings.CutSuffix(part, " "+family); endsInFamily && !strings.Contains(part, ",") {
				given = rest
			} else if rest, beginsWithGiven := strings.CutPrefix(part, given+" "); beginsWithGiven && family == "" {
				family = rest
			} else {
				return part
			}
		case !containsAll(typed, words) && (family == "" || !containsAll(words, nameWords(family))):
			others = append(others, part)
		}
	}
	return strings.Trim(strings.Join(slices.Concat(appendFilled(nil, family), others, appendFilled(nil, given)), ", "), ", ")
}

func nameWords(name string) []string {
	return strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func containsAll(words, wanted []string) bool {
	return !slices.ContainsFunc(wanted, func(word string) bool { return !slices.Contains(words, word) })
}

func roles(name *element) []string {
	var codes []string
	for _, term := range name.All("role", "roleTerm") {
		typed := vocab.Line(term.Text)
		code, _ := vocab.ResearchRole(typed)
		if code == "" || vocab.IsRoleCode(typed) && code != typed {
			continue
		}
		Take(term, "type", "authority", "authorityURI", "valueURI")
		if !slices.Contains(codes, code) {
			codes = append(codes, code)
		}
	}
	return codes
}

// orcid knows the three spellings of research records, and the address that a deposit has.
func orcid(name *element) (id string) {
	for _, e := range append(name.All("description"), name.All("nameIdentifier")...) {
		if (attr(e, "type") == "orcid" || strings.Contains(e.Text, "orcid.org")) && e.Value() != "" && attr(e, "invalid") == "" {
			if again, _ := vocab.ORCID(vocab.Line(e.Text)); again != "" && cmp.Or(id, again) == again {
				id = again
				Take(e, "type", "typeURI")
			}
		}
	}
	if address := vocab.Line(name.Attr("valueURI")); id == "" && strings.Contains(address, "orcid.org/") {
		id, _ = vocab.ORCID(address)
		TakeAttrs(name, "valueURI", "authorityURI")
	}
	return id
}
