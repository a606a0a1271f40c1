package desktop

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/home"
	"github.com/fgspubl/fgspubl/modsgen"
)

// What was filled in for a delivery is kept among the settings, so that a corrected edition needs no typing.

const memoryVersion = 1

// memory is a delivered publication's description, without what its files said.
type memory struct {
	Version int      `json:"version"`
	Sheet   string   `json:"sheet"`
	Shared  []string `json:"shared,omitempty"`  // the paths whose values came from a table
	Emptied []string `json:"emptied,omitempty"` // those whose suggestions the user took away
}

// forOneDelivery are the paths whose values must not come back.
var forOneDelivery = []string{statusPath, "delivery.id", "package_id", "accept"}

// memoryKey knows a publication by the identifier in its files, or else by its place and the title in them.
func memoryKey(source string, stated modsgen.Description) string {
	key := source + "\x00" + stated.Title
	if at := slices.IndexFunc(stated.Identifiers, isOwnIdentifier); at >= 0 {
		key = stated.Identifiers[at].Value
	}
	sum := sha256.Sum256([]byte(key))
	return hex.EncodeToString(sum[:16])
}

// isOwnIdentifier is false for the ISSN that all of a journal's issues share.
func isOwnIdentifier(id modsgen.Identifier) bool { return id.Type != "issn" }

func memoryFile(key string) (string, error) {
	dir, err := home.Dir()
	return filepath.Join(dir, "descriptions", key+".json"), err
}

func (d *draft) memory() memory {
	kept, values, suggested := memory{Version: memoryVersion}, d.values(), d.suggested()
	for path, v := range values {
		switch origin := suggested[path].origin; {
		case origin == fromFiles || slices.Contains(forOneDelivery, path):
			delete(values, path)
		case origin == fromTable || origin == fromEarlierTable:
			kept.Shared = append(kept.Shared, path)
		case form.Equal(v, nil):
			kept.Emptied = append(kept.Emptied, path)
		}
	}
	kept.Sheet = form.Parse("").With(values)
	return kept
}

func (m memory) write(key string) error {
	path, err := memoryFile(key)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil { // a description may hold a file's password
		return err
	}
	data, err := json.MarshalIndent(m, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.WriteFile(path, append(data, '\n'), atomicfile.Options{Replace: true})
}

// recall suggests what the publication was last delivered with. What cannot be read is only typed again.
func (w *work) recall() {
	path, _ := memoryFile(w.memoryKey)
	data, _ := os.ReadFile(path)
	var kept memory
	if json.Unmarshal(data, &kept) != nil || kept.Version != memoryVersion {
		return
	}
	d, values := w.draft, form.Parse(kept.Sheet).Values()
	d.sheet = form.Parse(d.sheet.With(form.Values{"profile": values["profile"]}))
	delete(values, "profile")
	source := bilingual("As when you last delivered it", "Som när du senast levererade den")
	for _, path := range kept.Emptied {
		if _, isSuggested := d.suggestions[path]; isSuggested {
			d.suggestions[path] = suggestion{source: source}
		}
	}
	for path, v := range values {
		if path == "files" || path == "cover" || path == "exclude" {
			v.Items = slices.DeleteFunc(v.Items, w.namesNothing)
		}
		switch wasShared := slices.Contains(kept.Shared, path); {
		case form.Equal(v, nil):
		case !wasShared || d.shared == nil:
			d.suggestions[path] = suggestion{v, fromUser, source, d.profile()}
		case !isOfDelivery(path): // an organisation and its agreement must not come from two places
			d.suggestions[path] = suggestion{v, fromEarlierTable, source, d.profile()}
		}
	}
}

// namesNothing reports whether an entry is about a file that is no longer there.
func (w *work) namesNothing(entry *form.Value) bool {
	if entry.Keys["path"] != nil {
		entry = entry.Keys["path"]
	}
	if strings.ContainsAny(entry.Text, "*?[") || !isASCII(entry.Text) { // the disk may spell an accent in another way
		return false
	}
	_, err := os.Lstat(w.onDisk(entry.Text))
	return err != nil
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > '~' })
}
