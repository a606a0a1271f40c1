package upload

import (
	"github.com/fgspubl/fgspubl/finding"
)

var (
	alreadyThere = finding.Kind{
		Code: "send-exists",
		Message: finding.Text{
			En: "The server already has a file called {0}, of {1} bytes; yours has {2}.",
			Sv: "Servern har redan en fil som heter {0}, på {1} byte; din har {2}.",
		},
		Hint: finding.Text{En: "Give the delivery another name, or replace the file with --force.", Sv: "Ge leveransen ett annat namn, eller ersätt filen med --force."},
	}
	mayBeThere = finding.Kind{
		Code: "send-may-exist",
		Message: finding.Text{
			En: "You have sent a file called {0} to this server before, and it does not show whether that is still there.",
			Sv: "Du har redan skickat en fil som heter {0} till den här servern, och den visar inte om filen ligger kvar.",
		},
		Hint: alreadyThere.Hint,
	}
	nameUnchecked = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-name-unchecked",
		Message: finding.Text{
			En: "The server does not show its files, so it could not be checked whether it already had one called {0}.",
			Sv: "Servern visar inte sina filer, så det gick inte att kontrollera om den redan hade en som heter {0}.",
		},
		Hint: finding.Text{
			En: "No delivery from this computer has had that name there. Make sure that none from elsewhere has.",
			Sv: "Ingen leverans från den här datorn har haft det namnet där. Se till att ingen annan heller har haft det.",
		},
	}
	wrongSize = finding.Kind{
		Code: "send-size",
		Message: finding.Text{
			En: "The server holds {1} bytes of {0}, but {2} were sent.",
			Sv: "Servern har {1} byte av {0}, men {2} skickades.",
		},
		Hint: finding.Text{
			En: "Send it again. If this recurs, ask the server's owner whether there is room.",
			Sv: "Skicka igen. Om det upprepas, fråga den som driver servern om det finns plats.",
		},
	}
	sizeUnchecked = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-size-unchecked",
		Message: finding.Text{
			En: "The server took {0}, but does not show its size.",
			Sv: "Servern tog emot {0}, men visar inte filens storlek.",
		},
		Hint: finding.Text{En: "Ask the receiver to confirm that all {1} bytes came.", Sv: "Be mottagaren bekräfta att alla {1} byte kom fram."},
	}
	sentDirectly = finding.Kind{
		Severity: finding.Note,
		Code:     "send-no-rename",
		Message: finding.Text{
			En: "The server allows no temporary name, so {0} had its own name while it was being sent.",
			Sv: "Servern tillåter inget tillfälligt namn, så {0} hade sitt riktiga namn medan den skickades.",
		},
		Hint: finding.Text{En: "Nothing needs to be done.", Sv: "Du behöver inte göra något."},
	}
	leftBehind = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-left-behind",
		Message: finding.Text{
			En: "The server still has {0}, which is not a finished delivery.",
			Sv: "På servern ligger {0} kvar, och det är ingen färdig leverans.",
		},
		Hint: finding.Text{En: "Ask the server's owner to remove it.", Sv: "Be den som driver servern att ta bort den."},
	}
	takenAsPart = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-taken-early",
		Message: finding.Text{
			En: "The server took the file away while it still had its temporary name, {0}. It was therefore sent again under its own.",
			Sv: "Servern hämtade undan filen medan den hade sitt tillfälliga namn, {0}. Den skickades därför en gång till under sitt riktiga.",
		},
		Hint: finding.Text{
			En: "Ask the receiver to disregard the first copy. From now on this server gets no temporary name, as with --no-temp-name.",
			Sv: "Be mottagaren bortse från den första kopian. Från och med nu används inget tillfälligt namn på den här servern, som med --no-temp-name.",
		},
	}
	renameRefused = finding.Kind{
		Severity: finding.Note,
		Code:     "send-rename-refused",
		Message: finding.Text{
			En: "The server refused to rename {0}, so the file was uploaded twice.",
			Sv: "Servern ville inte byta namn på {0}, så filen laddades upp två gånger.",
		},
		Hint: finding.Text{
			En: "From now on this server gets no temporary name, as with --no-temp-name.",
			Sv: "Från och med nu används inget tillfälligt namn på den här servern, som med --no-temp-name.",
		},
	}
	quirkNotSaved = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-quirk-not-saved",
		Message: finding.Text{
			En: "What was learnt about the server could not be saved for next time: {0}",
			Sv: "Det gick inte att spara hur servern fungerar till nästa gång: {0}",
		},
		Hint: trustNotSaved.Hint,
	}
	probablyTaken = finding.Kind{
		Severity: finding.Warning,
		Code:     "send-probably-taken",
		Message: finding.Text{
			En: "All of {0} was uploaded, but the server's last answer was lost and the file is gone. It has probably been taken, and was not sent again.",
			Sv: "Hela {0} laddades upp, men serverns sista svar kom bort och filen är borta. Den har troligen hämtats, och skickades inte igen.",
		},
		Hint: finding.Text{
			En: `Ask the receiver to confirm it. If it never came, run "fgspubl history forget {0}" and send again.`,
			Sv: `Be mottagaren bekräfta det. Om den aldrig kom fram kör du "fgspubl history forget {0}" och skickar igen.`,
		},
	}
	// Uncertain is for an upload that may or may not have arrived.
	Uncertain = finding.Kind{
		Code: "send-uncertain",
		Message: finding.Text{
			En: "It is not known whether {0} arrived: the upload was cut off at its very end, and the file has not been seen on the server since. It is not sent again unasked.",
			Sv: "Det är okänt om {0} kom fram: uppladdningen bröts alldeles i slutet, och filen har inte setts på servern sedan dess. Den skickas inte igen förrän du säger till.",
		},
		Hint: finding.Text{
			En: `It has probably been taken. Ask the receiver, and run "fgspubl history confirm {0}" if it came, or "fgspubl history forget {0}" if not.`,
			Sv: `Den har troligen hämtats. Fråga mottagaren, och kör "fgspubl history confirm {0}" om den kom fram, annars "fgspubl history forget {0}".`,
		},
	}
)
