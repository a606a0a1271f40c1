package desktop

import (
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/sip"
)

// The library words its findings for someone with a sheet and a terminal. These take their place in the window.

var (
	elsewhere     = bilingual("Choose another name or place for the package.", "Välj ett annat namn eller en annan plats för paketet.")
	isEmpty       = bilingual("This needs to be filled in.", "Det här behöver fyllas i.")
	chooseOne     = bilingual("Choose one.", "Välj ett alternativ.")
	askTheOwner   = bilingual("Ask whoever runs the server.", "Fråga den som driver servern.")
	fixOrExclude  = bilingual("Put it right in the folder, or leave it out.", "Rätta till det i mappen, eller utelämna det.")
	giveTheFormat = bilingual("It is packed all the same. If you know the format, open the file's details and give it.",
		"Filen packas ändå. Om du vet formatet kan du öppna filens uppgifter och ange det.")
)

// formMessages are by code, and only for a finding beside its field.
var formMessages = map[string]finding.Text{
	"missing-title":              bilingual("The title is missing.", "Titeln saknas."),
	"missing-identifier":         isEmpty,
	"missing-issued":             isEmpty,
	"missing-access":             chooseOne,
	"missing-type":               chooseOne,
	"missing-abstract":           isEmpty,
	"donor-without-organisation": bilingual("As a private donor you need give no organisation.", "Som privatperson behöver du inte ange någon organisation."),
	"missing-archivist":          bilingual("The organisation is missing.", "Organisationen saknas."),
	"missing-donor":              bilingual("Give your name as donor, or your organisation below.", "Ange ditt namn som donator, eller din organisation nedan."),
	"missing-agreement":          bilingual("The agreement with KB is missing.", "Överenskommelsen med KB saknas."),
	"key-of-other-profile":       bilingual("This belongs to a donation, not to a legal deposit.", "Det här hör till en donation, inte till en pliktleverans."),
	"incomplete-value":           bilingual("Something is missing here: fill in the first box, or clear the rest.", "Här saknas något: fyll i den första rutan, eller töm de andra."),
	"no-organisation-number":     bilingual("KB knows its suppliers by their organisation numbers.", "KB känner igen sina leverantörer på organisationsnumret."),
}

// formHints are the same for hints. An empty one leaves it to the field's own help.
var formHints = map[string]finding.Text{
	"key-of-other-profile":       bilingual("Clear it, or choose donation above.", "Töm fältet, eller välj donation ovan."),
	"incomplete-value":           {},
	"no-organisation-number":     {},
	"donor-without-organisation": {},
	"donation-as-deposit":        bilingual("Clear the delivery type.", "Töm leveranstypen."),
	"name-order":                 bilingual("Write Family name, Given name. An organisation goes under Details.", "Skriv Efternamn, Förnamn. En organisation anges under Detaljer."),
	"name-of-two-kinds":          bilingual("Keep one of them, and add the other as a name of its own.", "Behåll det ena och lägg till det andra som ett eget namn."),
	"unknown-value":              bilingual("Choose one from the list.", "Välj ett värde i listan."),
}

