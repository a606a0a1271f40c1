package upload

import (
	"os"
	"strings"
)

// quirk is something that an upload has learnt about a server's folder, at a cost worth saving next time.
type quirk string

const (
	noTempName quirk = "no-temp-name" // a file is taken under its temporary name, or keeps it
	hidesFiles quirk = "hides-files"  // a file that is there does not show
)

// quirksFile has a line "quirk folder" for each. Lines of other forms are passed over.
const (
	quirksFile    = "server-quirks.txt"
	quirksHeading = "# fgspubl server quirks, version 1. Remove a line to have it found out again."
)

func (q quirk) line(to Address) string { return string(q) + " " + to.Folder() }

func (q quirk) isKnownOf(to Address) bool {
	text, _ := readSetting(quirksFile) // what cannot be read is found out again
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) == q.line(to) {
			return true
		}
	}
	return false
}

func (q quirk) remember(to Address) error {
	if q.isKnownOf(to) {
		return nil
	}
	line := q.line(to)
	if _, err := os.Stat(settingPath(quirksFile)); err != nil {
		line = quirksHeading + "\n" + line
	}
	return appendSetting(quirksFile, line)
}
