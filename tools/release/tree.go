package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// writeTree gives files and folders their modes, whatever the builder's umask, and files the release's date.
func (r *release) writeTree(root string, files []file) error {
	for _, f := range files {
		path := filepath.Join(root, filepath.FromSlash(f.name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, f.data, f.mode()); err != nil {
			return err
		}
		if err := errors.Join(os.Chmod(path, f.mode()), os.Chtimes(path, r.time, r.time)); err != nil {
			return err
		}
	}
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		return os.Chmod(path, 0o755)
	})
}

func readTree(root string) (files []file, err error) {
	tree := os.DirFS(root)
	err = fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		data, err := fs.ReadFile(tree, name)
		files = append(files, file{name: name, data: data, executable: info.Mode()&0o100 != 0})
		return err
	})
	return files, err
}
