package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// These do what Windows's shells leave to the program. A path that exists is taken as it is.

// withoutStrayQuote repairs "my book\", as Tab completes it, which arrives as my book".
func withoutStrayQuote(arg string) string {
	if _, err := os.Lstat(arg); err == nil {
		return arg
	}
	return strings.TrimSuffix(arg, `"`)
}

// expand replaces each pattern with what it matches and is wanted, apart from what is hidden.
func expand(args []string, wanted func(fs.FileInfo) bool) []string {
	var paths []string
	for _, arg := range args {
		var matches []string
		if _, err := os.Lstat(arg); err != nil && strings.ContainsAny(arg, "*?") {
			matches, _ = filepath.Glob(arg) // a malformed pattern is reported as a missing name
		}
		matches = slices.DeleteFunc(matches, func(path string) bool {
			info, err := os.Stat(path)
			return err != nil || strings.HasPrefix(info.Name(), ".") || !wanted(info)
		})
		if len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}

func expandFolders(args []string) []string { return expand(args, fs.FileInfo.IsDir) }

func expandAll(args []string) []string {
	return expand(args, func(fs.FileInfo) bool { return true })
}

// shellQuote quotes a path so that the command shown can be pasted into a shell.
func shellQuote(path string) string {
	switch {
	case !strings.ContainsAny(path, " \t\"'`$&|;<>()[]{}*?!#~^%"):
		return path
	case filepath.Separator == '\\':
		return `"` + path + `"`
	}
	return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// readHead returns the start of what an output would replace, or nil if that is no file to be read.
func readHead(path string) (head []byte, exists bool) {
	info, err := os.Stat(path)
	if err != nil || info.Mode()&(fs.ModeType&^fs.ModeIrregular) != 0 {
		return nil, !errors.Is(err, fs.ErrNotExist)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, true
	}
	defer func() { _ = file.Close() }() // it was only read
	head, err = io.ReadAll(io.LimitReader(file, 2048))
	if err != nil {
		return nil, true
	}
	return head, true
}
