package xsd

// Attributes that many MODS elements share.
const (
	language   = "lang, xml:lang={language}, script, transliteration, "
	authority  = "authority, " + addresses
	addresses  = "authorityURI={uri}, valueURI={uri}, "
	labelled   = "displayLabel, altRepGroup, "
	altFormat  = "altFormat={uri}, contentType, "
	primary    = "usage=primary, "
	codeOrText = "type=code|text, "
	placeCodes = "authority=marcgac|marccountry|iso3166, " + addresses
	nameAttrs  = id + authority + link + language + "displayLabel, type=personal|corporate|conference|family, "
	titleAttrs = id + authority + link + language + "displayLabel, type=abbreviated|translated|alternative|uniform, "
	noteAttrs  = id + link + "displayLabel, type, "
)

// The names of the three models that most texts have or extend.
const (
	plainText    = "stringPlusLanguage"
	term         = "stringPlusLanguagePlusAuthority"
	suppliedText = "stringPlusLanguagePlusSupplied"
)

const (
	topLevel = "abstract|accessCondition|classification|extension|genre|identifier|language|location|name|note|" +
		"originInfo|part|physicalDescription|recordInfo|relatedItem|subject|targetAudience|titleInfo|typeOfResource"
	earthRegions = "continent|country|province|region|state|territory|county|city|citySection|island|area"
	regions      = "extraterrestrialArea|" + earthRegions
	originParts  = "place|publisher|dateIssued|dateCreated|dateCaptured|dateValid|dateModified|copyrightDate|dateOther|edition|issuance|frequency"
	copyParts    = "form? subLocation* shelfLocator* electronicLocator* note* enumerationAndChronology*"
	recordParts  = "recordContentSource|recordCreationDate|recordChangeDate|recordIdentifier|languageOfCataloging|recordOrigin|descriptionStandard"
	nameParts    = "namePart|displayForm|affiliation|role|description"
	titleParts   = "title|subTitle|partNumber|partName|nonSort"
)

