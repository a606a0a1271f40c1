package keys

import (
	"slices"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// The profiles of research records, as Needs, Suggested and Only name them.
var (
	swepub        = []string{"swepub", "swepub-4.0"}
	swepub1       = []string{"swepub-1.0"}
	swepubs       = []string{"swepub", "swepub-4.0", "swepub-1.0"}
	lup           = []string{"lup"}
	lupAndSwePub4 = []string{"swepub-4.0", "lup"}
	research      = []string{"swepub", "swepub-4.0", "swepub-1.0", "lup"}
)

func researchProfiles() vocab.Choices {
	return vocab.Choices{
		vocab.Option("swepub", "SwePub 2.6", "SwePub 2.6"),
		vocab.Option("swepub-4.0", "SwePub 4.0", "SwePub 4.0", "swepub 4"),
		vocab.Option("swepub-1.0", "SwePub 1.0", "SwePub 1.0", "swepub 1"),
		vocab.Option("lup", "Lund University Publications", "Lunds universitets publikationer"),
	}
}

func researchField() *Field {
	return &Field{
		Key: "research", Swedish: "forskning", Needs: swepubs, Suggested: lup, Only: research, Label: bilingual("Research", "Forskning"),
		Example: "{source: lu, organisation: Lunds universitet, output_type: journal article, subject: 105}",
		Help:    bilingual("What SwePub and LUP ask for.", "Det som SwePub och LUP frågar efter."),
		Fields:  slices.Concat(responsibilityFields(), workTypeFields(), classificationFields(), contextFields(), recordFields()),
	}
}

func responsibilityFields() []*Field {
	return []*Field{
		{
			Key: "source", Swedish: "källa", Kind: textKind, Many: true, Needs: swepubs, Only: swepubs,
			Label: bilingual("Reporting organisation", "Rapporterande organisation"), Example: "lu",
			Help: bilingual("Your organisation's code in SwePub, which KB gives you.", "Er organisations kod i SwePub, som ni får av KB."),
		},
		{
			Key: "organisation", Swedish: "organisation", Aliases: []string{"organization", "lärosäte"}, Kind: textKind, Many: true, Suggested: research,
			Label: bilingual("Responsible organisation", "Ansvarig organisation"), Example: "[Lunds universitet, Geologiska institutionen]",
			Help: bilingual("The university and its parts, from the whole down to the department.", "Lärosätet och nivåerna under det, ned till institutionen."),
		},
		{
			Key: "department", Swedish: "institution", Aliases: []string{"institutioner"}, Many: true,
			Label: bilingual("Further department", "Ytterligare institution"), Example: "{name: [Lunds universitet, Fysiska institutionen], id: '011013000'}",
			Help: bilingual("A further responsible organisation, or one with an id or an English name.", "Ännu en ansvarig organisation, eller en med id eller engelskt namn."),
			Fields: []*Field{
				{
					Key: "name", Swedish: "namn", Kind: textKind, Many: true, mandatory: true, Label: bilingual("Name", "Namn"), Example: "[Lunds universitet, Fysiska institutionen]",
					Help: bilingual("From the university down to the department.", "Från lärosätet ned till institutionen."),
				},
				englishField("[Lund University, Department of Physics]", true),
				{
					Key: "id", Swedish: "id", Kind: textKind, Label: bilingual("Id", "Id"), Example: "011013000",
					Help: bilingual("Its id in your own register, such as LUCAT.", "Institutionens id i ert eget register, till exempel LUCAT."),
				},
				authorityField(),
			},
		},
	}
}

func workTypeFields() []*Field {
	return []*Field{
		{
			Key: "output_type", Swedish: "outputtyp", Choices: vocab.OutputTypes.Choices(), Needs: swepubs, Suggested: lup,
			Label: bilingual("Kind of work", "Typ av verk (outputtyp)"), Example: "publication/journal-article",
			Help: bilingual("Its output type, by code or name. The other types follow from it.", "Skriv outputtypens kod eller namn. De övriga typerna fylls i automatiskt."),
		},
		{
			Key: "publication_type", Swedish: "publikationstyp", Choices: vocab.PublicationTypes.Choices(), Only: swepubs,
			Label: bilingual("Older publication type", "Äldre publikationstyp"), Example: "art",
			Help: bilingual("Its type in SwePub's older list, if you have no output type.", "Typen enligt SwePubs äldre lista, om ni saknar outputtyp."),
		},
		{
			Key: "content_type", Swedish: "innehållstyp", Aliases: []string{"innehållsmärkning"}, Choices: vocab.ContentTypes, Suggested: research,
			Label: bilingual("Scholarly level", "Innehållstyp"), Example: "ref",
			Help: bilingual("ref if peer-reviewed, vet if otherwise scholarly, pop if popular. Without it, the usual one for its kind is taken.",
				"Refereegranskat (ref), övrigt vetenskapligt (vet) eller populärvetenskap (pop). Annars används det som är vanligast för typen av verk."),
		},
		{
			Key: "artistic", Swedish: "konstnärlig", Kind: yesNoKind, Choices: yesNo, Only: swepubs, Label: bilingual("Artistic research", "Konstnärlig forskning"), Example: "yes",
			Help: bilingual("Marks a book, a report or other text as artistic work too.", "Markerar att en bok, rapport eller annan text också är ett konstnärligt arbete."),
		},
		{
			Key: "lup_genre", Swedish: "lup_dokumenttyp", Choices: vocab.LUPGenres, Only: lup, Label: bilingual("Document type in LUP", "Dokumenttyp i LUP"), Example: "article",
			Help: bilingual("If it is not the one that follows from the output type.", "Behövs bara om dokumenttypen är en annan än den som följer av outputtypen."),
		},
		{
			Key: "lup_subtype", Swedish: "lup_undertyp", Choices: vocab.LUPSubtypes, Only: lup, Label: bilingual("Subtype in LUP", "Undertyp i LUP"), Example: "originalArticle",
			Help: bilingual("The kind of article, thesis or student paper.", "Typen av artikel, avhandling eller studentuppsats."),
		},
		{
			Key: "status", Swedish: "status", Aliases: []string{"publiceringsstatus"}, Choices: vocab.Statuses, Suggested: research,
			Label: bilingual("Publication status", "Publiceringsstatus"), Example: "published",
			Help: bilingual("How far it has come. Needed if it is not yet published.", "Hur långt publiceringen har kommit. Behövs om verket inte är publicerat än."),
		},
		{
			Key: "form", Swedish: "form", Only: swepubs, Label: bilingual("Form", "Form"), Example: "electronic",
			Help:    bilingual("electronic if the full text is in your own repository.", "Välj elektronisk om fulltexten finns i ert eget öppna arkiv."),
			Choices: vocab.Choices{vocab.Option("electronic", "electronic", "elektronisk", "digital"), vocab.Option("print", "print", "tryckt")},
		},
		embargoField(research),
	}
}

func classificationFields() []*Field {
	subjectFields := func(code *Field, swedish, english string) []*Field {
		code.Key, code.Swedish, code.Label, code.mandatory = "code", "kod", bilingual("Code", "Kod"), true
		return []*Field{code, {
			Key: "name", Swedish: "namn", Aliases: []string{"swedish", "svenska"}, Kind: textKind, Many: true, Label: bilingual("In Swedish", "På svenska"), Example: swedish,
			Help: bilingual("Its Swedish name.", "Ämnets svenska namn."),
		}, englishField(english, true)}
	}
	return []*Field{
		{
			Key: "subject", Swedish: "forskningsämne", Aliases: []string{"ämne", "forskningsämnen"}, Many: true, Separators: ";", Suggested: swepub,
			Label: bilingual("Research subject", "Forskningsämne"), Example: "105",
			Help: bilingual("A code of the Swedish standard for research subjects, the main subject first. For SwePub 2.6, one with five digits also needs its names.",
				"En kod ur Standard för svensk indelning av forskningsämnen, med huvudämnet först. I SwePub 2.6 ska en femsiffrig kod också ha ämnets namn."),
			Fields: subjectFields(&Field{
				Kind: code(vocab.ResearchSubject), Choices: vocab.ResearchSubjects, Example: "10505",
				Help: bilingual("Three or five digits.", "Tre eller fem siffror."),
			}, "Geofysik", "Geophysics"),
		},
		{
			Key: "svep_subject", Swedish: "svep_ämne", Many: true, Suggested: swepub1, Only: swepubs,
			Label: bilingual("SVEP subject", "SVEP-ämne"), Example: "{code: 112104, name: Litteraturvetenskap, english: Literature}",
			Help: bilingual("A subject of the older list, with its names; a list of names goes from the top level down.",
				"Ett ämne ur den äldre listan, med namn. Anger du flera nivåer börjar du med den högsta."),
			Fields: subjectFields(&Field{Kind: textKind, Example: "112104", Help: bilingual("Its code.", "Ämnets kod.")}, "Litteraturvetenskap", "Literature"),
		},
	}
}

func contextFields() []*Field {
	return []*Field{
		{
			Key: "creator_count", Swedish: "antal_upphovspersoner", Kind: code(vocab.Count), Only: swepub, Label: bilingual("Number of creators", "Antal upphovspersoner"), Example: "12",
			Help: bilingual("How many they are, if not all are named. Else they are counted.", "Behövs bara om inte alla är namngivna. Annars räknas namnen."),
		},
		projectField(),
		{
			Key: "group", Swedish: "forskargrupp", Aliases: []string{"research group"}, Kind: textKind, Many: true, Only: lupAndSwePub4,
			Label: bilingual("Research group", "Forskargrupp"), Example: "Kvartärgeologi", Help: bilingual("A research group behind it.", "En forskargrupp som står bakom verket."),
		},
		{
			Key: "conference", Swedish: "konferens", Many: true, Label: bilingual("Conference", "Konferens"), Example: "{name: Nordiska geodesimötet, date: 1-3 maj 2026, place: Visby}",
			Help:   bilingual("The conference where it was presented.", "Konferensen där verket presenterades."),
			finish: needsOneOf("conference", "name", "date", "place"),
			Fields: []*Field{
				{Key: "name", Swedish: "namn", Kind: textKind, Label: bilingual("Name", "Namn"), Example: "Nordiska geodesimötet", Help: bilingual("Its name.", "Det fullständiga namnet.")},
				{Key: "date", Swedish: "datum", Kind: textKind, Only: lup, Label: bilingual("Dates", "Datum"), Example: "1-3 maj 2026", Help: bilingual("When, in any words.", "När konferensen hölls, med egna ord.")},
				{Key: "place", Swedish: "ort", Kind: textKind, Only: lup, Label: bilingual("Place", "Ort"), Example: "Visby", Help: bilingual("Where it was held.", "Orten där konferensen hölls.")},
			},
		},
		{
			Key: "defence", Swedish: "disputation", Aliases: []string{"defense"}, Only: lupAndSwePub4, Label: bilingual("Defence", "Disputation"),
			Example: "{date: 2026-05-22 10:15, venue: Pangea}", Help: bilingual("When and where a thesis is defended.", "När och var en avhandling försvaras."),
			Fields: []*Field{
				{
					Key: "date", Swedish: "datum", Kind: dateKind, Label: bilingual("Day and time", "Dag och tid"), Example: "2026-05-22 10:15",
					Help: bilingual("The day, with or without the time.", "Dagen, med eller utan klockslag."),
				},
				{Key: "venue", Swedish: "lokal", Kind: textKind, Only: lup, Label: bilingual("Venue", "Lokal"), Example: "Pangea", Help: bilingual("The room.", "Lokalen.")},
			},
		},
	}
}

func projectField() *Field {
	return &Field{
		Key: "project", Swedish: "projekt", Many: true, Only: slices.Concat(swepub, lup),
		Label: bilingual("Project or grant", "Projekt eller anslag"), Example: "{name: Landhöjningen i Norden, id: 2026-01234}",
		Help:   bilingual("A project, grant, programme or initiative that it comes from.", "Ett projekt, anslag, program eller en satsning som verket hör till."),
		finish: needsOneOf("project", "name", "id"),
		Fields: []*Field{
			{Key: "name", Swedish: "namn", Kind: textKind, Label: bilingual("Name", "Namn"), Example: "Landhöjningen i Norden", Help: bilingual("Its name.", "Det fullständiga namnet.")},
			{
				Key: "type", Swedish: "typ", Choices: vocab.ProjectKinds, Only: swepub, Label: bilingual("Kind", "Typ"), Example: "grant",
				Help: bilingual("What it is; a project if you say nothing.", "Om du inte väljer något räknas det som ett projekt."),
			},
			{Key: "id", Swedish: "id", Kind: textKind, Only: swepub, Label: bilingual("Id", "Id"), Example: "2026-01234", Help: bilingual("Its number.", "Projektets eller anslagets nummer.")},
			{
				Key: "authority", Swedish: "register", Kind: textKind, Only: swepub, Label: bilingual("Register", "Register"), Example: "cordis.europa.eu",
				Help: bilingual("The domain of whoever gave the number; swecris.se if you say nothing.", "Domänen för registret som numret kommer från. Annars används swecris.se."),
			},
		},
	}
}

// recordFields concern the record, not the publication.
func recordFields() []*Field {
	return []*Field{
		{
			Key: "unverified", Swedish: "ogranskad", Kind: yesNoKind, Choices: yesNo, Only: swepub, Label: bilingual("Not yet checked", "Ännu inte granskad"), Example: "yes",
			Help: bilingual("Keeps the record out of SwePub's analyses until you have checked it.", "Håller posten utanför SwePubs analyser tills ni har granskat den."),
		},
		{
			Key: "peer_reviewed", Swedish: "refereegranskad", Kind: yesNoKind, Choices: yesNo, Only: lup,
			Label: bilingual("Peer-reviewed, though popular", "Refereegranskad, fast populär"), Example: "yes",
			Help: bilingual("For popular science that has also been peer-reviewed.", "För populärvetenskap som också är refereegranskad."),
		},
		{
			Key: "external", Swedish: "extern", Kind: yesNoKind, Choices: yesNo, Only: lup, Label: bilingual("From before Lund", "Från tiden före Lund"), Example: "yes",
			Help: bilingual("Published before the author came to Lund University.", "Publicerad innan författaren kom till Lunds universitet."),
		},
		{
			Key: "campus_only", Swedish: "endast_lu", Kind: yesNoKind, Choices: yesNo, Only: lup, Label: bilingual("Only within Lund University", "Bara inom Lunds universitet"), Example: "yes",
			Help: bilingual("The full text may be read only within the university.", "Fulltexten får bara läsas inom universitetet."),
		},
		{
			Key: "record_id", Swedish: "post_id", Kind: textKind, Label: bilingual("Record id", "Postens id"), Example: "161722",
			Help: bilingual("The record's id in your own system.", "Postens id i ert eget system."),
		},
		{
			Key: "created", Swedish: "skapad", Kind: dateKind, Label: bilingual("Record made", "Posten skapad"), Example: "2026-03-14",
			Help: bilingual("When the record was made.", "När posten skapades."),
		},
		{
			Key: "changed", Swedish: "ändrad", Kind: dateKind, Label: bilingual("Record changed", "Posten ändrad"), Example: "2026-03-19",
			Help: bilingual("When the record was last changed.", "När posten senast ändrades."),
		},
		{
			Key: "approved", Swedish: "godkänd", Kind: dateKind, Only: lup, Label: bilingual("Record approved", "Posten godkänd"), Example: "2026-03-20",
			Help: bilingual("When the record was made public.", "När posten gjordes publik."),
		},
	}
}

func embargoField(profiles []string) *Field {
	return &Field{
		Key: "embargo", Swedish: "embargo", Aliases: []string{"free from", "fri från"}, Kind: dateKind, Only: profiles, Label: bilingual("Free from", "Fri från"), Example: "2027-01-01",
		Help: bilingual("The day when the full text becomes free.", "Dagen då fulltexten blir fri."),
	}
}
