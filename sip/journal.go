package sip

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"time"

	"github.com/fgspubl/fgspubl/modsgen"
)

// journalName is the file in which PackEach notes what it has made: one JSON
// object a line, only ever appended to, where the last line on an archive counts.
const journalName = ".fgspubl-journal"

type journal struct {
	path    string
	entries map[string]journalEntry // by name
	torn    bool                    // its last line was cut short
}

type journalEntry struct {
	Name        string    `json:"name"`
	Source      string    `json:"source,omitempty"`      // tells publications apart whose archives would have one name
	Fingerprint string    `json:"fingerprint,omitempty"` // empty while the archive is being written
	ID          string    `json:"id,omitempty"`
	Size        int64     `json:"size,omitempty"`
	Modified    time.Time `json:"modified,omitzero"`
}

func readJournal(dir string) (*journal, error) {
	j := &journal{path: filepath.Join(dir, journalName), entries: map[string]journalEntry{}}
	data, err := os.ReadFile(j.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for line := range bytes.Lines(data) {
		j.torn = !bytes.HasSuffix(line, []byte("\n"))
		// A damaged line costs no more than packing that archive again.
		if entry := (journalEntry{}); json.Unmarshal(line, &entry) == nil && entry.Name != "" {
			j.entries[entry.Name] = entry
		}
	}
	return j, nil
}

func (j *journal) note(entry journalEntry) error {
	line, err := json.Marshal(entry)
	if err != nil {
		return err
	}
	if j.torn {
		line, j.torn = append([]byte("\n"), line...), false
	}
	if err := os.MkdirAll(filepath.Dir(j.path), 0o755); err != nil {
		return err
	}
	file, err := os.OpenFile(j.path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o644)
	if err != nil {
		return err
	}
	_, err = file.Write(append(line, '\n'))
	return errors.Join(err, file.Close())
}

// stillHolds reports whether the archive is as it was written. One that has only been copied or touched is read through.
func (e journalEntry) stillHolds(ctx context.Context, archive string) bool {
	info, err := os.Stat(archive)
	if err != nil || info.Size() != e.Size {
		return false
	}
	if !info.ModTime().Equal(e.Modified) {
		_, err = Verify(ctx, archive, VerifyOptions{})
	}
	return err == nil
}

// source stands for the publication's folder as seen from the archives', so that both may be moved together.
// A publication that takes only some of a folder's files may share it with others, so its first file counts too.
func (p *publication) source(output string) string {
	dir := absolutePath(p.dir)
	if relative, err := filepath.Rel(absolutePath(output), dir); err == nil {
		dir = relative
	}
	// The journal may be sent along, and must not tell of the user's disk.
	sum := sha256.Sum256([]byte(path.Join(filepath.ToSlash(dir), p.firstChosen)))
	return hex.EncodeToString(sum[:8])
}

// fingerprint sums up all that decides a publication's archive, without reading its files.
func (p *publication) fingerprint(options PackOptions) string {
	sum := sha256.New()
	sum.Write(modsgen.Embed(&p.Description, p.Profile))
	fmt.Fprintf(sum, "%q %q %q %v %d\n", p.Delivery, p.PackageID, p.archiveFolder, options.Compress, options.Date.Unix())
	for i := range p.files {
		file, notes := &p.files[i], p.notesOn(i)
		fmt.Fprintf(sum, "%q %d %d %q %v %v\n", file.Name, file.Size, file.Modified.UnixNano(), notes.role(), notes.format, notes.encryption)
		sum.Write(modsgen.EmbedPart(notes.part, file.Original))
	}
	return hex.EncodeToString(sum.Sum(nil))
}
