// Package atomicfile writes a file so that its name holds either all of the new
// content or what it held before, whenever the program or the machine stops.
package atomicfile

import (
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// The temporary name does not grow with the final one, which may be as long as
// a name can be. Syncing services leave names that end in .tmp alone.
const (
	temporaryPrefix = ".fgspubl-"
	temporarySuffix = ".tmp"
)

// IsTemporary reports whether a name is one that an unfinished file has, such as a killed run leaves behind.
func IsTemporary(name string) bool {
	return strings.HasPrefix(name, temporaryPrefix) && strings.HasSuffix(name, temporarySuffix)
}

// Options say how a file is written. The zero value never overwrites.
type Options struct {
	Replace bool // without it, an existing name is an error that wraps fs.ErrExist
	Disk    Disk // nil is the real one
}

// File is a file under its temporary name. Its errors name the final one.
// Defer Discard as soon as Create returns, and call Commit when all is written.
type File struct {
	path, temporary string
	options         Options
	handle          Handle
	closed, placed  bool
	writing         sync.Mutex
	writeBack       *writeBack // nil unless Expect has been called
}

// Create starts a file that Commit will put at path. It fails at once if it can tell that Commit would.
func Create(path string, options Options) (*File, error) {
	if options.Disk == nil {
		options.Disk = RealDisk{}
	}
	file := &File{path: path, options: options}
	mode := fs.FileMode(0o666)
	if old, err := os.Lstat(path); err == nil {
		if !options.Replace || old.IsDir() {
			return nil, &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
		}
		if old.Mode().IsRegular() {
			mode = old.Mode().Perm() | 0o200 // a private file stays private
		}
	}
	if err := checkName(path); err != nil {
		return nil, file.failure("create", err)
	}
	// Beside the final name, since a rename cannot cross file systems.
	file.temporary = filepath.Join(filepath.Dir(path), temporaryPrefix+strings.ToLower(rand.Text()[:12])+temporarySuffix)
	var err error
	file.handle, err = options.Disk.Create(file.temporary, mode)
	if err != nil {
		return nil, file.failure("create", err)
	}
	return file, nil
}

// WriteFile puts data at path.
func WriteFile(path string, data []byte, options Options) error {
	file, err := Create(path, options)
	if err != nil {
		return err
	}
	defer file.Discard()
	if _, err := file.Write(data); err != nil {
		return err
	}
	return file.Commit()
}

// Write appends to the file.
func (f *File) Write(data []byte) (int, error) {
	n, err := f.handle.Write(data)
	return n, f.failure("write", err)
}

// WriteAt writes at an offset. Several goroutines may call it at once.
func (f *File) WriteAt(data []byte, offset int64) (int, error) {
	// The system takes one write to a file at a time, and lets the others spin. Waiting here frees their cores.
	f.writing.Lock()
	defer f.writing.Unlock()
	n, err := f.handle.WriteAt(data, offset)
	if err == nil {
		err = f.writeBack.add(n)
	}
	return n, f.failure("write", err)
}

// Commit makes the content durable and gives it its final name.
func (f *File) Commit() error { return f.CommitContext(context.Background()) }

// CommitContext is Commit for a large file, whose sync may take so long that the user gives up.
func (f *File) CommitContext(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := f.writeBack.stop(); err != nil {
		return f.failure("write", err)
	}
	// Without the sync, a power cut could leave the new name on an empty file.
	if err := f.handle.Sync(); err != nil && !cannotSync(err) {
		return f.failure("sync", err)
	}
	// Network shares may report a failed write only now.
	f.closed = true
	if err := f.handle.Close(); err != nil {
		return f.failure("close", err)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := f.options.Disk.Rename(f.temporary, f.path, f.options.Replace); err != nil {
		return f.failure("rename", err)
	}
	f.placed = true
	// The rename is itself a change to the folder.
	return f.failure("sync the folder of", f.options.Disk.SyncFolder(filepath.Dir(f.path)))
}

// Discard removes the temporary file. After a Commit that succeeded it does nothing.
func (f *File) Discard() {
	if !f.closed {
		f.closed = true
		_ = f.writeBack.stop() // the content is not wanted
		_ = f.handle.Close()   // likewise
	}
	if !f.placed {
		_ = retryWhileHeld(func() error { return os.Remove(f.temporary) }) // the caller has the error that matters
	}
}

// failure names the file that the user asked for, not the temporary one.
func (f *File) failure(action string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: action, Path: f.path, Err: err}
}
