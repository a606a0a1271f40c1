package modsgen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// workTypes is what a work is, by each of the lists.
type workTypes struct {
	output, publication, content string
	lupGenre, lupSubtype         string
	artistic                     bool
}

// typesOf derives the types that are not given from those that are.
func typesOf(r *Research) workTypes {
	t := workTypes{lupGenre: cmp.Or(r.LUPGenre, vocab.LUPGenreOfSubtype(r.LUPSubtype)), lupSubtype: r.LUPSubtype}
	t.output = cmp.Or(r.OutputType, vocab.OutputTypeOf(r.PublicationType, r.ContentType), vocab.OutputTypeOfLUP(t.lupGenre, t.lupSubtype))
	if t.output == "" && r.Artistic {
		t.output = vocab.ArtisticOutput
	}
	t.publication = cmp.Or(r.PublicationType, vocab.OutputTypes.Get(t.output).Counterpart)
	// Only an output type that is given tells enough: "art" may be reviewed or not.
	t.content = cmp.Or(r.ContentType, vocab.OutputTypes.Get(r.OutputType).Content)
	t.artistic = r.Artistic || t.publication == vocab.ArtisticPublication || strings.HasPrefix(t.output, vocab.ArtisticOutput)
	if t.lupGenre == "" {
		t.lupGenre, t.lupSubtype = vocab.LUPTypeOf(t.output)
	}
	return t
}

// researchSubjects maps section 8.1 of SwePub 2.6.
func researchSubjects(r *Research) []*element {
	return subjectsByLanguage("research.subject", "uka.se", r.Subjects, func(s ResearchSubject) (swedish, english []string) {
		for _, level := range vocab.SubjectLevels(s.Code) {
			swedish = append(swedish, level.Sv)
			english = append(english, level.En)
		}
		if len(s.Code) < 5 || s.Name == nil && s.English == nil {
			return swedish, english
		}
		return withLast(swedish, s.Name), withLast(english, s.English)
	})
}

// withLast ends the top levels with the subject's own name. A language that lacks one is left out.
func withLast(levels, own []string) []string {
	if len(own) == 0 {
		return nil
	}
	return append(levels, own[len(own)-1])
}

func svepSubjects(r *Research) []*element {
	return subjectsByLanguage("research.svep_subject", "svep", r.SVEPSubjects, func(s ResearchSubject) (swedish, english []string) {
		if s.Name == nil && s.English == nil {
			return []string{s.Code}, nil // for the rules to report
		}
		return s.Name, s.English
	})
}

func subjectsByLanguage(key, authority string, subjects []ResearchSubject, names func(ResearchSubject) (swedish, english []string)) []*element {
	var elements []*element
	for i, s := range subjects {
		swedish, english := names(s)
		for _, in := range []struct {
			language string
			topics   []string
		}{{"swe", swedish}, {"eng", english}} {
			subject := branch("subject", texts("topic", in.topics)...)
			elements = append(elements, from(indexed(key, i), subject.Set("lang", in.language).Set("authority", authority).Set("xlink:href", asURI(s.Code))))
		}
	}
	return elements
}

// keywords are the subjects that the sheet gives in words.
func keywords(d *Description) []*element {
	return slices.Concat(each("subject", d.Subjects, subject), each("geographic", d.Geographic, geographic), each("temporal", d.Temporal, temporal))
}
