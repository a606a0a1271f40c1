package folder

import (
	"errors"
	"io"
	"io/fs"
	"time"
)

// ErrChanged says that a file is no longer as it was when its folder was read.
var ErrChanged = errors.New("the file has changed")

// Content is an open file. A read past the end of a file that has shrunk gives io.EOF.
type Content interface {
	io.ReaderAt
	// Close returns ErrChanged if what was read may not be one version of the file.
	Close() error
}

// handle is a file as the system opens it.
type handle interface {
	Content
	state() (state, error)
}

// state is what tells one version of a file from the next.
type state struct {
	size     int64
	modified time.Time
	touched  int64 // a time of change that no program can set back; 0 where there is none
}

// readAtOnce is a size that takes one read, which leaves no time for a rewrite.
const readAtOnce = 128 << 10

// Open opens the file for reading.
func (f *File) Open() (Content, error) {
	opened, err := openFile(f.Source)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, ErrChanged
	} else if err != nil {
		return nil, err
	}
	content := &checkedFile{handle: opened, file: f}
	if f.Size > readAtOnce {
		before, err := content.check()
		if err != nil {
			return nil, errors.Join(err, opened.Close())
		}
		content.touched = before.touched
	}
	return content, nil
}

// checkedFile is an open file that knows what it should be like.
type checkedFile struct {
	handle
	file    *File
	touched int64
}

func (w *checkedFile) Close() error {
	_, err := w.check()
	return errors.Join(err, w.handle.Close())
}

func (w *checkedFile) check() (state, error) {
	now, err := w.state()
	if err == nil && (now.size != w.file.Size || !now.modified.Equal(w.file.Modified) || w.touched != 0 && now.touched != w.touched) {
		err = ErrChanged
	}
	return now, err
}
