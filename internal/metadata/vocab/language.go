package vocab

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	unknownLanguage = finding.Kind{
		Code:    "unknown-language",
		Rule:    "R116",
		Message: finding.Text{En: `"{0}" is not a language that has a library code.`, Sv: `"{0}" är inget språk som programmet känner igen.`},
		Hint: finding.Text{
			En: `{1}Write its name or code, such as svenska, sv or swe, with commas between several. For a language with no code, write {text: {0}}.`,
			Sv: `{1}Skriv språkets namn eller kod, till exempel svenska, sv eller swe, med komma mellan flera. För ett språk utan kod, skriv {text: {0}}.`,
		},
	}
	countryForLanguage = finding.Kind{
		Severity: finding.Warning,
		Code:     "sami-or-swedish",
		Rule:     "R116",
		Message:  finding.Text{En: `"se" is the code for Northern Sami, not for Swedish.`, Sv: `"se" är koden för nordsamiska, inte för svenska.`},
		Hint:     finding.Text{En: `Write "sv" for Swedish, or "sme" for Northern Sami.`, Sv: `Skriv "sv" för svenska, eller "sme" för nordsamiska.`},
	}
)

// languageCodes is ISO 639-2, in the bibliographic form that libraries use.
const languageCodes = "" +
	"aar abk ace ach ada ady afa afh afr ain aka akk alb ale alg alt amh ang anp apa ara arc arg arm arn arp art arw asm ast ath aus ava ave awa aym aze " +
	"bad bai bak bal bam ban baq bas bat bej bel bem ben ber bho bih bik bin bis bla bnt bos bra bre btk bua bug bul bur byn " +
	"cad cai car cat cau ceb cel cha chb che chg chi chk chm chn cho chp chr chu chv chy cmc cnr cop cor cos cpe cpf cpp cre crh crp csb cus cze " +
	"dak dan dar day del den dgr din div doi dra dsb dua dum dut dyu dzo efi egy eka elx eng enm epo est ewe ewo " +
	"fan fao fat fij fil fin fiu fon fre frm fro frr frs fry ful fur gaa gay gba gem geo ger gez gil gla gle glg glv gmh goh gon gor got grb grc gre grn gsw guj gwi " +
	"hai hat hau haw heb her hil him hin hit hmn hmo hrv hsb hun hup iba ibo ice ido iii ijo iku ile ilo ina inc ind ine inh ipk ira iro ita jav jbo jpn jpr jrb " +
	"kaa kab kac kal kam kan kar kas kau kaw kaz kbd kha khi khm kho kik kin kir kmb kok kom kon kor kos kpe krc krl kro kru kua kum kur kut " +
	"lad lah lam lao lat lav lez lim lin lit lol loz ltz lua lub lug lui lun luo lus " +
	"mac mad mag mah mai mak mal man mao map mar mas may mdf mdr men mga mic min mis mkh mlg mlt mnc mni mno moh mon mos mul mun mus mwl mwr myn myv " +
	"nah nai nap nau nav nbl nde ndo nds nep new nia nic niu nno nob nog non nor nqo nso nub nwc nya nym nyn nyo nzi oci oji ori orm osa oss ota oto " +
	"paa pag pal pam pan pap pau peo per phi phn pli pol pon por pra pro pus que raj rap rar roa roh rom rum run rup rus " +
	"sad sag sah sai sal sam san sas sat scn sco sel sem sga sgn shn sid sin sio sit sla slo slv sma sme smi smj smn smo sms sna snd snk sog som son sot spa srd srn srp srr ssa ssw suk sun sus sux swa swe syc syr " +
	"tah tai tam tat tel tem ter tet tgk tgl tha tib tig tir tiv tkl tlh tli tmh tog ton tpi tsi tsn tso tuk tum tup tur tut tvl twi tyv " +
	"udm uga uig ukr umb und urd uzb vai ven vie vol vot wak wal war was wel wen wln wol xal xho yao yap yid yor ypk zap zbl zen zgh zha znd zul zun zxx zza"

// bibliographic maps the twenty codes that differ from the ones used elsewhere.
var bibliographic = map[string]string{
	"bod": "tib", "ces": "cze", "cym": "wel", "deu": "ger", "ell": "gre", "eus": "baq", "fas": "per",
	"fra": "fre", "hye": "arm", "isl": "ice", "kat": "geo", "mkd": "mac", "mri": "mao", "msa": "may",
	"mya": "bur", "nld": "dut", "ron": "rum", "slk": "slo", "sqi": "alb", "zho": "chi",
}

var regionalTag = lazyRegexp(`^([a-z]{2,3})(?:[-_][a-z\d]{2,4})+$`)

// IsLanguageCode reports whether the code is one of ISO 639-2/B.
func IsLanguageCode(code string) bool {
	return len(code) == 3 && !strings.Contains(code, " ") && (strings.Contains(languageCodes, code) || code >= "qaa" && code <= "qtz")
}

// Language turns a language's name, in Swedish, English or itself, or any of its codes, into its ISO 639-2/B code.
func Language(typed string) (string, finding.List) {
	tag := strings.ToLower(typed)
	if IsLanguageCode(tag) {
		return tag, nil
	}
	if m := regionalTag.groups(tag); m != nil {
		tag = m[1]
	}
	if base, err := language.ParseBase(tag); err == nil && !IsLanguageCode(tag) {
		tag = base.ISO3()
	}
	if code, differs := bibliographic[tag]; differs {
		tag = code
	}
	switch {
	case strings.EqualFold(typed, "se"):
		return tag, finding.List{countryForLanguage.With()}
	case IsLanguageCode(tag):
		return tag, nil
	}
	if code, found := languagesByName()[Fold(typed)]; found {
		return code, nil
	}
	return refuse(unknownLanguage.With(typed, Suggestion(typed, slices.Sorted(maps.Keys(languagesByName())))))
}

// LanguageName returns a code's names, or the code itself where none is known.
func LanguageName(code string) finding.Text {
	if names := languageNames(code); names[0] != "" && names[1] != "" {
		return finding.Text{En: names[0], Sv: names[1]}
	}
	return finding.Text{En: code, Sv: code}
}

// languageNames returns the names in English, in Swedish and in the language itself.
func languageNames(code string) [3]string {
	if code == "nor" { // the library's names for it are those of Bokmål
		return [3]string{"Norwegian", "norska", "norsk"}
	}
	for common, library := range bibliographic {
		if library == code {
			code = common
		}
	}
	tag, err := language.Raw.Parse(code)
	if err != nil {
		return [3]string{}
	}
	return [3]string{display.English.Languages().Name(tag), display.Swedish.Languages().Name(tag), display.Self.Name(tag)}
}

var languagesByName = sync.OnceValue(func() map[string]string {
	byName := map[string]string{
		"norwegian": "nor", "norska": "nor", "norsk": "nor", "bokmal": "nob", "nynorsk": "nno", "samiska": "smi", "sami": "smi",
		"romani": "rom", "romanichib": "rom", "hollandska": "dut", "farsi": "per", "tagalog": "tgl", "twi": "twi", "filipino": "fil",
		"teckensprak": "sgn", "svensktteckensprak": "sgn", "signlanguage": "sgn", "flersprakig": "mul", "multilingual": "mul",
	}
	// English and Swedish names go first: a language's own name may be shared with its relatives.
	for kind := range 3 {
		for code := range strings.FieldsSeq(languageCodes) {
			if name := Fold(languageNames(code)[kind]); name != "" && byName[name] == "" {
				byName[name] = code
			}
		}
	}
	return byName
})
