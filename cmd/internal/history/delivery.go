package history

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
)

var noSuchDelivery = finding.Kind{
	Code:    "history-no-such-delivery",
	Message: finding.Text{En: `The history has no delivery called "{0}".`, Sv: `Det finns ingen leverans som heter "{0}" i historiken.`},
	Hint:    finding.Text{En: `"fgspubl history" lists them.`, Sv: `"fgspubl history" visar vilka som finns.`},
}

// Delivery is one archive.
type Delivery struct {
	Name   string    `json:"name"`
	Sent   time.Time `json:"sent"`
	URL    string    `json:"url"` // empty if it went another way
	Size   int64     `json:"size"`
	SHA256 string    `json:"sha256"`
	// Status is that of its publications, such as "NEW", or "NEW, VERSION" if they differ.
	Status       string         `json:"status"`
	State        State          `json:"state"`
	Receipt      string         `json:"receipt"` // the path of the page, if there is one
	Publications []*Publication `json:"publications"`

	Server      string            `json:"-"` // the folder that it went to, as [upload.Address.Folder] spells it
	Checkpoint  upload.Checkpoint `json:"-"`
	Fingerprint string            `json:"-"` // of what deliver packed it from; empty if the user packed it

	id int64
}

// State says whether a delivery has arrived.
type State string

// The states.
const (
	Delivered  State = "delivered"
	Uncertain  State = "uncertain"  // its upload stopped at the very end
	Unfinished State = "unfinished" // it stopped before that
)

// arrived is the checkpoint after all of an upload's own.
const arrived upload.Checkpoint = "delivered"

// Upload returns what the server knows the delivery by.
func (d *Delivery) Upload() upload.Unfinished {
	return upload.Unfinished{Name: d.Name, Size: d.Size, SHA256: d.SHA256, Checkpoint: d.Checkpoint}
}

func (d *Delivery) setCheckpoint(checkpoint upload.Checkpoint) {
	d.Checkpoint = checkpoint
	switch {
	case checkpoint == arrived:
		d.State = Delivered
	case checkpoint.MayHaveArrived():
		d.State = Uncertain
	default:
		d.State = Unfinished
	}
}

// SummariseStatus sets Status from the publications.
func (d *Delivery) SummariseStatus() {
	var statuses []string
	for _, p := range d.Publications {
		if p.Status != "" && !slices.Contains(statuses, p.Status) {
			statuses = append(statuses, p.Status)
		}
	}
	slices.Sort(statuses)
	d.Status = strings.Join(statuses, ", ")
}

// Begin enters a delivery that is about to be sent.
func (h *History) Begin(d *Delivery) error { return h.insert(d, upload.Unseen) }

// Add enters a delivery that has arrived.
func (h *History) Add(d *Delivery) error { return h.insert(d, arrived) }

func (h *History) insert(d *Delivery, checkpoint upload.Checkpoint) error {
	err := h.write(func(tx *sql.Tx) error {
		err := tx.QueryRow(`INSERT INTO deliveries (name, sent, url, server, size, sha256, checkpoint, fingerprint)
			VALUES (?, '', ?, ?, ?, ?, '', ?) RETURNING id`, d.Name, d.URL, d.Server, d.Size, d.SHA256, d.Fingerprint).Scan(&d.id)
		if err != nil {
			return err
		}
		if err := insertPublications(tx, d); err != nil {
			return err
		}
		return storeCheckpoint(tx, d, checkpoint)
	})
	if err == nil {
		d.setCheckpoint(checkpoint)
	}
	return err
}

func insertPublications(tx *sql.Tx, d *Delivery) error {
	addPublication, err := tx.Prepare(`INSERT INTO publications
		(delivery, package_id, status, organisation, organisation_id, title, issued, url, identifiers, sizes, content)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id`)
	if err != nil {
		return err
	}
	addFile, err := tx.Prepare("INSERT INTO files (publication, name, size, md5) VALUES (?, ?, ?, ?)")
	if err != nil {
		return err
	}
	for _, p := range d.Publications {
		identifiers, err := json.Marshal(p.Identifiers)
		if err != nil {
			return err
		}
		err = addPublication.QueryRow(d.id, p.PackageID, p.Status, p.Organisation, p.OrganisationID, p.Title, p.Issued, p.URL,
			string(identifiers), sizesDigest(p.Files), contentDigest(p.Files)).Scan(&p.id)
		if err != nil {
			return err
		}
		for _, file := range p.Files {
			if _, err := addFile.Exec(p.id, file.Name, file.Size, file.MD5); err != nil {
				return err
			}
		}
	}
	return nil
}

