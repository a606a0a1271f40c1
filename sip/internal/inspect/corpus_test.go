package inspect

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/internal/files/peek"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

var corpus = flag.String("corpus", "", "a folder of real files to measure on, in place of the reference data's")

// TestRealFiles lists each warning, for a reader to judge, and cuts the other files to 60 %.
func TestRealFiles(t *testing.T) {
	dir := *corpus
	if dir == "" {
		dir = testenv.Reference(t, "formats", "files")
	}
	promised := strings.Fields("pdf epub doc xls ppt docx xlsx pptx odt ods odp jpg jpeg png tif tiff jp2 jpf j2k j2c webp wav mp4 m4a m4b mov mkv webm")
	var files, warned, cut, caught int
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		content, err := os.ReadFile(path)
		files++
		if report := File(path, peek.Bytes(content), true); codeOf(report) != sound {
			warned++
			t.Logf("%s: %s", path, report.Problem.Message)
		} else if slices.Contains(promised, extension(path)) {
			cut++
			if codeOf(File(path, peek.Bytes(content[:len(content)*6/10]), true)) == incomplete {
				caught++
			} else {
				t.Logf("%s: not caught when cut", path)
			}
		}
		return err
	})
	t.Logf("%d of %d files are warned of; %d of %d are caught when cut", warned, files, caught, cut)
	if err != nil || cut == 0 || caught*100 < cut*97 || *corpus == "" && warned > 0 {
		t.Errorf("that falls short; %v", err)
	}
}
