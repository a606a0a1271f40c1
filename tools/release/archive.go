package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
	"time"
)

// file is a file of an archive or a package.
type file struct {
	name       string // with "/"
	data       []byte
	executable bool
}

func (f file) mode() fs.FileMode {
	if f.executable {
		return 0o755
	}
	return 0o644
}

// under returns the files, moved into a folder.
func under(folder string, files ...file) []file {
	moved := make([]file, len(files))
	for i, f := range files {
		f.name = path.Join(folder, f.name)
		moved[i] = f
	}
	return moved
}

// archive is a program with its manual and licences, in one folder.
func (r *release) archive(p program) artifact {
	folder := strings.Join([]string{p.name, r.version, strings.Replace(p.system, "darwin", "macos", 1), p.arch}, "_")
	ending, pack := ".tar.gz", writeTarGz
	if p.system == "windows" {
		ending, pack = ".zip", writeZip
	}
	return artifact{folder + ending, func(path string) error {
		files, err := r.contents(p)
		if err != nil {
			return err
		}
		if p.name == commandLine && p.system != "windows" {
			pages, err := r.manPages()
			if err != nil {
				return err
			}
			files = append(files, pages...)
		}
		return r.writeArchive(path, pack, under(folder, files...))
	}}
}

// contents returns the programs and their documents.
func (r *release) contents(programs ...program) ([]file, error) {
	executables, err := r.executables(programs...)
	if err != nil {
		return nil, err
	}
	documents, err := r.documents(programs...)
	return append(executables, documents...), err
}

// documents returns the programs' licences, and the manual.
func (r *release) documents(programs ...program) ([]file, error) {
	licences, err := r.licences(programs...)
	if err != nil {
		return nil, err
	}
	manual, err := r.manual()
	return append([]file{licences}, manual...), err
}

func (r *release) writeArchive(path string, pack func(io.Writer, []file, time.Time) error, files []file) error {
	var packed bytes.Buffer
	if err := pack(&packed, files, r.time); err != nil {
		return err
	}
	return os.WriteFile(path, packed.Bytes(), 0o644)
}

func writeZip(w io.Writer, files []file, modified time.Time) error {
	archive := zip.NewWriter(w)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: modified}
		header.SetMode(f.mode())
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.data); err != nil {
			return err
		}
	}
	return archive.Close()
}

func writeTarGz(w io.Writer, files []file, modified time.Time) error {
	compressor := gzip.NewWriter(w)
	archive := tar.NewWriter(compressor)
	for _, f := range files {
		header := &tar.Header{Name: f.name, Mode: int64(f.mode()), Size: int64(len(f.data)), ModTime: modified}
		if err := archive.WriteHeader(header); err != nil {
			return err
		}
		if _, err := archive.Write(f.data); err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressor.Close())
}
