package vocab

import "slices"

// Relation is a way in which another work relates to a publication.
type Relation struct {
	Choice
	Type  string // the nearest type of relatedItem that MODS has, if any is near
	InLUP bool
}

// relations are those that have no key of their own in a sheet. The labels say what the other work is.
var relations = []Relation{
	{Option("preceding", "its predecessor", "dess föregångare"), "preceding", true},
	{Option("succeeding", "its continuation", "dess fortsättning"), "succeeding", true},
	{Option("constituent", "a file or a piece of it", "en fil eller ett stycke i den"), "constituent", true},
	{Option("isReferencedBy", "a work that cites it", "ett verk som citerar den"), "isReferencedBy", false},
	{Option("references", "a work that it cites", "ett verk som den citerar"), "references", false},
	{Option("reviewOf", "the work that it reviews", "verket som den recenserar"), "reviewOf", false},
	{Option("earlierVersion", "an earlier version", "en tidigare version"), "otherVersion", true},
	{Option("laterVersion", "a later version", "en senare version"), "otherVersion", true},
	{Option("oldEdition", "an older edition", "en äldre upplaga"), "otherVersion", true},
	{Option("newEdition", "a new edition", "en ny upplaga"), "otherVersion", true},
	{Option("isPart", "a work that it is part of", "ett verk som den ingår i"), "host", true},
	{Option("hasPart", "a work that is part of it", "ett verk som ingår i den"), "constituent", true},
	{Option("hasPartDiss", "a paper of this thesis", "ett delarbete i avhandlingen"), "constituent", true},
	{Option("isPopularScience", "the work that it popularises", "verket som den populariserar"), "otherVersion", true},
	{Option("hasPopularScience", "a popular version", "en populärvetenskaplig version"), "otherVersion", true},
	{Option("isTranslation", "the work that it translates", "verket som den är översatt från"), "otherVersion", true},
	{Option("hasTranslation", "a translation", "en översättning"), "otherVersion", true},
	{Option("erratum", "an erratum", "en rättelse", "rättelse"), "", true},
	{Option("supplementaryMaterial", "supplementary material", "kompletterande material", "supplement", "bilaga"), "", true},
	{Option("otherRelation", "another work", "ett annat verk", "other", "annan"), "", true},
}

// LUPThesis is LUP's relation to the thesis that a paper is part of.
const LUPThesis = "isPartDiss"

// Relations returns the relations as a list to choose from.
func Relations() Choices {
	choices := make(Choices, len(relations))
	for i, r := range relations {
		choices[i] = r.Choice
	}
	return choices
}

// RelationOf returns the relation with the given code, or a zero one.
func RelationOf(code string) Relation {
	if i := slices.IndexFunc(relations, func(r Relation) bool { return r.Code == code }); i >= 0 {
		return relations[i]
	}
	return Relation{}
}