// Reach stores how far a delivery has come, and its time.
func (h *History) Reach(d *Delivery, checkpoint upload.Checkpoint) error {
	err := h.write(func(tx *sql.Tx) error { return storeCheckpoint(tx, d, checkpoint) })
	if err == nil {
		d.setCheckpoint(checkpoint)
	}
	return err
}

// Finish stores that a delivery has arrived.
func (h *History) Finish(d *Delivery) error { return h.Reach(d, arrived) }

func storeCheckpoint(tx *sql.Tx, d *Delivery, checkpoint upload.Checkpoint) error {
	_, err := tx.Exec("UPDATE deliveries SET checkpoint = ?, sent = ? WHERE id = ?", string(checkpoint), d.Sent.Format(time.RFC3339), d.id)
	if err != nil || checkpoint == upload.Unseen {
		return err
	}
	if checkpoint == arrived {
		// A file that was replaced by itself is one delivery, and its earlier tries are over.
		_, err = tx.Exec("DELETE FROM deliveries WHERE id != ? AND name = ? AND server = ? AND (sha256 = ? OR checkpoint IN (?, ?))",
			d.id, d.Name, d.Server, d.SHA256, string(upload.Unseen), string(upload.Writing))
	}
	return errors.Join(err, useName(tx, d.Name, d.Server))
}

// Remove takes a delivery out of the history. Its name stays used, if the server has seen it.
func (h *History) Remove(d *Delivery) error {
	return h.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("DELETE FROM deliveries WHERE id = ?", d.id)
		return err
	})
}

// Forget removes the deliveries of a name, so that their publications are due again, and returns them.
func (h *History) Forget(name string) ([]*Delivery, error) { return h.changeNamed(name, h.Remove) }

// Confirm stores that the deliveries of a name have arrived, and returns them.
func (h *History) Confirm(name string) ([]*Delivery, error) { return h.changeNamed(name, h.Finish) }

func (h *History) changeNamed(name string, change func(*Delivery) error) ([]*Delivery, error) {
	deliveries, err := h.Search("")
	if err != nil {
		return nil, err
	}
	deliveries = slices.DeleteFunc(deliveries, func(d *Delivery) bool { return !d.isCalled(name) })
	if len(deliveries) == 0 {
		return nil, fmt.Errorf("%w: %w", finding.ErrInvalid, noSuchDelivery.With(name))
	}
	for _, d := range deliveries {
		if err := h.LoadFiles(d); err != nil {
			return nil, err
		}
		if err := change(d); err != nil {
			return nil, err
		}
	}
	return deliveries, nil
}

// isCalled lets the ending .tar be left out.
func (d *Delivery) isCalled(name string) bool {
	return fold(d.Name) == fold(name) || fold(d.Name) == fold(name+".tar")
}

func useName(tx *sql.Tx, name, server string) error {
	_, err := tx.Exec("INSERT OR IGNORE INTO names (name, server) VALUES (?, ?)", name, server)
	return err
}

// UseName stores that a name is taken on a server.
func (h *History) UseName(name, server string) error {
	return h.write(func(tx *sql.Tx) error { return useName(tx, name, server) })
}

// NameIsUsedAt reports whether a server has seen a name.
func (h *History) NameIsUsedAt(name, server string) (bool, error) {
	return h.hasRow("SELECT 1 FROM names WHERE name = ? AND server = ?", name, server)
}

// NameIsUsed reports whether any delivery has or has had a name.
func (h *History) NameIsUsed(name string) (bool, error) {
	return h.hasRow("SELECT 1 FROM names WHERE name = ?1 UNION SELECT 1 FROM deliveries WHERE name = ?1", name)
}

func (h *History) hasRow(query string, args ...any) (bool, error) {
	found := false
	err := h.eachRow(func(*sql.Rows) error {
		found = true
		return nil
	}, query, args...)
	return found, err
}
