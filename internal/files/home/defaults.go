package home

import (
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
)

// DefaultsFile returns the path of the sheet that holds the user's saved organisation and agreement.
func DefaultsFile() (string, error) {
	dir, err := Dir()
	return filepath.Join(dir, "defaults.yaml"), err
}

// WriteDefaults replaces that sheet.
func WriteDefaults(data []byte) error {
	path, err := DefaultsFile()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return atomicfile.WriteFile(path, data, atomicfile.Options{Replace: true})
}
