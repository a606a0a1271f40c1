package history

import (
	"context"
	"database/sql"
	"os"
	"path/filepath"
)

// Checksums knows the MD5 of files that have not changed since they were last read.
type Checksums struct {
	history *History
	known   map[string]checksum // by absolute path
	added   []string
}

type checksum struct{ stamp, md5 string }

// Stamp is a file as it was at one moment. Any write to the file gives it another.
type Stamp struct{ path, state string }

// StampOf stamps a file without reading it.
func StampOf(path string) (Stamp, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return Stamp{}, err
	}
	state, err := fileState(path)
	return Stamp{path, state}, err
}

// Checksums loads those that have been saved.
func (h *History) Checksums() (*Checksums, error) {
	c := &Checksums{history: h, known: map[string]checksum{}}
	return c, h.eachRow(func(rows *sql.Rows) error {
		var path string
		var saved checksum
		err := rows.Scan(&path, &saved.stamp, &saved.md5)
		c.known[path] = saved
		return err
	}, "SELECT path, stamp, md5 FROM checksums")
}

// MD5 returns a file's checksum, and reads the file only if it must.
func (c *Checksums) MD5(ctx context.Context, path string) (string, error) {
	stamp, err := StampOf(path)
	if err != nil {
		return "", err
	}
	if saved := c.known[stamp.path]; saved.stamp == stamp.state {
		return saved.md5, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	sum, err := md5Of(ctx, file)
	if err == nil {
		c.Add(stamp, sum)
	}
	return sum, err
}

// Add takes the checksum of a file that was stamped before it was read.
func (c *Checksums) Add(stamp Stamp, md5 string) {
	c.known[stamp.path] = checksum{stamp.state, md5}
	c.added = append(c.added, stamp.path)
}

// Save stores those that are new.
func (c *Checksums) Save() error {
	if len(c.added) == 0 {
		return nil
	}
	added := c.added
	c.added = nil
	return c.history.write(func(tx *sql.Tx) error {
		insert, err := tx.Prepare("INSERT OR REPLACE INTO checksums (path, stamp, md5) VALUES (?, ?, ?)")
		for i := 0; err == nil && i < len(added); i++ {
			_, err = insert.Exec(added[i], c.known[added[i]].stamp, c.known[added[i]].md5)
		}
		return err
	})
}
