package vocab

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	notADate = finding.Kind{
		Code:    "bad-date",
		Message: finding.Text{En: `"{0}" cannot be read as a date.`, Sv: `"{0}" går inte att läsa som ett datum.`},
		Hint: finding.Text{
			En: "Write 2013-01-05, 2013-01 or 2013; for a span of years, 1996-1998.",
			Sv: "Skriv 2013-01-05, 2013-01 eller 2013; för flera år, 1996-1998.",
		},
	}
	noSuchDate = finding.Kind{
		Code:    "no-such-date",
		Message: finding.Text{En: `The calendar has no "{0}".`, Sv: `"{0}" finns inte i kalendern.`},
		Hint:    finding.Text{En: "Check the numbers, and write year-month-day.", Sv: "Kontrollera siffrorna och skriv år-månad-dag."},
	}
	ambiguousDate = finding.Kind{
		Code:    "ambiguous-date",
		Message: finding.Text{En: `"{0}" can mean both {1} and {2}.`, Sv: `"{0}" kan betyda både {1} och {2}.`},
		Hint:    finding.Text{En: "Write the one that you mean, as year-month-day.", Sv: "Skriv det du menar, som år-månad-dag."},
	}
	dayCount = finding.Kind{
		Code: "date-as-number",
		Message: finding.Text{
			En: `"{0}" looks like a date that a spreadsheet has turned into a count of days.`,
			Sv: `"{0}" ser ut som ett datum som ett kalkylprogram har gjort om till ett antal dagar.`,
		},
		Hint: finding.Text{En: "Format the cell as a date, or write {1} if that is the day.", Sv: "Formatera cellen som datum, eller skriv {1} om det är rätt dag."},
	}
	likelyDay = finding.Text{En: "Write the year in full: {0}, if that is the day.", Sv: "Skriv ut hela årtalet: {0}, om det är rätt dag."}
	onlyYear  = finding.Kind{
		Severity: finding.Note,
		Code:     "date-read-as-year",
		Message:  finding.Text{En: `"{0}" is read as the year {1}.`, Sv: `"{0}" läses som året {1}.`},
		Hint:     finding.Text{En: "Write the day or the month, if you know it.", Sv: "Skriv dagen eller månaden om du vet den."},
	}
	unlikelyYear = finding.Kind{
		Severity: finding.Warning,
		Code:     "unlikely-year",
		Message:  finding.Text{En: `The year in "{0}" is unlikely.`, Sv: `Årtalet i "{0}" är osannolikt.`},
		Hint:     finding.Text{En: "Look for a slip in its digits.", Sv: "Se efter om någon siffra är felskriven."},
	}
	backwardsSpan = finding.Kind{
		Code:    "backwards-span",
		Message: finding.Text{En: `"{0}" ends before it begins.`, Sv: `"{0}" slutar innan det börjar.`},
		Hint:    finding.Text{En: "Write the earlier date first.", Sv: "Skriv det tidigare datumet först."},
	}
)

var (
	yearSpan       = lazyRegexp(`^(\d{4}) ?[-/] ?(\d{4})$`)
	withTime       = lazyRegexp(`(?i)^(.{6,}?)(?:T|,? (?:kl\.? )?)(\d\d?)[:.](\d\d)(?:[:.](\d\d)([.,]\d+)?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$`)
	yearFirst      = lazyRegexp(`^(\d{4})(?:[-/. ](\d\d?)(?:[-/. ](\d\d?)\.?)?)?$|^(\d{4})(\d\d)(\d\d)$`)
	yearLast       = lazyRegexp(`^(?:(\d\d?)([-/.]) ?)?(\d\d?)( ?[-/.] ?| )(\d{4})$`)
	weekday        = lazyRegexp(`(?i)^(?:(?:mån|tis|ons|tors|fre|lör|sön)(?:dag(?:en)?|\.)?|(?:mon|tues|wednes|thurs|fri|satur|sun)day),? `)
	partOfYear     = lazyRegexp(`(?i)^(?:vår(?:en)?|sommar(?:en)?|höst(?:en)?|vinter|vintern|[vh]t|spring|summer|autumn|fall|winter|(?:q|kv\.?|kvartal) ?[1-4]|(?:v\.?|vecka|week) ?\d\d?),?[ -](\d{4})$`)
	shortYearFirst = lazyRegexp(`^(\d\d)-?(\d\d)-?(\d\d)$`)
	shortYearLast  = lazyRegexp(`^(\d\d?[./]\d\d?|\d\d?[ -]\pL{3,}\.?)([./]| ?-| )(\d\d)$`)
	monthByName    = lazyRegexp(`^(?:den )?(?:(\d\d?)(?::?[ae]|st|nd|rd|th|\.)?[ -])?(\pL{3,})\.?(?: (\d\d?)(?:st|nd|rd|th)?)?,?[ -](\d{4})$`)
	roughDate      = lazyRegexp(`(?i)^\[?(?:(?:ca|cirka|circa|c|omkring|about|före|efter|before|after)\.? ?\d{4}|\d{3}0(?:-talet|-tal|s)|\d{4}\?|\d{3}[?-]|\d\d\?\?)\]?$|^\[\d{4}\]$`)
	w3cdtf         = lazyRegexp(`^\d{4}(-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?)?)?$`)
	localTime      = lazyRegexp(`^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$`)
)

