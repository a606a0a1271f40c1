package desktop

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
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
	fillInRow     = bilingual("Fill it in in the spreadsheet.", "Fyll i det i kalkylarket.")
	chooseColumn  = bilingual("Under Columns, choose what it holds or that it is to be ignored.", "Välj under Kolumner vad den innehåller, eller att den ska hoppas över.")
	giveTheFormat = bilingual("It is packed all the same. If you know the format, open the file's details and give it.",
		"Filen packas ändå. Om du vet formatet kan du öppna filens uppgifter och ange det.")
)

// formMessages are by code, and only for a finding beside its field.
var formMessages = map[string]finding.Text{
	"deliver-held": bilingual("It is held back, since a warning says that it may be the wrong thing to deliver.",
		"Den hålls kvar, eftersom en varning tyder på att det kan vara fel sak att leverera."),
	"same-identifier": bilingual("Another publication has the same identifier or address, and KB would take them for one.",
		"En annan publikation har samma identifikator eller adress, så KB skulle ta dem för en och samma."),
	"package-id-repeated":        bilingual("Another publication has the same package id.", "En annan publikation har samma paket-id."),
	"missing-url":                bilingual("The web address is missing.", "Webbadressen saknas."),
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
	"placeholder-without-value":  bilingual("Give the publication that value, or an address of its own.", "Ge publikationen det värdet, eller en egen adress."),
	"deliver-held":               bilingual("Fix it, or accept the warning if all is as it should be.", "Rätta till det, eller godta varningen om allt är som det ska."),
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
	"no-header": bilingual("Give the columns headings such as Title and ISBN, or say under Columns what they hold.",
		"Ge kolumnerna rubriker som Titel och ISBN, eller välj under Kolumner vad de innehåller."),
	"unknown-columns": bilingual("Under Columns you can choose what they hold. Columns of your own do no harm.",
		"Under Kolumner kan du välja vad de innehåller. Egna kolumner gör ingen skada."),
	"hidden-column":     chooseColumn,
	"remark-in-heading": chooseColumn,
	"repeated-column":   bilingual("Under Columns, choose to ignore one of them.", "Välj under Kolumner att den ena ska hoppas över."),
	"edition-like-print-run": bilingual(`KB asks for the edition in words, such as "Second edition", and not for the number of copies.`,
		`Ange upplagan i ord, till exempel "Andra upplagan", och inte antalet exemplar.`),
	"placeholder-without-value": fillInRow,
	"deliver-held": bilingual(`Fix it. If all is as it should be, write the warning's code in a column headed "Accept".`,
		`Rätta till det. Om allt är som det ska skriver du varningens kod i en kolumn med rubriken "Godta".`),
	"file-locked": bilingual("The law asks for the password or key along with the file. Use an unlocked copy, or give it among the file's details.",
		"Lagen kräver att lösenordet eller nyckeln följer med. Använd en olåst kopia, eller ange det bland filens uppgifter."),
	"several-publications": bilingual("Each book needs a package of its own.", "Varje bok ska ha ett eget paket."),
	"example-agreement":    bilingual("Fill in the number that KB gave you.", "Fyll i numret som ni har fått av KB."),
	"files-not-taken": bilingual("If they are to be delivered, put each with the publication that it belongs to.",
		"Om de ska levereras lägger du var och en hos den publikation som den hör till."),
	"send-uncertain": bilingual("Ask KB, and give the answer under Earlier deliveries on the first screen.",
		"Fråga KB och ange svaret under Tidigare leveranser på startsidan."),
	"name-order":                        bilingual("Write a person as Family name, Given name.", "Skriv personer som Efternamn, Förnamn."),
	"defaults-used":                     {},
	"delivered-before":                  {},
	"delivered-before-with-other-files": bilingual("Deliver it from the form, and it goes as a new version.", "Leverera den från formuläret, så skickas den som en ny version."),
	"keychain-failed":                   bilingual("Type the password in the password box.", "Skriv lösenordet i lösenordsrutan."),
	"deliver-address-names-file":        bilingual("Give only the server and the folder.", "Ange bara servern och mappen."),
	"send-address":                      bilingual("Check the server's name against what KB gave you.", "Jämför serverns namn med det du fått av KB."),
	"send-password-in-address":          bilingual("Take it out, and type it in the password box.", "Ta bort det och skriv det i lösenordsrutan."),
	"send-zip":                          bilingual("Choose Tar next time, unless you have agreed on zip.", "Välj Tar nästa gång, om ni inte har kommit överens om zip."),
	"send-no-password":                  bilingual("Type it in the password box.", "Skriv det i lösenordsrutan."),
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
	if isMissing(f) && isSpreadsheetName(f.File) && f.Code != "missing-files" {
		f.Hint = fillInRow.In(language)
	}
	if message, found := formMessages[f.Code]; found && isInForm {
		f.Message = message.In(language)
	}
	if hint, found := formHints[f.Code]; isInForm && (found || isMissing(f)) {
		f.Hint = hint.In(language)
	} else if hint, found := windowHints[f.Code]; found {
		f.Hint = hint.In(language)
	}
	f.Hint = withoutSheetAdvice(f.Hint)
	return f
}

// forReceipt words a finding as the window does, and names no sheet that was never saved.
func forReceipt(f finding.Finding) finding.Finding {
	if _, err := os.Lstat(f.File); isSheet(f.File) && (err != nil || !filepath.IsAbs(f.File)) {
		f = f.At(finding.Place{})
	}
	return f.WithHint(bilingual(reword(f, finding.English, false).Hint, reword(f, finding.Swedish, false).Hint))
}

var (
	sentence = regexp.MustCompile(`.*?(?:[.?](?: |$)|$)`)
	// sheetAdvice knows a command, a flag, a sheet's file and a key with its value.
	sheetAdvice = regexp.MustCompile(`"fgspubl |: fgspubl | --?[a-z]|FGSPUBL_|\.yaml|"-? ?[a-z_.]+: |[Uu]nder "?(delivery|columns|files|exclude|include|folder|encryption|format)\b`)
)

// withoutSheetAdvice takes out the sentences that only someone with a sheet and a terminal can follow.
func withoutSheetAdvice(hint string) string {
	if !sheetAdvice.MatchString(hint) {
		return hint
	}
	kept := slices.DeleteFunc(sentence.FindAllString(hint, -1), sheetAdvice.MatchString)
	return strings.TrimSpace(strings.Join(kept, ""))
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
