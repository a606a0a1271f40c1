package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
)

func TestServeTellsItsAddressAndThenItsNews(t *testing.T) {
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	dir := t.TempDir()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	write := func(folder, content string) {
		must(os.Mkdir(filepath.Join(dir, folder), 0o755))
		must(os.WriteFile(filepath.Join(dir, folder, "metadata.yaml"), []byte(content), 0o644))
	}
	write("good", `title: Landhöjning
identifier: https://example.org/1
issued: 2015
language: swe
author: {person: "Exempelsson, Eva", affiliation: {name: Lunds universitet, id: lu.se}}
research: {source: lu, output_type: publication/report, content_type: vet, subject: 105}
`)
	write("early", "title: [")

	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	results, stdout := io.Pipe()
	var stderr bytes.Buffer
	exitCode := make(chan int)
	go func() {
		exitCode <- newApp(stdout, &stderr).main(ctx, []string{"serve", dir, "--listen", ":0", "--json", "--domain", "example.org"})
	}()
	var start struct {
		URL      string
		Records  int
		Faulty   int `json:"faulty_sheets"`
		Findings finding.List
	}
	must(json.NewDecoder(results).Decode(&start))
	go func() { _, _ = io.Copy(io.Discard, results) }()
	if !strings.HasPrefix(start.URL, "http://127.0.0.1:") || start.Records != 1 || start.Faulty != 1 || len(start.Findings) != 1 {
		t.Fatalf("started with %+v", start)
	}

	write("late", "title: [")
	response, err := http.Get(start.URL + "?verb=ListRecords&metadataPrefix=swepub_mods")
	must(err)
	body, err := io.ReadAll(response.Body)
	must(err)
	must(response.Body.Close())
	if !bytes.Contains(body, []byte("<identifier>oai:example.org:good<")) {
		t.Errorf("got %s", body)
	}

	taken := strings.Split(start.URL, "/")[2]
	if code := newApp(io.Discard, io.Discard).main(ctx, []string{"serve", dir, "--listen", taken}); code != exitSystem {
		t.Errorf("a port in use gave exit code %d", code)
	}

	interrupt()
	if code, news := <-exitCode, stderr.String(); code != exitDone || !strings.Contains(news, "late") || strings.Contains(news, "early") {
		t.Errorf("exit code %d, and:\n%s", code, news)
	}
}
