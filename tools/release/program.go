package main

import (
	"os"
	"path/filepath"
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
	env := []string{"GOOS=" + p.system, "GOARCH=" + p.arch, "CGO_ENABLED=" + cgo}
	if p.system == "darwin" && p.needsCgo() {
		// Apple's compiler would otherwise ask for a system as new as the builder's.
		env = append(env, "MACOSX_DEPLOYMENT_TARGET="+oldestMacOS)
	}
	return env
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
	linker := "-s -w -X " + module + "/internal/version.release=" + r.version
	if p.name == desktop && p.system == "windows" {
		linker += " -H windowsgui" // or a console opens behind the window
	}
	// The version is given, so the state of the checkout need not change the bytes.
	args := append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags", linker, "-o", path}, p.selection()...)
	_, err := r.run(p.env(), "go", args...)
	return path, err
}

// executables returns the programs as they are shipped.
func (r *release) executables(programs ...program) ([]file, error) {
	var files []file
	for _, p := range programs {
		path, err := r.compile(p)
		if err != nil {
			return nil, err
		}
		data, err := os.ReadFile(path)
		if err == nil && p.system == "windows" {
			data, err = r.withResources(p, data)
		}
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: filepath.Base(path), data: data, executable: true})
	}
	return files, nil
}

func (r *release) icon() ([]byte, error) {
	return os.ReadFile(filepath.Join(r.root, "cmd", desktop, "icon.png"))
}
