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
	"path/filepath"
	"time"

	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/modsgen"
)

// journal is where PackEach notes what it has made: one JSON object a line, only ever appended to.
type journal struct {
	path   string
	made   map[string]journalEntry // by name, the last archive that was finished
	claims map[string]journalEntry // by name, one that was begun after that
	torn   bool                    // its last line was cut short
}

type journalEntry struct {
	Name string `json:"name"`
	origin
	Fingerprint string    `json:"fingerprint,omitempty"` // empty in a claim
	Manifest    string    `json:"manifest,omitempty"`    // tells the archive from others, also when it is copied
	Order       string    `json:"order,omitempty"`       // of the files; an entry without it is not packed again for their order
	DoubtedBy   string    `json:"doubted_by,omitempty"`  // the engine and signatures, if reading the files gave a warning
	ID          string    `json:"id,omitempty"`
	Size        int64     `json:"size,omitempty"`
	Modified    time.Time `json:"modified,omitzero"`
}

// origin tells publications apart whose archives would have one name. One stays
// the same while its title, date and identifiers do, or its choice of files does.
// Both are digests, since the journal may be sent along and must not tell of the user's disk.
type origin struct {
	Work   string `json:"work"`
	Choice string `json:"choice"`
}

func (o origin) isSameAs(other origin) bool { return o.Work == other.Work || o.Choice == other.Choice }

func readJournal(dir string) (*journal, error) {
	j := &journal{path: filepath.Join(dir, folder.JournalName), made: map[string]journalEntry{}, claims: map[string]journalEntry{}}
	data, err := os.ReadFile(j.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for line := range bytes.Lines(data) {
		j.torn = !bytes.HasSuffix(line, []byte("\n"))
		var entry journalEntry
		err := json.Unmarshal(line, &entry)
		switch {
		case err != nil || entry.Name == "": // costs no more than packing that archive again
		case entry.Fingerprint == "":
			j.claims[entry.Name] = entry
		default:
			j.made[entry.Name] = entry
			delete(j.claims, entry.Name)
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
		line = append([]byte("\n"), line...)
		j.torn = false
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

// existingFile is a file that has an archive's name.
type existingFile struct {
	journalEntry      // of the run that wrote it; zero if none did
	isPackage    bool // or what is left of one of ours
	isUntouched  bool // since it was written
	isKept       bool // by a publication of this run
}

// existingFile returns nil if the name is free.
func (j *journal) existingFile(ctx context.Context, name string) *existingFile {
	path := filepath.Join(filepath.Dir(j.path), name)
	info, err := os.Lstat(path)
	if err != nil {
		return nil
	}
	made, wasMade := j.made[name]
	if wasMade && info.Size() == made.Size && info.ModTime().Equal(made.Modified) {
		return &existingFile{journalEntry: made, isPackage: true, isUntouched: true}
	}
	switch found := probeArchive(ctx, path); {
	case wasMade && (found.manifest != "" && found.manifest == made.Manifest || found.isDamaged):
		return &existingFile{journalEntry: made, isPackage: true}
	case found.isPackage():
		return &existingFile{journalEntry: j.claims[name], isPackage: true}
	}
	return &existingFile{}
}

// originFrom takes the publication's folder as seen from the archives', so that both may be moved together.
func (p *publication) originFrom(output string) origin {
	dir := absolutePath(p.dir)
	if relative, err := filepath.Rel(absolutePath(output), dir); err == nil {
		dir = relative
	}
	digest := func(parts []string) string {
		sum := sha256.Sum256(fmt.Appendf(nil, "%q %q", filepath.ToSlash(dir), parts))
		return hex.EncodeToString(sum[:8])
	}
	work := append([]string{p.Title, p.Issued}, p.chosen[:min(1, len(p.chosen))]...)
	for _, id := range p.Identifiers {
		work = append(work, id.Value)
	}
	return origin{Work: digest(work), Choice: digest(p.chosen)}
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

// orderDigest sums up the order in which sip.xml lists the files.
func (p *publication) orderDigest() string {
	sum := sha256.Sum256(fmt.Append(nil, p.order))
	return hex.EncodeToString(sum[:8])
}
