package keys

import "github.com/fgspubl/fgspubl/internal/metadata/vocab"

// researcherFields are what a name has in a research record.
func researcherFields() []*Field {
	authority := authorityField()
	authority.Only = swepubs
	return []*Field{
		{
			Key: "orcid", Swedish: "orcid", Kind: code(vocab.ORCID), Only: research, Label: bilingual("ORCID", "ORCID"), Example: "0000-0002-1825-0097",
			Help: bilingual("The researcher's ORCID.", "Forskarens ORCID."),
		},
		{
			Key: "local_id", Swedish: "lokalt_id", Aliases: []string{"id", "lucat"}, Kind: textKind, Only: research, Label: bilingual("Local id", "Lokalt id"), Example: "geol-eex",
			Help: bilingual("The researcher's id in your own register, such as LUCAT.", "Forskarens id i ert eget register, till exempel LUCAT."),
		},
		authority,
		affiliationField(),
	}
}

func affiliationField() *Field {
	return &Field{
		Key: "affiliation", Swedish: "affiliering", Aliases: []string{"affilieringar", "arbetsplats"}, Many: true, Only: research,
		Label: bilingual("Affiliation", "Affiliering"), Example: "{name: Lunds universitet, id: lu.se}",
		Help:   bilingual("Where the researcher worked when it was written.", "Var forskaren var verksam när verket skrevs."),
		finish: needsOneOf("affiliation", "name", "english", "id", "country", "collaboration"),
		Fields: append(unitFields("Lunds universitet", "Lund University", "lu.se"),
			&Field{
				Key: "authority", Swedish: "register", Kind: textKind, Only: swepub, Label: bilingual("Register", "Register"), Example: "lu.se",
				Help: bilingual("Who gave the id, if KB did not.", "Registret som id:t kommer från, om det inte är KB:s."),
			},
			&Field{
				Key: "unit", Swedish: "enhet", Aliases: []string{"enheter", "department", "institution"}, Many: true,
				Label: bilingual("Unit", "Enhet"), Example: "{name: Geologiska institutionen, id: '011006000'}",
				Help:   bilingual("Its parts, from the faculty down to the researcher's own.", "Enheterna i organisationen, från fakulteten ned till forskarens egen."),
				finish: needsOneOf("unit", "name", "english", "id"),
				Fields: unitFields("Geologiska institutionen", "Department of Geology", "011006000"),
			},
			&Field{
				Key: "country", Swedish: "land", Kind: code(vocab.Country), Only: swepub, Label: bilingual("Country", "Land"), Example: "USA",
				Help: bilingual("For a foreign organisation that has no id, by name or code.", "För en utländsk organisation som saknar id, som namn eller kod."),
			},
			&Field{
				Key: "collaboration", Swedish: "samarbete", Kind: textKind, Only: swepub, Label: bilingual("Centre or network", "Centrum eller nätverk"), Example: "e-science.se",
				Help: bilingual("KB's id for a centre or a network across organisations.", "KB:s id för ett centrum eller nätverk som spänner över flera organisationer."),
			}),
	}
}

func unitFields(name, english, id string) []*Field {
	return []*Field{
		{Key: "name", Swedish: "namn", Kind: textKind, Label: bilingual("Name", "Namn"), Example: name, Help: bilingual("Its name.", "Det fullständiga namnet.")},
		englishField(english, false),
		{
			Key: "language", Swedish: "språk", Kind: languageKind, Only: swepub, Label: bilingual("Language", "Språk"), Example: "svenska",
			Help: bilingual("The language of its name; Swedish if there is an English one too.", "Namnets språk. Om det också finns ett engelskt namn räknas det som svenska."),
		},
		{
			Key: "id", Swedish: "id", Kind: textKind, Only: swepub, Label: bilingual("Id", "Id"), Example: id,
			Help: bilingual("KB's id for an organisation, mostly its domain; your own for a unit.", "KB:s id för en organisation, oftast domännamnet. För en enhet anger ni ert eget id."),
		},
	}
}

func englishField(example string, many bool) *Field {
	return &Field{
		Key: "english", Swedish: "engelska", Kind: textKind, Many: many, Label: bilingual("In English", "På engelska"), Example: example,
		Help: bilingual("Its English name.", "Namnet på engelska."),
	}
}

func authorityField() *Field {
	return &Field{
		Key: "authority", Swedish: "register", Kind: textKind, Label: bilingual("Register", "Register"), Example: "lu",
		Help: bilingual("The code of the organisation that gave the id, if it is not the one that reports.", "Koden för organisationen som gav id:t, om det inte är den som rapporterar."),
	}
}
