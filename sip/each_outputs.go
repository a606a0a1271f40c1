package sip

import (
	"cmp"
	"context"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

var outputNotPackage = finding.Kind{
	Code: "output-not-package",
	Message: finding.Text{
		En: `The archive of "{0}" would get this name, but this is no earlier package and is never replaced.`,
		Sv: `Arkivfilen för "{0}" skulle få det här namnet, men det här är inget tidigare paket och ersätts aldrig.`,
	},
	Hint: finding.Text{En: "Move it, or choose another folder with -o.", Sv: "Flytta det, eller välj en annan mapp med -o."},
}

// nameArchives lets each publication keep the archive that it has, and gives the others the first
// of their possible names that no other has. A name thus depends neither on the order of the rows,
// nor on which are faulty, nor on those that are added later.
func (b *batch) nameArchives() {
	var names folder.Names
	b.keepNames(&names, func(o origin) string { return o.Work })
	b.keepNames(&names, func(o origin) string { return o.Choice })
	uses := map[string]int{}
	for _, j := range b.jobs {
		for _, name := range j.possibleNames() {
			uses[strings.ToLower(name)]++
		}
	}
	for _, j := range b.jobs {
		if j.name == "" {
			possible := j.possibleNames()
			unique := slices.IndexFunc(possible, func(name string) bool { return uses[strings.ToLower(name)] == 1 })
			j.name = names.Take(b.archiveName(possible[max(unique, 0)]))
		}
		j.output = filepath.Join(b.options.Output, j.name)
	}
}

// keepNames gives a publication an archive with the same key, unless its sheet no longer offers that name.
func (b *batch) keepNames(names *folder.Names, key func(origin) string) {
	byKey := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(b.existing)) {
		made := key(b.existing[name].origin)
		byKey[made] = append(byKey[made], name)
	}
	for _, j := range b.jobs {
		for _, name := range byKey[key(j.origin)] {
			unnumbered := serialNumber.ReplaceAllString(name, "$1")
			isOffered := func(possible string) bool {
				return slices.Contains([]string{name, unnumbered}, b.archiveName(possible))
			}
			if j.name == "" && !b.existing[name].isKept && slices.ContainsFunc(j.possibleNames(), isOffered) {
				j.name = names.Take(name)
				b.existing[name].isKept = true
			}
		}
	}
}

// serialNumber is what folder.Names adds before the ending of a name that is taken.
var serialNumber = regexp.MustCompile(`_\d+(\.\w+)$`)

func (b *batch) archiveName(possible string) string {
	if b.options.Tar {
		return folder.OwnName(possible+".tar", b.options.SafeNames)
	}
	return folder.OwnName(possible+".zip", b.options.SafeNames)
}

// noteExisting notes what lies under a name in the folder of archives.
func (b *batch) noteExisting(ctx context.Context, name string) {
	if b.existing[name] == nil {
		if found := b.journal.existingFile(ctx, name); found != nil {
			b.existing[name] = found
		}
	}
}

// possibleNames lists what the sheet offers to name an archive after, the best first.
func (p *publication) possibleNames() []string {
	own := cmp.Or(strings.Trim(p.Folder, "./"), folderName(p.dir))
	if p.Folder == "" && len(p.Include) > 0 {
		literal, _, _ := strings.Cut(p.Include[0], "*")
		own = cmp.Or(strings.Trim(stem(literal), "./-_ "), own)
	}
	names := []string{p.Delivery.ID, path.Base(own), strings.ReplaceAll(own, "/", "-"), p.PackageID}
	if len(p.Identifiers) > 0 {
		names = append(names, path.Base(own)+"-"+path.Base(p.Identifiers[0].Value))
	}
	names = append(names, filepath.Base(filepath.Dir(absolutePath(p.dir)))+"-"+path.Base(own))
	return slices.Compact(slices.DeleteFunc(names, func(name string) bool { return name == "" }))
}

// placeArchives names the archives, and returns those of this run and earlier ones, which are never packed.
// They may lie among the sources, and the user has not chosen their names: whatever else has such a name stays a source.
func (b *batch) placeArchives(ctx context.Context) (outputs []string) {
	b.existing = map[string]*existingFile{}
	for name := range b.journal.made {
		b.noteExisting(ctx, name)
	}
	b.nameArchives()
	for _, j := range b.jobs {
		b.noteExisting(ctx, j.name)
		if b.existing[j.name] != nil && !b.existing[j.name].isPackage {
			j.findings = append(j.findings, outputNotPackage.With(j.Title).At(finding.Place{File: j.output}))
		}
	}
	if entries, _ := os.ReadDir(b.options.Output); len(entries) == 0 {
		return []string{b.options.Output} // or it would be warned of as empty
	}
	for name, found := range b.existing {
		if found.isPackage {
			outputs = append(outputs, filepath.Join(b.options.Output, name))
		}
	}
	return outputs
}
