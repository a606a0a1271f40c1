package sip

import (
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
)

// accepts reports whether the sheet accepts a warning on a file with the given notes.
func (p *publication) accepts(notes *fileNotes, code string) bool {
	return slices.Contains(p.Accept, code) || slices.Contains(notes.accept, code)
}

// applyAccept makes notes of the warnings that the sheet accepts. What a file accepts holds for the folders round it too.
func (p *publication) applyAccept() {
	type acceptance struct{ path, code string }
	accepted := map[acceptance]bool{}
	for i, notes := range p.notes {
		if notes == nil {
			continue
		}
		for _, code := range notes.accept {
			for at := (acceptance{p.files[i].Path(), code}); !accepted[at]; at.path = filepath.Dir(at.path) {
				accepted[at] = true
			}
		}
	}
	if len(accepted)+len(p.Accept) == 0 {
		return
	}
	for i := range p.findings {
		f := &p.findings[i]
		isAccepted := slices.Contains(p.Accept, f.Code) || f.File != "" && accepted[acceptance{filepath.Clean(f.File), f.Code}]
		if f.Severity == finding.Warning && isAccepted {
			f.Severity = finding.Note
		}
	}
}

// applyAccept is the same for the whole run. A warning that belongs to no one publication must be accepted by all.
func (p *plan) applyAccept() {
	for _, pub := range p.publications {
		pub.applyAccept()
	}
	for i := range p.findings {
		f := &p.findings[i]
		objects := func(pub *publication) bool { return !slices.Contains(pub.Accept, f.Code) }
		if f.Severity == finding.Warning && len(p.publications) > 0 && !slices.ContainsFunc(p.publications, objects) {
			f.Severity = finding.Note
		}
	}
}
