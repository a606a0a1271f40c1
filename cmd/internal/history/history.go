// Package history remembers deliveries, in a SQLite database among the user's settings.
//
// A delivery is entered before its first byte is sent, and its checkpoint is stored before
// each step that could make it arrive. So whenever a run stops, the next knows what to ask the server.
package history

import (
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"
	sqlitelib "modernc.org/sqlite/lib"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/home"
)

var (
	damaged = finding.Kind{
		Code: "history-damaged",
		Message: finding.Text{
			En: "The history of deliveries is damaged, and is left as it is: {0}",
			Sv: "Leveranshistoriken är skadad och lämnas som den är: {0}",
		},
		Hint: finding.Text{
			En: `Put back a copy from your backup. Or move the file away and enter the archives that you have kept with "fgspubl history add"; all else will be due again.`,
			Sv: `Lägg tillbaka en säkerhetskopia. Eller flytta undan filen och för in de arkiv du har sparat med "fgspubl history add"; allt annat kommer då att levereras igen.`,
		},
	}
	tooNew = finding.Kind{
		Code: "history-newer",
		Message: finding.Text{
			En: "The history of deliveries was written by a newer fgspubl (schema version {0}; this one knows {1}), and is left as it is.",
			Sv: "Leveranshistoriken är skriven av en nyare fgspubl (schemaversion {0}; den här kan {1}) och lämnas som den är.",
		},
		Hint: finding.Text{En: "Use the newer release.", Sv: "Använd den nyare versionen av programmet."},
	}
	unusable = finding.Kind{
		Code:    "history-failed",
		Message: finding.Text{En: "The history of deliveries cannot be read or written: {0}", Sv: "Leveranshistoriken går inte att läsa eller skriva: {0}"},
		Hint: finding.Text{
			En: "Check that the disk has room, and that FGSPUBL_HOME is a folder that you can write to.",
			Sv: "Kontrollera att det finns plats på disken, och att FGSPUBL_HOME är en mapp som du kan skriva i.",
		},
	}
)

const (
	fileName      = "history.db"
	applicationID = 0x46475350 // "FGSP"
	schemaVersion = 1
)

const schema = `
CREATE TABLE deliveries (
	id          INTEGER PRIMARY KEY AUTOINCREMENT,
	name        TEXT NOT NULL,
	sent        TEXT NOT NULL,    -- RFC 3339
	url         TEXT NOT NULL,    -- empty if it went another way
	server      TEXT NOT NULL,    -- the folder there, in one spelling
	size        INTEGER NOT NULL,
	sha256      TEXT NOT NULL,
	checkpoint  TEXT NOT NULL,    -- how far the upload has come, or 'delivered'
	fingerprint TEXT NOT NULL     -- of what deliver packed it from
) STRICT;
CREATE TABLE publications (
	id              INTEGER PRIMARY KEY,
	delivery        INTEGER NOT NULL REFERENCES deliveries ON DELETE CASCADE,
	package_id      TEXT NOT NULL,
	status          TEXT NOT NULL,
	organisation    TEXT NOT NULL,
	organisation_id TEXT NOT NULL,
	title           TEXT NOT NULL,
	issued          TEXT NOT NULL,
	url             TEXT NOT NULL,
	identifiers     TEXT NOT NULL, -- JSON
	sizes           TEXT NOT NULL, -- a digest of its files' sizes
	content         TEXT NOT NULL  -- and one of their checksums
) STRICT;
CREATE INDEX publications_by_delivery ON publications (delivery);
CREATE TABLE files (
	publication INTEGER NOT NULL REFERENCES publications ON DELETE CASCADE,
	name        TEXT NOT NULL,
	size        INTEGER NOT NULL,
	md5         TEXT NOT NULL
) STRICT;
CREATE INDEX files_by_publication ON files (publication);
-- A name stays here when its delivery is forgotten.
CREATE TABLE names (
	name   TEXT NOT NULL COLLATE NOCASE,
	server TEXT NOT NULL,
	PRIMARY KEY (name, server)
) STRICT, WITHOUT ROWID;
-- The checksums of files on this computer, so that an unchanged one is not read again.
CREATE TABLE checksums (
	path  TEXT PRIMARY KEY,
	stamp TEXT NOT NULL,
	md5   TEXT NOT NULL
) STRICT, WITHOUT ROWID;
`

// History is the user's deliveries. Its errors are findings.
type History struct {
	dir string
	db  *sql.DB // nil until there is a file
}

