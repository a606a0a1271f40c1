package sip

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

// trap springs at the nth step that reaches a disk.
type trap struct {
	n      int
	spring func() error

	mutex  sync.Mutex
	sprung string // the step
	open   int    // files
}

func (t *trap) step(name string) error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.n--; t.n != 0 {
		return nil
	}
	t.sprung = name
	return t.spring()
}

func (t *trap) count(opened int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.open += opened
}

func (t *trap) system() system {
	return system{disk: trappedDisk{t}, open: func(file *folder.File) (folder.Content, error) {
		if err := t.step("open"); err != nil {
			return nil, err
		}
		t.count(1)
		content, err := file.Open()
		return trappedSource{content, t}, err
	}}
}

type trappedSource struct {
	folder.Content
	trap *trap
}

func (s trappedSource) ReadAt(buffer []byte, offset int64) (int, error) {
	if err := s.trap.step("read"); err != nil {
		return 0, err
	}
	return s.Content.ReadAt(buffer, offset)
}

func (s trappedSource) Close() error {
	s.trap.count(-1)
	return errors.Join(s.Content.Close(), s.trap.step("close a source"))
}

type trappedDisk struct{ trap *trap }

func (d trappedDisk) Create(path string, mode fs.FileMode) (atomicfile.Handle, error) {
	if err := d.trap.step("create"); err != nil {
		return nil, err
	}
	d.trap.count(1)
	handle, err := atomicfile.RealDisk{}.Create(path, mode)
	return trappedOutput{handle, d.trap}, err
}

func (d trappedDisk) Rename(from, to string, replace bool) error {
	if err := d.trap.step("rename"); err != nil {
		return err
	}
	return atomicfile.RealDisk{}.Rename(from, to, replace)
}

func (d trappedDisk) SyncFolder(string) error { return d.trap.step("sync the folder") }

type trappedOutput struct {
	atomicfile.Handle
	trap *trap
}

// WriteAt writes half before it fails, as a disk that fills up does.
func (o trappedOutput) WriteAt(data []byte, offset int64) (int, error) {
	if err := o.trap.step("write"); err != nil {
		n, _ := o.Handle.WriteAt(data[:len(data)/2], offset)
		return n, err
	}
	return o.Handle.WriteAt(data, offset)
}

func (o trappedOutput) Sync() error { return o.trap.step("sync") }

func (o trappedOutput) Close() error {
	o.trap.count(-1)
	return errors.Join(o.Handle.Close(), o.trap.step("close"))
}

// TestThePromiseHoldsAtEveryStep fails each step in turn, and then cancels at each.
func TestThePromiseHoldsAtEveryStep(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a", "b.txt": prose(300_000), "c.docx": zipOf(t, "c", noise(280_000)), "d/e.txt": "e"})
	before := snapshot(t, dir)
	for _, archive := range []string{"out.zip", "out.tar", "compressed.zip"} {
		options := packOptions(t, archive, dir)
		options.Force, options.Compress, options.Date = true, archive == "compressed.zip", time.Unix(1e9, 0)
		mustPack(t, options)
		complete := readWhole(t, options.Output)
		for _, cause := range []error{syscall.EIO, context.Canceled} {
			steps := map[string]bool{}
			// Several workers take their steps in a new order each time, so only one alone is sure to reach all.
			for _, jobs := range []int{0, 1} {
				options.Jobs = jobs
				delete(steps, "")
				for n := 1; !steps[""]; n++ {
					steps[packIntoTrap(t, options, n, cause, complete)] = true
				}
			}
			if len(steps) != 10 {
				t.Errorf("%s: only these steps were tried: %v", archive, steps)
			}
		}
	}
	if snapshot(t, dir) != before {
		t.Error("the source has changed")
	}
}

// packIntoTrap returns the step that went wrong, or "" if there were fewer than n.
func packIntoTrap(t *testing.T, options PackOptions, n int, cause error, complete string) string {
	const old = "what it held before"
	if err := os.WriteFile(options.Output, []byte(old), 0o666); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cancels := errors.Is(cause, context.Canceled)
	trap := &trap{n: n, spring: func() error {
		if cancels {
			cancel()
			return nil
		}
		return cause
	}}
	_, err := pack(ctx, options, trap.system())

	want := old
	if trap.sprung == "" || trap.sprung == "sync the folder" || trap.sprung == "rename" && cancels {
		want = complete
		if trap.sprung == "" || cancels {
			cause = nil
		}
	}
	left, _ := os.ReadDir(filepath.Dir(options.Output))
	if !errors.Is(err, cause) || errors.Is(err, finding.ErrInvalid) || readWhole(t, options.Output) != want || len(left) != 1 || trap.open != 0 {
		t.Fatalf("%v at step %d, %s: got %v, with %v left and %d files open", cause, n, trap.sprung, err, left, trap.open)
	}
	return trap.sprung
}

func TestFailuresAreWorded(t *testing.T) {
	dir := layFolder(t, map[string]string{"a.txt": "a"})
	noRoom := syscall.ENOSPC
	if runtime.GOOS == "windows" {
		noRoom = 112 // ERROR_DISK_FULL
	}
	for _, c := range []struct {
		step       int
		cause      error
		code, file string
	}{
		{1, fs.ErrPermission, "write-failed", "out.zip"},
		{2, fs.ErrPermission, "read-forbidden", "a.txt"},
		{3, syscall.EIO, "read-failed", "a.txt"},
		{5, noRoom, "disk-full", "out.zip"},
	} {
		trap := &trap{n: c.step, spring: func() error { return c.cause }}
		_, err := pack(t.Context(), packOptions(t, "out.zip", dir), trap.system())
		if told, _ := errors.AsType[finding.Finding](err); told.Code != c.code || filepath.Base(told.File) != c.file {
			t.Errorf("%v at %s: got %s, %v", c.cause, trap.sprung, told.Code, err)
		}
	}
}

func TestJobsBoundTheOpenFiles(t *testing.T) {
	options := packOptions(t, "out.tar", layFolder(t, everyWay()))
	options.Jobs = 2
	counter := &trap{}
	options.Progress = func(_, _ int64) {
		counter.mutex.Lock()
		defer counter.mutex.Unlock()
		if sources := counter.open - 1; sources > options.Jobs {
			t.Errorf("%d files are open", sources)
		}
	}
	if _, err := pack(t.Context(), options, counter.system()); err != nil {
		t.Fatal(err)
	}
}

func TestWhatAKilledRunLeftIsPointedOut(t *testing.T) {
	options := packOptions(t, "out.zip", layFolder(t, map[string]string{"a.txt": "a\n"}))
	old, fresh := filepath.Join(filepath.Dir(options.Output), ".fgspubl-old.tmp"), filepath.Join(filepath.Dir(options.Output), ".fgspubl-fresh.tmp")
	yesterday := time.Now().AddDate(0, 0, -1)
	if err := errors.Join(os.WriteFile(old, nil, 0o666), os.WriteFile(fresh, nil, 0o666), os.Chtimes(old, yesterday, yesterday)); err != nil {
		t.Fatal(err)
	}
	if result, _ := mustPack(t, options); len(result.Findings) != 1 || result.Findings[0].File != old {
		t.Errorf("got %v", result.Findings)
	}
}
