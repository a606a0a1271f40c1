// Package home finds the folder that holds the user's settings and installed signatures.
package home

import (
	"fmt"
	"os"
	"path/filepath"
)

// Dir returns FGSPUBL_HOME, or "fgspubl" in the system's folder for settings.
// The folder may not exist yet.
func Dir() (string, error) {
	if dir := os.Getenv("FGSPUBL_HOME"); dir != "" {
		return dir, nil
	}
	config, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("no folder for settings (set FGSPUBL_HOME): %w", err)
	}
	return filepath.Join(config, "fgspubl"), nil
}
