package verify_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sip"
	"github.com/fgspubl/fgspubl/sip/internal/verify"
)

const sheet = `delivery: {archivist: {name: Fyrförlaget AB, id: 559999-9991}, agreement: 31-KB123-2026}
title: Fyrar
url: https://example.org/fyrar
issued: 2020
access: gratis
`

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func check(t testing.TB, path string) verify.Result {
	t.Helper()
	result, err := verify.Path(t.Context(), path, verify.Options{})
	must(t, err)
	return result
}

func checkArchive(t testing.TB, archive []byte) verify.Result {
	t.Helper()
	result, err := verify.Archive(t, bytes.NewReader(archive), len(archive))
	must(t, err)
	return result
}

// codes lists the errors, each with a "!", and the warnings.
func codes(findings finding.List) string {
	var told []string
	for _, f := range findings {
		if f.Severity != finding.Note {
			told = append(told, f.Code+map[finding.Severity]string{finding.Error: "!"}[f.Severity])
		}
	}
	return strings.Join(told, " ")
}

func hasCode(findings finding.List, code string) bool {
	return slices.ContainsFunc(findings, func(f finding.Finding) bool { return f.Code == code })
}

type file struct{ name, content string }

func writeFolder(t testing.TB, files ...file) string {
	t.Helper()
	dir := t.TempDir()
	for _, f := range files {
		path := filepath.Join(dir, f.name)
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, []byte(f.content), 0o666))
	}
	return dir
}

// pack makes a package of ours under the given name, and returns it with its bytes.
func pack(t testing.TB, name string, options sip.PackOptions, folders ...string) (sip.Result, []byte) {
	t.Helper()
	options.Paths, options.Output, options.Engine = folders, filepath.Join(t.TempDir(), name), pronom.Builtin
	result, err := sip.Pack(t.Context(), options)
	must(t, err)
	archive, err := os.ReadFile(result.Output)
	must(t, err)
	return result, archive
}

// ownManifest returns the sip.xml that we write for a folder.
func ownManifest(t testing.TB, folder string) []byte {
	t.Helper()
	_, archive := pack(t, "a.zip", sip.PackOptions{}, folder)
	reader, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	must(t, err)
	manifest, err := fs.ReadFile(reader, "sip.xml")
	must(t, err)
	return manifest
}

// manifestOf returns our sip.xml for the files, with texts replaced: old, new, old, new.
func manifestOf(t testing.TB, files []file, replacements ...string) file {
	t.Helper()
	text := string(ownManifest(t, writeFolder(t, append([]file{{"metadata.yaml", sheet}}, files...)...)))
	return file{"sip.xml", replace(t, text, replacements...)}
}

func replace(t testing.TB, text string, replacements ...string) string {
	t.Helper()
	for pair := range slices.Chunk(replacements, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("there is no %q to replace", pair[0])
		}
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

func zipOf(t testing.TB, files ...file) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range files {
		w, err := archive.Create(f.name)
		must(t, err)
		_, err = w.Write([]byte(f.content))
		must(t, err)
	}
	must(t, archive.Close())
	return out.Bytes()
}

func tarOf(t testing.TB, files ...file) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := tar.NewWriter(&out)
	for _, f := range files {
		must(t, archive.WriteHeader(&tar.Header{Name: f.name, Size: int64(len(f.content)), Mode: 0o644}))
		_, err := archive.Write([]byte(f.content))
		must(t, err)
	}
	must(t, archive.Close())
	return out.Bytes()
}
