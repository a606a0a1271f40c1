package download

import "github.com/fgspubl/fgspubl/finding"

// Only what a rerun may cure is an error: a dead link must not fail every night's import.

var fetchByHand = finding.Text{
	En: "Open the address in a browser. Put the file beside the sheet, or have the link corrected in the repository.",
	Sv: "Öppna adressen i en webbläsare. Lägg filen bredvid metadatafilen, eller låt rätta länken i arkivet.",
}

var (
	// OtherHost takes an address and its host.
	OtherHost = finding.Kind{
		Severity: finding.Warning, Code: "import-file-other-host",
		Message: finding.Text{
			En: "Nothing is fetched from {1}, since you have not named that host. It has {0}",
			Sv: "Inget hämtas från {1}, eftersom du inte har angett den servern. Där finns {0}",
		},
		Hint: allowHost,
	}
	redirectedAway = finding.Kind{
		Severity: finding.Warning, Code: "import-file-redirected",
		Message: finding.Text{
			En: "The full text is not fetched: {0} leads on to {1}, a host that you have not named.",
			Sv: "Fulltexten hämtas inte: {0} leder vidare till {1}, en server som du inte har angett.",
		},
		Hint: allowHost,
	}
	allowHost = finding.Text{
		En: "If the repository keeps its files there, add --files-from {1}",
		Sv: "Om arkivet har sina filer där lägger du till --files-from {1}",
	}
	notADocument = finding.Kind{
		Severity: finding.Warning, Code: "import-file-web-page",
		Message: finding.Text{
			En: "The full text is not fetched: {0} gives a web page, a message or nothing, as when one must log in.",
			Sv: "Fulltexten hämtas inte: {0} ger en webbsida, ett meddelande eller ingenting, som när det krävs inloggning.",
		},
		Hint: fetchByHand,
	}
	refused = finding.Kind{
		Severity: finding.Warning, Code: "import-file-refused",
		Message: finding.Text{En: "The full text is not fetched: {0} gives {1}.", Sv: "Fulltexten hämtas inte: {0} ger {1}."},
		Hint:    fetchByHand,
	}
	endlessRedirects = finding.Text{En: "redirects without end", Sv: "omdirigeringar utan slut"}
	tooLarge         = finding.Kind{
		Severity: finding.Warning, Code: "import-file-too-large",
		Message: finding.Text{En: "The full text is not fetched: {0} is larger than {1}.", Sv: "Fulltexten hämtas inte: {0} är större än {1}."},
		Hint:    finding.Text{En: "Raise the limit with --max-file-size.", Sv: "Höj gränsen med --max-file-size."},
	}
	failed = finding.Kind{
		Code:    "import-file-failed",
		Message: finding.Text{En: "The download of {0} failed: {1}", Sv: "Hämtningen av {0} misslyckades: {1}"},
		Hint:    finding.Text{En: "Run the same import again. It fetches only what is missing.", Sv: "Kör samma import igen. Den hämtar bara det som saknas."},
	}
)
