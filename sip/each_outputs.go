package sip

import (
	"cmp"
	"context"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/folder"
)

var outputNotPackage = finding.Kind{
	Code: "output-not-package",
	Message: finding.Text{
		En: `The archive of "{0}" would get this name, but this is no earlier package and is never replaced.`,
		Sv: `Arkivet för "{0}" skulle få det här namnet, men det här är inget tidigare paket och ersätts aldrig.`,
	},
	Hint: finding.Text{En: "Move it, or choose another folder with -o.", Sv: "Flytta det, eller välj en annan mapp med -o."},
}

// nameArchives gives each publication the first of its possible names that no
// other has. A name thus depends neither on the order of the rows nor on which are faulty.
func (b *batch) nameArchives() {
	ending := ".zip"
	if b.options.Tar {
		ending = ".tar"
	}
	uses := map[string]int{}
	for _, j := range b.jobs {
		for _, name := range j.possibleNames() {
			uses[strings.ToLower(name)]++
		}
	}
	var names folder.Names
	for _, j := range b.jobs {
		possible := j.possibleNames()
		unique := slices.IndexFunc(possible, func(name string) bool { return uses[strings.ToLower(name)] == 1 })
		name := folder.OwnName(possible[max(unique, 0)]+ending, b.options.SafeNames)
		j.output = filepath.Join(b.options.Output, names.Take(name))
	}
}

// possibleNames lists what the sheet offers to name an archive after, the best first.
func (p *publication) possibleNames() []string {
	own := cmp.Or(strings.Trim(p.Folder, "./"), filepath.Base(absolutePath(p.dir)))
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

// claimOutputs returns what this run and earlier ones write, which is never packed. The archives may lie
// among the sources, and the user has not chosen their names: whatever else has such a name stays a source.
func (b *batch) claimOutputs(ctx context.Context) []string {
	dir := b.options.Output
	if entries, _ := os.ReadDir(dir); len(entries) == 0 {
		return []string{dir}
	}
	outputs := []string{b.journal.path}
	for name := range b.journal.entries {
		outputs = append(outputs, filepath.Join(dir, name))
	}
	for _, j := range b.jobs {
		_, isNoted := b.journal.entries[filepath.Base(j.output)]
		if _, err := os.Lstat(j.output); isNoted || err != nil {
			continue
		}
		if isEarlierPackage(ctx, j.output) {
			outputs = append(outputs, j.output)
		} else {
			j.findings = append(j.findings, outputNotPackage.With(j.Title).At(finding.Place{File: j.output}))
		}
	}
	return outputs
}
