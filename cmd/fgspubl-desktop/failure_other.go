//go:build desktop && !windows

package main

import (
	"fmt"
	"os"
	"os/exec"
	goruntime "runtime"

	"github.com/fgspubl/fgspubl/finding"
)

// runWatched runs the program and returns its exit code. On Linux, a failure to open one
// window would be a failure to open the next, so it goes to the session's log alone.
func runWatched(run func() error, language finding.Language) int {
	err := run()
	if err == nil {
		return 0
	}
	fmt.Fprintln(os.Stderr, "fgspubl-desktop:", err)
	if goruntime.GOOS == "darwin" {
		// The text is an argument, and so never read as script.
		const script = "on run argv\ndisplay alert \"fgspubl\" message (item 1 of argv) as critical\nend run"
		_ = exec.Command("/usr/bin/osascript", "-e", script, cannotRun.With(err).In(language)).Run() // there is no other way to tell
	}
	return exitFailed
}
