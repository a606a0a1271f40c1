package vocab

import "slices"

// The types that mark a work as artistic.
const (
	ArtisticOutput      = "artistic-work"
	ArtisticPublication = "kfu"
)

// HostRule says whether SwePub demands, allows or refuses a host publication for a type.
type HostRule int

// The rules for a host publication.
const (
	HostAllowed HostRule = iota
	HostNeeded
	HostRefused
)

// WorkType is one of SwePub's output types, or one of the older publication types.
type WorkType struct {
	Choice
	Counterpart     string // its code in the other list
	Content         string // the usual content type, of an output type
	Host            HostRule
	ContentOptional bool
}

// WorkTypes is a list of types.
type WorkTypes []WorkType

// Get returns the type with the given code, or a zero one.
func (ts WorkTypes) Get(code string) WorkType {
	if i := slices.IndexFunc(ts, func(t WorkType) bool { return t.Code == code }); i >= 0 {
		return ts[i]
	}
	return WorkType{}
}

// Choices returns the types as a list to choose from.
func (ts WorkTypes) Choices() Choices {
	choices := make(Choices, len(ts))
	for i, t := range ts {
		choices[i] = t.Choice
	}
	return choices
}

// OutputTypes is the Swedish classification of output, as SwePub accepts it.
var OutputTypes = WorkTypes{
	{Option("publication/journal-article", "journal article", "artikel i vetenskaplig tidskrift", "article", "artikel", "tidskriftsartikel"), "art", "ref", HostNeeded, false},
	{Option("publication/review-article", "review article", "forskningsöversikt"), "for", "ref", HostNeeded, false},
	{Option("publication/magazine-article", "magazine article", "artikel i övrig tidskrift"), "art", "vet", HostNeeded, false},
	{Option("publication/newspaper-article", "newspaper article", "artikel i dagstidning", "tidningsartikel"), "art", "pop", HostNeeded, false},
	{Option("publication/editorial-letter", "editorial or letter", "inledande text", "editorial", "letter"), "art", "vet", HostNeeded, false},
	{Option("publication/book-review", "book review", "recension"), "rec", "vet", HostNeeded, false},
	{Option("publication/journal-issue", "journal issue", "temanummer", "specialnummer"), "ovr", "vet", HostNeeded, false},
	{Option("publication/book", "book", "bok"), "bok", "vet", HostRefused, false},
	{Option("publication/edited-book", "edited book", "samlingsverk", "antologi"), "sam", "vet", HostRefused, false},
	{Option("publication/book-chapter", "book chapter", "kapitel i samlingsverk", "chapter", "kapitel", "bokkapitel"), "kap", "vet", HostNeeded, false},
	{Option("publication/foreword-afterword", "foreword or afterword", "förord eller efterord", "förord", "efterord"), "kap", "vet", HostNeeded, false},
	{Option("publication/encyclopedia-entry", "encyclopedia entry", "bidrag till encyklopedi"), "kap", "vet", HostAllowed, false},
	{Option("publication/report", "report", "rapport"), "rap", "vet", HostRefused, false},
	{Option("publication/report-chapter", "report chapter", "kapitel i rapport"), "kap", "vet", HostNeeded, false},
	{Option("publication/doctoral-thesis", "doctoral thesis", "doktorsavhandling"), "dok", "vet", HostRefused, false},
	{Option("publication/licentiate-thesis", "licentiate thesis", "licentiatavhandling"), "lic", "vet", HostRefused, false},
	{Option("publication/critical-edition", "critical edition", "vetenskaplig utgåva"), "ovr", "vet", HostAllowed, false},
	{Option("publication/translation", "translation", "översättning"), "ovr", "vet", HostAllowed, false},
	{Option("publication/working-paper", "working paper", "working paper"), "ovr", "vet", HostAllowed, false},
	{Option("publication/preprint", "preprint", "preprint"), "ovr", "vet", HostAllowed, false},
	{Option("publication/other", "other publication", "övrig publikation"), "ovr", "vet", HostAllowed, false},
	{Option("publication", "publication", "publikation"), "ovr", "vet", HostAllowed, false},
	{Option("conference/paper", "conference paper", "paper i proceeding", "konferensartikel"), "kon", "ref", HostAllowed, false},
	{Option("conference/poster", "poster", "poster"), "kon", "vet", HostAllowed, false},
	{Option("conference/proceeding", "proceedings", "proceedings"), "pro", "vet", HostRefused, false},
	{Option("conference/other", "other conference contribution", "övrigt konferensbidrag"), "kon", "vet", HostAllowed, false},
	{Option("conference", "conference output", "konferensbidrag"), "kon", "vet", HostAllowed, false},
	{Option("intellectual-property/patent", "patent", "patent"), "pat", "vet", HostRefused, true},
	{Option("intellectual-property/other", "other intellectual property", "övrig immaterialrätt"), "pat", "vet", HostAllowed, true},
	{Option("intellectual-property", "intellectual property", "immaterialrätt"), "pat", "vet", HostAllowed, true},
	{Option("artistic-work/original-creative-work", "original creative work", "konstnärligt arbete"), "kfu", "vet", HostAllowed, true},
	{Option("artistic-work/curated-exhibition-or-event", "curated exhibition or event", "kurerad utställning eller händelse"), "kfu", "vet", HostAllowed, true},
	{Option("artistic-work/artistic-thesis", "artistic thesis", "konstnärlig avhandling"), "dok", "vet", HostRefused, true},
	{Option("artistic-work", "artistic output", "konstnärlig output"), "kfu", "vet", HostAllowed, true},
	{Option("ArtisticPerformance/VisualArtworks", "visual artwork", "bildkonstverk"), "kfu", "vet", HostAllowed, true},
	{Option("other/data-set", "data set", "dataset"), "ovr", "vet", HostAllowed, true},
	{Option("other/software", "software", "programvara"), "ovr", "vet", HostRefused, true},
	{Option("other", "other output", "övrig output", "övrigt"), "ovr", "vet", HostAllowed, true},
}

