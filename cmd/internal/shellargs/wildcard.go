package shellargs

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/fgspubl/fgspubl/internal/files/folder"
)

// Filter says whether a command can use a file or folder that a pattern has matched.
type Filter func(fs.FileInfo) bool

// Expand replaces each pattern with its matches: those that pass the first filter that any
// of them passes. What is hidden, or was put there by the system, never matches.
// A pattern without matches stays, for the command to report.
func Expand(args []string, filters ...Filter) []string {
	var paths []string
	for _, arg := range args {
		var matches []string
		if hasWildcard(arg) && !exists(arg) {
			matches = choose(glob(arg), filters)
		}
		if len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}

// hasWildcard passes over the "?" in the prefix of a long Windows path, \\?\C:\.
func hasWildcard(path string) bool {
	return strings.ContainsAny(path[len(filepath.VolumeName(path)):], "*?")
}

func choose(paths []string, filters []Filter) []string {
	for _, passes := range filters {
		chosen := slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
			info, err := os.Stat(path)
			return err != nil || !passes(info)
		})
		if len(chosen) > 0 {
			return chosen
		}
	}
	return nil
}

// glob follows Windows's rules. Elsewhere the system's own, which know [a-z], are tried first.
func glob(pattern string) []string {
	if runtime.GOOS != "windows" {
		matches, _ := filepath.Glob(pattern) // a malformed one may still be a name with a bracket
		matches = slices.DeleteFunc(matches, func(match string) bool { return matchesHidden(pattern, match) })
		if len(matches) > 0 {
			return matches
		}
	}
	return globAnyCase(pattern)
}

// matchesHidden reports whether a wildcard, at any depth, stands for something hidden in the match.
func matchesHidden(pattern, match string) bool {
	for pattern = filepath.Clean(pattern); hasWildcard(pattern); pattern, match = filepath.Dir(pattern), filepath.Dir(match) {
		if hasWildcard(filepath.Base(pattern)) && isHidden(match) {
			return true
		}
	}
	return false
}

// globAnyCase knows only * and ?, so a bracket is a bracket.
func globAnyCase(pattern string) []string {
	if !hasWildcard(pattern) {
		return []string{pattern}
	}
	pattern = filepath.Clean(pattern)
	name := filepath.Base(pattern)
	matcher := compile(name)
	var matches []string
	for _, dir := range globAnyCase(filepath.Dir(pattern)) {
		if !hasWildcard(name) {
			matches = append(matches, filepath.Join(dir, name))
			continue
		}
		entries, _ := os.ReadDir(dir) // it may be a file, or missing
		for _, entry := range entries {
			path := filepath.Join(dir, entry.Name())
			if matcher.MatchString(norm.NFC.String(entry.Name())) && !isHidden(path) {
				matches = append(matches, path)
			}
		}
	}
	return matches
}

func compile(name string) *regexp.Regexp {
	if name == "*.*" { // to Windows, also the names without a dot
		name = "*"
	}
	literal := regexp.QuoteMeta(norm.NFC.String(strings.ToValidUTF8(name, "?")))
	return regexp.MustCompile("(?is)^" + strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(literal) + "$")
}

func isHidden(path string) bool {
	info, err := os.Lstat(path)
	if err != nil {
		return false // choose drops it
	}
	size := info.Size()
	if info.IsDir() {
		size = -1
	}
	return strings.HasPrefix(info.Name(), ".") || folder.IsLitter(info.Name(), size) || hasHiddenAttribute(info)
}
