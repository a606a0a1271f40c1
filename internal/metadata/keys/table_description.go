package keys

import (
	"slices"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// descriptionFields are the keys that describe a publication, the most used first.
func descriptionFields() []*Field {
	return slices.Concat(titleFields(), nameFields(), identifierFields(), issueFields(), contentFields(), relatedFields())
}

func titleFields() []*Field {
	return []*Field{
		{
			Key: "title", Swedish: "titel", Aliases: []string{"huvudtitel"}, Kind: textKind, Rule: "R105", Needs: slices.Concat(packages, research),
			Label: bilingual("Title", "Titel"), Example: "Fyrar längs kusten", Help: bilingual("The main title, without any subtitle.", "Huvudtiteln, utan eventuell undertitel."),
		},
		subtitleField(),
		{
			Key: "title_language", Swedish: "titelspråk", Kind: languageKind, Only: research, Label: bilingual("Language of the title", "Titelns språk"), Example: "svenska",
			Help: bilingual("The language of the main title.", "Huvudtitelns språk."),
		},
		{
			Key: "other_title", Swedish: "annan_titel", Aliases: []string{"andra titlar", "alternativ titel", "alternative title"}, Many: true, Rule: "R105",
			Label: bilingual("Other title", "Annan titel"), Example: "{text: Lighthouses of the coast, type: translated, language: en}",
			Help: bilingual("A translated, shortened or other title.", "En översatt, förkortad eller annan titel."),
			Fields: []*Field{
				textField(textKind, "Lighthouses of the coast", "title", "titel"),
				subtitleField(),
				{
					Key: "type", Swedish: "typ", Label: bilingual("Kind", "Typ"), Example: "translated",
					Help: bilingual("What kind of title it is; alternative if you say nothing.", "Om du inte väljer något räknas titeln som alternativ."),
					Choices: vocab.Choices{
						vocab.Option("alternative", "alternative", "alternativ"),
						vocab.Option("translated", "translated", "översatt"),
						vocab.Option("abbreviated", "abbreviated", "förkortad"),
						vocab.Option("uniform", "uniform", "uniform", "originaltitel"),
					},
				},
				textLanguageField(),
			},
		},
	}
}

func identifierFields() []*Field {
	identifier := identifierField()
	identifier.Rule, identifier.Needs, identifier.Suggested = "R101", donation, slices.Concat(deposit, research)
	identifier.Help = bilingual("An ISBN, DOI, URN or a lasting number of your own. A deposit without one is known by its address.",
		"ISBN, DOI, URN eller ett eget beständigt nummer. Om det saknas används webbadressen.")
	patent := typedIdentifierField("patent_number", "", "SE 0950123-4")
	patent.Swedish, patent.Only, patent.Label = "patentnummer", research, bilingual("Patent number", "Patentnummer")
	patent.Help = bilingual("The number of a patent.", "Numret på ett patent.")
	return []*Field{
		identifier,
		typedIdentifierField("isbn", "ISBN", "978-91-7999-999-5"),
		typedIdentifierField("doi", "DOI", "10.1000/182"),
		typedIdentifierField("urn", "URN", "urn:nbn:se:exempel-2026-14"),
		patent,
		{
			Key: "url", Swedish: "webbadress", Aliases: []string{"adress", "address", "länk", "link", "webbadresser"}, Many: true, Rule: "R102",
			Needs: slices.Concat(deposit, swepubs), Suggested: lup,
			Label: bilingual("Web address", "Webbadress"), Example: "https://www.example.org/fyrar",
			Help: bilingual("Where it was published.", "Adressen där publikationen finns på nätet."),
			Fields: []*Field{
				{
					Key: "address", Swedish: "adress", Aliases: []string{"url"}, Kind: urlKind, mandatory: true,
					Label: bilingual("Address", "Adress"), Example: "https://www.example.org/fyrar", Help: bilingual("The whole address.", "Hela adressen."),
				},
				{
					Key: "primary", Swedish: "primär", Kind: yesNoKind, Choices: yesNo, Label: bilingual("Main address", "Huvudadress"), Example: "yes",
					Help: bilingual("Marks the main one of several addresses.", "Markerar den viktigaste av flera adresser."),
				},
				{
					Key: "label", Swedish: "länktext", Kind: textKind, Only: research, Label: bilingual("Link text", "Länktext"), Example: "Bilaga",
					Help: bilingual(`What it leads to, if not the full text; "none" for no text at all.`, `Vad länken leder till, om det inte är fulltexten. Skriv "none" om länken inte ska ha någon text.`),
				},
				{
					Key: "access", Swedish: "tillgänglighet", Choices: accessChoices(), Only: swepubs, Label: bilingual("Access", "Tillgänglighet"), Example: "gratis",
					Help: bilingual("If access here differs from the publication's.", "Anges om länken har en annan tillgänglighet än publikationen."),
				},
				embargoField(swepubs),
			},
		},
	}
}

func issueFields() []*Field {
	license := licenseField()
	license.Rule, license.Suggested = "R108", deposit
	return []*Field{
		{
			Key: "issued", Swedish: "utgivningsdatum", Kind: dateKind, Rule: "R103", Needs: slices.Concat(packages, swepubs), Suggested: lup,
			Aliases: []string{"date", "datum", "utgiven", "publicerad", "publiceringsdatum", "utgivningsår", "år", "year", "published", "date issued", "publication date"},
			Label:   bilingual("Date of publication", "Utgivningsdatum"), Example: "2026-03-14",
			Help: bilingual("When it was published or made: a day, a month, a year or a span of years.", "När materialet gavs ut eller skapades. Ange dag, månad, år eller en följd av år."),
		},
		{
			Key: "access", Swedish: "tillgänglighet", Aliases: []string{"åtkomst", "tillgång"}, Rule: "R107", Needs: packages, Suggested: research,
			Label: bilingual("Access", "Tillgänglighet"), Example: "gratis",
			Help: bilingual("Free if anyone may have it without paying; restricted if it costs money or has other conditions.",
				"Fri om vem som helst kan ta del av materialet utan att betala. Begränsad om det kostar pengar eller har andra villkor."),
			Choices: accessChoices(),
		},
		{
			Key: "publisher", Swedish: "utgivare", Aliases: []string{"förlag"}, Kind: textKind, Many: true, Rule: "R104", Suggested: deposit,
			Label: bilingual("Publisher", "Utgivare"), Example: "Exempelförlaget",
			Help: bilingual("Who published it. Without it, KB takes the delivering organisation.", "Förlaget eller någon annan utgivare. Annars anger KB organisationen som levererar."),
		},
		{
			Key: "place", Swedish: "utgivningsort", Aliases: []string{"ort", "förlagsort"}, Kind: textKind, Many: true,
			Label: bilingual("Place of publication", "Utgivningsort"), Example: "Visby", Help: bilingual("Where the publisher is.", "Orten där utgivaren finns."),
		},
		{
			Key: "edition", Swedish: "upplaga", Aliases: []string{"utgåva"}, Kind: Kind{Name: "text", clean: vocab.Edition},
			Label: bilingual("Edition", "Upplaga"), Example: "Andra upplagan", Help: bilingual("The edition, as the publication words it.", "Upplagan, så som den anges i publikationen."),
		},
		license,
		{
			Key: "restriction", Swedish: "åtkomstvillkor", Aliases: []string{"villkor"}, Kind: paragraphsKind, Only: packages,
			Label: bilingual("Conditions of access", "Åtkomstvillkor"), Example: "Endast för prenumeranter",
			Help: bilingual("The conditions in words, if access is restricted.", "Beskriv villkoren, om tillgängligheten är begränsad."),
		},
		{
			Key: "acquisition", Swedish: "diarienummer", Aliases: []string{"dnr"}, Kind: textKind, Needs: donation, Only: donation,
			Label: bilingual("KB's reference number", "KB:s diarienummer"), Example: "1.1-2026-100",
			Help: bilingual("The donation's reference number, which KB gives you.", "Donationens diarienummer, som du får av KB."),
		},
	}
}

func contentFields() []*Field {
	abstract, language, note, mediaType := abstractField(), languageField(), noteField(), mediaTypeField()
	abstract.Rule, abstract.Needs, abstract.Suggested = "R106", donation, slices.Concat(deposit, research)
	language.Rule, language.Needs, language.Suggested = "R116", swepubs, slices.Concat(packages, lup)
	note.Rule, mediaType.Only = "R121", lup
	return []*Field{
		abstract,
		language,
		{
			Key: "type", Swedish: "typ", Aliases: []string{"resurstyp", "medietyp", "type of resource"}, Rule: "R117a", Needs: donation, Suggested: deposit,
			Label: bilingual("Type of material", "Typ av material"), Example: "text", Help: bilingual("What it mainly is.", "Vad materialet främst består av."),
			Choices: vocab.Choices{
				vocab.Option("text", "text", "text", "bok", "book", "e-bok"),
				vocab.Option("still image", "still image", "stillbild", "bild", "image", "foto"),
				vocab.Option("moving image", "moving image", "rörlig bild", "film", "video"),
				vocab.Option("sound recording", "sound recording", "ljudupptagning", "ljud", "sound", "audio"),
				vocab.Option("sound recording-musical", "music", "musik"),
				vocab.Option("sound recording-nonmusical", "spoken word", "tal", "ljudbok", "audiobook", "podd", "podcast"),
				vocab.Option("cartographic", "map", "karta"),
				vocab.Option("notated music", "sheet music", "noter"),
				vocab.Option("software, multimedia", "software or multimedia", "programvara eller multimedia", "software", "programvara", "multimedia", "spel", "game"),
				vocab.Option("three dimensional object", "three-dimensional object", "tredimensionellt föremål"),
				vocab.Option("mixed material", "mixed material", "blandat material", "blandat"),
			},
		},
		genreField("R117b"),
		subjectField(),
		{
			Key: "geographic", Swedish: "geografiskt_ämne", Aliases: []string{"geografisk täckning", "geografi"}, Many: true, Rule: "R119",
			Label: bilingual("Place it is about", "Plats som ämne"), Example: "Gotland",
			Help: bilingual("An area or a place that it is about.", "Ett område eller en plats som innehållet handlar om."), Fields: termFields(textKind, "Gotland", "sao"),
		},
		{
			Key: "temporal", Swedish: "tidsperiod", Aliases: []string{"period", "tidstäckning"}, Many: true, Rule: "R120",
			Label: bilingual("Time it is about", "Tidsperiod som ämne"), Example: "2011-01-01/2011-12-31",
			Help:   bilingual("A time that it is about: a date, two dates with / between them, or words.", "Tiden som innehållet handlar om: ett datum, två datum med / emellan eller egna ord."),
			Fields: termFields(Kind{Name: "text", clean: vocab.Period}, "1960-talet", "sao"),
		},
		note,
		{
			Key: "extent", Swedish: "omfång", Kind: textKind, Label: bilingual("Extent", "Omfång"), Example: "128 sidor",
			Help: bilingual("How long it is.", "Till exempel antal sidor eller speltid."),
		},
		mediaType,
		{
			Key: "digital_origin", Swedish: "digitalt_ursprung", Rule: "R122", Only: packages, Label: bilingual("Digital origin", "Digitalt ursprung"), Example: "reformatted digital",
			Help: bilingual("Needed if it was digitised; else it counts as born digital.", "Behövs om materialet är digitaliserat. Annars räknas det som digitalt från början."),
			Choices: vocab.Choices{
				vocab.Option("born digital", "born digital", "född digital"),
				vocab.Option("reformatted digital", "digitised from the original", "digitaliserad från originalet", "digitaliserad", "digitised", "digitized", "skannad"),
				vocab.Option("digitized microfilm", "digitised microfilm", "digitaliserad mikrofilm"),
				vocab.Option("digitized other analog", "digitised from another copy", "digitaliserad från annan kopia"),
			},
		},
		{
			Key: "shelf_mark", Swedish: "hyllsignum", Aliases: []string{"placering", "physical location"}, Kind: textKind, Many: true, Rule: "R123", Only: packages,
			Label: bilingual("Shelf mark", "Hyllsignum"), Example: "B",
			Help: bilingual("For a library with its own holdings in Libris.", "För bibliotek med eget bestånd i Libris."),
		},
	}
}

func subjectField() *Field {
	fields := termFields(textKind, "fyrar", "sao")
	fields[0].mandatory = false
	return &Field{
		Key: "subject", Swedish: "ämnesord", Aliases: []string{"ämne", "ämnen", "keyword", "keywords", "nyckelord"}, Many: true, Separators: ";",
		Rule: "R118", Suggested: slices.Concat(deposit, research),
		Label: bilingual("Subject", "Ämnesord"), Example: "fyrar", Help: bilingual("A keyword or a subject heading.", "Ett nyckelord eller ämnesord."),
		finish: needsOneOf("subject", "text", "person", "organisation", "title"),
		Fields: append(fields,
			&Field{
				Key: "person", Swedish: "person", Kind: textKind, Label: bilingual("Person", "Person"), Example: "Dalén, Gustaf",
				Help: bilingual("A person whom it is about.", "En person som innehållet handlar om."),
			},
			&Field{
				Key: "organisation", Swedish: "organisation", Aliases: []string{"organization"}, Kind: textKind, Label: bilingual("Organisation", "Organisation"), Example: "Lotsverket",
				Help: bilingual("An organisation that it is about.", "En organisation som innehållet handlar om."),
			},
			&Field{
				Key: "title", Swedish: "titel", Kind: textKind, Label: bilingual("Work", "Verk"), Example: "Hemsöborna",
				Help: bilingual("A book, film or other work that it is about.", "En bok, en film eller ett annat verk som innehållet handlar om."),
			}),
	}
}
