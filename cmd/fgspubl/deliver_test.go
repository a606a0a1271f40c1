package main

import (
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

func runAgainst(t *testing.T, server *testserver.Server, script string) {
	testscript.Run(t, testscript.Params{
		Files: []string{filepath.Join("testdata", "deliver", script)},
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "HOME="+env.WorkDir, "FGSPUBL_HOME="+filepath.Join(env.WorkDir, ".home"), "FGSPUBL_LANG=en",
				"FGSPUBL_PASSWORD="+testserver.Password, "PASSWORD="+testserver.Password, "URL="+server.URL, "INBOX="+server.Inbox)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

func TestDeliver(t *testing.T) {
	t.Parallel()
	runAgainst(t, testserver.FTP(t), "deliver.txtar")
}

// TestKeychain uses a real gnome-keyring, on a session bus and in a home of its own.
func TestKeychain(t *testing.T) {
	t.Parallel()
	server := testserver.FTP(t)
	for _, program := range []string{"dbus-run-session", "dbus-send", "gnome-keyring-daemon", "secret-tool"} {
		testenv.Program(t, program)
	}
	runAgainst(t, server, "keychain.txtar")
}
