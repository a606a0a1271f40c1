package xmltree

import "github.com/fgspubl/fgspubl/finding"

var (
	notXML = finding.Kind{
		Code:    "not-xml",
		Message: finding.Text{En: "The file is empty, or is not XML.", Sv: "Filen är tom eller är inte XML."},
		Hint:    finding.Text{En: "Check that it is the right file, and that all of it was copied.", Sv: "Kontrollera att det är rätt fil och att hela filen har kopierats."},
	}
	malformed = finding.Kind{
		Code:    "xml-malformed",
		Message: finding.Text{En: "The XML is broken: {0}.", Sv: "XML-koden är felaktig: {0}."},
		Hint: finding.Text{
			En: "Fix that line, or have the file made again. What comes after it has not been read.",
			Sv: "Rätta raden eller skapa filen på nytt. Det som står efter den har inte lästs.",
		},
	}
	unknownEntity = finding.Kind{
		Code:    "xml-entity",
		Message: finding.Text{En: `"&{0};" stands for no character that XML knows.`, Sv: `"&{0};" står inte för något tecken som XML känner till.`},
		Hint: finding.Text{
			En: "Write the character itself. The only names in XML are &amp; &lt; &gt; &quot; and &apos;.",
			Sv: "Skriv själva tecknet. De enda namnen i XML är &amp; &lt; &gt; &quot; och &apos;.",
		},
	}
	declaresEntities = finding.Kind{
		Code: "xml-doctype",
		Message: finding.Text{
			En: "The XML has a DOCTYPE with declarations of its own. They can pull in other files or swell without end, so it was not read.",
			Sv: "XML-koden har en DOCTYPE med egna deklarationer. De kan hämta andra filer eller svälla utan slut, så den lästes inte.",
		},
		Hint: finding.Text{En: "Take the DOCTYPE out, and write its entities out as text.", Sv: "Ta bort DOCTYPE och skriv ut dess entiteter som text."},
	}
	doctypeIgnored = finding.Kind{
		Severity: finding.Warning, Code: "xml-doctype-ignored",
		Message: finding.Text{En: "The XML has a DOCTYPE, which was passed by.", Sv: "XML-koden har en DOCTYPE, som hoppades över."},
		Hint:    finding.Text{En: "Take it out: METS and MODS need none.", Sv: "Ta bort den: METS och MODS behöver ingen."},
	}
	notUTF8 = finding.Kind{
		Code: "xml-not-utf8",
		Message: finding.Text{
			En: "A character is not in UTF-8, and the first line names no other encoding.",
			Sv: "Ett tecken är inte i UTF-8, och första raden anger ingen annan teckenkodning.",
		},
		Hint: finding.Text{
			En: `Save the file as UTF-8, or name its encoding in the first line: <?xml version="1.0" encoding="windows-1252"?>`,
			Sv: `Spara filen som UTF-8, eller ange kodningen på första raden: <?xml version="1.0" encoding="windows-1252"?>`,
		},
	}
	unknownEncoding = finding.Kind{
		Code:    "xml-encoding-unknown",
		Message: finding.Text{En: `The encoding "{0}" is unknown.`, Sv: `Teckenkodningen "{0}" är okänd.`},
		Hint:    finding.Text{En: "Save the file as UTF-8, and say so in its first line.", Sv: "Spara filen som UTF-8 och ange det på första raden."},
	}
	wrongEncoding = finding.Kind{
		Severity: finding.Warning, Code: "xml-encoding-misnamed",
		Message: finding.Text{
			En: "The first line says {0}, but the file is in {1} and was read as that. Other programs may refuse or misread it.",
			Sv: "Första raden anger {0}, men filen är i {1} och lästes så. Andra program kan vägra att läsa den eller läsa fel.",
		},
		Hint: finding.Text{En: `Write encoding="{1}" in the first line.`, Sv: `Skriv encoding="{1}" på första raden.`},
	}
	pastLimit = finding.Kind{
		Code:    "xml-limit",
		Message: finding.Text{En: "The XML was not read to its end: {0}.", Sv: "XML-koden lästes inte till slut: {0}."},
		Hint: finding.Text{
			En: "That is far beyond real use. Check where the file came from, or split it up.",
			Sv: "Så stora är inga riktiga filer. Kontrollera var filen kommer ifrån, eller dela upp den.",
		},
	}
)

// IsNotXML reports whether a finding says that the document does not even begin as XML.
func IsNotXML(f finding.Finding) bool { return f.Code == notXML.Code }

// The ways to be malformed.
var (
	wrongEndTag      = finding.Text{En: "</{0}> comes where <{1}> from line {2} should end", Sv: "</{0}> står där <{1}> från rad {2} ska sluta"}
	neverClosed      = finding.Text{En: "the file ends inside <{0}> from line {1}", Sv: "filen tar slut inuti <{0}> från rad {1}"}
	unfinished       = finding.Text{En: `what begins here never ends with "{0}"`, Sv: `det som börjar här avslutas aldrig med "{0}"`}
	afterTheEnd      = finding.Text{En: "there is more after the last end tag", Sv: "det står mer efter den sista sluttaggen"}
	badTag           = finding.Text{En: `"<{0}" is not a proper tag; in text, write < as &lt;`, Sv: `"<{0}" är ingen riktig tagg; i text skrivs < som &lt;`}
	badName          = finding.Text{En: `"{0}" cannot be the name of an element or an attribute`, Sv: `"{0}" kan inte vara namn på ett element eller attribut`}
	attributeTwice   = finding.Text{En: "the attribute {0} is given twice", Sv: "attributet {0} anges två gånger"}
	undeclaredPrefix = finding.Text{En: "the prefix {0} is not declared with xmlns:{0}", Sv: "prefixet {0} är inte deklarerat med xmlns:{0}"}
	bareAmpersand    = finding.Text{En: "an & must be written as &amp;", Sv: "ett & måste skrivas som &amp;"}
	strayCDATAEnd    = finding.Text{En: "]]> must be written as ]]&gt;", Sv: "]]> måste skrivas som ]]&gt;"}
	illegalCharacter = finding.Text{En: "the character {0} is not allowed", Sv: "tecknet {0} är inte tillåtet"}
	hyphensInComment = finding.Text{En: "a comment holds two hyphens in a row", Sv: "en kommentar innehåller två bindestreck i rad"}
	lateDeclaration  = finding.Text{En: "<?xml …?> must come first, with not even a space before it", Sv: "<?xml …?> måste stå först, utan så mycket som ett mellanslag före"}
	badDeclaration   = finding.Text{
		En: `the first line should read <?xml version="1.0" encoding="UTF-8"?>`,
		Sv: `första raden ska lyda <?xml version="1.0" encoding="UTF-8"?>`,
	}
)

// The limits to be past.
var (
	documentTooLarge  = finding.Text{En: "it is larger than {0}", Sv: "den är större än {0}"}
	pieceTooLarge     = finding.Text{En: "one record or text is larger than {0}", Sv: "en enda post eller text är större än {0}"}
	tooManyNodes      = finding.Text{En: "one record has more than {0} elements and attributes", Sv: "en enda post har fler än {0} element och attribut"}
	tooDeep           = finding.Text{En: "its elements nest more than {0} deep", Sv: "elementen ligger i fler än {0} nivåer"}
	tooManyAttributes = finding.Text{En: "one element has more than {0} attributes", Sv: "ett enda element har fler än {0} attribut"}
	tooManyPrefixes   = finding.Text{En: "more than {0} prefixes are declared at once", Sv: "fler än {0} prefix är deklarerade samtidigt"}
)
