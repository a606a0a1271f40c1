package sheet

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

// Find returns the path of a folder's sheet, metadata.yaml or metadata.yml in any case, or "" if it has none.
func Find(dir string) string {
	entries, _ := os.ReadDir(dir) // a folder that cannot be listed has no sheet to offer
	for _, name := range []string{folder.SheetName, folder.ShortSheetName} {
		for _, entry := range entries {
			if strings.EqualFold(entry.Name(), name) && !entry.IsDir() {
				return filepath.Join(dir, entry.Name())
			}
		}
	}
	return ""
}

var spreadsheetBeside = finding.Kind{
	Severity: finding.Note,
	Code:     "spreadsheet-not-read",
	Message:  finding.Text{En: "This spreadsheet is taken for one of the publication's files.", Sv: "Kalkylarket tas för en av publikationens filer."},
	Hint: finding.Text{
		En: `If it lists the publications, name it in place of the folder, as in: fgspubl check "{0}"`,
		Sv: `Om det räknar upp publikationerna, ange det i stället för mappen, som i: fgspubl check "{0}"`,
	},
}

// noteSpreadsheetBeside tells why a sheet may lack a title: it holds what the rows of a spreadsheet share.
func (s *Sheet) noteSpreadsheetBeside(path string) {
	if len(s.Publications) != 1 || s.Publications[0].Title != "" {
		return
	}
	entries, _ := os.ReadDir(filepath.Dir(path)) // the note can be done without
	for _, entry := range entries {
		if isList(entry.Name()) && !entry.IsDir() && !folder.IsLitterEntry(entry) {
			list := filepath.Join(filepath.Dir(path), entry.Name())
			s.Findings = append(s.Findings, spreadsheetBeside.With(list).At(finding.Place{File: list}))
			return
		}
	}
}

// isList leaves out a .txt, which is read as a spreadsheet only when it is asked for.
func isList(path string) bool {
	return IsSpreadsheet(path) && !strings.EqualFold(filepath.Ext(path), ".txt")
}

// IsSpreadsheet reports whether Read takes the file for a spreadsheet, by the ending of its name.
func IsSpreadsheet(path string) bool {
	// The last two are known only so that their owners can be told how to save them.
	return slices.Contains([]string{".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls", ".numbers"}, strings.ToLower(filepath.Ext(path))) &&
		!strings.HasPrefix(strings.ToLower(filepath.Base(path)), "metadata.y")
}
