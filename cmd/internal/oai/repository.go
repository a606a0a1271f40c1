package oai

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/modsgen"
	"github.com/fgspubl/fgspubl/sheet"
)

// maxEmptiedUnasked is how many records an empty folder may have held. With more, a missing disk is the likelier cause.
const maxEmptiedUnasked = 10

var (
	noTree = finding.Kind{
		Code:    "serve-no-folder",
		Message: finding.Text{En: "There is no folder by this name.", Sv: "Det finns ingen mapp med det namnet."},
		Hint:    finding.Text{En: "Give the folder that the sheets lie in or under.", Sv: "Ange mappen som metadatafilerna ligger i eller under."},
	}
	treeEmptied = finding.Kind{
		Code: "serve-folder-emptied",
		Message: finding.Text{
			En: "The folder is empty, but {0} records were served from it. Harvesters would be told to delete them all.",
			Sv: "Mappen är tom, men {0} poster har lämnats ut från den. De som hämtar posterna skulle få besked att ta bort alla.",
		},
		Hint: finding.Text{
			En: "Check that its disk is mounted. If they are all to go, put any file in the folder.",
			Sv: "Kontrollera att disken är monterad. Om alla ska bort lägger du en fil, vilken som helst, i mappen.",
		},
	}
	noSheets = finding.Kind{
		Severity: finding.Warning,
		Code:     "serve-no-sheets",
		Message:  finding.Text{En: "There is no metadata.yaml in or under this folder.", Sv: "Det finns ingen metadata.yaml i eller under den här mappen."},
		Hint: finding.Text{
			En: `Make one with "fgspubl init FOLDER --profile swepub". It is served as soon as it is complete.`,
			Sv: `Skapa en med "fgspubl init MAPP --profile swepub". Den lämnas ut så snart den är komplett.`,
		},
	}
	unreadablePath = finding.Kind{
		Code:    "serve-unreadable",
		Message: finding.Text{En: "This cannot be read, so its records are left out: {0}", Sv: "Det här går inte att läsa, så posterna utelämnas: {0}"},
		Hint:    finding.Text{En: "Check the disk and your permissions.", Sv: "Kontrollera disken och dina behörigheter."},
	}
)

// Identity is how a repository presents itself.
type Identity struct {
	Name    string
	Email   string // of whoever runs it
	Domain  string // the middle of each identifier, oai:Domain:folder
	BaseURL string // if empty, the address that each request was sent to

	Profile modsgen.Profile // of the records in swepub_mods; if empty, SwePub 2.6
}

func (i Identity) profile() modsgen.Profile { return cmp.Or(i.Profile, modsgen.SwePub) }

// Repository offers the sheets in a tree of folders, and follows their changes.
// It is an [net/http.Handler].
type Repository struct {
	identity Identity
	dir      string
	root     fs.FileInfo // dir, at the start
	report   func(finding.List)

	mu         sync.Mutex // held through a scan
	scanned    time.Time  // when the last one began
	sheets     map[string]*loadedSheet
	unreadable []string // the folders that could not be listed
	catalogue  *catalogue
	memory     *memory
}