var monthNames = [12][2]string{
	{"januari", "january"}, {"februari", "february"}, {"mars", "march"}, {"april", "april"},
	{"maj", "may"}, {"juni", "june"}, {"juli", "july"}, {"augusti", "august"},
	{"september", "september"}, {"oktober", "october"}, {"november", "november"}, {"december", "december"},
}

// Date cleans a year, a month, a day or a moment into year-month-day form. It
// also takes a span of years, and keeps a rough date such as "1990-talet" as typed.
func Date(typed string) (string, finding.List) {
	text := weekday().ReplaceAllString(plainDashes(typed), "")
	if start, end, isSpan := Years(text); isSpan {
		if end < start {
			return refuse(backwardsSpan.With(typed))
		}
		return start + "-" + end, nil
	}
	if roughDate.matches(text) {
		return text, nil
	}
	if m := withTime.groups(text); m != nil {
		return dateAndTime(typed, m)
	}
	return calendarDate(typed, strings.ToLower(text))
}

// LikelyDate is Date for when something was made or published, and warns of a slip such as 2206 for 2026.
// Of a season or a week it keeps the year.
func LikelyDate(typed string) (string, finding.List) {
	if m := partOfYear.groups(plainDashes(typed)); m != nil {
		return m[1], finding.List{onlyYear.With(typed, m[1])}
	}
	date, problems := Date(typed)
	if year := date[:min(len(date), 4)]; isDigits(year) && (year < "1000" || year >= "2100") {
		problems = append(problems, unlikelyYear.With(typed))
	}
	return date, problems
}

// Years splits a span such as "1996-1998".
func Years(date string) (start, end string, isSpan bool) {
	if m := yearSpan.groups(date); m != nil {
		return m[1], m[2], true
	}
	return "", "", false
}

// DateEncoding names the standard that a clean date follows, or is empty.
func DateEncoding(date string) string {
	switch {
	case !isInCalendar(date):
		return ""
	case w3cdtf.matches(date):
		return "w3cdtf"
	case localTime.matches(date): // W3CDTF demands a time zone
		return "iso8601"
	}
	return ""
}

func isInCalendar(date string) bool {
	length := min(len(date), len(time.DateOnly))
	_, err := time.Parse(time.DateOnly[:length], date[:length])
	return err == nil
}

func calendarDate(typed, text string) (string, finding.List) {
	if m := yearFirst.groups(text); m != nil {
		return formatDate(typed, m[1]+m[4], m[2]+m[5], m[3]+m[6])
	}
	if m := yearLast.groups(text); m != nil {
		// Those who put the month first write neither points, "5/1 2013" nor "5/1-2013".
		marks := m[2] + strings.TrimSpace(m[4])
		return dayAndMonth(typed, m[1], m[3], m[5], marks != "//" && marks != "--")
	}
	if m := monthByName.groups(text); m != nil && (m[1] == "" || m[3] == "") {
		for i, names := range monthNames {
			if strings.HasPrefix(names[0], m[2]) || strings.HasPrefix(names[1], m[2]) {
				return formatDate(typed, m[4], strconv.Itoa(i+1), m[1]+m[3])
			}
		}
	}
	if len(text) == 5 && isDigits(text) && text[0] >= '2' && text[0] <= '5' {
		day := time.Date(1899, 12, 30+number(text), 0, 0, 0, 0, time.UTC)
		return refuse(dayCount.With(typed, day.Format(time.DateOnly)))
	}
	if day := withCentury(text); day != "" {
		return refuse(notADate.With(typed).WithHint(likelyDay.With(day)))
	}
	return refuse(notADate.With(typed))
}

