package oai

import (
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// Path is where a repository answers, beside "/" and the path of its BaseURL.
const Path = "/oai"

const (
	maxRequestSize = 64 << 10
	// staleness is how old an answer about a single record may be. A list always
	// begins with a new scan of the tree.
	staleness = 2 * time.Second
)

// Serve answers requests until ctx ends, and lets those under way finish.
func (r *Repository) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:           r,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      5 * time.Minute,
		IdleTimeout:       time.Minute,
		MaxHeaderBytes:    maxRequestSize,
		ErrorLog:          log.New(io.Discard, "", 0), // clients' faults are not the user's
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 3*time.Second)
	defer cancel()
	if server.Shutdown(grace) != nil {
		return server.Close()
	}
	return nil
}

func (r *Repository) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	if !r.answersAt(request.URL.Path) {
		http.Error(w, "The OAI-PMH endpoint is at "+Path+".", http.StatusNotFound)
		return
	}
	if request.Method != http.MethodGet && request.Method != http.MethodHead && request.Method != http.MethodPost {
		w.Header().Set("Allow", "GET, HEAD, POST")
		http.Error(w, "The repository is read-only.", http.StatusMethodNotAllowed)
		return
	}
	request.Body = http.MaxBytesReader(w, request.Body, maxRequestSize)
	document, err := r.respond(request)
	if err != nil {
		w.Header().Set("Retry-After", "60")
		http.Error(w, "The records cannot be read just now.", http.StatusServiceUnavailable)
		return
	}
	w.Header().Set("Content-Type", "text/xml; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Vary", "Accept-Encoding")
	// A write fails only if the client has gone, and then there is no one to tell.
	if !acceptsGzip(request.Header.Get("Accept-Encoding")) {
		w.Header().Set("Content-Length", strconv.Itoa(len(document)))
		_, _ = w.Write(document)
		return
	}
	w.Header().Set("Content-Encoding", "gzip")
	compressor, _ := gzip.NewWriterLevel(w, gzip.BestSpeed)
	_, _ = compressor.Write(document)
	_ = compressor.Close()
}

func (r *Repository) answersAt(path string) bool {
	path = strings.TrimSuffix(path, "/")
	base, err := url.Parse(r.identity.BaseURL)
	return path == "" || path == Path || err == nil && path == strings.TrimSuffix(base.Path, "/")
}

func (r *Repository) respond(request *http.Request) ([]byte, error) {
	// The time is taken before the catalogue: a change that this answer lacks
	// is then stamped no earlier, and a harvest from this time finds it.
	x := &exchange{Identity: r.identity, now: time.Now()}
	if x.BaseURL == "" {
		x.BaseURL = ownAddress(request)
	}
	var fault *protocolError
	x.arguments, fault = readArguments(request)
	if fault != nil {
		return x.document(nil, fault), nil
	}

	moment := x.now.Add(-staleness)
	if verb := x.arguments.Get("verb"); x.arguments.Has("resumptionToken") {
		moment = time.Time{}
	} else if verb == "ListRecords" || verb == "ListIdentifiers" {
		moment = x.now
	}
	var err error
	// A scan serves others too, so it goes on if this client leaves.
	x.catalogue, err = r.since(context.WithoutCancel(request.Context()), moment)
	if err != nil {
		return nil, err
	}
	return x.document(x.answer()), nil
}

func readArguments(request *http.Request) (url.Values, *protocolError) {
	// A semicolon is part of our identifiers, and not every client escapes it.
	request.URL.RawQuery = strings.ReplaceAll(request.URL.RawQuery, ";", "%3B")
	if request.ParseForm() != nil {
		return nil, refuse("badArgument", "The arguments are too long, or not properly encoded.")
	}
	return request.Form, checkArguments(request.Form)
}

// ownAddress is the base URL as the client knows it.
func ownAddress(request *http.Request) string {
	if address := "http://" + request.Host + Path; request.Host != "" && isURI(address) {
		return address
	}
	return fmt.Sprint("http://", request.Context().Value(http.LocalAddrContextKey), Path)
}

func acceptsGzip(header string) bool {
	for coding := range strings.SplitSeq(strings.ReplaceAll(header, " ", ""), ",") {
		if name, weight, weighted := strings.Cut(coding, ";q="); strings.EqualFold(name, "gzip") {
			return !weighted || strings.Trim(weight, "0.") != ""
		}
	}
	return false
}
