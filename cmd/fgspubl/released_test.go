package main

import (
	"flag"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

var releasedProgram = flag.String("released", "", "the `path` of the last release's program")

// TestReleasedFilesOpen has the last release write files, and today's program open them.
func TestReleasedFilesOpen(t *testing.T) {
	if *releasedProgram == "" {
		t.Skip("needs the last release's program: run .ci/promises")
	}
	server := testserver.SFTP(t)
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "released"),
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars,
				"FGSPUBL_HOME="+filepath.Join(env.WorkDir, ".home"), "FGSPUBL_LANG=en", "FGSPUBL_PASSWORD="+testserver.Password,
				"RELEASED="+*releasedProgram, "EXAMPLES="+testenv.Root("examples"),
				"URL="+server.URL, "FINGERPRINT="+server.Fingerprint)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "fill-row": fillRow},
	})
}

// fillRow runs "fill-row WORKBOOK HEADING VALUE...", which fills in the first row under the headings.
func fillRow(script *testscript.TestScript, _ bool, args []string) {
	book, err := excelize.OpenFile(script.MkAbs(args[0]))
	script.Check(err)
	sheet := book.GetSheetName(0)
	for pairs := args[1:]; len(pairs) > 0; pairs = pairs[2:] {
		cells, err := book.SearchSheet(sheet, "(?i)^"+pairs[0]+`\W*$`, true)
		script.Check(err)
		if len(cells) == 0 {
			script.Fatalf("no column is headed %s", pairs[0])
		}
		column, row, err := excelize.CellNameToCoordinates(cells[0])
		script.Check(err)
		below, err := excelize.CoordinatesToCellName(column, row+1)
		script.Check(err)
		script.Check(book.SetCellStr(sheet, below, pairs[1]))
	}
	script.Check(book.Save())
	script.Check(book.Close())
}