// modsModels is MODS 3.5. A model comes after the one that it extends.
var modsModels = []model{
	{of: "modsCollection", name: "modsCollectionDefinition", children: "mods+"},
	{of: "mods", name: "modsDefinition", children: topLevel + "|tableOfContents+", attrs: id + "version=3.5|3.4|3.3|3.2|3.1|3.0"},
	{of: "relatedItem", name: "relatedItemDefinition", children: topLevel + "|tableOfContents*", attrs: id + link + "displayLabel, " +
		"type=preceding|succeeding|original|host|constituent|series|otherVersion|otherFormat|isReferencedBy|references|reviewOf"},

	// Texts and dates
	{name: plainText, text: "{any}", attrs: language, of: `title subTitle partNumber partName nonSort displayForm affiliation
		description etal shelfLocator subLocation electronicLocator number caption start end list internetMediaType
		recordOrigin scale projection coordinates ` + regions},
	{name: term, extends: plainText, attrs: authority, of: "topic geographic occupation frequency recordContentSource descriptionStandard"},
	{name: suppliedText, extends: plainText, attrs: "supplied=yes", of: "publisher edition"},
	{name: "dateDefinition", extends: plainText,
		of:    "date dateIssued dateCreated dateCaptured dateValid dateModified copyrightDate recordCreationDate recordChangeDate",
		attrs: "encoding=w3cdtf|iso8601|marc|temper|edtf, qualifier=approximate|inferred|questionable, point=start|end, keyDate=yes"},

	// What the resource is
	{of: "titleInfo", name: "titleInfoDefinition", children: titleParts + "*",
		attrs: titleAttrs + altFormat + primary + "otherType, supplied=yes, altRepGroup, nameTitleGroup"},
	{of: "identifier", name: "identifierDefinition", extends: plainText, attrs: labelled + "type, typeURI={uri}, invalid=yes"},
	{of: "typeOfResource", name: "typeOfResourceDefinition", attrs: labelled + primary + "collection=yes, manuscript=yes",
		text: "text|cartographic|notated music|sound recording|sound recording-musical|sound recording-nonmusical|" +
			"still image|moving image|three dimensional object|software, multimedia|mixed material|"},
	{of: "genre", name: "genreDefinition", extends: term, attrs: labelled + primary + "type"},
	{of: "abstract", name: "abstractDefinition", extends: plainText, attrs: labelled + link + altFormat + "type, shareable=no"},
	{of: "tableOfContents", name: "tableOfContentsDefinition", extends: plainText, attrs: labelled + link + altFormat + "type, shareable=no"},
	{of: "note", name: "noteDefinition", extends: plainText, attrs: noteAttrs + "typeURI={uri}, altRepGroup"},
	{of: "classification", name: "classificationDefinition", extends: term, attrs: labelled + primary + "edition, generator"},
	{of: "targetAudience", name: "targetAudienceDefinition", extends: term, attrs: labelled},
	{of: "extension holdingExternal", name: "extensionDefinition", children: "any*", text: "{any}", attrs: "displayLabel"},
	{of: "accessCondition", name: "accessConditionDefinition", extends: "extensionDefinition", children: "any*",
		attrs: link + language + altFormat + "type, altRepGroup"},

	// Languages
	{of: "language languageOfCataloging", name: "languageDefinition", children: "languageTerm+ scriptTerm*",
		attrs: language + labelled + primary + "objectPart"},
	{of: "languageTerm", name: "languageTermDefinition", extends: plainText,
		attrs: addresses + codeOrText + "authority=iso639-2b|iso639-3|rfc3066|rfc4646|rfc5646"},
	{of: "scriptTerm", name: "scriptTermDefinition", extends: term, attrs: codeOrText},

	// Names
	{of: "name", name: "nameDefinition", children: "etal? " + nameParts + "*", apart: [2]string{"etal", "namePart|displayForm"},
		attrs: nameAttrs + primary + "altRepGroup, nameTitleGroup"},
	{of: "namePart", name: "namePartDefinition", extends: plainText, attrs: "type=family|given|date|termsOfAddress"},
	{of: "role", name: "roleDefinition", children: "roleTerm+"},
	{of: "roleTerm", name: "roleTermDefinition", extends: term, attrs: codeOrText},

	// Origin
	{of: "originInfo", name: "originInfoDefinition", attrs: language + labelled + "eventType", children: originParts + "+"},
	{of: "place", name: "placeDefinition", children: "placeTerm+", attrs: "supplied=yes"},
	{of: "placeTerm", name: "placeTermDefinition", extends: plainText, attrs: placeCodes + codeOrText},
	{of: "dateOther", name: "dateOtherDefinition", extends: "dateDefinition", attrs: "type"},
	{of: "issuance", name: "issuanceDefinition", text: "continuing|monographic|single unit|multipart monograph|serial|integrating resource"},

	// Where it is
	{of: "location", name: "locationDefinition", children: locationParts, attrs: language + labelled},
	{of: "url", name: "urlDefinition", text: "{uri}",
		attrs: "dateLastAccessed, displayLabel, note, access=preview|raw object|object in context, usage=primary|primary display"},
	{of: "physicalLocation", name: "physicalLocationDefinition", extends: term, attrs: link + "displayLabel, type"},
	{of: "holdingSimple", name: "holdingSimpleDefinition", children: "copyInformation+"},
	{of: "copyInformation", name: "copyInformationDefinition", children: copyParts},
	{of: "copyInformation/note", extends: plainText, attrs: noteAttrs},
	{of: "enumerationAndChronology", name: "enumerationAndChronologyDefinition", extends: plainText, attrs: "unitType=1|2|3"},

	// Its place in a host
	{of: "part", name: "partDefinition", children: "detail|extent|date|text*", attrs: id + language + labelled + "type, order={integer}"},
	{of: "detail", name: "detailDefinition", children: "number|caption|title+", attrs: "type, level={positive}"},
	{of: "part/extent", name: "extentDefinition", children: "start? end? total? list?", attrs: "unit"},
	{of: "total", text: "{positive}"},
	{of: "text", extends: plainText, attrs: link + "displayLabel, type"},

	// Its form
	{of: "physicalDescription", name: "physicalDescriptionDefinition", attrs: language + labelled,
		children: "form|reformattingQuality|internetMediaType|extent|digitalOrigin|note+"},
	{of: "form", name: "formDefinition", extends: term, attrs: "type"},
	{of: "extent", extends: suppliedText, attrs: "unit"},
	{of: "reformattingQuality", name: "reformattingQualityDefinition", text: "access|preservation|replacement"},
	{of: "digitalOrigin", name: "digitalOriginDefinition", text: "born digital|reformatted digital|digitized microfilm|digitized other analog"},
	{of: "physicalDescription/note", name: "physicalDescriptionNote", extends: plainText, attrs: noteAttrs + "typeURI={uri}"},

	// What it is about
	{of: "subject", name: "subjectDefinition", attrs: id + authority + language + link + labelled + primary,
		children: "topic|geographic|temporal|titleInfo|name|geographicCode|hierarchicalGeographic|cartographics|occupation|genre*"},
	{of: "subject/titleInfo", name: "subjectTitleInfoDefinition", children: titleParts + "*", attrs: titleAttrs},
	{of: "subject/name", name: "subjectNameDefinition", children: nameParts + "*", attrs: nameAttrs},
	{of: "temporal", name: "temporalDefinition", extends: "dateDefinition", attrs: authority},
	{of: "geographicCode", name: "geographicCodeDefinition", extends: plainText, attrs: placeCodes},
	{of: "hierarchicalGeographic", name: "hierarchicalGeographicDefinition", children: regions + "+", attrs: authority},
	{of: "cartographics", name: "cartographicsDefinition", children: "scale? projection? coordinates*", attrs: authority},

	// The record itself
	{of: "recordInfo", name: "recordInfoDefinition", attrs: language + labelled, children: recordParts + "+"},
	{of: "recordIdentifier", name: "recordIdentifierDefinition", extends: plainText, attrs: "source"},
}

const locationParts = "physicalLocation* shelfLocator* url* holdingSimple? holdingExternal?"

// laterThan35 are elements that MODS 3.6 to 3.8 brought.
var laterThan35 = []string{"nameIdentifier", "alternativeName", "itemIdentifier", "recordInfoNote", "cartographicExtension", "agent", "displayDate"}
