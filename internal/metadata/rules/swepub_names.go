package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	roleless = finding.Kind{
		Severity: finding.Warning, Code: "name-without-role", Rule: "§13.1.6",
		Message: finding.Text{En: `"{0}" has no role, as a MARC code.`, Sv: `"{0}" saknar roll, som MARC-kod.`},
		Hint:    finding.Text{En: "Add a role, such as aut (author) or edt (editor).", Sv: "Lägg till en roll, till exempel aut (författare) eller edt (redaktör)."},
	}
	unsplitName = finding.Kind{
		Severity: finding.Warning, Code: "name-not-split", Rule: "§13.1.1",
		Message: finding.Text{En: `SwePub cannot tell which part of "{0}" is the family name.`, Sv: `SwePub kan inte avgöra vilken del av "{0}" som är efternamnet.`},
		Hint:    finding.Text{En: `Write it as "Family name, Given name".`, Sv: `Skriv det som "Efternamn, Förnamn".`},
	}
	idWithoutAuthority = finding.Kind{
		Severity: finding.Warning, Code: "id-without-authority", Rule: "§13.1",
		Message: finding.Text{En: `Nothing says which organisation gave the id "{0}".`, Sv: `Det framgår inte vilken organisation som gav id:t "{0}".`},
		Hint:    finding.Text{En: "Give that organisation's code as the name's authority.", Sv: "Ange den organisationens kod som namnets authority."},
	}
	misplacedORCID = finding.Kind{
		Severity: finding.Warning, Code: "orcid-misplaced", Rule: "§13.1.2",
		Message: finding.Text{En: `The ORCID "{0}" is not given as the format asks.`, Sv: `ORCID-numret "{0}" anges inte så som formatet kräver.`},
		Hint: finding.Text{
			En: `Put the number alone in a description with xsi:type="identifierDefinition" and type="orcid".`,
			Sv: `Lägg numret ensamt i en description med xsi:type="identifierDefinition" och type="orcid".`,
		},
	}
	noOwnAffiliation = finding.Kind{
		Severity: finding.Warning, Code: "no-registered-affiliation", Rule: "§13.1.3",
		Message: finding.Text{
			En: "Nobody is tied to an organisation by its id, so SwePub cannot count the work as yours.",
			Sv: "Ingen person har en affiliering med organisationens id, så SwePub kan inte räkna verket som ert.",
		},
		Hint: finding.Text{
			En: `Give your own researchers an affiliation: {name: Lunds universitet, id: lu.se} in a sheet, or authority="kb.se" and a valueURI in XML.`,
			Sv: `Ge era egna forskare en affiliation: {name: Lunds universitet, id: lu.se} i en metadatafil, eller authority="kb.se" och valueURI i XML.`,
		},
	}
	brokenAffiliation = finding.Kind{
		Severity: finding.Warning, Code: "affiliation-chain", Rule: "§13.1.3",
		Message: finding.Text{
			En: `The affiliation "{0}" is placed under "{1}", which is not among this name's affiliations.`,
			Sv: `Affilieringen "{0}" är placerad under "{1}", som inte finns bland det här namnets affilieringar.`,
		},
		Hint: finding.Text{En: "Give each level, from the organisation that KB has registered and down.", Sv: "Ange varje nivå, från organisationen som KB har registrerat och nedåt."},
	}
	unaffiliated = finding.Kind{
		Severity: finding.Warning, Code: "creator-without-affiliation", Rule: "§13.1.5",
		Message: finding.Text{En: `"{0}" has no affiliation and no country.`, Sv: `"{0}" saknar både affiliering och land.`},
		Hint: finding.Text{
			En: "Add the organisation or, for someone abroad, at least the country. SwePub asks this of the first ten.",
			Sv: "Lägg till organisationen eller, för någon utomlands, åtminstone landet. SwePub kräver det av de tio första.",
		},
	}
	noResponsible = finding.Kind{
		Severity: finding.Warning, Code: "missing-organisation", Rule: "§13.3",
		Message: finding.Text{
			En: "No responsible organisation is named, so a search for yours in SwePub will miss the work.",
			Sv: "Ingen ansvarig organisation anges, så en sökning på er i SwePub missar verket.",
		},
		Hint: finding.Text{En: "Add a corporate name with the role {0}, and a namePart for each level.", Sv: "Lägg till ett organisationsnamn med rollen {0}, och en namePart för varje nivå."},
	}
	noCreatorCount = finding.Kind{
		Severity: finding.Warning, Code: "missing-creator-count", Rule: "§14",
		Message: finding.Text{En: "The record does not say how many creators the work has.", Sv: "Posten anger inte hur många upphovspersoner verket har."},
		Hint:    finding.Text{En: `Add a note with type="creatorCount" and the number.`, Sv: `Lägg till en note med type="creatorCount" och antalet.`},
	}
	wrongCreatorCount = finding.Kind{
		Severity: finding.Warning, Code: "creator-count", Rule: "§14",
		Message: finding.Text{En: `The number of creators is given as "{0}", but {1} are named.`, Sv: `Antalet upphovspersoner anges som "{0}", men {1} är namngivna.`},
		Hint:    finding.Text{En: "Write the whole number of them, in digits.", Sv: "Skriv hela antalet, med siffror."},
	}
)

// affiliatedCreators is how many creators section 13.1.5 asks a country of.
const affiliatedCreators = 10

