package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/internal/testenv"
	"github.com/fgspubl/fgspubl/sip"
)

// TestSend runs one script against each real server.
func TestSend(t *testing.T) {
	t.Parallel()
	for protocol, start := range map[string]func(testing.TB) *testserver.Server{
		"ftp":  func(t testing.TB) *testserver.Server { return testserver.FTP(t) },
		"ftps": func(t testing.TB) *testserver.Server { return testserver.FTPS(t, nil) },
		"sftp": func(t testing.TB) *testserver.Server { return testserver.SFTP(t) },
	} {
		t.Run(protocol, func(t *testing.T) {
			t.Parallel()
			server, deliveries := start(t), packDeliveries(t)
			testscript.Run(t, testscript.Params{
				Dir: filepath.Join("testdata", "send"),
				Setup: func(env *testscript.Env) error {
					env.Cd = deliveries
					env.Vars = append(env.Vars, "FGSPUBL_HOME="+env.WorkDir, "FGSPUBL_LANG=en", "PASSWORD="+testserver.Password,
						"URL="+server.URL, "INBOX="+server.Inbox, "FINGERPRINT="+server.Fingerprint)
					return nil
				},
				Condition: func(name string) (bool, error) { return name == protocol, nil },
				Cmds: map[string]func(*testscript.TestScript, bool, []string){
					"exits": exits,
					"cut-after": func(script *testscript.TestScript, _ bool, args []string) {
						count, err := strconv.ParseInt(args[0], 10, 64)
						script.Check(err)
						server.CutAfter(count)
					},
				},
			})
		})
	}
}

// packDeliveries returns a folder with good.tar, good.zip, damaged.tar and record.tar, which is only XML.
func packDeliveries(t *testing.T) string {
	dir := t.TempDir()
	write := func(name, content string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("book.txt", strings.Repeat("En rad i boken.\n", 400_000))
	write("metadata.yaml", `delivery: {archivist: {name: Förlaget, id: 202100-3211}, agreement: 31-KB123-2026}
title: Boken
url: https://example.org/boken
issued: 2026
access: gratis
`)
	elsewhere := t.TempDir()
	for _, name := range []string{"good.tar", "good.zip"} {
		options := sip.PackOptions{Output: filepath.Join(elsewhere, name)}
		options.Paths = []string{dir}
		if _, err := sip.Pack(t.Context(), options); err != nil {
			t.Fatal(err)
		}
	}
	dir = elsewhere
	good, _ := os.ReadFile(filepath.Join(dir, "good.tar"))
	write("damaged.tar", strings.Replace(string(good), "En rad", "En ros", 1))
	write("record.tar", `<mods xmlns="http://www.loc.gov/mods/v3"><note>Not a package</note></mods>`)
	return dir
}

// terminal is a shell in a real terminal, tmux.
type terminal struct {
	*testing.T
	tmux []string
}

func newTerminal(t *testing.T, dir string) terminal {
	term := terminal{t, []string{testenv.Program(t, "tmux"), "-u", "-f", os.DevNull, "-S", filepath.Join(t.TempDir(), "s")}}
	term.run("new-session", "-d", "-x", "250", "-y", "60", "-c", dir,
		"env", "PS1=ready>", "PATH="+os.Getenv("PATH"), "HOME="+dir, "FGSPUBL_HOME="+dir, "FGSPUBL_LANG=sv", "FGSPUBL_PASSWORD=", "sh")
	t.Cleanup(func() { term.run("kill-session") })
	return term
}

func (term terminal) run(args ...string) string {
	term.Helper()
	said, err := exec.Command(term.tmux[0], append(term.tmux[1:], args...)...).CombinedOutput()
	if err != nil {
		term.Fatalf("tmux: %v: %s", err, said)
	}
	return string(said)
}

// answer waits until the screen ends with the prompt, and types. It returns the screen.
func (term terminal) answer(prompt string, keys ...string) (screen string) {
	term.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.HasSuffix(screen, prompt); time.Sleep(10 * time.Millisecond) {
		screen = strings.TrimSpace(term.run("capture-pane", "-p"))
		if time.Now().After(deadline) {
			term.Fatalf("no %q at the end of:\n%s", prompt, screen)
		}
	}
	term.run(append([]string{"send-keys"}, keys...)...)
	return screen
}

func TestSendAsksAtATerminal(t *testing.T) {
	t.Parallel()
	server := testserver.SFTP(t)
	term := newTerminal(t, packDeliveries(t))
	command := "fgspubl send good.tar " + server.URL + "; echo exit $?"
	prompt := "Lösenord för " + strings.Split(server.URL, "/")[2] + ":"

	term.answer("ready>", command, "Enter")
	if screen := term.answer("(ja/nej)", "ja", "Enter"); !strings.Contains(screen, server.Fingerprint) {
		t.Errorf("no fingerprint in:\n%s", screen)
	}
	term.answer(prompt, "C-c")
	// What is typed shows again after a Ctrl-C, and the server is known by now.
	term.answer("exit 130\nready>", command)
	term.answer("ready>"+command, "Enter")
	term.answer(prompt, "felskrivet", "Enter")
	term.answer("godtogs inte.\n"+prompt, testserver.Password, "Enter")
	screen := term.answer("/good.tar\nexit 0\nready>", "Enter")
	if strings.Contains(screen, "felskrivet") || strings.Contains(screen, "hemligt") {
		t.Errorf("a password shows:\n%s", screen)
	}
}
