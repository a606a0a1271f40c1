package main

import (
	"context"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
)

var (
	notAWindow = finding.Text{
		En: `This is fgspubl for the command line: open Terminal or PowerShell, and type "fgspubl help". To work in a window, start fgspubl-desktop.`,
		Sv: `Det här är fgspubl för kommandoraden: öppna Terminal eller PowerShell och skriv "fgspubl help". Vill du arbeta i ett fönster startar du fgspubl-desktop.`,
	}
	pressEnter = finding.Text{En: "Press Enter to close the window. ", Sv: "Tryck på Retur för att stänga fönstret. "}
)

// mainInOwnWindow serves a double click, a drop on the program, and a shortcut that
// holds a command. Windows closes the console as soon as the program ends.
func (a *app) mainInOwnWindow(ctx context.Context, args []string) int {
	// Explorer passes what was dropped by its whole path, which no command looks like.
	if len(args) == 0 || filepath.IsAbs(args[0]) {
		a.say(a.stderr, notAWindow)
		a.exitCode = exitUsage
	} else {
		a.main(ctx, args)
	}
	if a.canAsk() && !a.json {
		_, _ = a.askYesNo(ctx, pressEnter) // any answer closes it
	}
	return a.exitCode
}
