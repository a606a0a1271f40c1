package main

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
)

func TestImportHarvestsEveryPage(t *testing.T) {
	var wasBusy atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		number, token := 1, "<resumptionToken>more</resumptionToken>"
		if r.FormValue("resumptionToken") == "more" {
			if !wasBusy.Swap(true) {
				w.Header().Set("Retry-After", "1")
				w.WriteHeader(http.StatusServiceUnavailable)
				return
			}
			number, token = 2, ""
		} else if r.FormValue("set") != "geo" {
			t.Errorf("asked for %s", r.URL)
		}
		fmt.Fprintf(w, `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record><header><identifier>oai:x:%d</identifier></header>
			<metadata><mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Del %[1]d</title></titleInfo></mods></metadata></record>%s</ListRecords></OAI-PMH>`, number, token)
	}))
	defer server.Close()

	out := t.TempDir()
	var said bytes.Buffer
	if code := newApp(&said, &said).main(t.Context(), []string{"import", server.URL, "--prefix", "mods", "--set", "geo", "-o", out}); code != exitDone {
		t.Fatalf("exit code %d: %s", code, &said)
	}
	for _, number := range []string{"1", "2"} {
		if text, err := os.ReadFile(filepath.Join(out, "x-"+number, "metadata.yaml")); !strings.Contains(string(text), "title: Del "+number) {
			t.Errorf("record %s: %v\n%s", number, err, text)
		}
	}
}
