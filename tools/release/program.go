package main

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
)

// The two programs.
const (
	commandLine = "fgspubl"
	desktop     = "fgspubl-desktop"
)

// program is one of them, for one system.
type program struct{ name, system, arch string }

func (p program) needsCgo() bool { return p.name == desktop && p.system != "windows" }

func (p program) env() []string {
	cgo := "0"
	if p.needsCgo() {
		cgo = "1"
	}
	return []string{"GOOS=" + p.system, "GOARCH=" + p.arch, "CGO_ENABLED=" + cgo}
}

// selection names the program to "go build" and "go list".
func (p program) selection() []string {
	if p.name == desktop {
		return []string{"-tags", "desktop,production,webkit2_41", "./cmd/" + p.name}
	}
	return []string{"./cmd/" + p.name}
}

// compile builds a program, once, and returns its path.
func (r *release) compile(p program) (string, error) {
	path := filepath.Join(r.work, p.system+"-"+p.arch, p.name)
	if p.system == "windows" {
		path += ".exe"
	}
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if p.needsCgo() && p.system != runtime.GOOS {
		return "", errors.New("this can be built only on " + p.system + "; choose other files with -only")
	}
	linker := "-s -w -X " + module + "/internal/version.release=" + r.version
	if p.name == desktop && p.system == "windows" {
		linker += " -H windowsgui" // or a console opens behind the window
	}
	// The version is given, so the state of the checkout need not change the bytes.
	args := append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags", linker, "-o", path}, p.selection()...)
	_, err := r.run(p.env(), "go", args...)
	return path, err
}

// executable returns a program as it is shipped.
func (r *release) executable(p program) (file, error) {
	path, err := r.compile(p)
	if err != nil {
		return file{}, err
	}
	data, err := os.ReadFile(path)
	if err == nil && p.system == "windows" {
		data, err = r.withResources(p, data)
	}
	return file{name: filepath.Base(path), data: data, executable: true}, err
}

// completion asks the command-line program for a shell's completion script.
func (r *release) completion(shell string) ([]byte, error) {
	path, err := r.compile(program{commandLine, runtime.GOOS, runtime.GOARCH})
	if err != nil {
		return nil, err
	}
	script, err := r.run(nil, path, "completion", shell)
	return []byte(script + "\n"), err
}

func (r *release) icon() ([]byte, error) {
	return os.ReadFile(filepath.Join(r.root, "cmd", desktop, "icon.png"))
}
