package desktop

import (
	"encoding/json"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/home"
)

// settings are the choices that last from one start to the next. They never hold a password.
type settings struct {
	Language finding.Language `json:"language,omitempty"` // empty follows the system
	Tar      bool             `json:"tar,omitempty"`
	Server   server           `json:"server,omitzero"`
	Last     habits           `json:"last,omitzero"`
}

func settingsFile() (string, error) {
	dir, err := home.Dir()
	return filepath.Join(dir, "desktop.json"), err
}

// readSettings makes do with what can be read: each choice is a click to make again.
func readSettings() (s settings) {
	if path, err := settingsFile(); err == nil {
		data, _ := os.ReadFile(path)
		_ = json.Unmarshal(data, &s)
	}
	if s.Language != finding.Swedish && s.Language != finding.English {
		s.Language = ""
	}
	return s
}

func (s settings) write() error {
	path, err := settingsFile()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	data, err := json.MarshalIndent(s, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.WriteFile(path, append(data, '\n'), atomicfile.Options{Replace: true})
}

// changeSettings stores a choice. It holds for this run even if it cannot be stored.
func (a *App) changeSettings(change func(*settings)) {
	a.update(func() {
		change(&a.settings)
		if a.settings.write() != nil {
			a.notify(bilingual("The choice could not be saved for next time.", "Valet gick inte att spara till nästa gång."))
		}
	})
}

func (a *App) setLanguage(language finding.Language) {
	if language == finding.Swedish || language == finding.English {
		a.changeSettings(func(s *settings) { s.Language, a.language = language, language })
	}
}
