package pronomservice

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strconv"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
)

var downloadFailed = finding.Kind{
	Code: "signatures-download-failed",
	Message: finding.Text{
		En: "The download failed, and nothing is changed: {0}",
		Sv: "Hämtningen misslyckades, och inget har ändrats: {0}",
	},
	Hint: finding.Text{
		En: `Try again later, or get the two files with a browser and use "fgspubl signatures install".`,
		Sv: `Försök igen senare, eller hämta de två filerna med en webbläsare och använd "fgspubl signatures install".`,
	},
}

// Updated is what an update left installed.
type Updated struct {
	Installation *pronom.Installation
	IsNew        bool
	Findings     finding.List
}

// Update installs the latest release from the addresses, which are as for [Fetch].
func Update(ctx context.Context, addresses []string) (Updated, error) {
	// A release that cannot be read is as good as none: this is how it is replaced.
	before, _ := pronom.Installed()
	current := 0
	if before != nil {
		current = before.Release
	}
	downloads, err := Fetch(ctx, addresses, current)
	switch {
	case errors.Is(err, ErrAddress):
		return Updated{}, err
	case err != nil:
		return Updated{}, downloadFailed.With(err)
	case len(downloads) == 0:
		return Updated{Installation: before}, nil
	}
	after, findings, err := install(ctx, downloads)
	return Updated{after, before == nil || after == nil || *before != *after, findings}, err
}

func install(ctx context.Context, downloads []Download) (*pronom.Installation, finding.List, error) {
	dir, err := os.MkdirTemp("", "fgspubl-signatures-")
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }() // the system clears away what we cannot
	var paths []string
	addresses := map[string]string{}
	for i, download := range downloads {
		path := filepath.Join(dir, strconv.Itoa(i)+".xml")
		if err := os.WriteFile(path, download.Content, 0o600); err != nil {
			return nil, nil, err
		}
		paths = append(paths, path)
		addresses[path] = download.Address
	}
	installed, findings, err := pronom.Install(ctx, paths...)
	for i := range findings {
		f := &findings[i]
		f.File = addresses[f.File]
		// What a server sent wrong is not the user's fault.
		if f.Severity == finding.Error {
			return nil, nil, downloadFailed.With(finding.Text{En: f.Error(), Sv: f.In(finding.Swedish).Error()})
		}
	}
	return installed, findings, err
}
