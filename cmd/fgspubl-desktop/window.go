//go:build desktop

package main

import (
	"context"
	"os"
	"path/filepath"

	"github.com/wailsapp/wails/v2/pkg/runtime"
)

// window lends the system's dialogs to the app.
type window struct{ ctx context.Context }

func (w *window) ChooseFolder(title string) (string, error) {
	return runtime.OpenDirectoryDialog(w.ctx, runtime.OpenDialogOptions{Title: title})
}

func (w *window) ChooseFiles(title string) ([]string, error) {
	return runtime.OpenMultipleFilesDialog(w.ctx, runtime.OpenDialogOptions{Title: title})
}

func (w *window) ChooseName(title, suggestedPath string) (string, error) {
	dir, name := filepath.Split(suggestedPath)
	if _, err := os.Stat(dir); err != nil {
		dir = "" // the dialog would not open at all
	}
	return runtime.SaveFileDialog(w.ctx, runtime.SaveDialogOptions{
		Title: title, DefaultDirectory: dir, DefaultFilename: name, CanCreateDirectories: true,
	})
}

func (w *window) ShowInFolder(path string) error {
	command := fileManager(w.ctx, path)
	if err := command.Start(); err != nil {
		return err
	}
	go func() { _ = command.Wait() }() // Explorer reports failure also when it succeeds
	return nil
}

func (w *window) Close() { runtime.Quit(w.ctx) }
