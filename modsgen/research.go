package modsgen

// Research is what SwePub and LUP ask for beyond a deposit. Of the four types
// of work, any one is enough: the others are derived from it.
type Research struct {
	Sources      []string     `sheet:"source"`       // SwePub's codes for those who report it, such as "lu"
	Organisation []string     `sheet:"organisation"` // who is responsible, from the whole down to the part
	Departments  []Department `sheet:"department"`   // others who are

	OutputType      string `sheet:"output_type"`      // such as "publication/journal-article"
	PublicationType string `sheet:"publication_type"` // such as "art"
	LUPGenre        string `sheet:"lup_genre"`
	LUPSubtype      string `sheet:"lup_subtype"`
	ContentType     string `sheet:"content_type"`  // such as ContentRefereed
	PeerReviewed    bool   `sheet:"peer_reviewed"` // although its ContentType is "pop"
	Artistic        bool   `sheet:"artistic"`
	Status          string `sheet:"status"`  // such as "accepted"
	Form            string `sheet:"form"`    // "electronic" or "print"
	Embargo         string `sheet:"embargo"` // the day from which the full text is free

	Subjects     []ResearchSubject `sheet:"subject"` // of the Swedish standard, the main one first
	SVEPSubjects []ResearchSubject `sheet:"svep_subject"`
	CreatorCount string            `sheet:"creator_count"` // counted from the names if empty
	Projects     []Project         `sheet:"project"`
	Groups       []string          `sheet:"group"`
	Conferences  []Conference      `sheet:"conference"`
	Defence      Defence           `sheet:"defence"`

	Unverified bool   `sheet:"unverified"`
	External   bool   `sheet:"external"`
	CampusOnly bool   `sheet:"campus_only"`
	RecordID   string `sheet:"record_id"`
	Created    string `sheet:"created"`
	Changed    string `sheet:"changed"`
	Approved   string `sheet:"approved"`
}

// Department is a responsible organisation. Its names go from the whole down to the part.
type Department struct {
	Name      []string `sheet:"name"`
	English   []string `sheet:"english"`
	ID        string   `sheet:"id"`
	Authority string   `sheet:"authority"` // who gave the ID; the record's source if empty
}

// ResearchSubject is a subject of a classification. Its names go from the top
// level down, without the two levels of the 2011 standard, which are known.
type ResearchSubject struct {
	Code    string   `sheet:"code"`
	Name    []string `sheet:"name"` // in Swedish
	English []string `sheet:"english"`
}

// Project is a project, a grant, a programme or a strategic initiative.
type Project struct {
	Name      string `sheet:"name"`
	Type      string `sheet:"type"` // "project" if empty
	ID        string `sheet:"id"`
	Authority string `sheet:"authority"` // "swecris.se" if empty
}

// Conference is where a work was presented.
type Conference struct {
	Name  string `sheet:"name"`
	Date  string `sheet:"date"` // in any words
	Place string `sheet:"place"`
}

// Defence is when and where a thesis is defended.
type Defence struct {
	Date  string `sheet:"date"` // a day, or a day and a time
	Venue string `sheet:"venue"`
}

// Affiliation is where a researcher worked.
type Affiliation struct {
	Unit
	Authority     string `sheet:"authority"`     // who gave the ID; "kb.se" if empty
	Units         []Unit `sheet:"unit"`          // each within the one before
	Country       string `sheet:"country"`       // three letters of ISO 3166
	Collaboration string `sheet:"collaboration"` // KB's id for a centre or a network
}

// Unit is an organisation, or one level of it.
type Unit struct {
	Name     string `sheet:"name"`
	English  string `sheet:"english"`
	Language string `sheet:"language"` // of Name
	ID       string `sheet:"id"`
}
