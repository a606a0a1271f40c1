// Package testenv gives tests what lies outside the project: reference data and
// other people's programs. A test skips without them, but .ci/run installs the
// programs, so there a missing one fails it.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Missing skips the test for the given reason, or fails it where
// FGSPUBL_REQUIRE_ALL says that every program should be present.
func Missing(t testing.TB, reason string) {
	t.Helper()
	if os.Getenv("FGSPUBL_REQUIRE_ALL") != "" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}

// Root returns a path in the project.
func Root(path ...string) string {
	_, here, _, _ := runtime.Caller(0)
	// Built on Linux and run under Wine, the path lacks a drive.
	root, _ := filepath.Abs(filepath.Join(filepath.Dir(here), "..", ".."))
	return filepath.Join(root, filepath.Join(path...))
}

// Reference returns a path in the reference data. FGSPUBL_REFERENCE names that
// folder; a relative name counts from the project's root.
func Reference(t testing.TB, path ...string) string {
	t.Helper()
	dir := os.Getenv("FGSPUBL_REFERENCE")
	if dir == "" {
		t.Skip("needs the reference data: set FGSPUBL_REFERENCE")
	}
	if !filepath.IsAbs(dir) {
		dir = Root(dir)
	}
	return filepath.Join(dir, filepath.Join(path...))
}

// Program returns the path of the first of the named programs that is installed.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "needs the program "+names[0])
	return ""
}

// Python returns the system's Python, which has the modules of its packages.
func Python(t testing.TB, modules string) string {
	t.Helper()
	python := Program(t, "/usr/bin/python3", "python3")
	if exec.CommandContext(t.Context(), python, "-c", "import "+modules).Run() != nil {
		Missing(t, "needs the Python modules "+modules)
	}
	return python
}

// CheckSIP holds a package or a record against KB's schemas, with the reference
// data's own checker, and fails the test with what that says.
func CheckSIP(t testing.TB, path string, flags ...string) {
	t.Helper()
	args := append([]string{Reference(t, "tools", "check-sip"), path}, flags...)
	if said, err := exec.CommandContext(t.Context(), Python(t, "lxml, xmlschema"), args...).CombinedOutput(); err != nil {
		t.Errorf("check-sip: %v\n%s", err, said)
	}
}
