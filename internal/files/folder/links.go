package folder

import (
	"os"
	"path/filepath"
)

// follow makes a link to a file inside the folder stand for that file, and marks any other.
func (t *Tree) follow(link *node) {
	link.kind = kindBrokenLink
	info, err := os.Stat(link.path())
	if err != nil {
		return
	}
	target, err := resolve(link.path())
	if err != nil {
		return
	}
	top := link.parent
	for top.parent != nil && top.parent.location != "" {
		top = top.parent
	}
	switch {
	case !liesInside(target, top.location):
		link.kind = kindOutsideLink
	case info.IsDir():
		// Its files are packed under their own names, and links among folders can loop.
		link.kind = kindFolderLink
	default:
		link.location = target
		link.setInfo(info)
	}
}

func resolve(path string) (string, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}

// liesInside climbs from a resolved path to the folder. It looks at each step,
// since resolving leaves Windows's junctions as they are.
func liesInside(path, folder string) bool {
	top, err := os.Stat(folder)
	if err != nil {
		return false
	}
	for ; ; path = filepath.Dir(path) {
		if info, err := os.Stat(path); err == nil && os.SameFile(info, top) {
			return true
		}
		if isLink(path) || filepath.Dir(path) == path {
			return false
		}
	}
}

// isLink knows a symbolic link and a junction, but takes no OneDrive file for one.
func isLink(path string) bool {
	_, err := os.Readlink(path)
	return err == nil
}
