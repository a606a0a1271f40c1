package suggest

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/internal/files/pubmeta"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// asDocument drops what a word processor fills in by itself. Where nobody has
// typed a title, the author is the computer's owner and the language the program's.
func asDocument(m pubmeta.Metadata) pubmeta.Metadata {
	if m.Title == "" {
		return pubmeta.Metadata{ISBNs: m.ISBNs}
	}
	m.Contributors = slices.DeleteFunc(m.Contributors, func(c pubmeta.Contributor) bool {
		name := vocab.Line(c.Name)
		isAccount := !strings.ContainsAny(name, " ,") && vocab.KindOfName(name) != vocab.OrganisationName
		return isAccount || strings.ContainsAny(name, `@_\0123456789`)
	})
	return m
}

// describe keeps the values that a sheet takes without a finding.
func describe(m pubmeta.Metadata) modsgen.Description {
	d := modsgen.Description{Title: m.Title, Subtitle: pubmeta.Meant(m.Subtitle), Names: names(m.Contributors)}
	if publisher := pubmeta.Meant(m.Publisher); publisher != "" {
		d.Publishers = []string{publisher}
	}
	// Calibre writes the year 101 for a date that it does not know.
	if date, problems := vocab.LikelyDate(vocab.Line(m.Issued)); problems == nil {
		d.Issued = date
	}
	if len(m.ISBNs) == 1 { // of several, one may be the printed book's
		d.Identifiers = []modsgen.Identifier{{Type: "isbn", Value: m.ISBNs[0]}}
	}
	if series := pubmeta.Meant(m.Series); series != "" {
		d.Series = []modsgen.Related{{Title: series, Number: strings.TrimSuffix(vocab.Line(m.SeriesPart), ".0")}}
	}
	plain, _ := vocab.PlainText(m.Description)
	if abstract := vocab.Paragraphs(plain); strings.Contains(abstract, " ") && vocab.Damage(abstract) == nil {
		d.Abstracts = []modsgen.Text{{Text: abstract}}
	}
	for _, typed := range m.Languages {
		code, problems := vocab.Language(vocab.Line(typed))
		if language := (modsgen.Language{Code: code}); problems == nil && code != "und" && !slices.Contains(d.Languages, language) {
			d.Languages = append(d.Languages, language)
		}
	}
	for _, typed := range m.Subjects {
		subject := modsgen.Subject{Term: modsgen.Term{Text: pubmeta.Meant(typed)}}
		if subject.Text != "" && !slices.Contains(d.Subjects, subject) {
			d.Subjects = append(d.Subjects, subject)
		}
	}
	return d
}

// names gives each person once, with all their roles, and the authors first.
func names(contributors []pubmeta.Contributor) []modsgen.Name {
	const most = 200
	var all []modsgen.Name
	for _, c := range contributors[:min(len(contributors), most)] {
		roles := roleCodes(c)
		for _, name := range splitNames(c) {
			at := slices.IndexFunc(all, func(other modsgen.Name) bool { return other.Text == name })
			if at >= 0 {
				all[at].Roles = authorFirst(slices.Concat(all[at].Roles, roles))
			} else if len(roles) > 0 {
				all = append(all, modsgen.Name{Text: name, Roles: roles})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b modsgen.Name) int { return roleRank(a.Roles[0]) - roleRank(b.Roles[0]) })
	return all
}

func roleCodes(c pubmeta.Contributor) []string {
	if kind := vocab.KindOfName(vocab.Line(c.Name)); len(c.Roles) == 0 && (kind == vocab.NaturalName || kind == vocab.InvertedName) {
		return []string{"ctb"}
	}
	var codes []string
	for _, role := range c.Roles {
		// Programs sign as the book's producer, and the publisher has a key of its own.
		if code, problems := vocab.Role(vocab.Line(role)); problems == nil && code != "bkp" && code != "pbl" {
			codes = append(codes, code)
		}
	}
	return authorFirst(codes)
}

func authorFirst(roles []string) []string {
	slices.SortFunc(roles, func(a, b string) int { return cmp.Or(roleRank(a)-roleRank(b), strings.Compare(a, b)) })
	return slices.Compact(roles)
}

func roleRank(code string) int {
	if code == "aut" {
		return 0
	}
	return 1
}

var betweenNames = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(` (och|and|&|/) `) })

// splitNames parts a list of names. For a single name it prefers "Family, Given", which is what KB asks for.
func splitNames(c pubmeta.Contributor) []string {
	var split []string
	for part := range strings.SplitSeq(c.Name, ";") {
		split = append(split, splitList(vocab.Line(strings.ReplaceAll(part, ",", ", ")))...)
	}
	split = slices.DeleteFunc(split, func(name string) bool { return pubmeta.Meant(name) == "" })
	sortName := pubmeta.Meant(c.SortName)
	family, _, _ := strings.Cut(sortName, ",")
	// A sort form may be left over from another book.
	if len(split) == 1 && vocab.KindOfName(sortName) == vocab.InvertedName && vocab.KindOfName(split[0]) != vocab.OrganisationName &&
		strings.Contains(split[0], family) {
		return []string{sortName}
	}
	return split
}

func splitList(list string) []string {
	parts := betweenNames().Split(list, -1)
	var names []string
	for _, part := range parts {
		inner := strings.Split(strings.TrimSuffix(part, ","), ", ")
		isNoWholeName := func(name string) bool { return vocab.KindOfName(name) != vocab.NaturalName }
		switch kind := vocab.KindOfName(part); {
		case !slices.ContainsFunc(inner, isNoWholeName):
			names = append(names, inner...)
		case kind == vocab.InvertedName:
			names = append(names, part)
		default:
			return []string{list} // such as "Natur & Kultur"
		}
	}
	return names
}
