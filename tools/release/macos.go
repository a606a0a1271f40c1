package main

import (
	"bytes"
	_ "embed"
	"encoding/binary"
	"errors"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed Info.plist
var infoPlist string

const (
	appName     = "fgspubl.app"
	oldestMacOS = "12.0" // the oldest that Go runs on
)

// macApp is the desktop program for both of Apple's processors, as fgspubl.app in a zip.
func (r *release) macApp() artifact {
	return artifact{desktop + "_" + r.version + "_macos_universal.zip", func(path string) error {
		programs := []program{{desktop, "darwin", "amd64"}, {desktop, "darwin", "arm64"}}
		executable, err := r.universal(programs)
		if err != nil {
			return err
		}
		documents, err := r.documents(programs...)
		if err != nil {
			return err
		}
		return r.writeApp(path, executable, documents)
	}}
}

// universal joins the programs into one file.
func (r *release) universal(programs []program) ([]byte, error) {
	joined := filepath.Join(r.work, "universal")
	args := []string{"-create", "-output", joined}
	for _, p := range programs {
		path, err := r.compile(p)
		if err != nil {
			return nil, err
		}
		args = append(args, path)
	}
	if _, err := r.run(nil, "lipo", args...); err != nil {
		return nil, err
	}
	return os.ReadFile(joined)
}

func (r *release) writeApp(path string, executable []byte, documents []file) error {
	files, err := r.appContents(executable, documents)
	if err != nil {
		return err
	}
	app := filepath.Join(r.work, appName)
	if err := r.writeTree(app, files); err != nil {
		return err
	}
	// Without even this nameless signature, macOS calls the app damaged and offers no way to open it.
	if _, err := r.run(nil, "codesign", "--force", "--sign", "-", app); err != nil {
		return err
	}
	signed, err := readTree(app)
	if err != nil {
		return err
	}
	return r.writeArchive(path, writeZip, under(appName, signed...))
}

func (r *release) appContents(executable []byte, documents []file) ([]file, error) {
	icon, err := r.appleIcon()
	if err != nil {
		return nil, err
	}
	numbers, _, _ := strings.Cut(r.version, "-")
	plist := strings.NewReplacer("{version}", numbers, "{oldest}", oldestMacOS).Replace(infoPlist)
	// An unpacker may change the Unicode form of a name such as första, which would break the signature.
	documents = slices.DeleteFunc(slices.Clone(documents), func(f file) bool { return strings.HasPrefix(f.name, "examples/") })
	return under("Contents", append(under("Resources", append(documents, icon)...),
		file{name: "Info.plist", data: []byte(plist)},
		file{name: "MacOS/" + desktop, data: executable, executable: true},
	)...), nil
}

// appleIcon wraps the PNG as an .icns: a header, and one element whose type tells its size.
func (r *release) appleIcon() (file, error) {
	picture, err := r.icon()
	if err != nil {
		return file{}, err
	}
	if size, err := png.DecodeConfig(bytes.NewReader(picture)); err != nil || size.Width != 512 || size.Height != 512 {
		return file{}, errors.New("the icon must be a PNG of 512 by 512 pixels")
	}
	element := func(kind string, content []byte) []byte {
		const headerSize = 8
		return append(binary.BigEndian.AppendUint32([]byte(kind), uint32(headerSize+len(content))), content...)
	}
	return file{name: "icon.icns", data: element("icns", element("ic09", picture))}, nil
}
