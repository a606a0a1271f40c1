//go:build desktop

package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"golang.org/x/sys/windows"

	"github.com/fgspubl/fgspubl/cmd/internal/shellargs"
	"github.com/fgspubl/fgspubl/finding"
)

// watchedVariable marks the process that has the window.
const watchedVariable = "FGSPUBL_WATCHED"

// runWatched runs the program as a second process, and shows what that printed if it fails.
// Wails and WebView2 print their errors and exit, and a windowed program has no console to print to.
func runWatched(run func() error, language finding.Language) int {
	if os.Getenv(watchedVariable) != "" {
		_ = os.Unsetenv(watchedVariable) // what the window opens is not watched
		if err := run(); err != nil {
			fmt.Fprintln(os.Stderr, err)
			return exitFailed
		}
		return 0
	}
	cause := watch()
	if cause == "" {
		return 0
	}
	fmt.Fprintln(os.Stderr, "fgspubl-desktop:", cause)
	text := windows.StringToUTF16Ptr(cannotRun.With(cause).In(language))
	_, _ = windows.MessageBox(0, text, windows.StringToUTF16Ptr("fgspubl"), windows.MB_ICONERROR|windows.MB_SETFOREGROUND)
	return exitFailed
}

// watch returns why the program failed. One that the user has ended by force has nothing to say.
func watch() (cause string) {
	self, err := os.Executable()
	if err != nil {
		return err.Error()
	}
	command := exec.Command(self, shellargs.Args()...)
	command.Env = append(os.Environ(), watchedVariable+"=1")
	command.WaitDelay = time.Second // WebView2's processes may keep the output open
	output, err := command.CombinedOutput()
	switch {
	case command.ProcessState == nil:
		return err.Error()
	case command.ProcessState.Success():
		return ""
	}
	// A trace of the stack follows the first empty line.
	cause, _, _ = strings.Cut(strings.TrimSpace(strings.ReplaceAll(string(output), "\x00", "")), "\n\n")
	return cause
}
