package pronom

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/home"
	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
)

// An installed release is one file, so that it is replaced whole or not at all.
// It is not kept as DROID's XML, which takes ten times as long to read.
const (
	storeName   = "pronom.json"
	storeLayout = 1
)

type store struct {
	Layout int `json:"layout"`
	*catalog.Catalog
}

var unreadableRelease = finding.Kind{
	Code: "signatures-unreadable",
	Message: finding.Text{
		En: "The installed PRONOM release cannot be read: {0}.",
		Sv: "Den installerade utgåvan av PRONOM går inte att läsa: {0}.",
	},
	Hint: finding.Text{
		En: `Run "fgspubl signatures update", or remove the file.`,
		Sv: `Kör "fgspubl signatures update", eller ta bort filen.`,
	},
}

func storePath() (string, error) {
	dir, err := home.Dir()
	return filepath.Join(dir, storeName), err
}

// load returns the installed release. If there is none, the error is fs.ErrNotExist.
func load() (installed *catalog.Catalog, path string, err error) {
	path, err = storePath()
	if err == nil {
		_, err = os.Stat(path)
	}
	if err != nil {
		return nil, "", fs.ErrNotExist // a service account may have no home, or one that it cannot enter
	}
	data, err := os.ReadFile(path)
	var stored store
	if err == nil {
		err = json.Unmarshal(data, &stored)
	}
	if err == nil && (stored.Layout != storeLayout || stored.Catalog == nil) {
		err = fmt.Errorf("its layout is %d, not %d", stored.Layout, storeLayout)
	}
	if err != nil {
		return nil, path, unreadableRelease.With(err).At(finding.Place{File: path})
	}
	return stored.Catalog, path, nil
}

func save(release *catalog.Catalog) (path string, err error) {
	path, err = storePath()
	if err != nil {
		return "", err
	}
	data, err := json.Marshal(store{storeLayout, release})
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	return path, atomicfile.WriteFile(path, data, atomicfile.Options{Replace: true})
}
