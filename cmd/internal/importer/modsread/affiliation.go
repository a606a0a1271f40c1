package modsread

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
)

// maxLevels is deeper than any university, and ends a chain that goes round.
const maxLevels = 12

// level is an affiliation in all its languages. Its authority is the id of the level above it.
type level struct {
	modsgen.Affiliation
	above    *level
	hasBelow bool
	follows  *level // the nearest before it that has its authority for an id
}

// levelIndex holds the level that was named last. Two universities may well use the same ids.
type levelIndex struct {
	byID             map[string]*level
	byAuthorityAndID map[[2]string]*level
}

// affiliations gives one for each lowest level, with the way down to it.
func (r *reader) affiliations(name *element) []modsgen.Affiliation {
	var levels []*level
	index := levelIndex{byID: map[string]*level{}, byAuthorityAndID: map[[2]string]*level{}}
	for _, e := range name.All("affiliation") {
		if l := r.level(e, index); l != nil {
			levels = append(levels, l)
		}
	}
	for _, l := range levels {
		if above := cmp.Or(l.follows, index.byID[l.Authority]); above != nil && l.ID != "" && above.hasRoomFor(l) {
			l.above = above
			above.hasBelow = true
		}
	}
	var all []modsgen.Affiliation
	for _, l := range levels {
		if l.hasBelow {
			continue
		}
		var units []modsgen.Unit
		for ; l.above != nil; l = l.above {
			units = append(units, l.Unit)
		}
		slices.Reverse(units)
		a := l.Affiliation
		a.Units = units
		dropImpliedSwedish(&a)
		if a.Authority == "kb.se" {
			a.Authority = ""
		}
		all = append(all, a)
	}
	return all
}

// dropImpliedSwedish leaves unsaid what follows from an English name on any level: that the other names are Swedish.
func dropImpliedSwedish(a *modsgen.Affiliation) {
	levels := append([]modsgen.Unit{a.Unit}, a.Units...)
	hasEnglish := slices.ContainsFunc(levels, func(u modsgen.Unit) bool { return u.English != "" })
	hasOtherLanguage := slices.ContainsFunc(levels, func(u modsgen.Unit) bool { return u.Language != "" && u.Language != "swe" })
	if !hasEnglish || hasOtherLanguage {
		return
	}
	a.Language = ""
	for i := range a.Units {
		a.Units[i].Language = ""
	}
}

func (l *level) hasRoomFor(below *level) bool {
	for range maxLevels {
		if l == below {
			return false
		}
		l = l.above
		if l == nil {
			return true
		}
	}
	return false
}

// level returns nil for an element that only adds a language to a level, or repeats it.
func (r *reader) level(e *element, index levelIndex) *level {
	id := TakeAttrs(e, "valueURI")
	isCollaboration := attr(e, "type") == "code" && e.Value() == "collaboration" ||
		attr(e, "authority") == vocab.Collaboration && cmp.Or(e.Value(), id) == id // one with a name is kept as an organisation
	if isCollaboration && id != "" {
		Take(e, "type", "authority")
		return &level{Affiliation: modsgen.Affiliation{Collaboration: id}}
	}
	text := r.line(e)
	if text+id == "" {
		return nil
	}
	read := modsgen.Affiliation{Unit: modsgen.Unit{Name: text, Language: languageOf(e), ID: id}}
	if id == "" {
		return &level{Affiliation: read}
	}
	read.Authority = TakeAttrs(e, "authority")
	if code, isCountry := strings.CutPrefix(id, "unknown_"); isCountry {
		read.Country, _ = vocab.Country(code)
		if read.Country != "" {
			read.ID = ""
			if text == "unknown" || text == "" {
				read.Unit = modsgen.Unit{}
			}
			return &level{Affiliation: read}
		}
	}
	if read.Language == "eng" {
		read.Name, read.English, read.Language = "", text, ""
	}
	return index.add(read)
}

// add returns nil if the level is known already.
func (index levelIndex) add(read modsgen.Affiliation) *level {
	key, follows := [2]string{read.Authority, read.ID}, index.byID[read.Authority]
	known := index.byAuthorityAndID[key]
	if known != nil && (known.follows == nil || known.follows == follows || known == follows) && merge(&known.Unit, read.Unit) {
		index.byID[read.ID] = known
		return nil
	}
	l := &level{Affiliation: read, follows: follows}
	index.byID[read.ID], index.byAuthorityAndID[key] = l, l
	return l
}

// merge adds a unit's name in another language, unless the two contradict each other.
func merge(known *modsgen.Unit, more modsgen.Unit) bool {
	agree := func(a, b string) bool { return a == "" || b == "" || a == b }
	if !agree(known.Name, more.Name) || !agree(known.English, more.English) {
		return false
	}
	known.Name = cmp.Or(known.Name, more.Name)
	known.English = cmp.Or(known.English, more.English)
	known.Language = cmp.Or(known.Language, more.Language)
	if known.English != "" && known.Language == "swe" {
		known.Language = ""
	}
	return true
}
