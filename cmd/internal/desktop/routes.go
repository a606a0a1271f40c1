package desktop

import (
	"embed"
	"encoding/json"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"time"
)

//go:embed page
var page embed.FS

// policy lets the page use its own files and nothing else, and lets no text become markup.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"frame-src 'self'; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'"

// mediaTypes does not ask the system, whose registry on Windows may call a script plain text.
var mediaTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}

// pollTimeout is how long a request for the state waits for a change. A window never says that it has stopped waiting.
const pollTimeout = 20 * time.Second

func (a *App) routes() http.Handler {
	mux := http.NewServeMux()
	files, _ := fs.Sub(page, "page") // the folder is embedded
	mux.HandleFunc("GET /", func(w http.ResponseWriter, r *http.Request) {
		if mediaType, known := mediaTypes[path.Ext(r.URL.Path)]; known {
			w.Header().Set("Content-Type", mediaType)
		}
		http.FileServerFS(files).ServeHTTP(w, r)
	})
	mux.HandleFunc("GET /api/state", a.serveState)
	mux.HandleFunc("GET /api/form", func(w http.ResponseWriter, _ *http.Request) { reply(w, a.formView()) })
	mux.HandleFunc("GET /api/text", func(w http.ResponseWriter, _ *http.Request) { reply(w, viewOfDraft(a, (*draft).text)) })
	mux.HandleFunc("GET /api/files", func(w http.ResponseWriter, r *http.Request) { reply(w, a.filesView(r)) })
	mux.HandleFunc("GET /api/rows", func(w http.ResponseWriter, r *http.Request) { reply(w, a.rowsView(r)) })
	mux.HandleFunc("GET /api/columns", func(w http.ResponseWriter, _ *http.Request) { reply(w, a.columnsView()) })
	mux.HandleFunc("GET /api/history", func(w http.ResponseWriter, r *http.Request) { reply(w, a.historyView(r)) })
	mux.HandleFunc("GET /api/picture", a.servePicture)
	mux.HandleFunc("GET /api/document", a.serveDocument)

	for name, act := range map[string]action{
		"choose-folder": a.chooseFolder, "choose-files": a.chooseFiles, "add-files": a.chooseMoreFiles, "open-as-files": a.openAsFiles,
		"start-over": a.startOver, "save": a.save, "save-organisation": a.saveOrganisation,
		"choose-output": a.chooseOutput, "pack": a.pack, "show-in-folder": a.showInFolder,
		"inventory": a.showInventory, "install-signatures": a.installSignatures, "open-as-several": a.openAsSeveral, "open-list": a.openList,
	} {
		post(a, mux, name, func(struct{}) { a.start(act) })
	}
	post(a, mux, "receipt", func(archive int) { a.start(a.showReceipt(archive)) })
	post(a, mux, "save-document", func(thenOpen bool) { a.start(a.saveDocument(thenOpen)) })
	post(a, mux, "close-document", func(struct{}) { a.update(func() { a.document = nil }) })
	post(a, mux, "send", func(request sendRequest) { a.start(a.send(request)) })
	post(a, mux, "propose", func(kind string) { a.start(a.propose(kind)) })
	post(a, mux, "close-proposal", func(struct{}) { a.update(func() { a.proposal = nil }) })
	post(a, mux, "deliver", func(request sendRequest) { a.start(a.deliver(request)) })
	post(a, mux, "make-real", func(struct{}) { a.makeReal() })
	post(a, mux, "kept-receipt", func(key deliveryKey) { a.start(a.showKeptReceipt(key)) })
	post(a, mux, "settle", func(key deliveryKey) { a.start(a.settle(key)) })
	post(a, mux, "open-row", a.openRow)
	post(a, mux, "close-row", func(struct{}) { a.closeRow() })
	post(a, mux, "accept-in-row", a.acceptInRow)
	post(a, mux, "column", a.setColumn)
	post(a, mux, "edit", a.edit)
	post(a, mux, "rewrite", a.rewrite)
	post(a, mux, "packing", a.setPacking)
	post(a, mux, "language", a.setLanguage)
	post(a, mux, "recheck", func(struct{}) { a.recheck() })
	post(a, mux, "cancel", func(struct{}) { a.cancel() })
	post(a, mux, "back", func(struct{}) { a.update(func() { a.result = nil }) })
	post(a, mux, "answer", func(given answerRequest) { a.answer(given.Question, given.Answer) })

	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		mux.ServeHTTP(w, r)
	})
}

type answerRequest struct {
	Question int    `json:"question"`
	Answer   string `json:"answer"`
}

// post routes one of the page's commands, and answers it with the state that follows.
func post[Request any](a *App, mux *http.ServeMux, name string, do func(Request)) {
	mux.HandleFunc("POST /api/"+name, func(w http.ResponseWriter, r *http.Request) {
		var request Request
		if err := json.NewDecoder(r.Body).Decode(&request); err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		do(request)
		reply(w, locked(a, a.view))
	})
}

// serveState answers when the state is newer than the version that the page has.
func (a *App) serveState(w http.ResponseWriter, r *http.Request) {
	has, _ := strconv.Atoi(r.FormValue("after"))
	a.mu.Lock()
	a.versionSeen = has
	isCurrent, changed := has == a.version, a.changed
	a.mu.Unlock()
	if isCurrent {
		select {
		case <-changed:
		case <-time.After(pollTimeout):
		case <-r.Context().Done():
		}
	}
	reply(w, locked(a, a.view))
}

func reply(w http.ResponseWriter, body any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(body) // a page that has gone needs no answer
}

// recheck looks at the files again, which the user may have changed in another window.
func (a *App) recheck() {
	a.update(func() {
		switch w := a.work; {
		case w == nil:
		case w.inspected.findings.Err(true) != nil: // a file may have been put right with no sign of it in the list
			w.reinspect()
		default:
			w.recheck()
		}
	})
}
