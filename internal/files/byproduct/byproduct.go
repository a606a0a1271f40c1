// Package byproduct knows the files that fgspubl itself leaves among a publisher's,
// so that a search for publications never takes last run's package for one.
package byproduct

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/version"
)

// Is reports whether the file is a sheet, a package or a receipt.
func Is(ctx context.Context, path string) bool {
	name := strings.ToLower(filepath.Base(path))
	switch filepath.Ext(name) {
	case ".zip", ".tar":
		return isFile(path) && isPackage(ctx, path)
	case ".html", ".htm":
		return isFile(path) && isReceipt(path)
	}
	return name == folder.SheetName || name == folder.ShortSheetName
}

// isFile keeps a pipe from being opened, which would hang.
func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().Type()&^os.ModeIrregular == 0
}

func isPackage(ctx context.Context, path string) bool {
	contents, err := archiveread.Open(ctx, path, func(string, finding.Finding) {})
	if err != nil {
		return false
	}
	defer func() { _ = contents.Close() }() // it was only read
	return len(contents.Manifests()) > 0
}

func isReceipt(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	head, err := io.ReadAll(io.LimitReader(file, 2048))
	return err == nil && version.WrotePage(head)
}
