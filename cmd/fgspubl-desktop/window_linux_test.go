//go:build desktop

package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/testenv"
)

// TestMain lets the test binary be the program, which saves building it.
func TestMain(m *testing.M) {
	if os.Getenv("FGSPUBL_TEST_WINDOW") != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func TestTheRealWindowMakesAPackageOfARealDrop(t *testing.T) {
	python, xdotool := testenv.Python(t, "gi"), testenv.Program(t, "xdotool")
	dir := filepath.Join(t.TempDir(), "Fyrar längs kusten")
	if err := os.CopyFS(dir, os.DirFS(testenv.Root("examples", "deposit"))); err != nil {
		t.Fatal(err)
	}
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	t.Setenv("GDK_BACKEND", "x11")
	t.Setenv("DISPLAY", startDisplay(t, "1500x900x24"))
	t.Setenv("FGSPUBL_TEST_WINDOW", "yes")
	start(t, exec.CommandContext(t.Context(), testenv.Program(t, "openbox")))
	start(t, exec.CommandContext(t.Context(), os.Args[0]))
	start(t, exec.CommandContext(t.Context(), python, testenv.Reference(t, "tools", "drag-source"), dir))

	// Nothing says when the page is ready, so the drop and Ctrl+Enter are repeated until they take.
	script := "mousemove 60 60 mousedown 1"
	for step := 1; step <= 8; step++ {
		script += " mousemove " + strconv.Itoa(60+70*step) + " " + strconv.Itoa(60+40*step) + " sleep 0.2"
	}
	script += " mouseup 1 sleep 3 search --onlyvisible --name ^fgspubl$ windowactivate --sync mousemove --window %1 700 20 click 1 sleep 0.5 key --window 0 ctrl+Return sleep 2"
	for start := time.Now(); ; {
		said, _ := exec.CommandContext(t.Context(), xdotool, strings.Fields(script)...).CombinedOutput()
		if _, err := os.Stat(dir + ".zip"); err == nil {
			break
		} else if time.Since(start) > 3*time.Minute {
			t.Fatalf("no package was made; xdotool says: %s", said)
		}
	}
	testenv.CheckSIP(t, dir+".zip")
}

func TestTheWindowFitsASmallScreen(t *testing.T) {
	xdotool := testenv.Program(t, "xdotool")
	t.Setenv("FGSPUBL_HOME", t.TempDir())
	t.Setenv("GDK_BACKEND", "x11")
	t.Setenv("DISPLAY", startDisplay(t, "1024x600x24"))
	t.Setenv("FGSPUBL_TEST_WINDOW", "yes")
	start(t, exec.CommandContext(t.Context(), testenv.Program(t, "openbox")))
	start(t, exec.CommandContext(t.Context(), os.Args[0]))
	for start := time.Now(); ; time.Sleep(500 * time.Millisecond) {
		said, _ := exec.CommandContext(t.Context(), xdotool, strings.Fields("search --onlyvisible --name ^fgspubl$ getwindowgeometry --shell")...).Output()
		var id, x, y, w, h int
		_, err := fmt.Sscanf(string(said), "WINDOW=%d\nX=%d\nY=%d\nWIDTH=%d\nHEIGHT=%d", &id, &x, &y, &w, &h)
		// xdotool counts the title bar twice.
		if err == nil && x >= 0 && y >= 0 && x+w <= 1024 && y/2+h <= 600 && h >= 480 {
			return
		}
		if time.Since(start) > 3*time.Minute {
			t.Fatalf("the window does not fit: %s", said)
		}
	}
}

// startDisplay starts an X server on a number that it finds free.
func startDisplay(t *testing.T, screen string) string {
	server := exec.CommandContext(t.Context(), testenv.Program(t, "Xvfb"), "-displayfd", "1", "-noreset", "-screen", "0", screen)
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	start(t, server)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return ":" + strings.TrimSpace(number)
}

func start(t *testing.T, command *exec.Cmd) {
	// Given the chance, Xvfb removes its socket.
	command.Cancel, command.WaitDelay = func() error { return command.Process.Signal(syscall.SIGTERM) }, 10*time.Second
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = command.Wait() })
}
