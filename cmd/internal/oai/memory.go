package oai

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/home"
)

const memoryVersion = 1

var (
	memoryUnreadable = finding.Kind{
		Severity: finding.Warning, Code: "serve-memory-unreadable",
		Message: finding.Text{
			En: "The list of what was served before cannot be read, so records that were removed earlier are not offered as deleted: {0}",
			Sv: "Listan över vad som har lämnats ut går inte att läsa, så poster som togs bort tidigare anges inte som borttagna: {0}",
		},
		Hint: finding.Text{
			En: "It is left as it is. Update fgspubl, restore the file, or remove it to begin anew.",
			Sv: "Den lämnas som den är. Uppdatera fgspubl, återställ filen, eller ta bort den för att börja om.",
		},
	}
	memoryNotSaved = finding.Kind{
		Severity: finding.Warning, Code: "serve-memory-not-saved",
		Message: finding.Text{
			En: "The list of what is served cannot be saved, so deletions will not outlast a restart: {0}",
			Sv: "Listan över vad som lämnas ut går inte att spara, så borttagna poster glöms vid en omstart: {0}",
		},
		Hint: finding.Text{En: "Set FGSPUBL_HOME to a folder that the server may write in.", Sv: "Sätt FGSPUBL_HOME till en mapp som servern får skriva i."},
	}
)

// memory is the file in the user's home that carries a catalogue over a restart.
type memory struct {
	dir, domain string // of the repository
	path        string // empty if the file must not be written
	failing     bool   // the last save failed, and that has been reported
}

// memoryFile is stored, so its keys must stay.
type memoryFile struct {
	Version  int                `json:"version"`
	Folder   string             `json:"folder"` // with Domain, for whoever wonders what the file is of
	Domain   string             `json:"domain"`
	Earliest time.Time          `json:"earliest"`
	Records  []rememberedRecord `json:"records"`
}

type rememberedRecord struct {
	Identifier string    `json:"identifier"`
	Datestamp  time.Time `json:"datestamp"`
	Sheet      string    `json:"sheet,omitempty"`  // from the top of the tree, with "/"
	Digest     string    `json:"digest,omitempty"` // none if it is deleted
	Withheld   bool      `json:"withheld,omitempty"`
	Sets       []string  `json:"sets,omitempty"`
	FormerSets []string  `json:"former_sets,omitempty"`
}

// openMemory also returns the catalogue of the last run, without its metadata, or nil.
func openMemory(dir, domain string) (*memory, *catalogue, finding.List) {
	m := &memory{dir: dir, domain: domain}
	homeDir, err := home.Dir()
	if err != nil {
		return m, nil, finding.List{memoryNotSaved.With(err)}
	}
	name := sha256.Sum256([]byte(realPath(dir) + "\n" + domain))
	path := filepath.Join(homeDir, "serve", fmt.Sprintf("%x.json", name[:8]))
	last, err := m.read(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, syscall.ENOTDIR) {
		return m, nil, finding.List{memoryUnreadable.With(err).At(finding.Place{File: path})}
	}
	m.path = path
	return m, last, nil
}

// realPath is the same however the folder was named.
func realPath(dir string) string {
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		dir = resolved
	}
	return dir
}

func (m *memory) read(path string) (*catalogue, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var file memoryFile
	if err := json.Unmarshal(data, &file); err != nil {
		return nil, err
	}
	if file.Version != memoryVersion {
		return nil, fmt.Errorf("it has version %d, and this program reads version %d", file.Version, memoryVersion)
	}
	c := &catalogue{earliest: file.Earliest}
	for _, r := range file.Records {
		c.records = append(c.records, &record{
			identifier: r.Identifier, datestamp: r.Datestamp, sheet: filepath.Join(m.dir, filepath.FromSlash(r.Sheet)),
			digest: r.Digest, isWithheld: r.Withheld, sets: r.Sets, formerSets: r.FormerSets,
		})
	}
	c.index()
	return c, nil
}

// isKept reports whether deletions will outlast a restart.
func (m *memory) isKept() bool { return m.path != "" && !m.failing }

// save reports the first failure of a series.
func (m *memory) save(c *catalogue) finding.List {
	if m.path == "" {
		return nil
	}
	wasFailing := m.failing
	err := m.write(c)
	m.failing = err != nil
	if m.failing && !wasFailing {
		return finding.List{memoryNotSaved.With(err).At(finding.Place{File: m.path})}
	}
	return nil
}

func (m *memory) write(c *catalogue) error {
	file := memoryFile{Version: memoryVersion, Folder: realPath(m.dir), Domain: m.domain, Earliest: c.earliest.UTC()}
	for _, r := range slices.Concat(c.records, c.withheld) {
		remembered := rememberedRecord{
			Identifier: r.identifier, Datestamp: r.datestamp.UTC(), Digest: r.digest, Withheld: r.isWithheld, Sets: r.sets, FormerSets: r.formerSets,
		}
		if !r.deleted() {
			sheet, _ := filepath.Rel(m.dir, r.sheet) // it was made by joining
			remembered.Sheet = filepath.ToSlash(sheet)
		}
		file.Records = append(file.Records, remembered)
	}
	data, err := json.Marshal(file)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(m.path), 0o755); err != nil {
		return err
	}
	return atomicfile.WriteFile(m.path, data, atomicfile.Options{Replace: true})
}
