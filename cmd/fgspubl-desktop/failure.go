//go:build desktop

package main

import "github.com/fgspubl/fgspubl/finding"

const exitFailed = 3

var cannotRun = finding.Text{
	En: "fgspubl could not start, or had to stop. Your files are unchanged.\n\n{0}",
	Sv: "fgspubl kunde inte starta eller var tvunget att avsluta. Dina filer är oförändrade.\n\n{0}",
}
