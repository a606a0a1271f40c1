package modsgen

import (
	"reflect"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	valueLost = finding.Kind{
		Severity: finding.Warning, Code: "value-not-written",
		Message: finding.Text{
			En: `The profile {0} has no place for "{1}", so it is left out of the record.`,
			Sv: `Profilen {0} har ingen plats för "{1}", så uppgiften kommer inte med i posten.`,
		},
		Hint: finding.Text{
			En: "If readers should see it, give it as a note instead.",
			Sv: "Skriv den som en anmärkning (note) i stället om den ska synas för läsaren.",
		},
	}
	valuesOfOtherProfiles = finding.Kind{
		Severity: finding.Note, Code: "values-for-other-profiles",
		Message: finding.Text{
			En: "The profile {0} has no place for these, so they are left out: {1}.",
			Sv: "Profilen {0} har ingen plats för följande, som därför inte kommer med: {1}.",
		},
		Hint: finding.Text{
			En: "They can stay, since other profiles use them.",
			Sv: "Uppgifterna kan stå kvar, eftersom andra profiler använder dem.",
		},
	}
)

// omissions are the keys that a profile has no place for. A key under "name" stands
// for that of any name, and one under "related" for that of any related publication.
type omissions struct {
	lost    []string // a reader of the record would miss them
	foreign []string // they are other receivers' business, and usual in a sheet that serves several
}

var omissionsByProfile = map[Profile]omissions{
	Deposit:  packageOmissions,
	Donation: packageOmissions,
	SwePub:   {foreign: notBeforeSwePub4},
	SwePub4:  {foreign: slices.Concat(notInSwePub, []string{"research.subject.name", "research.subject.english", "research.defence.venue"})},
	SwePub1: {foreign: slices.Concat(notBeforeSwePub4, affiliationDetails, []string{
		"name.orcid", "url.access", "url.embargo", "access", "language.iso639_3",
		"research.embargo", "research.creator_count", "research.project", "research.unverified",
	})},
	LUP: {
		lost: []string{"name.affiliation", "genre", "related.genre"},
		foreign: slices.Concat(onlyInPackages, []string{
			"other_title.type", "name.authority", "url.primary", "url.access", "url.embargo", "type",
			"research.source", "research.department.english", "research.department.authority", "research.form",
			"research.svep_subject", "research.creator_count", "research.unverified",
			"research.project.type", "research.project.id", "research.project.authority",
		}),
	},
}

var (
	packageOmissions = omissions{foreign: slices.Concat(affiliationDetails, []string{
		"name.local_id", "name.authority", "url.label", "url.access", "url.embargo", "related.access",
		"research.source", "research.organisation", "research.department",
		"research.output_type", "research.publication_type", "research.lup_genre", "research.lup_subtype",
		"research.content_type", "research.artistic", "research.status", "research.form", "research.embargo",
		"research.svep_subject", "research.creator_count", "research.project", "research.group",
		"research.conference.date", "research.conference.place", "research.defence",
		"research.unverified", "research.external", "research.peer_reviewed", "research.campus_only",
		"research.record_id", "research.created", "research.changed", "research.approved",
	})}
	onlyInPackages = []string{"restriction", "acquisition", "digital_origin", "shelf_mark"}
	notInSwePub    = slices.Concat(onlyInPackages, []string{
		"media_type", "related.access", "research.conference.date", "research.conference.place",
		"research.external", "research.peer_reviewed", "research.campus_only", "research.approved",
	})
	notBeforeSwePub4 = slices.Concat(notInSwePub, []string{"research.group", "research.defence"})
	// affiliationDetails are what is lost when an affiliation is written as one text.
	affiliationDetails = []string{
		"name.affiliation.english", "name.affiliation.language", "name.affiliation.id", "name.affiliation.authority",
		"name.affiliation.unit.english", "name.affiliation.unit.language", "name.affiliation.unit.id",
		"name.affiliation.country", "name.affiliation.collaboration",
	}
)

// checkOmitted tells of the values in a *Description or a *Part that the profile leaves out.
func checkOmitted(described any, profile Profile) finding.List {
	omitted := omissionsByProfile[profile]
	var findings finding.List
	var told, foreign []string
	var firstForeign finding.Place
	visitValues(reflect.ValueOf(described), "", "", func(key, field string) {
		switch {
		case slices.Contains(told, key):
		case slices.Contains(omitted.lost, key):
			told = append(told, key)
			findings = append(findings, valueLost.With(profile, withoutIndexes(field)).At(finding.Place{Field: field}))
		case slices.Contains(omitted.foreign, key):
			if foreign == nil {
				firstForeign.Field = field
			}
			told = append(told, key)
			foreign = append(foreign, withoutIndexes(field))
		}
	})
	if foreign != nil {
		findings = append(findings, valuesOfOtherProfiles.With(profile, strings.Join(foreign, ", ")).At(firstForeign))
	}
	return findings
}

// visitValues calls visit for everything inside v that is not empty, with its key
// as omissions has it, and with its field, such as "host[0].name[1].orcid".
func visitValues(v reflect.Value, key, field string, visit func(key, field string)) {
	switch v.Type() {
	case reflect.TypeFor[Name]():
		key = "name"
	case reflect.TypeFor[Related]():
		key = "related"
	}
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() {
			visitValues(v.Elem(), key, field, visit)
		}
	case reflect.Slice:
		for i := range v.Len() {
			visitValues(v.Index(i), key, indexed(field, i), visit)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			inner := v.Field(i)
			if inner.IsZero() || inner.Kind() == reflect.Slice && inner.Len() == 0 {
				continue
			}
			tag := v.Type().Field(i).Tag.Get("sheet") // empty for an embedded struct
			if standsInForName(v, tag) {
				continue
			}
			innerKey, innerField := joinKeys(key, tag), joinKeys(field, tag)
			visit(innerKey, innerField)
			visitValues(inner, innerKey, innerField, visit)
		}
	}
}

// standsInForName reports whether a value is written because the name beside it is missing.
func standsInForName(group reflect.Value, tag string) bool {
	isFallback := group.Type() == reflect.TypeFor[Unit]() && tag == "english" ||
		group.Type() == reflect.TypeFor[Project]() && tag == "id"
	return isFallback && group.FieldByName("Name").IsZero()
}

func joinKeys(outer, inner string) string {
	if outer == "" || inner == "" {
		return outer + inner
	}
	return outer + "." + inner
}

// withoutIndexes turns "host[0].name[1]" into "host.name".
func withoutIndexes(field string) string {
	keys := strings.Split(field, ".")
	for i := range keys {
		keys[i], _, _ = strings.Cut(keys[i], "[")
	}
	return strings.Join(keys, ".")
}
