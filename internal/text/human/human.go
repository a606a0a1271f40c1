// Package human words sizes and counts for people.
package human

import (
	"fmt"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Bytes words a size in decimal units, such as "12.3 MB".
func Bytes(size int64) finding.Text {
	if size < 1000 {
		return Count(int(size), finding.Text{En: "byte", Sv: "byte"}, finding.Text{En: "bytes", Sv: "byte"})
	}
	value, unit := float64(size)/1000, 0
	for ; value >= 999.95; unit++ {
		value /= 1000
	}
	english := fmt.Sprintf("%.1f %cB", value, "kMGTPE"[unit])
	return finding.Text{En: english, Sv: strings.Replace(english, ".", ",", 1)}
}

// Count words a number with its noun, such as "1 file" or "2 files".
func Count(n int, one, many finding.Text) finding.Text {
	noun := many
	if n == 1 {
		noun = one
	}
	return finding.Text{En: "{0} {1}", Sv: "{0} {1}"}.With(n, noun)
}

// Files words a number of files.
func Files(n int) finding.Text {
	return Count(n, finding.Text{En: "file", Sv: "fil"}, finding.Text{En: "files", Sv: "filer"})
}