func checkResearchNames(r *report, mods *xmltree.Element) {
	for _, name := range mods.All("name") {
		if name.Attr("type") == "conference" || name.First("etal") != nil {
			continue
		}
		if !has(name, "namePart") && (name.Attr("type") != "corporate" || !has(name, "affiliation")) {
			r.addInSection("13.1.1", name, nameless.With())
			continue
		}
		if whole := ofType("", name.All("namePart")); name.Attr("type") == "personal" && len(whole) == 1 &&
			strings.Contains(whole[0].Value(), " ") && !strings.Contains(whole[0].Value(), ",") {
			r.addInSection("13.1.1", name, unsplitName.With(whole[0].Value()))
		}
		if id := name.Attr("xlink:href"); id != "" && name.Attr("authority") == "" {
			r.addInSection("13.1", name, idWithoutAuthority.With(id))
		}
		roles := ofAuthority("marcrelator", ofType("code", name.All("role", "roleTerm")))
		if len(roles) == 0 && name.First("description").Value() != vocab.ResearchGroup {
			r.addInSection("13.1.6", name, roleless.With(displayName(name)))
		}
		for _, role := range roles {
			if !vocab.IsRoleCode(role.Value()) {
				r.addInSection("13.1.6.1", role, unknownRole.With(role.Value()))
			}
		}
	}
}

func displayName(name *xmltree.Element) string {
	var parts []string
	for _, kind := range []string{"family", "given", ""} {
		for _, part := range ofType(kind, name.All("namePart")) {
			parts = append(parts, vocab.Line(part.Text))
		}
	}
	return strings.Join(parts, ", ")
}

func creators(mods *xmltree.Element, w work) []*xmltree.Element {
	return slices.DeleteFunc(mods.All("name"), func(name *xmltree.Element) bool {
		return !hasRole(name, "aut", "cre") && (!hasRole(name, "edt") || w.typeWhere(func(t vocab.WorkType) bool {
			return vocab.IsCreator(t.Code, "edt") || vocab.IsCreator(t.Counterpart, "edt")
		}) == "")
	})
}

// checkAffiliations applies sections 13.1.2 to 13.2.1.
func checkAffiliations(r *report, mods *xmltree.Element, w work) {
	registered := false
	for _, name := range mods.All("name") {
		checkORCID(r, name)
		ids := map[string]bool{"kb.se": true, vocab.ROR: true, vocab.Collaboration: true, "": true}
		for _, level := range name.All("affiliation") {
			ids[level.Attr("valueURI")] = true
		}
		for _, level := range name.All("affiliation") {
			authority := level.Attr("authority")
			registered = registered || isRegistered(level)
			if !ids[authority] {
				ids[authority] = true // once, not for each language
				r.addInSection("13.1.3", level, brokenAffiliation.With(level.Value(), authority))
			}
			if level.Attr("type") == "code" {
				checkList(r, "13.1.4", aValue, []*xmltree.Element{level}, "collaboration")
			}
		}
	}
	named := creators(mods, w)
	if len(named) > 0 && !registered {
		r.addInSection("13.1.3", named[0], noOwnAffiliation.With())
		return
	}
	for _, name := range named[:min(len(named), affiliatedCreators)] {
		if name.Attr("type") == "personal" && name.First("affiliation") == nil {
			r.addInSection("13.1.5", name, unaffiliated.With(displayName(name)))
		}
	}
}

// isRegistered reports whether an affiliation names an organisation by an id that SwePub knows. A country is none.
func isRegistered(level *xmltree.Element) bool {
	id, authority := level.Attr("valueURI"), level.Attr("authority")
	isCountry := strings.HasPrefix(id, "unknown_") || strings.HasPrefix(id, "https://id.kb.se/country/")
	return (authority == "kb.se" || authority == vocab.ROR) && id != "" && !isCountry && level.Attr("type") != "code"
}

func checkORCID(r *report, name *xmltree.Element) {
	for _, id := range ofType("orcid", filled(name.All("nameIdentifier"))) {
		// Here the whole address will do too.
		if _, problems := vocab.ORCID(id.Value()); problems != nil && id.Attr("invalid") == "" {
			checkIdentifierForm(r, "13.1.2", id, "orcid")
		}
	}
	for _, description := range filled(name.All("description")) {
		if description.Attr("type") == "orcid" {
			checkIdentifierForm(r, "13.1.2", description, "orcid")
		} else if strings.Contains(description.Text, "orcid.org") {
			r.addInSection("13.1.2", description, misplacedORCID.With(vocab.Line(description.Text)))
		}
	}
}

// checkResponsible applies section 13.3, whose role was pbl in format 1.0.
func checkResponsible(r *report, mods *xmltree.Element, role string) {
	organisations := ofType("corporate", mods.All("name"))
	if slices.ContainsFunc(organisations, func(name *xmltree.Element) bool { return hasRole(name, role) }) {
		return
	}
	if i := slices.IndexFunc(organisations, func(name *xmltree.Element) bool { return hasRole(name, "pbl") && name.Attr("authority") != "" }); i >= 0 {
		r.addInSection("13.3.2.1", organisations[i], superseded.With("pbl", role))
	} else {
		r.missingInSection("13.3", mods, "research.organisation", noResponsible.With(role))
	}
}

func checkCreatorCount(r *report, mods *xmltree.Element, w work) {
	counts := ofType("creatorCount", mods.All("note"))
	if len(counts) == 0 {
		if mods.First("name") != nil { // else the names are what is missing
			r.missingInSection("14", mods, "research.creator_count", noCreatorCount.With())
		}
		return
	}
	named := len(creators(mods, w))
	if count, err := strconv.ParseUint(counts[0].Value(), 10, 31); err != nil || int(count) < max(named, 1) {
		r.addInSection("14", counts[0], wrongCreatorCount.With(counts[0].Value(), named))
	}
}
