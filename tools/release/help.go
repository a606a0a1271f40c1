package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"path/filepath"
	"runtime"
)

// askCommandLine runs the command-line program, in a language.
func (r *release) askCommandLine(language string, args ...string) (string, error) {
	path, err := r.compile(program{commandLine, runtime.GOOS, runtime.GOARCH})
	if err != nil {
		return "", err
	}
	return r.run([]string{"FGSPUBL_LANG=" + language, "TZ=UTC", r.epoch()}, path, args...)
}

// completions returns the shells' scripts, by their paths under /usr/share.
func (r *release) completions() ([]file, error) {
	var files []file
	for _, shell := range []struct{ name, path string }{
		{"bash", "bash-completion/completions/fgspubl"},
		{"fish", "fish/vendor_completions.d/fgspubl.fish"},
		{"zsh", "zsh/vendor-completions/_fgspubl"},
	} {
		script, err := r.askCommandLine("en", "completion", shell.name)
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: shell.path, data: []byte(script + "\n")})
	}
	return files, nil
}

// manPages returns the folder "man", with the pages in English and Swedish.
func (r *release) manPages() ([]file, error) {
	root := filepath.Join(r.work, "man")
	for language, dir := range map[string]string{"en": "man1", "sv": "sv/man1"} {
		if _, err := r.askCommandLine(language, "man", filepath.Join(root, dir)); err != nil {
			return nil, err
		}
	}
	pages, err := readTree(root)
	if err != nil {
		return nil, err
	}
	for i, page := range pages {
		var compressed bytes.Buffer
		compressor := gzip.NewWriter(&compressed)
		_, err := compressor.Write(page.data)
		if err := errors.Join(err, compressor.Close()); err != nil {
			return nil, err
		}
		pages[i] = file{name: page.name + ".gz", data: compressed.Bytes()}
	}
	return under("man", pages...), nil
}
