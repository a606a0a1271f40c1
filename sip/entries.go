package sip

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// fileNotes is what the sheet's entries under "files" say about one file.
type fileNotes struct {
	givenRole  string
	format     *sheet.Format
	formatFrom int // the entry that gave it
	encryption *sheet.Encryption
	part       *modsgen.Part
	accept     []string // the codes of warnings
}

var noNotes fileNotes

func (n *fileNotes) role() string { return cmp.Or(n.givenRole, sheet.RolePublication) }

var (
	matchesNothing = finding.Kind{
		Code:    "no-such-file",
		Message: finding.Text{En: `No file matches "{0}".`, Sv: `Ingen fil motsvarar "{0}".`},
		Hint: finding.Text{
			En: "Write the name with its ending and with any subfolder, as in bilder/omslag.jpg, or remove the entry.",
			Sv: "Skriv namnet med ändelse och eventuell undermapp, till exempel bilder/omslag.jpg, eller ta bort raden.",
		},
	}
	meantInstead = finding.Text{En: `Did you mean "{0}"?`, Sv: `Menade du "{0}"?`}
	notPacked    = finding.Text{
		En: "It is in the folder but is left out, so it cannot be described. Take it out of exclude, or remove the entry.",
		Sv: "Den finns i mappen men tas inte med, så den kan inte beskrivas. Ta bort den från exclude, eller ta bort raden.",
	}
	notBelow = finding.Text{
		En: "Only files in the folder, or below it, can be packed. Move the file there, or name its folder under folder.",
		Sv: "Bara filer i mappen, eller under den, kan packas. Flytta dit filen, eller ange mappen där den ligger under folder.",
	}
	unknownPUID = finding.Kind{
		Code: "format-needs-name",
		Message: finding.Text{
			En: `The format "{0}" is not among the signatures in use, so its name is not known.`,
			Sv: `Formatet "{0}" finns inte bland de signaturer som används, så dess namn är okänt.`,
		},
		Hint: finding.Text{
			En: `Check the id, and give the format's name as well. Or install all of PRONOM: see "fgspubl signatures".`,
			Sv: `Kontrollera id:t och ange också formatets namn. Eller installera hela PRONOM: se "fgspubl signatures".`,
		},
	}
)

// applyEntries hands each entry to the files that it matches. Where entries
// overlap, the one that matches fewer files wins, and then the later one.
func (p *publication) applyEntries(selection *folder.Selection, patterns *patternLog) {
	for i, text := range p.Include {
		patterns.note(p, selection, "include[%d]", i, text, !slices.Contains(selection.IdleIncludes, i))
	}
	for i, text := range p.Exclude {
		_, isIdle := slices.BinarySearch(selection.IdleExcludes, i)
		patterns.note(p, selection, "exclude[%d]", i, text, !isIdle)
	}
	if len(p.Files) == 0 || len(p.files) == 0 {
		return
	}

	matches, order := make([][]int, len(p.Files)), make([]int, len(p.Files))
	for i := range p.Files {
		matches[i], order[i] = selection.Match(p.Files[i].Path), i
		patterns.note(p, selection, "files[%d].path", i, p.Files[i].Path, len(matches[i]) > 0)
	}
	slices.SortStableFunc(order, func(a, b int) int { return len(matches[b]) - len(matches[a]) })
	p.notes = make([]*fileNotes, len(p.files))
	for _, i := range order {
		entry := &p.Files[i]
		describes := !reflect.ValueOf(&entry.Part).Elem().IsZero()
		for _, file := range matches[i] {
			if p.notes[file] == nil {
				p.notes[file] = &fileNotes{}
			}
			notes := p.notes[file]
			notes.givenRole = cmp.Or(entry.Role, notes.givenRole)
			if entry.Format != (sheet.Format{}) {
				notes.format, notes.formatFrom = &entry.Format, i
			}
			if entry.Encryption != (sheet.Encryption{}) {
				notes.encryption = &entry.Encryption
			}
			notes.accept = append(notes.accept, entry.Accept...)
			if describes {
				notes.part = overlay(notes.part, &entry.Part)
			}
		}
	}
}

