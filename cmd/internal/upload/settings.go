package upload

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/internal/files/home"
)

// What is remembered of servers stands in text files among the user's settings.
// They are only added to, so two runs at once lose nothing.

// settingPath is empty where there is no folder for settings.
func settingPath(name string) string {
	dir, err := home.Dir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, name)
}

// readSetting takes a missing file for an empty one.
func readSetting(name string) (string, error) {
	text, err := os.ReadFile(settingPath(name))
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	// Notepad may have added a byte order mark.
	return strings.TrimPrefix(string(text), "\uFEFF"), err
}

func appendSetting(name, line string) error {
	dir, err := home.Dir()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	if text, _ := readSetting(name); text != "" && !strings.HasSuffix(text, "\n") {
		line = "\n" + line // an editor has dropped the last line break
	}
	file, err := os.OpenFile(filepath.Join(dir, name), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	_, err = file.WriteString(line + "\n")
	return errors.Join(err, file.Close())
}
