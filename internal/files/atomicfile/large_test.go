package atomicfile

import (
	"path/filepath"
	"testing"
)

func TestExpectAsksTheRealDiskForRoom(t *testing.T) {
	create := func() *File {
		file, err := Create(filepath.Join(t.TempDir(), "out"), Options{})
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(file.Discard)
		return file
	}
	if _, err := create().Expect(1000); err != nil {
		t.Errorf("no room for 1000 bytes: %v", err)
	}
	file := create()
	if file.handle.(*realFile).volume().free == unknownRoom {
		t.Skip("this file system does not say how much fits")
	}
	if _, err := file.Expect(1 << 60); !IsDiskFull(err) {
		t.Errorf("an exabyte gave %v", err)
	}
}
