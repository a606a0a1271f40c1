package field

import "github.com/fgspubl/fgspubl/internal/value"

// research are the profiles of research records.
var research = []string{"swepub", "swepub-1.0", "lup"}

func researchProfiles() value.Choices { return nil }

func researchText(key, swedish, example string, many bool) *Field {
	return &Field{Key: key, Swedish: swedish, Kind: textKind, Many: many, Example: example, Label: both(key, swedish), Help: both(key, swedish)}
}

func researchField() *Field {
	return &Field{
		Key: "research", Swedish: "forskning", Only: research, Label: both("Research", "Forskning"), Example: "{source: lu}",
		Help: both("What SwePub and LUP ask for.", "Det som SwePub och LUP frågar efter."),
		Fields: []*Field{
			researchText("source", "källa", "lu", false),
			researchText("organisation", "organisation", "Lunds universitet", true),
			researchText("output_type", "outputtyp", "publication/journal-article", false),
			researchText("content_type", "innehållstyp", "ref", false),
			researchText("status", "status", "published", false),
			researchText("subject", "forskningsämne", "105", true),
		},
	}
}

// researcherFields are what a name has in a research record.
func researcherFields() []*Field {
	return []*Field{
		{
			Key: "orcid", Swedish: "orcid", Kind: code(value.ORCID), Only: research, Label: both("ORCID", "ORCID"), Example: "0000-0002-1825-0097",
			Help: both("The researcher's ORCID.", "Forskarens ORCID."),
		},
		{
			Key: "affiliation", Swedish: "affiliering", Many: true, Only: research, Label: both("Affiliation", "Affiliering"), Example: "{name: Lunds universitet, id: lu.se}",
			Help: both("Where the researcher works.", "Där forskaren är verksam."),
			Fields: []*Field{
				researchText("name", "namn", "Lunds universitet", false),
				researchText("id", "id", "lu.se", false),
				researchText("country", "land", "USA", false),
			},
		},
	}
}
