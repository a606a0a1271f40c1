package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/cmd/internal/shellargs"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/sheet"
)

// withoutStrayQuote repairs "my book\", which arrives as my book" when a launcher has split the command line.
func withoutStrayQuote(arg string) string {
	if _, err := os.Lstat(arg); err == nil {
		return arg
	}
	return strings.TrimSuffix(arg, `"`)
}

// expandFolders lets a wildcard stand for folders, or failing that for spreadsheets, or else for sheets.
func expandFolders(args []string) []string {
	isSpreadsheet := func(info fs.FileInfo) bool { return sheet.IsSpreadsheet(info.Name()) }
	return shellargs.Expand(args, fs.FileInfo.IsDir, isSpreadsheet, endsIn(".yaml", ".yml"))
}

func expandAll(args []string) []string {
	return shellargs.Expand(args, func(fs.FileInfo) bool { return true })
}

func endsIn(endings ...string) shellargs.Filter {
	return func(info fs.FileInfo) bool {
		return slices.Contains(endings, strings.ToLower(filepath.Ext(info.Name())))
	}
}

// expandToOne is for a command that takes a single archive.
func expandToOne(pattern string) (string, error) {
	paths := shellargs.Expand([]string{pattern}, endsIn(".tar", ".zip"))
	if len(paths) > 1 {
		return "", usageError{severalMatch.With(pattern, len(paths))}
	}
	return paths[0], nil
}

var severalMatch = finding.Text{
	En: `"{0}" matches {1} archives. Name one at a time.`,
	Sv: `"{0}" passar in på {1} arkiv. Ange ett i taget.`,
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
