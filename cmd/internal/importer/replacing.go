package importer

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
)

// What a package's files meet in a folder that is not empty.

var (
	replacesSource = finding.Kind{
		Code:    "import-replaces-source",
		Message: finding.Text{En: "One of the package's files would replace the package itself.", Sv: "En av paketets filer skulle ersätta själva paketet."},
		Hint:    finding.Text{En: "Choose another folder with -o.", Sv: "Välj en annan mapp med -o."},
	}
	fileNotReplaced = finding.Kind{
		Code: "import-file-not-replaced",
		Message: finding.Text{
			En: `This file does not match its checksum in sip.xml, so "{0}" is left as it is.`,
			Sv: `Filen stämmer inte med sin kontrollsumma i sip.xml, så "{0}" lämnas som den är.`,
		},
		Hint: finding.Text{En: "Get a sound copy of the package.", Sv: "Skaffa en oskadad kopia av paketet."},
	}
	fileLeft = finding.Kind{
		Severity: finding.Warning, Code: "import-file-left",
		Message: finding.Text{En: "This file was in the folder before, and is not in the package.", Sv: "Filen låg i mappen sedan tidigare och finns inte i paketet."},
		Hint:    finding.Text{En: "Remove it, or it is packed with the others.", Sv: "Ta bort den, annars packas den med de andra."},
	}
)

// maxFilesLeft is enough to show that a folder holds more than the package.
const maxFilesLeft = 20

func isSameFile(one, other string) bool {
	a, errA := os.Stat(one)
	b, errB := os.Stat(other)
	return errA == nil && errB == nil && os.SameFile(a, b)
}

// isInPlace reports whether a folder is imported onto itself.
func (p *payload) isInPlace(file packedFile, target string) bool {
	return p.delivery.Form == archiveread.Folder && isSameFile(file.entry.Stored, target)
}

// firstExisting returns a path that unpacking would replace, or "".
func (p *payload) firstExisting(dir string) string {
	if p == nil || ifExists(dir) == "" {
		return ""
	}
	for _, file := range p.files {
		if target := inside(dir, file.target); ifExists(target) != "" && !p.isInPlace(file, target) {
			return target
		}
	}
	return ""
}

func (p *payload) wouldReplaceSource(dir string) bool {
	return p != nil && ifExists(dir) != "" &&
		slices.ContainsFunc(p.files, func(file packedFile) bool { return isSameFile(p.source, inside(dir, file.target)) })
}

// reportFilesLeft tells of what an earlier package had in the folder. It is never removed, since it may be the user's.
func (im *Importer) reportFilesLeft(p *payload, dir string) {
	if p == nil {
		return
	}
	known := map[string]bool{folder.SheetName: true, folder.ShortSheetName: true, fgs.Manifest: true}
	reported := 0
	for _, file := range p.files {
		known[file.target] = true
	}
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error { // pack tells of what cannot be read
		path := filepath.Join(dir, name)
		switch {
		case err != nil || reported == maxFilesLeft:
			return fs.SkipDir
		case entry.IsDir() || known[norm.NFC.String(name)] || isSameFile(p.source, path):
		default:
			if info, err := entry.Info(); err == nil && !archiveread.IsLitter(name, info.Size()) {
				im.report(finding.Place{File: path}, fileLeft.With())
				reported++
			}
		}
		return nil
	})
}
