package importer

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/importer/download"
	"github.com/fgspubl/fgspubl/internal/metadata/sheettree"
)

const stampVersion = 1

// stamp is a comment in which an import notes what it wrote, so that a later one can tell that from
// the user's work. It stands in the sheet in order to move with it. It is stored, so its keys must stay.
type stamp struct {
	Version int `json:"version"`
	// Keys has a checksum of each value that the record had, such as "title" or "research.status".
	Keys map[string]string `json:"keys"`
	// Kept lists the keys where the sheet had another value than the record.
	Kept []string `json:"kept,omitempty"`
	// CommentLines counts the comments just above the stamp that are the import's, and Comments is their checksum.
	CommentLines int           `json:"comment_lines,omitempty"`
	Comments     string        `json:"comments,omitempty"`
	Files        []fetchedFile `json:"files,omitempty"`
}

// fetchedFile is a full text that lies beside the sheet.
type fetchedFile struct {
	Name     string `json:"name"`
	Address  string `json:"address"` // a checksum, like the next two
	Content  string `json:"content"`
	Revision string `json:"revision"` // of the record, when the server was last asked for the file
	download.Version
}

func checksum(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:4])
}

// findStamp returns a sheet's stamp and its line, or a zero one and -1 if it has none that can be read.
func findStamp(lines []string) (stamp, int) {
	for i, line := range slices.Backward(lines) {
		text, isStamp := strings.CutPrefix(line, sheettree.ImportStamp)
		var found stamp
		if isStamp && json.Unmarshal([]byte(text), &found) == nil && found.Version == stampVersion {
			return found, i
		}
	}
	return stamp{}, -1
}

func (s stamp) line() string {
	text, _ := json.Marshal(s) // it holds only texts and numbers
	return sheettree.ImportStamp + string(text)
}
