package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/sys/windows"
)

func init() { scriptPrograms["explorer"] = explorer }

func TestWindowsScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "windows"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("FGSPUBL_HOME", filepath.Join(env.WorkDir, ".home"))
			env.Setenv("FGSPUBL_LANG", "en")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": exits, "raw": runRaw, "lock": lockFile,
		},
	})
}

// runRaw runs "raw LINE": fgspubl with that very command line.
func runRaw(script *testscript.TestScript, _ bool, args []string) {
	command := exec.Command("fgspubl")
	command.SysProcAttr = &syscall.SysProcAttr{CmdLine: args[0]}
	command.Dir = script.MkAbs(".")
	command.Env = append(os.Environ(), "FGSPUBL_HOME="+script.Getenv("FGSPUBL_HOME"))
	command.Stdout, command.Stderr = script.Stdout(), script.Stderr()
	script.Check(command.Run())
}

// lockFile runs "lock FILE", which keeps the file open and shares it with nobody.
func lockFile(script *testscript.TestScript, _ bool, args []string) {
	name := windows.StringToUTF16Ptr(script.MkAbs(args[0]))
	file, err := windows.CreateFile(name, windows.GENERIC_READ|windows.GENERIC_WRITE, 0, nil, windows.OPEN_EXISTING, 0, 0)
	script.Check(err)
	script.Defer(func() { _ = windows.CloseHandle(file) })
}

// explorer starts its arguments, so that their parent has that name.
func explorer() {
	command := exec.Command(os.Args[1], os.Args[2:]...)
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	_ = command.Run() // the exit code tells
	os.Exit(command.ProcessState.ExitCode())
}
