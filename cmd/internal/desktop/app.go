// Package desktop is the desktop app without its window: a page, and the
// [http.Handler] that serves it and holds its state.
//
// The page posts what the user does and asks for the state, which it draws. The
// program that owns the window hands over drops, and lends its dialogs through
// [Window]. A browser can stand in for the window, as it does in the tests.
package desktop

import (
	"context"
	"net/http"
	"sync"

	"github.com/fgspubl/fgspubl/cmd/internal/pronomservice"
	"github.com/fgspubl/fgspubl/finding"
)

// Window is what only the system can do. A dialog that is cancelled returns nothing.
type Window interface {
	ChooseFolder(title string) (string, error)
	ChooseFiles(title string) ([]string, error)
	// ChooseName asks where to save a file, and whether to replace one that is there.
	ChooseName(title, suggestedPath string) (string, error)
	ShowInFolder(path string) error
	// OpenFile opens a page or a spreadsheet in the program that the user has for it.
	OpenFile(path string) error
	Close()
}

// App is one window's state.
type App struct {
	http.Handler
	window        Window
	pronomAddress string
	ctx           context.Context // ends with Stop
	stop          context.CancelFunc
	background    sync.WaitGroup
	busy          chan struct{} // held by the one action that may run

	mu           sync.Mutex // guards all below, and all that it points to
	version      int
	versionSeen  int           // by the page
	changed      chan struct{} // closed at the next change
	lastID       int
	settings     settings
	logins       logins
	language     finding.Language
	work         *work
	result       *result   // shown in front of the work
	proposal     *proposal // shown in a dialog
	document     *document // shown in a dialog
	job          *job
	questions    []*question // the last is shown
	notice       notice
	cancelAction context.CancelFunc
	closing      closing
}

// New returns an app that shows its first screen. It speaks the given language unless the user has chosen one.
func New(window Window, language finding.Language) *App {
	a := &App{
		window: window, language: language, settings: readSettings(), logins: readLogins(), pronomAddress: pronomservice.NationalArchives,
		busy: make(chan struct{}, 1), changed: make(chan struct{}), version: 1, cancelAction: func() {},
	}
	if a.settings.Language != "" {
		a.language = a.settings.Language
	}
	a.ctx, a.stop = context.WithCancel(context.Background())
	a.Handler = a.routes()
	return a
}

// Stop ends all work, and returns when no unfinished file is left.
func (a *App) Stop() {
	a.stop()
	a.background.Wait()
}

// update changes the state, and wakes the page.
func (a *App) update(change func()) {
	a.mu.Lock()
	defer a.mu.Unlock()
	change()
	a.version++
	close(a.changed)
	a.changed = make(chan struct{})
}

// locked reads from the state with its mutex held.
func locked[T any](a *App, read func() T) T {
	a.mu.Lock()
	defer a.mu.Unlock()
	return read()
}

func (a *App) newID() int {
	a.lastID++
	return a.lastID
}

func (a *App) currentLanguage() finding.Language {
	return locked(a, func() finding.Language { return a.language })
}

func (a *App) translate(text finding.Text) string { return text.In(a.currentLanguage()) }

func bilingual(english, swedish string) finding.Text { return finding.Text{En: english, Sv: swedish} }
