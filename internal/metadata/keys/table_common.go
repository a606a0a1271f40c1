package keys

import "github.com/fgspubl/fgspubl/internal/metadata/vocab"

// These fields stand in several places: on a publication, on a file, on a related publication.

func textField(kind Kind, example string, aliases ...string) *Field {
	return &Field{
		Key: "text", Swedish: "text", Aliases: aliases, Kind: kind, mandatory: true,
		Label: bilingual("Text", "Text"), Example: example, Help: bilingual("The text itself.", "Själva texten."),
	}
}

func subtitleField() *Field {
	return &Field{
		Key: "subtitle", Swedish: "undertitel", Kind: textKind, Rule: "R105",
		Label: bilingual("Subtitle", "Undertitel"), Example: "en resehandbok", Help: bilingual("What follows the title, without the colon.", "Det som följer efter titeln, utan kolon."),
	}
}

func textLanguageField() *Field {
	return &Field{
		Key: "language", Swedish: "språk", Aliases: []string{"lang"}, Kind: languageKind,
		Label: bilingual("Language", "Språk"), Example: "en", Help: bilingual("The language of this text.", "Språket som texten är skriven på."),
	}
}

func termFields(kind Kind, example, vocabulary string) []*Field {
	return []*Field{
		textField(kind, example, "term", "topic"),
		{
			Key: "authority", Swedish: "ordlista", Aliases: []string{"auktoritet", "vocabulary"}, Kind: textKind, Label: bilingual("Vocabulary", "Ordlista"), Example: vocabulary,
			Help: bilingual("The code of the list that the term is from, if any.", "Ordlistans kod, om termen är hämtad ur en ordlista."),
		},
		textLanguageField(),
	}
}

func genreField(rule string) *Field {
	return &Field{
		Key: "genre", Swedish: "genre", Aliases: []string{"genrer"}, Many: true, Rule: rule, Fields: termFields(textKind, "book", "marcgt"),
		Label: bilingual("Genre", "Genre"), Example: "{text: book, authority: marcgt}",
		Help: bilingual("What kind of work it is, best from a list such as marcgt or saogf.", "Verkets genre, helst hämtad ur en lista som marcgt eller saogf."),
	}
}

func abstractField() *Field {
	return &Field{
		Key: "abstract", Swedish: "beskrivning", Aliases: []string{"description", "sammanfattning", "summary"}, Many: true,
		Label: bilingual("Description", "Beskrivning"), Example: "En guide till fyrplatserna på Gotland.",
		Help: bilingual("A few sentences on what it holds.", "Några meningar om innehållet."),
		Fields: []*Field{
			textField(paragraphsKind, "En guide till fyrplatserna på Gotland."),
			textLanguageField(),
			{
				Key: "type", Swedish: "typ", Kind: textKind, Label: bilingual("Kind", "Typ"), Example: "popular",
				Help: bilingual(`What kind of summary it is; "popular" if it is written for the public.`, `Skriv "popular" om beskrivningen är populärvetenskaplig.`),
			},
		},
	}
}

func noteField() *Field {
	return &Field{
		Key: "note", Swedish: "anmärkning", Aliases: []string{"anmärkningar"}, Many: true,
		Label: bilingual("Note", "Anmärkning"), Example: "Med 40 fotografier", Help: bilingual("Anything else worth knowing.", "Annat som är bra att veta."),
		Fields: []*Field{
			textField(paragraphsKind, "Med 40 fotografier"),
			{
				Key: "type", Swedish: "typ", Kind: textKind, Label: bilingual("Kind", "Typ"), Example: "thesis",
				Help: bilingual("One of the Library of Congress's note types; for LUP, references or reviewedWorks.",
					"En av Library of Congress anmärkningstyper; för LUP references eller reviewedWorks."),
			},
			textLanguageField(),
		},
	}
}

func accessChoices() vocab.Choices {
	return vocab.Choices{
		vocab.Option("gratis", "free", "fri", "fritt", "öppen", "open", "open access"),
		vocab.Option("restricted", "restricted", "begränsad", "begränsat", "betald", "paid"),
	}
}

func mediaTypeField() *Field {
	return &Field{
		Key: "media_type", Swedish: "filformat", Kind: code(vocab.MediaType), Label: bilingual("File format", "Filformat"), Example: "text/html",
		Help: bilingual("Its format, as a media type.", "Filformatet, angivet som medietyp."),
	}
}

