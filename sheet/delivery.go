package sheet

import (
	"cmp"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
	"github.com/fgspubl/fgspubl/modsgen"
)

// Delivery says who delivers, and under which agreement.
type Delivery struct {
	Archivist     Agent  `sheet:"archivist"` // whose material it is
	Sender        Agent  `sheet:"sender"`    // who delivers it
	Donor         Agent  `sheet:"donor"`
	Agreement     string `sheet:"agreement"` // an address
	Status        string `sheet:"status"`    // such as StatusNew or StatusTest
	ID            string `sheet:"id"`        // the supplier's name for the delivery
	Type          string `sheet:"type"`      // TypeDeposit or TypeAgreement
	Specification string `sheet:"specification"`
}

// The values of Delivery.Status.
const (
	StatusNew         = "NEW"
	StatusVersion     = "VERSION"     // a new version of what has been delivered
	StatusReplacement = "REPLACEMENT" // takes the place of an earlier delivery
	StatusSupplement  = "SUPPLEMENT"
	StatusTest        = "TEST"
	StatusOther       = "OTHER"
)

// The values of Delivery.Type. The profile gives the right one.
const (
	TypeDeposit   = "DEPOSIT"
	TypeAgreement = "AGREEMENT"
)

// Agent is an organisation or a donor.
type Agent struct {
	Name string `sheet:"name"`
	ID   string `sheet:"id"` // an address under id.kb.se
}

// profileDeliveries holds what each profile of packages gives a delivery that does not say.
var profileDeliveries = map[modsgen.Profile]Delivery{
	modsgen.Deposit: {
		Type:          TypeDeposit,
		Specification: "http://www.kb.se/namespace/digark/deliveryspecification/deposit/fgs-publ/v1/",
	},
	modsgen.Donation: {
		Type:          TypeAgreement,
		Specification: "http://www.kb.se/namespace/digark/deliveryspecification/agreement/fgs-publ/mods/donation/v1/donation.pdf",
		Agreement:     "http://www.kb.se/namespace/digark/submissionagreement/webingest/fgs-mods/",
	},
}

var (
	noArchivist = finding.Kind{
		Code:    "missing-archivist",
		Message: finding.Text{En: "The organisation whose material this is has not been given.", Sv: "Uppgift om vilken organisation materialet kommer från saknas."},
		Hint: finding.Text{
			En: `Under "delivery", fill in "archivist" with your name and organisation number, as in "archivist: {name: Exempelförlaget AB, id: 559999-9991}".`,
			Sv: `Fyll i "archivist" under "delivery" med ert namn och organisationsnummer, som i "archivist: {name: Exempelförlaget AB, id: 559999-9991}".`,
		},
	}
	noDonor = finding.Kind{
		Code:    "missing-donor",
		Message: finding.Text{En: "The donor has not been given.", Sv: "Uppgift om donator saknas."},
		Hint: finding.Text{
			En: `Under "delivery", fill in "donor" with your name, or "archivist" with your organisation's.`,
			Sv: `Fyll i "donor" under "delivery" med ditt namn, eller "archivist" med din organisations.`,
		},
	}
	noAgreement = finding.Kind{
		Code:    "missing-agreement",
		Message: finding.Text{En: "The submission agreement with KB has not been given.", Sv: "Uppgift om överenskommelse med KB saknas."},
		Hint: finding.Text{
			En: `Under "delivery", fill in "agreement" with the number that KB gave you, such as 31-KB999-2013.`,
			Sv: `Fyll i "agreement" under "delivery" med numret ni fått av KB, till exempel 31-KB999-2013.`,
		},
	}
	agreementNotShared = finding.Kind{
		Severity: finding.Note,
		Code:     "agreement-not-for-donation",
		Message: finding.Text{
			En: "This agreement is taken to be for deposits. The donations go under KB's general one for donations.",
			Sv: "Överenskommelsen antas gälla pliktleveranser. Donationerna går under KB:s allmänna överenskommelse för donationer.",
		},
		Hint: finding.Text{
			En: `If it is for them, write "profile: donation" beside it, or give them their own "delivery.agreement".`,
			Sv: `Om den gäller dem, skriv "profile: donation" intill den, eller ge dem en egen "delivery.agreement".`,
		},
	}
	depositAsDonation = finding.Kind{
		Code:    "donation-as-deposit",
		Message: finding.Text{En: "A donation cannot have the delivery type of a legal deposit.", Sv: "En donation kan inte ha pliktleveransens leveranstyp."},
		Hint:    finding.Text{En: `Remove "type" under "delivery", or write "profile: deposit".`, Sv: `Ta bort "type" under "delivery", eller skriv "profile: deposit".`},
	}
)

// complete fills in what the profile gives, and reports what only the user can. Findings have only their Field.
func (d *Delivery) complete(profile modsgen.Profile) finding.List {
	var findings finding.List
	report := func(field string, f finding.Finding) {
		findings = append(findings, f.At(finding.Place{Field: "delivery." + field}))
	}
	given := profileDeliveries[profile]
	d.Status = cmp.Or(d.Status, StatusNew)
	d.Type = cmp.Or(d.Type, given.Type)
	d.Specification = cmp.Or(d.Specification, given.Specification)
	d.Agreement = cmp.Or(d.Agreement, given.Agreement)

	switch isDonation := profile == modsgen.Donation; {
	case d.Archivist.Name != "":
		if d.Archivist.ID == "" {
			report("archivist.id", fgs.NoOrganisationNumber.With(d.Archivist.Name))
		}
	case isDonation && d.Donor.Name != "":
		d.Archivist = Agent{Name: d.Donor.Name}
		report("donor", fgs.PrivateDonor.With())
	case isDonation:
		report("donor", noDonor.With())
	default:
		report("archivist", noArchivist.With())
	}
	if d.Sender.Name == "" {
		d.Sender = d.Archivist
	} else if d.Sender.ID == "" {
		report("sender.id", fgs.NoOrganisationNumber.With(d.Sender.Name))
	}
	if d.Agreement == "" {
		report("agreement", noAgreement.With())
	}
	if profile == modsgen.Donation && d.Type == profileDeliveries[modsgen.Deposit].Type {
		report("type", depositAsDonation.With())
	}
	return findings
}

// dropDepositTerms keeps a donation among deposits from taking the terms that they share. What its own delivery says stays.
func (p *Publication) dropDepositTerms(own *sheettree.Node) finding.List {
	deposit, d := profileDeliveries[modsgen.Deposit], &p.Delivery
	if own.Get("type") == nil && d.Type == deposit.Type {
		d.Type = ""
	}
	if own.Get("specification") == nil && d.Specification == deposit.Specification {
		d.Specification = ""
	}
	if own.Get("agreement") != nil || d.Agreement == "" || d.Agreement == profileDeliveries[modsgen.Donation].Agreement {
		return nil
	}
	d.Agreement = ""
	return finding.List{agreementNotShared.With().At(p.Place("delivery.agreement"))}
}
