// Command release builds every file of a release. See docs/release.md.
//
//	go run ./tools/release [-version 1.2.0] [-o dist] [-only windows]
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

func main() {
	version := flag.String("version", "", "the version, such as 1.2.0 (default: the commit's tag, or else its date and hash)")
	output := flag.String("o", "dist", "the `folder` to write to")
	only := flag.String("only", "", "build only the files whose names hold one of these `texts`, such as windows,.deb")
	flag.Parse()
	if flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := build(*version, *output, *only); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// artifact is one file of a release.
type artifact struct {
	name  string
	write func(path string) error
}

// artifacts lists what can be built on a system. Outside Windows, the desktop program needs the system's own libraries.
func (r *release) artifacts(builder string) []artifact {
	var artifacts []artifact
	for _, system := range []string{"windows", "darwin", "linux"} {
		for _, arch := range []string{"amd64", "arm64"} {
			artifacts = append(artifacts, r.archive(program{commandLine, system, arch}))
		}
	}
	artifacts = append(artifacts, r.archive(program{desktop, "windows", "amd64"}))
	switch builder {
	case "darwin":
		artifacts = append(artifacts, r.macApp())
	case "linux":
		artifacts = append(artifacts, r.installer(), r.archive(program{desktop, "linux", runtime.GOARCH}),
			r.deb(desktopDeb(runtime.GOARCH)), r.deb(serverDeb("amd64")), r.deb(serverDeb("arm64")))
	}
	return artifacts
}

func build(version, output, only string) error {
	work, err := os.MkdirTemp("", "fgspubl-release-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	r, err := newRelease(version, work)
	if err != nil {
		return err
	}
	artifacts := slices.DeleteFunc(r.artifacts(runtime.GOOS), func(a artifact) bool {
		return !slices.ContainsFunc(strings.Split(only, ","), func(text string) bool { return strings.Contains(a.name, text) })
	})
	if len(artifacts) == 0 {
		return fmt.Errorf("no file that can be built on %s has %q in its name", runtime.GOOS, only)
	}
	// Other programs write there, from other folders.
	output, err = filepath.Abs(output)
	if err != nil {
		return err
	}
	return publish(artifacts, output)
}

// publish writes the artifacts and their checksums. These go first and come
// back last, so a folder that has them holds a finished release.
func publish(artifacts []artifact, output string) error {
	sumsPath := filepath.Join(output, "SHA256SUMS")
	if err := os.MkdirAll(output, 0o755); err != nil {
		return err
	}
	if err := os.RemoveAll(sumsPath); err != nil {
		return err
	}
	var sums []byte
	for _, a := range artifacts {
		path := filepath.Join(output, a.name)
		fmt.Println(path)
		if err := a.write(path); err != nil {
			return fmt.Errorf("%s: %w", a.name, err)
		}
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), a.name)
	}
	return os.WriteFile(sumsPath, sums, 0o644)
}
