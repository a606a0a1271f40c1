package main

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tc-hib/winres"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

func testRelease(t *testing.T) *release {
	return &release{
		root: testenv.Root(), work: t.TempDir(),
		version: "1.2.0-rc.1", time: time.Unix(1_700_000_000, 0).UTC(), author: "Maintainers <m@example.org>",
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%.2000s", part, text)
		}
	}
}

func TestOthersCanUnpackAndCheck(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("runs a shell script")
	}
	files := under("top", file{"run", []byte("#!/bin/sh\necho ran\n"), true}, file{name: "docs/läs.md", data: []byte("text")})
	for unpack, pack := range map[string]func(io.Writer, []file, time.Time) error{"unzip -q": writeZip, "tar -xzf": writeTarGz} {
		testenv.Program(t, strings.Fields(unpack)[0])
		testenv.Program(t, "sha256sum")
		dir := t.TempDir()
		err := publish([]artifact{{"archive", func(path string) error {
			var packed bytes.Buffer
			must(0, pack(&packed, files, testRelease(t).time))
			return os.WriteFile(path, packed.Bytes(), 0o644)
		}}}, dir)
		output := must(runIn(must(dir, err), []string{"LC_ALL=C.UTF-8"}, "sh", "-ec", "sha256sum -c SHA256SUMS; "+unpack+" archive; top/run; cat top/docs/läs.md"))
		if output != "archive: OK\nran\ntext" {
			t.Errorf("%s: %q", unpack, output)
		}
	}
}

func TestFailedReleaseHasNoChecksums(t *testing.T) {
	dir := t.TempDir()
	must(0, publish(nil, dir))
	if publish([]artifact{{"broken", func(string) error { return io.ErrShortWrite }}}, dir) == nil || len(must(os.ReadDir(dir))) > 0 {
		t.Error("it passes for a release")
	}
}

func TestLicencesAreThoseOfWhatIsLinked(t *testing.T) {
	testenv.Program(t, "go")
	text := string(must(testRelease(t).licences(program{commandLine, "linux", "amd64"})).data)
	contains(t, text, "\nGo go1.", "\ngithub.com/spf13/cobra v", "Apache License", "\ngithub.com/pkg/sftp v")
	for _, stranger := range []string{"wails", "rogpeppe", "mousetrap", testenv.Root()} {
		if strings.Contains(text, stranger) {
			t.Errorf("the licences name %s", stranger)
		}
	}
	dir := t.TempDir()
	if _, err := (component{dir, map[string]bool{dir: true}}).notices("bare"); err == nil {
		t.Error("a module without a licence passes")
	}
}

func TestDeb(t *testing.T) {
	testenv.Program(t, "dpkg-shlibdeps")
	r, path := testRelease(t), filepath.Join(t.TempDir(), "test.deb")
	linked := must(os.ReadFile(testenv.Program(t, "true")))
	must(0, r.writeDeb(path, desktopDeb(runtime.GOARCH), []file{{"usr/bin/" + desktop, linked, true}}))
	contains(t, must(r.run(nil, "dpkg-deb", "--field", path)), "Version: 1.2.0~rc.1\n", "Depends: libc6 (>= ")
	contains(t, must(r.run([]string{"TZ=UTC"}, "dpkg-deb", "--contents", path)), "-rwxr-xr-x root/root", "2023-11-14 22:13 ./usr/bin/fgspubl-desktop")
}

func TestServerDebNeedsNoLibraries(t *testing.T) {
	testenv.Program(t, "dpkg-deb")
	r, path := testRelease(t), filepath.Join(t.TempDir(), "test.deb")
	must(0, r.writeDeb(path, serverDeb("arm64"), []file{{"usr/bin/" + commandLine, nil, true}}))
	fields := must(r.run(nil, "dpkg-deb", "--field", path))
	contains(t, fields, "Package: fgspubl-cli\n", "Architecture: arm64\n")
	if strings.Contains(fields, "Depends") {
		t.Error(fields)
	}
}

func TestOnlyAMacBuildsTheApp(t *testing.T) {
	for builder, want := range map[string]bool{"darwin": true, "linux": false} {
		isApp := func(a artifact) bool { return a.name == "fgspubl-desktop_1.2.0-rc.1_macos_universal.zip" }
		if slices.ContainsFunc(testRelease(t).artifacts(builder), isApp) != want {
			t.Errorf("on %s, the app is built: %t", builder, !want)
		}
	}
}

func TestOthersCanReadTheAppsParts(t *testing.T) {
	python := testenv.Python(t, "plistlib, PIL.Image")
	r := testRelease(t)
	must(0, r.writeTree(r.work, must(r.appContents([]byte("program"), []file{{name: licencesName}}))))
	const script = `import os, plistlib, PIL.Image
info = plistlib.load(open("Info.plist", "rb"))
icon = PIL.Image.open("Resources/" + info["CFBundleIconFile"] + ".icns")
icon.load()
print(info["CFBundleShortVersionString"], info["LSMinimumSystemVersion"], os.access("MacOS/" + info["CFBundleExecutable"], os.X_OK), icon.format, icon.size)`
	contains(t, must(runIn(filepath.Join(r.work, "Contents"), nil, python, "-c", script)), "1.2.0 12.0 True ICNS (512, 512)")
}

func TestDesktopEntryIsValid(t *testing.T) {
	if output := must(runIn("", nil, testenv.Program(t, "desktop-file-validate"), desktop+".desktop")); output != "" {
		t.Error(output)
	}
}

func TestWindowsDesktopHasItsIconAndLicences(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles the runtime for Windows")
	}
	testenv.Program(t, "go")
	r, p := testRelease(t), program{desktop, "windows", "amd64"}
	must(0, os.WriteFile(filepath.Join(r.work, "empty.go"), []byte("package main\nfunc main() {}\n"), 0o644))
	must(runIn(r.work, p.env(), "go", "build", "-trimpath", "empty.go"))
	exe := must(r.withResources(p, must(os.ReadFile(filepath.Join(r.work, "empty.exe")))))
	resources := must(winres.LoadFromEXE(bytes.NewReader(exe)))
	if _, err := resources.GetIcon(winres.ID(windowIcon)); err != nil {
		t.Error(err)
	}
	contains(t, string(resources.Get(winres.RT_MANIFEST, winres.ID(1), winres.LCIDDefault)), "permonitorv2", "Microsoft.Windows.Common-Controls")
	contains(t, string(must(r.licences(p)).data), "\ngithub.com/wailsapp/wails/v2 v", "\ngithub.com/wailsapp/go-webview2 v")
}

func TestInstallerRemovesWhatItPutsInPlace(t *testing.T) {
	install, uninstall := fileLists([]file{{name: "a.exe"}, {name: "docs/djup/b.md"}})
	contains(t, string(install), `SetOutPath "$INSTDIR\docs\djup"`+"\n"+`File "files/docs/djup/b.md"`)
	const want = `Delete "$INSTDIR\a.exe"
Delete "$INSTDIR\docs\djup\b.md"
RMDir "$INSTDIR\docs\djup"
RMDir "$INSTDIR\docs"
`
	if string(uninstall) != want {
		t.Errorf("the uninstaller does:\n%s", uninstall)
	}
}
