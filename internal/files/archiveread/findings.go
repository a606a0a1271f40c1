package archiveread

import "github.com/fgspubl/fgspubl/finding"

var (
	copyAgain = finding.Text{
		En: "Copy or download the package again, or make it anew.",
		Sv: "Kopiera eller hämta paketet igen, eller skapa det på nytt.",
	}
	doNotUnpack = finding.Text{
		En: "Do not unpack this archive. Ask whoever made it for a new one.",
		Sv: "Packa inte upp arkivfilen. Be den som skapade den om en ny.",
	}
	packPlainly = finding.Text{
		En: "Make the package anew, as a tar or as an ordinary zip without a password.",
		Sv: "Skapa paketet på nytt, som tar-fil eller som en vanlig zip-fil utan lösenord.",
	}
)

var (
	cutShort = finding.Kind{
		Code:    "archive-cut",
		Message: finding.Text{En: "The archive is cut short: its end is missing.", Sv: "Arkivfilen är ofullständig: slutet saknas."},
		Hint:    copyAgain,
	}
	damagedArchive = finding.Kind{
		Code:    "archive-damaged",
		Message: finding.Text{En: "The archive's list of files is damaged at byte {0}.", Sv: "Arkivfilens innehållsförteckning är skadad vid byte {0}."},
		Hint:    copyAgain,
	}
	afterTheEnd = finding.Kind{
		Code: "archive-trailing-data",
		Message: finding.Text{
			En: "There is more after the archive's end. Some programs would unpack it, and others not.",
			Sv: "Det finns mer data efter arkivfilens slut. Vissa program skulle packa upp det, andra inte.",
		},
		Hint: copyAgain,
	}
	overlap = finding.Kind{
		Code: "archive-overlap",
		Message: finding.Text{
			En: `"{0}" runs into the next part of the archive. The zip is damaged, or made to swell when unpacked.`,
			Sv: `"{0}" överlappar nästa del av arkivfilen. Zip-filen är skadad, eller gjord för att svälla när den packas upp.`,
		},
		Hint: doNotUnpack,
	}
	headersDiffer = finding.Kind{
		Code: "entry-inconsistent",
		Message: finding.Text{
			En: "The zip describes this file in two places, and they disagree.",
			Sv: "Zip-filen beskriver den här filen på två ställen, och uppgifterna skiljer sig åt.",
		},
		Hint: copyAgain,
	}
	damagedFile = finding.Kind{
		Code: "entry-damaged",
		Message: finding.Text{
			En: "The file is damaged: it does not match the zip's own checksum and size.",
			Sv: "Filen är skadad: den stämmer inte med zip-filens egen kontrollsumma och storlek.",
		},
		Hint: copyAgain,
	}
	encrypted = finding.Kind{
		Code:    "entry-encrypted",
		Message: finding.Text{En: "The file is locked with a password in the zip.", Sv: "Filen är låst med lösenord i zip-filen."},
		Hint:    packPlainly,
	}
	oddMethod = finding.Kind{
		Code: "entry-compression",
		Message: finding.Text{
			En: "The file is compressed in a way that many programs cannot read (method {0}), and was not checked.",
			Sv: "Filen är komprimerad på ett sätt som många program inte kan läsa (metod {0}), och kontrollerades inte.",
		},
		Hint: packPlainly,
	}
	notAFile = finding.Kind{
		Code: "entry-not-a-file",
		Message: finding.Text{
			En: "This is a link, a device or a sparse file, and a package holds only ordinary files.",
			Sv: "Det här är en länk, en enhet eller en gles fil, och ett paket innehåller bara vanliga filer.",
		},
		Hint: finding.Text{En: "Make the package anew, with the file itself in its place.", Sv: "Skapa paketet på nytt, med själva filen i stället."},
	}
	unsafeName = finding.Kind{
		Code: "entry-unsafe",
		Message: finding.Text{
			En: `The name "{0}" leads out of the package, and could overwrite other files when unpacked.`,
			Sv: `Namnet "{0}" leder ut ur paketet och kan skriva över andra filer vid uppackning.`,
		},
		Hint: doNotUnpack,
	}
	nameTooLong = finding.Kind{
		Code:    "entry-name-too-long",
		Message: finding.Text{En: "The name is longer than {0} bytes, and cannot be unpacked.", Sv: "Namnet är längre än {0} byte och går inte att packa upp."},
		Hint:    finding.Text{En: "Make the package anew, with a shorter name.", Sv: "Skapa paketet på nytt, med ett kortare namn."},
	}
	repeatedName = finding.Kind{
		Code: "entry-repeated",
		Message: finding.Text{
			En: "More than one file has this name, so one would replace the other when unpacked.",
			Sv: "Fler än en fil har det här namnet, så den ena skulle ersätta den andra vid uppackning.",
		},
		Hint: finding.Text{En: "Make the package anew, with each name once.", Sv: "Skapa paketet på nytt, utan dubbla namn."},
	}
	legacyName = finding.Kind{
		Severity: finding.Warning, Code: "entry-name-encoding",
		Message: finding.Text{
			En: "The name is not stored in UTF-8, so its letters may come out wrong at KB.",
			Sv: "Namnet är inte lagrat i UTF-8, så bokstäverna kan bli fel hos KB.",
		},
		Hint: finding.Text{
			En: "Make the package with a program that writes UTF-8, or use only a to z in names.",
			Sv: "Skapa paketet med ett program som skriver UTF-8, eller använd bara a till z i namnen.",
		},
	}
	backslashes = finding.Kind{
		Severity: finding.Warning, Code: "entry-backslash",
		Message: finding.Text{
			En: `The name has \ between its folders, which only Windows reads as folders.`,
			Sv: `Namnet har \ mellan mapparna, vilket bara Windows läser som mappar.`,
		},
		Hint: finding.Text{En: "Make the package with a program that writes /.", Sv: "Skapa paketet med ett program som skriver /."},
	}
)
