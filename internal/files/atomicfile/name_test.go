package atomicfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestImpossibleNameIsRefusedBeforeWriting(t *testing.T) {
	dir := t.TempDir()
	if file, err := Create(filepath.Join(dir, strings.Repeat("n", 300)+".tar"), Options{}); err == nil {
		file.Discard()
		t.Error("a name of 304 letters is taken")
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}
