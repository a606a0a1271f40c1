package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed installer.nsi
var installerScript []byte

// installer is both programs for Windows, as a setup program made with NSIS.
func (r *release) installer() artifact {
	return artifact{"fgspubl_" + r.version + "_windows_amd64_setup.exe", func(path string) error {
		files, err := r.contents(program{commandLine, "windows", "amd64"}, program{desktop, "windows", "amd64"})
		if err != nil {
			return err
		}
		return r.writeInstaller(path, files)
	}}
}

func (r *release) writeInstaller(output string, files []file) error {
	icon, err := r.windowsIcon()
	if err != nil {
		return err
	}
	var ico bytes.Buffer
	if err := icon.SaveICO(&ico); err != nil {
		return err
	}
	install, uninstall := fileLists(files)
	source := filepath.Join(r.work, "installer")
	err = r.writeTree(source, append(under("files", files...),
		file{name: "installer.nsi", data: installerScript}, file{name: "icon.ico", data: ico.Bytes()},
		file{name: "install-files.nsh", data: install}, file{name: "uninstall-files.nsh", data: uninstall}))
	if err != nil {
		return err
	}
	numbers, _, _ := strings.Cut(r.version, "-")
	// NSIS takes the encoding of file names from the locale.
	_, err = runIn(source, []string{"LC_ALL=C.UTF-8", r.epoch()}, "makensis", "-WX", "-V2", "-INPUTCHARSET", "UTF8",
		"-DVERSION="+r.version, "-DNUMBERS="+numbers, "-DOUTPUT="+output, "installer.nsi")
	return err
}

// fileLists returns the NSIS commands that put the files in place, and those that remove them.
func fileLists(files []file) (install, uninstall []byte) {
	installed := func(name string) string {
		return strings.ReplaceAll(path.Join("$INSTDIR", strings.ReplaceAll(name, "$", "$$")), "/", `\`)
	}
	folders := map[string]bool{}
	for _, f := range files {
		install = fmt.Appendf(install, "SetOutPath \"%s\"\nFile \"files/%s\"\n", installed(path.Dir(f.name)), f.name)
		uninstall = fmt.Appendf(uninstall, "Delete \"%s\"\n", installed(f.name))
		for dir := path.Dir(f.name); dir != "."; dir = path.Dir(dir) {
			folders[dir] = true
		}
	}
	// Backwards, a folder comes after those in it.
	for _, dir := range slices.Backward(slices.Sorted(maps.Keys(folders))) {
		uninstall = fmt.Appendf(uninstall, "RMDir \"%s\"\n", installed(dir))
	}
	return install, uninstall
}