// Open opens the history and makes sure that it is whole. If there is none, it is
// empty, and no file is made until something is written.
func Open() (*History, error) {
	dir, err := home.Dir()
	if err != nil {
		return nil, unusable.With(err)
	}
	h := &History{dir: dir}
	if _, err := os.Lstat(h.path()); errors.Is(err, fs.ErrNotExist) {
		return h, nil
	}
	if err := h.open(); err != nil {
		return nil, err
	}
	return h, nil
}

// Close lets go of the file.
func (h *History) Close() {
	if h.db != nil {
		_ = h.db.Close() // every write has been committed
	}
}

// Dir returns the folder that the history lies in.
func (h *History) Dir() string { return h.dir }

func (h *History) path() string { return filepath.Join(h.dir, fileName) }

func connect(path string) (*sql.DB, error) {
	escaped := strings.NewReplacer("%", "%25", "?", "%3F", "#", "%23").Replace(path)
	db, err := sql.Open("sqlite", "file:"+escaped+"?mode=rw&_txlock=immediate&_pragma=busy_timeout(30000)&_pragma=foreign_keys(1)")
	if err == nil {
		db.SetMaxOpenConns(1)
	}
	return db, err
}

func (h *History) open() error {
	db, err := connect(h.path())
	if err != nil {
		return h.explain(err)
	}
	if err := check(db); err != nil {
		return h.explain(errors.Join(err, db.Close()))
	}
	h.db = db
	return nil
}

func check(db *sql.DB) error {
	var application, version int
	if err := db.QueryRow("SELECT * FROM pragma_application_id, pragma_user_version").Scan(&application, &version); err != nil {
		return err
	}
	if version > schemaVersion {
		return tooNew.With(version, schemaVersion)
	}
	// SQLite takes a file that has been emptied for a new database, and then all would be delivered again.
	if application != applicationID || version != schemaVersion {
		return damaged.With(finding.Text{En: "the file is empty, or is something else", Sv: "filen är tom, eller är något annat"})
	}
	var verdict string
	if err := db.QueryRow("PRAGMA integrity_check(1)").Scan(&verdict); err != nil {
		return err
	}
	if verdict != "ok" {
		return damaged.With(strings.Join(strings.Fields(verdict), " "))
	}
	return nil
}

// create builds the database under another name, so that a history is never seen half made.
func (h *History) create() error {
	if err := os.MkdirAll(h.dir, 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(h.dir, ".history-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // it is gone if all went well
	if err := file.Close(); err != nil {
		return err
	}
	db, err := connect(file.Name())
	if err != nil {
		return err
	}
	_, err = db.Exec(fmt.Sprintf("BEGIN; PRAGMA application_id = %d; PRAGMA user_version = %d; %s COMMIT;", applicationID, schemaVersion, schema))
	if err := errors.Join(err, db.Close()); err != nil {
		return err
	}
	disk := atomicfile.RealDisk{}
	if err := disk.Rename(file.Name(), h.path(), false); err != nil && !errors.Is(err, fs.ErrExist) { // another run came first
		return err
	}
	return disk.SyncFolder(h.dir)
}

// write makes all of a change durable, or none of it.
func (h *History) write(change func(*sql.Tx) error) error {
	if h.db == nil {
		if err := h.create(); err != nil {
			return h.explain(err)
		}
		if err := h.open(); err != nil {
			return err
		}
	}
	tx, err := h.db.Begin()
	if err != nil {
		return h.explain(err)
	}
	defer func() { _ = tx.Rollback() }() // after a commit it does nothing
	if err := change(tx); err != nil {
		return h.explain(err)
	}
	return h.explain(tx.Commit())
}

// eachRow calls scan for each row of a query.
func (h *History) eachRow(scan func(*sql.Rows) error, query string, args ...any) error {
	if h.db == nil {
		return nil
	}
	rows, err := h.db.Query(query, args...)
	if err != nil {
		return h.explain(err)
	}
	defer func() { _ = rows.Close() }() // Err tells of any failure
	for rows.Next() {
		if err := scan(rows); err != nil {
			return h.explain(damaged.With(err))
		}
	}
	return h.explain(rows.Err())
}

// explain makes an error a finding about the history's file.
func (h *History) explain(err error) error {
	if err == nil {
		return nil
	}
	place := finding.Place{File: h.path()}
	if f, ok := errors.AsType[finding.Finding](err); ok {
		return f.At(place)
	}
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		const primaryCode = 0xFF
		switch failure.Code() & primaryCode {
		case sqlitelib.SQLITE_CORRUPT, sqlitelib.SQLITE_NOTADB, sqlitelib.SQLITE_ERROR: // the last is for a missing table
			return damaged.With(err).At(place)
		}
	}
	return unusable.With(err).At(place)
}
