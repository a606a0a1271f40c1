package desktop

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop/form"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

// patience is only there to end a hang.
const patience = 2 * time.Minute

// The least that a deposit needs.
const (
	leastDelivery    = "delivery:\n  archivist: {name: Exempelförlaget AB, id: 559999-9991}\n  agreement: 31-KB123-2026\n"
	leastDescription = "title: Bok\nurl: https://www.example.org/bok\nissued: 2026-03-14\naccess: gratis\n"
	leastSheet       = leastDelivery + leastDescription
)

// scriptedWindow answers dialogs with what a test has put in chosen, and else cancels them.
type scriptedWindow struct {
	chosen chan []string
	shown  chan string
	closed chan bool
}

func (w scriptedWindow) ChooseFiles(string) ([]string, error) {
	select {
	case paths := <-w.chosen:
		return paths, nil
	default:
		return nil, nil
	}
}

func (w scriptedWindow) ChooseFolder(title string) (string, error) {
	paths, err := w.ChooseFiles(title)
	return append(paths, "")[0], err
}

func (w scriptedWindow) ChooseName(title, _ string) (string, error) { return w.ChooseFolder(title) }
func (w scriptedWindow) ShowInFolder(path string) error             { w.shown <- path; return nil }
func (w scriptedWindow) OpenFile(path string) error                 { w.shown <- path; return nil }
func (w scriptedWindow) Close()                                     { w.closed <- true }

// trial is an app with a home of its own, driven through its handler.
type trial struct {
	testing.TB
	app    *App
	window scriptedWindow
}

func newTrial(t testing.TB, language finding.Language) *trial {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	t.TempDir() // registers its removal now, so that the app stops before that
	window := scriptedWindow{make(chan []string, 1), make(chan string, 1), make(chan bool, 1)}
	tr := &trial{t, New(window, language), window}
	tr.app.pronomAddress = "" // no test reaches the network
	t.Cleanup(tr.app.Stop)
	return tr
}

// example copies one of the project's examples, without the named files.
func (tr *trial) example(name string, without ...string) string {
	dir := filepath.Join(tr.TempDir(), name)
	tr.must(os.CopyFS(dir, os.DirFS(testenv.Root("examples", name))))
	for _, file := range without {
		tr.must(os.Remove(filepath.Join(dir, file)))
	}
	return dir
}

// folder makes a folder of small files.
func (tr *trial) folder(files ...string) string {
	dir := filepath.Join(tr.TempDir(), "bok")
	for _, file := range files {
		tr.must(os.MkdirAll(filepath.Dir(filepath.Join(dir, file)), 0o755))
		tr.write(dir, file, "Text.")
	}
	return dir
}

// listed returns the rows of the list of files, each with its role if it has a special one.
func (tr *trial) listed() string {
	tr.settled()
	var rows []string
	for _, file := range fetch[filesView](tr, "files?count=100").Files {
		if file.Holds == 0 {
			rows = append(rows, strings.TrimSuffix(file.Name+":"+file.Role, ":publication"))
		}
	}
	return strings.Join(rows, " ")
}

func (tr *trial) must(err error) {
	tr.Helper()
	if err != nil {
		tr.Fatal(err)
	}
}

func (tr *trial) write(dir, name, text string) string {
	path := filepath.Join(dir, name)
	tr.must(os.WriteFile(path, []byte(text), 0o644))
	return path
}

func (tr *trial) read(path ...string) string {
	tr.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	tr.must(err)
	return string(data)
}

func (tr *trial) request(method, target string, body any) *httptest.ResponseRecorder {
	data, err := json.Marshal(body)
	tr.must(err)
	recorder := httptest.NewRecorder()
	tr.app.ServeHTTP(recorder, httptest.NewRequestWithContext(tr.Context(), method, target, bytes.NewReader(data)))
	return recorder
}

func fetch[T any](tr *trial, target string) (answer T) {
	tr.Helper()
	tr.must(json.Unmarshal(tr.request(http.MethodGet, "/api/"+target, nil).Body.Bytes(), &answer))
	return answer
}

// settled waits until the app has done all that it can without the user.
func (tr *trial) settled() view {
	tr.Helper()
	return tr.until(func(v view) bool {
		isIdle := locked(tr.app, func() bool { return len(tr.app.busy) == 0 && tr.app.version == v.Version })
		return (isIdle || v.Question != nil) && (v.Work == nil || v.Work.IsCurrent)
	})
}

func (tr *trial) until(holds func(view) bool) view {
	tr.Helper()
	var v view
	for start := time.Now(); time.Since(start) < patience; {
		if v = fetch[view](tr, "state?after="+strconv.Itoa(v.Version)); holds(v) {
			return v
		}
	}
	tr.Fatalf("gave up waiting in %+v", v)
	return v
}

func (tr *trial) drop(paths ...string) view {
	tr.app.Open(paths)
	return tr.settled()
}

func (tr *trial) post(name string, body ...any) view {
	tr.Helper()
	if answer := tr.request(http.MethodPost, "/api/"+name, append(body, struct{}{})[0]); answer.Code != http.StatusOK {
		tr.Fatalf("%s: %s", name, answer.Body)
	}
	return tr.settled()
}

// fill types the values of a piece of a sheet.
func (tr *trial) fill(text string) view {
	return tr.post("edit", editRequest{tr.settled().Work.ID, form.Parse(text).Values()})
}

func (tr *trial) answer(id string) view {
	tr.Helper()
	asked := tr.until(func(v view) bool { return v.Question != nil }).Question
	return tr.post("answer", answerRequest{asked.ID, id})
}
