package modsread

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// profileOf tells a research record by what only such records have.
func profileOf(mods *element) modsgen.Profile {
	hasAuthority := func(names ...string) func(*element) bool {
		return func(e *element) bool { return slices.Contains(names, attr(e, "authority")) }
	}
	isLUPRole := func(term *element) bool { return term.Value() == "Author" || term.Value() == vocab.LUPDepartment }
	isLUPGenre := func(genre *element) bool {
		return attr(genre, "authority") == "" && slices.Contains(vocab.LUPGenres.Codes(), genre.Value())
	}
	isYesOrNo := func(e *element) bool { return slices.Contains([]string{"yes", "no", "lulth"}, vocab.Fold(e.Text)) }
	isSwePub := slices.ContainsFunc(mods.All("genre"), hasAuthority("svep", "kb.se", "diva")) ||
		slices.ContainsFunc(mods.All("classification"), hasAuthority("ssif")) || len(withType(mods.All("note"), "creatorCount")) > 0
	switch {
	case isSwePub && rules.IsSwePub4(mods):
		return modsgen.SwePub4
	case isSwePub:
		return modsgen.SwePub
	case slices.ContainsFunc(append(mods.All("note"), mods.All("accessCondition")...), isYesOrNo),
		slices.ContainsFunc(mods.All("subject"), hasAuthority("lup")),
		slices.ContainsFunc(mods.All("genre"), isLUPGenre) && slices.ContainsFunc(mods.All("name", "role", "roleTerm"), isLUPRole):
		return modsgen.LUP
	}
	return ""
}

func (r *reader) readGenres(mods *element) {
	research := &r.Research
	for _, genre := range mods.All("genre") {
		code, taken := genre.Value(), []string{"authority", "type"}
		switch kind := attr(genre, "authority") + " " + attr(genre, "type"); {
		case slices.Contains([]string{"svep publicationType kfa", "svep publicationType kfu",
			"kb.se outputType artistic-work", "kb.se outputType ArtisticPerformance"}, kind+" "+code):
			research.Artistic = true
			Take(genre, taken...)
		case kind == "svep publicationType":
			Clean(&research.PublicationType, genre, choice("research.publication_type"), taken...)
		case kind == "svep contentType":
			Clean(&research.ContentType, genre, vocab.ContentTypes.Clean, taken...)
		case kind == "kb.se outputType":
			Clean(&research.OutputType, genre, choice("research.output_type"), taken...)
		case r.Profile == modsgen.LUP && attr(genre, "authority") == "" && Clean(&research.LUPGenre, genre, vocab.LUPGenres.Clean):
			if subtype := attr(genre, "type"); vocab.LUPGenreOfSubtype(subtype) == research.LUPGenre {
				research.LUPSubtype = TakeAttrs(genre, "type")
			}
		}
	}
	// What follows from the output type need not be said.
	if research.PublicationType == vocab.OutputTypes.Get(research.OutputType).Counterpart {
		research.PublicationType = ""
	}
	research.Artistic = research.Artistic && !strings.HasPrefix(research.OutputType, vocab.ArtisticOutput)
	r.Genres = r.genres(mods)
}

// genres leaves those that have a type: they are some system's own codes.
func (r *reader) genres(item *element) []modsgen.Term {
	return collect(withType(item.All("genre"), ""), func(genre *element) modsgen.Term {
		if text := r.line(genre); text != "" {
			return modsgen.Term{Text: text, Authority: TakeAttrs(genre, "authority"), Language: languageOf(genre)}
		}
		return modsgen.Term{}
	})
}

func isResearchNote(note *element) bool {
	return slices.Contains([]string{"publicationStatus", "creatorCount", "verificationStatus", "qualityControlled", "nonLU", "non-LU"}, attr(note, "type"))
}

func (r *reader) readResearchNotes(mods *element) {
	research := &r.Research
	if audience := mods.First("targetAudience"); r.Profile == modsgen.LUP && audience.Value() == "general" {
		research.ContentType = "pop"
		Take(audience)
	}
	for _, note := range mods.All("note") {
		answer, taken := vocab.Fold(note.Text), []string{"type", "lang", "authority"}
		isAnswer := answer == "yes" || answer == "no"
		switch kind := attr(note, "type"); {
		case kind == "publicationStatus":
			Clean(&research.Status, note, vocab.Statuses.Clean, taken...)
		case kind == "creatorCount":
			Clean(&research.CreatorCount, note, vocab.Count, taken...)
		case kind == "venue":
			r.first(&research.Defence.Venue, note, "type")
		case kind == "acquisition":
			r.first(&r.Acquisition, note, "type")
		case kind == "verificationStatus" && note.Value() == vocab.Unverified:
			research.Unverified = true
			Take(note, taken...)
		case (kind == "nonLU" || kind == "non-LU") && isAnswer:
			research.External = answer == "yes"
			Take(note, taken...)
		case kind == "qualityControlled" && answer == "yes" && research.ContentType == "pop":
			research.PeerReviewed = true
			Take(note, taken...)
		case kind == "qualityControlled" && isAnswer && (answer == "no" || research.ContentType == ""):
			research.ContentType = cmp.Or(research.ContentType, map[string]string{"yes": "ref", "no": "vet"}[answer])
			Take(note, taken...)
		}
	}
	if research.CreatorCount == strconv.Itoa(r.namedCreators()) {
		research.CreatorCount = ""
	}
}

func (r *reader) namedCreators() (count int) {
	publicationType := cmp.Or(r.Research.PublicationType, vocab.OutputTypes.Get(r.Research.OutputType).Counterpart)
	for _, n := range r.Names {
		if vocab.IsCreator(publicationType, n.Roles...) {
			count++
		}
	}
	return count
}

func (r *reader) readProjects(mods *element) {
	for _, extension := range mods.All("extension") {
		name := vocab.Line(extension.Attr("displayLabel"))
		for _, tie := range extension.All("affiliation") {
			p := modsgen.Project{Name: name, ID: vocab.Line(tie.Attr("valueURI"))}
			if p.Name+p.ID == "" || !Clean(&p.Type, tie, vocab.ProjectKinds.Clean, "type", "valueURI") {
				continue
			}
			p.Authority = TakeAttrs(tie, "authority")
			if p.Authority == "swecris.se" {
				p.Authority = ""
			}
			if p.Type == "project" {
				p.Type = ""
			}
			TakeAttrs(extension, "displayLabel")
			r.Research.Projects = append(r.Research.Projects, p)
		}
	}
}
