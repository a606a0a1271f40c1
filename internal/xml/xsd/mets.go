package xsd

// Attributes that MODS and METS share.
const (
	id        = "ID={id}, "
	linkRoles = "xlink:role, xlink:title, "
	linkArc   = "xlink:arcrole, xlink:title, xlink:show=new|replace|embed|other|none, xlink:actuate=onLoad|onRequest|other|none, "
	link      = "xlink:type=simple, xlink:href={uri}, " + linkRoles + linkArc
)

// Attributes that many METS elements share.
const (
	admin    = "ADMID={ids}, "
	located  = id + link + "LOCTYPE!=URL|URN|HANDLE|OTHER, OTHERLOCTYPE, "
	checksum = "CHECKSUM, CHECKSUMTYPE=MD5|SHA-1|SHA-256|SHA-384|SHA-512, "
	span     = "BEGIN, END, BETYPE=BYTE, "
	timings  = "BYTE|SMIL|MIDI|SMPTE-25|SMPTE-24|SMPTE-DF30|SMPTE-NDF30|SMPTE-DF29.97|SMPTE-NDF29.97|TIME|TCF"
	metadata = checksum + "LABEL, MIMETYPE, SIZE={long}, CREATED={time}, MDTYPEVERSION, OTHERMDTYPE=ADDML|EAC|EAC-F|EAG|METS, " +
		"MDTYPE!=MODS|MARC|EAD|DC|NISOIMG|LC-AV|VRA|TEIHDR|DDI|FGDC|LOM|PREMIS|PREMIS:OBJECT|PREMIS:AGENT|PREMIS:RIGHTS|" +
		"PREMIS:EVENT|TEXTMD|METSRIGHTS|ISO 19115:2003 NAP|EAC-CPF|OTHER"
)

// metsModels is METS as KB's schema for FGS-PUBL narrows it.
var metsModels = []model{
	{of: "mets", children: "metsHdr dmdSec* amdSec* fileSec? structMap+ structLink? behaviorSec*",
		attrs: id + "OBJID!, LABEL, TYPE!=SIP|AIP|DIP|AIU|AIC, PROFILE!"},

	// The header
	{of: "metsHdr", children: "agent3+ altRecordID3+ metsDocumentID?",
		attrs: id + admin + "CREATEDATE!={time}, LASTMODDATE={time}, RECORDSTATUS=NEW|VERSION|REPLACEMENT|SUPPLEMENT|TEST|OTHER"},
	{of: "agent", children: "name note*", attrs: id + "TYPE!=ORGANIZATION|INDIVIDUAL|OTHER, OTHERTYPE=SOFTWARE, OTHERROLE, " +
		"ROLE!=CREATOR|ARCHIVIST|EDITOR|PRESERVATION|DISSEMINATOR|CUSTODIAN|IPOWNER|OTHER"},
	{of: "name note", text: "{any}"},
	{of: "altRecordID", text: "{any}", attrs: id + "TYPE=DELIVERYTYPE|DELIVERYSPECIFICATION|SUBMISSIONAGREEMENT|" +
		"PREVIOUSSUBMISSIONAGREEMENT|DATASUBMISSIONSESSION|PACKAGENUMBER|REFERENCECODE|PREVIOUSREFERENCECODE|APPRAISAL|ACCESSRESTRICT"},
	{of: "metsDocumentID", text: "{any}", attrs: id + "TYPE"},

	// Metadata
	{of: "amdSec", name: "amdSecType", children: "techMD* rightsMD* sourceMD* digiprovMD*", attrs: "ID!={id}"},
	{of: "dmdSec techMD rightsMD sourceMD digiprovMD", name: "mdSecType", children: "mdRef? mdWrap?", order: anyOrder,
		attrs: admin + "ID!={id}, GROUPID, CREATED={time}, STATUS"},
	{of: "mdRef", attrs: located + "XPTR, " + metadata},
	{of: "mdWrap", children: "binData|xmlData?", attrs: id + metadata},
	{of: "binData", text: "{base64}"},
	{of: "xmlData", children: "any+"},

	// Files
	{of: "fileSec", children: "fileGrp+", attrs: id},
	{of: "fileGrp", children: "fileGrp|file*", apart: [2]string{"fileGrp", "file"}, attrs: id + admin + "VERSDATE={time}, USE"},
	{of: "file", name: "fileType", children: "FLocat FContent? stream* transformFile* file*", attrs: admin + checksum + span +
		"ID!={id}, MIMETYPE!, USE!, SIZE!={long}, CREATED!={time}, SEQ={int}, OWNERID, DMDID={ids}, GROUPID"},
	{of: "FLocat", attrs: located + "USE"},
	{of: "FContent", children: "binData|xmlData?", attrs: id + "USE"},
	{of: "stream", attrs: id + admin + span + "streamType, OWNERID, DMDID={ids}"},
	{of: "transformFile", attrs: id + "TRANSFORMTYPE!=decryption|decompression, TRANSFORMALGORITHM!, TRANSFORMKEY, " +
		"TRANSFORMBEHAVIOR={id}, TRANSFORMORDER!={positive}"},

	// Structure
	{of: "structMap", name: "structMapType", children: "div", attrs: id + "TYPE, LABEL"},
	{of: "div", name: "divType", children: "mptr* fptr* div*",
		attrs: id + admin + "TYPE, LABEL, ORDER={integer}, ORDERLABEL, DMDID={ids}, CONTENTIDS={uris}, xlink:label"},
	{of: "mptr", attrs: located + "CONTENTIDS={uris}"},
	{of: "fptr", children: "par|seq|area?", attrs: id + "FILEID!={id}, CONTENTIDS={uris}"},
	{of: "par", name: "parType", children: "area|seq*", attrs: id},
	{of: "seq", name: "seqType", children: "area|par*", attrs: id},
	{of: "area", name: "areaType", attrs: id + admin + "FILEID!={id}, SHAPE=RECT|CIRCLE|POLY, COORDS, BEGIN, END, EXTENT, " +
		"CONTENTIDS={uris}, EXTTYPE=" + timings + ", BETYPE=IDREF|XPTR|" + timings},

	// Links and behaviours, which packages seldom have
	{of: "structLink", children: "smLink|smLinkGrp+", attrs: id},
	{of: "smLink", attrs: id + linkArc + "xlink:from!, xlink:to!"},
	{of: "smLinkGrp", children: "smLocatorLink2+ smArcLink+", attrs: id + linkRoles + "xlink:type=extended, ARCLINKORDER=ordered|unordered"},
	{of: "smLocatorLink", attrs: id + linkRoles + "xlink:type=locator, xlink:href!={uri}, xlink:label"},
	{of: "smArcLink", attrs: id + admin + linkArc + "xlink:type=arc, xlink:from, xlink:to, ARCTYPE"},
	{of: "behaviorSec", name: "behaviorSecType", children: "behaviorSec* behavior*", attrs: id + "CREATED={time}, LABEL"},
	{of: "behavior", name: "behaviorType", children: "interfaceDef? mechanism",
		attrs: id + admin + "STRUCTID={ids}, BTYPE, CREATED={time}, LABEL, GROUPID"},
	{of: "interfaceDef mechanism", name: "objectType", attrs: located + "LABEL"},
}
