// Package catalogue finds the publications among a publisher's files, and what each says of itself.
package catalogue

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/fgspubl/fgspubl/cmd/internal/suggest"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/vocab"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// Found is the result of a search.
type Found struct {
	Publications []Publication // in the natural order of their names
	LeftOver     []string      // loose pictures that belong to none of them
}

// Publication is a folder, or loose files that share a name or an ISBN. All paths are as on disk.
type Publication struct {
	Name  string   // of its folder, or of its first file without the ending
	Paths []string // one folder, or files and folders
	Cover string
	Sheet string // its folder's own, if it has one

	SuggestedFrom string // the name of the file that gave the description, if one did
	Description   modsgen.Description

	isFolder bool
	isbn     string             // in its name
	typed    *sheet.Publication // what its Sheet says
}

// Find looks for publications in a folder.
func Find(ctx context.Context, dir string) (Found, error) { return find(ctx, dir, suggestWork) }

// FindDonations is Find for donations, which a stray book among their files does not describe.
func FindDonations(ctx context.Context, dir string) (Found, error) {
	return find(ctx, dir, suggestDonation)
}

// FindAmong looks among files and folders, wherever they lie.
func FindAmong(ctx context.Context, paths []string) (Found, error) {
	var s search
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return Found{}, err
		}
		s.add(ctx, filepath.Clean(path), info.IsDir(), shelfDepth)
	}
	return s.describe(ctx, suggestWork)
}

func find(ctx context.Context, dir string, suggester func(*Publication) suggest.Suggestion) (Found, error) {
	entries, err := list(dir)
	if err != nil {
		return Found{}, err
	}
	var s search
	s.addAll(ctx, dir, entries, shelfDepth)
	return s.describe(ctx, suggester)
}

func (s *search) describe(ctx context.Context, suggester func(*Publication) suggest.Suggestion) (Found, error) {
	publications, pictures := s.group()
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := range publications {
		workers.Go(func() error {
			if ctx.Err() == nil {
				publications[i].describe(suggester)
			}
			return ctx.Err()
		})
	}
	if err := workers.Wait(); err != nil {
		return Found{}, err
	}
	return Found{Publications: publications, LeftOver: giveByISBN(publications, pictures)}, ctx.Err()
}

// describe takes the folder's own sheet if it has one, and else what the files say.
func (p *Publication) describe(suggester func(*Publication) suggest.Suggestion) {
	if p.Sheet != "" {
		read, err := sheet.Read(p.Sheet, sheet.Options{IgnoreDefaults: true})
		if err == nil && len(read.Publications) == 1 {
			p.typed, p.Description = read.Publications[0], read.Publications[0].Description
			if at := slices.IndexFunc(p.typed.Files, func(f sheet.File) bool { return f.Role == sheet.RoleCover }); at >= 0 {
				p.Cover = filepath.Join(p.Paths[0], p.typed.Folder, p.typed.Files[at].Path)
			}
			return
		}
	}
	suggestion := suggester(p)
	p.SuggestedFrom, p.Description, p.Cover = suggestion.File, suggestion.Description, suggestion.Cover
	if p.Cover == "" && !p.isFolder {
		p.Cover = folder.CoverAmong(p.Paths)
	}
	if ids, problems := vocab.Identifiers("isbn", p.isbn); p.isbn != "" && problems == nil && len(p.Description.Identifiers) == 0 {
		p.Description.Identifiers = []modsgen.Identifier{{Type: ids[0].Type, Value: ids[0].Value}}
	}
}

func suggestWork(p *Publication) suggest.Suggestion {
	if p.isFolder {
		return suggest.FromFolder(p.Paths[0])
	}
	var files []string
	for _, path := range p.Paths {
		files = append(files, path)
		entries, _ := list(path) // a file has none
		for _, entry := range entries {
			files = append(files, filepath.Join(path, entry.Name()))
		}
	}
	return suggest.FromFiles(files)
}

func suggestDonation(p *Publication) suggest.Suggestion {
	if p.isFolder {
		return suggest.DonationFromFolder(p.Paths[0])
	}
	return suggest.DonationFromFiles(p.Paths)
}

// giveByISBN makes a picture the cover of the book that states the ISBN in its name. It returns the other pictures.
func giveByISBN(publications []Publication, pictures []item) (leftOver []string) {
	byISBN := map[string]*Publication{}
	for i := range publications {
		for _, id := range publications[i].Description.Identifiers {
			byISBN[vocab.ISBN13(id.Value)] = &publications[i]
		}
	}
	for _, picture := range pictures {
		p := byISBN[picture.isbn]
		if p == nil || p.Cover != "" || p.Sheet != "" {
			leftOver = append(leftOver, picture.path)
			continue
		}
		p.Paths = append(p.Paths, picture.path)
		p.Cover, p.isFolder = picture.path, false
	}
	return leftOver
}