func languageField() *Field {
	return &Field{
		Key: "language", Swedish: "språk", Many: true, Separators: ",;", Label: bilingual("Language", "Språk"), Example: "svenska",
		Help:   bilingual("Its language, by name or code.", "Skriv språkets namn eller kod."),
		finish: needsOneOf("language", "code", "iso639_3", "text"),
		Fields: []*Field{
			{
				Key: "code", Swedish: "kod", Aliases: []string{"language", "språk"}, Kind: languageKind, Label: bilingual("Language", "Språk"), Example: "svenska",
				Help: bilingual("A name or a code: svenska, Swedish, sv or swe.", "Ett namn eller en kod: svenska, Swedish, sv eller swe."),
			},
			{
				Key: "iso639_3", Swedish: "iso639_3", Kind: code(vocab.ISO6393), Only: research, Label: bilingual("ISO 639-3", "ISO 639-3"), Example: "fit",
				Help: bilingual("For a language that has a code only in ISO 639-3.", "För ett språk som bara har en kod i ISO 639-3."),
			},
			{
				Key: "text", Swedish: "text", Kind: textKind, Label: bilingual("In words", "Fritext"), Example: "meänkieli",
				Help: bilingual("For a language that has no code.", "För ett språk som saknar kod."),
			},
			{
				Key: "part", Swedish: "del", Label: bilingual("Part", "Del"), Example: "summary",
				Help: bilingual("If it is the language of the summary only, or the one translated from.", "Anges om språket bara gäller sammanfattningen, eller är originalspråket för en översättning."),
				Choices: vocab.Choices{
					vocab.Option("summary", "summary", "sammanfattning", "abstract"),
					vocab.Option("translation", "translated from", "översatt från", "översättning", "original", "originalspråk"),
					vocab.Option("defence", "defence of the thesis", "disputation", "defense"),
				},
			},
		},
	}
}

func licenseField() *Field {
	return &Field{
		Key: "license", Swedish: "licens", Aliases: []string{"licence", "licences", "licenser"}, Many: true, expand: expandLicense,
		Label: bilingual("Licence", "Licens"), Example: "CC BY 4.0", Help: bilingual("A licence, by name or address.", "Licensens namn eller webbadress."),
		Fields: []*Field{
			{
				Key: "url", Swedish: "adress", Aliases: []string{"address", "name", "namn"}, Kind: code(licenseAddress), Label: bilingual("Licence", "Licens"), Example: "CC BY 4.0",
				Help: bilingual("A Creative Commons licence's name, or any licence's address.", "Namnet på en Creative Commons-licens, eller adressen till en annan licens."),
			},
			{
				Key: "text", Swedish: "text", Kind: paragraphsKind, Label: bilingual("In words", "Fritext"), Example: "Får spridas om källan anges.",
				Help: bilingual("The rights in words. KB goes by the address.", "Rättigheterna med egna ord. KB läser bara adressen."),
			},
		},
	}
}

func identifierField() *Field {
	return &Field{
		Key: "identifier", Swedish: "identifikator", Aliases: []string{"identifikatorer"}, Many: true,
		Label: bilingual("Identifier", "Identifikator"), Example: "978-91-7999-999-5",
		Help:   bilingual("Its ISBN, ISSN, address or other number.", "ISBN, ISSN, webbadress eller något annat nummer."),
		expand: expandIdentifier, finish: finishIdentifier, openKeys: vocab.IdentifierTypes(),
		Fields: []*Field{
			{
				Key: "value", Swedish: "värde", Aliases: []string{"text"}, Kind: textKind, mandatory: true, Label: bilingual("Identifier", "Identifikator"), Example: "OE29SM1301",
				Help: bilingual("The number or address.", "Numret eller adressen."),
			},
			{
				Key: "type", Swedish: "typ", Kind: textKind, Label: bilingual("Kind", "Typ"), Example: "local",
				Help: bilingual(`Its kind, such as isrc, where its shape does not tell.`,
					`Typen av identifikator, till exempel isrc, om den inte framgår av numret.`),
			},
		},
	}
}

// typedIdentifierField is the shorthand for an identifier of one type.
func typedIdentifierField(idType, label, example string) *Field {
	f := identifierField()
	f.Key, f.Swedish, f.Aliases, f.Into, f.Preset = idType, idType, nil, "identifier", [2]string{"type", idType}
	f.Label, f.Example, f.Help = bilingual(label, label), example, bilingual("Its {0}.", "Publikationens {0}.").With(label)
	return f
}
