package main

import (
	"errors"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

var scriptPrograms = map[string]func(){"fgspubl": main}

func TestMain(m *testing.M) {
	testscript.Main(m, scriptPrograms)
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("FGSPUBL_HOME", filepath.Join(env.WorkDir, ".home"))
			env.Setenv("FGSPUBL_LANG", "en")
			env.Setenv("EXAMPLES", testenv.Root("examples"))
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "links" {
				return false, errors.New("there is no condition " + name)
			}
			return testenv.HasSymlinks(), nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits runs "exits CODE PROGRAM ARG..." and fails on any other exit code.
func exits(script *testscript.TestScript, _ bool, args []string) {
	code := 0
	var exit *exec.ExitError
	if err := script.Exec(args[1], args[2:]...); errors.As(err, &exit) {
		code = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		script.Fatalf("exit code %d, want %s", code, args[0])
	}
}
