package rules

import (
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

// CheckValues gives a deposit's or a donation's finished record, or its description
// of a file, the checks that each value in a sheet gets as it is read. All it finds are warnings.
func CheckValues(profile string, record *xmltree.Element) finding.List {
	if profile != Deposit && profile != Donation {
		return nil
	}
	r := &report{profile: profile}
	checkValuesBelow(r, record)
	return r.findings
}

func checkValuesBelow(r *report, parent *xmltree.Element) {
	for _, e := range parent.Children {
		if e.Space != parent.Space || e.Name == "extension" {
			continue
		}
		for _, f := range valueProblems(e) {
			f.Severity = max(f.Severity, finding.Warning)
			r.add(e, f)
		}
		checkValuesBelow(r, e)
	}
}

// valueProblems leaves out what Check tells: a value that breaks the encoding or the authority that it claims.
func valueProblems(e *xmltree.Element) finding.List {
	value := vocab.Line(e.Value())
	var problems finding.List
	switch {
	case e.Name == "accessCondition" && strings.TrimSpace(e.Attr("xlink:href")) != "":
		_, problems = vocab.URL(strings.TrimSpace(e.Attr("xlink:href")))
	case value == "":
	case e.Name == "dateIssued":
		problems = dateProblems(e, value)
	case e.Name == "identifier" && e.Attr("invalid") == "" && slices.Contains(vocab.IdentifierTypes(), e.Attr("type")):
		_, problems = vocab.Identifiers(e.Attr("type"), value)
	case e.Name == "languageTerm" && e.Attr("type") == "code" && !strings.HasPrefix(e.Attr("authority"), "iso639-"):
		problems = languageProblems(value)
	default:
		problems = vocab.Damage(value)
	}
	if language := e.Attr("lang"); language != "" {
		problems = append(problems, languageProblems(language)...)
	}
	return problems
}

func dateProblems(e *xmltree.Element, value string) finding.List {
	_, unreadable := vocab.Date(value)
	switch {
	case unreadable == nil:
		_, unlikely := vocab.LikelyDate(value)
		return unlikely
	case e.Attr("encoding") == "":
		return finding.List{malformedDate.With(quote(e))}
	}
	return nil
}

func languageProblems(code string) finding.List {
	if vocab.IsLanguageCode(code) {
		return nil
	}
	return finding.List{unknownLanguage.With(xmltree.Excerpt(code))}
}
