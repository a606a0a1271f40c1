package folder

import (
	"os"
	"path/filepath"
)

// Own is the run's own files, its sheets or its outputs, which are left out
// under whatever name they turn up. A nil Own holds nothing.
type Own struct {
	// Only a node with the same name, or the same size and date, is worth a call to Stat.
	byName  map[string][]os.FileInfo
	byState map[[2]int64][]os.FileInfo
}

// NewOwn takes the paths of files and folders, which need not exist.
func NewOwn(paths ...string) *Own {
	own := &Own{byName: map[string][]os.FileInfo{}, byState: map[[2]int64][]os.FileInfo{}}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			name := fold(storableName(filepath.Base(path)))
			state := [2]int64{info.Size(), info.ModTime().UnixNano()}
			own.byName[name] = append(own.byName[name], info)
			own.byState[state] = append(own.byState[state], info)
		}
	}
	return own
}

func (o *Own) holds(n *node, foldedName string) bool {
	if o == nil || n.parent == nil {
		return false
	}
	for _, candidates := range [][]os.FileInfo{o.byName[foldedName], o.byState[[2]int64{n.size, n.modified.UnixNano()}]} {
		for _, candidate := range candidates {
			if info, err := os.Stat(n.source()); err == nil && os.SameFile(info, candidate) {
				return true
			}
		}
	}
	return false
}
