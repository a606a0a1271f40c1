package archiveread

import (
	"context"
	"io/fs"
	"path/filepath"
	"strings"
)

func (c *Contents) listFolder(ctx context.Context, top string) error {
	// With the separator, a link that the user has named is followed; no other is.
	top = filepath.Clean(top)
	if !strings.HasSuffix(top, string(filepath.Separator)) {
		top += string(filepath.Separator)
	}
	err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
		if err == nil {
			err = c.count(ctx)
		}
		if err != nil || entry.IsDir() {
			return err
		}
		return c.addFromDisk(path, strings.TrimPrefix(path, top), entry)
	})
	if fault, isFault := Fault(err); isFault {
		c.stop(fault)
		return nil
	}
	return err
}

func (c *Contents) addFromDisk(path, below string, entry fs.DirEntry) error {
	name, usable := c.cleanName(filepath.ToSlash(below))
	if !usable {
		return nil
	}
	// On Windows, a file that OneDrive keeps is irregular.
	if entry.Type()&^fs.ModeIrregular != 0 {
		c.report(name, notAFile.With())
		return nil
	}
	info, err := entry.Info()
	if err == nil {
		c.add(name, &Entry{Stored: path, Size: info.Size()})
	}
	return err
}
