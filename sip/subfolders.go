package sip

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/byproduct"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/text/natural"
	"github.com/fgspubl/fgspubl/sheet"
)

// sheetDepth is how far below a folder with no sheet the sheets are looked for: enough for year, season and book.
const sheetDepth = 3

// expand gives an input the paths that its folders stand for.
func (in Input) expand(ctx context.Context, options sheet.Options) (Input, finding.List) {
	if in.Sheet != "" || in.SheetData != nil || len(in.Publications) > 0 {
		return in, nil
	}
	expanded, leftOver := in.withSubfolders(ctx)
	if len(in.Paths) == 1 && slices.Equal(in.Paths, expanded.Paths) {
		return in, nil // one that is asked for alone is not passed over
	}
	expanded, passedOver := expanded.withoutBareRecords(options)
	return expanded, append(leftOver, passedOver...)
}

// withSubfolders replaces each folder that has no sheet with those below it that have, and warns of what else it holds.
func (in Input) withSubfolders(ctx context.Context) (Input, finding.List) {
	var paths []string
	var findings finding.List
	for _, path := range in.Paths {
		var search sheetSearch
		if info, err := os.Stat(path); err == nil && info.IsDir() && sheet.Find(path) == "" {
			search.below(ctx, path, "", sheetDepth)
		}
		if search.described == nil {
			paths = append(paths, path)
			continue
		}
		paths = append(paths, search.described...)
		if search.leftOver != nil {
			findings = append(findings, folder.NotTaken(search.leftOver).At(finding.Place{File: path}))
		}
	}
	in.Paths = paths
	return in, findings
}

type sheetSearch struct {
	described []string // the folders that have a sheet
	leftOver  []string // from the top, as a message names them
}

// below searches a folder that has no sheet, and that messages call by the prefix.
func (s *sheetSearch) below(ctx context.Context, dir, prefix string, depth int) {
	entries, err := os.ReadDir(dir)
	if err != nil || depth == 0 {
		s.leftOver = append(s.leftOver, prefix)
		return
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return natural.Compare(a.Name(), b.Name()) })
	for _, entry := range entries {
		path, name := filepath.Join(dir, entry.Name()), prefix+entry.Name()
		switch {
		case ctx.Err() != nil, strings.HasPrefix(entry.Name(), "."), folder.IsLitterEntry(entry):
		case !entry.IsDir():
			if !byproduct.Is(ctx, path) {
				s.leftOver = append(s.leftOver, name)
			}
		case sheet.Find(path) != "":
			s.described = append(s.described, path)
		default:
			var inner sheetSearch
			inner.below(ctx, path, name+"/", depth-1)
			if inner.described == nil && inner.leftOver != nil {
				inner.leftOver = []string{name + "/"}
			}
			s.described = append(s.described, inner.described...)
			s.leftOver = append(s.leftOver, inner.leftOver...)
		}
	}
}