// withCentury returns the day that a Swede most likely means by "260305" or "5/3 -26", or "".
func withCentury(text string) string {
	full := func(year string) string {
		if year >= "50" {
			return "19" + year
		}
		return "20" + year
	}
	var day string
	if m := shortYearFirst.groups(text); m != nil {
		day, _ = formatDate(text, full(m[1]), m[2], m[3])
	} else if m := shortYearLast.groups(text); m != nil {
		day, _ = calendarDate(text, m[1]+cmp.Or(strings.Trim(m[2], " .-"), " ")+full(m[3]))
	}
	return day
}

// dayAndMonth reads two numbers before a year only where they can mean one thing.
func dayAndMonth(typed, first, second, year string, isDayFirst bool) (string, finding.List) {
	dayFirst, problems := formatDate(typed, year, second, first)
	if first == "" || isDayFirst && dayFirst != "" {
		return dayFirst, problems
	}
	monthFirst, _ := formatDate(typed, year, first, second)
	switch {
	case monthFirst == "" || monthFirst == dayFirst:
		return dayFirst, problems
	case dayFirst == "":
		return monthFirst, nil
	}
	return refuse(ambiguousDate.With(typed, dayFirst, monthFirst))
}

func formatDate(typed, year, month, day string) (string, finding.List) {
	parts := []string{year}
	for _, part := range []string{month, day} {
		if part != "" {
			parts = append(parts, fmt.Sprintf("%02d", number(part)))
		}
	}
	date := strings.Join(parts, "-")
	if !isInCalendar(date) || year == "0000" {
		return refuse(noSuchDate.With(typed))
	}
	return date, nil
}

func dateAndTime(typed string, m []string) (string, finding.List) {
	day, problems := calendarDate(typed, strings.ToLower(m[1]))
	if problems != nil {
		return "", problems
	}
	hour, minute, second, zone := number(m[2]), m[3], m[4], timeZone(m[7])
	if half := strings.ToLower(m[6]); half != "" && hour <= 12 {
		hour = hour%12 + 12*strings.Count(half, "p")
	}
	if len(day) < len(time.DateOnly) || hour > 23 || minute > "59" || second > "59" || len(zone) > 1 && (zone[1:3] > "14" || zone[4:] > "59") {
		return refuse(noSuchDate.With(typed))
	}
	if zone == "" && hour+number(minute)+number(second) == 0 {
		return day, nil // a spreadsheet's way to write a day
	}
	clock := fmt.Sprintf("%02d:%s", hour, minute)
	if second != "" {
		clock += ":" + second + strings.Replace(m[5], ",", ".", 1)
	}
	return day + "T" + clock + zone, nil
}

func timeZone(typed string) string {
	if typed == "" {
		return ""
	}
	if typed[0] != '+' && typed[0] != '-' {
		return "Z"
	}
	digits := strings.Replace(typed, ":", "", 1) + "00"
	return digits[:3] + ":" + digits[3:5]
}

// Period cleans the time that a publication is about: a date, two dates with
// "/" between them, or any other words, which are kept as typed.
func Period(typed string) (string, finding.List) {
	if date, problems := Date(typed); problems == nil {
		if start, end, isSpan := Years(date); isSpan {
			return start + "/" + end, nil
		}
		return date, nil
	}
	for _, between := range []string{"/", " - ", "--"} {
		from, to, _ := strings.Cut(plainDashes(typed), between)
		start, _ := Date(strings.TrimSpace(from))
		end, _ := Date(strings.TrimSpace(to))
		if DateEncoding(start) == "" || DateEncoding(end) == "" {
			continue
		}
		if end < start && !strings.HasPrefix(start, end) {
			return refuse(backwardsSpan.With(typed))
		}
		return start + "/" + end, nil
	}
	return typed, nil
}

// Pages splits "217-230" into its first and last page. Anything else is all start.
func Pages(typed string) (start, end string) {
	start, end, _ = strings.Cut(strings.Replace(plainDashes(typed), "--", "-", 1), "-")
	start, end = strings.TrimSpace(start), strings.TrimSpace(end)
	if start == "" || end == "" || strings.ContainsAny(start+end, "-, ") {
		return typed, ""
	}
	return start, end
}

// number reads digits that a pattern has matched; no digits are 0.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}
