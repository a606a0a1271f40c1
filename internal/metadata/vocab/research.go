package vocab

import (
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	unknownCountry = finding.Kind{
		Code:    "unknown-country",
		Message: finding.Text{En: `"{0}" is not a country that has a code.`, Sv: `"{0}" är inget land som programmet känner igen.`},
		Hint:    finding.Text{En: "Write its name or code, such as Norway, NO or NOR.", Sv: "Skriv landets namn eller kod, till exempel Norge, NO eller NOR."},
	}
	notACount = finding.Kind{
		Code:    "bad-count",
		Message: finding.Text{En: `"{0}" is not a whole number from 1 up.`, Sv: `"{0}" är inte ett heltal från 1 och uppåt.`},
		Hint:    finding.Text{En: "Write digits only, such as 12.", Sv: "Skriv bara siffror, till exempel 12."},
	}
	notALanguageCode = finding.Kind{
		Code:    "unknown-iso639-3",
		Message: finding.Text{En: `"{0}" is not a language code of ISO 639-3.`, Sv: `"{0}" är inte en språkkod enligt ISO 639-3.`},
		Hint:    finding.Text{En: "Write its three letters, such as fit for Meänkieli.", Sv: "Skriv de tre bokstäverna, till exempel fit för meänkieli."},
	}
)

// Statuses are the steps on the way to publication.
var Statuses = Choices{
	Option("published", "published", "publicerad", "utgiven"),
	Option("online first", "online first", "e-publicerad i förväg", "Epub ahead of print", "Epub ahead of print/Online first"),
	Option("in press", "in press", "under tryckning"),
	Option("accepted", "accepted", "accepterad", "antagen"),
	Option("submitted", "submitted", "inskickad"),
	Option("preprint", "preprint", "preprint"),
	Option("unpublished", "unpublished", "opublicerad"),
	Option("retracted", "retracted", "återkallad", "indragen", "tillbakadragen"),
}

// StatusWords gives each status as SwePub and as LUP write it, or the nearest that they have.
var StatusWords = map[string]struct{ SwePub, LUP string }{
	"published":    {"Published", "Published"},
	"online first": {"Epub ahead of print/Online first", "Published"},
	"in press":     {"In press", "Accepted"},
	"accepted":     {"Accepted", "Accepted"},
	"submitted":    {"Submitted", "Submitted"},
	"preprint":     {"Preprint", "Unpublished"},
	"unpublished":  {"Preprint", "Unpublished"},
	"retracted":    {Retracted, Retracted}, // LUP has nothing near, and its rules say so
}

// Unverified is SwePub's flag on a record that nobody has checked yet.
const Unverified = "not verified at registration"

// Words of SwePub's format 4.0.
const (
	Retracted     = "Retracted"           // a publication status
	ResearchGroup = "Research group"      // the description of a corporate name
	ROR           = "ROR"                 // the authority of an id in the Research Organization Registry
	Collaboration = "kb.se/collaboration" // the authority of a centre's or a network's id
)

// SwePub4IdentifierTypes are the types of identifier that format 4.0 renamed, by their names in a sheet.
var SwePub4IdentifierTypes = map[string]string{"libris": "se-libr", "worldcat": "ocolc"}

// ProjectRegisters are the types that format 4.0 gives a project's id, by the register's domain.
var ProjectRegisters = map[string]string{"swecris.se": "swecris", "cordis.europa.eu": "cordis", "raid.org": "raid"}

// ProjectKinds are the ways in which SwePub links a work to its funding.
var ProjectKinds = Choices{
	Option("project", "project", "projekt"),
	Option("grantAgreement", "grant", "anslag", "bidrag", "kontrakt", "contract"),
	Option("programme", "programme", "program"),
	Option("initiative", "strategic initiative", "strategisk satsning", "satsning"),
}

// Country turns a country's name, in Swedish or English, or its code, into the three letters of ISO 3166.
func Country(typed string) (string, finding.List) {
	if code, found := countriesByName()[Fold(typed)]; found {
		return code, nil
	}
	return refuse(unknownCountry.With(typed))
}

var countriesByName = sync.OnceValue(func() map[string]string {
	byName := map[string]string{"uk": "GBR", "greatbritain": "GBR", "england": "GBR", "holland": "NLD", "czechrepublic": "CZE"}
	english, swedish := display.English.Regions(), display.Swedish.Regions()
	for _, region := range language.Supported.Regions() {
		if code := region.ISO3(); region.IsCountry() && region.Canonicalize() == region && code != "ZZZ" {
			for _, name := range []string{region.String(), code, english.Name(region), swedish.Name(region)} {
				if name != "" {
					byName[Fold(name)] = code
				}
			}
		}
	}
	return byName
})

// Count cleans a whole number from 1 up.
func Count(typed string) (string, finding.List) {
	if digits := strings.TrimLeft(strings.ReplaceAll(typed, " ", ""), "0"); isDigits(digits) {
		return digits, nil
	}
	return refuse(notACount.With(typed))
}

// ISO6393 cleans a code of the list that also has the small languages.
func ISO6393(typed string) (string, finding.List) {
	if _, err := language.ParseBase(typed); err != nil || len(typed) != 3 {
		return refuse(notALanguageCode.With(typed))
	}
	return strings.ToLower(typed), nil
}
