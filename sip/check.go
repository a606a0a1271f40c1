package sip

import (
	"context"
	"errors"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
	"github.com/fgspubl/fgspubl/sip/internal/archiver"
	"github.com/fgspubl/fgspubl/sip/internal/hashing"
)

// CheckOptions say what to check. The fields that Pack also has mean the same.
type CheckOptions struct {
	Input
	Strict    bool
	SafeNames bool
	Folders   bool

	// Formats has the files opened too, to name their formats and to find those that
	// are locked, incomplete or not the publication. Without it only zips and
	// tars are opened, which makes Check quick enough to run at every keystroke.
	Formats bool
	Engine  pronom.Engine
	Jobs    int
}

// Check reports every problem that Pack would find in the input, lists what it
// would pack and leave out, and writes nothing. Of a sheet for a research
// profile, which describes a record and no package, only the sheet is checked.
func Check(ctx context.Context, options CheckOptions) (Result, error) {
	p, err := readSheets(ctx, options.Input, sheet.Options{})
	if err != nil {
		return p.result(), err
	}
	p.engine = options.Engine
	output := p.defaultOutput(options.SafeNames)
	var outputs []string
	if probeArchive(ctx, output).isPackage() { // any other file of that name is a source, and is packed under another -o
		outputs = append(outputs, output)
	}
	err = p.pickFiles(ctx, options.SafeNames, outputs...)
	if err == nil {
		p.findings = append(p.findings, arrange(p.publications, options.Folders, options.SafeNames)...)
	}
	if err == nil && options.Formats {
		err = p.identify(ctx, options.Jobs)
	}
	result := p.conclude(err)
	result.Output = output
	if err == nil {
		err = result.Findings.Err(options.Strict)
	}
	return result, err
}

// identify names the files' formats and inspects them without reading them through. It reports each file that cannot be read.
func (p *plan) identify(ctx context.Context, jobs int) error {
	items := listItems(p.publications)
	if len(items) == 0 {
		return nil
	}
	identifier, err := p.formats(ctx)
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	identifier.Expect(ctx, sources(items))

	mayRepeat := mainFilesOfOneSize(p.publications)
	failures := make([]error, len(items))
	// Sizes of 0 share the files evenly: how much of each is read does not follow from its size.
	err = hashing.Each(ctx, make([]int64, len(items)), jobs, func(ctx context.Context, i int, hasher *hashing.Hasher) error {
		if !mayRepeat[items[i]] {
			hasher = nil
		}
		failures[i] = items[i].Examine(ctx, identifier, hasher)
		if _, isFinding := errors.AsType[finding.Finding](failures[i]); isFinding {
			return failures[i] // the engine's own failure
		}
		return ctx.Err()
	})
	if err != nil {
		return err
	}
	for i, failure := range failures {
		if failure != nil {
			p.report(items[i].File.Path(), folder.Unreadable(failure))
		}
	}
	p.advice = reportContents(p.publications, identifier)
	return nil
}

// maxDescribed is how many of a publication's files are asked for their title. That is enough to tell one book from several.
const maxDescribed = 200

// listItems gives each of the publications' files an item.
func listItems(publications []*publication) []*archiver.Item {
	var items []*archiver.Item
	for _, pub := range publications {
		pub.items = make([]archiver.Item, len(pub.files))
		items = slices.Grow(items, len(pub.files))
		described := 0
		for i := range pub.items {
			pub.items[i].File = &pub.files[i]
			if described < maxDescribed && pub.isMainFile(i) {
				pub.items[i].Describe = true
				described++
			}
			items = append(items, &pub.items[i])
		}
	}
	return items
}

func sources(items []*archiver.Item) []string {
	paths := make([]string, len(items))
	for i, item := range items {
		paths[i] = item.File.Source
	}
	return paths
}
