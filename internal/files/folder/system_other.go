//go:build !linux && !darwin

package folder

import "os"

func openFolder(path string) (*os.File, error) { return os.Open(path) }

// stat asks the file itself: NTFS lets the sizes in a folder's listing lag behind.
func (n *node) stat(*os.File) error {
	info, err := os.Lstat(n.path())
	if err != nil {
		return err
	}
	n.setInfo(info)
	if info.Mode()&(os.ModeSymlink|os.ModeIrregular) != 0 && isLink(n.path()) {
		n.kind = kindLink
	}
	return nil
}

// osFile is an open file.
type osFile struct{ *os.File }

func openFile(path string) (handle, error) {
	file, err := os.Open(path)
	return osFile{file}, err
}

func (f osFile) state() (state, error) {
	info, err := f.Stat()
	if err != nil {
		return state{}, err
	}
	return state{size: info.Size(), modified: info.ModTime()}, nil
}
