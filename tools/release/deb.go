package main

import (
	"bytes"
	"crypto/md5"
	_ "embed"
	"fmt"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

//go:embed fgspubl-desktop.desktop
var desktopEntry []byte

const control = `Package: fgspubl
Version: %s
Architecture: %s
Maintainer: %s
Installed-Size: %d
Depends: %s
Section: utils
Priority: optional
Homepage: https://` + module + `
Description: deposit packager for the National Library of Sweden
 Turns a folder of files and a short description into a legal deposit or a
 donation under the FGS-PUBL specification, verifies it and uploads it.
 Holds the command-line program and the desktop program.
`

// deb is both programs as a Debian package.
func (r *release) deb() artifact {
	return artifact{"fgspubl_" + r.version + "_" + runtime.GOARCH + ".deb", func(path string) error {
		files, err := r.debContents()
		if err != nil {
			return err
		}
		return r.writeDeb(path, files)
	}}
}

func (r *release) debContents() ([]file, error) {
	files := []file{{name: "usr/share/applications/" + desktop + ".desktop", data: desktopEntry}}
	programs := []program{{commandLine, "linux", runtime.GOARCH}, {desktop, "linux", runtime.GOARCH}}
	for _, p := range programs {
		executable, err := r.executable(p)
		if err != nil {
			return nil, err
		}
		files = append(files, under("usr/bin", executable)...)
	}
	for _, shell := range [][2]string{
		{"bash", "bash-completion/completions/fgspubl"},
		{"fish", "fish/vendor_completions.d/fgspubl.fish"},
		{"zsh", "zsh/vendor-completions/_fgspubl"},
	} {
		script, err := r.completion(shell[0])
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: "usr/share/" + shell[1], data: script})
	}
	icon, err := r.themeIcon()
	if err != nil {
		return nil, err
	}
	licences, err := r.licences(programs...)
	if err != nil {
		return nil, err
	}
	// Debian keeps this one file even on systems that install no documentation.
	own, _ := os.ReadFile(filepath.Join(r.root, "LICENSE"))
	copyright := file{name: "copyright", data: bytes.TrimLeft(slices.Concat(own, []byte("\n"), licences.data), "\n")}
	manual, err := r.manual()
	return append(append(files, icon), under("usr/share/doc/fgspubl", append(manual, copyright)...)...), err
}

// themeIcon puts the icon where desktops look for one of its size.
func (r *release) themeIcon() (file, error) {
	data, err := r.icon()
	if err != nil {
		return file{}, err
	}
	size, err := png.DecodeConfig(bytes.NewReader(data))
	return file{name: fmt.Sprintf("usr/share/icons/hicolor/%dx%d/apps/fgspubl.png", size.Width, size.Height), data: data}, err
}

func (r *release) writeDeb(path string, files []file) error {
	// dpkg-shlibdeps wants to stand in a source package.
	source := filepath.Join(r.work, "deb")
	tree := filepath.Join(source, "debian", "fgspubl")
	if err := writeTree(source, append(under("debian/fgspubl", files...), file{name: "debian/control"})); err != nil {
		return err
	}
	var sums []byte
	kibibytes := 0
	for _, f := range files {
		sums = fmt.Appendf(sums, "%x  %s\n", md5.Sum(f.data), f.name)
		kibibytes += (len(f.data) + 1023) / 1024
	}
	if err := writeTree(tree, []file{{name: "DEBIAN/md5sums", data: sums}}); err != nil {
		return err
	}
	needs, err := runIn(source, nil, "dpkg-shlibdeps", "-O", filepath.Join(tree, "usr", "bin", desktop))
	if err != nil {
		return err
	}
	// To dpkg, "~" sorts a pre-release before its release.
	fields := fmt.Appendf(nil, control,
		strings.Replace(r.version, "-", "~", 1), runtime.GOARCH, r.author, kibibytes, strings.TrimPrefix(needs, "shlibs:Depends="))
	if err := writeTree(tree, []file{{name: "DEBIAN/control", data: fields}}); err != nil {
		return err
	}
	epoch := []string{"SOURCE_DATE_EPOCH=" + strconv.FormatInt(r.time.Unix(), 10)}
	_, err = runIn("", epoch, "dpkg-deb", "--root-owner-group", "-Zxz", "--build", tree, path)
	return err
}

// writeTree gives files and folders their modes, whatever the builder's umask.
func writeTree(root string, files []file) error {
	for _, f := range files {
		path := filepath.Join(root, filepath.FromSlash(f.name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, f.data, f.mode()); err != nil {
			return err
		}
		if err := os.Chmod(path, f.mode()); err != nil {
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
