package pubmeta

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
)

// placeholders are what programs put in where nobody typed anything, folded and without a closing number.
var placeholders = strings.Fields(`
	unknown okand okant untitled namnlos namnlost utannamn utantitel notitle ingentitel none null unnamed sanstitre unbenannt
	title titel rubrik document dokument untitleddocument namnlostdokument newdocument nyttdokument
	presentation powerpointpresentation untitledpresentation namnlospresentation slide bild noslidetitle ingenbildrubrik
	sheet blad workbook arbetsbok untitledspreadsheet layout print utskrift page sida image track spar unknownalbum okantalbum
	scan scanned scanneddocument scannedimage skannatdokument skannadbild inlaga omslag cover mall template test
	documenttitle dokumenttitel dokumentetsrubrik dokumentrubrik titlegoeshere titlehere skrivrubrik
	admin administrator user anvandare owner agare author forfattare unknownauthor okandforfattare unknownartist okandartist
	windowsuser windowsanvandare officeuser microsoftofficeuser microsoftofficeanvandare microsoftaccount microsoftkonto
	guest gast default standard pc mac dator pythondocx anonymous unspecified
	nojobname preferredcustomer valuedcustomer registereduser various diverse variousartists diverseartister
	unknowntitle okandtitel maintitlehere nodata untitledbook namnlosbok untitleddesign namnlosdesign folie diapositiva diapositive
	pdfdocument pdfdokument worddocument worddokument microsoftworddocument microsoftworddokument adobephotoshoppdf fullpagephoto`)

var (
	fileName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\.(docx?|dot[xm]?|ind[dbt]|idml|qx[dp]|p65|pmd?|fm|ai|e?ps|psd|cdr|pub|od[tpsg]|rtf|pdf|epub|txt|tex|dvi|md|` +
			`pages|key|pptx?|xlsx?|wpd|x?html?|xml|svg|jpe?g|png|tiff?|tmp|prn|mp3|wav)\b` +
			`|^Microsoft (Office )?\w+ - |^[a-z]:[\\/]|^(/|\\\\)\w|^(file|https?):/`)
	})
	workName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\p{Ll}+-\S+$|(?i)[_\\]|\d\.\.\d|^\S*\d{3}\S*$|\b(inlaga|korr ?\d*|tryckoriginal|lowres|hires|utkast \d+|v\d+)$` +
			`|^(scanned|skannad|scan from|adobe scan|camscanner|untitled|namnlöst?)\b.*\d|^(copy of|kopia av) | - Google (Docs|Dokument|Slides|Presentationer)$`)
	})
)

// Meant returns a text on one line, or "" if it is a program's placeholder, a file's name or garbled.
func Meant(text string) string {
	const tooLong = 1000
	text = vocab.Line(text)
	folded := vocab.Fold(text)
	isPlaceholder := slices.Contains(placeholders, strings.TrimRight(folded, "0123456789"))
	if folded == "" || len(text) > tooLong || isPlaceholder || fileName().MatchString(text) || vocab.Damage(text) != nil {
		return ""
	}
	return text
}

// DocumentTitle is Meant for the title of a PDF or an office document. Programs
// fill that in by themselves, so it must also look as if a person had written it.
func DocumentTitle(text string) string {
	text = Meant(text)
	isYear := len(text) == len("1984") && strings.Trim(text, "0123456789") == ""
	isLowerCaseWord := !strings.ContainsFunc(text, func(r rune) bool { return r == ' ' || unicode.IsLetter(r) && !unicode.IsLower(r) })
	if !isYear && (isLowerCaseWord || !strings.ContainsFunc(text, unicode.IsLetter) || workName().MatchString(text)) {
		return ""
	}
	return text
}
