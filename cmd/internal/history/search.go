package history

import (
	"crypto/sha256"
	"database/sql"
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"
)

// All returns every delivery, also the unfinished, oldest first. Their publications lack Files.
func (h *History) All() ([]*Delivery, error) {
	deliveries := []*Delivery{}
	byID := map[int64]*Delivery{}
	err := h.eachRow(func(rows *sql.Rows) error {
		d, err := h.scanDelivery(rows)
		deliveries = append(deliveries, d)
		byID[d.id] = d
		return err
	}, "SELECT id, name, sent, url, server, size, sha256, checkpoint, fingerprint FROM deliveries ORDER BY id")
	if err != nil {
		return nil, err
	}
	err = h.eachRow(func(rows *sql.Rows) error {
		var p Publication
		var delivery int64
		var identifiers []byte
		err := rows.Scan(&p.id, &delivery, &p.PackageID, &p.Status, &p.Organisation, &p.OrganisationID, &p.Title, &p.Issued, &p.URL,
			&identifiers, &p.sizes, &p.content)
		if d := byID[delivery]; d != nil { // or else another run has only just begun it
			d.Publications = append(d.Publications, &p)
		}
		return errors.Join(err, json.Unmarshal(identifiers, &p.Identifiers))
	}, `SELECT id, delivery, package_id, status, organisation, organisation_id, title, issued, url, identifiers, sizes, content
		FROM publications ORDER BY id`)
	for _, d := range deliveries {
		d.SummariseStatus()
	}
	slices.SortStableFunc(deliveries, func(a, b *Delivery) int { return a.Sent.Compare(b.Sent) })
	return deliveries, err
}

func (h *History) scanDelivery(rows *sql.Rows) (*Delivery, error) {
	d := &Delivery{}
	var sent string
	err := rows.Scan(&d.id, &d.Name, &sent, &d.URL, &d.Server, &d.Size, &d.SHA256, &d.Checkpoint, &d.Fingerprint)
	if err != nil {
		return d, err
	}
	if len(d.SHA256) != 2*sha256.Size {
		return d, errors.New(d.Name + " has no SHA-256")
	}
	d.setCheckpoint(d.Checkpoint)
	if _, err := os.Stat(h.receiptPath(d)); err == nil {
		d.Receipt = h.receiptPath(d)
	}
	d.Sent, err = time.Parse(time.RFC3339, sent)
	return d, err
}

// Search returns the deliveries that have the text in their name, or in a title or an identifier,
// newest first. Their publications lack Files until [History.LoadFiles].
func (h *History) Search(text string) ([]*Delivery, error) {
	deliveries, err := h.All()
	slices.Reverse(deliveries)
	return slices.DeleteFunc(deliveries, func(d *Delivery) bool { return d.State == Unfinished || len(d.Matching(text)) == 0 }), err
}

// Matching returns the publications that a search for the text has found in the delivery.
func (d *Delivery) Matching(text string) []*Publication {
	if strings.Contains(fold(d.Name), fold(text)) {
		return d.Publications
	}
	wanted, keys := fold(text), keysOfTyped(text)
	return slices.DeleteFunc(slices.Clone(d.Publications), func(p *Publication) bool { return !p.mentions(wanted) && !p.hasKey(keys) })
}

func (p *Publication) mentions(folded string) bool {
	digits := strings.ReplaceAll(folded, "-", "")
	return strings.Contains(fold(p.Title), folded) || fold(p.PackageID) == folded ||
		slices.ContainsFunc(p.Identifiers, func(id Identifier) bool {
			value := fold(id.Value)
			return strings.Contains(value, folded) || id.Type == "isbn" && digits != "" && strings.Contains(value, digits)
		})
}

// LoadFiles gives a delivery's publications their Files.
func (h *History) LoadFiles(d *Delivery) error {
	byID := map[int64]*Publication{}
	for _, p := range d.Publications {
		p.Files = []File{}
		byID[p.id] = p
	}
	return h.eachRow(func(rows *sql.Rows) error {
		var id int64
		var file File
		err := rows.Scan(&id, &file.Name, &file.Size, &file.MD5)
		if p := byID[id]; p != nil {
			p.Files = append(p.Files, file)
		}
		return err
	}, "SELECT publication, name, size, md5 FROM files JOIN publications ON id = publication WHERE delivery = ? ORDER BY files.rowid", d.id)
}

// fold leaves what counts when texts are compared: not case, spacing or Unicode form.
func fold(text string) string {
	return strings.ToLower(norm.NFC.String(strings.Join(strings.Fields(text), " ")))
}