// PublicationTypes is the older list, of the SVEP project.
var PublicationTypes = WorkTypes{
	{Option("art", "article", "artikel", "tidskriftsartikel"), "publication/journal-article", "", HostNeeded, false},
	{Option("for", "review article", "forskningsöversikt"), "publication/review-article", "", HostNeeded, false},
	{Option("rec", "book review", "recension"), "publication/book-review", "", HostNeeded, false},
	{Option("bok", "book", "bok"), "publication/book", "", HostRefused, false},
	{Option("sam", "edited book", "samlingsverk"), "publication/edited-book", "", HostAllowed, false},
	{Option("kap", "chapter", "kapitel", "bokkapitel"), "publication/book-chapter", "", HostNeeded, false},
	{Option("rap", "report", "rapport"), "publication/report", "", HostRefused, false},
	{Option("dok", "doctoral thesis", "doktorsavhandling"), "publication/doctoral-thesis", "", HostRefused, false},
	{Option("lic", "licentiate thesis", "licentiatavhandling"), "publication/licentiate-thesis", "", HostRefused, false},
	{Option("kon", "conference contribution", "konferensbidrag"), "conference", "", HostAllowed, false},
	{Option("pro", "proceedings", "proceedings"), "conference/proceeding", "", HostRefused, false},
	{Option("pat", "patent", "patent"), "intellectual-property/patent", "", HostRefused, true},
	{Option("kfu", "artistic work", "konstnärligt arbete", "kfa"), "artistic-work", "", HostAllowed, true},
	{Option("ovr", "other", "övrigt"), "publication", "", HostAllowed, true},
}

// ContentTypes say for whom a work is written.
var ContentTypes = Choices{
	Option("ref", "peer-reviewed", "refereegranskat", "refereed", "refereegranskad", "sakkunniggranskad"),
	Option("vet", "other scholarly", "övrigt vetenskapligt", "scholarly", "vetenskaplig", "vetenskapligt"),
	Option("pop", "popular", "populärvetenskap", "popular science", "populärvetenskaplig", "debatt"),
}

// OutputTypeOf returns the output type that SwePub derives from an older publication type.
func OutputTypeOf(publicationType, contentType string) string {
	switch {
	case publicationType == "art" && contentType == "vet":
		return "publication/magazine-article"
	case publicationType == "art" && contentType == "pop":
		return "publication/newspaper-article"
	}
	return PublicationTypes.Get(publicationType).Counterpart
}

// IsCreator reports whether SwePub counts someone with these roles among the creators of such a publication.
func IsCreator(publicationType string, roles ...string) bool {
	return slices.Contains(roles, "aut") || slices.Contains(roles, "cre") ||
		slices.Contains(roles, "edt") && slices.Contains([]string{"sam", "pro", "rap"}, publicationType)
}
