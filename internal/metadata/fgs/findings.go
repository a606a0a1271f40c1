package fgs

import "github.com/fgspubl/fgspubl/finding"

// The warnings that a sheet and the package made from it both get.
var (
	UnconfirmedRole = finding.Kind{
		Severity: finding.Warning,
		Code:     "unconfirmed-file-role",
		Message:  finding.Text{En: `KB is not known to take the role "{0}" for a file.`, Sv: `Det är inte känt om KB tar emot rollen "{0}" för en fil.`},
		Hint: finding.Text{
			En: "{1}Write publication, coverpicture or supplement, unless KB has agreed to another.",
			Sv: "{1}Skriv publication, coverpicture eller supplement, om inget annat är avtalat med KB.",
		},
	}
	NoOrganisationNumber = finding.Kind{
		Severity: finding.Warning,
		Code:     "no-organisation-number",
		Message:  finding.Text{En: `"{0}" has no organisation number, which KB knows its suppliers by.`, Sv: `"{0}" saknar organisationsnummer, som KB använder för att känna igen leverantören.`},
		Hint:     finding.Text{En: `Write it as {name: {0}, id: 559999-9991}.`, Sv: `Skriv det som {name: {0}, id: 559999-9991}.`},
	}
	ExampleAgreement = finding.Kind{
		Severity: finding.Warning,
		Code:     "example-agreement",
		Message: finding.Text{
			En: "The agreement 31-KB999-2013 is the made-up one in KB's examples, and this delivery is not a test.",
			Sv: "Överenskommelsen 31-KB999-2013 är påhittad och kommer från KB:s exempel, men leveransen är inte ett test.",
		},
		Hint: finding.Text{
			En: "Give the number of your own agreement. If you have none yet, write to e-plikt@kb.se.",
			Sv: "Ange numret på er egen överenskommelse. Har ni ingen än kan ni skriva till e-plikt@kb.se.",
		},
	}
	PrivateDonor = finding.Kind{
		Severity: finding.Note,
		Code:     "donor-without-organisation",
		Message: finding.Text{
			En: "The package must name an organisation, so the donor's name stands in for one. KB may ask for an organisation number.",
			Sv: "Paketet måste ange en organisation, så donatorns namn används i stället. KB kan be om ett organisationsnummer.",
		},
		Hint: finding.Text{
			En: `A private donor can leave it so. For an organisation, add "archivist:" with its name and id.`,
			Sv: `En privat donator behöver inte göra något. En organisation lägger till "archivist:" med namn och id.`,
		},
	}
)

// TooManyFiles is the refusal past MaxFiles.
var TooManyFiles = finding.Kind{
	Code: "too-many-files",
	Message: finding.Text{
		En: "There are more than {0} files, which is the most that one delivery can hold.",
		Sv: "Det finns fler än {0} filer, och fler ryms inte i en leverans.",
	},
	Hint: finding.Text{
		En: "Check that this is the right folder. If it is, split it into several deliveries.",
		Sv: "Kontrollera att det är rätt mapp. Dela i så fall upp den i flera leveranser.",
	},
}
