// Package modsread reads a MODS record of any version and profile into a
// description whose values a sheet can hold.
//
// It takes what it understands out of the tree, so that whatever is still there
// afterwards can be reported: nothing is dropped in silence.
package modsread

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/internal/metadata/keys"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// Record is what a mods element says.
type Record struct {
	modsgen.Description
	Profile   modsgen.Profile // SwePub or LUP, if the record shows signs of one
	Leftovers []Leftover
	HadMarkup bool // HTML was made plain text

	FullTexts   []FullText
	IsEmbargoed bool // Research.Embargo is still to come
}

// Options say where a record comes from.
type Options struct {
	Literal   bool // it is ours, so no text is taken for escaped HTML
	InPackage bool // its access and its links are a deposit's already
	// IsOwnHost, if set, knows the hosts of the record's repository.
	IsOwnHost func(*url.URL) bool
	Now       time.Time // for embargoes; the present if zero
}

type reader struct {
	Record
	Options
	links           []*link
	followingAccess string // gratis if a condition has made any link so
}

// Read empties a mods element into a record.
func Read(mods *element, options Options) Record {
	prune(mods)
	r := &reader{Record: Record{Profile: profileOf(mods)}, Options: options}
	r.readRecordInfo(mods)
	r.readSwePub4(mods)
	r.readTitles(mods)
	r.readGenres(mods)
	r.readNames(mods)
	r.Identifiers = identifiers(mods)
	r.readOrigin(mods)
	r.Languages = r.languages(mods)
	r.readForm(mods)
	r.Abstracts = r.abstracts(mods)
	r.readSubjects(mods)
	r.readClassifications(mods)
	r.readResearchNotes(mods)
	r.Notes = r.notes(mods)
	r.readRelated(mods)
	r.readLinks(mods)
	r.readConditions(mods)
	r.settleAccess(mods)
	r.readProjects(mods)
	r.Leftovers = Leftovers(mods)
	return r.Record
}

// ReadPart does the same for the relatedItem that describes a file.
func ReadPart(item *element, literal bool) (modsgen.Part, []Leftover) {
	prune(item)
	r := &reader{Options: Options{Literal: literal}}
	return modsgen.Part{
		Titles:    r.lines(item.All("titleInfo", "title")),
		Abstracts: r.abstracts(item),
		Names:     r.names(item.All("name")),
		Languages: r.languages(item),
		Licenses:  collect(item.All("accessCondition"), r.license),
	}, Leftovers(item)
}

// choice cleans by the list that the sheet has for a key.
func choice(key string) cleaner { return keys.Sheet().Lookup(key).Choices.Clean }

func (r *reader) readTitles(mods *element) {
	if main := mainTitle(mods); main != nil {
		r.Title, r.Subtitle = r.title(main)
		r.TitleLanguage = languageOf(main)
		TakeAttrs(main, "usage")
	}
	r.OtherTitles = collect(mods.All("titleInfo"), func(info *element) (t modsgen.Title) {
		t.Text, t.Subtitle = r.title(info)
		if t.Text == "" {
			return t
		}
		t.Type, _ = choice("other_title.type")(attr(info, "type"))
		if t.Type != "" {
			TakeAttrs(info, "type")
		}
		if t.Type == "alternative" {
			t.Type = ""
		}
		t.Language = languageOf(info)
		return t
	})
}

// mainTitle prefers a title that has no type.
func mainTitle(item *element) *element {
	titled := slices.DeleteFunc(item.All("titleInfo"), func(info *element) bool { return info.First("title") == nil })
	if len(titled) == 0 {
		return nil
	}
	return titled[max(0, slices.IndexFunc(titled, func(info *element) bool { return attr(info, "type") == "" }))]
}

// title puts a title's article and its parts together, as a catalogue would print them.
func (r *reader) title(info *element) (title, subtitle string) {
	title = r.line(info.First("title"))
	if title == "" {
		return "", ""
	}
	if article := r.line(info.First("nonSort")); strings.HasSuffix(article, "'") || strings.HasSuffix(article, "-") {
		title = article + title
	} else if article != "" {
		title = article + " " + title
	}
	for _, part := range r.lines(append(info.All("partNumber"), info.All("partName")...)) {
		title = strings.TrimSuffix(title, ".") + ". " + part
	}
	return title, strings.Join(r.lines(info.All("subTitle")), " : ")
}

