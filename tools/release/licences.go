package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const licencesName = "THIRD-PARTY-LICENSES.txt"

// component is someone else's code in a program.
type component struct {
	dir     string
	folders map[string]bool // those of its linked packages, and all above them
}

// licences gathers the notices of Go and of each module that the programs link.
func (r *release) licences(programs ...program) (file, error) {
	goEnv, err := r.run(nil, "go", "env", "GOVERSION", "GOROOT")
	if err != nil {
		return file{}, err
	}
	goVersion, goRoot, _ := strings.Cut(goEnv, "\n")
	components := map[string]component{"Go " + goVersion: {goRoot, map[string]bool{goRoot: true}}}
	for _, p := range programs {
		if err := r.addModules(components, p); err != nil {
			return file{}, err
		}
	}
	text := []byte("fgspubl includes the following software by others, under these licences.\n")
	for _, name := range slices.Sorted(maps.Keys(components)) {
		notices, err := components[name].notices(name)
		if err != nil {
			return file{}, err
		}
		text = append(text, notices...)
	}
	return file{name: licencesName, data: text}, nil
}

func (r *release) addModules(components map[string]component, p program) error {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}\t{{$.Dir}}{{end}}{{end}}"
	list, err := r.run(p.env(), "go", append([]string{"list", "-deps", "-f", format}, p.selection()...)...)
	for line := range strings.Lines(list) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		name, moduleDir, packageDir := fields[0], fields[1], fields[2]
		if _, known := components[name]; !known {
			components[name] = component{moduleDir, map[string]bool{}}
		}
		// Code that a module has borrowed keeps its own licence, in its own folder.
		for dir := packageDir; len(dir) >= len(moduleDir); dir = filepath.Dir(dir) {
			components[name].folders[dir] = true
		}
	}
	return err
}

// notices fails for a component without a licence, which we may not ship.
func (c component) notices(name string) (string, error) {
	isNotice := regexp.MustCompile(`(?i)^((un)?licen[cs]e|copying|notice|patents)([-_.].*)?$`)
	rule := strings.Repeat("=", 78)
	var text strings.Builder
	for _, dir := range slices.Sorted(maps.Keys(c.folders)) {
		entries, err := os.ReadDir(dir)
		if err != nil {
			return "", err
		}
		for _, entry := range entries {
			if entry.IsDir() || !isNotice.MatchString(entry.Name()) || filepath.Ext(entry.Name()) == ".go" {
				continue
			}
			path := filepath.Join(dir, entry.Name())
			notice, err := os.ReadFile(path)
			if err != nil {
				return "", err
			}
			fmt.Fprintf(&text, "\n%s\n%s: %s\n%s\n\n%s\n", rule, name, filepath.ToSlash(path[len(c.dir)+1:]), rule, strings.TrimRight(string(notice), "\r\n"))
		}
	}
	if text.Len() == 0 {
		return "", fmt.Errorf("%s has no licence file in %s", name, c.dir)
	}
	return text.String(), nil
}
