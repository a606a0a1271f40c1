package importer

import (
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/text/human"
)

var (
	nothingInside = finding.Kind{
		Code:    "import-nothing",
		Message: finding.Text{En: "There is neither a sip.xml nor any other XML file here.", Sv: "Här finns varken någon sip.xml eller någon annan XML-fil."},
		Hint:    finding.Text{En: "Give a package, a file of MODS records, or a repository's address.", Sv: "Ange ett paket, en fil med MODS-poster eller adressen till ett arkiv."},
	}
	noRecords = finding.Kind{
		Code:    "import-no-records",
		Message: finding.Text{En: "This XML holds no MODS record.", Sv: "Den här XML-filen innehåller ingen MODS-post."},
		Hint: finding.Text{
			En: "Export the records as MODS. From an OAI-PMH repository, ask for ListRecords in swepub_mods or mods.",
			Sv: "Exportera posterna som MODS. Från ett OAI-PMH-arkiv ber du om ListRecords i swepub_mods eller mods.",
		},
	}
	archiveInside = finding.Kind{
		Severity: finding.Warning, Code: "import-archive-inside",
		Message: finding.Text{En: "This archive is not opened, since it lies inside the source.", Sv: "Arkivfilen öppnas inte, eftersom den ligger inuti källan."},
		Hint:    finding.Text{En: "To import it, name it as a source of its own.", Sv: "Ange den som en egen källa om du vill importera den."},
	}
	comesTwice = finding.Kind{
		Severity: finding.Warning, Code: "import-twice",
		Message: finding.Text{En: `"{0}" comes more than once, and gets a folder each time ({1}).`, Sv: `"{0}" förekommer mer än en gång och får en ny mapp varje gång ({1}).`},
		Hint:    finding.Text{En: "Keep one of them. The folder with the highest number came last.", Sv: "Behåll en av dem. Mappen med högst nummer kom sist."},
	}
	savedError = finding.Kind{
		Code:    "import-oai-error",
		Message: finding.Text{En: "This is a repository's refusal, not its records: {0}", Sv: "Det här är ett arkivs felsvar, inte dess poster: {0}"},
		Hint:    finding.Text{En: "Give import the repository's address, and it asks for them itself.", Sv: "Ange arkivets adress i stället, så hämtar import posterna."},
	}
	listGoesOn = finding.Kind{
		Severity: finding.Note, Code: "import-one-page",
		Message: finding.Text{En: "This is one page of a longer list.", Sv: "Det här är en sida av en längre lista."},
		Hint:    finding.Text{En: "Give import the repository's address to get it all.", Sv: "Ange arkivets adress i stället, så hämtar import hela listan."},
	}
	deletedRecord = finding.Kind{
		Severity: finding.Note, Code: "import-deleted",
		Message: finding.Text{En: `The source has deleted "{0}" ({1}), so no sheet is made.`, Sv: `Källan har tagit bort "{0}" ({1}), så ingen metadatafil skapas.`},
		Hint:    finding.Text{En: "A folder from an earlier import is left as it is. --json lists them all.", Sv: "En mapp från en tidigare import lämnas som den är. --json visar alla."},
	}
	notMODS = finding.Kind{
		Severity: finding.Warning, Code: "import-other-format",
		Message: finding.Text{En: `"{0}" is not in MODS ({1}), so no sheet is made.`, Sv: `"{0}" är inte i MODS ({1}), så ingen metadatafil skapas.`},
		Hint:    noRecords.Hint,
	}
	leftOver = finding.Kind{
		Severity: finding.Warning, Code: "import-leftover",
		Message: finding.Text{En: `A sheet has no place for {2}, such as "{0}" ({1}).`, Sv: `En metadatafil har ingen plats för {2}, till exempel "{0}" ({1}).`},
		Hint: finding.Text{
			En: `It is kept as a comment at the end of the sheet. Move what matters to a key, such as "note".`,
			Sv: `Det står kvar som en kommentar sist i metadatafilen. Flytta det som är viktigt till en nyckel, till exempel "note".`,
		},
	}
	markupRemoved = finding.Kind{
		Severity: finding.Note, Code: "import-html",
		Message: finding.Text{En: `HTML is made plain text in "{0}" ({1}).`, Sv: `HTML har gjorts om till ren text i "{0}" ({1}).`},
		Hint:    finding.Text{En: "The words, the paragraphs and the links' addresses are kept; italics are not.", Sv: "Orden, styckena och länkarnas adresser är kvar, men inte kursiv stil."},
	}
	alreadyThere = finding.Kind{
		Code:    "import-exists",
		Message: finding.Text{En: `"{0}" exists already, so its record is not imported ({1}).`, Sv: `"{0}" finns redan, så posten importeras inte ({1}).`},
		Hint:    finding.Text{En: "Replace it with --force, or choose another folder with -o.", Sv: "Ersätt den med --force, eller välj en annan mapp med -o."},
	}
)

// summary reports once what many records have in common, at the first of them.
type summary struct {
	entries []*summaryEntry
	byKey   map[[2]string]*summaryEntry
}

type summaryEntry struct {
	kind             finding.Kind
	subject, example string
	place            finding.Place
	records          int
}

// add counts a record. The kind's texts get the example, the count and the subject.
func (s *summary) add(kind finding.Kind, subject, example string, place finding.Place) {
	key := [2]string{kind.Code, subject}
	if s.byKey[key] == nil {
		if s.byKey == nil {
			s.byKey = map[[2]string]*summaryEntry{}
		}
		s.byKey[key] = &summaryEntry{kind: kind, subject: subject, example: example, place: place}
		s.entries = append(s.entries, s.byKey[key])
	}
	s.byKey[key].records++
}

func (s *summary) findings() finding.List {
	var all finding.List
	for _, e := range s.entries {
		count := human.Count(e.records, finding.Text{En: "record", Sv: "post"}, finding.Text{En: "records in all", Sv: "poster totalt"})
		all = append(all, e.kind.With(e.example, count, e.subject).At(e.place))
	}
	return all
}
