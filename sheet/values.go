package sheet

import (
	"cmp"
	"fmt"
	"reflect"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/keys"
)

var setField = finding.Text{En: "Set {0}. {1}", Sv: "Ange {0}. {1}"}

// Clean treats publications made in Go as [Parse] treats a sheet: it returns clean copies with
// the defaults filled in, and all that is wrong with them. A finding has no file or line, and
// its Field is the Go field, such as "Publications[2].Identifiers[0].Value".
func Clean(publications []*Publication, options Options) *Sheet {
	whole := &Sheet{}
	var saved defaults
	for i, given := range publications {
		a := newAssembler(cmp.Or(given, &Publication{}).asTyped(), ownPatternKeys, nil, options)
		a.defaults = saved
		p := a.addOnly()
		saved = a.defaults

		p.goName = fmt.Sprintf("Publications[%d]", i)
		for j, f := range p.Findings {
			p.Findings[j] = p.inGoTerms(f)
		}
		whole.Publications = append(whole.Publications, p)
		if whole.Findings == nil { // these concern the saved defaults, which all share
			whole.Findings = a.sheet.Findings
		}
	}
	reportDuplicates(whole.Publications)
	return whole
}

// inGoTerms names the Go field in place of the sheet's key, also in the hint for a missing value.
func (p *Publication) inGoTerms(f finding.Finding) finding.Finding {
	key := keys.Sheet().Lookup(f.Field)
	f.Field = p.goField(f.Field)
	if key != nil && (isMissing(f) || f.Code == fgs.NoOrganisationNumber.Code) {
		return f.WithHint(setField.With(f.Field, key.Help))
	}
	return f
}

// goField turns keys such as "host[0].title" into Go's "Publications[2].Hosts[0].Title", as far as they name fields.
func (p *Publication) goField(path string) string {
	names := []string{p.goName}
	holder := reflect.TypeFor[Publication]()
	for step := range strings.SplitSeq(path, ".") {
		key, _, _ := strings.Cut(step, "[")
		if holder.Kind() != reflect.Struct || tagIndexes(holder)[key] == nil {
			break
		}
		field := holder.FieldByIndex(tagIndexes(holder)[key])
		name := field.Name
		holder = field.Type
		if holder.Kind() == reflect.Slice {
			name += strings.TrimPrefix(step, key)
			holder = holder.Elem()
		}
		names = append(names, name)
	}
	return strings.Join(names, ".")
}
