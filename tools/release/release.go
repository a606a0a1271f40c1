package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const module = "github.com/fgspubl/fgspubl"

// release is what all the files of one release share.
type release struct {
	root    string // of the checkout
	work    string // a temporary folder
	version string
	time    time.Time // of every file, so that a rebuild gives the same bytes
	author  string    // of the commit
}

func newRelease(version, work string) (*release, error) {
	root, err := runIn("", nil, "go", "list", "-m", "-f", "{{.Dir}}", module)
	if err != nil {
		return nil, err
	}
	r := &release{root: root, work: work}
	commit, err := r.run(nil, "git", "log", "-1", "--no-show-signature", "--abbrev=12", "--format=%ct %h %an <%ae>")
	if err != nil {
		return nil, err
	}
	fields := strings.SplitN(commit, " ", 3)
	seconds, err := strconv.ParseInt(cmp.Or(os.Getenv("SOURCE_DATE_EPOCH"), fields[0]), 10, 64)
	if err != nil {
		return nil, fmt.Errorf("SOURCE_DATE_EPOCH: %w", err)
	}
	r.time, r.author = time.Unix(seconds, 0).UTC(), fields[2]

	tag, _ := r.run(nil, "git", "describe", "--tags", "--exact-match", "--match", "v[0-9]*") // most commits have none
	r.version = strings.TrimPrefix(cmp.Or(version, tag, "0.0.0-"+r.time.Format("20060102")+"."+fields[1]), "v")
	if !regexp.MustCompile(`^\d+\.\d+\.\d+(-[0-9A-Za-z.]+)?$`).MatchString(r.version) {
		return nil, fmt.Errorf("the version %q is not like 1.2.0 or 1.2.0-rc.1", r.version)
	}
	if changes, _ := r.run(nil, "git", "status", "--porcelain"); changes != "" {
		fmt.Fprintln(os.Stderr, "release: warning: the checkout has changes that are not committed")
	}
	return r, nil
}

// epoch gives other programs the release's date.
func (r *release) epoch() string { return "SOURCE_DATE_EPOCH=" + strconv.FormatInt(r.time.Unix(), 10) }

// run runs a program in the checkout, and returns what it printed.
func (r *release) run(env []string, name string, args ...string) (string, error) {
	return runIn(r.root, env, name, args...)
}

func runIn(dir string, env []string, name string, args ...string) (string, error) {
	var stderr bytes.Buffer
	command := exec.Command(name, args...)
	command.Dir, command.Stderr = dir, &stderr
	command.Env = append(command.Environ(), env...)
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s%s", name, args[0], err, output, &stderr)
	}
	return strings.TrimSpace(string(output)), nil
}

// manual returns the README, the licence, the docs and the examples. Git says
// which files those are, so nothing that was merely left lying there is shipped.
func (r *release) manual() ([]file, error) {
	names, err := r.run(nil, "git", "ls-files", "-z", "--", "README*", "LICENSE*", "docs", "examples", ":!*.go")
	if err != nil {
		return nil, err
	}
	var files []file
	for name := range strings.FieldsFuncSeq(names, func(c rune) bool { return c == 0 }) {
		data, err := os.ReadFile(filepath.Join(r.root, name))
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: name, data: data})
	}
	return files, nil
}
