package heading

import (
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// stems lists, for each concept, the folded words, abbreviations and parts of compounds that stand for it.
var stems = map[string]string{
	"filler": "bok boken bocker book verk verket produkt product for i av pa till the of in s n en kort lang short long hela full",

	"isbn":    "isbn",
	"ean":     "ean gtin streckkod barcode",
	"digital": "e epub pdf digital digitalt digitala elektronisk elektroniskt elektroniska electronic online mobi kindle",
	"audio":   "ljud audio mp strommande",
	"print": "p tryck tryckt tryckta print printed papper paper inbunden inbundet inb haftad haftat hft pocket storpocket " +
		"kartonnage danskt flexband band fysisk fysiska hardback hardcover paperback cd",
	"edition": "utgava utgavan edition version uppl upplaga",
	"format":  "format form bandtyp bindning binding utforande",

	"publish":   "utg utgiv utgivning utgiven utgivet utges pub publ publicering publicerad publication publishing published release lansering utkom utkommer utkommen",
	"date":      "datum dat dag date day manad month",
	"year":      "ar year",
	"place":     "ort place",
	"publisher": "forlag forl forlaget utgivare imprint publisher",

	"title":    "titel titeln tit title",
	"main":     "huvud main",
	"sub":      "under sub",
	"original": "original orig",
	"language": "sprak language",
	"series":   "serie serien series",
	"number":   "nr nummer no number kod code",
	"part":     "del part volym vol",
	"pages":    "sidor sid pages page",
	"count":    "antal ant count omfang",

	"author":       "forf forfattar forfattare forfattaren author",
	"editor":       "red redaktor redaktoren editor",
	"translator":   "overs oversattar oversattare oversattaren oversatt translator translated",
	"illustrator":  "ill illustr illustrator illustratoren illustrerad illustrated",
	"photographer": "fotograf photographer",
	"narrator":     "upplasar upplasare upplast inlasar inlasare inlast narrator",
	"contributor":  "medverkande medv contributor",
	"by":           "by",
	"co":           "med co",
	"role":         "roll role funktion",
	"name":         "namn name",
	"given":        "fornamn tilltalsnamn first given forename",
	"family":       "efternamn last family surname",

	"blurb":   "salj saljande baksida baksides katalog marknads presentation beskrivning beskr beskrivande sammanfattning description blurb synopsis",
	"about":   "om about",
	"text":    "text",
	"subject": "amnesord nyckelord sokord taggar keyword",
	"address": "url lank link adress webbadress hemsida webbsida produktsida webbplats website",
	"web":     "webb web webbshop butik kop",
	"file":    "fil filer file",
	"cover":   "omslag cover framsida",
	"picture": "bild image",
}

// rule gives the key of a heading that has all the needed concepts, and no others but the optional.
type rule struct {
	needed, optional string
	key              string
	variant          Variant
}

// ISBN rules take this along: "ISBN-nr, digital utgåva".
const besideISBN = "number edition format ean "

var rules = slices.Concat([]rule{
	{"isbn print", besideISBN + "audio", "other_format.isbn", Plain},
	{"isbn audio", besideISBN + "digital file", "isbn", AudiobookISBN},
	{"isbn digital", besideISBN, "isbn", EbookISBN},
	{"isbn", "number ean", "isbn", Plain},
	{"ean print", besideISBN + "audio", "other_format.isbn", Plain},
	{"ean audio", besideISBN + "digital file", "isbn", AudiobookISBN},
	{"ean digital", besideISBN, "isbn", EbookISBN},
	{"ean", "number", "isbn", EAN},

	{"publish by", "", "publisher", Plain},
	{"publish year", "digital", "issued", Year},
	{"publish", "date digital", "issued", Plain},
	{"publish place", "", "place", Plain},
	{"publisher place", "", "place", Plain},
	{"publisher", "name", "publisher", Plain},
	{"edition", "number", "edition", Plain},
	{"format", "", "", Binding},

	{"title", "main digital", "title", Plain},
	{"title sub", "", "subtitle", Plain},
	{"title original", "", "other_title", OriginalTitle},
	{"language", "number", "language", Plain},
	{"language original", "", "language", OriginalLanguage},
	{"series", "title name", "series", Plain},
	{"series number", "part", "series.number", Plain},
	{"series part", "", "series.number", Plain},
	{"part", "number", "series.number", NumberInSeries},
	{"pages", "count number", "extent", PageCount},

	{"given family", "name", "author", Plain},
	{"given", "name", "author", GivenName},
	{"family", "name", "author", FamilyName},
	{"role", "", "name.role", Role},

	{"blurb", "text", "abstract", Plain},
	{"about", "text", "abstract", Plain},
	{"subject", "", "subject", Plain},
	{"address", "web digital", "url", Plain},
	{"cover", "file picture name digital", "cover", Plain},
	{"file", "name digital audio", "files", Plain},
}, nameRules())

func nameRules() []rule {
	var all []rule
	for _, role := range []string{"author", "editor", "translator", "illustrator", "photographer", "narrator", "contributor"} {
		all = append(all,
			rule{role + " given family", "name main co", role, Plain},
			rule{role + " given", "name main co", role, GivenName},
			rule{role + " family", "name main co", role, FamilyName},
			rule{role, "name main co by", role, Plain})
	}
	return all
}

// coSlot keeps "Medförfattare" apart from "Författare", and from "Författare 2".
const coSlot = 100

// infer understands a heading only if it understands every part of it: "Författarens e-post" names no author.
func infer(words []string, slot int) Meaning {
	var concepts []string
	for _, word := range words {
		found := conceptsIn(vocab.Fold(word))
		if found == nil {
			return Meaning{}
		}
		concepts = append(concepts, found...)
	}
	if len(words) > 0 && strings.EqualFold(words[len(words)-1], "av") { // "Omslag av" names a person, not a picture
		concepts = append(concepts, "by")
	}
	if slices.Contains(concepts, "co") {
		slot += coSlot
	}
	at := slices.IndexFunc(rules, func(r rule) bool { return r.fits(concepts) })
	if at < 0 {
		return Meaning{}
	}
	return Meaning{Path: KeyPath(rules[at].key), Slot: slot, Variant: rules[at].variant, IsInferred: true}
}

func (r rule) fits(concepts []string) bool {
	needed := strings.Fields(r.needed)
	allowed := slices.Concat(needed, strings.Fields(r.optional), []string{"filler"})
	return containsAll(concepts, needed) && containsAll(allowed, concepts)
}

func containsAll(list, wanted []string) bool {
	return !slices.ContainsFunc(wanted, func(concept string) bool { return !slices.Contains(list, concept) })
}

var conceptOfStem = sync.OnceValue(func() map[string]string {
	byStem := map[string]string{}
	for concept, list := range stems {
		for stem := range strings.FieldsSeq(list) {
			byStem[stem] = concept
		}
	}
	return byStem
})

// conceptsIn takes a compound such as "utgivningsdag" apart, into the longest stems that use it up. It returns nil if none do.
func conceptsIn(word string) []string {
	from := make([][]string, len(word)+1) // the concepts from each letter to the end
	from[len(word)] = []string{}
	for start := len(word) - 1; start >= 0; start-- {
		for end := len(word); end > start && from[start] == nil; end-- {
			if concept := conceptOfStem()[word[start:end]]; concept != "" && from[end] != nil {
				from[start] = append([]string{concept}, from[end]...)
			}
		}
	}
	return from[0]
}

// IsPrinted reports whether words such as "Inbunden" or "tryckt utgåva" name a printed edition, and no other.
func IsPrinted(text string) bool {
	if len(text) > maxLength {
		return false
	}
	words, _ := split(vocab.Line(text))
	var concepts []string
	for _, word := range words {
		concepts = append(concepts, conceptsIn(vocab.Fold(word))...)
	}
	return slices.Contains(concepts, "print") && !slices.Contains(concepts, "digital")
}
