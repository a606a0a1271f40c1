package sheet

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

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

// IsSpreadsheet reports whether Read takes the file for a spreadsheet, by the ending of its name.
func IsSpreadsheet(path string) bool {
	// The last two are known only so that their owners can be told how to save them.
	return slices.Contains([]string{".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls", ".numbers"}, strings.ToLower(filepath.Ext(path))) &&
		!strings.HasPrefix(strings.ToLower(filepath.Base(path)), "metadata.y")
}
