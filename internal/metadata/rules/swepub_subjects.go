package rules

import (
	"cmp"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
)

var (
	noResearchSubject = finding.Kind{
		Severity: finding.Warning, Code: "missing-research-subject", Rule: "§8.1",
		Message: finding.Text{
			En: "SwePub asks for a research subject with a code of three or five digits.",
			Sv: "SwePub kräver ett forskningsämne med en kod på tre eller fem siffror.",
		},
		Hint: finding.Text{En: `Add a subject with authority="uka.se" and the code in xlink:href.`, Sv: `Lägg till ett subject med authority="uka.se" och koden i xlink:href.`},
	}
	unknownResearchSubject = finding.Kind{
		Severity: finding.Warning, Code: "research-subject-code", Rule: "§8.1",
		Message: finding.Text{
			En: `"{0}" is not a code of the Swedish standard for research subjects, of 2011 or of 2025.`,
			Sv: `"{0}" är inte en kod i Standard för svensk indelning av forskningsämnen, varken från 2011 eller 2025.`,
		},
		Hint: finding.Text{En: "Give a code such as 105 or 10505.", Sv: "Ange en kod som 105 eller 10505."},
	}
	retiredSubject = finding.Kind{
		Severity: finding.Warning, Code: "research-subject-retired", Rule: "§8.1",
		Message: finding.Text{
			En: "The research subject {0} was retired in the standard of 2025, and replaced by {1}.",
			Sv: "Forskningsämnet {0} utgick i 2025 års standard och ersattes av {1}.",
		},
		Hint: finding.Text{En: "Give the new code that fits the work.", Sv: "Ange den nya kod som passar verket."},
	}
	unnamedSubject = finding.Kind{
		Severity: finding.Warning, Code: "subject-without-name", Rule: "§8.1",
		Message: finding.Text{En: "The subject {0} lacks its own name.", Sv: "Ämnet {0} saknar namn."},
		Hint: finding.Text{
			En: "Give it in Swedish and in English: as name and english beside the code in a sheet, or as the last topic in XML.",
			Sv: "Ange namnet på svenska och engelska: som name och english bredvid koden i en metadatafil, eller som sista topic i XML.",
		},
	}
)

// subjectsOfFormat2 are the research subjects as format 2.6 has them, and as those before it had.
func subjectsOfFormat2(mods *xmltree.Element) []*xmltree.Element {
	return append(ofAuthority("uka.se", mods.All("subject")), ofAuthority("hsv", mods.All("subject"))...)
}

// checkResearchSubjects applies section 8.1 of SwePub 2.6.
func checkResearchSubjects(r *report, mods *xmltree.Element) {
	if former := ofAuthority("hsv", mods.All("subject")); len(former) > 0 {
		r.addInSection("8.1", former[0], superseded.With("hsv", "uka.se"))
	}
	if !checkSubjectCodes(r, append(subjectsOfFormat2(mods), classifications(mods)...)) {
		r.missingInSection("8.1", mods, "research.subject", noResearchSubject.With())
	}
}

// checkSubjectCodes checks each code once, and reports whether any is below the top level.
func checkSubjectCodes(r *report, subjects []*xmltree.Element) (classified bool) {
	seen := map[string]bool{}
	for _, subject := range subjects {
		code := cmp.Or(strings.TrimSpace(subject.Attr("xlink:href")), subject.Value())
		switch successors := vocab.SubjectSuccessors(code); {
		case seen[code]:
		case successors != nil:
			r.addInSection("8.1", subject, retiredSubject.With(code, strings.Join(successors, ", ")))
		case !vocab.IsCurrentSubject(code):
			r.addInSection("8.1", subject, unknownResearchSubject.With(xmltree.Excerpt(code)))
		case len(code) == 5 && len(subject.All("topic")) == 2: // the levels above it, and no more
			r.addInSection("8.1", subject, unnamedSubject.With(code))
		}
		seen[code] = true
		classified = classified || len(vocab.SubjectLevels(code)) == 2
	}
	return classified
}
