// Package modsgen holds the description of a publication, and writes it as MODS.
//
// A [Description] is most easily had from a sheet (see package sheet), which
// turns words into codes and cleans what was typed. One made in Go should hold
// clean values: [Check] says where it does not. A field's "sheet" tag is its key
// in the sheet, where docs/keys.md explains it.
//
// Fields may be added to the structs, so write their literals with keys.
package modsgen

// Description is what is known about a publication.
type Description struct {
	Title         string       `sheet:"title"`
	Subtitle      string       `sheet:"subtitle"`
	TitleLanguage string       `sheet:"title_language"`
	OtherTitles   []Title      `sheet:"other_title"`
	Names         []Name       `sheet:"name"` // the main creator first
	Identifiers   []Identifier `sheet:"identifier"`
	URLs          []Link       `sheet:"url"`
	Issued        string       `sheet:"issued"` // W3CDTF, or a span of years such as "1996-1998"
	Publishers    []string     `sheet:"publisher"`
	Places        []string     `sheet:"place"`
	Edition       string       `sheet:"edition"`
	Access        string       `sheet:"access"` // AccessGratis or AccessRestricted
	Restriction   string       `sheet:"restriction"`
	Licenses      []License    `sheet:"license"`
	Abstracts     []Text       `sheet:"abstract"`
	Languages     []Language   `sheet:"language"`
	Type          string       `sheet:"type"` // such as TypeText
	Genres        []Term       `sheet:"genre"`
	Subjects      []Subject    `sheet:"subject"`
	Geographic    []Term       `sheet:"geographic"`
	Temporal      []Term       `sheet:"temporal"` // a date, "start/end", or words
	Notes         []Note       `sheet:"note"`
	Acquisition   string       `sheet:"acquisition"` // KB's reference number for a donation
	Extent        string       `sheet:"extent"`
	MediaType     string       `sheet:"media_type"`
	DigitalOrigin string       `sheet:"digital_origin"` // such as OriginBornDigital
	ShelfMarks    []string     `sheet:"shelf_mark"`
	Series        []Related    `sheet:"series"`
	Hosts         []Related    `sheet:"host"`
	OtherFormats  []Related    `sheet:"other_format"`
	OtherVersions []Related    `sheet:"other_version"`
	Originals     []Related    `sheet:"original"`
	Related       []Related    `sheet:"related"` // each with its Relation
	Research      Research     `sheet:"research"`
}

// Part describes one file of a publication.
type Part struct {
	Titles    []string   `sheet:"title"`
	Abstracts []Text     `sheet:"abstract"`
	Names     []Name     `sheet:"name"`
	Languages []Language `sheet:"language"`
	Licenses  []License  `sheet:"license"`
}

// Title is a title beside the main one.
type Title struct {
	Text     string `sheet:"text"`
	Subtitle string `sheet:"subtitle"`
	Type     string `sheet:"type"` // TitleAlternative if empty
	Language string `sheet:"language"`
}

// Name is a person or an organisation. One of Person, Organisation and Text is set.
type Name struct {
	Text         string        `sheet:"text"`         // when it is not known which it is
	Person       string        `sheet:"person"`       // "Family, Given"
	Organisation []string      `sheet:"organisation"` // from the whole down to the part
	Roles        []string      `sheet:"role"`         // MARC relator codes
	Dates        string        `sheet:"dates"`        // such as "1963-"
	Honorific    string        `sheet:"honorific"`
	LocalID      string        `sheet:"local_id"`
	Authority    string        `sheet:"authority"` // who gave the LocalID; the record's source if empty
	ORCID        string        `sheet:"orcid"`
	Affiliations []Affiliation `sheet:"affiliation"`
}

// Identifier is a number or an address that names a publication.
type Identifier struct {
	Value string `sheet:"value"`
	Type  string `sheet:"type"` // such as "isbn", "uri" or "local"
}

// Link is an address where the publication was made available.
type Link struct {
	Address string `sheet:"address"`
	Primary bool   `sheet:"primary"`
	Label   string `sheet:"label"`
	Access  string `sheet:"access"`  // the publication's if empty
	Embargo string `sheet:"embargo"` // the day from which it is free
}

// License is a licence's address, words about the rights, or both.
type License struct {
	URL  string `sheet:"url"`
	Text string `sheet:"text"`
}

// Text is an abstract and, if known, its language.
type Text struct {
	Text     string `sheet:"text"`
	Language string `sheet:"language"`
	Type     string `sheet:"type"` // such as "popular"
}

// Language is a language of the publication, by ISO 639-2/B code or else in words.
type Language struct {
	Code    string `sheet:"code"`
	ISO6393 string `sheet:"iso639_3"` // for a language that has no Code
	Text    string `sheet:"text"`
	Part    string `sheet:"part"` // such as "summary"; empty for the whole
}

// Term is a word, perhaps from a controlled vocabulary.
type Term struct {
	Text      string `sheet:"text"`
	Authority string `sheet:"authority"` // the vocabulary's code, such as "sao"
	Language  string `sheet:"language"`
}

// Subject is what the publication is about: a topic, someone, or another work.
type Subject struct {
	Term
	Person       string `sheet:"person"`
	Organisation string `sheet:"organisation"`
	Title        string `sheet:"title"`
}

// Note is any further information.
type Note struct {
	Text     string `sheet:"text"`
	Type     string `sheet:"type"`
	Language string `sheet:"language"`
}

// Related is another publication, and this one's place in it.
type Related struct {
	Title       string       `sheet:"title"`
	Subtitle    string       `sheet:"subtitle"`
	Identifiers []Identifier `sheet:"identifier"`
	Genres      []Term       `sheet:"genre"`
	Number      string       `sheet:"number"`
	Volume      string       `sheet:"volume"`
	Issue       string       `sheet:"issue"`
	Pages       string       `sheet:"pages"` // such as "217-230"
	Date        string       `sheet:"date"`
	MediaType   string       `sheet:"media_type"`

	Relation      string   `sheet:"relation"` // such as "erratum"; only in Description.Related
	Thesis        bool     `sheet:"thesis"`   // a host that is a compilation thesis
	ArticleNumber string   `sheet:"article_number"`
	Citation      string   `sheet:"citation"` // volume, issue and pages in one text
	Names         []Name   `sheet:"name"`
	URLs          []string `sheet:"url"`
	Access        string   `sheet:"access"` // "gratis", "restricted" or "LU/LTH"
	Abstracts     []Text   `sheet:"abstract"`
	Notes         []Note   `sheet:"note"`
}