// Open reads the tree. It calls report, one call at a time, with what is wrong
// there: at once, and whenever a later change brings a new fault.
func Open(ctx context.Context, dir string, identity Identity, report func(finding.List)) (*Repository, error) {
	place := finding.Place{File: dir}
	info, err := os.Stat(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && !info.IsDir() {
		return nil, finding.List{noTree.With().At(place)}.Err(false)
	}
	os.SameFile(info, info) // Windows notes which folder it is only when first asked
	r := &Repository{identity: identity, dir: filepath.Clean(dir), root: info, report: report}
	if err := r.recall(); err != nil {
		return nil, err
	}
	if err := r.scan(ctx); err != nil {
		return nil, err
	}
	if len(r.sheets) == 0 {
		report(finding.List{noSheets.With().At(place)})
	}
	return r, nil
}

// recall takes up the catalogue of the last run, for the first scan to go on from.
func (r *Repository) recall() error {
	var findings finding.List
	r.memory, r.catalogue, findings = openMemory(r.dir, r.identity.Domain)
	if len(findings) > 0 {
		r.report(findings)
	}
	if r.catalogue == nil {
		return nil
	}
	if entries, err := os.ReadDir(r.dir); err == nil && len(entries) == 0 && r.catalogue.countLive() > maxEmptiedUnasked {
		return finding.List{treeEmptied.With(r.catalogue.countLive()).At(finding.Place{File: r.dir})}.Err(false)
	}
	return nil
}

// Count returns how many records were on offer at the last scan, and how many sheets had errors.
func (r *Repository) Count() (records, faultySheets int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, s := range r.sheets {
		records += len(s.records)
		if len(s.faults) > 0 {
			faultySheets++
		}
	}
	return records, faultySheets
}

// since returns a catalogue that holds every change made before the given time.
// Requests that wait together share one scan.
func (r *Repository) since(ctx context.Context, moment time.Time) (*catalogue, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.scanned.After(moment) {
		if err := r.scan(ctx); err != nil {
			return nil, err
		}
	}
	return r.catalogue, nil
}

// scan looks at every sheet, and reads those that have changed.
func (r *Repository) scan(ctx context.Context) error {
	began := time.Now()
	if err := r.checkRoot(); err != nil {
		return err // better no answer than one that calls every record deleted
	}
	w := &walk{repository: r, sheets: make(map[string]*loadedSheet, len(r.sheets))}
	w.workers.SetLimit(2 * runtime.GOMAXPROCS(0))
	w.visit(ctx, r.dir)
	_ = w.workers.Wait() // visit returns no error
	if err := ctx.Err(); err != nil {
		return err
	}

	if r.sheets == nil || r.memory.failing || !maps.Equal(w.sheets, r.sheets) || len(w.unreadable)+len(r.unreadable) > 0 {
		current := make(map[string]*record, len(w.sheets))
		for _, s := range w.sheets {
			for _, record := range s.records {
				current[record.identifier] = record
			}
		}
		r.catalogue = r.catalogue.next(current, w.isFaulty, time.Now())
		w.newFaults = append(w.newFaults, r.memory.save(r.catalogue)...)
		r.catalogue.isSaved = r.memory.isKept()
	}
	r.scanned = began
	r.sheets = w.sheets
	r.unreadable = w.unreadable
	if len(w.newFaults) > 0 {
		slices.SortStableFunc(w.newFaults, func(a, b finding.Finding) int { return strings.Compare(a.File, b.File) })
		r.report(w.newFaults)
	}
	return nil
}

// checkRoot fails if the tree is gone, as when its disk is no longer mounted.
func (r *Repository) checkRoot() error {
	entries, err := os.ReadDir(r.dir)
	if now, _ := os.Stat(r.dir); err == nil && len(entries) == 0 && !os.SameFile(now, r.root) {
		err = fs.ErrNotExist
	}
	if err != nil && r.sheets != nil && !slices.Contains(r.unreadable, r.dir) {
		r.unreadable = append(r.unreadable, r.dir)
		r.scanned = time.Time{}
		r.report(finding.List{unreadablePath.With(err).At(finding.Place{File: r.dir})})
	}
	return err
}

// walk is one pass through the tree.
type walk struct {
	repository *Repository
	workers    errgroup.Group

	mu         sync.Mutex
	sheets     map[string]*loadedSheet
	unreadable []string
	newFaults  finding.List // the faults that have not been reported before
}

// visit follows no links to folders, and enters none that are hidden, such as .git.
func (w *walk) visit(ctx context.Context, dir string) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		w.addUnreadable(dir, err)
		return
	}
	if path := sheet.Find(dir); path != "" {
		w.load(path)
	}
	for _, entry := range entries {
		if !entry.IsDir() || strings.HasPrefix(entry.Name(), ".") || ctx.Err() != nil {
			continue
		}
		below := filepath.Join(dir, entry.Name())
		if !w.workers.TryGo(func() error { w.visit(ctx, below); return nil }) {
			w.visit(ctx, below)
		}
	}
}

func (w *walk) load(path string) {
	r := w.repository
	before := r.sheets[path]
	s := before
	if !before.isCurrent(path) {
		s = r.loadSheet(path)
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.sheets[path] = s
	if before == nil || !slices.Equal(s.faults, before.faults) {
		w.newFaults = append(w.newFaults, s.faults...)
	}
}

func (w *walk) addUnreadable(dir string, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.unreadable = append(w.unreadable, dir)
	if !slices.Contains(w.repository.unreadable, dir) {
		w.newFaults = append(w.newFaults, unreadablePath.With(err).At(finding.Place{File: dir}))
	}
}

// isFaulty tells a sheet that cannot be used from one that is gone.
func (w *walk) isFaulty(path string) bool {
	if s := w.sheets[path]; s != nil {
		return len(s.faults) > 0
	}
	return slices.ContainsFunc(w.unreadable, func(dir string) bool { return strings.HasPrefix(path, dir+string(filepath.Separator)) })
}
