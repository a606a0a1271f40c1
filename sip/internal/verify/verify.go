// Package verify checks a finished delivery, a bare sip.xml or MODS records,
// whoever made them. It reads each byte once and writes nothing.
package verify

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/archiveread"
	"github.com/fgspubl/fgspubl/internal/files/folder"
	"github.com/fgspubl/fgspubl/internal/metadata/rules"
	"github.com/fgspubl/fgspubl/internal/xml/xmltree"
	"github.com/fgspubl/fgspubl/pronom"
)

// Options are as in sip.VerifyOptions.
type Options struct {
	Profile  string
	Jobs     int
	Progress func(done, total int64)
}

// These bound the memory and the time that a package of nothing but faults can take.
const maxPerCode, maxErrors = 10_000, 100_000

var (
	notFound = finding.Kind{
		Code:    "nothing-to-verify",
		Message: finding.Text{En: "There is no such file or folder.", Sv: "Det finns ingen sådan fil eller mapp."},
		Hint:    finding.Text{En: "Check the spelling, and put quotes round a name with spaces.", Sv: "Kontrollera stavningen, och sätt citattecken runt ett namn med mellanslag."},
	}
	tooManyErrors = finding.Kind{
		Code:    "too-many-errors",
		Message: finding.Text{En: "The reading stopped after {0} errors.", Sv: "Läsningen avbröts efter {0} fel."},
		Hint:    finding.Text{En: "Fix those, and verify again.", Sv: "Rätta dem och verifiera igen."},
	}
	moreOfAKind = finding.Kind{
		Code:    "more-findings",
		Message: finding.Text{En: "{0} more findings of the kind {1} are not listed.", Sv: "Ytterligare {0} anmärkningar av typen {1} visas inte."},
		Hint:    finding.Text{En: "They are likely to have one cause. Fix that, and verify again.", Sv: "De har troligen samma orsak. Rätta den och verifiera igen."},
	}
)

// run is one verification.
type run struct {
	Options
	ctx    context.Context
	path   string
	result Result
	reader *xmltree.Reader // of the document that is being read

	errors        int
	counts        map[string]int // of findings, by code
	cut           finding.List   // the first that was not kept of each kind
	listed        int            // files, in all packages
	kept          int            // bytes, against maxKept
	manifestBytes int64
	laterMODS     string // the version of any record that was not checked as 3.5
	harvested     bool   // some sip.xml gives its files by address
	formats       map[[2]string]*pronom.Format
}

// Path verifies what lies at path. Faults of that are findings; the error is the
// system's or the context's.
func Path(ctx context.Context, path string, opts Options) (Result, error) {
	r := newRun(ctx, path, opts)
	err := r.verifyPath()
	return r.finish(), err
}

func newRun(ctx context.Context, path string, opts Options) *run {
	return &run{Options: opts, ctx: ctx, path: path, counts: map[string]int{}, formats: map[[2]string]*pronom.Format{}}
}

func (r *run) verifyPath() error {
	if r.Profile != "" && !slices.Contains(rules.Profiles(), r.Profile) {
		r.add(finding.Place{}, rules.UnknownProfile(r.Profile))
		return nil
	}
	info, err := os.Stat(r.path)
	if folder.IsNotFound(err) {
		r.addAt("", notFound.With())
		return nil
	}
	delivery, err := archiveread.Open(r.ctx, r.path, r.addAt)
	switch {
	case errors.Is(err, archiveread.ErrNotArchive):
		err = r.verifyFile(info.Size())
	case err == nil:
		err = errors.Join(r.verifyDelivery(delivery), delivery.Close())
	}
	if failed, onDisk := errors.AsType[*fs.PathError](err); onDisk {
		return errors.Join(folder.Unreadable(err).At(finding.Place{File: failed.Path}), err)
	}
	return err
}

func (r *run) verifyFile(size int64) error {
	file, err := os.Open(r.path)
	if err != nil {
		return err
	}
	return errors.Join(r.verifyDocument(file, size), file.Close())
}

// place names an entry of the delivery as if that were a folder, and "" the input itself.
func (r *run) place(name string) string {
	if name == "" {
		return r.path
	}
	// Not filepath.Join, which would resolve a ".." in a name that is being reported.
	return Inside(r.path) + filepath.FromSlash(name)
}

// Inside returns what the place of each finding within the delivery at path begins with.
func Inside(path string) string {
	if path == "" || !os.IsPathSeparator(path[len(path)-1]) {
		path += string(filepath.Separator)
	}
	return path
}

func (r *run) addAt(name string, f finding.Finding) {
	r.add(finding.Place{File: r.place(name)}, f)
}

func (r *run) add(place finding.Place, f finding.Finding) {
	if f.Severity == finding.Error {
		r.errors++
		if r.errors > maxErrors && r.reader != nil {
			r.reader.Stop(tooManyErrors.With(maxErrors))
		}
	}
	r.counts[f.Code]++
	switch {
	case r.counts[f.Code] <= maxPerCode:
		r.result.Findings = append(r.result.Findings, f.At(place))
	case r.counts[f.Code] == maxPerCode+1:
		r.cut = append(r.cut, f)
	}
}

// sortByLine puts the findings from the given one on in the order of their document.
func (r *run) sortByLine(from int) {
	slices.SortStableFunc(r.result.Findings[from:], func(a, b finding.Finding) int { return cmp.Compare(a.Line, b.Line) })
}

func (r *run) finish() Result {
	for _, first := range r.cut {
		more := moreOfAKind.With(r.counts[first.Code]-maxPerCode, first.Code)
		more.Severity = first.Severity
		r.result.Findings = append(r.result.Findings, more.At(finding.Place{File: r.path}))
	}
	return r.result
}
