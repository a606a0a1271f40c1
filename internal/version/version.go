// Package version names this build of fgspubl.
package version

import (
	"bytes"
	"runtime/debug"
	"strings"
)

// release is set by the release build, with -ldflags -X.
var release string

// String returns the version without a leading "v", or "devel" if the build has none.
func String() string {
	version := release
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		version = moduleVersion(info)
	}
	if version == "" || version == "(devel)" {
		return "devel"
	}
	return strings.TrimPrefix(version, "v")
}

// moduleVersion also looks among the dependencies, where we are in a wrapper's build.
func moduleVersion(info *debug.BuildInfo) string {
	for _, module := range append([]*debug.Module{&info.Main}, info.Deps...) {
		if module.Path == "github.com/fgspubl/fgspubl" {
			return module.Version
		}
	}
	return ""
}

// WrotePage reports whether an HTML page that begins with head was written by fgspubl, in any version.
func WrotePage(head []byte) bool {
	return bytes.Contains(head, []byte(`<meta name="generator" content="fgspubl `))
}
