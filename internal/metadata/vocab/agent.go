package vocab

import (
	"cmp"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	notAnAgentID = finding.Kind{
		Code: "bad-organisation-number",
		Message: finding.Text{
			En: `"{0}" is not an organisation number or a personal identity number.`,
			Sv: `"{0}" är inte ett organisationsnummer eller personnummer.`,
		},
		Hint: finding.Text{En: "Write its ten digits, as 202100-1710.", Sv: "Skriv de tio siffrorna, som 202100-1710."},
	}
	wrongAgentCheckDigit = finding.Kind{
		Severity: finding.Warning,
		Code:     "wrong-organisation-check-digit",
		Message:  finding.Text{En: `The check digit of the number "{0}" is wrong.`, Sv: `Kontrollsiffran i numret "{0}" stämmer inte.`},
		Hint:     finding.Text{En: "Look for a slip: KB knows you by this number.", Sv: "Se efter om det är felskrivet: KB känner igen er på det här numret."},
	}
	notAnAgreement = finding.Kind{
		Code:    "bad-agreement",
		Message: finding.Text{En: `"{0}" is not the number of an agreement.`, Sv: `"{0}" är inte numret på en överenskommelse.`},
		Hint: finding.Text{
			En: "Write the number or the address that KB gave you, such as 31-KB999-2013.",
			Sv: "Skriv numret eller adressen som ni fick av KB, till exempel 31-KB999-2013.",
		},
	}
)

var (
	// The century, and the "01" that ends a VAT number, are not part of the ten digits.
	swedishNumber = lazyRegexp(`^(?i:SE ?(\d{6})-?(\d{4})-?01|(?:SE ?)?(?:16|19|20)?(\d{6}) ?[-+]? ?(\d{4}))(-[\w-]+)?$`)
	foreignNumber = lazyRegexp(`^[A-Z]{2}[\dA-Z][\dA-Z-]{4,}$`)
	swedishAgent  = lazyRegexp(`^http://id\.kb\.se/(?:organisations|individuals)/SE(\d{6})(\d{4}(?:-[\w-]+)?)$`)
	agreementName = lazyRegexp(`^[\w./-]+(?: [\w./-]+)?$`)
)

const agreements = "http://www.kb.se/namespace/digark/submissionagreement/"

// OrganisationID turns an organisation number into the address that KB knows the organisation by.
func OrganisationID(typed string) (string, finding.List) { return agentID("organisations", typed) }

// PersonID does the same for a personal identity number.
func PersonID(typed string) (string, finding.List) { return agentID("individuals", typed) }

func agentID(register, typed string) (string, finding.List) {
	base := "http://id.kb.se/" + register + "/"
	text, _ := cutPrefixFold(plainDashes(typed), "URI:")
	text = strings.TrimPrefix(text, base)
	m := swedishNumber.groups(text)
	switch {
	case m != nil:
		digits := cmp.Or(m[1]+m[2], m[3]+m[4])
		if !passesLuhn(digits) {
			return base + "SE" + digits + m[5], finding.List{wrongAgentCheckDigit.With(typed)}
		}
		return base + "SE" + digits + m[5], nil
	case strings.Contains(text, "://"):
		return URL(text)
	case foreignNumber.matches(text) && !strings.HasPrefix(text, "SE"):
		return base + text, nil
	case scientific.matches(text):
		return refuse(roundedByExcel.With(typed))
	}
	return refuse(notAnAgentID.With(typed))
}

func passesLuhn(digits string) bool {
	sum := 0
	for i := range len(digits) {
		product := int(digits[i]-'0') * (2 - i%2)
		sum += product/10 + product%10
	}
	return sum%10 == 0
}

// Agreement turns the number of a submission agreement into its address.
func Agreement(typed string) (string, finding.List) {
	text := plainDashes(typed)
	if strings.Contains(text, "://") {
		return URL(text)
	}
	if !agreementName.matches(text) {
		return refuse(notAnAgreement.With(typed))
	}
	return URL(agreements + text)
}

// Short undoes OrganisationID, PersonID and Agreement, where what it gives would clean to the same address again.
func Short(address string) string {
	if number, found := strings.CutPrefix(address, agreements); found && agreementName.matches(number) {
		return number
	}
	if m := swedishAgent.groups(address); m != nil {
		return m[1] + "-" + m[2]
	}
	return address
}