func identifiers(item *element) []modsgen.Identifier {
	var all []modsgen.Identifier
	for _, e := range item.All("identifier") {
		if attr(e, "invalid") != "" || len(e.Children) > 0 || vocab.Line(e.Text) == "" {
			continue
		}
		typed := vocab.Line(e.Attr("type"))
		if typed == "other" && attr(e, "displayLabel") != "" {
			typed = TakeAttrs(e, "displayLabel")
		}
		idType, _ := vocab.IdentifierType(cmp.Or(identifierSynonyms[vocab.Fold(typed)], keyOf(vocab.SwePub4IdentifierTypes, typed), typed))
		if idType == "uri" {
			unwrapped(e)
		}
		ids, _ := vocab.Identifiers(idType, vocab.Line(e.Text))
		for _, id := range ids {
			all = append(all, modsgen.Identifier{Type: id.Type, Value: id.Value})
			Take(e, "type")
		}
	}
	return all
}

var identifierSynonyms = map[string]string{"eissn": "issn", "pissn": "issn", "patentnumber": "patent_number"}

func (r *reader) languages(item *element) []modsgen.Language {
	return collect(item.All("language"), func(e *element) (l modsgen.Language) {
		if part := attr(e, "objectPart"); part != "" {
			l.Part, _ = choice("language.part")(part)
			if l.Part == "" {
				return l
			}
		}
		for _, term := range append(e.All("languageTerm"), e) {
			r.readLanguageTerm(&l, term)
		}
		if l == (modsgen.Language{Part: l.Part}) {
			return modsgen.Language{}
		}
		TakeAttrs(e, "objectPart", "usage")
		return l
	})
}

func (r *reader) readLanguageTerm(l *modsgen.Language, term *element) {
	if term.Value() == "" || len(term.Children) > 0 {
		return
	}
	taken := []string{"type", "authority", "authorityURI", "valueURI"}
	switch code, _ := vocab.Language(vocab.Line(term.Text)); {
	case code != "" && (l.Code == "" || l.Code == code):
		l.Code = code
		Take(term, taken...)
	case attr(term, "authority") == "iso639-3":
		Clean(&l.ISO6393, term, vocab.ISO6393, taken...)
	case attr(term, "type") != "code":
		r.first(&l.Text, term, taken...)
	}
}

func (r *reader) readForm(mods *element) {
	Clean(&r.Type, mods.First("typeOfResource"), choice("type"), "usage")
	for _, form := range mods.All("physicalDescription", "form") {
		if form.Value() == "print" || form.Value() == "electronic" {
			r.first(&r.Research.Form, form, "authority")
		}
	}
	if extent := mods.First("physicalDescription", "extent"); extent != nil {
		r.Extent = strings.TrimSpace(r.line(extent) + " " + TakeAttrs(extent, "unit"))
	}
	Clean(&r.DigitalOrigin, mods.First("physicalDescription", "digitalOrigin"), choice("digital_origin"))
	Clean(&r.MediaType, mods.First("physicalDescription", "internetMediaType"), vocab.MediaType)
}

func (r *reader) abstracts(item *element) []modsgen.Text {
	return collect(item.All("abstract"), func(e *element) modsgen.Text {
		if text := r.paragraphs(e); text != "" {
			return modsgen.Text{Text: text, Language: languageOf(e), Type: TakeAttrs(e, "type")}
		}
		return modsgen.Text{}
	})
}

func (r *reader) notes(item *element) []modsgen.Note {
	return collect(item.All("note"), func(e *element) modsgen.Note {
		if isResearchNote(e) {
			return modsgen.Note{} // its value was not understood
		}
		n := modsgen.Note{Text: r.paragraphs(e)}
		if n.Text == "" {
			return n
		}
		n.Type = TakeAttrs(e, "type")
		n.Language = languageOf(e)
		if n.Type == "additionalInfo" {
			n.Type = TakeAttrs(e, "displayLabel")
		}
		return n
	})
}
