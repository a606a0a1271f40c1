package vocab

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var unknownRole = finding.Kind{
	Code:    "unknown-role",
	Rule:    "R115b",
	Message: finding.Text{En: `"{0}" is not a role that has a library code.`, Sv: `"{0}" är ingen roll som programmet känner igen.`},
	Hint: finding.Text{
		En: "{1}Write a role such as translator, illustrator or editor, or a MARC relator code; contributor fits anyone.",
		Sv: `{1}Skriv en roll som översättare, illustratör eller redaktör, eller en MARC-funktionskod; "medverkande" går alltid bra.`,
	},
}

// Roles are the MARC relators that can be given in words.
var Roles = Choices{
	Option("aut", "author", "författare", "förf", "writer"),
	Option("cre", "creator", "skapare", "upphovsperson", "upphovsman"),
	Option("edt", "editor", "redaktör", "red"),
	Option("trl", "translator", "översättare", "övers", "översättning"),
	Option("ill", "illustrator", "illustratör", "tecknare"),
	Option("pht", "photographer", "fotograf", "foto"),
	Option("nrt", "narrator", "berättare", "uppläsare", "inläsare"),
	Option("ctb", "contributor", "bidragsgivare", "medverkande", "medarbetare"),
	Option("cph", "copyright holder", "upphovsrättsinnehavare", "rättighetsinnehavare", "copyright"),
	Option("pbl", "publisher", "utgivare", "förlag"),
	Option("act", "actor", "skådespelare"),
	Option("aft", "author of afterword", "efterordsförfattare", "efterord"),
	Option("anm", "animator", "animatör"),
	Option("arr", "arranger", "arrangör"),
	Option("art", "artist", "konstnär"),
	Option("aui", "author of introduction", "förordsförfattare", "förord"),
	Option("aus", "screenwriter", "manusförfattare"),
	Option("chr", "choreographer", "koreograf"),
	Option("cmp", "composer", "kompositör", "tonsättare"),
	Option("cnd", "conductor", "dirigent"),
	Option("col", "collector", "samlare"),
	Option("com", "compiler", "sammanställare"),
	Option("cov", "cover designer", "omslagsformgivare"),
	Option("ctg", "cartographer", "kartograf"),
	Option("dgg", "degree granting institution", "examinerande lärosäte"),
	Option("dnr", "donor", "donator"),
	Option("drt", "director", "regissör"),
	Option("dsr", "designer", "formgivare"),
	Option("dst", "distributor", "distributör"),
	Option("fnd", "funder", "finansiär"),
	Option("hst", "host", "programledare"),
	Option("inv", "inventor", "uppfinnare"),
	Option("ive", "interviewee", "intervjuad"),
	Option("ivr", "interviewer", "intervjuare"),
	Option("lyr", "lyricist", "sångtextförfattare"),
	Option("mus", "musician", "musiker"),
	Option("opn", "opponent", "opponent"),
	Option("org", "originator", "ursprunglig upphovsman"),
	Option("prf", "performer", "framförande"),
	Option("prg", "programmer", "programmerare"),
	Option("pro", "producer", "producent"),
	Option("res", "researcher", "forskare"),
	Option("rev", "reviewer", "recensent"),
	Option("rpt", "reporter", "journalist"),
	Option("rpy", "responsible party", "ansvarig utgivare"),
	Option("sng", "singer", "sångare"),
	Option("spk", "speaker", "talare"),
	Option("ths", "thesis advisor", "handledare", "supervisor"),
	Option("oth", "other", "övrig", "annan"),
}

// roleCodes is the whole MARC list.
const roleCodes = "" +
	"abr acp act adi adp aft anl anm ann ant ape apl app aqt arc ard arr art asg asn ato att auc aud aui aus aut " +
	"bdd bjd bkd bkp blw bnd bpd brd brl bsl cas ccp chr cli cll clr clt cmm cmp cmt cnd cng cns coe col com con cor cos cot cou cov " +
	"cpc cpe cph cpl cpt cre crp crr crt csl csp cst ctb cte ctg ctr cts ctt cur cwt " +
	"dbp dfd dfe dft dgc dgg dgs dis dln dnc dnr dpc dpt drm drt dsr dst dtc dte dtm dto dub edc edm edt egr elg elt eng enj etr evp exp " +
	"fac fds fld flm fmd fmk fmo fmp fnd fpy frg gis his hnr hst ill ilu ins inv isb itr ive ivr jud jug " +
	"lbr lbt ldr led lee lel len let lgd lie lil lit lsa lse lso ltg lyr mcp mdc med mfp mfr mod mon mrb mrk msd mte mtk mus nrt opn org orm osp oth own " +
	"pan pat pbd pbl pdr pfr pht plt pma pmn pop ppm ppt pra prc prd pre prf prg prm prn pro prp prs prt prv pta pte ptf pth ptt pup " +
	"rbr rcd rce rcp rdd red ren res rev rpc rps rpt rpy rse rsg rsp rsr rst rth rtm " +
	"sad sce scl scr sds sec sgd sgn sht sll sng spk spn spy srv std stg stl stm stn str " +
	"tcd tch ths tld tlp trc trl tyd tyg uvp vac vdg wac wal wam wat wdc wde win wit wpr wst"

// IsRoleCode reports whether the code is a MARC relator.
func IsRoleCode(code string) bool {
	return len(code) == 3 && !strings.Contains(code, " ") && strings.Contains(roleCodes, code)
}

// Role turns a role in words, or its code, into the MARC relator code. "red" is
// taken as the Swedish for editor, not as the rare code for a redactor.
func Role(typed string) (string, finding.List) {
	if code, found := Roles.Find(typed); found {
		return code, nil
	}
	if code := strings.ToLower(typed); IsRoleCode(code) {
		return code, nil
	}
	return refuse(unknownRole.With(typed, Suggestion(typed, Roles.Names())))
}
