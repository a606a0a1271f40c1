package deliver

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sheet"
)

// DefaultPattern gives names such as 5599999991-20261223-001.tar.
const DefaultPattern = "{org}-{date}-{n}"

var badPattern = finding.Kind{
	Code:    "deliver-name-pattern",
	Message: finding.Text{En: `"{0}" cannot be the pattern for deliveries' names.`, Sv: `"{0}" går inte att använda som mönster för leveransernas namn.`},
	Hint: finding.Text{
		En: "It needs {n}, the number that keeps names apart. It may also have {org}, {date}, {year}, the letters a to z, digits, -, _ and dots.",
		Sv: "Det måste innehålla {n}, löpnumret som skiljer namnen åt. Det får också innehålla {org}, {date}, {year}, bokstäverna a till z, siffror, -, _ och punkter.",
	},
}

// CheckPattern refuses a pattern that would give a name twice, or one that is not safe on every server.
func CheckPattern(pattern string) error {
	name := fillPattern(pattern, "5599999991", time.Time{}, 1)
	if !strings.Contains(pattern, "{n}") || !regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,120}$`).MatchString(name) {
		return invalid(badPattern.With(pattern))
	}
	return nil
}

func fillPattern(pattern, organisation string, now time.Time, number int) string {
	name := strings.NewReplacer(
		"{org}", organisation, "{date}", now.Format("20060102"), "{year}", now.Format("2006"), "{n}", fmt.Sprintf("%03d", number),
	).Replace(pattern)
	return strings.TrimSuffix(name, ".tar") + ".tar"
}

// organisationNumber returns the number of whoever delivers, with any suffix agreed with KB.
func organisationNumber(sender sheet.Agent) string {
	match := regexp.MustCompile(`/organisations/(?:SE)?([A-Za-z0-9][A-Za-z0-9_-]{0,40})`).FindStringSubmatch(sender.ID)
	if match == nil {
		return "leverans"
	}
	return match[1]
}

// freeName returns the first name of the pattern that has never been used.
func (r *run) freeName(due []*Publication) (string, error) {
	organisation := organisationNumber(due[0].Planned.Sheet.Delivery.Sender)
	for number := 1; ; number++ {
		name := fillPattern(r.NamePattern, organisation, r.now, number)
		used, err := r.history.NameIsUsed(name)
		if err != nil || !used && !r.isKept(name) {
			return name, err
		}
	}
}
