//go:build desktop

package main

import (
	"context"
	"os"
	"os/exec"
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

func (w *window) ShowInFolder(path string) error { return launch(fileManager(w.ctx, path)) }
func (w *window) OpenFile(path string) error     { return launch(opener(w.ctx, path)) }

func launch(command *exec.Cmd) error {
	if err := command.Start(); err != nil {
		return err
	}
	go func() { _ = command.Wait() }() // Explorer reports failure also when it succeeds
	return nil
}

func (w *window) Close() { runtime.Quit(w.ctx) }

// The window's size where the screen has room for it.
const width, height = 1120, 720

// fitScreen gives the window all of a screen that is too small for its usual size.
func fitScreen(ctx context.Context) {
	const bars = 80                         // the title bar and the system's own
	screens, _ := runtime.ScreenGetAll(ctx) // with no answer, the size stays
	for _, screen := range screens {
		if screen.IsCurrent && (screen.Size.Width < width || screen.Size.Height < height+bars) {
			runtime.WindowMaximise(ctx)
		}
	}
}