// overlay lays a narrower entry's description over a wider one's: key by key, and names role by role.
func overlay(wider, narrower *modsgen.Part) *modsgen.Part {
	if wider == nil {
		return narrower
	}
	isReplaced := func(name modsgen.Name) bool {
		return slices.ContainsFunc(narrower.Names, func(other modsgen.Name) bool { return slices.Equal(name.Roles, other.Roles) })
	}
	return &modsgen.Part{
		Titles: orElse(narrower.Titles, wider.Titles), Abstracts: orElse(narrower.Abstracts, wider.Abstracts),
		Languages: orElse(narrower.Languages, wider.Languages), Licenses: orElse(narrower.Licenses, wider.Licenses),
		Names: slices.Concat(narrower.Names, slices.DeleteFunc(slices.Clone(wider.Names), isReplaced)),
	}
}

func orElse[T any](values, others []T) []T {
	if len(values) > 0 {
		return values
	}
	return others
}

// completeFormats looks up the formats that the sheet gives by their id alone.
func (p *plan) completeFormats(ctx context.Context, pub *publication) error {
	for _, notes := range pub.notes {
		if notes == nil || notes.format == nil || notes.format.PUID == "" || notes.format.Name != "" {
			continue
		}
		identifier, err := p.formats(ctx)
		if err != nil {
			return err
		}
		given := notes.format
		known, isKnown := identifier.Lookup(given.PUID)
		if !isKnown {
			pub.report(fmt.Sprintf("files[%d].format", notes.formatFrom), unknownPUID.With(given.PUID))
		}
		notes.format = &sheet.Format{
			PUID: given.PUID, Name: known.Name, Version: cmp.Or(given.Version, known.Version), MIME: cmp.Or(given.MIME, known.MIME),
		}
	}
	return nil
}

// pattern is a path or a glob at its place in a sheet.
type pattern struct {
	place finding.Place
	text  string
}

// patternLog finds the patterns that match nothing. One that several
// publications share needs to match in only one of them, if the others have files without it.
type patternLog struct {
	shared    bool // whether there are several publications
	used      map[pattern]bool
	unmatched []unmatchedPattern
}

type unmatchedPattern struct {
	pattern
	publication *publication
	selection   *folder.Selection
}

// note takes the pattern's field as a format and an index, such as "exclude[%d]" and 2.
func (l *patternLog) note(p *publication, selection *folder.Selection, field string, index int, text string, matched bool) {
	if matched && !l.shared {
		return
	}
	noted := pattern{p.Place(fmt.Sprintf(field, index)), text}
	if matched {
		l.used[noted] = true
	} else {
		l.unmatched = append(l.unmatched, unmatchedPattern{noted, p, selection})
	}
}

func (l *patternLog) reportUnmatched() {
	guesses := 20 // each one searches the whole folder
	type reportKey struct {
		publication *publication
		line        int
		text        string
	}
	told := map[reportKey]bool{} // a row's cover is both included and described
	for _, unmatched := range l.unmatched {
		this := reportKey{unmatched.publication, unmatched.place.Line, unmatched.text}
		if l.used[unmatched.pattern] && len(unmatched.publication.files) > 0 || told[this] {
			continue
		}
		told[this] = true
		f := matchesNothing.With(unmatched.text).At(unmatched.place)
		if unmatched.selection.Exists(unmatched.text) {
			f = f.WithHint(notPacked)
		} else if strings.HasPrefix(unmatched.text, "../") || filepath.IsAbs(unmatched.text) {
			f = f.WithHint(notBelow)
		} else if guesses > 0 {
			guesses--
			if guess := unmatched.guess(); guess != "" {
				f = f.WithHint(meantInstead.With(guess))
			}
		}
		unmatched.publication.findings = append(unmatched.publication.findings, f)
	}
}

// guess looks for the usual slips: a forgotten subfolder, and an ending that the system hides.
func (u unmatchedPattern) guess() string {
	name := path.Base(strings.ReplaceAll(u.text, `\`, "/"))
	if strings.Contains(name, "*") && u.selection.Exists("**/"+name) {
		return "**/" + name
	}
	for _, attempt := range []string{name, name + ".*", stem(name) + ".*"} {
		if found := u.selection.Match("**/" + attempt); len(found) > 0 && !strings.Contains(name, "*") {
			file := u.publication.files[found[0]]
			return cmp.Or(file.Original, file.Name)
		}
	}
	return ""
}
