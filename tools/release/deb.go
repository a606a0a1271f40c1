package main

import (
	"bytes"
	"crypto/md5"
	_ "embed"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed fgspubl-desktop.desktop
var desktopEntry []byte

const control = `Package: %s
Version: %s
Architecture: %s
Maintainer: %s
Installed-Size: %d
%s
Section: utils
Priority: optional
Homepage: https://` + module + `
Description: deposit packager for the National Library of Sweden
 Turns a folder of files and a short description into a legal deposit or a
 donation under the FGS-PUBL specification, verifies it and uploads it.
 %s
`

// debPackage is one of the two Debian packages. Each is whole in itself, so that one downloaded file installs.
type debPackage struct {
	name, arch string
	hasDesktop bool
	relations  string
	holds      string
}

// desktopDeb has the name that held both programs from the start, so that an upgrade keeps both.
func desktopDeb(arch string) debPackage {
	return debPackage{
		name: "fgspubl", arch: arch, hasDesktop: true,
		relations: "Provides: fgspubl-cli\nConflicts: fgspubl-cli\nReplaces: fgspubl-cli",
		holds:     "Holds the command-line program and the desktop program.",
	}
}

func serverDeb(arch string) debPackage {
	return debPackage{
		name: "fgspubl-cli", arch: arch,
		relations: "Conflicts: fgspubl\nRecommends: ca-certificates",
		holds:     "Holds only the command-line program, which needs no libraries.",
	}
}

func (r *release) deb(p debPackage) artifact {
	return artifact{p.name + "_" + r.version + "_" + p.arch + ".deb", func(path string) error {
		files, err := r.debContents(p)
		if err != nil {
			return err
		}
		return r.writeDeb(path, p, files)
	}}
}

func (r *release) debContents(p debPackage) ([]file, error) {
	programs := []program{{commandLine, "linux", p.arch}}
	var shared []file
	if p.hasDesktop {
		icon, err := r.themeIcon()
		if err != nil {
			return nil, err
		}
		programs = append(programs, program{desktop, "linux", p.arch})
		shared = []file{icon, {name: "applications/" + desktop + ".desktop", data: desktopEntry}}
	}
	executables, err := r.executables(programs...)
	if err != nil {
		return nil, err
	}
	completions, err := r.completions()
	if err != nil {
		return nil, err
	}
	manPages, err := r.manPages()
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
	shared = slices.Concat(shared, completions, manPages, under("doc/"+p.name, append(manual, copyright)...))
	return append(under("usr/bin", executables...), under("usr/share", shared...)...), err
}

// themeIcon puts the icon where desktops look for one of its size.
func (r *release) themeIcon() (file, error) {
	data, err := r.icon()
	if err != nil {
		return file{}, err
	}
	size, err := png.DecodeConfig(bytes.NewReader(data))
	return file{name: fmt.Sprintf("icons/hicolor/%dx%d/apps/fgspubl.png", size.Width, size.Height), data: data}, err
}

func (r *release) writeDeb(path string, p debPackage, files []file) error {
	// dpkg-shlibdeps wants to stand in a source package.
	source := filepath.Join(r.work, p.name+"_"+p.arch)
	tree := filepath.Join(source, "debian", p.name)
	if err := r.writeTree(source, append(under("debian/"+p.name, files...), file{name: "debian/control"})); err != nil {
		return err
	}
	var sums []byte
	kibibytes := 0
	for _, f := range files {
		sums = fmt.Appendf(sums, "%x  %s\n", md5.Sum(f.data), f.name)
		kibibytes += (len(f.data) + 1023) / 1024
	}
	if err := r.writeTree(tree, []file{{name: "DEBIAN/md5sums", data: sums}}); err != nil {
		return err
	}
	relations := p.relations
	if p.hasDesktop {
		libraries, err := runIn(source, nil, "dpkg-shlibdeps", "-O", filepath.Join(tree, "usr", "bin", desktop))
		if err != nil {
			return err
		}
		relations += "\nDepends: " + strings.TrimPrefix(libraries, "shlibs:Depends=")
	}
	version := strings.Replace(r.version, "-", "~", 1) // to dpkg, "~" sorts a pre-release before its release
	fields := fmt.Appendf(nil, control, p.name, version, p.arch, r.author, kibibytes, relations, p.holds)
	if err := r.writeTree(tree, []file{{name: "DEBIAN/control", data: fields}}); err != nil {
		return err
	}
	_, err := runIn("", []string{r.epoch()}, "dpkg-deb", "--root-owner-group", "-Zxz", "--build", tree, path)
	return err
}
