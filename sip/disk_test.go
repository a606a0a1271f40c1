package sip

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

// stick is a disk that has no holes, as FAT and exFAT have none. It counts the zeros that it would fill gaps with.
type stick struct {
	atomicfile.RealDisk
	atomicfile.Handle
	noRoom, writeBackFault error
	end, zeros             int64
}

func (s *stick) Create(path string, mode fs.FileMode) (_ atomicfile.Handle, err error) {
	s.Handle, err = s.RealDisk.Create(path, mode)
	return s, err
}

func (s *stick) Prepare(int64) (bool, error) { return false, s.noRoom }

func (s *stick) WriteBack() error { return s.writeBackFault }

func (s *stick) WriteAt(data []byte, offset int64) (int, error) {
	s.zeros += max(0, offset-s.end)
	s.end = max(s.end, offset+int64(len(data)))
	return s.Handle.WriteAt(data, offset)
}

func (s *stick) system() system { return system{open: (*folder.File).Open, disk: s} }

func TestADiskWithoutHolesGetsNoGapAndTheSameBytes(t *testing.T) {
	files := everyWay()
	files["annan film.mp4"] = noise(5 << 20)
	dir := layFolder(t, files)
	for _, archive := range []string{"out.zip", "out.tar", "compressed.zip"} {
		options := packOptions(t, archive, dir)
		options.Force, options.Compress, options.Date = true, archive == "compressed.zip", time.Unix(1e9, 0)
		mustPack(t, options)
		sideBySide := readWhole(t, options.Output)

		disk := &stick{}
		if _, err := pack(t.Context(), options, disk.system()); err != nil {
			t.Fatal(err)
		}
		if isSame := readWhole(t, options.Output) == sideBySide; disk.zeros > 0 || !isSame {
			t.Errorf("%s: %d bytes of gaps; the same bytes: %v", archive, disk.zeros, isSame)
		}
	}
}

func TestWhatCannotFitIsRefusedBeforeAnyWrite(t *testing.T) {
	options := packOptions(t, "out.tar", layFolder(t, map[string]string{"a.txt": "a"}))
	disk := &stick{noRoom: atomicfile.ErrTooLarge}
	_, err := pack(t.Context(), options, disk.system())
	told, _ := errors.AsType[finding.Finding](err)
	left, _ := os.ReadDir(filepath.Dir(options.Output))
	if told.Code != "disk-full" || !strings.Contains(told.Hint, "exFAT") || disk.end > 0 || len(left) > 0 {
		t.Errorf("got %v (%s) after %d bytes, with %v left", err, told.Hint, disk.end, left)
	}
}

func TestAFailedWriteBackGivesNoPackage(t *testing.T) {
	options := packOptions(t, "out.tar", layFolder(t, map[string]string{"film.bin": noise(6 << 20)}))
	started := make(chan struct{})
	disk := &slowStick{stick: stick{writeBackFault: syscall.EIO}, started: started}
	_, err := pack(t.Context(), options, system{open: (*folder.File).Open, disk: disk})
	if left, _ := os.ReadDir(filepath.Dir(options.Output)); !errors.Is(err, syscall.EIO) || len(left) > 0 {
		t.Errorf("got %v, with %v left", err, left)
	}
}

// slowStick holds the writes past 5 MiB back until the write-back has begun.
type slowStick struct {
	stick
	started chan struct{}
}

func (s *slowStick) Create(path string, mode fs.FileMode) (atomicfile.Handle, error) {
	_, err := s.stick.Create(path, mode)
	return s, err
}

func (s *slowStick) WriteBack() error {
	close(s.started)
	return s.stick.WriteBack()
}

func (s *slowStick) WriteAt(data []byte, offset int64) (int, error) {
	if offset > 5<<20 {
		<-s.started
	}
	return s.stick.WriteAt(data, offset)
}

func TestProgressIsNotFullBeforeThePackageHasItsName(t *testing.T) {
	options := packOptions(t, "out.tar", layFolder(t, everyWay()))
	wasFull := false
	options.Progress = func(done, total int64) {
		if done*100/total < 100 {
			return
		}
		wasFull = true
		if _, err := os.Stat(options.Output); err != nil {
			t.Errorf("the progress is full, but: %v", err)
		}
	}
	mustPack(t, options)
	if !wasFull {
		t.Error("the progress was never full")
	}
}
