package deliver

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/fgspubl/fgspubl/cmd/internal/history"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
)

var (
	keepUnusable = finding.Kind{
		Code:    "deliver-keep-folder",
		Message: finding.Text{En: "The archives cannot be kept here: {0}", Sv: "Arkiven kan inte sparas här: {0}"},
		Hint:    finding.Text{En: "Give --keep a folder of its own.", Sv: "Ange en egen mapp med --keep."},
	}
	holdsPublication = finding.Text{En: "they would become files of the publication", Sv: "de skulle bli filer i publikationen"}
	notKept          = finding.Kind{
		Severity: finding.Warning,
		Code:     "deliver-not-kept",
		Message: finding.Text{
			En: "The delivery has arrived, but its archive could not be moved to {0}: {1}",
			Sv: "Leveransen har kommit fram, men arkivet gick inte att flytta till {0}: {1}",
		},
		Hint: finding.Text{En: "The next run with --keep tries again; one without it removes the archive.", Sv: "Nästa körning med --keep försöker igen; en körning utan tar bort arkivet."},
	}
)

// outbox is where a tar lies until it has arrived, so that a later run can go on with it.
func (r *run) outbox(name string) string { return filepath.Join(r.history.Dir(), "outbox", name) }

func (r *run) makeKeepFolder() error {
	if r.Keep == "" {
		return nil
	}
	if err := os.MkdirAll(r.Keep, 0o755); err != nil {
		return invalid(keepUnusable.With(err).At(finding.Place{File: r.Keep}))
	}
	return nil
}

// checkKeepFolder refuses a publication's own folder, where each archive would make a new version due.
func (r *run) checkKeepFolder() error {
	keep, noFolder := os.Stat(r.Keep)
	for i := 0; noFolder == nil && i < len(r.plan.Publications); i++ {
		p := r.plan.Publications[i]
		if dir, err := os.Stat(p.Dir); err == nil && os.SameFile(dir, keep) && len(p.Sheet.Include) == 0 {
			return invalid(keepUnusable.With(holdsPublication).At(finding.Place{File: r.Keep}))
		}
	}
	return nil
}

func (r *run) isKept(name string) bool {
	_, err := os.Lstat(filepath.Join(r.Keep, name))
	return r.Keep != "" && err == nil
}

// emptyOutbox leaves only the archives of deliveries that have not arrived.
func (r *run) emptyOutbox() error {
	entries, err := os.ReadDir(r.outbox(""))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if len(entries) == 0 {
		return nil
	}
	deliveries, err := r.history.All()
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name := entry.Name()
		i := slices.IndexFunc(deliveries, func(d *history.Delivery) bool { return d.Name == name && d.Fingerprint != "" })
		switch {
		case i >= 0 && deliveries[i].State != history.Delivered:
		case i >= 0 && r.Keep != "":
			r.keep(name)
		default:
			_ = os.Remove(r.outbox(name)) // the next run tries again
		}
	}
	return nil
}

func (r *run) keep(name string) {
	kept := filepath.Join(r.Keep, name)
	if err := move(r.outbox(name), kept); err != nil {
		r.report(notKept.With(r.Keep, err).At(finding.Place{File: r.outbox(name)}))
	} else if r.result.Delivery != nil && r.result.Delivery.Name == name {
		r.result.Kept = kept
	}
}

// move copies where it cannot rename, and replaces nothing.
func move(from, to string) error {
	err := atomicfile.RealDisk{}.Rename(from, to, false)
	if err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	if err := copyFile(from, to); err != nil {
		return err
	}
	return os.Remove(from)
}

func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }() // it was only read
	target, err := atomicfile.Create(to, atomicfile.Options{})
	if err != nil {
		return err
	}
	defer target.Discard()
	if _, err := io.Copy(target, source); err != nil {
		return err
	}
	return target.Commit()
}
