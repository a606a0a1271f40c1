package sheet

import (
	"cmp"
	"reflect"
	"slices"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

// TestTheTableAndTheStructsAgree guards against a key that is read and then silently goes nowhere.
func TestTheTableAndTheStructsAgree(t *testing.T) {
	var walk func(path string, group *keys.Field, target reflect.Type)
	walk = func(path string, group *keys.Field, target reflect.Type) {
		for _, f := range group.Fields {
			if f.Key == resourcesKey {
				continue
			}
			inner, found := structField(reflect.New(target).Elem(), cmp.Or(f.Into, f.Key))
			if !found || (inner.Kind() == reflect.Slice) != f.Many {
				t.Errorf("%s%s has no field of its shape in %v", path, f.Key, target)
				continue
			}
			one := inner.Type()
			if f.Many {
				one = one.Elem()
			}
			if (one.Kind() == reflect.Struct) != (f.Fields != nil) {
				t.Errorf("%s%s does not fit %v", path, f.Key, one)
			} else if f.Fields != nil {
				walk(path+f.Key+".", f, one)
			}
		}
	}
	walk("", keys.Sheet(), reflect.TypeFor[Publication]())
}

func TestEachKeyHasItsNamesHelpAndAnExampleThatReads(t *testing.T) {
	var walk func(path string, group *keys.Field)
	walk = func(path string, group *keys.Field) {
		for _, f := range group.Fields {
			for _, name := range append([]string{f.Key, f.Swedish}, f.Aliases...) {
				if group.Child(name) != f {
					t.Errorf("%s%s: %q names another key", path, f.Key, name)
				}
			}
			if f.Label.En == "" || f.Label.Sv == "" || f.Help.En == "" || f.Help.Sv == "" || f.Example == "" {
				t.Errorf("%s%s lacks a label, help or an example", path, f.Key)
			}
			root, findings := sheettree.ReadYAML("example", f.Key+": "+f.Example)
			if root != nil {
				findings = group.Clean(root)
			}
			// A real personal identity number is nothing to print.
			if findings.Count(finding.Note) != len(findings) && path+f.Key != "delivery.donor.id" {
				t.Errorf("%s%s: its example gives %v", path, f.Key, findings)
			}
			if f.Key != resourcesKey {
				walk(path+f.Key+".", f)
			}
		}
	}
	walk("", keys.Sheet())
}

func TestTheConstantsAreTheTablesChoices(t *testing.T) {
	for path, constants := range map[string][]string{
		"delivery.status": {StatusNew, StatusVersion, StatusReplacement, StatusSupplement, StatusTest, StatusOther},
		"delivery.type":   {TypeDeposit, TypeAgreement},
		"files.role":      {RolePublication, RoleCover, RoleSupplement},
	} {
		var codes []string
		for _, choice := range keys.Sheet().Lookup(path).Choices {
			codes = append(codes, choice.Code)
		}
		if !slices.Equal(codes, constants) {
			t.Errorf("%s takes %v, and the constants are %v", path, codes, constants)
		}
	}
}
