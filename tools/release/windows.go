package main

import (
	"bytes"
	"image/png"

	"github.com/tc-hib/winres"
	"github.com/tc-hib/winres/version"
)

// windowIcon is the resource that Wails takes the window's icon from.
const windowIcon = 3

// withResources gives a Windows program its version and its manifest, without
// which a window is blurred on a dense screen, and the desktop program its icon.
func (r *release) withResources(p program, exe []byte) ([]byte, error) {
	var resources winres.ResourceSet
	resources.SetManifest(winres.AppManifest{
		Compatibility:       winres.Win10AndAbove,
		DPIAwareness:        winres.DPIPerMonitorV2,
		LongPathAware:       true,
		UseCommonControlsV6: p.name == desktop,
	})

	var info version.Info
	info.SetFileVersion(r.version)
	info.SetProductVersion(r.version)
	for _, key := range []string{version.ProductName, version.FileDescription} {
		if err := info.Set(version.LangNeutral, key, p.name); err != nil {
			return nil, err
		}
	}
	resources.SetVersionInfo(info)

	if p.name == desktop {
		icon, err := r.windowsIcon()
		if err != nil {
			return nil, err
		}
		if err := resources.SetIcon(winres.ID(windowIcon), icon); err != nil {
			return nil, err
		}
	}
	var patched bytes.Buffer
	err := resources.WriteToEXE(&patched, bytes.NewReader(exe))
	return patched.Bytes(), err
}

func (r *release) windowsIcon() (*winres.Icon, error) {
	data, err := r.icon()
	if err != nil {
		return nil, err
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return winres.NewIconFromResizedImage(picture, nil)
}
