package deliver

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/fgspubl/fgspubl/cmd/internal/upload"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/home"
)

var (
	badSettings = finding.Kind{
		Code:    "deliver-settings",
		Message: finding.Text{En: "The saved server cannot be read: {0}", Sv: "Den sparade servern går inte att läsa: {0}"},
		Hint:    finding.Text{En: `Remove the file, and save the server again with "fgspubl defaults set --to".`, Sv: `Ta bort filen och spara servern igen med "fgspubl defaults set --to".`},
	}
	newerSettings = finding.Text{En: "a newer fgspubl wrote the file", Sv: "filen är skriven av en nyare fgspubl"}
	noServer      = finding.Kind{
		Code:    "deliver-no-server",
		Message: finding.Text{En: "No server is given, and none is saved.", Sv: "Ingen server är angiven, och ingen är sparad."},
		Hint: finding.Text{
			En: `Give the address that KB gave you, or save it with "fgspubl defaults set --to ftps://user@host/folder".`,
			Sv: `Ange adressen som du har fått av KB, eller spara den med "fgspubl defaults set --to ftps://användare@server/mapp".`,
		},
	}
	serverNamesFile = finding.Kind{
		Code:    "deliver-address-names-file",
		Message: finding.Text{En: "The address ends in a file's name, but each delivery gets a name of its own.", Sv: "Adressen slutar med ett filnamn, men varje leverans får ett eget namn."},
		Hint:    finding.Text{En: "Give only the folder. --name-pattern says how deliveries are named.", Sv: "Ange bara mappen. Med --name-pattern bestämmer du vad leveranserna ska heta."},
	}
)

// CheckServer refuses an address that is missing, or is not a folder's.
func CheckServer(to upload.Address) error {
	switch {
	case to.IsZero():
		return invalid(noServer.With())
	case to.NamesFile():
		return invalid(serverNamesFile.With())
	}
	return nil
}

const settingsVersion = 1

// Settings are what the user has saved about delivering. They hold no password.
type Settings struct {
	Server      string `json:"server,omitempty"`
	NamePattern string `json:"name_pattern,omitempty"`
	// PasswordFor is the login whose password is in the system's keychain, which is left alone otherwise.
	PasswordFor string `json:"password_for,omitempty"`
}

type storedSettings struct {
	Version int `json:"version"`
	Settings
}

// settingsPath is not the file of the other defaults, where an older release would refuse new keys.
func settingsPath() (string, error) {
	dir, err := home.Dir()
	return filepath.Join(dir, "delivery.json"), err
}

// LoadSettings returns the zero value if none are saved.
func LoadSettings() (Settings, error) {
	path, noHome := settingsPath()
	data, err := os.ReadFile(path)
	if noHome != nil || errors.Is(err, fs.ErrNotExist) {
		return Settings{}, nil //nolint:nilerr // without a home, nothing has been saved
	}
	var stored storedSettings
	if err == nil {
		err = json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), &stored)
	}
	switch place := (finding.Place{File: path}); {
	case err != nil:
		return Settings{}, badSettings.With(err).At(place)
	case stored.Version > settingsVersion:
		return Settings{}, badSettings.With(newerSettings).At(place)
	}
	return stored.Settings, nil
}

// Save replaces the saved settings.
func (s Settings) Save() error {
	path, err := settingsPath()
	if err != nil {
		return err
	}
	if s == (Settings{}) {
		if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		return nil
	}
	data, err := json.MarshalIndent(storedSettings{settingsVersion, s}, "", "  ")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return atomicfile.WriteFile(path, append(data, '\n'), atomicfile.Options{Replace: true})
}
