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
	only := flag.String("only", "", "build only the files whose names hold this `text`, such as windows or .deb")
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

// artifacts lists a release. The Linux desktop program needs cgo, so it is built for this machine only.
func (r *release) artifacts() []artifact {
	var artifacts []artifact
	for _, system := range []string{"windows", "darwin", "linux"} {
		for _, arch := range []string{"amd64", "arm64"} {
			artifacts = append(artifacts, r.archive(program{commandLine, system, arch}))
		}
	}
	return append(artifacts,
		r.archive(program{desktop, "windows", "amd64"}),
		r.archive(program{desktop, "linux", runtime.GOARCH}),
		r.deb(),
	)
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
	artifacts := slices.DeleteFunc(r.artifacts(), func(p artifact) bool { return !strings.Contains(p.name, only) })
	if len(artifacts) == 0 {
		return fmt.Errorf("no file of the release has %q in its name", only)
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
	for _, p := range artifacts {
		path := filepath.Join(output, p.name)
		fmt.Println(path)
		if err := p.write(path); err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), p.name)
	}
	return os.WriteFile(sumsPath, sums, 0o644)
}
