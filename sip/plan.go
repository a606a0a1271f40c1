package sip

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/fgs"
	"github.com/fgspubl/fgspubl/pronom"
	"github.com/fgspubl/fgspubl/sheet"
)

// plan is all that can be known before a byte is written. It is made in steps:
// readSheets, then pickFiles, then arrange for each archive that is to be written.
type plan struct {
	input        Input
	sheetOptions sheet.Options
	publications []*publication
	columns      []sheet.Column // of the spreadsheets
	findings     finding.List   // those that belong to no one publication
	advice       finding.List   // likewise, but told after all others

	trees      map[string]*folder.Tree // by path: the rows of a spreadsheet share one
	engine     pronom.Engine
	identifier *pronom.Identifier // made when first needed
	loading    sync.WaitGroup     // of loadFormats
}

var (
	noSuchFolder = finding.Kind{
		Code:    "folder-not-found",
		Message: finding.Text{En: `There is no folder "{0}".`, Sv: `Det finns ingen mapp "{0}".`},
		Hint: finding.Text{
			En: "Write the folder's path as it is seen from the sheet. Single files go under files.",
			Sv: "Skriv mappens sökväg räknat från metadatafilens mapp. Enstaka filer anges under files.",
		},
	}
	sameID = finding.Kind{
		Code: "package-id-repeated",
		Message: finding.Text{
			En: `The package id "{0}" is already used, at {1}.`,
			Sv: `Paket-id:t "{0}" används redan, på {1}.`,
		},
		Hint: finding.Text{
			En: "Give each publication a package_id of its own, or leave it out to have one made.",
			Sv: "Ge varje publikation ett eget package_id, eller utelämna det så skapas ett.",
		},
	}
)

// pickFiles finds each publication's files, and applies what its sheet says about
// them. The outputs are never packed. The error is the context's or the system's.
func (p *plan) pickFiles(ctx context.Context, safeNames bool, outputs ...string) error {
	p.compareIdentifiers()
	patterns := patternLog{shared: len(p.publications) > 1, used: map[pattern]bool{}}
	ownOutputs := folder.NewOwn(outputs...)
	ids := map[string]*publication{}
	for _, pub := range p.publications {
		if !pub.isPackage() || pub.hasNoFolder || pub.namesNoFiles() {
			continue
		}
		if first, taken := ids[pub.id]; taken && pub.id != "" {
			place := first.Place("package_id")
			pub.report("package_id", sameID.With(pub.id, cmp.Or(place.String(), place.Field)))
		} else {
			ids[pub.id] = pub
		}
		if pub.tree == nil {
			if info, err := os.Stat(pub.dir); err != nil || !info.IsDir() {
				pub.report("folder", noSuchFolder.With(pub.Folder))
				continue
			}
			pub.tree = p.tree(pub.dir)
		}
		selection, err := pub.tree.Select(ctx, folder.Rules{
			Include: pub.Include, Exclude: pub.Exclude, Sheets: pub.sheets, Outputs: ownOutputs, SafeNames: safeNames,
		})
		if err != nil {
			return err
		}
		pub.files, pub.leftOut = selection.Files, selection.LeftOut
		pub.findings = append(pub.findings, selection.Findings...)
		pub.applyEntries(selection, &patterns)
		pub.orderFiles(selection)
		pub.reportNames()
		pub.reportEarlierPackages(ctx)
		if err := p.completeFormats(ctx, pub); err != nil {
			return err
		}
	}
	patterns.reportUnmatched()
	p.applyAccept()
	for _, pub := range p.publications {
		pub.forgetPlaces()
	}
	return nil
}

// namesNoFiles knows a row or a resource that has been refused for that. It would take the files of all the others.
func (p *publication) namesNoFiles() bool {
	return slices.ContainsFunc(p.findings, func(f finding.Finding) bool { return f.Code == "missing-files" || f.Code == "missing-folder" })
}

func (p *plan) tree(dir string) *folder.Tree {
	dir = filepath.Clean(dir)
	if p.trees[dir] == nil {
		p.trees[dir] = folder.NewTree(dir)
	}
	return p.trees[dir]
}

// loadFormats has the identifier made on another core. If that fails, formats tries again and tells why.
func (p *plan) loadFormats(ctx context.Context) {
	p.loading.Go(func() { p.identifier, _ = pronom.New(ctx, pronom.Options{Engine: p.engine}) })
}

// formats returns the run's one identifier.
func (p *plan) formats(ctx context.Context) (_ *pronom.Identifier, err error) {
	p.loading.Wait()
	if p.identifier == nil {
		p.identifier, err = pronom.New(ctx, pronom.Options{Engine: p.engine})
	}
	return p.identifier, err
}

func (p *plan) report(path string, f finding.Finding) {
	p.findings = append(p.findings, f.At(finding.Place{File: path}))
}

// result tells how far the work has come. What several publications share is told once.
func (p *plan) result() Result {
	all := slices.Clone(p.findings)
	for _, pub := range p.publications {
		all = append(all, pub.findings...)
	}
	all = append(all, p.advice...)
	seen := map[finding.Finding]bool{}
	result := Result{Packages: packages(p.publications), Columns: p.columns, Findings: slices.DeleteFunc(all, func(f finding.Finding) bool {
		repeated := seen[f]
		seen[f] = true
		return repeated
	})}
	if p.identifier != nil {
		result.Engine, result.Signatures = p.identifier.Engine(), p.identifier.Signatures()
	}
	return result
}

// conclude is result, with the fault that stopped the work among the findings if that was the input's.
func (p *plan) conclude(err error) Result {
	if fault, isFinding := errors.AsType[finding.Finding](err); isFinding && errors.Is(err, finding.ErrInvalid) {
		p.advice = append(p.advice, fault)
	}
	return p.result()
}

// verdict returns an error that wraps finding.ErrInvalid if the findings stop the work.
func (p *plan) verdict(strict bool) error {
	err := p.findings.Err(strict)
	for i := 0; err == nil && i < len(p.publications); i++ {
		err = p.publications[i].findings.Err(strict)
	}
	return err
}

// arrange gives the publications of one archive their places in it: one lies at
// the top unless folders are asked for, and several have a folder each.
func arrange(publications []*publication, folders, safeNames bool) finding.List {
	var names folder.Names
	names.Take(fgs.Manifest)
	files := 0
	for _, pub := range publications {
		pub.archiveFolder = ""
		if folders || len(publications) > 1 {
			pub.archiveFolder = names.Take(folder.OwnName(pub.name(), safeNames))
		}
		files += len(pub.files)
	}
	if files > fgs.MaxFiles {
		return finding.List{fgs.TooManyFiles.With(fgs.MaxFiles)}
	}
	return nil
}

// stem returns a name without its ending.
func stem(name string) string {
	if dot := strings.LastIndexByte(name, '.'); dot > 0 {
		return name[:dot]
	}
	return name
}
