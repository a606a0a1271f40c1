package pronom

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"slices"

	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/pronom/internal/catalog"
	"github.com/fgspubl/fgspubl/pronom/internal/droid"
)

// Installation describes the release that the registry engine uses.
type Installation struct {
	Release             int    `json:"release"`           // of the signature file, such as 122
	ContainerRelease    int    `json:"container_release"` // of the container signature file, such as 40
	Formats             int    `json:"formats"`
	Signatures          int    `json:"signatures"`
	ContainerSignatures int    `json:"container_signatures"`
	Path                string `json:"path"` // the file that holds it
}

// Installed returns the installed release, or nil if there is none.
func Installed() (*Installation, error) {
	release, path, err := load()
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return describe(release, path), nil
}

func describe(release *catalog.Catalog, path string) *Installation {
	in := &Installation{
		Release: release.Release, ContainerRelease: release.ContainerRelease,
		Formats: len(release.Formats), Path: path,
	}
	for _, format := range release.Formats {
		in.Signatures += len(format.Signatures)
		in.ContainerSignatures += len(format.Containers)
	}
	return in
}

// maxSignatureFile is some fifteen times the size of a release.
const maxSignatureFile = 64 << 20

var (
	whereToGet = finding.Text{
		En: "Give the two files that The National Archives publishes: DROID_SignatureFile_V….xml and container-signature-….xml.",
		Sv: "Ange de två filer som The National Archives ger ut: DROID_SignatureFile_V….xml och container-signature-….xml.",
	}
	badSignatureFile = finding.Kind{
		Code: "signatures-bad-file",
		Message: finding.Text{
			En: "This cannot be read as a PRONOM signature file: {0}.",
			Sv: "Det här går inte att läsa som en signaturfil från PRONOM: {0}.",
		},
		Hint: whereToGet,
	}
	twoOfAKind = finding.Kind{
		Code: "signatures-two-of-a-kind",
		Message: finding.Text{
			En: "This is the same kind of signature file as one before it.",
			Sv: "Det här är samma sorts signaturfil som en av de föregående.",
		},
		Hint: whereToGet,
	}
	halfARelease = finding.Kind{
		Code: "signatures-incomplete",
		Message: finding.Text{
			En: "A release consists of two files, and there is no installed one to take the other from.",
			Sv: "En utgåva består av två filer, och det finns ingen installerad utgåva att ta den andra från.",
		},
		Hint: whereToGet,
	}
	signatureLeftOut = finding.Kind{
		Severity: finding.Warning, Code: "signature-left-out",
		Message: finding.Text{En: "A signature is left out: {0}.", Sv: "En signatur utelämnas: {0}."},
		Hint: finding.Text{
			En: "The others work. Check that the two files belong together, and that your fgspubl is the latest.",
			Sv: "De övriga fungerar. Kontrollera att de två filerna hör ihop och att du har senaste fgspubl.",
		},
	}
)

// Install makes a release of PRONOM the one that the registry engine uses. The
// paths are DROID's signature file and container signature file, in any order;
// if only one is given, the other is kept from the installed release.
//
// The findings name every signature that cannot be used. On any error, what
// was installed before stays in use. The folder is FGSPUBL_HOME, or "fgspubl"
// in the user's folder for settings.
func Install(ctx context.Context, paths ...string) (*Installation, finding.List, error) {
	formats, containers, findings := readSignatureFiles(paths)
	if findings.Err(false) == nil && (formats == nil || containers == nil) {
		if installed, _, err := load(); err != nil {
			findings = append(findings, halfARelease.With())
		} else {
			formats, containers = fillIn(formats, containers, installed)
		}
	}
	if err := errors.Join(ctx.Err(), findings.Err(false)); err != nil {
		return nil, findings, err
	}

	release := &catalog.Catalog{Release: formats.Release, ContainerRelease: containers.Release, Formats: formats.Formats}
	for i := range release.Formats {
		format := &release.Formats[i]
		format.Containers = containers.Containers[format.PUID]
		delete(containers.Containers, format.PUID)
	}
	for _, puid := range slices.Sorted(maps.Keys(containers.Containers)) {
		findings = append(findings, signatureLeftOut.With(finding.Text{
			En: "the container file names {0}, which release {1} does not have",
			Sv: "containerfilen nämner {0}, som inte finns i utgåva {1}",
		}.With(puid, release.Release)))
	}
	path, err := save(release)
	if err != nil {
		return nil, findings, err
	}
	return describe(release, path), findings, nil
}

func readSignatureFiles(paths []string) (formats, containers *droid.File, findings finding.List) {
	for _, path := range paths {
		place := finding.Place{File: path}
		file, err := readSignatureFile(path)
		switch {
		case err != nil:
			findings = append(findings, badSignatureFile.With(err).At(place))
			continue
		case file.Formats != nil && formats == nil:
			formats = file
		case file.Formats == nil && containers == nil:
			containers = file
		default:
			findings = append(findings, twoOfAKind.With().At(place))
		}
		for _, reason := range file.LeftOut {
			findings = append(findings, signatureLeftOut.With(reason).At(place))
		}
	}
	return formats, containers, findings
}

func readSignatureFile(path string) (*droid.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err) // the finding has the path
	}
	defer func() { _ = file.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(file, maxSignatureFile+1))
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	if len(data) > maxSignatureFile {
		return nil, fmt.Errorf("it is larger than %d MiB", maxSignatureFile>>20)
	}
	return droid.Read(data)
}

// fillIn takes whichever half is missing from the installed release.
func fillIn(formats, containers *droid.File, installed *catalog.Catalog) (_, _ *droid.File) {
	if formats == nil {
		formats = &droid.File{Release: installed.Release, Formats: installed.Formats}
	}
	if containers == nil {
		containers = &droid.File{Release: installed.ContainerRelease, Containers: map[string][]catalog.Container{}}
		for _, format := range installed.Formats {
			if len(format.Containers) > 0 {
				containers.Containers[format.PUID] = format.Containers
			}
		}
	}
	return formats, containers
}
