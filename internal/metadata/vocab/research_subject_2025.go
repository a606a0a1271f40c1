package vocab

import (
	"slices"
	"strconv"
)

// subjectGroup tells which five-digit codes the standard of 2025 has under one with three digits.
type subjectGroup struct {
	last     int  // they are numbered from 01 to this, but for the retired ones
	hasOther bool // 99, for "other"
}

var subjectGroups = map[string]subjectGroup{
	"101": {6, true}, "102": {14, true}, "103": {8, true}, "104": {8, true}, "105": {10, true}, "106": {16, true}, "107": {0, true},

	"201": {10, true}, "202": {9, true}, "203": {10, true}, "204": {7, true}, "205": {6, true}, "206": {6, true},
	"207": {7, true}, "208": {3, true}, "209": {9, true}, "210": {5, true}, "211": {0, true},

	"301": {18, true}, "302": {30, true}, "303": {14, true}, "304": {3, true}, "305": {2, true},

	"401": {7, false}, "402": {1, false}, "403": {3, true}, "404": {2, false}, "405": {7, true},

	"501": {2, false}, "502": {3, false}, "503": {4, true}, "504": {6, false}, "505": {3, false},
	"506": {4, false}, "507": {3, false}, "508": {5, false}, "509": {12, true},

	"601": {5, false}, "602": {7, false}, "603": {6, false}, "604": {19, false}, "605": {4, true},
}

// subjectSuccessors are the codes of 2011 that the standard of 2025 retired, and those that replace each.
var subjectSuccessors = map[string][]string{
	"10209": {"10202", "10204"}, "10306": {"10301"}, "10602": {"10408", "10616"}, "10603": {"10307"},

	"20108": {"20102"}, "20303": {"20302"}, "20308": {"20399"}, "20401": {"20405", "20406"}, "20404": {"20499"},
	"20701": {"20703"}, "20706": {"20705"}, "20804": {"20899"}, "20907": {"20901"}, "20908": {"20905"},
	"21001": {"21002", "21003", "21004", "21005"}, "21101": {"20407", "20909"}, "21102": {"21199"}, "21103": {"21199"},

	"30210": {"30225", "30226"}, "30214": {"30228", "30229"}, "30302": {"30116", "30311"},

	"40108": {"40505"}, "40304": {"40399"}, "40501": {"20904"}, "40503": {"40599"},

	"50303": {"50301", "50302", "50399"}, "50403": {"50401"}, "50502": {"50503"}, "50602": {"50905"},
	"50603": {"50703"}, "50802": {"50801"}, "50803": {"50804"}, "50901": {"50999"},

	"60305": {"60104"}, "60401": {"60411"}, "60402": {"60412"}, "60403": {"60413"},
	"60404": {"60414"}, "60405": {"60415"}, "60406": {"60416"}, "60501": {"60105"},
}

// SubjectSuccessors returns the codes that replace a retired one, or nil for any other.
func SubjectSuccessors(code string) []string { return slices.Clone(subjectSuccessors[code]) }

// IsCurrentSubject reports whether the standard of 2025 has the code.
func IsCurrentSubject(code string) bool {
	if SubjectLevels(code) == nil || subjectSuccessors[code] != nil {
		return false
	}
	if len(code) < 5 {
		return true
	}
	group := subjectGroups[code[:3]]
	number, _ := strconv.Atoi(code[3:]) // SubjectLevels takes only digits
	return 1 <= number && number <= group.last || number == 99 && group.hasOther
}
