//go:build unix

package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/internal/files/atomicfile"
	"github.com/fgspubl/fgspubl/internal/testenv"
)

// TestAStoppedPackLeavesTheOldArchive signals a real process while it writes.
func TestAStoppedPackLeavesTheOldArchive(t *testing.T) {
	for signal, wantCode := range map[syscall.Signal]int{syscall.SIGINT: 130, syscall.SIGTERM: 130, syscall.SIGKILL: -1} {
		dir := t.TempDir()
		film, output := filepath.Join(dir, "film.bin"), filepath.Join(dir, "out.zip")
		args := []string{"pack", dir, "--sheet", testenv.Root("sip", "testdata", "saga", "metadata.yaml"), "--engine", "builtin", "-f", "-o", output}
		if err := errors.Join(os.WriteFile(film, []byte("short"), 0o666), exec.CommandContext(t.Context(), "fgspubl", args...).Run()); err != nil {
			t.Fatal(err)
		}
		old, err := os.ReadFile(output)
		// The film becomes a hole that takes no disk, and far more than is packed before the signal.
		if err := errors.Join(err, os.Truncate(film, 64<<30)); err != nil {
			t.Fatal(err)
		}
		command := exec.CommandContext(t.Context(), "fgspubl", args...)
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		for start := time.Now(); unfinishedBytes(dir) <= 0; time.Sleep(time.Millisecond) {
			if time.Since(start) > time.Minute {
				t.Fatal("nothing is being written")
			}
		}
		if err := command.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		_ = command.Wait()
		held, _ := os.ReadFile(output)
		if code := command.ProcessState.ExitCode(); code != wantCode || !bytes.Equal(held, old) {
			t.Errorf("%v: exit code %d, and the output holds %d bytes", signal, code, len(held))
		}
		if isLeft := unfinishedBytes(dir) >= 0; isLeft != (signal == syscall.SIGKILL) {
			t.Errorf("%v: a temporary file is left: %v", signal, isLeft)
		}

		// What a killed run leaves in the folder is not taken for one of its files.
		if err := os.Truncate(film, 10); err != nil {
			t.Fatal(err)
		}
		if said, err := exec.CommandContext(t.Context(), "fgspubl", append(args, "--json")...).Output(); err != nil || strings.Count(string(said), `"md5"`) != 1 {
			t.Errorf("%v: the next run gives %v:\n%s", signal, err, said)
		}
	}
}

// unfinishedBytes returns the size of the temporary file in a folder, or -1.
func unfinishedBytes(dir string) int64 {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && atomicfile.IsTemporary(entry.Name()) {
			return info.Size()
		}
	}
	return -1
}
