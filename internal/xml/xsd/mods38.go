package xsd

const (
	idAndRef   = id + "IDREF={id}, "
	otherType  = "otherType, otherTypeAuth, otherTypeAuthURI={uri}, otherTypeURI={uri}, "
	areaAttrs  = authority + "level, period, "
	agentParts = nameParts + "|nameIdentifier"
)

// mods38Models is what MODS 3.6 to 3.8 changed in MODS 3.5.
var mods38Models = []model{
	{amends: true, attrs: idAndRef, of: `mods relatedItem abstract accessCondition classification extension holdingExternal genre
		identifier language languageOfCataloging location name note originInfo part physicalDescription recordInfo subject
		tableOfContents targetAudience titleInfo typeOfResource
		copyInformation/note physicalDescription/note subject/name subject/titleInfo`},
	{amends: true, of: "mods", attrs: "version=3.8|3.7|3.6|3.5|3.4|3.3|3.2|3.1|3.0"},
	{amends: true, of: "relatedItem titleInfo subject/titleInfo", attrs: otherType},
	{amends: true, of: "accessCondition publisher languageTerm placeTerm geographicCode", attrs: authority},
	{amends: true, of: "typeOfResource", text: "{any}", attrs: language + authority},
	{amends: true, of: "nonSort", attrs: "xml:space=default|preserve"},
	{amends: true, of: "extension holdingExternal", attrs: "type"},
	{amends: true, attrs: "calendar", of: `date dateIssued dateCreated dateCaptured dateValid dateModified copyrightDate dateOther
		temporal recordCreationDate recordChangeDate`},

	// MODS lacks this one, but SwePub 4.0 may give a subject's code so.
	{amends: true, of: "classification", attrs: link},

	// Names
	{amends: true, of: "affiliation", name: term, attrs: authority},
	{amends: true, of: "subject/name", children: agentParts + "*"},
	{of: "name agent", name: "nameDefinition", extends: "nameDefinition", attrs: idAndRef + "supplied=yes",
		children: "etal? " + agentParts + "|alternativeName*", apart: [2]string{"etal", "namePart|displayForm|nameIdentifier|alternativeName"}},
	{of: "nameIdentifier", extends: "identifierDefinition", attrs: idAndRef},
	{of: "alternativeName", children: agentParts + "*", attrs: link + language + "displayLabel, altType"},

	// Origin
	{amends: true, of: "originInfo", attrs: "eventTypeURI={uri}", children: originParts + "|agent|displayDate+"},
	{amends: true, of: "place", children: "placeTerm|placeIdentifier|cartographics+"},
	{of: "placeIdentifier", text: "{uri}"},
	{of: "displayDate", text: "{any}"},

	// Places as subjects
	{amends: true, of: "hierarchicalGeographic", children: "extraTerrestrialArea|" + earthRegions + "+"},
	{of: "extraTerrestrialArea continent country territory county city island", extends: plainText, attrs: areaAttrs},
	{of: "area", extends: plainText, attrs: areaAttrs + "areaType"},
	{of: "region", extends: plainText, attrs: areaAttrs + "regionType"},
	{of: "state", extends: plainText, attrs: areaAttrs + "stateType"},
	{of: "citySection", extends: plainText, attrs: areaAttrs + "citySectionType"},
	{amends: true, of: "cartographics", children: "scale? projection? coordinates* cartographicExtension*"},
	{of: "cartographicExtension", extends: "extensionDefinition", children: "any*", attrs: idAndRef + "type"},

	// Holdings, and the record itself
	{amends: true, of: "copyInformation", children: copyParts + " itemIdentifier*"},
	{of: "itemIdentifier", extends: plainText, attrs: "type"},
	{amends: true, of: "recordInfo", attrs: primary, children: recordParts + "|recordInfoNote+"},
	{of: "recordInfoNote", extends: "noteDefinition", attrs: idAndRef},
}
