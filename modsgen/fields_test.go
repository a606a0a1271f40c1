package modsgen

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
)

// value is one text or flag in a description.
type value struct {
	field   string // such as "host[0].title"
	target  reflect.Value
	example reflect.Value
	leading bool // it is what its list's items are when they are given as plain texts
}

// valuesOf gives each list in v one item, and returns every text and flag, still empty.
func valuesOf(t *testing.T, v reflect.Value, key *keys.Field, field string, leading bool) []value {
	switch v.Kind() {
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		return valuesOf(t, v.Index(0), key, indexed(field, 0), leading)
	case reflect.Bool:
		return []value{{field, v, reflect.ValueOf(true), false}}
	case reflect.String:
		example := key.Example
		switch {
		case field == "research.subject[0].code":
			example = "10505" // only a subject with five digits brings its own name
		case key.Key == "access":
			example = AccessGratis // SwePub marks only what is free
		case key.Choices != nil:
			example = key.Choices[1].Code // the first is often the default
		case key.Kind.IsFreeText():
			example += " " + field
		}
		return []value{{field, v, reflect.ValueOf(example), leading}}
	}
	var values []value
	for _, f := range reflect.VisibleFields(v.Type()) {
		tag := f.Tag.Get("sheet")
		inner := key.Child(tag)
		switch {
		case f.Anonymous:
		case inner != nil:
			leads := field == "" && f.Type.Kind() == reflect.Slice || inner == key.Fields[0] && field != ""
			values = append(values, valuesOf(t, v.FieldByIndex(f.Index), inner, joinKeys(field, tag), leads)...)
		case tag != "relation" && tag != "thesis": // only some related publications have these
			t.Errorf("%s.%s has no key in the table", field, f.Name)
		}
	}
	return values
}

func fill(values []value, chosen func(value) bool) {
	for _, v := range values {
		v.target.SetZero()
		if chosen(v) {
			v.target.Set(v.example)
		}
	}
}

// isWritten reports whether a value changes the record. Since one value can override
// another, it is tried both among all the others and among the leading ones only.
func isWritten(values []value, tried value, write func() []byte) bool {
	for _, all := range []bool{true, false} {
		fill(values, func(v value) bool { return v.field != tried.field && (all || v.leading) })
		without := write()
		tried.target.Set(tried.example)
		if !bytes.Equal(without, write()) {
			return true
		}
	}
	return false
}

// isListed reports whether omissions lists the field, or a group that holds it.
func isListed(field string, profile Profile) bool {
	path := strings.Split(withoutIndexes(field), ".")
	if keys.Sheet().Lookup(path[0]+".citation") != nil {
		path[0] = "related"
	}
	if len(path) > 2 && path[0] == "related" && path[1] == "name" {
		path = path[1:]
	}
	listed := slices.Concat(omissionsByProfile[profile].lost, omissionsByProfile[profile].foreign)
	return slices.ContainsFunc(listed, func(key string) bool { return strings.HasPrefix(strings.Join(path, ".")+".", key+".") })
}

func TestEveryFieldIsWrittenOrListed(t *testing.T) {
	for _, name := range rules.Profiles() {
		profile := Profile(name)
		var d Description
		values := valuesOf(t, reflect.ValueOf(&d).Elem(), keys.Sheet(), "", false)
		for _, v := range values {
			written := isWritten(values, v, func() []byte { return Marshal(&d, profile) })
			if listed := isListed(v.field, profile); written == listed {
				t.Errorf("%s: %s: written is %v, and listed in omissionsByProfile is %v", profile, v.field, written, listed)
			}
		}
	}
}

func TestEveryFieldOfAFileIsWrittenOrListed(t *testing.T) {
	var part Part
	values := valuesOf(t, reflect.ValueOf(&part).Elem(), keys.Sheet().Child("files"), "", false)
	for _, v := range values {
		written := isWritten(values, v, func() []byte { return EmbedPart(&part, "") })
		if listed := isListed(v.field, Deposit); written == listed {
			t.Errorf("%s: written is %v, and listed in omissionsByProfile is %v", v.field, written, listed)
		}
	}
}

func TestOmittedValuesAreTold(t *testing.T) {
	d := Description{
		Names:      []Name{{Person: "Ek, Eva"}, {Person: "Alm, Per", Affiliations: []Affiliation{{Unit: Unit{Name: "Högskolan"}}}}},
		Genres:     []Term{{Text: "rapport"}, {Text: "karta"}},
		ShelfMarks: []string{"B"},
		Research:   Research{Sources: []string{"lu"}},
	}
	var got []string
	for _, f := range Check(&d, LUP) {
		if f.Code == valueLost.Code || f.Code == valuesOfOtherProfiles.Code {
			got = append(got, f.Severity.String()+" "+f.Field+": "+f.Message)
		}
	}
	want := []string{
		`warning name[1].affiliation: The profile lup has no place for "name.affiliation", so it is left out of the record.`,
		`warning genre: The profile lup has no place for "genre", so it is left out of the record.`,
		"note shelf_mark: The profile lup has no place for these, so they are left out: shelf_mark, research.source.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestEveryFindingNamesAKey(t *testing.T) {
	expectKeys := func(t *testing.T, group *keys.Field, findings finding.List) {
		for _, f := range findings {
			if group.Lookup(f.Field) == nil {
				t.Fatalf("%s has the field %q", f.Code, f.Field)
			}
		}
	}
	// spoil makes each value in turn the only one, and then the only bad one.
	spoil := func(values []value, check func()) {
		for _, spoilt := range values {
			for _, all := range []bool{false, true} {
				fill(values, func(v value) bool { return all || v.field == spoilt.field })
				if spoilt.target.Kind() == reflect.String {
					spoilt.target.SetString("2013-02-31 %")
				}
				check()
			}
		}
	}
	for _, name := range rules.Profiles() {
		t.Run(name, func(t *testing.T) {
			var d Description
			expectKeys(t, keys.Sheet(), Check(&d, Profile(name)))
			spoil(valuesOf(t, reflect.ValueOf(&d).Elem(), keys.Sheet(), "", false), func() { expectKeys(t, keys.Sheet(), Check(&d, Profile(name))) })
		})
	}
	var part Part
	file := keys.Sheet().Child("files")
	spoil(valuesOf(t, reflect.ValueOf(&part).Elem(), file, "", false), func() { expectKeys(t, file, CheckPart(&part, Deposit)) })
}

func TestUnknownProfileIsAnError(t *testing.T) {
	for _, findings := range []finding.List{Check(&Description{}, "Deposit"), CheckPart(&Part{}, "Deposit")} {
		if len(findings) != 1 || findings[0].Code != "profile-unknown" || findings[0].Severity != finding.Error || findings[0].Field != "profile" {
			t.Errorf("got %+v", findings)
		}
	}
	if got, want := Check(&Description{}, ""), Check(&Description{}, Deposit); !slices.Equal(got, want) {
		t.Errorf("no profile gives %v, and a deposit %v", got, want)
	}
}

// A form shows the finding beside the key's label, so the two must use one word.
func TestWhatIsMissingIsNamedAsItsLabelIs(t *testing.T) {
	for _, profile := range []Profile{Deposit, Donation} {
		for _, f := range Check(&Description{}, profile).In(finding.Swedish) {
			label := strings.TrimPrefix(keys.Sheet().Lookup(f.Field).Label.Sv, "KB:s ")
			if !strings.Contains(strings.ToLower(f.Message), strings.ToLower(label)) {
				t.Errorf("%q stands beside the label %q", f.Message, label)
			}
		}
	}
}
