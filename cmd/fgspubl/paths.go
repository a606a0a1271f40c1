package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// asMeant does for a list of folders what Windows's shells leave undone. They
// expand no wildcards, and turn "my book\", as Tab completes it, into my book".
// A path that exists is taken as it is.
func asMeant(args []string) []string {
	var paths []string
	for _, arg := range args {
		if _, err := os.Lstat(arg); err == nil {
			paths = append(paths, arg)
			continue
		}
		arg = strings.TrimSuffix(arg, `"`)
		folders, _ := filepath.Glob(arg) // a malformed pattern is reported as a missing folder
		folders = slices.DeleteFunc(folders, func(path string) bool {
			info, err := os.Stat(path)
			return err != nil || !info.IsDir() || strings.HasPrefix(info.Name(), ".")
		})
		if len(folders) == 0 || !strings.ContainsAny(arg, "*?") {
			folders = []string{arg}
		}
		paths = append(paths, folders...)
	}
	return paths
}
