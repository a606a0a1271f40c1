package sip

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/files/folder"
)

var outputNeeded = finding.Kind{
	Code: "output-needed",
	Message: finding.Text{
		En: "A whole drive is packed, so the archive cannot lie beside it.",
		Sv: "En hel enhet packas, så arkivet kan inte ligga bredvid den.",
	},
	Hint: finding.Text{En: "Choose a place on another drive with -o.", Sv: "Välj en plats på en annan enhet med -o."},
}

// unnamed stands in for the name of several folders, or of a drive.
const unnamed = "leverans"

// defaultOutput is a zip beside the first folder or sheet, named after the delivery's id, or else after that.
// It is empty if there is no input, or no such place.
func (p *plan) defaultOutput(safeNames bool) string {
	paths := slices.Concat(p.input.Paths, p.input.Files)
	if len(paths) == 0 && len(p.publications) > 0 {
		paths = []string{p.publications[0].dir}
	}
	if len(paths) == 0 {
		return ""
	}
	beside, name := besideFolder(paths[0]), folderName(paths[0])
	if info, err := os.Stat(paths[0]); err == nil && !info.IsDir() {
		name = stem(name)
		if strings.EqualFold(name, "metadata") { // it stands for its folder
			beside, name = besideFolder(beside), folderName(beside)
		}
	}
	if beside == "" {
		return ""
	}
	if len(p.input.Paths) > 1 || len(p.input.Paths) == 0 && len(p.input.Publications) > 1 {
		name = unnamed
	}
	if len(p.publications) > 0 {
		id := p.publications[0].Delivery.ID
		if id != "" && !slices.ContainsFunc(p.publications, func(pub *publication) bool { return pub.Delivery.ID != id }) {
			name = id
		}
	}
	output := filepath.Join(beside, folder.OwnName(name+".zip", safeNames))
	if slices.ContainsFunc(p.input.Files, func(file string) bool { return strings.EqualFold(absolutePath(file), absolutePath(output)) }) {
		return stem(output) + "-paket.zip" // the publication is itself a zip
	}
	return output
}

// besideFolder returns where a file may lie without being in the folder. A drive, such as E:\,
// has nothing beside it: then it is the working directory, or "" if that is on the same drive.
func besideFolder(dir string) string {
	if !isDriveRoot(dir) {
		return filepath.Join(dir, "..")
	}
	if strings.EqualFold(filepath.VolumeName(absolutePath(".")), filepath.VolumeName(absolutePath(dir))) {
		return ""
	}
	return absolutePath(".")
}

func folderName(dir string) string {
	if isDriveRoot(dir) {
		return unnamed
	}
	return filepath.Base(absolutePath(dir))
}

func isDriveRoot(dir string) bool {
	absolute := absolutePath(dir)
	return filepath.Dir(absolute) == absolute
}