// windowHints replace hints wherever the finding is shown.
var windowHints = map[string]finding.Text{
	"output-exists":         elsewhere,
	"output-is-folder":      elsewhere,
	"output-is-source":      elsewhere,
	"output-not-folder":     elsewhere,
	"output-not-package":    elsewhere,
	"output-folder-missing": elsewhere,
	"write-failed": bilingual("Check that no program has the package open, or choose another place for it.",
		"Kontrollera att inget program har paketet öppet, eller välj en annan plats för det."),
	"disk-full": bilingual("Make room, or choose a place on another disk. A memory stick in FAT32 takes no file over 4 GB.",
		"Frigör utrymme, eller välj en plats på en annan disk. Ett USB-minne i FAT32 tar inga filer över 4 GB."),
	"name-not-for-windows": bilingual("Rename it in the folder.", "Byt namn på den i mappen."),
	"nothing-to-pack":      bilingual("Put the publication's files in the folder.", "Lägg publikationens filer i mappen."),
	"sip-xml-in-folder":    bilingual("If it is left from an earlier package, leave it out.", "Utelämna den om den är kvar från ett tidigare paket."),
	"package-in-folder":    bilingual("Move it out of the folder, or leave it out.", "Flytta ut det ur mappen, eller utelämna det."),
	"empty-folder":         bilingual("Nothing needs doing, unless its files are missing.", "Inget behöver göras, om inte dess filer saknas."),
	"empty-file": bilingual("If a copy or a download failed, fetch the file again. If it is not needed, leave it out.",
		"Hämta filen igen om en kopiering eller nedladdning misslyckades. Utelämna den om den inte behövs."),
	"file-not-downloaded": bilingual("Choose Download Now for the folder in Finder.", "Välj Hämta nu för mappen i Finder."),
	"read-forbidden":      bilingual("Ask its owner for permission, or leave it out.", "Be ägaren om behörighet, eller utelämna det."),
	"special-file":        fixOrExclude,
	"link-broken":         fixOrExclude,
	"link-outside":        fixOrExclude,
	"signatures-advice":   bilingual("All of PRONOM knows many more.", "Hela PRONOM känner igen många fler."),
	"signatures-download-failed": bilingual("Try again later, or fetch the two files with a browser and install from files.",
		"Försök igen senare, eller hämta de två filerna med en webbläsare och installera från filer."),
	"format-unknown":    giveTheFormat,
	"format-needs-name": bilingual("Check the id, and give the format's name as well.", "Kontrollera id:t och ange också formatets namn."),
	"no-header": bilingual("Head the columns with names such as title, url, issued and files.",
		"Ge kolumnerna rubriker som titel, webbadress, utgivningsdatum och filer."),
	"send-address":             bilingual("Check the server's name against what KB gave you.", "Jämför serverns namn med det du fått av KB."),
	"send-password-in-address": bilingual("Take it out, and type it in the password box.", "Ta bort det och skriv det i lösenordsrutan."),
	"send-zip":                 bilingual("Choose Tar next time, unless you have agreed on zip.", "Välj Tar nästa gång, om ni inte har kommit överens om zip."),
	"send-no-password":         bilingual("Type it in the password box.", "Skriv det i lösenordsrutan."),
	"send-login": bilingual("Check the user name, the password and the kind of connection.",
		"Kontrollera användarnamnet, lösenordet och typen av anslutning."),
	"send-server-changed": bilingual("Ask whoever runs the server whether the key was replaced. If so, remove the server's line from this file.",
		"Fråga den som driver servern om nyckeln har bytts. Ta i så fall bort serverns rad ur den här filen."),
	"send-untrusted-certificate": askTheOwner,
	"send-unknown-host-key":      askTheOwner,
}

// reword gives a finding, in the given language, the words that suit the window.
func reword(f finding.Finding, language finding.Language, isInForm bool) finding.Finding {
	f = f.In(language)
	if message, found := formMessages[f.Code]; found && isInForm {
		f.Message = message.In(language)
	}
	if hint, found := formHints[f.Code]; isInForm && (found || isMissing(f)) {
		f.Hint = hint.In(language)
	} else if hint, found := windowHints[f.Code]; found {
		f.Hint = hint.In(language)
	}
	for _, terminal := range []string{`"fgspubl `, " --", "FGSPUBL_"} {
		if strings.Contains(f.Hint, terminal) {
			f.Hint = ""
		}
	}
	return f
}

func whyLeftOut(left sip.LeftOut) finding.Text {
	switch folder.Reason(left.Reason) {
	case folder.Excluded:
		return bilingual("left out by you", "utelämnad av dig")
	case folder.Sheet:
		return bilingual("the saved description", "den sparade beskrivningen")
	}
	return left.Why()
}

func isMissing(f finding.Finding) bool { return strings.HasPrefix(f.Code, "missing-") }
