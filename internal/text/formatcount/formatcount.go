// Package formatcount counts files by their format, for the summary and the receipt.
package formatcount

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
)

// Format has the fields of pronom.Format, so that one converts to the other.
type Format struct{ PUID, Name, Version, MIME string }

// Row is the files of one format, or of all those that got no row of their own.
type Row struct {
	Name  finding.Text
	PUID  string
	Files int
	Size  int64
}

// Tally counts files. Its zero value is empty.
type Tally struct {
	rows []Row
	byID map[string]int
}

// Add counts a file.
func (t *Tally) Add(format Format, size int64) {
	id := cmp.Or(format.PUID, format.Name)
	at, seen := t.byID[id]
	if !seen {
		if t.byID == nil {
			t.byID = map[string]int{}
		}
		at = len(t.rows)
		t.byID[id] = at
		t.rows = append(t.rows, Row{Name: Name(format), PUID: format.PUID})
	}
	t.rows[at].Files++
	t.rows[at].Size += size
}

// Rows returns at most so many rows, the commonest format first.
func (t *Tally) Rows(most int) []Row {
	rows := slices.SortedStableFunc(slices.Values(t.rows), func(a, b Row) int {
		return cmp.Or(b.Files-a.Files, cmp.Compare(b.Size, a.Size))
	})
	if len(rows) <= most {
		return rows
	}
	rest := sum(rows[most-1:])
	rest.Name = finding.Text{En: "{0} other formats", Sv: "{0} andra format"}.With(len(rows) - most + 1)
	return append(rows[:most-1], rest)
}

// Total returns all the files as one row.
func (t *Tally) Total() Row { return sum(t.rows) }

func sum(rows []Row) (all Row) {
	for _, row := range rows {
		all.Files, all.Size = all.Files+row.Files, all.Size+row.Size
	}
	return all
}

// Name words a format, with its version unless the name has it already.
func Name(format Format) finding.Text {
	name := cmp.Or(format.Name, format.PUID)
	if name == "" {
		return finding.Text{En: "Unknown format", Sv: "Okänt format"}
	}
	if !strings.Contains(name+" ", " "+format.Version+" ") {
		name = strings.TrimSpace(name + " " + format.Version)
	}
	return finding.Text{En: name, Sv: name}
}
