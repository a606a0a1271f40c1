package folder

import (
	"path"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
)

// Reason is why something is not packed. The words are part of the JSON result.
type Reason string

// The reasons.
const (
	Sheet       Reason = "sheet"
	Output      Reason = "output"
	Excluded    Reason = "excluded"
	System      Reason = "system"
	EmptyFolder Reason = "empty-folder"
	Link        Reason = "link"
	Special     Reason = "special"
)

// LeftOut is a file or folder that is not packed.
type LeftOut struct {
	Path   string // from the top of the folder, with forward slashes
	Reason Reason
}

var (
	emptyFolder = finding.Kind{
		Severity: finding.Warning,
		Code:     "empty-folder",
		Message:  finding.Text{En: "This folder is empty, and is left out.", Sv: "Mappen är tom och tas inte med."},
		Hint: finding.Text{
			En: "Put its files in it if they are missing. Otherwise remove it, or list it under exclude.",
			Sv: "Lägg dit filerna om de saknas. Annars kan du ta bort mappen eller ange den under exclude.",
		},
	}
	specialFile = finding.Kind{
		Severity: finding.Warning,
		Code:     "special-file",
		Message: finding.Text{
			En: "This is a pipe, a socket or a device, not a file, and is left out.",
			Sv: "Det här är ingen vanlig fil, utan en pipe, en socket eller en enhet, och tas inte med.",
		},
		Hint: finding.Text{En: "Remove it, or list it under exclude.", Sv: "Ta bort den, eller ange den under exclude."},
	}
	brokenLink = finding.Kind{
		Severity: finding.Warning,
		Code:     "link-broken",
		Message:  finding.Text{En: "This link leads nowhere, and is left out.", Sv: "Länken leder ingenstans och tas inte med."},
		Hint: finding.Text{
			En: "Put the file itself in its place, or list the link under exclude.",
			Sv: "Lägg själva filen på länkens plats, eller ange länken under exclude.",
		},
	}
	outsideLink = finding.Kind{
		Severity: finding.Warning,
		Code:     "link-outside",
		Message:  finding.Text{En: "This link leads out of the folder, and is left out.", Sv: "Länken leder ut ur mappen och tas inte med."},
		Hint: finding.Text{
			En: "Copy what it leads to into the folder if that belongs to the publication, or list the link under exclude.",
			Sv: "Kopiera in det som länken leder till om det hör till publikationen, eller ange länken under exclude.",
		},
	}
	folderLink = finding.Kind{
		Severity: finding.Warning,
		Code:     "link-to-folder",
		Message: finding.Text{
			En: "This link to a folder is left out. The folder's files are packed where they lie.",
			Sv: "Länken leder till en mapp och tas inte med. Mappens filer packas där de ligger.",
		},
		Hint: specialFile.Hint,
	}
)

// unpackable says why a node is neither a file nor a folder to pack.
func unpackable(k kind) (Reason, finding.Kind) {
	switch k {
	case kindBrokenLink:
		return Link, brokenLink
	case kindOutsideLink:
		return Link, outsideLink
	case kindFolderLink:
		return Link, folderLink
	default:
		return Special, specialFile
	}
}

// IsLitter knows what systems and office programs put in folders unasked. A folder's size is negative.
func IsLitter(name string, size int64) bool {
	name = fold(name)
	switch name {
	case ".ds_store", ".localized", "icon\r", "__macosx", ".spotlight-v100", ".fseventsd", ".trashes", ".temporaryitems",
		"thumbs.db", "ehthumbs.db", "desktop.ini", "$recycle.bin", "system volume information", JournalName:
		return true
	case ".appledouble", ".appledb", ".appledesktop", ".apdisk", ".volumeicon.icns", ".com.apple.timemachine.donotpresent":
		return true
	}
	if size < 0 {
		return isBinOrVersionStore(name)
	}
	// Microsoft Office's owner files have a fixed size, of 162 or 165 bytes.
	const ownerFileSize = 165
	return strings.HasPrefix(name, "._") || atomicfile.IsTemporary(name) ||
		strings.HasPrefix(name, ".~lock.") && strings.HasSuffix(name, "#") ||
		strings.HasPrefix(name, "~$") && size <= ownerFileSize
}

// isBinOrVersionStore knows the folders where systems, file servers and synchronisers
// keep deleted files, old versions and thumbnails. Their owner does not see them, and does not mean to give them away.
func isBinOrVersionStore(foldedName string) bool {
	switch foldedName {
	case ".trash", "recycler", "network trash folder", "#recycle", "@recycle", ".recycle", "lost+found",
		".documentrevisions-v100", ".mobilebackups", "#snapshot", "@recently-snapshot", ".snapshot", "~snapshot", ".stversions",
		"@eadir", ".@__thumb", ".dropbox.cache", ".tmp.drivedownload", ".tmp.driveupload":
		return true
	}
	user, isLinuxBin := strings.CutPrefix(foldedName, ".trash-")
	return isLinuxBin && strings.Trim(user, "0123456789") == ""
}

func isSystemFile(n *node) bool {
	if n.kind == kindFolder {
		return IsLitter(n.onDisk, -1)
	}
	return IsLitter(n.onDisk, n.size)
}

// inCloudOnly returns the name of the file that an iCloud placeholder stands for.
func inCloudOnly(n *node) (string, bool) {
	if path.Ext(n.name) != ".icloud" || n.name == ".icloud" {
		return "", false
	}
	return strings.CutPrefix(strings.TrimSuffix(n.name, ".icloud"), ".")
}
