package keys

import (
	"slices"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

func relatedFields() []*Field {
	fields := []*Field{
		{
			Key: "series", Swedish: "serie", Aliases: []string{"serier"}, Rule: "R111", Label: bilingual("Series", "Serie"),
			Example: "{title: Kustens historia, number: 4, issn: 1654-4242}",
			Help:    bilingual("A series that it is part of.", "En serie som publikationen ingår i."),
		},
		{
			Key: "host", Swedish: "värdpublikation", Aliases: []string{"värd", "ingår i", "part of"}, Rule: "R112", Suggested: slices.Concat(donation, research),
			Label:   bilingual("Part of", "Värdpublikation"),
			Example: "{title: Kustbladet, issn: 1654-4242}",
			Help: bilingual("The journal, book, site or project that it belongs to. A deposit must name one that is itself under legal deposit.",
				"Tidskriften, boken, webbplatsen eller projektet som publikationen ingår i. Måste anges i en pliktleverans om värdpublikationen själv är leveranspliktig."),
		},
		{
			Key: "other_format", Swedish: "annat_format", Aliases: []string{"andra format"}, Rule: "R113", Label: bilingual("Other format", "Annat format"),
			Example: "978-91-7999-998-8",
			Help:    bilingual("The same content in another format, such as the printed book's ISBN.", "Samma innehåll i ett annat format, till exempel den tryckta bokens ISBN."),
		},
		{
			Key: "other_version", Swedish: "annan_version", Aliases: []string{"andra versioner"}, Rule: "R114", Label: bilingual("Other version", "Annan version"),
			Example: "https://www.example.org/fyrar-2019",
			Help:    bilingual("Another version, such as an earlier edition.", "En annan version, till exempel en tidigare upplaga."),
		},
		{
			Key: "original", Swedish: "förlaga", Aliases: []string{"förlagor"}, Rule: "R110", Label: bilingual("Original", "Förlaga"),
			Example: "{issn: 1654-4242, volume: 17}",
			Help:    bilingual("What it was digitised from.", "Originalet som har digitaliserats."),
		},
		{
			Key: "related", Swedish: "relaterad", Aliases: []string{"relaterade"}, Only: research, Label: bilingual("Other related work", "Annat relaterat verk"),
			Example: "{relation: erratum, doi: 10.1000/183}",
			Help:    bilingual("Any other work that has to do with it.", "Något annat verk som hör ihop med publikationen."),
		},
	}
	for _, f := range fields {
		f.Many, f.expand, f.Fields = true, expandRelated, slices.Concat(relatedItemFields(), relatedResearchFields(f.Key))
	}
	return fields
}

func relatedItemFields() []*Field {
	mediaType := mediaTypeField()
	mediaType.Aliases = []string{"medietyp", "mime", "format"}
	return []*Field{
		{
			Key: "title", Swedish: "titel", Kind: textKind, Label: bilingual("Title", "Titel"), Example: "Kustbladet",
			Help: bilingual("Its title.", "Titeln på serien eller det andra verket."),
		},
		subtitleField(),
		identifierField(),
		typedIdentifierField("issn", "ISSN", "1654-4242"),
		typedIdentifierField("isbn", "ISBN", "978-91-7999-998-8"),
		typedIdentifierField("doi", "DOI", "10.1000/182"),
		genreField(""),
		{
			Key: "number", Swedish: "nummer", Aliases: []string{"nr", "del", "part number"}, Kind: textKind, Label: bilingual("Number", "Nummer"), Example: "2026:1",
			Help: bilingual("This publication's number in it.", "Publikationens nummer, till exempel i serien."),
		},
		{
			Key: "volume", Swedish: "volym", Aliases: []string{"årgång"}, Kind: textKind, Label: bilingual("Volume", "Volym"), Example: "31",
			Help: bilingual("The volume.", "Volymen eller årgången."),
		},
		{
			Key: "issue", Swedish: "häfte", Kind: textKind, Label: bilingual("Issue", "Häfte"), Example: "3",
			Help: bilingual("The issue within the volume.", "Häftet eller numret inom årgången."),
		},
		{
			Key: "pages", Swedish: "sidor", Kind: textKind, Label: bilingual("Pages", "Sidor"), Example: "12-22",
			Help: bilingual("The first and the last page.", "Första och sista sidan."),
		},
		{
			Key: "date", Swedish: "datum", Kind: dateKind, Label: bilingual("Date", "Datum"), Example: "1980-12-05",
			Help: bilingual("The date of the issue or part.", "Numrets eller delens datum."),
		},
		mediaType,
	}
}

// relatedResearchFields are what research records also say of a related publication.
func relatedResearchFields(group string) []*Field {
	fields := []*Field{
		{
			Key: "article_number", Swedish: "artikelnummer", Kind: textKind, Label: bilingual("Article number", "Artikelnummer"), Example: "e1042",
			Help: bilingual("For an article that has a number in place of pages.", "För en artikel som har ett nummer i stället för sidor."),
		},
		{
			Key: "citation", Swedish: "hänvisning", Kind: textKind, Label: bilingual("Citation", "Hänvisning"), Example: "Vol. 31 (3) s. 12-22",
			Help: bilingual("Volume, issue and pages in one text, if they cannot be given apart.", "Volym, häfte och sidor i en enda text, om de inte går att ange var för sig."),
		},
		roleField("edt", "editor", "redaktör", bilingual("Editor", "Redaktör"), "", "redaktörer"),
		nameField(),
		{
			Key: "url", Swedish: "webbadress", Kind: urlKind, Many: true, Label: bilingual("Web address", "Webbadress"), Example: "https://www.example.org/kustbladet",
			Help: bilingual("Where it can be read.", "Adressen till det andra verket."),
		},
		abstractField(),
		noteField(),
	}
	switch group {
	case "host":
		fields = append(fields, &Field{
			Key: "thesis", Swedish: "avhandling", Kind: yesNoKind, Choices: yesNo, Label: bilingual("Compilation thesis", "Sammanläggningsavhandling"), Example: "yes",
			Help: bilingual("Marks the thesis that the paper is also part of.", "Markerar avhandlingen som arbetet också ingår i."),
		})
	case "related":
		fields = slices.Insert(fields, 0, &Field{
			Key: "relation", Swedish: "relation", Choices: vocab.Relations(), Label: bilingual("Relation", "Relation"), Example: "erratum",
			Help: bilingual("What the other work is to this one.", "Vad det andra verket är i förhållande till det här."),
		})
	}
	for _, f := range fields {
		f.Only, f.Rule = research, ""
	}
	return append(fields, &Field{
		Key: "access", Swedish: "tillgänglighet", Only: lup, Label: bilingual("Access", "Tillgänglighet"), Example: "restricted",
		Help:    bilingual("Who may read it.", "Vem som får läsa det andra verket."),
		Choices: append(accessChoices(), vocab.Option(vocab.LUPCampus, "within Lund University", "inom Lunds universitet")),
	})
}
