package folder

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	// NothingToPack is for a publication, or a whole input, that has no file.
	NothingToPack = finding.Kind{
		Code:    "nothing-to-pack",
		Message: finding.Text{En: "There is no file to pack.", Sv: "Det finns ingen fil att packa."},
		Hint: finding.Text{
			En: "Put the publication's files in the folder, and check that exclude does not leave them all out.",
			Sv: "Lägg publikationens filer i mappen, och kontrollera att exclude inte utesluter alla.",
		},
	}
	manifestInFolder = finding.Kind{
		Code: "sip-xml-in-folder",
		Message: finding.Text{
			En: "The folder has a sip.xml at its top, and the package needs that name for its own.",
			Sv: "Det ligger en sip.xml överst i mappen, men det namnet behövs till paketets egen sip.xml.",
		},
		Hint: finding.Text{
			En: `If it is left from an earlier package, remove it or list it under exclude. To check a finished package, use "fgspubl verify".`,
			Sv: `Ta bort den eller ange den under exclude om den är kvar från ett tidigare paket. Ett färdigt paket kontrollerar du med "fgspubl verify".`,
		},
	}
	emptyFile = finding.Kind{
		Severity: finding.Warning,
		Code:     "empty-file",
		Message:  finding.Text{En: "This file is empty (0 bytes).", Sv: "Filen är tom (0 byte)."},
		Hint: finding.Text{
			En: "If a copy or a download failed, fetch the file again. If it is not needed, list it under exclude.",
			Sv: "Hämta filen igen om en kopiering eller nedladdning misslyckades. Ange den under exclude om den inte behövs.",
		},
	}
	notDownloaded = finding.Kind{
		Code: "file-not-downloaded",
		Message: finding.Text{
			En: `"{0}" is only in iCloud; this is its placeholder.`,
			Sv: `"{0}" finns bara i iCloud; det här är bara en platshållare.`,
		},
		Hint: finding.Text{
			En: "Choose Download Now for the folder in Finder, or list the placeholder under exclude.",
			Sv: "Välj Hämta nu för mappen i Finder, eller ange platshållaren under exclude.",
		},
	}
	notFound = finding.Kind{
		Code:    "path-not-found",
		Message: finding.Text{En: "There is no such file or folder.", Sv: "Det finns ingen sådan fil eller mapp."},
		Hint: finding.Text{
			En: "Check the spelling. On a command line, put quotes round a path that has spaces.",
			Sv: "Kontrollera stavningen. På kommandoraden ska en sökväg med mellanslag stå inom citattecken.",
		},
	}
	noMatch = finding.Text{
		En: "Nothing that the command can use matches this pattern. Check its folder and its ending.",
		Sv: "Inget som kommandot kan använda passar in på mönstret. Kontrollera mappen och filändelsen.",
	}
	inUse = finding.Kind{
		Code:    "file-in-use",
		Message: finding.Text{En: "This file is open in another program, which has locked it.", Sv: "Filen är öppen i ett annat program, som har låst den."},
		Hint: finding.Text{
			En: "Save and close it there, for example in Excel or Word, and try again.",
			Sv: "Spara och stäng den där, till exempel i Excel eller Word, och försök igen.",
		},
	}
	forbidden = finding.Kind{
		Code:    "read-forbidden",
		Message: finding.Text{En: "You do not have permission to read this.", Sv: "Du har inte behörighet att läsa det här."},
		Hint: finding.Text{
			En: "Ask its owner for permission, or list it under exclude.",
			Sv: "Be ägaren om behörighet, eller ange det under exclude.",
		},
	}
	readFailed = finding.Kind{
		Code:    "read-failed",
		Message: finding.Text{En: "This cannot be read: {0}", Sv: "Det här går inte att läsa: {0}"},
		Hint: finding.Text{
			En: "Close any program that has it open, check that its disk or cloud service is connected, and try again.",
			Sv: "Stäng program som har det öppet, kontrollera att disken eller molntjänsten är ansluten och försök igen.",
		},
	}
	changed = finding.Kind{
		Code:    "file-changed",
		Message: finding.Text{En: "This file changed while it was being packed.", Sv: "Filen ändrades medan den packades."},
		Hint: finding.Text{
			En: "Wait until it is fully saved, copied or synced, and pack again.",
			Sv: "Vänta tills den är färdigsparad, kopierad eller synkroniserad, och packa igen.",
		},
	}
)

// Unreadable words why a file or a folder cannot be read.
func Unreadable(err error) finding.Finding {
	path := ""
	if pathError, hasPath := errors.AsType[*fs.PathError](err); hasPath {
		path, err = pathError.Path, pathError.Err // the finding's place tells the path
	}
	switch {
	case errors.Is(err, ErrChanged):
		return changed.With()
	case IsNotFound(err) && strings.ContainsAny(path[len(filepath.VolumeName(path)):], "*?"):
		return notFound.With().WithHint(noMatch)
	case IsNotFound(err):
		return notFound.With()
	case IsInUse(err):
		return inUse.With()
	case errors.Is(err, fs.ErrPermission):
		return forbidden.With()
	}
	return readFailed.With(err)
}
