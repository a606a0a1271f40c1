package keys

import "github.com/fgspubl/fgspubl/internal/metadata/vocab"

// The profiles of packages, as Needs, Suggested and Only name them.
var (
	deposit  = []string{"deposit"}
	donation = []string{"donation"}
	packages = []string{"deposit", "donation"}
)

func headFields() []*Field {
	return []*Field{
		{
			Key: "profile", Swedish: "profil", Label: bilingual("Kind of delivery", "Typ av leverans"), Example: "deposit",
			Help: bilingual("Whose rules apply. Without it, those of a legal deposit do.", "Avgör vilka regler som gäller. Om du inte anger något blir det en pliktleverans."),
			Choices: append(vocab.Choices{
				vocab.Option("deposit", "legal deposit", "pliktleverans", "e-plikt", "plikt"),
				vocab.Option("donation", "donation", "donation", "gåva"),
			}, researchProfiles()...),
		},
		{
			Key: "delivery", Swedish: "leverans", Label: bilingual("Delivery", "Leverans"), Needs: packages, Only: packages,
			Help:    bilingual("Who delivers, and under which agreement.", "Vem som levererar, och enligt vilken överenskommelse."),
			Example: "{archivist: Exempelförlaget AB, agreement: 31-KB999-2013}",
			Fields:  deliveryFields(),
		},
		{
			Key: "package_id", Swedish: "paket_id", Aliases: []string{"objid"}, Kind: textKind, Only: packages,
			Label: bilingual("Package id", "Paketets id"), Example: "bok-2026-014",
			Help: bilingual("Your own name for this package. Without it, the package gets a UUID.", "Ert eget namn på paketet. Annars får det ett id automatiskt."),
		},
	}
}

func deliveryFields() []*Field {
	return []*Field{
		{
			Key: "archivist", Swedish: "arkivbildare", Aliases: []string{"organisation", "organization"},
			Label: bilingual("Organisation", "Organisation"), Needs: deposit, Suggested: donation,
			Help:    bilingual("The organisation whose material this is.", "Organisationen som materialet kommer från."),
			Example: "{name: Exempelförlaget AB, id: 559999-9991}", Fields: organisationFields(),
		},
		{
			Key: "sender", Swedish: "avsändare", Aliases: []string{"leverantör", "supplier"}, Label: bilingual("Sender", "Avsändare"),
			Help:    bilingual("The organisation that delivers, if another does it for you.", "Organisationen som levererar, om någon annan gör det åt er."),
			Example: "{name: Exempeldistribution AB, id: 559999-9983}", Fields: organisationFields(),
		},
		{
			Key: "donor", Swedish: "donator", Aliases: []string{"givare"}, Label: bilingual("Donor", "Donator"), Suggested: donation, Only: donation,
			Help:    bilingual("The person who gives the material. A private donor needs nothing else here.", "Personen som skänker materialet. En privatperson behöver bara ange sitt namn."),
			Example: "Donna Donator",
			Fields: []*Field{
				{
					Key: "name", Swedish: "namn", Kind: textKind, mandatory: true, Suggested: donation, Label: bilingual("Name", "Namn"), Example: "Donna Donator",
					Help: bilingual("The donor's name.", "Donatorns namn."),
				},
				{
					Key: "id", Swedish: "personnummer", Kind: code(vocab.PersonID), Label: bilingual("Personal identity number", "Personnummer"), Example: "ÅÅMMDD-NNNN",
					Help: bilingual("Only if KB asks for it: it is written into the package.", "Fyll bara i om KB ber om det. Numret sparas i paketet."),
				},
			},
		},
		{
			Key: "agreement", Swedish: "överenskommelse", Aliases: []string{"avtal", "leveransöverenskommelse"}, Kind: code(vocab.Agreement),
			Label: bilingual("Agreement", "Överenskommelse"), Needs: deposit, Example: "31-KB999-2013",
			Help: bilingual("The number or address of your submission agreement, which KB gives you.", "Numret på er överenskommelse med KB, eller adressen till den. Ni får uppgiften av KB."),
		},
		{
			Key: "status", Swedish: "status", Label: bilingual("Status", "Status"), Suggested: deposit, Example: "test",
			Help: bilingual("A delivery counts as new unless you say otherwise. Agree with KB to make your first one a test.", "Om du inte väljer något räknas leveransen som ny. Gör gärna den första som ett test, i samråd med KB."),
			Choices: vocab.Choices{
				vocab.Option("NEW", "new", "ny"),
				vocab.Option("VERSION", "new version", "ny version"),
				vocab.Option("REPLACEMENT", "replacement", "ersättning"),
				vocab.Option("SUPPLEMENT", "supplement", "komplettering", "tillägg"),
				vocab.Option("TEST", "test", "test", "prov"),
				vocab.Option("OTHER", "other", "annat", "övrigt"),
			},
		},
		{
			Key: "id", Swedish: "leverans_id", Kind: textKind, Label: bilingual("Delivery id", "Leveransens id"), Example: "leverans-2026-01",
			Help: bilingual("Your own name for the delivery. The archive is named after it.", "Ert eget namn på leveransen. Arkivfilen får det namnet."),
		},
		{
			Key: "type", Swedish: "leveranstyp", Aliases: []string{"typ"}, Label: bilingual("Delivery type", "Leveranstyp"), Example: "AGREEMENT",
			Help: bilingual("Only if KB asks for another type than the profile's.", "Fyll bara i om KB ber om en annan leveranstyp än den vanliga."),
			Choices: vocab.Choices{
				vocab.Option("DEPOSIT", "legal deposit", "pliktleverans"),
				vocab.Option("AGREEMENT", "by agreement", "enligt avtal"),
			},
		},
		{
			Key: "specification", Swedish: "specifikation", Kind: urlKind, Label: bilingual("Specification", "Specifikation"),
			Example: "http://www.kb.se/namespace/digark/deliveryspecification/deposit/fgs-publ/v1/",
			Help:    bilingual("Only if KB asks for another specification than the profile's.", "Fyll bara i om KB ber om en annan specifikation än den vanliga."),
		},
	}
}

func organisationFields() []*Field {
	return []*Field{
		{
			Key: "name", Swedish: "namn", Kind: textKind, mandatory: true, Needs: deposit, Suggested: donation,
			Label: bilingual("Name", "Namn"), Example: "Exempelförlaget AB", Help: bilingual("The organisation's name.", "Organisationens namn."),
		},
		{
			Key: "id", Swedish: "organisationsnummer", Aliases: []string{"orgnr", "organisation_number"}, Kind: code(vocab.OrganisationID), Suggested: packages,
			Label: bilingual("Organisation number", "Organisationsnummer"), Example: "559999-9991",
			Help: bilingual("Its organisation number, with any suffix agreed with KB.", "Tio siffror, följda av ett tillägg om ni har kommit överens med KB om ett."),
		},
	}
}
