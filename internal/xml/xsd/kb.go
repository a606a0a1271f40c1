package xsd

// KB's schemas also demand that certain elements are present: an identifier, a
// url in each location, a dateIssued in each originInfo, a title in each titleInfo.
// Package rules holds those, since it can say them in a publisher's words.

// kbModels is what KB's XSD 1.0 schema changes in MODS 3.5.
var kbModels = []model{
	{of: "mods", extends: "modsDefinition", children: topLevel + "|tableOfContents*"},
	{of: "identifier", extends: "identifierDefinition", text: "{filled}"},
	{of: "title", extends: plainText, text: "{filled}"},
	{of: "titleInfo", extends: "titleInfoDefinition", children: titleParts + "+"},
	{of: "dateIssued", extends: "dateDefinition", text: "{year}"},
	{of: "url", extends: "urlDefinition", text: "{url}"},
	{of: "internetMediaType", extends: plainText, text: "{media type}"},
	{of: "accessCondition", extends: "accessConditionDefinition", children: "any*", attrs: "type=use and reproduction|restriction on access"},
	// KB's two schemas disagree on whether this order binds.
	{of: "location", extends: "locationDefinition", children: locationParts, order: advisedOrder},
}

// untypedAccess stands for an accessCondition that has no type.
const untypedAccess = "accessCondition[untyped]"

// depositModels is what KB's XSD 1.1 schema adds to that.
var depositModels = []model{
	{of: "mods", extends: "modsDefinition", order: anyOrder, children: topLevel + "* tableOfContents?"},
	{of: "originInfo", extends: "originInfoDefinition", order: anyOrder, children: `place|publisher|dateIssued*
		dateCreated? dateCaptured? dateValid? dateModified? copyrightDate? dateOther? edition? issuance? frequency?`},
	{of: untypedAccess, text: "{unpadded}"},
}
